"""The lemmas orbit-count, coefficient-bound and moore-rank, against brute force."""

import random
from itertools import combinations, permutations

import pytest

import certify
from certify.verifier.cyclotomy.norms import delta
from certify.verifier.cyclotomy.orbits import orbit_size
from certify.verifier.kinds.msr.subspaces import ground_rank


@pytest.mark.parametrize(("p", "k"), [(2, 1), (5, 1), (5, 2), (7, 3), (11, 5), (13, 4)])
def test_orbit_count(p, k):
    unseen = set(combinations(range(p), k))
    while unseen:
        first = min(unseen)
        maps = [(a, c) for a in range(1, p) for c in range(p)]
        orbit = {tuple(sorted((a * x + c) % p for x in first)) for a, c in maps}
        assert [orbit_size(p, A) for A in sorted(orbit)] == [len(orbit)] + [0] * (len(orbit) - 1)
        unseen -= orbit


@pytest.mark.parametrize(("p", "r"), [(2, 1), (5, 2), (7, 3), (11, 5), (13, 6), (17, 7)])
def test_coefficient_bound(p, r):
    rng = random.Random(p)
    for _ in range(3):
        roots, positions = rng.sample(range(p), r), rng.sample(range(p), r)
        expected = [0] * p
        for order in permutations(range(r)):
            exponent = sum(s * positions[j] for s, j in zip(roots, order, strict=True))
            expected[exponent % p] += (-1) ** sum(a > b for a, b in combinations(order, 2))
        assert delta(p, roots, positions) == expected


@pytest.mark.parametrize(("order", "q"), [(16, 2), (16, 4), (64, 4), (64, 8), (27, 3), (81, 9)])
def test_moore_rank(order, q):
    field, rng = certify.field(order), random.Random(order + q)
    ground = [c for c in map(field.lift, range(order)) if c**q == c]
    for n in [1, 2, 3, 4] * 10:
        vector, span = [field.lift(rng.randrange(order)) for _ in range(n)], {0}
        for x in vector:
            span = {field.lower(field.lift(y) + c * x) for y in span for c in ground}
        assert q ** ground_rank(field, q, vector) == len(span)


def test_the_verdicts_name_them():
    by_orbits = certify.prove("zfr", p=7, r=3)
    assert {"orbit-count", "coefficient-bound"} <= set(by_orbits.rests_on)
    refuted = certify.check("msr", [[[1, 1]]], field=certify.field(4))
    assert list(refuted.rests_on) == ["moore-rank"]
