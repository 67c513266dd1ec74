"""The matrices of Statements/Udm.v and Statements/Burst.v are those that certify builds."""

from itertools import count, product

import coq
import pytest

import certify
from certify.algebra import primitive_element
from certify.verifier.kinds.udm import hasse_rows
from theorems.burst.codes import binomial, recursive
from theorems.udm.construction import pascal

ORDERS = [2, 3, 4, 5, 7, 8, 9, 16, 25, 27]
UDM_SHAPES = [(1, 1), (2, 2), (2, 5), (4, 4), (4, 6), (10, 10)]  # N, K
BURST_SHAPES = [(k, n) for n in range(1, 15) for k in range(1, n + 1)] + [(13, 34), (28, 45)]


def least_exponent(p, k, n):
    return next(m for m in count() if p**m >= max(k, n - k))


# The theorem allows any m that is large enough, so the next one must give the same matrix.
BINOMIALS = [
    (p, least_exponent(p, k, n) + extra, k, n)
    for p, (k, n) in product([2, 3, 5, 7], BURST_SHAPES)
    for extra in ([0, 1] if n == 9 else [0])
]


@pytest.fixture(scope="module")
def tables():
    """For each table of Examples/UdmBurst.v, its value at each tuple of arguments."""
    arguments = {
        "hasse": [(N, K, finite) for N, K in UDM_SHAPES for finite in ("true", "false")],
        "pascal": [(N, K, s) for N, K in UDM_SHAPES for s in range(max(ORDERS) + 1)],
        "recursive": BURST_SHAPES,
        "binomial": BINOMIALS,
    }
    keys = [(name, *values) for name, tuples in arguments.items() for values in tuples]
    terms = [" ".join([f"{name}_table", *map(str, values)]) for name, *values in keys]
    return dict(zip(keys, coq.evaluate("Examples.UdmBurst", *terms), strict=True))


def at(field, x, table):
    """A table of monomials c·x^e, at the element x."""
    x = field.lift(x)
    return [[field.lower(field.lift(c % field.p) * x**e) for c, e in row] for row in table]


@pytest.mark.parametrize("q", ORDERS)
def test_hasse_rows_at_every_point(tables, q):
    field = certify.field(q)
    for (N, K), point in product(UDM_SHAPES, [None, *range(q)]):
        table = tables["hasse", N, K, "false" if point is None else "true"]
        assert at(field, point or 0, table) == hasse_rows(field, point, N, K)


@pytest.mark.parametrize("q", ORDERS)
def test_pascal_matrices(tables, q):
    field = certify.field(q)
    alpha = primitive_element(field)
    for N, K in UDM_SHAPES:
        matrices = [at(field, alpha, tables["pascal", N, K, s]) for s in range(q + 1)]
        assert matrices == pascal(q, q + 1, N, K)


def test_recursive_matrix(tables):
    for k, n in BURST_SHAPES:
        assert tables["recursive", k, n] == recursive(k, n)


def test_binomial_matrix(tables):
    for p, m, k, n in BINOMIALS:
        assert tables["binomial", p, m, k, n] == binomial(p, k, n) == binomial(p**2, k, n)
