"""The compiled walks, the flint walks and the definitions, held against one another."""

import naive
import pytest
from naive import AES_FIELD, BABYBEAR, GF, GOLDILOCKS, LARGE, SMALL

import certify
from certify.guard.jobs import job_work
from certify.kinds.zero_minors import failing_minor, smallest_zero_minor
from certify.search.budgeted import chunks
from certify.search.compiled.encoding import is_supported
from certify.search.compiled.runners import small_zero_minor
from certify.search.workers import local_run
from certify.verifier.walks.minors import Minors


def field_of(f):
    return certify.field(f.q, f.modulus)


def both(job, start=0, stop=None):
    """What the two engines agree on."""
    stop = job.span if stop is None else stop
    on_flint = job.run(start, stop)
    assert local_run(job, compiled=True)(start, stop) == on_flint
    return on_flint is not None


@pytest.mark.parametrize("f", [*SMALL, *LARGE, GF(2, 16, 0x1100B)], ids=repr)
def test_minors(f, rng):
    edges = [x % f.q for x in (1, 2, -1, -2, f.q // 2, 2**31, 2**32 - 1, 2**32, 2**63)]
    for trial in range(16):
        r, c = rng.randint(1, 5), rng.randint(1, 5)
        a = f.cauchy(rng, r, c) if f.q > 10 else f.random_matrix(rng, r, c, low=1)
        if trial % 4 == 0:
            a = [[rng.choice(edges) for _ in row] for row in a]
        elif trial % 2 and f.q > 10:
            naive.make_singular(f, a, *rng.choice(list(naive.minors(a))))
        job = Minors(field_of(f), a)
        assert both(job) == naive.is_mds(f, a)
        sizes = [len(R) for R, C in naive.minors(a) if f.rank(naive.sub(a, R, C)) < len(R)]
        if is_supported(job.field):
            pivots = small_zero_minor(job.field, a, min(sizes, default=5))
            assert (pivots is not None and len(pivots) + 1) == min(sizes, default=False)
        found = smallest_zero_minor(job.field, a, 10**6, below=9)
        assert (found and len(found[0])) == min(sizes, default=None)


@pytest.mark.parametrize("f", [BABYBEAR, GOLDILOCKS, GF(2**64 - 59)], ids=repr)
def test_every_single_minor_is_visited(f, rng):
    clean = f.random_matrix(rng, 4, 5)
    for minor in naive.minors(clean):
        a = [row[:] for row in clean]
        naive.make_singular(f, a, *minor)
        job = Minors(field_of(f), a)
        assert not both(job)
        first = next(n for n in range(job.span) if job.run(n, n + 1) is None)
        assert tuple(map(tuple, failing_minor(job, first))) == minor


@pytest.mark.parametrize("f", [BABYBEAR, GOLDILOCKS, GF(2**61 - 1)], ids=repr)
@pytest.mark.parametrize("shape", [(11, 11), (3, 150), (40, 4)])
def test_a_planted_minor_is_found_in_any_chunk_and_lane(f, shape, rng):
    clean = f.cauchy(rng, *shape)
    assert both(Minors(field_of(f), clean))
    for _ in range(150):
        size, a = rng.randint(1, min(shape)), [row[:] for row in clean]
        naive.make_singular(f, a, *(sorted(rng.sample(range(n), size)) for n in shape))
        job = Minors(field_of(f), a)
        run = local_run(job, compiled=True)
        assert any(
            run(*chunk) is None for chunk in chunks(job, job_work(job) // rng.randint(1, 3) + 1)
        )


@pytest.mark.parametrize("f", [AES_FIELD, GF(3, 5, 250)], ids=repr)
def test_full_lanes_in_extension_fields(f, rng):
    a = f.cauchy(rng, 11, 11)
    run = local_run(job := Minors(field_of(f), a), compiled=True)
    assert run(0, job.span) == job.span
    a[10][10] = f.add(a[10][10], 1)
    assert not both(Minors(job.field, a))


@pytest.mark.parametrize("f", [*SMALL, *LARGE], ids=repr)
def test_choices(f, rng):
    for _ in range(12):
        L, N, K = rng.randint(3, 4), 2, rng.randint(2, 4)
        slack = rng.randint(0, 2)
        matrices = [
            [[rng.choice([0, 1, f.q - 1, x]) for x in row] for row in f.random_matrix(rng, N, K)]
            for _ in range(L)
        ]
        job = certify.check("udm", matrices, slack=slack, **f.args).claim.job()
        holds = [
            f.rank(naive.stack(matrices, v)) == K for v in naive.prefix_tuples(L, N, K + slack)
        ]
        assert job.span == len(holds)
        for start in range(job.span):
            for stop in {start + 1, rng.randint(start + 1, job.span), job.span}:
                assert both(job, start, stop) == all(holds[start:stop])


def test_against_galois():
    import galois
    import numpy as np

    field = galois.GF(3**2, compile="python-calculate")
    verdicts = set()
    for seed in range(12):
        a = field.Random((2, 3), low=1, seed=seed)
        expected = all(np.linalg.det(a[np.ix_(*minor)]) != 0 for minor in naive.minors(a))
        assert bool(certify.check("mds", a)) == expected
        verdicts.add(expected)
    assert verdicts == {True, False}


def test_a_tall_matrix_is_walked_as_its_transpose(rng):
    a = GOLDILOCKS.random_matrix(rng, 90, 3)
    assert certify.check("mds", a, field="goldilocks").claim.job().matrix == naive.transpose(a)
    naive.make_singular(GOLDILOCKS, a, [5, 40, 77], [0, 1, 2])
    assert certify.check("mds", a, field="goldilocks").witness["rows"] == [5, 40, 77]
