"""The flags that unpack or turn an array, and the doubts and cures that point to them."""

import random

import galois
import numpy as np
import pytest

import certify

AES = {"field": "2^8", "modulus": 0x11B}
WORDS = "1101000\n0110100\n0011010\n0001101\n1000110\n0100011\n1010001\n1111111\n"


def shown(given, **flags):
    return certify.show(given, **flags)["matrix"]


def as_text(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


@pytest.mark.parametrize("write", [list, as_text, lambda rows: f"M = {rows}\n"])
def test_against_numpy(write):
    base = [[0, -1, 7], [2, 4, -1]]
    blocks = [[np.roll(np.eye(5, dtype=int), s, axis=1) * (s >= 0) for s in row] for row in base]
    lifted = np.block(blocks)
    assert shown(write(base), lift=5) == lifted.tolist()
    assert shown(write(base), lift=5, transpose=True) == lifted.T.tolist()
    assert shown(write([[0, 3], [2], [1, 2, 3]]), supports=4) == [
        [1, 0, 0, 1],
        [0, 0, 1, 0],
        [0, 1, 1, 1],
    ]
    assert shown(write([[0x01020304], [0x0506]]), bytes=True, decimal=True, **AES) == [
        [1, 2, 3, 4],
        [0, 0, 5, 6],
    ]


@pytest.mark.parametrize("order", [2, 5, 4])
def test_span_keeps_each_row_that_raises_the_rank(order):
    rng, field = random.Random(order), galois.GF(order, compile="python-calculate")
    rows = [[rng.randrange(order) for _ in range(4)] for _ in range(3)]
    rows = [[0] * 4, rows[0], rows[0], *rows, [1, 0, 0, 0], [0, 0, 1, 0], [0, 1, 1, 1]]
    ranks = [0] + [np.linalg.matrix_rank(field(rows[: i + 1])) for i in range(len(rows))]
    kept = [row for i, row in enumerate(rows) if ranks[i + 1] > ranks[i]]
    assert shown(field(rows), span=True) == kept
    assert shown(field(rows).T, transpose=True, span=True) == kept


@pytest.mark.parametrize(
    "given",
    [
        "000210\n001120\n",
        "0x000210\n0x001120\n",
        'M = ["000210", "001120"]\n',
        '{"M": ["000210", "001120"]}',
        "const uint32_t M[2] = {0x000210u, 0x001120u};\n",
        [b"\0\2\x10", b"\0\x11\x20"],
    ],
)
def test_bytes_keep_their_leading_zeros(given):
    assert shown(given, bytes=True, **AES) == [[0, 2, 16], [0, 17, 32]]


@pytest.mark.parametrize(("size", "bits"), [(64, 70), (32, 70), (8, 12)])
def test_rows_of_several_words(size, bits):
    rows = [2**bits - 3, 2 ** (bits - 1) + 5]
    words = [[x >> i & 2**size - 1 for i in range(0, bits, size)] for x in rows]
    expected = [[x >> i & 1 for i in range(bits)] for x in rows]
    assert shown(as_text(words), field=2, bits=bits, limbs=True) == expected
    assert shown(words, field=2, bits=bits, limbs=True) == expected
    assert "--limbs" in certify.show(as_text(words), field=2, bits=bits)["assumed"][0]


@pytest.mark.parametrize(
    ("given", "flags", "words"),
    [
        ("0 1\n", {"lift": 3, "supports": 3}, "not both"),
        ("0 1\n", {"bytes": True, "limbs": True}, "not both"),
        ("0 1\n", {"lift": 0}, "1 or more"),
        ("0 1\n", {"lift": 3, "field": 3}, "over GF.2."),
        ("0 -2\n", {"lift": 3}, "no shift"),
        ("0 1\n2\n", {"lift": 3}, "same length"),
        ("1 3\n", {"supports": 3}, "count from 0"),
        ("1 1\n", {"supports": 3}, "twice"),
        ("0 0\n", {"span": True, "field": 2}, "every row is zero"),
        ("0 1\n", {"span": True}, "--field"),
        ("1020\n3040\n", {"bytes": True, **AES}, "--hex or --decimal"),
        ("0a0b\n0c\n", {"bytes": True, **AES}, "whole bytes"),
        ("0 1 3\n2 4\n", {"field": 2}, "--supports"),
        ("0 1 3\n2 4\n", {"field": 7}, "--supports"),
        ("0 -1 3\n2 4 1\n", {"field": 2}, "--lift"),
        ("0x1b\n0x2c\n", {"field": 2}, "--bits"),
        ("0x1b01\n0x2c02\n", AES, "--bytes"),
        ("2 3\n1 2 3\n4 5 6\n", {"field": 7}, "sed 1d"),
        ("1. 5 2\n2. 3 4\n", {"field": 7}, "numbered"),
        ("d3,d2,d1,d0\n1,2,3,4\n", AES, "--decimal"),
        ("p0,p1\n1,2,3\n2,3,4\n", AES, "header"),
    ],
)
def test_refusals(given, flags, words):
    with pytest.raises(certify.BadInput, match=words):
        shown(given, **flags)


@pytest.mark.parametrize("flag", ["lift", "supports", "bits"])
def test_the_limits_come_before_the_matrix(flag):
    assert certify.check("mds", "0\n1\n", field=2, **{flag: 10**12}).verdict == "undecided"


@pytest.mark.parametrize(
    ("given", "flags", "words"),
    [
        ("0 -1\n1 0\n", {"field": 2}, "--lift"),
        ([[0, -1], [1, 0]], {"field": 2}, "--lift"),
        ("2 8\n0xe1\n0xd2\n", {"field": 2, "bits": 8}, "size"),
        ("3 2\n1 2\n3 4\n5 6\n", {"field": 7}, "size"),
        ("2 3\n1 2 3\n4 5 6\n", {"field": 7, "columns": 2}, "size"),
        ("1 1 5\n1 2 3\n2 1 2\n2 2 6\n", {"field": 7}, "a row, a column and a value"),
        ("d0,d1,weight\n1,2,2\n0,4,1\n", {"field": 7}, "weight"),
        ("0 -1\n1 0\n", {"field": 3}, None),
        ("1 2\n2 1\n", {"field": 3}, None),
        ("2 3 1\n1 2 7\n9 1 2\n", AES, None),
        ("0xe1 0xd2\n0xb4 0x78\n", {"field": 2, "bits": 8}, None),
    ],
)
def test_doubts(given, flags, words):
    assumed = certify.show(given, **flags)["assumed"]
    assert [words in sentence for sentence in assumed] == ([True] if words else [])
    written = certify.show(given, as_written=True, **flags)["assumed"]
    assert set(written).isdisjoint(assumed)


@pytest.mark.parametrize("header", ["d0,d1,d2,notes", "p0,p1,p2,comment"])
def test_a_column_of_words(header):
    assert shown(f"{header}\n1,2,3,looks good\n4,5,6,\n", **AES) == [[1, 2, 3], [4, 5, 6]]


@pytest.mark.parametrize("header", ["d2,d1,d0", "d0,d1,p0", "p2,p1,p0", "d0,d1,d2,d3", "x1,x2,x4"])
def test_headers(header):
    assert shown(f"{header}\n1,2,3\n4,5,6\n", decimal=True, **AES) == [[1, 2, 3], [4, 5, 6]]


@pytest.mark.parametrize(
    ("given", "matrix"),
    [
        ("\\begin{pmatrix} 2 & \\\\ & 3 \\end{pmatrix}\n", [[2, 0], [0, 3]]),
        ("| 0 | 1 |\n|---|---|\n| 2 | 3 |\n", [[0, 1], [2, 3]]),
        ("int M[3][3] = {{1, 2}, {3, 4}};\n", [[1, 2], [3, 4]]),
    ],
)
def test_as_written_is_the_cure(given, matrix):
    with pytest.raises(certify.BadInput, match="--as-written"):
        shown(given, field=7)
    assert shown(given, field=7, as_written=True) == matrix


@pytest.mark.parametrize("kind", ["distance", "mds-code", "erasures", "max-recoverable"])
def test_a_tall_generator_of_low_rank_is_refused(kind):
    with pytest.raises(certify.BadInput, match=r"--span.*--transpose"):
        certify.check(kind, WORDS, field=2, role="generator")


def test_a_tall_generator_either_way():
    result = certify.check("distance", WORDS, field=2, role="generator", span=True)
    assert result.distance == 3
    assert certify.verify(result, matrix=WORDS, span=True)
    assert certify.check("distance", WORDS, field=2, role="generator", transpose=True).distance == 4
    tall = certify.check("distance", [[1, 0], [0, 1], [1, 1]], field=2, role="generator")
    assert tall.distance == 2
    assert any("--span" in note for note in tall.notes)
