"""Two ways to show that no minor of a matrix is zero without visiting the minors."""

from ..errors import ensure
from ..field import Field, Matrix, Scalar
from ..record import Record


def pairwise_independent(field: Field, points: list[list[Scalar]]) -> bool:
    """Non-zero vectors in the plane are so when their slopes differ."""
    slopes = {None if x == field.zero else field.lower(y / x) for x, y in points}
    return len(slopes) == len(points)


def check_cauchy(field: Field, a: Matrix, proof: Record) -> None:
    """Every minor of (1 / det(u_i, v_j)) is a ratio of products of 2×2 determinants."""
    ensure(len(a[0]) > 0, "a square generator has no Cauchy form")
    us = field.lift_rows(proof["row_points"].matrix(field.order, (len(a), 2)))
    vs = field.lift_rows(proof["column_points"].matrix(field.order, (len(a[0]), 2)))
    for i, (u, row) in enumerate(zip(us, a, strict=True)):
        products = (
            field.lift(x) * (u[0] * v[1] - u[1] * v[0]) for x, v in zip(row, vs, strict=True)
        )
        ensure(all(product == field.one for product in products), f"row {i} is not Cauchy")
    ensure(pairwise_independent(field, us), "two row points coincide")
    ensure(pairwise_independent(field, vs), "two column points coincide")


def check_entries(a: Matrix) -> None:
    """The minors of a single row or column are its entries."""
    ensure(min(len(a), len(a[0])) <= 1, "the matrix is not a single row or column")
    ensure(all(map(all, a)), "an entry is zero")
