"""The pairing criterion for one prime p at which 2 is primitive (lemma pairing-criterion).

The code fails in characteristic 2 exactly when there is a bad point: r - 1 distinct non-zero
residues at which each class holds an even number of the values of the forms L. Permuting a bad
point, or scaling it, keeps it bad. So if there is one, there is one of the shape h - x, with h the
least (r-1)-set of an orbit of y ↦ ay + c, and x not in h. As ω + ... + ω^(r-1) = -1, its values are
L(h) + x. Every x is tried at once, and one that succeeds makes h and x a dependent set of blocks.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations
from operator import mul

from ..engine import Job
from ..primes import prime_factors
from .blocks import classes
from .orbits import Positions, candidates, orbits


def is_two_primitive(p: int) -> bool:
    """For an odd prime p."""
    return all(pow(2, (p - 1) // q, p) != 1 for q in prime_factors(p - 1))


@dataclass(frozen=True)
class Pairings(Job):
    """No block makes the least (r-1)-set of an orbit dependent. It counts the (r-1)-sets."""

    p: int
    r: int

    @property
    def span(self) -> int:
        return candidates(self.p, self.r - 1)

    @cached_property
    def cosets(self) -> list[list[int]]:
        return classes(self.p, self.r)

    @property
    def width(self) -> int:
        """The bytes of a lane, which has a bit for each class."""
        return (len(self.cosets) + 7) // 8

    @cached_property
    def lanes(self) -> int:
        """Lane y has the bit of the class of y mod p, for y from 0 to 2p - 1."""
        bit = {y: 1 << j for j, coset in enumerate(self.cosets) for y in coset}
        data = b"".join(bit[y].to_bytes(self.width, "little") for y in range(self.p))
        return int.from_bytes(2 * data, "little")

    def completions(self, positions: Positions) -> Iterator[int]:
        """The blocks that are dependent with these r - 1."""
        p, width, lanes, parities = self.p, self.width, self.lanes, 0
        for powers in permutations(self.cosets[1][1:]):  # the r-th roots of unity but 1
            value = sum(map(mul, positions, powers)) % p
            parities ^= lanes >> 8 * width * value  # lane x has the class of x + value
        data, even = parities.to_bytes(2 * p * width, "little"), bytes(width)
        for x in range(p):
            if data[x * width : x * width + width] == even and x not in positions:
                yield x

    def run(self, start: int, stop: int) -> int | None:
        covered = 0
        for positions, size in orbits(self.p, self.r - 1, start, stop):
            if list(self.completions(positions)):
                return None
            covered += size
        return covered
