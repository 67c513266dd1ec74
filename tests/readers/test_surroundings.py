"""Titles, comments and keys around a matrix: those that state its field, and innocent ones."""

import json

import pytest

import certify

M = [[2, 3, 1], [1, 7, 3], [5, 1, 9]]
TABLE = "2 3 1\n1 7 3\n5 1 9\n"
C = "const uint8_t M[3][3] = {{2, 3, 1}, {1, 7, 3}, {5, 1, 9}};\n"
RS = {"field": "2^8", "modulus": "0x11d"}
LAYOUTS = [
    "{}\n" + TABLE,
    "# {}\n" + TABLE,
    "# {}\n" + f"M = {M}\n",
    "/* {} */\n\n#include <stdint.h>\n\n" + C.replace("{", "{{").replace("}", "}}"),
]


def shown(text, **flags):
    return certify.show(text, **flags)["matrix"]


@pytest.mark.parametrize("layout", LAYOUTS[1:])
@pytest.mark.parametrize(
    "words",
    [
        "GF(2^8), modulus 0x11b",
        "GF(256), 283",
        "irreducible: x^8+x^4+x^3+x+1",
        "prim_poly = 283",
        "poly 11Bh",
        "polynomial 1 0001 1011",
        "m(x) = x⁸+x⁴+x³+x+1",
        "α^8 = α^4+α^3+α+1",
        "--field 2^8 --modulus 0x11b",
    ],
)
def test_a_comment_states_the_modulus(layout, words):
    text = layout.format(words)
    assert certify.show(text, decimal=True)["field"] == str(certify.field("2^8", "0x11b"))
    assert "0x11b" in certify.show(text, **RS)["assumed"][0]


@pytest.mark.parametrize("layout", LAYOUTS[1:])
@pytest.mark.parametrize("words", ["over Z/257Z", "q = 257", "field size 257", "over F_257"])
def test_a_comment_states_the_prime(layout, words):
    assert shown(layout.format(words), field=257) == M
    assert certify.show(layout.format(words), decimal=True)["field"] == "GF(257)"
    assert "GF(257)" in certify.show(layout.format(words), field=11)["assumed"][0]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "words",
    [
        "The S-box exponent is 5",
        "Build log",
        "Computed with log tables",
        "Montgomery 1987, table 2",
        "Figure F(7)",
        "with p = 257 samples",
        "Unlike the AES field",
        "Written by A. Montgomery",
        "poly 0x1d",
    ],
)
def test_innocent_words(layout, words):
    found = certify.show(layout.format(words), **RS)
    assert (found["matrix"], found["assumed"]) == (M, [])


def test_comments_never_choose_between_two_fields():
    text = "# over GF(11)\nA = [[1, 2]]\n# over GF(13)\nB = [[3, 4]]\n"
    with pytest.raises(certify.BadInput, match=r"line 1 suggests GF\(11\).*line 3 suggests GF\(13"):
        shown(text, pick="A")


@pytest.mark.parametrize("layout", [*LAYOUTS[1:], TABLE + "// {}", "M = [[1, 2],\n[3, 4]] # {}"])
@pytest.mark.parametrize(
    ("words", "doubt"),
    [
        ("the entries are exponents of g", "exponents"),
        ("powers of alpha", "exponents"),
        ("in Montgomery form", "Montgomery"),
        ("stored column-major", "--transpose"),
        ("mod 256", "integers modulo 256"),
        ("GF(2^8), modulus 0433", "not clear"),
    ],
)
def test_a_comment_casts_a_doubt_and_never_refuses(layout, words, doubt):
    assert doubt in " ".join(certify.show(layout.format(words), **RS)["assumed"])


@pytest.mark.parametrize(
    ("keys", "flags"),
    [
        ({"poly": "0x1d"}, RS),
        ({"poly": "0x1d", "field": "2^8"}, {"decimal": True}),
        ({"p": 3, "k": 3}, RS),
        ({"p": 3, "field": 256, "poly": 285}, RS),
        ({"modulus": "x^3+2x+1"}, {"field": 27}),
        ({"modulus": "x^2+1"}, {"field": 49, "modulus": "x^2+1"}),
    ],
)
def test_json_keys_that_agree(keys, flags):
    assert shown(json.dumps({**keys, "matrix": M}), **flags) == M


@pytest.mark.parametrize(
    ("keys", "flags"),
    [
        ({"poly": "0x1b", "field": "2^8"}, RS),
        ({"p": 11, "k": 3}, {"field": 13}),
        ({"p": 3, "m": 3}, RS),
        ({"q": 11}, RS),
        ({"params": {"prime": 11}}, RS),
        ({"modulus": "x^3+2x+1"}, {"field": 27, "modulus": "x^3+2x+2"}),
        ({"modulus": "x^8+2x+1"}, RS),
    ],
)
def test_json_keys_that_differ(keys, flags):
    with pytest.raises(certify.BadInput, match=r"you ask for|is no modulus"):
        shown(json.dumps({**keys, "matrix": M}), **flags)


@pytest.mark.parametrize(
    "text",
    [
        "Parity part of code([6, 3, 4])\n" + TABLE,
        "shape = (3, 3)\n" + TABLE,
        "Cauchy matrix x = [1, 2, 3]\n[2 3 1]\n[1 7 3]\n[5 1 9]\n",
        TABLE.replace("\n", " // x = [1, 2]\n"),
    ],
)
def test_an_array_in_a_title_does_not_hide_the_table(text):
    assert shown(text, field=11) == M


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        (TABLE + "x = [1, 2, 3]\n", {"circulant": True}, "--pick"),
        ("x = [1, 2, 3]\n[2 3 1]\n[1 7 3]\n", {}, "--pick"),
        (C + "\n5 6\n7 8\n", {}, "--pick"),
        ("The matrix M = [[1, 2], [3, 4]]\nKeys\n5 6\n7 8\n", {}, "--pick"),
        (f"Entries are logarithms\nM = {M}\n", {}, "logarithms"),
        (f"In Montgomery form\nM = {M}\n", {}, "Montgomery"),
        (TABLE + "---\n" + TABLE, {"kind": "udm"}, "rule may end a matrix"),
    ],
)
def test_nothing_is_passed_over_or_joined(text, flags, message):
    with pytest.raises(certify.BadInput, match=message):
        shown(text, field=11, **flags)
