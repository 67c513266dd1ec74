"""alist and Matrix Market, written here from their specifications."""

import random

import pytest

from certify.readers.form import Form
from certify.readers.listing import describe_arrays
from certify.readers.matrices import read
from certify.readers.stated_field import Asked
from certify.verifier.errors import BadInput, Undecided

HAMMING = [[1, 0, 1, 0, 1, 0, 1], [0, 1, 1, 0, 0, 1, 1], [0, 0, 0, 1, 1, 1, 1]]


def reading(source, order=None, modulus=None, **form):
    return read(source.encode(), Asked(order, modulus), Form(**form))


def matrix(source, order=None, modulus=None, **form):
    (found,) = reading(source, order, modulus, **form).matrices
    return found


def joined(lines):
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def alist_lines(h, padded):
    sides = [
        [[i for i, x in enumerate(line, 1) if x] for line in side]
        for side in (zip(*h, strict=True), h)
    ]
    most = [max(map(len, side)) for side in sides]
    lines = [[len(h[0]), len(h)], most, *([len(each) for each in side] for side in sides)]
    for side, length in zip(sides, most, strict=True):
        lines += [each + [0] * (length - len(each)) * padded for each in side]
    return lines


def market(banner, body, comment=""):
    return f"%%MatrixMarket matrix {banner}\n%{comment}\n" + body.replace("|", "\n") + "\n"


@pytest.mark.parametrize("padded", [False, True])
def test_an_alist_is_its_matrix(padded):
    rng = random.Random(1)
    for _ in range(100):
        height, width = rng.randint(1, 6), rng.randint(3, 9)
        h = [[int(rng.random() < 0.4) for _ in range(width)] for _ in range(height)]
        source = joined(alist_lines(h, padded))
        assert matrix(source) == matrix(f"# ours\n\n{source}".replace(" ", "\t"), 2) == h


def test_an_alist_says_its_shape_and_field():
    source = joined(alist_lines(HAMMING, True))
    assert "parity-check matrix of 3 rows and 7 columns" in reading(source).notes[0]
    assert "transposed" not in reading(source).notes[0]
    tall = joined(alist_lines(list(zip(*HAMMING, strict=True)), True))
    assert "transposed" in reading(tall).notes[0]
    (listed,) = describe_arrays(source)
    assert (listed["name"], listed["shape"], listed["field"]) == ("alist", [3, 7], "GF(2)")
    assert matrix(source, 4, 7) == HAMMING
    with pytest.raises(BadInput, match="alist format says GF"):
        matrix(source, 3)


@pytest.mark.parametrize("padded", [False, True])
def test_a_damaged_alist_is_never_another_matrix(padded):
    lines = alist_lines(HAMMING, padded)
    damaged = [lines[:i] for i in range(3, len(lines))]
    for i, line in enumerate(lines):
        changes = [[], [line, line]]
        for j, x in enumerate(line):
            changes += [[line[:j] + new + line[j + 1 :]] for new in ([], [x + 1], [0], ["l"])]
        damaged += [lines[:i] + change + lines[i + 1 :] for change in changes]
    refused = 0
    for each in damaged:
        try:
            assert matrix(joined(each), 2**4, 0x13) == HAMMING
        except BadInput:
            refused += 1
    assert refused > len(damaged) * 2 // 3


@pytest.mark.parametrize(
    ("line", "new", "cause"),
    [
        (4, [2], "lists of row 2 and of column 1 disagree"),
        (4, [4], "no row 4"),
        (6, [1, 1], "listed twice"),
        (4, [0], "counted from 1"),
        (1, [2, 4], "above the greatest"),
        (0, [7, 3, 4], "elements or exponents"),
    ],
)
def test_the_damage_to_an_alist_is_named(line, new, cause):
    lines = alist_lines(HAMMING, False)
    lines[line] = new
    with pytest.raises(BadInput, match=cause):
        matrix(joined(lines), 101, columns=1)


def test_a_table_is_no_alist():
    rng = random.Random(2)
    for height in [*range(2, 12)] * 10:
        table = [[rng.randint(1, 3), rng.randint(1, 3)] for _ in range(height)]
        assert matrix(joined(table), 5) == table
    assert matrix("3 3\n1 2\n\n1 2 3\n4 0 1\n2 2 1\n", 5, pick="1") == [[3, 3], [1, 2]]


def test_what_is_both_an_alist_and_a_table_needs_a_pick():
    lines = alist_lines([[1, 1], [1, 1]], True)
    with pytest.raises(BadInput, match="--pick"):
        matrix(joined(lines), 2)
    assert matrix(joined(lines), 2, pick="alist") == [[1, 1], [1, 1]]
    assert matrix(joined(lines), 3, pick="2") == lines


@pytest.mark.parametrize(
    ("banner", "body", "expected"),
    [
        ("coordinate integer general", "2 3 3|1 3 5||2 1 -1|1 1 0", [[0, 0, 5], [100, 0, 0]]),
        ("coordinate pattern general", "2 3 2|1 2|2 3", [[0, 1, 0], [0, 0, 1]]),
        ("Coordinate Real General", "1 3 3|1 1 1E1|1 2 2.500e+01|1 3 3.", [[10, 25, 3]]),
        ("coordinate integer symmetric", "2 2 2|1 1 4|2 1 7", [[4, 7], [7, 0]]),
        ("coordinate integer skew-symmetric", "2 2 1|2 1 7", [[0, 94], [7, 0]]),
        ("coordinate integer general", "1 2 0", [[0, 0]]),
        ("array integer general", "2 3|1|2|3|4|5|6", [[1, 3, 5], [2, 4, 6]]),
        ("array real symmetric", "3 3|1|2|3|4|5|6", [[1, 2, 3], [2, 4, 5], [3, 5, 6]]),
        ("array integer skew-symmetric", "3 3|1|2|3", [[0, 100, 99], [1, 0, 98], [2, 3, 0]]),
    ],
)
def test_matrix_market(banner, body, expected):
    assert matrix(market(banner, body), 101) == expected
    assert describe_arrays(market(banner, body))[0]["shape"] == [len(expected), len(expected[0])]


@pytest.mark.parametrize(
    ("banner", "body", "cause"),
    [
        ("coordinate integer general", "2 2 2|1 1 1|1 1 1", "two entries"),
        ("coordinate integer symmetric", "2 2 2|1 2 1|2 1 1", "two entries"),
        ("coordinate integer general", "2 2 1|0 1 1", "outside"),
        ("coordinate integer general", "2 2 1|1 3 1", "outside"),
        ("coordinate integer general", "2 2 2|1 1 1", "call for 2 lines"),
        ("coordinate integer general", "2 2 1|1 1 1|2 2 1", "call for 1 lines"),
        ("coordinate integer general", "2 2 1|1 1", "row column value"),
        ("coordinate integer general", "2 2 1|1 x 1", "no size or position"),
        ("coordinate integer general", "2 2 1|1 1 nan", "no decimal number"),
        ("coordinate integer general", "0 2 0", "empty"),
        ("coordinate integer general", "", "no sizes"),
        ("coordinate pattern general", "2 2 1|1 1 5", "'row column'"),
        ("coordinate complex general", "1 1 1|1 1 1 0", "complex"),
        ("coordinate integer symmetric", "2 3 0", "square"),
        ("coordinate integer skew-symmetric", "2 2 1|1 1 1", "diagonal"),
        ("coordinate integer", "1 1 1|1 1 1", "banner"),
        ("array pattern general", "1 1|1", "banner"),
        ("array integer general", "2 2|1 2|3 4", "call for 4 lines"),
        ("array real general", "1 1|1.5", "fractional"),
        ("array real general", "1 1|1.23e+04", "rounded"),
        ("array real general", "1 1|9007199254740992", "rounded"),
    ],
)
def test_a_bad_matrix_market_file_is_refused(banner, body, cause):
    with pytest.raises(BadInput, match=cause):
        matrix(market(banner, body), 65537)


def test_a_damaged_banner_makes_no_table():
    source = market("coordinate integer general", "2 2 2|1 1 1|2 2 1")
    for damaged in source[2:], source.replace("Market", "Markt"), "Our code\n" + source:
        with pytest.raises(BadInput, match="banner"):
            matrix(damaged, 3)
    with pytest.raises(BadInput, match="--hex"):
        matrix(source, 3, base=16)


def test_the_limits_come_before_the_matrix():
    for sizes in "100000 100000 0", "1 999999999999 0":
        with pytest.raises(Undecided, match="limit"):
            matrix(market("coordinate integer general", sizes), 2)
    with pytest.raises(Undecided, match="limit"):
        matrix(joined([[3000, 3000], [0, 0], [0] * 3000, [0] * 3000]))


@pytest.mark.parametrize(
    ("comment", "field", "expected"),
    [
        ("Field: GF(3)", "GF(3)", [0, 1, 0, 2, 0]),
        ("Field: GF(2^3) PrimitiveP(x): x^3+x+1", "0xb", [1, 2, 3, 0, 0]),
        ("Field: GF(8) PrimitiveP(x): x^3+x^2+1 Format: PowerInt", "0xd", [1, 2, 5, 0, 0]),
        ("Field: GF(8) Format: PowerInt", "0xb", [1, 2, 3, 0, 0]),
        ("Field: GF(25) PrimitiveP(x): x^2-x+2", "GF(5^2)", [1, 5, 23, 0, 0]),
        ("Field: GF(8) PrimitiveP(x): x^3+x+1 Format: VectorInt", "0xb", [0, 1, 3, 1, 0]),
        ("Field: GF(9) PrimitiveP(x): x^2-x-1 Format: AdditiveInt", "GF(3^2)", [0, 1, 0, 2, 0]),
        ("a matrix over GF(7)", "GF(7)", [0, 1, 3, 6, 0]),
    ],
)
def test_a_comment_states_the_field_and_the_meaning(comment, field, expected):
    body = "1 5 4|1 1 0|1 2 1|1 3 3|1 4 -1"
    found = reading(market("coordinate integer general", body, comment))
    assert field in str(found.field) and found.matrices == [[expected]]


@pytest.mark.parametrize(
    ("comment", "modulus", "cause"),
    [
        ("Field: GF(8)", 0xB, "exponents or elements"),
        ("Field: GF(7)", 0xB, "you ask for"),
        ("Field: GF(8) Format: PowerInt", 0xD, "you ask for"),
        ("Field: GF(8) PrimitiveP(x): x^3+x+1", 0xD, "you ask for"),
        ("Field: GF(7) Format: PowerInt", 0xB, "extension field"),
        ("Format: PowerInt", 0xB, "needs its field"),
        ("Field: GF(8)\n% Field: GF(4)", 0xB, "keep only one"),
    ],
)
def test_a_doubtful_convention_is_refused(comment, modulus, cause):
    with pytest.raises(BadInput, match=cause):
        matrix(market("coordinate integer general", "1 1 1|1 1 3", comment), 8, modulus)
