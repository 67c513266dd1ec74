"""The walk over the patterns of erasures that a streaming channel allows."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass

from ..engine import Job
from ..field import Field, Matrix
from ..linear import echelon


@dataclass(frozen=True)
class Patterns(Job):
    """Under each allowed pattern, every u_i is determined by the positions up to i + `delay`.

    Part j has the patterns whose first erasure is at j. A pattern is skipped if a later erasure
    may be added to it (lemma fewer-erasures).
    """

    field: Field
    matrix: Matrix
    burst: int
    scattered: int
    window: int
    delay: int

    @property
    def span(self) -> int:
        return len(self.matrix[0])

    def allows(self, erased: list[int], position: int) -> bool:
        """Whether an allowed pattern may go on with this later position.

        Of the windows that hold it, the one that ends there holds the most of the others.
        """
        near = len(erased) - bisect_left(erased, position - self.window + 1)
        is_run = not near or erased[-near] == position - near
        return near < self.scattered or (is_run and near < self.burst)

    def patterns(self, first: int) -> Iterator[list[int]]:
        stack = [[first]]
        while stack:
            erased = stack.pop()
            later = [j for j in range(erased[-1] + 1, self.span) if self.allows(erased, j)]
            stack += [[*erased, j] for j in later]
            if not later:
                yield erased

    def waits(self, erased: list[int]) -> list[int] | None:
        """How long after position i each u_i is determined; None if one of them never is.

        The reduced echelon form writes each unit vector by the earliest columns that give it.
        """
        arrived, symbols = sorted(set(range(self.span)) - set(erased)), range(len(self.matrix))
        rows = [
            [self.matrix[i][j] for j in arrived] + [int(i == j) for j in symbols] for i in symbols
        ]
        form = [(row.index(1), row[len(arrived) :]) for row in echelon(self.field, rows)]
        if form[-1][0] >= len(arrived):
            return None
        return [max(arrived[pivot] for pivot, units in form if units[i]) - i for i in symbols]

    def run(self, start: int, stop: int) -> int | None:
        for first in range(start, stop):
            for waits in map(self.waits, self.patterns(first)):
                if waits is None or max(waits) > self.delay:
                    return None
        return stop - start
