"""`superregular --triangular`, against its definition."""

from itertools import combinations

import pytest
from naive import SMALL, sub
from support import rejects
from sympy import primerange

import certify
from tools.layer_samples import binomials


def holds(f, a):
    return all(
        f.det(sub(a, rows, columns))
        for size in range(1, min(len(a), len(a[0])) + 1)
        for rows in combinations(range(len(a)), size)
        for columns in combinations(range(len(a[0])), size)
        if all(j <= i for i, j in zip(rows, columns, strict=True))
    )


def triangular(matrix, p):
    return certify.check("superregular", matrix, field=p, triangular=True)


@pytest.mark.parametrize("f", [*SMALL[:3], SMALL[5]], ids=str)
def test_it_agrees_with_the_definition(f, rng):
    verdicts, field = set(), certify.field(f.p**f.degree, f.modulus if f.degree > 1 else None)
    for _ in range(50):
        full = f.random_matrix(rng, rng.randint(1, 4), rng.randint(1, 4), rng.choice([0, 1, 1]))
        a = [[x if j <= i else 0 for j, x in enumerate(row)] for i, row in enumerate(full)]
        result = triangular(a, field)
        assert bool(result) == holds(f, a)
        assert "matching" not in result.certificate["proof"]
        assert "triangle" in certify.explain(result)
        verdicts.add(result.verdict)
    assert verdicts == {"proved", "refuted"}


@pytest.mark.parametrize(("size", "least"), [(2, 2), (3, 5), (4, 7), (5, 11), (6, 23), (7, 43)])
def test_the_least_prime_for_the_binomials(size, least):
    assert next(p for p in primerange(50) if triangular(binomials(size, p), p)) == least


def test_a_zero_in_the_triangle_points_to_the_flag():
    def points(matrix):
        return "--triangular" in " ".join(certify.check("superregular", matrix, field=5).notes)

    assert points(binomials(6, 5))
    assert not points(binomials(3, 5))
    assert not points([[1, 1], [0, 1]])


def test_what_the_rules_refuse():
    with pytest.raises(certify.BadInput, match=r"not lower-triangular.*--transpose"):
        triangular([[1, 1], [0, 1]], 5)
    excused = certify.check("superregular", binomials(6, 5), field=5)
    rejects(excused, {"claim.minors": "triangular"}, "an entry of the triangle is zero")
    refuted = triangular(binomials(6, 5), 5)
    rejects(refuted, {"proof.rows": [0], "proof.cols": [1]}, "leaves the triangle")
    rejects(refuted, {"proof.matching": [0]}, "matching")
