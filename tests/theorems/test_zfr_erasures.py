"""The generator of Z(p,r), and the recovery of erased blocks."""

from itertools import combinations, product

import numpy as np
import pytest
from naive import GF, GOLDILOCKS

import certify
from theorems import zfr

CODES = [(GF(2), 7, 3), (GF(2, 2, 7), 13, 4), (GF(3, 2, 10), 7, 3), (GF(5), 11, 5), (GF(7), 7, 1)]
CODES += [(GF(3), 2, 1), (GF(5), 5, 4), (GOLDILOCKS, 13, 3)]


def erase(word, lost):
    return [None if i in lost else block for i, block in enumerate(word)]


@pytest.mark.parametrize(("f", "p", "r"), CODES)
def test_the_generator_spans_the_code(f, p, r, rng):
    G, size = zfr.generator_matrix(p, r, f.q), (p - r) * (p - 1) // r
    assert [[x % f.p for x in row] for row in zfr.generator_matrix(p, r)] == G
    assert [sum(map(bool, row)) for row in G] == [r + 1] * size
    assert f.rank(G) == size
    assert {f.dot(g, h) for g in G for h in zfr.parity_check_matrix(p, r)} == {0}
    message = f.random_matrix(rng, 1, size)
    assert f.times(message, G) == [[x for c in zfr.encode(f.q, p, r, message[0]) for x in c]]


@pytest.mark.parametrize(("f", "p", "r"), CODES)
def test_erasures_are_recovered_exactly_when_their_columns_are_independent(f, p, r, rng):
    H, b = zfr.parity_check_matrix(p, r), (p - 1) // r
    for size in [*range(r + 2), *[r] * 30]:
        word = zfr.encode(f.q, p, r, f.random_matrix(rng, 1, (p - r) * b)[0])
        lost = rng.sample(range(p), size)
        if f.rank([[row[i * b + j] for row in H] for i in lost for j in range(b)]) == size * b:
            assert zfr.recover(f.q, p, r, erase(word, lost)) == word
        else:
            with pytest.raises(certify.BadInput, match="at most" if size > r else "several"):
                zfr.recover(f.q, p, r, erase(word, lost))


def test_any_received_word_against_the_list_of_codewords(rng):
    f, H = GF(2), zfr.parity_check_matrix(7, 3)
    flat = (w for w in product(range(2), repeat=14) if not any(f.dot(h, w) for h in H))
    code = [[list(w[i : i + 2]) for i in range(0, 14, 2)] for w in flat]
    outcomes = set()
    for lost in (s for size in range(4) for s in combinations(range(7), size)):
        for word in rng.choice(code), f.random_matrix(rng, 7, 2):
            received = erase(word, lost)
            fitting = [c for c in code if erase(c, lost) == received]
            outcomes.add(min(len(fitting), 2))
            if len(fitting) == 1:
                assert zfr.recover(2, 7, 3, received) == fitting[0]
            else:
                with pytest.raises(certify.BadInput, match="several" if fitting else "no codeword"):
                    zfr.recover(2, 7, 3, received)
    assert outcomes == {0, 1, 2}


def test_an_error_in_a_high_digit_is_noticed():
    with pytest.raises(certify.BadInput, match="no codeword"):
        zfr.recover(4, 5, 2, [None, [2, 0], [0, 0], [0, 0], [0, 0]])


def test_arrays_are_taken_and_the_input_is_left_alone():
    word = zfr.encode(3, 5, 2, [1, 2, 0, 1, 1, 2])
    received = erase(np.array(word), [1, 4])
    assert zfr.recover(3, 5, 2, received) == word
    assert received[1] is None


@pytest.mark.parametrize("block", [[0], [0, 2], [0, -1], [0, None], [0, 0.5], "00", 0])
def test_a_malformed_block_is_refused(block):
    with pytest.raises(certify.BadInput, match="a word is p blocks"):
        zfr.recover(2, 5, 2, [None, block, [0, 0], [0, 0], [0, 0]])


def test_bad_parameters_are_refused():
    with pytest.raises(certify.BadInput, match="a word is p blocks"):
        zfr.recover(2, 5, 2, [None, [0, 0]])
    with pytest.raises(certify.BadInput, match="list of p blocks"):
        zfr.recover(2, 5, 2, None)
    with pytest.raises(certify.BadInput, match="divides"):
        zfr.generator_matrix(7, 4)
