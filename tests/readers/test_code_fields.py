"""What a program says of its field."""

import pytest

import certify
from certify.readers.code import read_program

GALOIS = "import galois\nGF = galois.GF({})\nM = GF([[1, 2], [3, 4]])"
AES, CONWAY = (2, 8, 0x11B, False, ""), (2, 8, None, True, "")


def stated(text):
    (found,) = read_program(text)
    assert not found.problem
    return [(s.p, s.degree, s.modulus, s.is_conway, s.root) for s in found.stated]


def prime(p):
    return p, 1, None, False, ""


@pytest.mark.parametrize(
    "modulus",
    [
        "0x11b",
        "'x^8 + x^4 + x^3 + x + 1'",
        "[1, 0, 0, 0, 1, 1, 0, 1, 1]",
        "galois.Poly([1, 0, 0, 0, 1, 1, 0, 1, 1], field=galois.GF(2))",
        "galois.Poly.Degrees([8, 4, 3, 1, 0])",
        "galois.Poly.Int(283)",
        'galois.Poly.Str("x^8 + x^4 + x^3 + x + 1")',
    ],
)
def test_galois(modulus):
    assert stated(GALOIS.format(f"2**8, irreducible_poly={modulus}")) == [AES]
    assert stated(f"f = {modulus}\n" + GALOIS.format("2, 8, irreducible_poly=f")) == [AES]


@pytest.mark.parametrize(
    ("text", "field"),
    [
        (GALOIS.format("256"), CONWAY),
        ("import galois\nM = galois.GF(7)([[1, 2]])", prime(7)),
        ("import galois\nF = galois.GF(2**8)\nM = [[1, 2]]", CONWAY),
        ("GF([[1, 2]], order=2^8)", (2, 8, None, False, "")),
        ("matrix(GF(2^8), [[14, 2]])", (2, 8, None, False, "")),
        ("F.<a> = GF(2^8)\nM = matrix(F, [[a, 1]])", (2, 8, None, True, "a")),
        ("F = GF(2^8)\nb = F.gen()\nM = matrix(F, [[b, 1]])", (2, 8, None, True, "b")),
        (
            "R.<x> = GF(2)[]\nF.<a> = GF(2^8, modulus=x^8+x^4+x^3+x+1)\nM = [[F.fetch_int(9)]]",
            (*AES[:4], "a"),
        ),
        ("F = GF(5)\nK = GF(7)\nM = matrix(K, [[1, 2]])", prime(7)),
        ("F<w> := ext<GF(2) | x^8+x^4+x^3+x+1>;\nM := Matrix(F, [[w, 1]]);", (*AES[:4], "w")),
        ("a = ffgen(Mod(1,2)*(x^8+x^4+x^3+x+1), 'a);\nM = [a, 1; 1, a]", (*AES[:4], "a")),
        ("M = gf([1 2; 3 4], 8, 283);", AES),
        ("A = [1 2; 3 4];\nM = gf(A, 8);", (2, 8, 285, False, "")),
        ("#define GF_POLY 0x11b\nint m[1][2] = {{1, 2}};", AES),
        ("#define POLY 0x1b\nuint8_t m[1][2] = {{1, 2}};", AES),
        ("PRIME = 2**31 - 1\nM = [[1, 2]]", prime(2**31 - 1)),
        ("type F = BabyBear;\nconst M: [F; 2] = F::new_array([1, 2]);", prime(15 * 2**27 + 1)),
        (
            'use ark_bn254::{Fq, Fr};\nconst M: [Fr; 1] = [MontFp!("1")];',
            prime(certify.field("bn254").p),
        ),
    ],
)
def test_declarations(text, field):
    assert stated(text) == [field]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (GALOIS.format("2**8, irreducible_poly=f()"), "cannot be read"),
        (GALOIS.format("q"), "cannot be read"),
        ("F = GF(2^8, modulus='primitive')\nM = [[1, 2]]", "cannot be read"),
        ("F = GF(5)\nF = GF(7)\nM = matrix(F, [[1, 2]])", "cannot be read"),
        ("a = ffgen(ffinit(2, 8));\nM = [a, 1; 1, a]", "cannot be read"),
        ("F.<a> = GF(2^8)\nM = matrix(F, [[2, 1]])", "modulo 2"),
        ("M := [[2, 1]] * One(GF(2^8));", "modulo 2"),
        ("MODULUS = 283\nM = [[1, 2]]", "a prime or a polynomial"),
    ],
)
def test_a_field_that_cannot_be_read_is_not_ignored(text, cause):
    (found,) = read_program(text)
    assert cause in found.problem


@pytest.mark.parametrize("language", ["numpy", "sage", "gap", "magma", "pari", "octave"])
@pytest.mark.parametrize("order", [(7,), (256, 0x11B), (9, 17), (2**21, 2**21 + 5)])
def test_exports_read_back(language, order):
    from certify.kinds.kind import Subject
    from certify.report.export import WRITERS

    field = certify.field(*order)
    subject = Subject(field, [[[1, 2], [3, 4]]], "A caption.")
    (found,) = read_program(WRITERS[language](subject))
    assert not found.problem
    assert [[cell.value for cell in row] for row in found.items[0]] == [[1, 2], [3, 4]]
    assert {(s.p, s.degree) for s in found.stated} == {(field.p, field.degree)}
    moduli = {s.modulus for s in found.stated} - {None}
    assert moduli == set(order[1:])
    assert not any(s.is_conway for s in found.stated)


def test_a_call_with_no_field_in_it_is_no_crash():
    text = "f := UnivariatePolynomial(GF(2), [1, 1, 1] * One());;\nM := [[1, 2], [3, 1]];;\n"
    assert certify.show(text, field=4, modulus=7, pick="M")["matrix"] == [[1, 2], [3, 1]]
