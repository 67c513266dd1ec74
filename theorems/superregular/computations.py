"""Small cases of the paper's lemmas, each from its definition."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise, permutations, product

from flint import nmod_poly

from certify.algebra import (
    Field,
    Matrix,
    echelon,
    make_field,
    multiply,
    null_space,
    rank,
    transpose,
)
from certify.verifier.kinds.msr import toeplitz
from certify.verifier.kinds.msr.subspaces import subspaces


def block_diagonal(blocks: Sequence[Matrix]) -> Matrix:
    n, count = len(blocks[0]), len(blocks)
    return [
        [0] * (n * t) + row + [0] * (n * (count - t - 1)) for t, A in enumerate(blocks) for row in A
    ]


def invertible_matrices(field: Field, scalars: list[int], n: int) -> Iterator[Matrix]:
    matrices = (list(map(list, rows)) for rows in product(product(scalars, repeat=n), repeat=n))
    return (A for A in matrices if rank(field, A) == n)


def least_fatal_loss(field: Field, blocks: list[Matrix]) -> int:
    """The least loss of rank, over channels of any dimensions, that can hide s_0."""
    G, k, n = toeplitz(blocks), len(blocks[0]), len(blocks[0][0])
    spaces = [b for size in range(n + 1) for b in subspaces(list(range(field.p)), n, size)]
    losses = []
    for channel in product(spaces, repeat=len(blocks)):
        A = [
            [0] * (n * t) + list(v) + [0] * (len(G[0]) - n * t - n)
            for t, b in enumerate(channel)
            for v in b
        ]
        received = multiply(field, A, transpose(G)) if A else [[0] * len(G)]
        if any(any(word[:k]) for word in null_space(field, received)):
            losses.append(len(G[0]) - len(A))
    return min(losses)


def degrees_can_be_sorted(q: int, A: Matrix, m: int) -> bool:
    """Properties 3 to 5 and Lemma 3 for the blocks T_j·A, as polynomials in α over a prime
    field."""
    n = len(A)

    def entry(column: Sequence[int], s: int) -> nmod_poly:
        terms = (nmod_poly([c], q).left_shift(q ** (s + i)) for i, c in enumerate(column) if c)
        return sum(terms, nmod_poly([], q))

    shifts = range(n * (m + 1))
    F = [[entry(column, s) for column in transpose(A)] for s in shifts]
    is_moore = all(below == [f**q for f in above] for above, below in pairwise(F))
    grows = all(f.degree() < g.degree() for s in shifts[:-n] for f, g in product(F[s], F[s + n]))
    sorts = True
    for chosen in (c for size in range(1, n + 1) for c in combinations(transpose(A), size)):
        combined = [row[::-1] for row in echelon(make_field(q), [c[::-1] for c in chosen])][::-1]
        for s in shifts:
            degrees = [entry(column, s).degree() for column in combined]
            sorts &= len(degrees) == len(chosen) and all(a < b for a, b in pairwise(degrees))
    return is_moore and grows and sorts


def trivial_iff_blocks_crowd(n: int, m: int) -> bool:
    """Property 6: a minor of T has a matching exactly when its zero blocks form a staircase that
    stays above the antidiagonal."""
    places = range(n * (m + 1))
    for size in range(1, min(len(places), 4) + 1):
        for R, C in product(combinations(places, size), repeat=2):
            terms = (
                all(r // n + c // n >= m for r, c in zip(R, order, strict=True))
                for order in permutations(C)
            )
            if any(terms) != all(r // n + c // n >= m for r, c in zip(R, C[::-1], strict=True)):
                return False
    return True
