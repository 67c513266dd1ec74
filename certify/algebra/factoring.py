"""Factoring, with its cost known beforehand. The verifier proves every factor prime."""

from collections.abc import Sequence

import flint

from ..guard import costs
from ..guard.costs import Cost
from ..verifier.errors import Undecided
from ..verifier.field import Field
from ..verifier.primes import can_sieve, prime_factors


def easy_factors(n: int) -> list[tuple[int, int]]:
    """Factors with their exponents, in a fraction of a second. A large one may be composite."""
    is_small = n < 2**64 or (n < 2**100 and can_sieve())
    factors = flint.fmpz(n).factor() if is_small else flint.fmpz(n).factor_smooth(32)
    return [(int(q), int(e)) for q, e in factors]


def small_primes(n: int, bits: int) -> list[int]:
    """The probable primes of n, with repetition, that a search up to so many bits finds."""
    factors = flint.fmpz(n).factor_smooth(bits)
    return [int(q) for q, e in factors if q.is_probable_prime() for _ in range(e)]


def sieve_cost(factors: list[tuple[int, int]]) -> Cost:
    """What splitting the composite ones would take."""
    return costs.sieve(q for q, _ in factors if not flint.fmpz(q).is_probable_prime())


def into_primes(factors: list[tuple[int, int]]) -> list[tuple[int, int]]:
    found: dict[int, int] = {}
    for part, times in factors:
        is_prime = flint.fmpz(part).is_probable_prime()  # the verifier proves it
        for q in [part] if is_prime else prime_factors(part):
            while part % q == 0:
                part //= q
                found[q] = found.get(q, 0) + times
    return sorted(found.items())


def group_primes(field: Field, known: Sequence[int] = ()) -> list[int]:
    """The primes of p^m - 1, within a few seconds, or else undecided."""
    factors: list[tuple[int, int]] = []
    for d in range(1, field.degree + 1):
        part = int(flint.fmpz_poly.cyclotomic(d)(field.p)) if field.degree % d == 0 else 1
        for q in known:
            if part % q == 0:
                part, factors = part // q, [*factors, (q, 1)]
        factors += easy_factors(part)
    if sieve_cost(factors).work > 10**7:
        raise Undecided("the order of the multiplicative group would not factor")
    return [q for q, _ in into_primes(factors)]
