"""Matrices of real systems, built from their published numbers and formulas."""

import naive
import pytest
from naive import GF
from support import AES

import certify

RS = GF(2, 8, 0x11D)
TIP5_COLUMN = [61402, 1108, 28750, 33823, 7454, 43244, 53865, 12034]
TIP5_COLUMN += [56951, 27521, 41351, 40901, 12021, 59689, 26798, 17845]


def powers(rows, columns):
    return [[RS.pow(2, i * j) for j in range(columns)] for i in range(rows)]


def kuznyechik():
    f = GF(2, 8, 0x1C3)
    taps = [1, 148, 32, 133, 16, 194, 192, 1, 251, 1, 192, 194, 16, 133, 32, 148]
    a = [[int(j == i + 1) for j in range(16)] for i in range(15)] + [taps]
    for _ in range(4):
        a = f.times(a, a)
    return a


def with_identity(a):
    return [[int(i == j) for j in range(len(a[0]))] for i in range(len(a[0]))] + a


CASES = {
    "aes": ("mds", lambda: AES, 256, 0x11B, "enumeration"),
    "aes in GF(4)": ("mds", lambda: AES, 4, 7, None),
    "midori": ("mds", lambda: naive.circulant([0, 1, 1, 1]), 16, 0x13, None),
    "whirlpool": (
        "mds",
        lambda: naive.circulant([1, 1, 4, 1, 8, 5, 2, 9]),
        256,
        0x11D,
        "circulant",
    ),
    "whirlpool-0": ("mds", lambda: naive.circulant([1, 1, 3, 1, 5, 8, 9, 5]), 256, 0x11D, None),
    "kuznyechik": ("mds", kuznyechik, 256, 0x1C3, "cauchy"),
    "tip5": (
        "mds",
        lambda: naive.transpose(naive.circulant(TIP5_COLUMN)),
        "goldilocks",
        None,
        "circulant",
    ),
    "isa-l 5+5": ("mds", lambda: powers(5, 5), 256, 0x11D, "enumeration"),
    "isa-l 5+6": ("mds", lambda: powers(6, 5), 256, 0x11D, None),
    "isa-l 9+9": ("mds-code", lambda: with_identity(powers(9, 9)), 256, 0x11D, None),
    "isa-l cauchy": (
        "mds",
        lambda: [[RS.inv(i ^ j) for j in range(200)] for i in range(200, 256)],
        256,
        0x11D,
        "cauchy",
    ),
    "raid-6": ("mds", lambda: powers(2, 255), 256, 0x11D, "cauchy"),
    "raid-6 too wide": ("mds", lambda: powers(2, 256), 256, 0x11D, None),
    "reed-solomon": ("mds-code", lambda: powers(17, 40), 256, 0x11D, "cauchy"),
}


@pytest.mark.parametrize("name", CASES)
def test_verdict(name):
    kind, build, field, modulus, method = CASES[name]
    result = certify.check(kind, build(), field=field, modulus=modulus)
    assert (result.verdict, result.method) == (
        ("proved", method) if method else ("refuted", "null-vector")
    )
    assert result.replayed == (name != "tip5")


def test_the_witness_is_as_small_as_any(rng):
    f = naive.GOLDILOCKS
    a = f.random_matrix(rng, 30, 30)
    naive.make_singular(f, a, [1, 7, 20], [0, 3, 11])
    naive.make_singular(f, a, [24, 25, 26, 27], [26, 27, 28, 29])
    witness = certify.check("mds", a, field="goldilocks").witness
    assert (witness["rows"], witness["cols"]) == ([1, 7, 20], [0, 3, 11])
