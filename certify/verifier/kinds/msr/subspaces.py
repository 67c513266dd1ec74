"""The ground field inside an extension, its subspaces, and ranks over it."""

from collections.abc import Iterator
from itertools import combinations, product
from math import comb

from ...field import Field, Matrix, Scalar
from ...linear import rank

Vector = tuple[int, ...]


def subfield(field: Field, q: int) -> list[int]:
    """The q elements of the subfield, in order. The norm map reaches all but 0."""
    found, x = set(range(field.p)), field.p
    while len(found) < q:
        power = norm = field.lift(x) ** ((field.order - 1) // (q - 1))
        while power != field.one:
            found.add(field.lower(power))
            power *= norm
        x += 1
    return sorted(found)


def count_subspaces(q: int, n: int, size: int) -> int:
    """The Gaussian binomial coefficient. q = 1 counts the coordinate subspaces."""
    count = 1
    for i in range(size if q > 1 else 0):
        count = count * (q ** (n - i) - 1) // (q ** (i + 1) - 1)
    return count if q > 1 else comb(n, size)


def subspaces(scalars: list[int], n: int, size: int) -> Iterator[tuple[Vector, ...]]:
    """Each subspace once, as its reduced echelon basis. The scalars [0] give coordinate ones."""
    for pivots in combinations(range(n), size):
        choices = (
            [[1] if j == pivot else [0] if j < pivot or j in pivots else scalars for j in range(n)]
            for pivot in pivots
        )
        yield from product(*(product(*entries) for entries in choices))


def moore_matrix(field: Field, q: int, vector: list[Scalar], height: int) -> Matrix:
    """Each row is the q-th power of the one above."""
    rows = [vector]
    while len(rows) < height:
        rows.append([x**q for x in rows[-1]])
    return field.lower_rows(rows)


def ground_rank(field: Field, q: int, vector: list[Scalar]) -> int:
    """The dimension over GF(q) of the span of the entries: the rank of their Moore matrix."""
    return rank(field, moore_matrix(field, q, vector, len(vector)))
