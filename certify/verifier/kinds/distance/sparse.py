"""A binary code whose claim gives the supports of its rows. It is made dense only on demand."""

from functools import cached_property

from ... import limits
from ...binary import Checks, Supports, dense, is_orthogonal, read_supports
from ...field import Matrix, make_field
from ...record import Record
from ..codes import GENERATOR, PARITY, ROLES, LinearCode


def check_rows(code: LinearCode) -> Supports:
    """The checks of a binary code, as sparse as its claim gives them."""
    if isinstance(code, SparseCode) and code.role == PARITY:
        data = code.shape[1]
        return [[*row, data + i] for i, row in enumerate(code.supports)]
    if isinstance(code, SparseCode) and code.role != GENERATOR:
        return code.supports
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
        return Checks(check_rows(self), self.width)

    @property
    def dimension(self) -> int:
        return self.width - self.packed.span.rank

    def contains(self, word: list[int]) -> bool:
        return len(word) == self.width and is_orthogonal(self.packed.rows, self.support(word))
