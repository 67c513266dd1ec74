"""Kinds `burst` and `burst-every-field`, and the functions of theorems.burst."""

from itertools import combinations_with_replacement
from math import comb

import naive
import pytest
from naive import GF, GOLDILOCKS, SMALL
from support import rejects, write_matrix

import certify
from theorems import burst

FIELDS = [GF(2), GF(3), GF(2, 2, 7), GF(5)]


def bad_windows(f, g):
    k, n = len(g), len(g[0])
    return [
        s for s in range(n) if f.rank(naive.sub(g, range(k), [(s + d) % n for d in range(k)])) < k
    ]


def unit(k):
    return [[int(i == j) for j in range(k)] for i in range(k)]


def beside(a, b):
    return [x + y for x, y in zip(a, b, strict=True)]


def P(k, r):
    return [[]] * k if r == 0 else unit(r) + P(k - r, r) if r < k else beside(unit(k), P(k, r - k))


def Q(p, k, r):
    power = next(p**m for m in range(99) if p**m >= max(k, r))
    return [[comb(power - k + i, j) % p for j in range(r)] for i in range(k)]


@pytest.mark.parametrize("f", FIELDS, ids=repr)
@pytest.mark.parametrize("name", ["recursive", "binomial"])
def test_both_constructions_up_to_24(f, name):
    ranks = GF(f.p)  # the entries lie in the prime field
    for k, n in combinations_with_replacement(range(1, 25), 2):
        result = certify.prove("burst", k=k, n=n, q=f.q, construction=name)
        g = beside(unit(k), P(k, n - k) if name == "recursive" else Q(f.p, k, n - k))
        assert (result.verdict, result.cases, result.claim.matrices()) == ("proved", n, [g])
        assert bad_windows(ranks, g) == []


@pytest.mark.parametrize("f", [*SMALL, GOLDILOCKS, GF(2**64 + 13)], ids=repr)
def test_random_matrices(f, rng):
    for trial in range(30):
        k = rng.randint(1, 3)
        g = f.random_matrix(rng, k, rng.randint(k, 6))
        if trial % 3 == 0:
            g = [[*row, row[0]] for row in g]  # for k > 1 this fails across the wrap
        bad = bad_windows(f, g)
        prefixes = not any(bad_windows(f, [row[:j] for row in g]) for j in range(k, len(g[0]) + 1))
        for method in "auto", "exhaustive":
            result = certify.check("burst", g, method=method, **f.args)
            assert bool(result) == (not bad)
            assert result or result.witness["window"] == bad[0]
            assert (
                bool(certify.check("burst", g, method=method, prefixes=True, **f.args)) == prefixes
            )


def test_a_failure_only_across_the_wrap():
    g = [[1, 0, 1, 1], [0, 1, 1, 0]]
    assert bad_windows(GF(2), g) == [3]
    result = certify.check("burst", g, field=2)
    assert "columns from 3, round the end, to 0" in result.finding
    assert "burst of length 2 from position 1" in result.finding


def test_every_field_at_once():
    for k, n in combinations_with_replacement(range(1, 13), 2):
        assert certify.prove("burst", k=k, n=n).method == "exchange"
        g = burst.recursive(k, n)
        bad = any(bad_windows(f, [row[:j] for row in g]) for f in FIELDS for j in range(k, n + 1))
        assert bool(certify.prove("burst", k=k, n=n, prefixes=True)) != bad
    assert certify.prove("burst", k=2, n=4, prefixes=True).witness["length"] == 3


@pytest.mark.parametrize("f", FIELDS, ids=repr)
def test_recovery_from_every_burst(f, rng):
    for g in burst.recursive(5, 13), burst.binomial(f.q, 7, 10), burst.widen(burst.recursive(2, 5)):
        k, n = len(g), len(g[0])
        message = f.random_matrix(rng, 1, k)[0]
        word = burst.encode(f.q, g, message)
        assert [word] == f.times([message], g)
        for start in range(n):
            erased = [None if (j - start) % n < n - k else x for j, x in enumerate(word)]
            assert burst.recover(f.q, g, erased) == message
        with pytest.raises(certify.BadInput, match="exactly one codeword"):
            burst.recover(f.q, g, [None] * (n - k + 1) + word[n - k + 1 :])


def test_the_growth_steps_build_the_recursive_matrix():
    assert burst.lengthen(burst.recursive(3, 7)) == burst.recursive(3, 10)
    assert burst.widen(burst.recursive(3, 7)) == burst.recursive(7, 11)
    assert sorted(burst.extensions(3, [[1]])) == [[1], [2]]


def test_chain_rejections():
    good = certify.prove("burst", k=2, n=5, q=3)
    rejects(good, {"proof.chain": lambda c: c[:-1]}, "must have length 4")
    rejects(good, {"proof.chain": lambda c: c[::-1]}, "does not give the next")
    rejects(good, {"claim.scope": "prefixes"}, "must have length 6")
    rejects(good, {"claim.construction.k": 6, "proof.method": "none"}, "needs k ≤ n")
    rejects(
        good,
        {"claim.construction.n": 10**5, "claim.construction.k": 10**4},
        "limit",
        certify.Undecided,
    )
    two = certify.check("burst", [[1, 0, 1], [0, 1, 1]], field=3)
    repeated = {"claim.matrix": [[1, 0, 0], [0, 1, 1]]}
    rejects(two, repeated | {"proof.chain.0": [[1], [1]]}, "puts no weight")
    rejects(two, repeated | {"proof.chain.0": [[], []]}, "puts no weight")
    rejects(two, repeated | {"proof.chain.0": [[0, 1], [0, 1]]}, "zero weight")
    ones = {"claim.matrix": [[1, 1, 1]] * 2, "proof.chain": [[[0], [1]]] * 2}
    rejects(two, ones, "first window")
    integral = certify.prove("burst", k=2, n=5)
    rejects(integral, {"proof.chain.0.1.0": 2}, "must be ±1")
    rejects(integral, {"claim.construction.name": "binomial"}, "must be one of")


def test_a_bad_prefix_does_not_refute_the_whole():
    bad = certify.prove("burst", k=2, n=4, prefixes=True)
    assert "has a prefix of at least 2 columns that is not good" in bad.statement
    rejects(bad, {"claim.construction.n": "1" * 4400}, "dimension limit", certify.Undecided)
    rejects(bad, {"claim.scope": "whole"}, "at least 4")
    rejects(bad, {"proof.char": 4}, "must be a prime")
    rejects(bad, {"proof.window": 0}, "not a null vector")


@pytest.mark.parametrize(
    ("arguments", "code", "text"),
    [
        ("prove burst --k 28 --n 45", 0, "over every field"),
        ("prove burst --k 5 --n 9 --q goldilocks --construction binomial --prefixes", 0, "prefix"),
        ("prove burst --k 5 --n 4", 2, "1 ≤ k ≤ n"),
        ("prove burst --k 0 --n 4", 2, "1 ≤ k ≤ n"),
        ("prove burst --k 2 --n 4 --construction binomial", 2, "give --q"),
        ("prove burst --k 1999 --n 5003 --prefixes", 3, "limit"),
        ("check burst tall.txt --field 2", 2, "k ≤ n"),
    ],
)
def test_commands(cli, tmp_path, arguments, code, text):
    write_matrix(tmp_path / "tall.txt", [[1], [1]])
    done = cli(arguments)
    assert (done.code, text in done.out + done.err) == (code, True)
