"""The extended generator of Statements/Msr.v is the one that the verifier builds."""

from itertools import combinations

import coq
import pytest

import certify
from certify.verifier.kinds.msr import toeplitz
from theorems.superregular.codes import construction

SHAPES = [
    (n, m, list(rows))
    for n in range(2, 5)
    for m in range(3)
    for k in range(1, n)
    for rows in combinations(range(n), k)
]


@pytest.fixture(scope="module")
def tables():
    terms = (f"generator_table {n} {m} {coq.sequence(rows)}" for n, m, rows in SHAPES)
    return coq.evaluate("Examples.Msr", *terms)


@pytest.mark.parametrize("q", [2, 3, 4])
def test_the_extended_generator_is_the_verifiers(tables, q):
    field = certify.field(q**17)
    alpha = field.p
    powers = [field.lower(field.lift(alpha) ** q**e) for e in range(15)]
    assert len({0, *powers}) == 16, "a wrong exponent must show"
    for (n, m, rows), table in zip(SHAPES, tables, strict=True):
        matrix = [[powers[entry[0]] if entry else 0 for entry in row] for row in table]
        assert matrix == toeplitz(construction(field, q, alpha, n, m, rows)), (n, m, rows)
