from fractions import Fraction

import flint
import galois
import pytest

import certify
from certify.readers.elements import conway, numbers, read_elements, stated_by
from certify.readers.elements.conway import COMPLETE, MORE_FOR_TWO
from certify.readers.found import Cell
from certify.readers.text import Text

AES, CONWAY = certify.field(256, 0x11B), certify.field(256, 0x11D)
F7, F9 = certify.field(7), certify.field(9, 17)
POLMOD = "Mod(Mod(2, 3)*t + Mod(1, 3), Mod(1, 3)*t^2 + Mod(2, 3)*t + Mod(2, 3))"


def cells(words):
    return [word if isinstance(word, Cell) else Cell(word, 0) for word in words]


def read(words, field, base=None, root="", text=None):
    return read_elements(text or Text(b""), field, [cells(words)], base=base, root=root)[0]


@pytest.mark.parametrize(
    ("words", "field", "options", "expected"),
    [
        (["-1", "1/3", "Mod(10, 7)", "Z(7)", "0*Z(7)", "!Z(7)^0"], F7, {}, [6, 5, 3, 3, 0, 1]),
        (["0o17", "0b11", "0x1F", "12n", "(byte)3", '"7"'], AES, {}, [15, 3, 31, 12, 3, 7]),
        (["a", "a^2", "a^8", "a^-1"], AES, {"root": "a"}, [2, 4, 27, 0x8D]),
        (["a", "a^2 + 1"], AES, {}, [2, 5]),
        (["α", "alpha^2"], AES, {"root": "α"}, [2, 4]),
        (["z8^8", "z_{8}^{2} + 1"], CONWAY, {}, [29, 5]),
        (["Mod(5, 2)"], AES, {}, [1]),
        ([POLMOD, "t"], F9, {}, [7, 3]),
        (["-a-Z(3)^0", "2 a"], F9, {}, [8, 6]),
        (["ff", "10"], AES, {}, [255, 16]),
        ([Cell("10", 0, 10), Cell("1+1", 0, 2)], AES, {"base": 16}, [16, 2]),
        ([Cell("010", 0, 8), Cell("10", 0, 10)], AES, {}, [8, 10]),
        ([Cell("half", 0, Fraction(1, 2))], F7, {}, [4]),
    ],
)
def test_readings(words, field, options, expected):
    assert read(words, field, **options) == expected


@pytest.mark.parametrize(
    ("words", "field", "options", "message"),
    [
        (["1", "a", "a^2"], AES, {}, "--root a"),
        (["1", "a"], AES, {}, "--root a"),
        (["a"], AES, {"root": "a", "base": 16}, "drop --hex or --root"),
        (["x^8"], AES, {}, "below 8.*--root x"),
        (["a + 1", "x"], AES, {}, "letter for the root is a"),
        (["a", "b^2"], AES, {"root": "a"}, "letter for the root is a"),
        (["x + x"], AES, {}, "not a number"),
        (["2^3"], AES, {}, "not a number"),
        (["2*x"], AES, {}, "coefficient"),
        (["x"], F7, {}, "prime field"),
        (["z8"], AES, {"root": "z8"}, "--modulus 285"),
        (["z4"], CONWAY, {}, "another degree"),
        (["z93"], certify.field(2**93, 2**93 + 5), {}, "not in the table"),
        (["Z(4)"], AES, {}, "--modulus 285"),
        (["Z(8)"], CONWAY, {}, "check --field"),
        (["Z(6)"], F7, {}, "check --field"),
        ([POLMOD], certify.field(9, 10), {}, "--modulus"),
        (["Mod(1/7, 7)"], F7, {}, "denominator"),
        (["01", "10"], AES, {}, "--decimal or --hex"),
        ([Cell("f(1)", 0, None, "a call")], AES, {}, "line 1, column 1.*a call"),
    ],
)
def test_refusals(words, field, options, message):
    with pytest.raises(certify.BadInput, match=message):
        read(words, field, **options)


def test_digits_that_may_be_hexadecimal_earn_a_note():
    for words, base, count in (["1", "10"], None, 1), (["1", "9"], None, 0), (["10"], 10, 0):
        text = Text(b"")
        read(words, AES, base, text=text)
        assert sum("--hex" in doubt for doubt in text.assumed) == count


def test_a_delay_is_the_root_only_if_the_user_says_so():
    with pytest.raises(certify.BadInput, match="--root d"):
        read(["1+D", "D^2"], AES)
    assert read(["1+D", "D^2"], AES, root="D") == [3, 4]


def test_powers_of_generators_agree_with_galois():
    for p, degree, part in (2, 8, 4), (3, 4, 2), (2, 20, 5):
        theirs = galois.GF(p**degree, compile="python-calculate")
        field, x = certify.field(p**degree, int(theirs.irreducible_poly)), theirs(p)
        step = (p**degree - 1) // (p**part - 1)
        words = [f"Z({p}^{part})^7", f"Z({p},{degree})^200", f"z{degree}^200"]
        assert read(words, field) == [x ** (7 * step), x**200, x**200]


def test_conway_polynomials_agree_with_galois():
    sizes = [*COMPLETE.items(), *((2, degree) for degree in MORE_FOR_TWO), (5, 2), (2, 8)]
    for p, degree in sizes:
        coefficients = galois._databases.ConwayPolyDatabase().fetch(p, degree)
        assert conway(p, degree) == sum(c * p**i for i, c in zip(*coefficients, strict=True))
    assert flint.fq_default_ctx(2, 93).degree() == 93
    assert conway(2, 93) is conway(65537, 2) is conway(7, 1) is None


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["1", "x + 1"], []),
        (["Mod(3, 7)", "ZmodpZObj( 1, 7 )"], [(7, 1, None, False, True)]),
        (["Z(2)^0", "Z(2^2)", "Z(8)"], [(2, 6, None, True, True)]),
        (["a+Z(2)^0"], [(2, 1, None, False, True)]),
        (["z_{8}^{2}", "z8"], [(None, 8, None, True, False)]),
        ([POLMOD, "Mod(1, 3)"], [(3, 2, 17, False, False)]),
    ],
)
def test_what_entries_state(words, expected):
    found = stated_by(cells(words))
    assert [(s.p, s.degree, s.modulus, s.is_conway, s.within) for s in found] == expected


def test_numbers_need_no_field():
    text = Text(b"")
    assert numbers(text, cells(["0xffffffffffffffff", "10", Cell("1<<2", 0, 4)]), None) == [
        2**64 - 1,
        10,
        4,
    ]
    assert numbers(text, cells(["10", Cell("11", 0, 11)]), 16) == [16, 17]
    with pytest.raises(certify.BadInput, match="whole number"):
        numbers(text, cells([Cell("-1", 0, -1)]), None)
