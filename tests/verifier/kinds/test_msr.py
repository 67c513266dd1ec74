"""Kind `msr`, against the distance found by enumerating codewords."""

from itertools import product

import naive
import pytest
from naive import GF
from support import DROP, rejects

import certify
from certify.search.workers import local_run
from certify.verifier.kinds.msr.subspaces import count_subspaces, subspaces

EXAMPLE = {"q": 2, "n": 4, "k": 2, "m": 1, "field": "2^11", "modulus": 0x805, "alpha": 3}


def weight(f, q, blocks, word):
    """The sum rank over GF(q), from the size of each span; for q = None, the Hamming weight."""
    k, total = len(blocks[0]), 0
    scalars = [c for c in range(f.q) if q and f.pow(c, q) == c]
    for t in range(len(blocks)):
        rows = [row for i in range(t + 1) for row in blocks[t - i]]
        (x,) = f.times([word[: k * (t + 1)]], rows)
        span = {f.dot(c, x) for c in product(scalars, repeat=len(x))}
        total += next(d for d in range(9) if q**d == len(span)) if q else sum(map(bool, x))
    return total


@pytest.mark.parametrize(
    ("f", "q", "n", "k", "m"),
    [
        (GF(2, 3, 11), 2, 2, 1, 1),
        (GF(2, 3, 11), 2, 2, 1, 2),
        (GF(2, 3, 11), 2, 3, 2, 0),
        (GF(2, 2, 7), 2, 3, 2, 1),
        (GF(3, 2, 10), 3, 2, 1, 1),
        (GF(2, 4, 0x13), 4, 2, 1, 1),
        (GF(5), None, 2, 1, 2),
        (GF(7), None, 3, 1, 1),
    ],
)
def test_channels_against_codewords(f, q, n, k, m, rng):
    best = (n - k) * (m + 1) + 1
    for _ in range(14):
        blocks = [f.random_matrix(rng, k, n, low=1) for _ in range(m + 1)]
        result = certify.check("msr", blocks, ground=q, metric="rank" if q else "hamming", **f.args)
        job = result.claim.job()
        assert job.span == result.cases
        assert (local_run(job, compiled=True)(0, job.span) is not None) == bool(result)
        if f.rank(blocks[0]) < k:
            assert not result
            continue
        words = (
            list(w)
            for w in product(range(f.q), repeat=k * (m + 1))
            if next(filter(None, w[:k]), 0) == 1
        )
        assert bool(result) == all(weight(f, q, blocks, word) >= best for word in words)
        if not result:
            assert any(result.witness["word"][:k])
            assert (
                f" {weight(f, q, blocks, result.witness['word'])}, where {best}" in result.finding
            )


def test_a_null_vector_that_starts_with_zero_is_not_the_word():
    result = certify.check("msr", [[[1, 1]], [[2, 4]]], field=8, modulus=11)
    assert result.witness["vector"][0] == 0 != result.witness["word"][0]
    rejects(result, {"proof.word": result.witness["vector"]}, "starts with a zero block")
    assert not certify.check("msr", [[[0, 0]], [[2, 4]]], field=8, modulus=11)


def test_subspaces():
    for p, n, size in (2, 4, 2), (3, 3, 1), (3, 3, 2), (2, 3, 0):
        f, bases = GF(p), list(subspaces(list(range(p)), n, size))
        spans = {
            frozenset(
                tuple(f.dot(c, x) for x in naive.transpose(b))
                for c in product(range(p), repeat=size)
            )
            for b in bases
        }
        assert len(spans) == len(bases) == count_subspaces(p, n, size)
        assert {len(span) for span in spans} == {p**size}


@pytest.mark.parametrize(
    ("n", "k", "m", "channels", "degree"),
    [(2, 1, 1, 10, 3), (2, 1, 2, 36, 3), (3, 2, 2, 491, 5), (3, 1, 2, 491, 7), (4, 2, 1, 1451, 7)],
)
def test_smallest_fields(n, k, m, channels, degree):
    result = certify.prove("msr", q=2, n=n, k=k, m=m, smallest=True)
    assert (result.verdict, result.cases, result.degree) == ("proved", channels, degree)
    assert "comes from the search" in result.notes[0]


def test_example_two():
    verdicts = {
        rows: bool(certify.prove("msr", rows=rows, **EXAMPLE))
        for rows in product(range(4), repeat=2)
        if rows[0] < rows[1]
    }
    assert [rows for rows in verdicts if verdicts[rows]] == [(0, 2), (0, 3), (1, 3)]
    result = certify.prove("msr", **EXAMPLE)
    assert result.witness["word"] == [1, 2044, 550, 78]
    job = result.claim.job()
    assert sum(job.run(i, i + 1) is None for i in range(job.span)) == 1


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"proof.channel.0": [[1, 0, 0, 0]] * 5}, "more than n"),
        ({"proof.channel.0": []}, "not a channel's"),
        ({"proof.channel": lambda c: c[::-1]}, "not a channel's"),
        ({"proof.channel": lambda c: c[:1]}, "must have length 2"),
        ({"proof.channel.1.2": [0, 1, 0, 0]}, "not independent"),
        ({"proof.channel.0.0": [0, 0, 0, 0]}, "not independent"),
        ({"proof.channel.0.0": [2, 0, 0, 0]}, "not over the ground field"),
        ({"claim.metric": "hamming"}, "not of coordinates"),
        ({"claim.ground": 4}, "must be a subfield"),
        ({"claim.construction.rows": [0, 2]}, "not a null vector"),
        ({"claim.construction.rows": [0, 1, 2, 3]}, "0 < k < n"),
        ({"claim.construction.rows": []}, "0 < k < n"),
        ({"proof.word": [1, 0, 0, 0]}, "low weight"),
        ({"proof.vector": [0, 0, 0, 0], "proof.word": DROP}, "is zero"),
    ],
)
def test_rejections(changes, message):
    rejects(certify.prove("msr", **EXAMPLE), changes, message)
