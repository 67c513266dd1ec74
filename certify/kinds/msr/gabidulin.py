"""Looks for a basis of the row space in which each row is the q-th power of the one above.

Let σ raise each entry to the power q. If g, σg, ..., σ^(k-1) g span C, then the last of them spans
the intersection of C, σC, ..., σ^(k-1) C. With the generator (I | X), the word u·(I | X) lies in
σ^i C exactly when u·(X - σ^i X) = 0. Since C + σC has dimension k + 1, X - σX has rank 1, so one
column a of it is enough: u is orthogonal to a, σa, ..., σ^(k-2) a.
"""

from ...algebra import identity, multiply, null_vector
from ...verifier.field import Field, Matrix
from ...verifier.kinds.msr.subspaces import ground_rank, moore_matrix
from ...verifier.linear import echelon


def gabidulin_points(field: Field, q: int, generator: Matrix) -> list[int] | None:
    """The first row of such a basis, with independent entries, if there is one."""
    k, n = len(generator), len(generator[0])
    form = echelon(field, generator)
    if [row[:k] for row in form] != identity(k):
        return None
    column = [field.lift(row[k]) - field.lift(row[k]) ** q for row in form]
    message = null_vector(field, moore_matrix(field, q, column, k - 1)) if k > 1 else [1]
    (last,) = field.lift_rows(multiply(field, [message], form))
    points = [x ** (field.order // q ** (k - 1)) for x in last]  # σ^(k-1) undone
    if echelon(field, moore_matrix(field, q, points, k)) != form:
        return None
    return list(map(field.lower, points)) if ground_rank(field, q, points) == n else None
