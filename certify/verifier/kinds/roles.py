"""How a matrix gives a code, whose symbols are called shards and are counted from 0."""

from functools import cached_property

from .. import limits
from ..errors import ensure
from ..field import Field, Matrix
from ..linear import transpose

GENERATOR, PARITY_CHECK, PARITY = ROLES = ("generator", "parity-check", "parity")


def parity_checks(field: Field, rows: Matrix) -> Matrix:
    """Parity rows P give the checks (P | -I): P · data - parity = 0."""
    limits.CONSTRUCTION.check(len(rows) * (len(rows[0]) + len(rows)))
    minus_one, places = field.p - 1, range(len(rows))
    return [row + [minus_one * (i == j) for j in places] for i, row in enumerate(rows)]


class Code:
    """`columns` has `height` rows, and a column for each of the `length` shards.

    For a generator, the code is the span of its rows. For the other roles, the code is its null
    space, so lost shards can be recovered exactly when their columns are independent.
    """

    def __init__(self, field: Field, matrix: Matrix, role: str) -> None:
        self.field, self.matrix, self.role = field, matrix, role
        height, width = len(matrix), len(matrix[0])
        ensure(
            role != PARITY_CHECK or height < width,
            f"a parity-check matrix has fewer rows than columns, and this one is {height}×{width}: "
            "transpose it, or drop its dependent rows, or give --as generator or --as parity",
        )
        self.is_transposed = role == GENERATOR and height > width
        self.height = width if self.is_transposed else height
        self.length = height + width if role == PARITY else max(height, width)

    @cached_property
    def columns(self) -> Matrix:
        if self.role != PARITY:
            return transpose(self.matrix) if self.is_transposed else self.matrix
        return parity_checks(self.field, self.matrix)

    def __str__(self) -> str:
        """The subject of a sentence."""
        height, width = len(self.matrix), len(self.matrix[0])
        subject = f"The {height}×{width} matrix over {self.field}"
        if self.role == PARITY:
            return f"{subject}, as the parity rows of {width} data and {height} parity shards,"
        if self.role == PARITY_CHECK:
            return f"{subject}, as the parity checks of {width} shards,"
        return subject
