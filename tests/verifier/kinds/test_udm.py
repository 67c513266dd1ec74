"""Kind `udm`."""

from math import comb

import naive
import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive import GF, SMALL
from support import edit, rejects, replay

import certify
from certify.verifier.kinds.udm import count_tuples
from theorems.udm import pascal


@given(st.integers(1, 5), st.integers(1, 4), st.data())
def test_the_count_of_cases(L, N, data):
    total = data.draw(st.integers(1, L * N))
    assert count_tuples(L, N, total) == len(naive.prefix_tuples(L, N, total))


@pytest.mark.parametrize("f", [*SMALL, GF(2**64 + 13)], ids=repr)
def test_random_matrices_agree_with_the_definition(f, rng):
    for _ in range(25):
        L, N = rng.randint(1, 4), rng.randint(1, 2)
        K = rng.randint(N, min(L * N, 4))
        slack = rng.randint(0, min(2, L * N - K))
        matrices = [f.random_matrix(rng, N, K) for _ in range(L)]
        result = certify.check("udm", matrices, slack=slack, method="exhaustive", **f.args)
        assert bool(result) == naive.are_udms(f, matrices, slack)
        if result and not slack:
            listed = [int(x) for x in result.certificate["proof"]["determinants"]]
            assert listed == [f.det(naive.stack(matrices, v)) for v in naive.prefix_tuples(L, N, K)]


@pytest.mark.parametrize("f", SMALL[:5], ids=repr)
@pytest.mark.parametrize(("N", "K"), [(1, 1), (1, 3), (2, 2), (2, 3), (3, 3), (2, 5)])
def test_the_taylor_method_proves_what_brute_force_does(f, N, K):
    L = min(f.q + 1, 6)
    result = certify.prove("udm", q=f.q, L=L, N=N, K=K)
    matrices, alpha = result.claim.matrices(), result.claim.alpha
    assert (result.verdict, result.method) == ("proved", "taylor")
    assert naive.are_udms(f, matrices)
    for s, a in enumerate(matrices[2:]):
        for n, k in [(i, j) for i in range(N) for j in range(i, K)]:
            assert a[n][k] == f.mul(comb(k, n) % f.p, f.pow(alpha, s * (k - n)))
    assert certify.check("udm", matrices, **f.args).method == ("taylor" if K > 1 else "enumeration")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"claim.construction.alpha": 1}, "two points coincide"),
        ({"claim.construction.alpha": 4}, "two points coincide"),
        ({"claim.construction.alpha": 0}, "at least 1"),
        ({"claim.construction.L": 7}, "two points coincide"),
        ({"claim.construction.L": 0}, "at least 1"),
        ({"claim.construction.K": 1}, "need N ≤ K"),
        ({"claim.construction.K": 13}, "no cases"),
        ({"claim.slack": 11}, "no cases"),
        ({"proof.points": [0, 1, 2, 3, 4, "infinity"]}, "unknown key"),
        ({"claim.matrices": [[[1]]]}, "unknown key 'construction'"),
        ({"claim.matrices": []}, "holds no matrix"),
    ],
)
def test_construction_rejections(changes, message):
    rejects(certify.prove("udm", q=5, L=6, N=2), changes, message)


def test_explicit_matrices_are_held_to_their_points():
    good = certify.check("udm", pascal(5, 4, 3), field=5)
    rejects(good, {"claim.matrices.3.2.0": 1}, "matrix 3 is not the Hasse rows")
    rejects(good, {"proof.points": lambda x: x[:3]}, "must have length 4")
    repeat = {"claim.matrices": lambda a: [*a[:3], a[1]], "proof.points.3": "infinity"}
    rejects(good, repeat, "two points coincide")


def test_refutations():
    bad = certify.check("udm", [[[1, 0], [0, 1]]] * 2, field=3)
    assert bad.witness == {"prefixes": [1, 1], "vector": [0, 1]}
    rejects(bad, {"proof.prefixes": [1, 0]}, "must add up to 2")
    rejects(bad, {"claim.slack": 1}, "must add up to 3")
    rejects(bad, {"proof.prefixes": [3, 0], "claim.slack": 1}, "below 3")


def test_a_huge_construction_is_undecided_not_built():
    huge = {
        "claim.field": {"p": 65537},
        "claim.construction": {"L": 900, "N": 900, "K": 900, "alpha": 3},
    }
    proved = edit(certify.prove("udm", q=5, L=6, N=2), huge)
    assert replay(proved).cases == comb(1799, 899)
    walk = {"proof": {"method": "enumeration", "cases": str(comb(1799, 899))}}
    rejects(proved, walk, "out of reach", certify.Undecided)
    witness = {"method": "null-vector", "prefixes": [1] * 900, "vector": [1] * 900}
    rejects(proved, {"verdict": "refuted", "proof": witness}, "--max-cases", certify.Undecided)
    with pytest.raises(certify.Undecided, match="matrix size"):
        replay(proved).claim.matrices()
