"""Primes and prime powers in claims and proofs. Each is proved prime."""

import os
from math import prod

import flint

from . import limits
from .errors import Undecided, ensure
from .field import check_field_limits, is_prime
from .record import Value
from .wording import digits, number


def prime_power(q: int) -> tuple[int, int]:
    """(p, m) with q = p^m."""
    limits.FIELD_SIZE.check(q.bit_length() - 1)
    p, m = flint.fmpz(q), 1
    while p > 1 and p.is_perfect_power():
        k = next(k for k in range(2, q.bit_length()) if p.root(k) ** k == p)
        p, m = p.root(k), m * k
    check_field_limits(int(p), m)
    cure = "give a prime, or a power of a prime such as 2^8"
    ensure(is_prime(int(p)), f"no field has {number(q)} elements: {cure}")
    return int(p), m


def can_sieve() -> bool:
    """flint's sieve keeps a file in /tmp, whatever TMPDIR says, and aborts if it cannot."""
    return os.name != "posix" or os.access("/tmp", os.W_OK)


def prime_factors(n: int) -> list[int]:
    """Every prime of a positive integer. flint's answer is checked, since it may be probable."""
    found = flint.fmpz(n).factor() if n < 2**64 or can_sieve() else flint.fmpz(n).factor_smooth(56)
    factors = [(int(q), int(e)) for q, e in found]
    is_complete = prod(q**e for q, e in factors) == n and all(is_prime(q) for q, _ in factors)
    ensure(is_complete or can_sieve(), "to factor, flint needs a writable /tmp", Undecided)
    ensure(is_complete, "a number was not factored into primes")
    return [q for q, _ in factors]


def read_prime(value: Value) -> int:
    n = value.integer()
    ensure(is_prime(n), f"{value.place} must be a prime, and {digits(n)} is not")
    return n


def read_length(value: Value) -> int:
    """The prime length of a code."""
    limits.DIMENSION.check(value.integer())
    return read_prime(value)
