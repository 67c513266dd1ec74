"""The witnesses of Pocklington's test, for Checkers/Pocklington.v, which trusts none of them."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from math import gcd, prod

from ...algebra.factoring import small_primes
from ...verifier.errors import Undecided
from ...verifier.wording import digits

# The sizes of the factors to look for, in bits. A larger one is tried only if it is needed.
EFFORTS = (16, 32, 48, 64)
# Primes that divide p − 1 for a named field, or further down its chain, and are slow to find.
HINTS = (
    1670836401704629,  # BN254
    2584487767265781317813,  # BLS12-381, base
    92691255082156974996979,  # BLS12-381, base
    9586122913090633729,  # BLS12-377
    6633514200929891813,  # BLS12-377, base
    3721412928183745004194199,  # BLS12-377, base
    539204044132271846773,  # Pallas
    1690502597179744445941507,  # Vesta
)


@dataclass(frozen=True)
class Step:
    """Modulo p, `base` has the order prod(factors), which is at least √p rounded down."""

    p: int
    base: int
    factors: tuple[int, ...]


def chain(p: int) -> list[Step]:
    """For a prime. Each factor in a step is 2, or the prime of an earlier step."""
    steps: dict[int, Step] = {}
    waiting = [p]
    while waiting:
        q = waiting.pop()
        if q == 2 or q in steps:
            continue
        factors = enough_factors(q)
        if factors is None:
            raise Undecided(
                f"Coq cannot prove that {digits(p)} is prime: too few factors of {digits(q)} − 1 "
                "were found. Use --engine flint"
            )
        steps[q] = Step(q, element_of_order(q, factors), factors)
        waiting.extend(factors)
    return [steps[q] for q in sorted(steps)]


@lru_cache(maxsize=256)
def enough_factors(p: int) -> tuple[int, ...] | None:
    """The least primes of p − 1 that serve, with repetition."""
    hinted = [q for q in HINTS if (p - 1) % q == 0]
    for bits in EFFORTS:
        found = small_primes((p - 1) // prod(hinted), bits)
        factors: list[int] = []
        for q in sorted(hinted + found):
            factors.append(q)
            if (prod(factors) + 1) ** 2 > p:
                return without_spare(p, factors)
    return None


def without_spare(p: int, factors: list[int]) -> tuple[int, ...]:
    """Each distinct prime costs Coq a power, and a chain of its own."""
    for q in sorted(set(factors), reverse=True):
        others = [f for f in factors if f != q]
        if (prod(others) + 1) ** 2 > p:
            factors = others
    return tuple(factors)


def element_of_order(p: int, factors: tuple[int, ...]) -> int:
    order = prod(factors)
    bases = (pow(a, (p - 1) // order, p) for a in count(2))
    return next(b for b in bases if all(gcd(pow(b, order // q, p) - 1, p) == 1 for q in factors))


def products(step: Step) -> int:
    """About how many products modulo p it takes to check a step."""
    return (len(set(step.factors)) + 1) * prod(step.factors).bit_length()
