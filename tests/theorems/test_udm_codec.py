import random
from itertools import product

import naive
import numpy as np
import pytest
from naive import GF

import certify
from theorems import udm
from theorems.udm import codec
from theorems.udm.ledger.evidence import scrambled


def words_of(f, matrices, message):
    return [[f.dot(row, message) for row in A] for A in matrices]


def random_lengths(rng, L, N, total):
    slots = rng.sample([s for s in range(L) for _ in range(N)], total)
    return [slots.count(s) for s in range(L)]


def cut(words, lengths):
    return [word[:v] for word, v in zip(words, lengths, strict=True)]


@pytest.mark.parametrize("f", naive.SMALL + naive.LARGE, ids=repr)
def test_pascal_round_trips_never_eliminate(f, monkeypatch):
    monkeypatch.delattr(codec, "eliminate")
    rng, field = random.Random(f.q), certify.field(f.q, f.modulus)
    L = min(f.q + 1, 6)
    for N, K in (1, 2), (2, 2), (3, 7), (9, 9):
        A = udm.pascal(field, L, N, K)
        for _ in range(6):
            rng.shuffle(A)
            (message,) = f.random_matrix(rng, 1, K)
            words = udm.encode(field, A, message)
            assert words == words_of(f, A, message)
            for total in K, rng.randint(K, L * N):
                assert udm.decode(field, A, cut(words, random_lengths(rng, L, N, total))) == message


def families(f, rng):
    field = certify.field(f.q, f.modulus)
    model = udm.pascal(field, 3, 3)
    yield from (model, model * 2, scrambled(field, model), udm.pascal(field, 3, 1, 1))
    yield [f.random_matrix(rng, 2, 3) for _ in range(4)]
    yield [[*A, [0, 0, 0]] for A in model]
    yield udm.elliptic(3)
    for s, n, k in product(range(3), repeat=3):  # one entry away from Pascal's
        near = udm.pascal(field, 3, 3)
        near[s][n][k] = f.add(near[s][n][k], 1)
        yield near


@pytest.mark.parametrize("f", naive.SMALL[:3], ids=repr)
def test_decoding_agrees_with_trying_every_message(f):
    rng, field, outcomes = random.Random(1), certify.field(f.q, f.modulus), set()
    for A in families(f, rng):
        code = [(list(u), words_of(f, A, u)) for u in product(range(f.q), repeat=len(A[0][0]))]
        for _ in range(25):
            lengths = [rng.randint(0, len(a)) for a in A]
            prefixes = cut(rng.choice(code)[1], lengths)
            if (prefix := rng.choice(prefixes)) and rng.random() < 0.5:
                prefix[rng.randrange(len(prefix))] = rng.randrange(f.q)
            fitting = [u for u, words in code if cut(words, lengths) == prefixes]
            outcomes.add(min(len(fitting), 2))
            if len(fitting) == 1:
                assert udm.decode(field, A, prefixes) == fitting[0]
            else:
                cause = "too few" if fitting or sum(lengths) < len(A[0][0]) else "inconsistent"
                with pytest.raises(certify.BadInput, match=cause):
                    udm.decode(field, A, prefixes)
    assert outcomes == {0, 1, 2}


def test_slack_is_enough():
    A, message = udm.elliptic(4), [1, 0, 1, 1]
    for lengths in naive.prefix_tuples(5, 4, 5):
        assert udm.decode(2, A, cut(words_of(GF(2), A, message), lengths)) == message


def test_arrays():
    A, message = np.array(udm.pascal(256, 5, 3), dtype=np.uint8), [255, 0, 200]
    words = np.array(udm.encode(256, A, np.array(message)))
    assert udm.decode(256, A, words) == message
    assert udm.decode(256, A, [list(word) for word in cut(words, [0, 1, 0, 2, 0])]) == message


def test_rows_that_did_not_arrive_are_not_read():
    A = [[a[0], None, None] for a in udm.pascal(5, 3, 3)]
    assert udm.decode(5, A, [[1], [3], [1]]) == [1, 2, 3]


A = udm.pascal(3, 3, 2)


@pytest.mark.parametrize(
    ("function", "matrices", "given", "cause"),
    [
        (udm.encode, A, [1], "give K = 2"),
        (udm.encode, A, [1, 3], "outside"),
        (udm.encode, A, [1, -1], "outside"),
        (udm.encode, A, [1, 1.0], "integers"),
        (udm.encode, A, [np.array([1, 1])] * 2, "arrays"),
        (udm.encode, A, "11", "list"),
        (udm.encode, [], [], "one or more"),
        (udm.encode, A[0], [1, 1], "list"),
        (udm.encode, [A[0], A[1][:1]], [1, 1], "one size"),
        (udm.encode, [[[1, 0], [1]]], [1, 1], "differ in length"),
        (udm.decode, A, [[1], [1]], "L = 3"),
        (udm.decode, A, [[1, 1, 1], [], []], "at most N = 2"),
        (udm.decode, A, [[None, 1], [1], [1]], "erased"),
        (udm.decode, A, [None, [1], [1]], "list"),
    ],
)
def test_bad_input(function, matrices, given, cause):
    with pytest.raises(certify.BadInput, match=cause):
        function(3, matrices, given)


def test_an_array_over_another_modulus_is_refused():
    class Symbols(list):  # what a galois array says of itself
        order, irreducible_poly = 256, 0x11D

    identity = [[[1, 0], [0, 1]]]
    assert udm.encode(certify.field(256, 0x11D), identity, Symbols([7, 9])) == [[7, 9]]
    with pytest.raises(certify.BadInput, match="modulus"):
        udm.encode(certify.field(256, 0x11B), identity, Symbols([7, 9]))
