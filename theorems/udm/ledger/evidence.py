"""What the rows compare the code with: the papers' formulas and definitions, written out again."""

from collections.abc import Callable
from itertools import product
from math import comb
from typing import Any

import certify
from certify.algebra import Field, Matrix, identity, rank
from certify.audit.ledger import Step, fact

from ...samples import Samples

FIRST = "Vontobel and Ganesan, An Explicit Construction of Universally Decodable Matrices"
SECOND = "Vontobel and Ganesan, On Universally Decodable Matrices for Space-Time Coding"
SHAPES = [(2, 3, 4, 4), (3, 4, 3, 3), (4, 5, 2, 3), (5, 4, 3, 7)]  # q, L, N, K


def check(field: Any, matrices: list[Matrix], slack: int = 0) -> certify.Result:
    """Always by enumeration, since the Taylor method is these papers' own argument."""
    return certify.check(
        "udm", matrices, field=certify.field(field), slack=slack, method="exhaustive"
    )


def has_shape(matrices: list[Matrix], L: int, N: int, K: int) -> bool:
    return [[len(row) for row in A] for A in matrices] == [[K] * N] * L


def is_refused(function: Callable[..., object], *arguments: Any) -> bool:
    try:
        function(*arguments)
    except certify.BadInput:
        return True
    return False


def least_generator(field: Field) -> int:
    units = range(1, field.order)
    return next(a for a in units if {field.lower(field.lift(a) ** e) for e in units} == set(units))


def formula(q: int, L: int, N: int, K: int) -> list[Matrix]:
    """Proposition 12 of the second paper, entry by entry."""
    field = certify.field(q)
    alpha = field.lift(least_generator(field))

    def entry(s: int, n: int, k: int) -> int:
        return field.lower(field.lift(comb(k, n) % field.p) * alpha ** (s * (k - n) % (q - 1)))

    later = [[[entry(s, n, k) for k in range(K)] for n in range(N)] for s in range(L - 2)]
    return [identity(K)[:N], identity(K)[::-1][:N], *later]


def follows_formula(matrices: list[Matrix], q: int, L: int, N: int, K: int) -> Step:
    return fact(f"q={q}, L={L}, N={N}, K={K} follows the formula", matrices == formula(q, L, N, K))


def times(field: Field, A: Matrix, B: Matrix) -> Matrix:
    def entry(row: list[int], k: int) -> int:
        terms = (field.lift(x) * field.lift(b[k]) for x, b in zip(row, B, strict=True))
        return field.lower(sum(terms, field.zero))

    return [[entry(row, k) for k in range(len(B[0]))] for row in A]


def scrambled(field: Field, matrices: list[Matrix]) -> list[Matrix]:
    samples, N, K = Samples(field, "udm"), len(matrices[0]), len(matrices[0][0])
    changed = [times(field, samples.lower_triangular(N), A) for A in matrices]
    B = samples.invertible(K)
    return [times(field, A, B) for A in changed]


def prefix_lengths(L: int, N: int, total: int) -> list[tuple[int, ...]]:
    return [v for v in product(range(N + 1), repeat=L) if sum(v) == total]


def same_flag(field: Field, A: Matrix, B: Matrix) -> bool:
    """Whether a triangular factor turns A into B: their first n rows always span one n-space."""
    return len(A) == len(B) and all(
        rank(field, A[:n]) == rank(field, B[:n]) == rank(field, A[:n] + B[:n]) == n
        for n in range(1, len(A) + 1)
    )


def count_flags(q: int, K: int, start: int, N: int) -> int:
    """The chains of subspaces of GF(q)^K that go from one of dimension `start` to dimension N."""
    count = 1
    for n in range(start, N):
        count *= (q ** (K - n) - 1) // (q - 1)
    return count
