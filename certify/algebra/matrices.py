"""Products, inverses and null spaces: the linear algebra that the verifier does without."""

from collections.abc import Iterator

from ..verifier.errors import BadInput
from ..verifier.field import Field, Matrix
from ..verifier.linear import dot, echelon, transpose


def identity(n: int) -> Matrix:
    return [[int(i == j) for j in range(n)] for i in range(n)]


def multiply(field: Field, a: Matrix, b: Matrix) -> Matrix:
    columns = field.lift_rows(transpose(b))
    return field.lower_rows([[dot(field, x, y) for y in columns] for x in field.lift_rows(a)])


def null_space(field: Field, matrix: Matrix) -> Iterator[list[int]]:
    """A basis of the x with matrix · x = 0. The first has the shortest possible support."""
    pivots = {row.index(1): row for row in echelon(field, matrix)}
    width = len(matrix[0])
    for free in range(width):
        if free not in pivots:
            yield [
                field.lower(-field.lift(pivots[j][free])) if j in pivots else int(j == free)
                for j in range(width)
            ]


def null_vector(field: Field, matrix: Matrix) -> list[int]:
    """Scaled so that its first non-zero entry is 1."""
    vector = next(null_space(field, matrix))
    scale = field.lift(next(filter(None, vector))) ** -1
    return [field.lower(scale * field.lift(x)) for x in vector]


def inverse(field: Field, matrix: Matrix) -> Matrix:
    n = len(matrix)
    form = echelon(field, [row + unit for row, unit in zip(matrix, identity(n), strict=True)])
    if [row[:n] for row in form] != identity(n):
        raise BadInput("the matrix has no inverse")
    return [row[n:] for row in form]
