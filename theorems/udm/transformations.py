"""Changes that keep matrices universally decodable: section 3 of the first paper."""

from functools import reduce
from typing import Any

import certify
from certify.algebra import Field, Matrix, identity, inverse, multiply, null_vector, rank, transpose

from ..arguments import on_lists


@on_lists
def right_factor(field: Any, matrices: list[Matrix], B: Matrix) -> list[Matrix]:
    """Each A_l·B, for one invertible B."""
    field = certify.field(field)
    if {len(B), len(B[0]), rank(field, B)} != {len(matrices[0][0])}:
        raise certify.BadInput("the right factor must be an invertible K×K matrix")
    return [multiply(field, A, B) for A in matrices]


@on_lists
def triangular_factors(field: Any, matrices: list[Matrix], factors: list[Matrix]) -> list[Matrix]:
    """Lemma 4: each C_l·A_l, for lower-triangular C_l with no zero on the diagonal."""
    field, N = certify.field(field), len(matrices[0])
    rows = [(n, row) for C in factors for n, row in enumerate(C)]
    if [len(C) for C in factors] != [N] * len(matrices) or not all(
        len(row) == N and row[n] and not any(row[n + 1 :]) for n, row in rows
    ):
        raise certify.BadInput("give one invertible lower-triangular N×N factor for each matrix")
    return [multiply(field, C, A) for C, A in zip(factors, matrices, strict=True)]


def kronecker(field: Field, A: Matrix, B: Matrix) -> Matrix:
    left, right = field.lift_rows(A), field.lift_rows(B)
    return field.lower_rows([[x * y for x in a for y in b] for a in left for b in right])


@on_lists
def tensor_power(field: Any, matrices: list[Matrix], m: int) -> list[Matrix]:
    """The m-th tensor power of each matrix, as in Lemma 5. These need not be UDMs."""
    field = certify.field(field)
    return [reduce(lambda A, B: kronecker(field, A, B), [A] * m, [[1]]) for A in matrices]


def mirror(field: Field, A: Matrix, B: Matrix) -> tuple[Matrix, Matrix]:
    """Lemma 6: triangular factors make row n of A equal to row K-1-n of B, where both exist."""
    A, B, N, K = A[:], B[:], len(A), len(A[0])
    for n in range(K - N, N):
        top, bottom = A[: n + 1], B[: K - n]
        b = null_vector(field, transpose(top + bottom))  # K + 1 rows have one relation
        if not (b[n] and b[-1]):
            raise certify.BadInput("these matrices are not universally decodable")
        A[n] = B[K - 1 - n] = multiply(field, [b[: n + 1]], top)[0]
    return A, B


@on_lists
def normal_form(field: Any, matrices: list[Matrix]) -> list[Matrix]:
    """Equivalent UDMs whose first two are the first N rows of I and of J, the reversed I."""
    field, matrices = certify.field(field), matrices[:]
    if len(matrices) < 2:
        raise certify.BadInput("the normal form needs at least two matrices")
    N, K = len(matrices[0]), len(matrices[0][0])
    for s in range(0, len(matrices) - 1, 2):
        matrices[s : s + 2] = mirror(field, matrices[s], matrices[s + 1])
    head, tail = matrices[0][:], matrices[1][: K - N][::-1]
    for unit in identity(K):
        if rank(field, [*head, unit, *tail]) > len(head) + len(tail):
            head.append(unit)
    return right_factor(field, matrices, inverse(field, head + tail))


@on_lists
def shorten(matrices: list[Matrix]) -> list[Matrix]:
    """Lemma 7: drop the last row, and the last column (the first, in A_1)."""
    unit = identity(len(matrices[0]))
    if len(unit) < 2 or matrices[:2] != [unit, unit[::-1]]:
        raise certify.BadInput("shortening needs A_0 = I and A_1 = J, of size 2 or more")
    return [[row[1:] if s == 1 else row[:-1] for row in A[:-1]] for s, A in enumerate(matrices)]
