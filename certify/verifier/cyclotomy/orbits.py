"""The orbits of the k-sets of residues mod a prime p under x ↦ ax + c, each by its least set.

Whoever relies on them adds up their sizes, so an orbit that is missed cannot go unnoticed.
"""

from collections.abc import Iterator, Sequence
from itertools import permutations
from math import comb

from ..errors import ensure

Positions = Sequence[int]


def orbit_size(p: int, positions: Positions) -> int:
    """The size of the orbit of a sorted set that is the least in it; 0 for any other set."""
    if len(positions) == 1:
        return p if positions[0] == 0 else 0
    fixing, own = 0, list(positions)
    starts_with_run = own[:3] == [0, 1, 2]
    for a, b in permutations(own, 2):  # the least image holds 0 and 1, the images of a and b
        if starts_with_run and (2 * b - a) % p not in own:
            continue  # this image lacks 2, so it is greater
        scale = pow(b - a, -1, p)
        image = sorted([(i - a) * scale % p for i in own])
        if image < own:
            return 0
        fixing += image == own
    return p * (p - 1) // fixing


def candidates(p: int, k: int) -> int:
    """How many k-sets hold 0 and 1, as the least of every orbit does. They are taken in order."""
    return comb(p - 2, k - 2) if k > 1 else 1


def orbits(
    p: int, k: int, start: int, stop: int, head: tuple[int, ...] = (0, 1)
) -> Iterator[tuple[Positions, int]]:
    """The least set and the size of each orbit, among these candidates that begin with `head`.

    A least set begins with a least set, so no other head is continued.
    """
    head = head[:k]
    if stop <= max(start, 0) or not (size := orbit_size(p, head)):
        return
    if len(head) == k:
        yield head, size
        return
    missing = k - len(head)
    for x in range(head[-1] + 1, p - missing + 1):
        count = comb(p - x - 1, missing - 1)
        if start < count:
            yield from orbits(p, k, start, stop, (*head, x))
        start, stop = start - count, stop - count
        if stop <= 0:
            return


def check_cover(p: int, k: int, covered: int) -> None:
    ensure(covered == comb(p, k), "the orbits do not cover every set")
