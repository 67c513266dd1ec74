"""`burst.recover` gives the one message that fits, or an error."""

from itertools import product

import pytest
from naive import GF

import certify
from theorems import burst


@pytest.mark.parametrize("f", [GF(2), GF(3), GF(2, 2, 7)])
def test_any_received_word_against_the_list_of_codewords(f, rng):
    outcomes = set()
    for _ in range(150):
        G = f.random_matrix(rng, 2, 5)
        received = [None if rng.random() < 0.5 else rng.randrange(f.q) for _ in range(5)]
        fitting = [
            list(message)
            for message in product(range(f.q), repeat=2)
            if all(x in (None, y) for x, y in zip(received, f.times([message], G)[0], strict=True))
        ]
        outcomes.add(min(len(fitting), 2))
        if len(fitting) == 1:
            assert burst.recover(f.q, G, received) == fitting[0]
        else:
            with pytest.raises(certify.BadInput, match="erased" if fitting else "wrong"):
                burst.recover(f.q, G, received)
    assert outcomes == {0, 1, 2}


@pytest.mark.parametrize("G", [[], [[]], [[1, 0], [1]], [[1, 4]], [[1, -1]], [[1, 0.5]], [1, 1]])
def test_a_malformed_generator_is_refused(G):
    for codec, symbols in (burst.encode, [1]), (burst.recover, [None, 1]):
        with pytest.raises(certify.BadInput, match="generator matrix"):
            codec(4, G, symbols)


@pytest.mark.parametrize("received", [[1], [None, 2], [None, 0.5], [None, "1"]])
def test_a_malformed_word_is_refused(received):
    with pytest.raises(certify.BadInput, match="a word is 2 elements"):
        burst.recover(2, [[1, 1]], received)
