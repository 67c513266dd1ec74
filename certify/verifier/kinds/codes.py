"""The linear code that a matrix gives in its role, whatever the rank of the matrix."""

from functools import cached_property

from .. import limits
from ..errors import ensure
from ..field import Field, Matrix
from ..linear import echelon, rank, transpose
from ..walks.subsets import Subsets

GENERATOR, PARITY_CHECK, PARITY = ROLES = ("generator", "parity-check", "parity")


def parity_checks(field: Field, rows: Matrix) -> Matrix:
    """Parity rows P give the checks (P | -I): P · data - parity = 0."""
    limits.CONSTRUCTION.check(len(rows) * (len(rows[0]) + len(rows)))
    minus_one, places = field.p - 1, range(len(rows))
    return [row + [minus_one * (i == j) for j in places] for i, row in enumerate(rows)]


def orthogonal_basis(field: Field, reduced: Matrix, width: int) -> Matrix:
    """A basis of the null space of a reduced echelon form: a vector for each free column."""
    limits.CONSTRUCTION.check((width - len(reduced)) * width)
    pivots = {row.index(1): row for row in reduced}
    basis = []
    for free in (j for j in range(width) if j not in pivots):
        vector = [0] * width
        vector[free] = 1
        for j, row in pivots.items():
            if row[free]:
                vector[j] = field.lower(-field.lift(row[free]))
        basis.append(vector)
    return basis


class LinearCode:
    """A word has `width` entries, in `length` symbols of `block` entries each.

    A generator gives the span of its rows, or of its columns if it is tall. Parity checks give
    their null space. Parity rows P give the words (data, P · data).
    """

    def __init__(self, field: Field, matrix: Matrix, role: str, block: int = 1) -> None:
        self.matrix = matrix
        self.take_shape(field, (len(matrix), len(matrix[0])), role, block)

    def take_shape(self, field: Field, shape: tuple[int, int], role: str, block: int) -> None:
        self.field, self.shape, self.role, self.block = field, shape, role, block
        height, width = shape
        self.is_transposed = role == GENERATOR and height > width
        sides = {"rows": height} if self.is_transposed else {"columns": width}
        if role == PARITY:
            sides["rows"] = height
        for name, side in sides.items():
            ensure(
                side % block == 0,
                f"the {side} {name} do not split into blocks of {block}: "
                f"give a --block that divides {side}",
            )
        self.width = sum(sides.values())
        self.length = self.width // block

    @cached_property
    def rows(self) -> Matrix:
        """The given generator or checks, with a column for each entry of a word: (P | -I) for P."""
        if self.role != PARITY:
            return transpose(self.matrix) if self.is_transposed else self.matrix
        return parity_checks(self.field, self.matrix)

    @cached_property
    def basis(self) -> Matrix:
        """Of the span of `rows`."""
        return self.rows if self.role == PARITY else echelon(self.field, self.rows)

    @cached_property
    def generator(self) -> Matrix:
        """A basis of the code. It is empty for the zero code."""
        if self.role == GENERATOR:
            return self.basis
        if self.role == PARITY_CHECK:
            return orthogonal_basis(self.field, self.basis, self.width)
        limits.CONSTRUCTION.check(self.dimension * self.width)
        places, parities = range(self.dimension), transpose(self.matrix)
        return [[int(i == j) for j in places] + parities[i] for i in places]

    @cached_property
    def checks(self) -> Matrix:
        """A basis of the vectors orthogonal to the code. It is empty for the full space."""
        if self.role == GENERATOR:
            return orthogonal_basis(self.field, self.basis, self.width)
        return self.basis

    @property
    def dimension(self) -> int:
        """Over the field, not in blocks."""
        if self.role == PARITY:
            return len(self.matrix[0])
        return len(self.basis) if self.role == GENERATOR else self.width - len(self.basis)

    @property
    def redundancy(self) -> int:
        """How many independent checks there are."""
        return self.width - self.dimension

    def contains(self, word: list[int]) -> bool:
        if self.role != PARITY_CHECK and 2 * self.dimension < self.width == len(word):  # few rows
            return rank(self.field, [*self.generator, word]) == self.dimension
        field, x = self.field, {j: self.field.lift(a) for j, a in enumerate(word) if a}
        products = (
            sum((field.lift(row[j]) * a for j, a in x.items() if row[j]), field.zero)
            for row in (self.rows if self.role == PARITY_CHECK else self.checks)
        )
        return len(word) == self.width and all(product == field.zero for product in products)

    def support(self, word: list[int]) -> list[int]:
        """The symbols at which a word is not zero."""
        return sorted({j // self.block for j, x in enumerate(word) if x})

    def subsets(self, size: int, strict: bool) -> Subsets:
        """The walk whose independent sets are the recoverable patterns of this size."""
        return Subsets(self.field, self.checks or [[0] * self.width], self.block, size, strict)

    def __str__(self) -> str:
        """The subject of a sentence."""
        height, width = self.shape
        matrix = f"{height}×{width} matrix over {self.field}"
        subject = f"The code of length {self.length}"
        if self.block > 1:
            subject += f", in blocks of {self.block},"
        if self.role == PARITY:
            return f"{subject} whose parity rows are the {matrix}"
        if self.role == PARITY_CHECK:
            return f"{subject} whose parity checks are the rows of the {matrix}"
        lines = "columns" if self.is_transposed else "rows"
        return f"{subject} spanned by the {lines} of the {matrix}"
