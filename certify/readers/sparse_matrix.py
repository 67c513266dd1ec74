"""A matrix over GF(2) that takes memory in proportion to its ones."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..verifier import limits
from ..verifier.field import Matrix


@dataclass(frozen=True)
class Sparse:
    """It gives one row at a time, so that its size is asked for as that of any matrix."""

    width: int
    supports: list[list[int]]  # for each row, the columns of its ones, in increasing order

    def __len__(self) -> int:
        return len(self.supports)

    def __getitem__(self, i: int) -> list[int]:
        row = [0] * self.width
        for j in self.supports[i]:
            row[j] = 1
        return row

    def transposed(self) -> "Sparse":
        places = ((j, i) for i, row in enumerate(self.supports) for j in row)
        return with_ones(self.width, len(self), places)


AnyMatrix = Matrix | Sparse


def with_ones(height: int, width: int, places: Iterable[tuple[int, int]]) -> Sparse:
    """The places count from 0, and must differ."""
    limits.DIMENSION.check(max(height, width))
    supports: list[list[int]] = [[] for _ in range(height)]
    for i, j in places:
        supports[i].append(j)
    return Sparse(width, list(map(sorted, supports)))


def is_past_limit(matrix: AnyMatrix) -> bool:
    """Whether it is held by its supports, and is too large to be made dense."""
    return isinstance(matrix, Sparse) and len(matrix) * matrix.width > limits.ENTRIES.most


def as_dense(matrix: AnyMatrix) -> Matrix:
    if not isinstance(matrix, Sparse):
        return matrix
    limits.ENTRIES.check(len(matrix) * matrix.width)
    return [matrix[i] for i in range(len(matrix))]


def as_sparse(matrix: AnyMatrix) -> Sparse:
    """With a one for each entry that is not zero."""
    if isinstance(matrix, Sparse):
        return matrix
    return Sparse(len(matrix[0]), [[j for j, x in enumerate(row) if x] for row in matrix])
