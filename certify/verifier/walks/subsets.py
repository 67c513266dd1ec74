"""The walk over sets of blocks of columns, which asks of each whether it is independent.

Sets that begin alike share the work. A node keeps each later column only as its values on a basis
of the normals, the vectors orthogonal to all that is picked so far (lemma common-normals). The
column is in the span of those picked exactly when all its values are zero.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import comb

from ..engine import Job
from ..field import Field, Matrix, Scalar
from ..linear import transpose

Columns = list[list[Scalar]]


def pick(field: Field, columns: Columns, count: int) -> Columns | None:
    """The later columns, once the first few are picked. None if those few are dependent."""
    zero = field.zero
    for _ in range(count):
        pivot, *columns = columns
        i = next((i for i, x in enumerate(pivot) if x != zero), None)
        if i is None:
            return None
        if columns:
            inverse = pivot[i] ** -1
            ratios = [x * inverse for x in pivot[i + 1 :]]
        for j, column in enumerate(columns):
            factor, tail = column[i], column[i + 1 :]
            if factor != zero:
                tail = [x - factor * ratio for x, ratio in zip(tail, ratios, strict=True)]
            columns[j] = column[:i] + tail
    return columns


@dataclass(frozen=True)
class Subsets(Job):
    """The sets of `size` blocks, in lexicographic order. `run` counts the independent ones.

    If `strict`, a dependent one fails. The checks have at least one row, which may be zero.
    """

    field: Field
    checks: Matrix
    block: int
    size: int
    strict: bool

    @property
    def length(self) -> int:
        return len(self.checks[0]) // self.block

    @cached_property
    def span(self) -> int:
        return comb(self.length, self.size)

    @cached_property
    def root(self) -> Columns:
        return self.field.lift_rows(transpose(self.checks))

    def case(self, number: int) -> list[int]:
        """The blocks of the set with this number."""
        picked: list[int] = []
        for j in range(self.length):
            if len(picked) == self.size:
                break
            with_j = comb(self.length - j - 1, self.size - len(picked) - 1)
            if number < with_j:
                picked.append(j)
            else:
                number -= with_j
        return picked

    def dependent(self, start: int, stop: int) -> Iterator[range]:
        """The numbers, from start to stop - 1, of the dependent sets."""
        field, block = self.field, self.block
        stack = [(self.root, self.size, 0)] if self.size else []
        while stack:
            columns, wanted, first = stack.pop()
            left = len(columns) // block
            for j in range(left - wanted + 1):
                last = first + comb(left - j - 1, wanted - 1)  # these sets pick block j next
                if first >= stop:
                    break
                if last > start:
                    end = len(columns) if wanted > 1 else (j + 1) * block
                    rest = pick(field, columns[j * block : end], block)
                    if rest is None:
                        yield range(max(first, start), min(last, stop))
                    elif wanted > 1:
                        stack += [(columns[(j + 1) * block :], wanted, last)]
                        stack += [(rest, wanted - 1, first)]
                        break
                first = last

    def dependent_set(self, start: int, stop: int) -> list[int] | None:
        """The first dependent set in this range."""
        return next(
            (self.case(found.start) for found in self.dependent(start, stop) if found), None
        )

    def run(self, start: int, stop: int) -> int | None:
        count = stop - start
        for found in self.dependent(start, stop):
            if self.strict and found:
                return None
            count -= found.stop - found.start
        return count
