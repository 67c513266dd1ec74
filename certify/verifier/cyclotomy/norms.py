"""The determinants Δ_I = det(ζ^(s·i)) of a cyclic code of prime length p, and their norms.

s runs over the roots and i over a set I of as many positions. The norm of Δ_I is the same on each
orbit of x ↦ ax + c, and a characteristic q ≠ p fails exactly when it divides a norm (lemma
norm-orbits).
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from math import comb, factorial, prod

from flint import fmpz_mat, fmpz_poly

from .. import lemmas, limits
from ..engine import CaseFails, Engine, Job
from ..errors import ensure
from ..field import Field, Matrix, is_prime
from ..linear import determinant
from ..record import Record
from .blocks import parity_check
from .orbits import Positions, candidates, check_cover, orbit_size, orbits

Factors = list[tuple[int, int]]


def delta(p: int, roots: Positions, positions: Positions) -> list[int]:
    """The p coefficients of det(x^(s·i)) modulo x^p - 1.

    They lie between -r! and r!. So take x = 256^width, add r! to each, and read off the digits.
    """
    most = factorial(len(roots))
    width = most.bit_length() // 8 + 1
    value = int(fmpz_mat([[1 << 8 * width * (s * i % p) for i in positions] for s in roots]).det())
    shift = int.from_bytes(most.to_bytes(width) * p)
    data = ((value + shift) % (256 ** (width * p) - 1)).to_bytes(width * p, "little")
    return [
        int.from_bytes(data[k : k + width], "little") - most for k in range(0, len(data), width)
    ]


@dataclass(frozen=True)
class CyclicCode:
    """Past p/2 roots, the complements of the roots and positions serve (lemma norm-duality)."""

    p: int
    given_roots: Positions
    # The roots are the r-th roots of unity, so the blocks of H(p, r) give the norms too (lemma
    # block-norm). Both ways have the same results, and so a checkpoint does not tell them apart.
    is_array: bool = field(default=False, repr=False)

    @property
    def power(self) -> int:
        """Each reduced norm is this power of an integer."""
        return len(self.given_roots) if self.is_array else 1

    @property
    def is_dual(self) -> bool:
        return 2 * len(self.given_roots) > self.p

    @property
    def size(self) -> int:
        return min(len(self.given_roots), self.p - len(self.given_roots))

    @property
    def lemmas(self) -> list[str]:
        used = [lemmas.NORM_ORBITS, lemmas.ORBIT_COUNT, lemmas.COEFFICIENT_BOUND]
        return [*used, lemmas.NORM_DUALITY] if self.is_dual else used

    def flip(self, subset: Positions) -> list[int]:
        return sorted(set(range(self.p)) - set(subset)) if self.is_dual else list(subset)

    def delta(self, positions: Positions) -> list[int]:
        return delta(self.p, self.flip(self.given_roots), positions)

    def reduced_norm(self, positions: Positions) -> int:
        """The norm over the power of p that it must hold."""
        norm = abs(int(fmpz_poly([1] * self.p).resultant(fmpz_poly(self.delta(positions)))))
        quotient, remainder = divmod(norm, self.p ** comb(self.size, 2))
        return 0 if remainder else int(quotient)

    def prefers_blocks(self, over: Field | None) -> bool:
        """Whether they are the faster, in this field or over the integers. Either way is sound."""
        p, k = self.p, self.size
        is_faster = 9_000_000 * p <= k**9 if over and over.is_word else 160 * p <= k**4
        return self.is_array and is_faster and p * p <= limits.CONSTRUCTION.most

    def blocks(self, positions: Positions) -> Matrix:
        """The blocks of H(p, r) that these positions stand for."""
        return parity_check(self.p, len(self.given_roots), self.flip(positions))

    def norm(self, positions: Positions) -> int:
        """The reduced norm, by the cheaper way."""
        if self.prefers_blocks(None):
            return int(abs(fmpz_mat(self.blocks(positions)).det()) ** self.power)
        return self.reduced_norm(positions)

    @property
    def candidates(self) -> int:
        return candidates(self.p, self.size)

    def orbits(self, start: int, stop: int) -> Iterator[tuple[Positions, int]]:
        return orbits(self.p, self.size, start, stop)


@dataclass(frozen=True)
class Orbits(Job):
    """The characteristic of the field divides no reduced norm."""

    code: CyclicCode
    field: Field

    @property
    def span(self) -> int:
        return self.code.candidates

    def holds(self, positions: Positions) -> bool:
        """The norm is a resultant: q divides it when Δ and Φ_p have a common factor mod q."""
        code, field = self.code, self.field
        if code.prefers_blocks(field):
            return determinant(field, code.blocks(positions)) != 0
        if field.p == code.p:
            return code.reduced_norm(positions) % field.p != 0
        common = field.polynomial([1] * code.p).gcd(field.polynomial(code.delta(positions)))
        return bool(common.degree() == 0)

    def run(self, start: int, stop: int) -> int | None:
        covered = 0
        for positions, size in self.code.orbits(start, stop):
            if not self.holds(positions):
                return None
            covered += size
        return covered


@dataclass(frozen=True)
class Norms(Job):
    """The reduced norm of each set is the code's power of the product of its factors."""

    code: CyclicCode
    listed: list[tuple[Positions, Factors]]

    @property
    def span(self) -> int:
        return len(self.listed)

    def holds(self, positions: Positions, factors: Factors) -> bool:
        norm, power = self.code.norm(positions), self.code.power
        can_divide = power * sum(e * (q.bit_length() - 1) for q, e in factors) <= norm.bit_length()
        return bool(can_divide and prod(q**e for q, e in factors) ** power == norm)

    def run(self, start: int, stop: int) -> int | None:
        return stop - start if all(self.holds(*item) for item in self.listed[start:stop]) else None


def check_norms(code: CyclicCode, exceptions: list[int], proof: Record, engine: Engine) -> None:
    """Every orbit is listed with the factors of its norm, whose primes are the exceptions."""
    engine.expect("listed orbits", code, exceptions)
    ensure(all(map(is_prime, exceptions)), "an exception is not a prime")
    listed: list[tuple[Positions, Factors]] = []
    for item in proof["orbits"].items():
        with Record(item) as orbit:
            primes = orbit["primes"].subset(None)
            exponents = [e.integer(low=1) for e in orbit["exponents"].items(len(primes))]
            factors = list(zip(primes, exponents, strict=True))
            listed.append((orbit["set"].subset(code.p, code.size), factors))
    sets = [list(positions) for positions, _ in listed]
    sizes = [orbit_size(code.p, positions) for positions in sets]
    ensure(all(sizes), "a set is not the least of its orbit")
    ensure(all(a < b for a, b in pairwise(sets)), "the orbits repeat, or are out of order")
    check_cover(code.p, code.size, sum(sizes))
    found = {q for _, factors in listed for q, _ in factors}
    ensure(found == set(exceptions), "the exceptions are not the primes of the norms")
    job = Norms(code, listed)
    try:
        engine.run(job)
    except CaseFails as failure:
        for positions, factors in listed[failure.start : failure.stop]:
            ensure(job.holds(positions, factors), f"the factors for the set {positions} are wrong")
        raise
