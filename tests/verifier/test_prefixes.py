"""The walk over prefixes, against one determinant for each case."""

import random
from dataclasses import replace
from itertools import product

import pytest

import certify
from certify.verifier.kinds.udm import hasse_rows, prefix_choices
from certify.verifier.linear import determinant
from certify.verifier.walks.entrywise import entrywise
from certify.verifier.walks.prefixes import Prefixes

SHAPES = [(1, 3, 3), (4, 1, 1), (2, 4, 4), (4, 4, 4), (5, 2, 4), (4, 2, 7), (6, 1, 3), (3, 3, 5)]
BIG = 2**61 - 1


def spanning(field, matrices):
    N, K = len(matrices[0]), len(matrices[0][0])
    cases = (v for v in product(range(N + 1), repeat=len(matrices)) if sum(v) == K)
    picked = ([row for n, a in zip(v, matrices, strict=True) for row in a[:n]] for v in cases)
    return [determinant(field, rows) != 0 for rows in picked]


def compare(field, matrices, rng):
    good, job = spanning(field, matrices), prefix_choices(field, matrices, len(matrices[0][0]))
    walk, n = Prefixes(field, matrices, job.ways), len(good)
    ranges = [sorted(rng.sample(range(n + 1), 2)) for _ in range(4)]
    for start, stop in [(0, n), *ranges, *((i, i + 1) for i in range(n))]:
        found = walk.all_span(start, stop)
        assert not all(good[:start]) if found is None else found == all(good[start:stop])
        assert job.run(start, stop) == (stop - start if all(good[start:stop]) else None)
    return good


@pytest.mark.parametrize(("L", "N", "K"), SHAPES)
def test_a_single_failure_is_found_in_every_position(L, N, K):
    field, rng = certify.field(BIG), random.Random(1)
    for number, v in enumerate(v for v in product(range(N + 1), repeat=L) if sum(v) == K):
        matrices = [[[rng.randrange(BIG) for _ in range(K)] for _ in range(N)] for _ in range(L)]
        rows = [row for n, a in zip(v, matrices, strict=True) for row in a[:n]]
        weights = [rng.randrange(BIG) for _ in rows[1:]]
        for j in range(K):
            rows[-1][j] = sum(w * row[j] for w, row in zip(weights, rows, strict=False)) % BIG
        good = compare(field, matrices, rng)
        assert [i for i, holds in enumerate(good) if not holds] == [number]


@pytest.mark.parametrize("q", [2, 3, 7, 9, 16, 17, 25, 32, 256, 2**127 - 1])
def test_pascal_matrices_with_and_without_a_changed_entry(q):
    field, rng = certify.field(q), random.Random(q)
    for L, N, K in (shape for shape in SHAPES if shape[0] <= q + 1):
        matrices = [hasse_rows(field, beta, N, K) for beta in [None, *range(L - 1)]]
        assert all(compare(field, matrices, rng))
        for _ in range(3):
            changed = [[row[:] for row in a] for a in matrices]
            rng.choice(rng.choice(changed))[rng.randrange(K)] = rng.randrange(q)
            compare(field, changed, rng)


def test_zero_matrices_fail():
    assert not any(compare(certify.field(5), [[[0, 0]] * 2] * 3, random.Random(0)))


@pytest.mark.parametrize("q", [2, 3, 4, 5, 7, 8, 9, 11, 13, 16])
def test_bytes_agree_with_flint_on_every_pair(q):
    field = certify.field(q)
    on, pairs = entrywise(field), list(product(range(q), repeat=2))
    a, b = map(on.pack, zip(*pairs, strict=True))
    assert list(on.times(a, b)) == [field.lower(field.lift(x) * field.lift(y)) for x, y in pairs]
    assert list(on.minus(a, b)) == [field.lower(field.lift(x) - field.lift(y)) for x, y in pairs]
    assert set(on.times(a[q:], on.inverses(a[q:]))) == {1}


def test_only_prefixes_with_no_slack_take_this_walk():
    field = certify.field(7)
    matrices = [hasse_rows(field, beta, 6, 6) for beta in range(6)]
    job = prefix_choices(field, matrices, 6)
    assert job.prefixes is not None
    assert prefix_choices(field, matrices, 7).prefixes is None
    assert replace(job, stages=job.stages[::-1]).prefixes is None


@pytest.mark.parametrize(("L", "K"), [(90, 1), (4000, 1), (2000, 2)])
def test_many_short_matrices_keep_the_general_walk(L, K):
    field = certify.field(BIG)
    matrices = [hasse_rows(field, beta, K, K) for beta in range(L)]
    assert prefix_choices(field, matrices, K).prefixes is None


@pytest.mark.parametrize("q", [7, 16, 81])
def test_the_witness_is_the_first_case_that_fails(q):
    field, rng = certify.field(q), random.Random(q)
    matrices = [hasse_rows(field, beta, 5, 5) for beta in range(5)]
    matrices[1][2] = [rng.randrange(q) for _ in range(5)]
    matrices[0][3] = matrices[4][0]
    job = prefix_choices(field, matrices, 5)
    assert job.prefixes is not None
    first = job.case(spanning(field, matrices).index(False))
    result = certify.check("udm", matrices, field=field)
    assert result.witness["prefixes"] == list(map(len, first))
