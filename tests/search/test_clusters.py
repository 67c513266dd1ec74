"""The kernel of the walk over clusters, against the verifier's walk and a naive search."""

from itertools import combinations, pairwise
from random import Random

import pytest

from certify.guard.costs import cluster_nodes
from certify.search.compiled import clusters_layout
from certify.search.compiled.clusters_runner import Walker, bad_word, runner_for
from certify.search.enumeration import first_failure
from certify.search.options import Options
from certify.search.runner import COMPILED, Runner
from certify.search.workers import local_run
from certify.verifier.binary import Span, is_orthogonal, ones, pack
from certify.verifier.engine import CaseFails
from certify.verifier.walks.clusters import Clusters


def alone(width):
    return [[j] for j in range(width)]


def bicycle(l, m, a, b, most):  # noqa: E741
    """One side of a bivariate bicycle code, with the two orbits of its shifts."""

    def block(terms, x, y, sign, offset):
        return [offset + (x + sign * i) % l * m + (y + sign * j) % m for i, j in terms]

    cells, half = [(x, y) for x in range(l) for y in range(m)], l * m
    hx = [block(a, x, y, 1, 0) + block(b, x, y, 1, half) for x, y in cells]
    hz = [block(b, x, y, -1, 0) + block(a, x, y, -1, half) for x, y in cells]
    return Clusters(hz, hx, [list(range(half)), list(range(half, 2 * half))], most)


def gross(most):
    return bicycle(12, 6, [(3, 0), (0, 1), (0, 2)], [(0, 3), (1, 0), (2, 0)], most)


def is_bad(job, word):
    support = list(ones(word))
    is_word = len(support) <= job.most and is_orthogonal(job.checks, support)
    return is_word and word not in Span(map(pack, job.trivial))


def small_job(rng):
    """It may have empty checks, and columns that are zero or repeated."""
    width = rng.randint(1, 11)
    checks = [rng.sample(range(width), rng.randint(0, min(width, 5))) for _ in range(width - 2)]
    supports = [list(ones(word)) for word in range(1, 2**width)]
    words = [support for support in supports if is_orthogonal(checks, support)]
    trivial = rng.choices(words, k=rng.randint(0, 4)) if words else []
    return Clusters(checks, trivial, alone(width), rng.randint(1, width))


def test_small_codes_agree_with_a_naive_search():
    rng, verdicts = Random(1), set()
    for _ in range(150):
        job = small_job(rng)
        sizes, columns = range(1, job.most + 1), range(len(job.orbits))
        exists = any(is_bad(job, pack(s)) for size in sizes for s in combinations(columns, size))
        word = bad_word(job, 0, job.span)
        assert (word is not None) == exists
        assert word is None or is_bad(job, word)
        verdicts.add(exists)
    assert verdicts == {False, True}


def scattered(job, width, rng):
    """The same code among more columns, each of which has a check of its own."""
    places = rng.sample(range(width), width)
    checks, trivial, orbits = (
        [[places[j] for j in row] for row in rows] for rows in (job.checks, job.trivial, job.orbits)
    )
    rest = places[len(job.columns) :]
    checks += [[j] for j in rest]
    rng.shuffle(checks)
    return Clusters(checks, trivial, [*orbits, rest] if rest else orbits, job.most)


@pytest.mark.parametrize("width", [64, 65, 512, 513, 1024, 1025, 2100])
def test_each_chunk_fails_as_the_verifiers_does(width):
    rng, verdicts = Random(width), set()
    for _ in range(8):
        terms = [(i, j) for i in range(5) for j in range(6)]
        a, b = (rng.sample(terms, rng.choice([2, 4])) for _ in range(2))
        job = scattered(bicycle(5, 6, a, b, rng.randint(4, 8)), width, rng)
        walker, run = Walker(job), local_run(job, True)
        cuts = sorted({0, job.span, *rng.sample(range(job.span), 40)})
        for chunk in pairwise(cuts):
            word = walker.bad_word(*chunk)
            assert run(*chunk) == job.run(*chunk)
            assert word is None or is_bad(job, word)
            verdicts.add(word is None)
    assert verdicts == {False, True}


def test_heavy_columns_fail_as_the_verifiers_do():
    rng, verdicts = Random(2), set()
    for _ in range(40):
        width, height = rng.randint(20, 30), rng.randint(14, 22)
        columns = [rng.sample(range(height), rng.randint(3, 11)) for _ in range(width)]
        checks = [[j for j in range(width) if i in columns[j]] for i in range(height)]
        job = Clusters(checks, [], alone(width), rng.randint(4, 6))
        run = local_run(job, True)
        for chunk in pairwise(range(0, job.span // 2, 300_000)):
            verdicts.add(count := job.run(*chunk))
            assert run(*chunk) == count
    assert verdicts == {None, 300_000}


def test_published_distances():
    def toric(most):
        return bicycle(9, 120, [(0, 0), (1, 0)], [(0, 0), (0, 1)], most)

    for code, distance in (gross, 12), (toric, 9):
        below, job = code(distance - 1), code(distance)
        assert bad_word(below, 0, below.span) is None
        assert is_bad(job, bad_word(job, 0, job.span))


def two_gross(most):
    return bicycle(12, 12, [(3, 0), (0, 2), (0, 7)], [(0, 3), (1, 0), (2, 0)], most)


def test_a_long_subtree_pauses_and_goes_on():
    walker, states = Walker(two_gross(17)), []
    kernel = walker.kernel
    walker.kernel = lambda *arguments: states.append(kernel(*arguments)) or states[-1]
    assert walker.bad_word(0, walker.job.span) is None
    assert clusters_layout.PAUSED in states
    assert states.count(clusters_layout.PASSED) == 2  # one for each orbit


def test_a_walk_too_deep_for_the_kernels_stack_is_left_to_the_verifier():
    width = 4200
    job = Clusters([[j, j + 1] for j in range(width - 1)], [], alone(width), width)
    assert runner_for(job) is None
    assert bad_word(job, 0, 1) == 2**width - 1


@pytest.mark.parametrize("scheduler", [None, "local"])
def test_workers_and_a_checkpoint(tmp_path, scheduler):
    if scheduler:
        pytest.importorskip("distributed")
    options = Options(jobs=2, scheduler=scheduler, checkpoint=tmp_path / "checkpoint")
    job, shares = two_gross(16), []
    runner = Runner(options, "a claim", compiled=True)
    results = runner.results(job)
    _, reached, _ = next(results)
    results.close()
    assert reached < job.span // 8
    options = Options(jobs=2, checkpoint=options.checkpoint, progress=shares.append)
    runner = Runner(options, "a claim", compiled=True)
    assert runner.run(job) == job.span
    assert runner.trusts == [COMPILED, "the checkpoint file"]
    assert shares[0] > reached / job.span


def test_both_engines_fail_first_at_the_same_part():
    job, parts = gross(12), []
    for compiled in False, True:
        with pytest.raises(CaseFails) as failure:
            Runner(Options(jobs=1), None, compiled).run(job)
        parts.append(first_failure(failure.value, compiled))
    assert parts[0] == parts[1]


def test_the_estimate_is_near_the_size_of_the_tree():
    job, size = gross(10), 0
    stack = list(job.roots())
    while stack:
        stack += job.children(stack.pop())
        size += 1
    assert size / 2 < cluster_nodes(job)[0] < size * 2
    nodes, kept = cluster_nodes(two_gross(16))
    assert 0 < 10 * kept < nodes
