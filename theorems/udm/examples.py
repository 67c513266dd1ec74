"""Two families that are longer than q + 1."""

from typing import Any

from flint import nmod_poly

import certify
from certify.algebra import Matrix, null_space, transpose

from .construction import pascal


def hyperoval(field: Any, dual: bool = False) -> list[Matrix]:
    """For even q, a conic and its nucleus: q + 2 matrices of size 1×3, or 1×(q-1) for the dual."""
    field = certify.field(field)
    if field.p != 2:
        raise certify.BadInput("a hyperoval needs a field of even size")
    points = [A[0] for A in pascal(field, field.order + 1, 1, 3)] + [[0, 1, 0]]
    if dual:
        points = transpose(list(null_space(field, transpose(points))))
    return [[point] for point in points]


def elliptic(N: int, K: int | None = None) -> list[Matrix]:
    """Five N×K matrices over GF(2) with slack 1, from the points of y² + y = x³ + x.

    The columns are the functions x^i·y^j with a pole of order 2i + 3j ≤ K at infinity. One that
    meets K + 1 conditions has more zeros than poles, so it is 0.
    """
    K = N if K is None else K
    if not 1 <= N <= K < 5 * N:
        raise certify.BadInput("the elliptic example needs 1 ≤ N ≤ K < 5N")
    orders = [0, *range(2, K + 1)]
    matrices = [[[int(order == K - n) for order in orders] for n in range(N)]]
    for x0, y0 in (0, 0), (0, 1), (1, 0), (1, 1):
        x, y = nmod_poly([x0, 1], 2), nmod_poly([y0], 2)  # as series in x - x0
        for _ in range(N):
            y = (y * y + x**3 + x).truncate(N)
        functions = [x ** (k // 2) if k % 2 == 0 else x ** ((k - 3) // 2) * y for k in orders]
        matrices.append([[int(f[n]) for f in functions] for n in range(N)])
    return matrices
