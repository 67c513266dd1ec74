"""Factoring where flint's sieve has nowhere to write."""

import os

import pytest

from certify.algebra.factoring import easy_factors, into_primes
from certify.verifier.errors import Undecided
from certify.verifier.primes import prime_factors


def test_factoring_without_the_sieve(monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)
    p, q = 2**31 - 1, 2**61 - 1
    assert into_primes(easy_factors(9 * p * q)) == [(3, 2), (p, 1), (q, 1)]
    assert into_primes([(p * p * q, 2)]) == [(p, 4), (q, 2)]
    with pytest.raises(Undecided, match="writable /tmp"):
        prime_factors((2**107 - 1) * (2**127 - 1))
