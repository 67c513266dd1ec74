"""Convolutional codes as G(D) and in octal."""

import random

import pytest
import sympy

import certify
from certify.kinds import read_for
from certify.readers.form import Form
from certify.readers.matrices import read
from certify.readers.stated_field import Asked
from certify.verifier.errors import BadInput, InvalidCertificate, Undecided

SEVEN_FIVE = [[[1, 1]], [[1, 0]], [[1, 1]]]
GF2, GF16 = {"field": 2}, {"field": 16, "modulus": 0x13}
D = sympy.Symbol("D")


def blocks(given, **flags):
    return certify.show(given, kind="msr", **flags)["matrices"]


@pytest.mark.parametrize(
    "given",
    [
        "1 + D + D^2, 1 + D^2\n",
        "1+D+D**2 D**2+1\n",
        "1 + D + D²\t1 + D²\n",
        "G(D) = [1 + D + D^2, 1 + D^2]\n",
        "(1+D+D^2) (1+D^2)\n",
        "G = [[1 + D + D**2, 1 + D**2]]\n",
        r"G(D) = \begin{pmatrix} 1+D+D^{2} & D^{0}+D^{2} \end{pmatrix}",
        [["1+D+D^2", "1+D^2"]],
        sympy.Matrix([[1 + D + D**2, 1 + D**2]]),
    ],
)
def test_spellings_of_the_textbook_code(given):
    assert blocks(given, field=2) == SEVEN_FIVE
    assert certify.show(given, field=2)["matrices"] == SEVEN_FIVE


@pytest.mark.parametrize(
    ("given", "flags", "expected"),
    [
        ("(x+1)*D + x^2, 0xd*D - 3\n", GF16, [[[4, 3]], [[3, 13]]]),
        ("x*D + D, 1\n", GF16, [[[0, 1]], [[3, 0]]]),
        ("1 - 2D, -D\n", {"field": 5}, [[[1, 0]], [[3, 4]]]),
        ("1 D\n", GF2, [[[1, 0]], [[0, 1]]]),
        ("1 D\n", GF16 | {"decimal": True}, [[[1, 0]], [[0, 1]]]),
        ("1 D\n", GF16 | {"hex": True}, [[[1, 13]]]),
        ("A D\n", GF16, [[[10, 13]]]),
        ("1 0xD\n", GF16, [[[1, 13]]]),
        ("1 + D, D^2\n", GF16 | {"root": "D"}, [[[3, 4]]]),
        ("1, Mod(D + 1, D^4 + D + 1)\n", GF16, [[[1, 3]]]),
        ("0D\n", GF2 | {"bits": 4}, [[[1, 0, 1, 1]]]),
        ("1 + x, x^2\n", GF16, [[[3, 4]]]),
        (
            "D 1 0\nD^2 0 1\n",
            GF2,
            [[[0, 1, 0], [0, 0, 1]], [[1, 0, 0], [0] * 3], [[0] * 3, [1, 0, 0]]],
        ),
        ("D,D,D\n1,0,1\n", GF2, [[[0, 0, 0], [1, 0, 1]], [[1, 1, 1], [0, 0, 0]]]),
        ("7 5\n", {"octal": 3}, SEVEN_FIVE),
        ("(0o7, 05)\n", {"octal": 3, "field": 2}, SEVEN_FIVE),
        ("7\n5\n", {"octal": 3, "transpose": True}, SEVEN_FIVE),
        ("10 11\n", {"octal": 4}, [[[1, 1]], [[0, 0]], [[0, 0]], [[0, 1]]]),
    ],
)
def test_what_is_read(given, flags, expected):
    assert blocks(given, **flags) == expected


@pytest.mark.parametrize("p", [2, 3, 7])
def test_what_sympy_prints(p):
    rng = random.Random(p)
    for _ in range(10):
        code = [[[rng.randrange(p) for _ in range(3)] for _ in range(2)] for _ in range(3)]
        code[2][0][0] = 1
        matrix = sum((sympy.Matrix(g) * D**i for i, g in enumerate(code)), sympy.zeros(2, 3))
        for text in (str(matrix), sympy.latex(matrix), str(matrix.tolist())):
            assert blocks(text, field=p) == code, text


@pytest.mark.parametrize(
    ("given", "flags", "words"),
    [
        ("1, (1+D)/(1+D+D^2)\n", GF2, "denominators"),
        ("1, 1+D^-1\n", GF2, "negative"),
        ("1, 1+D^{-1}\n", GF2, "negative"),
        ("1, (1+D)^2\n", GF2, "sum of terms"),
        ("1, D*(1+D)\n", GF2, "sum of terms"),
        ("1, 1+D+D\n", GF2, "each once"),
        ("1+D, 1+D2\n", GF2, "no polynomials"),
        ("1+D +D^2 1\n", GF2, "commas"),
        ("1+D, 0x3D+D\n", GF16, "sum of terms"),
        ("D + 2 D^2  1\n", {"field": 3}, "two entries"),
        ("1, 2*D\n", GF2, "outside"),
        ("1 D\n", GF16, "--decimal"),
        ("1+D D\n", GF16 | {"hex": True}, "digit"),
        ("b*D, c\n", GF16, "not a number"),
        ("1+D 1\n\n1 D\n", GF2, "one matrix"),
        ("1+D 1\n", GF2 | {"span": True}, "--span"),
        ("[(1+D), (1+D^2)]\n", GF2, "one column"),
        ("171 133\n", GF2, "--octal"),
        ("101 111\n", GF2, "--octal"),
        ("171 138\n", {"octal": 7}, "digits 0 to 7"),
        ("171 133\n", {"octal": 6}, "7 bits"),
        ("7 5\n", {"octal": 3, "field": 3}, r"GF\(2\)"),
        ("7 5\n", {"octal": 0}, "1 or more"),
    ],
)
def test_what_is_refused(given, flags, words):
    with pytest.raises(BadInput, match=words):
        blocks(given, **flags)


def test_a_huge_memory_is_not_built():
    for given, flags in [("1, D^999999999\n", GF2), ("7 5\n", {"octal": 10**9})]:
        with pytest.raises((BadInput, Undecided), match="limit"):
            blocks(given, **flags)


def test_other_kinds_read_no_encoder():
    with pytest.raises(BadInput, match="--octal"):
        read_for("mds", "7 5\n", Asked(), {"octal": 3})
    with pytest.raises(BadInput):
        certify.check("mds", "1, 1+D\n", **GF16)


@pytest.mark.parametrize(
    ("given", "length", "words"),
    [("171 133\n", 8, "delay"), ("74 54\n", 6, "left-justified"), ([[15, 17]], 4, "0o171")],
)
def test_doubts_of_octal(given, length, words):
    (doubt,) = certify.show(given, octal=length)["assumed"]
    assert words in doubt
    assert certify.show("171 133\n", octal=7)["assumed"] == []


def test_one_block_where_memory_is_expected():
    form = Form(several=True, is_encoder=True, expects_memory=True)
    assert "--octal" in read("171 133\n", Asked(257), form).assumed[0]
    with pytest.raises(BadInput, match="--octal"):
        read("171 133\n", Asked(), form)
    with pytest.raises(BadInput, match="--root x"):
        read("1+x+x^2, 1+x^2\n", Asked(16, 0x13), form)


def test_a_certificate_is_held_to_each_form():
    result = certify.check("msr", "7 5\n", octal=3, metric="hamming")
    assert result.certificate["claim"]["blocks"] == SEVEN_FIVE
    assert certify.verify(result, matrix="1+D+D^2, 1+D^2\n").verdict == result.verdict
    assert certify.verify(result, matrix="7 5\n", octal=3).verdict == result.verdict
    with pytest.raises(InvalidCertificate, match="another matrix"):
        certify.verify(result, matrix="5 7\n", octal=3)


def test_a_claims_file(cli, tmp_path):
    (tmp_path / "voyager.txt").write_text("171 133\n")
    (tmp_path / "claims.toml").write_text(
        '[[claim]]\nname = "octal"\ncheck = "free-distance"\nfile = "voyager.txt"\n'
        "octal = 7\ndistance = 10\n"
        '[[claim]]\nname = "in D"\ncheck = "free-distance"\nfield = 2\n'
        'matrix = [["1 + D + D^2", "1 + D^2"]]\ndistance = 5\n'
    )
    done = cli("audit claims.toml")
    assert done.code == 0, done.out + done.err
