"""A binary code whose claim gives the supports of its rows. It is made dense only on demand."""

from functools import cached_property

from ... import binary, limits
from ...binary import Checks, Span, Supports, dense, is_orthogonal, read_supports
from ...field import Matrix, make_field
from ...record import Record
from ..codes import GENERATOR, PARITY, ROLES, LinearCode


def check_rows(code: LinearCode) -> Supports:
    """The checks of a binary code, as sparse as its claim gives them."""
    if isinstance(code, SparseCode):
        return code.packed.rows
    rows = code.checks if code.role == GENERATOR else code.rows
    return [[j for j, x in enumerate(row) if x] for row in rows]


class SparseCode(LinearCode):
    def __init__(self, record: Record) -> None:
        width = limits.DIMENSION.check(record["columns"].integer(low=1))
        self.supports = read_supports(record["supports"], width)
        role = record["role"].choice(ROLES)
        self.take_shape(make_field(2), (len(self.supports), width), role, block=1)

    @cached_property
    def matrix(self) -> Matrix:  # type: ignore[override]
        return dense(self.supports, self.shape[1])

    @cached_property
    def packed(self) -> Checks:
        rows, n = self.supports, self.width
        if self.role == PARITY:
            rows = [[*row, self.shape[1] + i] for i, row in enumerate(rows)]
        if self.role == GENERATOR:  # a check is a set of columns that add up to zero
            columns = map(binary.pack, rows) if self.is_transposed else binary.syndromes(rows, n)
            sums = Span(column << n | 1 << j for j, column in enumerate(columns)).basis.values()
            limits.ENTRIES.check(sum(each.bit_count() for each in sums if each >> n == 0))
            rows = [sorted(binary.ones(each)) for each in sums if each >> n == 0]
        return Checks(rows, n)

    @property
    def dimension(self) -> int:
        return self.width - self.packed.span.rank

    def contains(self, word: list[int]) -> bool:
        return len(word) == self.width and is_orthogonal(self.packed.rows, self.support(word))
