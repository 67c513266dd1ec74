"""Exact linear algebra on matrices of element names, by flint's matrices where it has them."""

from collections.abc import Iterable, Sequence
from operator import mul
from typing import Any

import flint

from .errors import ensure
from .field import Field, Matrix, Scalar
from .record import Value


def transpose(matrix: Matrix) -> Matrix:
    return [list(column) for column in zip(*matrix, strict=True)]


def submatrix(matrix: Matrix, rows: Iterable[int], columns: Sequence[int]) -> Matrix:
    return [[matrix[i][j] for j in columns] for i in rows]


def dot(field: Field, a: Iterable[Scalar], b: Iterable[Scalar]) -> Scalar:
    return sum(map(mul, a, b), field.zero)


def native(field: Field, matrix: Matrix) -> Any:
    if field.is_word:
        return flint.nmod_mat(matrix, field.p)
    return flint.fmpz_mod_mat(matrix, field.context)


def _eliminate(field: Field, matrix: Matrix, reduced: bool) -> tuple[list[list[Scalar]], Scalar]:
    """The non-zero rows of an echelon form, and the signed product of the pivots."""
    rows, rank, product = field.lift_rows(matrix), 0, field.one
    for j in range(len(rows[0])):
        found = next((i for i in range(rank, len(rows)) if rows[i][j] != field.zero), None)
        if found is None:
            continue
        rows[rank], rows[found] = rows[found], rows[rank]
        product *= rows[rank][j] if found == rank else -rows[rank][j]
        inverse = rows[rank][j].inverse()
        rows[rank][j:] = pivot = [x * inverse for x in rows[rank][j:]]
        for row in rows[:rank] + rows[rank + 1 :] if reduced else rows[rank + 1 :]:
            if (factor := row[j]) != field.zero:
                row[j:] = [x - factor * y for x, y in zip(row[j:], pivot, strict=True)]
        rank += 1
    return rows[:rank], product


def determinant(field: Field, matrix: Matrix) -> int:
    if field.degree == 1:
        return int(native(field, matrix).det())
    rows, product = _eliminate(field, matrix, reduced=False)
    return field.lower(product) if len(rows) == len(matrix) else 0


def rank(field: Field, matrix: Matrix) -> int:
    if field.degree == 1:
        return int(native(field, matrix).rank())
    return len(_eliminate(field, matrix, reduced=False)[0])


def echelon(field: Field, matrix: Matrix) -> Matrix:
    """The non-zero rows of the reduced row echelon form."""
    if field.degree == 1:
        form, count = native(field, matrix).rref()
        return field.lower_rows(form.tolist()[:count])
    return field.lower_rows(_eliminate(field, matrix, reduced=True)[0])


def read_witness(value: Value, field: Field, length: int) -> list[int]:
    vector = value.integers(field.order, count=length)
    ensure(any(vector), "the null vector is zero")
    return vector


def check_null(field: Field, products: Iterable[Scalar]) -> None:
    ensure(all(product == field.zero for product in products), "the vector is not a null vector")


def read_null_vector(value: Value, field: Field, matrix: Matrix) -> list[int]:
    """A vector x, not zero, with matrix · x = 0."""
    vector = read_witness(value, field, len(matrix[0]))
    x = list(map(field.lift, vector))
    check_null(field, (dot(field, map(field.lift, row), x) for row in matrix))
    return vector
