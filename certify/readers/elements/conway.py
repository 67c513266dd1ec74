"""The generators that Sage and GAP agree on: roots of Conway polynomials."""

from functools import lru_cache
from itertools import count

import flint

from ...verifier.primes import prime_factors

# flint's table has every degree from 2 up to the value, for every prime up to the key.
# Outside its table flint picks another polynomial, and does not say so.
COMPLETE = {2: 92, 3: 57, 7: 31, 11: 25, 19: 21, 31: 19, 67: 15, 257: 13, 293: 12, 997: 9}
COMPLETE |= {2687: 7, 10993: 6, 65521: 4}
MORE_FOR_TWO = {95, 96, 98, 100, 102, 108, 110, 114, 115, 119, 120, 121, 125, 126, 132, 133, 143}
MORE_FOR_TWO |= {150, 169, 289, 361} | {n for n in range(93, 410) if flint.fmpz(n).is_prime()}


@lru_cache(maxsize=64)
def primitive_root(p: int) -> int:
    """The least one, which GAP calls Z(p)."""
    primes = prime_factors(p - 1)
    return next(g for g in count(1) if all(pow(g, (p - 1) // r, p) != 1 for r in primes))


@lru_cache(maxsize=64)
def conway(p: int, degree: int) -> int | None:
    """The Conway polynomial as a modulus, or None if it is not in the table."""
    is_listed = any(p <= prime and 2 <= degree <= most for prime, most in COMPLETE.items())
    if not is_listed and not (p == 2 and degree in MORE_FOR_TWO):
        return None
    coefficients = flint.fq_default_ctx(p, degree).modulus().coeffs()
    return int(sum(int(c) * p**i for i, c in enumerate(coefficients)))
