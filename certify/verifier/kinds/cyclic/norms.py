"""The determinants Δ_I = det(ζ^(s·i)) of a cyclic code of prime length p, and their norms.

s runs over the roots and i over a set I of as many positions. The norm of Δ_I is the same on each
orbit of x ↦ ax + c, and a characteristic q ≠ p fails exactly when it divides a norm (lemma
norm-orbits).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise, permutations
from math import comb, factorial, prod

from flint import fmpz_mat, fmpz_poly

from ... import costs, lemmas
from ...costs import Cost
from ...engine import Engine, Job
from ...errors import ensure
from ...field import Field, is_prime
from ...record import Record

Positions = Sequence[int]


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


def orbit_size(p: int, positions: Positions) -> int:
    """The size of the orbit of a sorted set that is the least in it; 0 for any other set."""
    if len(positions) == 1:
        return p if positions[0] == 0 else 0
    fixing, own = 0, list(positions)
    for a, b in permutations(positions, 2):  # the least image holds 0 and 1, the images of a and b
        scale = pow(b - a, -1, p)
        image = sorted((i - a) * scale % p for i in positions)
        if image < own:
            return 0
        fixing += image == own
    return p * (p - 1) // fixing


def subsets(low: int, high: int, size: int, start: int, stop: int) -> Iterator[tuple[int, ...]]:
    """Those from number start to stop - 1, in order, among the subsets of range(low, high)."""
    if start <= 0 and comb(high - low, size) <= stop:
        yield from combinations(range(low, high), size)
        return
    for first in range(low, high - size + 1):
        count = comb(high - first - 1, size - 1)
        if start < count and stop > 0:
            yield from ((first, *rest) for rest in subsets(first + 1, high, size - 1, start, stop))
        start, stop = start - count, stop - count


@dataclass(frozen=True)
class CyclicCode:
    """Past p/2 roots, the complements of the roots and positions serve (lemma norm-duality)."""

    p: int
    given_roots: Positions

    @property
    def is_dual(self) -> bool:
        return 2 * len(self.given_roots) > self.p

    @property
    def size(self) -> int:
        return min(len(self.given_roots), self.p - len(self.given_roots))

    @property
    def lemmas(self) -> list[str]:
        if self.is_dual:
            return [lemmas.NORM_ORBITS, lemmas.NORM_DUALITY]
        return [lemmas.NORM_ORBITS]

    def flip(self, subset: Positions) -> list[int]:
        return sorted(set(range(self.p)) - set(subset)) if self.is_dual else list(subset)

    def delta(self, positions: Positions) -> list[int]:
        return delta(self.p, self.flip(self.given_roots), positions)

    def reduced_norm(self, positions: Positions) -> int:
        """The norm over the power of p that it must hold."""
        norm = abs(int(fmpz_poly([1] * self.p).resultant(fmpz_poly(self.delta(positions)))))
        quotient, remainder = divmod(norm, self.p ** comb(self.size, 2))
        return 0 if remainder else int(quotient)

    @property
    def candidates(self) -> int:
        """How many sets hold 0 and 1, as the least of every orbit does."""
        return comb(self.p - 2, self.size - 2) if self.size > 1 else 1

    def orbits(self, start: int, stop: int) -> Iterator[tuple[Positions, int]]:
        """The least set and the size of each orbit, among these candidates."""
        head = (0, 1)[: self.size]
        for rest in subsets(2, self.p, self.size - len(head), start, stop):
            if size := orbit_size(self.p, head + rest):
                yield head + rest, size


@dataclass(frozen=True)
class Orbits(Job):
    """The characteristic of the field divides no reduced norm."""

    code: CyclicCode
    field: Field

    @property
    def span(self) -> int:
        return self.code.candidates

    @property
    def cost(self) -> Cost:
        return costs.orbits(self.field, self.code.p, self.code.size)

    def holds(self, positions: Positions) -> bool:
        """The norm is a resultant: q divides it when Δ and Φ_p have a common factor mod q."""
        code, field = self.code, self.field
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


def check_cover(code: CyclicCode, covered: int) -> None:
    ensure(covered == comb(code.p, code.size), "the orbits do not cover every set")


def check_norms(
    code: CyclicCode, power: int, exceptions: list[int], proof: Record, engine: Engine
) -> None:
    """Each reduced norm is this power of its listed factors, whose primes are the exceptions."""
    engine.spend(costs.norms(code.p, code.size, exceptions))
    ensure(all(map(is_prime, exceptions)), "an exception is not a prime")
    orbits = []
    for item in proof["orbits"].items():
        with Record(item) as orbit:
            primes = orbit["primes"].subset(None)
            exponents = [e.integer(low=1) for e in orbit["exponents"].items(len(primes))]
            orbits.append((orbit["set"].subset(code.p, code.size), primes, exponents))
    sizes = [orbit_size(code.p, positions) for positions, _, _ in orbits]
    ensure(all(sizes), "a set is not the least of its orbit")
    ensure(all(a[0] < b[0] for a, b in pairwise(orbits)), "the orbits repeat, or are out of order")
    check_cover(code, sum(sizes))
    found = {q for _, primes, _ in orbits for q in primes}
    ensure(found == set(exceptions), "the exceptions are not the primes of the norms")
    for positions, primes, exponents in orbits:
        norm, factors = code.reduced_norm(positions), list(zip(primes, exponents, strict=True))
        can_divide = power * sum(e * (q.bit_length() - 1) for q, e in factors) <= norm.bit_length()
        ensure(
            can_divide and prod(q**e for q, e in factors) ** power == norm,
            f"the factors for the set {positions} are wrong",
        )
