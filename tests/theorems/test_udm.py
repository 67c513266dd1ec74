from itertools import combinations, combinations_with_replacement, product

import naive
import pytest
from naive import GF

import certify
from certify.algebra import identity
from theorems import udm
from theorems.udm.arcs import slack_one
from theorems.udm.exhaust import completions, greatest_length
from theorems.udm.ledger.evidence import scrambled


@pytest.mark.parametrize(
    ("q", "N", "counts"),
    [
        (2, 3, [1]),
        (3, 3, [2, 1]),
        (4, 3, [3, 4, 1]),
        (5, 3, [4, 9, 8, 1]),
        (7, 3, [6, 25, 64, 81, 32, 1]),
        (3, 4, [8, 1]),
        (4, 4, [27, 44, 1]),
    ],
)
def test_the_number_of_completions(q, N, counts):
    assert [len(completions(certify.field(q), L, N)) for L in range(3, q + 2)] == counts


@pytest.mark.parametrize(("L", "N", "K"), [(2, 3, 3), (5, 3, 4), (4, 2, 4), (4, 2, 7), (3, 1, 2)])
def test_the_normal_form(L, N, K):
    found = udm.normal_form(5, scrambled(certify.field(5), udm.pascal(5, L, N, K)))
    assert found[:2] == [identity(K)[:N], identity(K)[::-1][:N]]
    assert naive.are_udms(GF(5), found)


def test_the_examples_meet_the_definition():
    assert naive.are_udms(GF(2), udm.elliptic(4), slack=1)
    assert not naive.are_udms(GF(2), udm.elliptic(4))
    assert naive.are_udms(GF(2, 2, 7), udm.hyperoval(4, dual=True))
    assert udm.shorten(udm.pascal(5, 6, 4)) == udm.pascal(5, 6, 3)
    assert udm.tensor_power(3, udm.pascal(3, 4, 3), 2) == udm.pascal(3, 4, 9)


@pytest.mark.parametrize(
    "call",
    [
        lambda a: udm.shorten(a[::-1]),
        lambda a: udm.right_factor(3, a, [[1, 1], [1, 1]]),
        lambda a: udm.triangular_factors(3, a, [[[1, 1], [0, 1]]] * 3),
        lambda a: udm.normal_form(3, [a[0], a[0]]),
        lambda a: udm.hyperoval(3),
    ],
)
def test_hypotheses_are_checked(call):
    with pytest.raises(certify.BadInput):
        call(udm.pascal(3, 3, 2))


def test_eleven_matrices_over_gf5_have_slack_one():
    A = slack_one(5, 11)
    assert len({tuple(a[0]) for a in A}) == 11
    for chosen in combinations_with_replacement(range(11), 4):
        assert GF(5).rank(naive.stack(A, [chosen.count(s) for s in range(11)])) == 3


def test_there_are_three_binary_udms_of_size_2x5_and_no_more():
    first = [identity(5)[:2], identity(5)[::-1][:2]]  # any two, after a right factor
    pairs = product(product([0, 1], repeat=5), repeat=2)
    # Adding the zeroth row to the next changes nothing, so one of each such pair is enough.
    thirds = [A for A in pairs if A[0][2] > A[1][2] and naive.are_udms(GF(2), [*first, A])]
    assert thirds
    assert not any(naive.are_udms(GF(2), [*first, *two]) for two in combinations(thirds, 2))
    assert greatest_length(certify.field(2), 2, 5) == 3
