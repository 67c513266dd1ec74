"""The paper's matrices and its distance. `q` is always the size of the ground field."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import certify
from certify.algebra import Field, Matrix, dot, transpose
from certify.plugins import afford
from certify.verifier.kinds.msr import hankel_blocks, toeplitz
from certify.verifier.kinds.msr.subspaces import ground_rank

from ..arguments import on_lists


def with_ground(field: Any, q: int, *elements: int) -> Field:
    over = certify.field(field)
    if not any(over.p**d == q for d in range(1, over.degree + 1) if over.degree % d == 0):
        raise certify.BadInput(f"GF({q}) is not a subfield of {over}: mend q or the field")
    if not all(0 <= x < over.order for x in elements):
        raise certify.BadInput(f"an element is outside {over}")
    return over


@on_lists
def gabidulin(field: Any, q: int, points: Sequence[int], k: int) -> Matrix:
    """Section III: row i holds the q^i-th powers of points that are independent over GF(q)."""
    over = with_ground(field, q, *points)
    g = list(map(over.lift, points))
    if not 0 < k <= len(g) or ground_rank(over, q, g) < len(g):
        raise certify.BadInput("give at least k points, independent over the ground field")
    return over.lower_rows([[x**q**i for x in g] for i in range(k)])


@on_lists
def construction(
    field: Any, q: int, alpha: int, n: int, m: int, rows: Sequence[int]
) -> list[Matrix]:
    """Theorem 6: the blocks G_0, ..., G_m are these rows of T_0, ..., T_m."""
    if m < 0 or not rows or len(set(rows)) < len(rows) or not all(0 <= r < n for r in rows):
        raise certify.BadInput("give m ≥ 0, and distinct rows from 0 to n - 1")
    return hankel_blocks(with_ground(field, q, alpha), q, alpha, n, m, list(rows))


def hankel_matrix(field: Any, q: int, alpha: int, n: int, m: int) -> Matrix:
    """T of Theorem 4: the block Toeplitz matrix of the T_j, with its rows of blocks reversed."""
    rows = toeplitz(construction(field, q, alpha, n, m, range(n)))
    return [row for i in reversed(range(m + 1)) for row in rows[i * n : i * n + n]]


def source_words(field: Field, k: int, length: int) -> Iterator[list[int]]:
    """One from each line whose first block is not zero."""
    for lead in range(k):
        for rest in product(range(field.order), repeat=length - lead - 1):
            yield [0] * lead + [1, *rest]


@on_lists
def column_sum_rank(field: Any, q: int, blocks: list[Matrix]) -> int:
    """Section IV: the least total rank of the m + 1 code blocks, by trying every source word."""
    over = with_ground(field, q, *(x for block in blocks for row in block for x in row))
    G, k, n = toeplitz(blocks), len(blocks[0]), len(blocks[0][0])
    afford(over, over.order ** (len(G) - 1) * len(G[0]) * (len(G) + n * n) * 4)
    columns = over.lift_rows(transpose(G))

    def sum_rank(word: list[int]) -> int:
        x = [dot(over, map(over.lift, word), column) for column in columns]
        return sum(ground_rank(over, q, x[t : t + n]) for t in range(0, len(x), n))

    return min(map(sum_rank, source_words(over, k, len(G))))
