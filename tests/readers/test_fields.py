import random

import pytest
from sympy import isprime, sqrt_mod

from certify.readers.fields import curve_note, parse_field, parse_size, whole_number
from certify.verifier.errors import BadInput

STARK_B = 0x6F21413EFBE40DE150E596D72F7A8C5609AD26C15C915C1F4CDFCB99CEE9E89
STARK_ORDER = 0x800000000000010FFFFFFFFFFFFFFFFB781126DCAE7B2321E66A241ADC64D2F


def kills_a_point(p, a, b, n):
    """Whether n times a point of y² = x³ + ax + b over GF(p) is zero."""

    def add(P, Q):
        if P is None or Q is None:
            return P or Q
        if P[0] == Q[0] and (P[1] + Q[1]) % p == 0:
            return None
        rise, run = (3 * P[0] ** 2 + a, 2 * P[1]) if P == Q else (Q[1] - P[1], Q[0] - P[0])
        slope = rise * pow(run, -1, p)
        x = (slope**2 - P[0] - Q[0]) % p
        return x, (slope * (P[0] - x) - P[1]) % p

    xs = random.Random(0).sample(range(10**6), 40)
    point = next((x, y) for x in xs if (y := sqrt_mod(x**3 + a * x + b, p)))
    total = None
    for bit in f"{n:b}":
        total = add(add(total, total), point if bit == "1" else None)
    return total is None


def test_each_named_field_is_that_of_its_curve():
    pallas, vesta = parse_size("pallas"), parse_size("vesta")
    assert kills_a_point(pallas, 0, 5, vesta) and kills_a_point(vesta, 0, 5, pallas)
    assert pallas == 0x40000000000000000000000000000000224698FC094CF91B992D30ED00000001
    assert kills_a_point(parse_size("stark252"), 1, STARK_B, STARK_ORDER)
    for name, x in ("bls12-377", 0x8508C00000000001), ("BLS12_381", -0xD201000000010000):
        assert parse_size(name) == x**4 - x**2 + 1
    x = 4965661367192848881
    for name in "bn254", "bn128", "BN256":
        assert parse_size(name) == 36 * x**4 + 36 * x**3 + 18 * x**2 + 6 * x + 1
    for curve, b in ("bn254", 3), ("bls12-381", 4), ("bls12-377", 1):
        base, order = parse_size(f"{curve}-base"), parse_size(curve)
        trace = {"bn254": 6 * x**2, "bls12-381": -0xD201000000010000}.get(curve, 0x8508C00000000001)
        assert (base - trace) % order == 0 and kills_a_point(base, 0, b, base - trace)
    assert kills_a_point(parse_size("bn254"), 0, -17, parse_size("grumpkin"))
    assert parse_size("m31") == 0x7FFFFFFF and isprime(pallas) and isprime(vesta)


def test_a_curve_says_which_field_it_is():
    assert "is the scalar field of the curve" in curve_note("bn128")
    assert "--field bn128-base" in curve_note("bn128") and not curve_note("bn128-base")
    assert "is the base field" in curve_note("GF(Pallas)") and "vesta" in curve_note("pallas")
    assert curve_note("goldilocks") == curve_note(7) == curve_note(None) == ""


def test_octal_needs_its_prefix():
    assert whole_number("0o17", "n") == 15 and parse_size("0o211") == 137
    assert parse_field("2^7", "0o211").modulus == 137
    assert parse_field("2^08", "0283").modulus == 283  # neither can be octal
    for field, modulus in ("2^7", "0211"), ("0211", None), ("GF(0211)", None):
        with pytest.raises(BadInput, match=r"may be octal: write '0o211'.*'211'"):
            parse_field(field, modulus)
