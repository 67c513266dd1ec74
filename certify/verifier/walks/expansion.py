"""The walk over the non-trivial minors of a matrix with any pattern of zeros.

A minor is non-trivial when its non-zero entries hold a perfect matching. For a set of rows, a
*table* holds a value for each set of columns, as a bit mask, that makes one. Expanding along one
more row gives the next table, with no pivot and no division (lemma row-expansion).
"""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..engine import Job
from ..field import Field, Matrix, Scalar

Table = dict[int, Any]


@dataclass(frozen=True)
class Expansion(Job):
    """The bits of a part's number say which of the first few rows its sets of rows hold."""

    matrix: Matrix
    minors: int  # at most this many are non-trivial; only the guard reads it

    @property
    def head(self) -> int:
        return min(max(len(self.matrix) - 6, 0), 10)

    @property
    def span(self) -> int:
        return 1 << self.head

    @abstractmethod
    def unit(self) -> Any:
        """The value of the empty minor."""

    @abstractmethod
    def grow(self, table: Table, row: int) -> Table: ...

    @abstractmethod
    def holds(self, table: Table) -> bool: ...

    def tables(self, part: int, deepest: int) -> Iterator[tuple[list[int], Table]]:
        """Each non-empty set of at most this many rows in the part, with its table."""
        rows, table = [i for i in range(self.head) if part >> i & 1], {0: self.unit()}
        if len(rows) > deepest:
            return
        for row in rows:
            table = self.grow(table, row)
        if rows:
            yield rows, table
        stack = [(rows, table, self.head)]
        while stack:
            rows, table, row = stack.pop()
            if table and row < len(self.matrix) and len(rows) < deepest:
                larger = [*rows, row], self.grow(table, row)
                yield larger
                stack += [(rows, table, row + 1), (*larger, row + 1)]

    def run(self, start: int, stop: int) -> int | None:
        count = 0
        for part in range(start, stop):
            for _, table in self.tables(part, deepest=len(self.matrix[0])):
                if not self.holds(table):
                    return None
                count += len(table)
        return count


@dataclass(frozen=True)
class NontrivialMinors(Expansion):
    """The value is the minor itself, and must not be zero."""

    field: Field

    @cached_property
    def entries(self) -> list[list[tuple[int, Scalar]]]:
        return [[(j, self.field.lift(x)) for j, x in enumerate(row) if x] for row in self.matrix]

    def unit(self) -> Scalar:
        return self.field.one

    def grow(self, table: Table, row: int) -> Table:
        larger: Table = {}
        for j, x in self.entries[row]:
            bit, signed = 1 << j, (x, -x)
            for mask, minor in table.items():
                if not mask & bit:
                    term = signed[(mask >> j).bit_count() % 2] * minor
                    larger[mask | bit] = larger.get(mask | bit, self.field.zero) + term
        return larger

    def holds(self, table: Table) -> bool:
        return self.field.zero not in table.values()


@dataclass(frozen=True)
class HeaviestTerms(Expansion):
    """Entries are weights. The value is the greatest weight of a matching, and how many have it.

    There must be only one, of weight at most `degree`.
    """

    degree: int

    def unit(self) -> tuple[int, int]:
        return 0, 1

    def grow(self, table: Table, row: int) -> Table:
        larger: Table = {}
        for bit, x in [(1 << j, x) for j, x in enumerate(self.matrix[row]) if x]:
            for mask, (weight, count) in table.items():
                if not mask & bit:
                    best, ties = larger.get(mask | bit, (0, 0))
                    if weight + x >= best:
                        larger[mask | bit] = weight + x, count + ties * (weight + x == best)
        return larger

    def holds(self, table: Table) -> bool:
        return all(count == 1 and weight <= self.degree for weight, count in table.values())
