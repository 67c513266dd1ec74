"""A short search for a dependent set of a cyclic code or of Z(p, r), in one characteristic."""

import random
from collections.abc import Callable, Iterable
from itertools import islice

from ..guard import costs
from ..guard.jobs import one_set
from ..search.progress import counted, phase
from ..verifier.cyclotomy.blocks import classes
from ..verifier.cyclotomy.norms import CyclicCode, Orbits
from ..verifier.cyclotomy.orbits import Positions

Test = Callable[[Positions], bool]


def packed_test(code: CyclicCode) -> Test:
    """Whether blocks of H(p, r) are independent over GF(2). A column is the bits of an integer."""
    p, everything = code.p, (1 << code.p) - 1
    masks = [sum(1 << x for x in coset) for coset in classes(p, len(code.given_roots))]

    def holds(positions: Positions) -> bool:
        basis = [0] * (p + 1)  # by the length in bits
        for i in code.flip(positions):
            for mask in masks:
                column = (mask << i | mask >> p - i) & everything
                if column & 1:  # the class that holds -i
                    continue
                while pivot := basis[column.bit_length()]:
                    column ^= pivot
                if not column:
                    return False
                basis[column.bit_length()] = column
        return True

    return holds


def hunt(job: Orbits, time: int) -> list[int] | None:
    """A set that fails, before any duality, if about so many nanoseconds find one.

    A quarter goes to the first orbits, which are the most regular, and the rest to random sets.
    The seed is fixed and the tries are counted, so a claim always gets the same witness.
    """
    code, each = job.code, one_set(job.code, job.field).chunked
    p, k, packed = code.p, code.size, costs.packed_blocks_time(code.p)
    holds: Test = job.holds
    if code.is_array and job.field.p == 2 and packed < min(each, time):
        holds, each = packed_test(code), packed
    firsts = time // 4 // (each + costs.first_orbit_time(k))
    tries = 3 * time // 4 // (each + 2000 * k)
    if job.field.p > 1000 * p * tries:  # a set fails by chance at most about p times in q
        firsts, tries = 4 * firsts, 0
    rng = random.Random(0)

    def sets() -> Iterable[Positions]:
        if firsts:
            yield from (s for s, _ in islice(code.orbits(0, code.candidates), firsts))
        yield from (sorted(rng.sample(range(p), k)) for _ in range(tries))

    with phase("Searching for a counterexample"):
        return next((list(s) for s in counted(sets(), firsts + tries) if not holds(s)), None)
