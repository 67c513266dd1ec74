"""A search for 3×3 UDMs with slack 1, in the projective plane over a prime field.

Four rows have rank 3 unless they lie on one line. A matrix can put its zeroth row on any line
through that point, and its first two rows on one of them. So we want points, and a line through
each, such that no line is given more than three rows.
"""

from collections.abc import Iterator
from itertools import product

from certify.algebra import Matrix

Line = frozenset[int]  # the numbers of its points


def plane(p: int) -> tuple[Matrix, list[Line]]:
    points = [list(x) for x in product(range(p), repeat=3) if next(filter(None, x), 0) == 1]
    lines = [
        frozenset(i for i, (x, y, z) in enumerate(points) if (a * x + b * y + c * z) % p == 0)
        for a, b, c in points
    ]
    return points, lines


def arcs(lines: list[Line], size: int, chosen: list[int], free: list[int]) -> Iterator[list[int]]:
    """The ways to add free points up to this size, with no four on a line."""
    if len(chosen) == size:
        yield chosen
        return
    full = [line for line in lines if len(line.intersection(chosen)) == 3]
    free = [i for i in free if not any(i in line for line in full)]
    for place in range(len(free) + len(chosen) - size + 1):
        yield from arcs(lines, size, [*chosen, free[place]], free[place + 1 :])


def slack_one(p: int, L: int) -> list[Matrix]:
    """The first L such matrices with distinct zeroth rows, or [] if there are none."""
    points, lines = plane(p)
    everything = list(range(len(points)))
    for arc in arcs(lines, L, [], everything):
        room = {line: 3 - len(line.intersection(arc)) for line in lines}
        for tangents in product(*([m for m in lines if i in m and room[m]] for i in arc)):
            if all(tangents.count(line) <= room[line] for line in tangents):
                bases = [
                    (i, min(line - {i}), min(set(everything) - line))
                    for i, line in zip(arc, tangents, strict=True)
                ]
                return [[points[i][:] for i in basis] for basis in bases]
    return []
