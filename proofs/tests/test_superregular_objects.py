"""The matrix T of the Coq statements is the one that Python builds."""

from itertools import product

import coq

import certify
from certify.verifier.kinds.preservation import exponents, greatest_degree
from theorems.superregular.codes import hankel_matrix

MODULES = "Statements.Superregular Examples.Superregular"


def test_exponents_and_degree_are_the_verifiers():
    every = product((2, 3, 4, 5), range(1, 5), range(5))
    shapes = [(q, n, m) for q, n, m in every if q ** (n * (m + 2) - 2) <= 1024]
    terms = [f"(exponent_table {q} {n} {m}, trace {q} {n} {m})" for q, n, m in shapes]
    for shape, found in zip(shapes, coq.evaluate(MODULES, *terms), strict=True):
        assert found == (exponents(*shape), greatest_degree(*shape)), shape


def test_entries_are_those_of_the_construction():
    shapes = list(product(range(1, 6), range(5)))
    tables = coq.evaluate(MODULES, *(f"frobenius_table {n} {m}" for n, m in shapes))
    for q in 2, 3, 4:
        field = certify.field(q**31)
        alpha = field.p
        powers = [0] + [field.lower(field.lift(alpha) ** q**k) for k in range(29)]
        assert len(set(powers)) == len(powers)  # so an entry tells its exponent
        for (n, m), table in zip(shapes, tables, strict=True):
            T = [[powers[k] for k in row] for row in table]
            assert hankel_matrix(field, q, alpha, n, m) == T, (q, n, m)
            assert [[k and q ** (k - 1) for k in row] for row in table] == exponents(q, n, m)
