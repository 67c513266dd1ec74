"""Channels, and what they do to small codes, from the definitions."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, combinations, permutations, product
from math import prod

from certify.algebra import Field, Matrix, multiply, null_space, rank, transpose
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


def frames(field: Field, n: int) -> list[Matrix]:
    """The invertible matrices over the prime field, up to the order and scale of their columns."""
    lines = [list(v) for (v,) in subspaces(list(range(field.p)), n, 1)]
    return [transpose(list(A)) for A in combinations(lines, n) if rank(field, list(A)) == n]


def is_superregular(field: Field, matrix: Matrix) -> bool:
    """For a small square matrix, by the Leibniz sum of each minor."""
    x, places = field.lift_rows(matrix), range(len(matrix))
    for size in range(1, len(matrix) + 1):
        for R, C in product(combinations(places, size), repeat=2):
            terms = []
            for order in permutations(C):
                if all(matrix[r][c] for r, c in zip(R, order, strict=True)):
                    term = prod((x[r][c] for r, c in zip(R, order, strict=True)), start=field.one)
                    swaps = sum(a > b for a, b in combinations(order, 2))
                    terms.append(-term if swaps % 2 else term)
            if terms and sum(terms, field.zero) == field.zero:
                return False
    return True


def singular_channels(field: Field, blocks: list[Matrix]) -> list[list[Matrix]]:
    """The channels of Theorem 3, over the prime field, through which the code loses rank."""
    G, k, n = toeplitz(blocks), len(blocks[0]), len(blocks[0][0])
    bases = (b for size in range(n + 1) for b in subspaces(list(range(field.p)), n, size))
    spaces = [list(map(list, basis)) for basis in bases]
    steps = [transpose(G)[n * t : n * t + n] for t in range(len(blocks))]
    options = [[(b, multiply(field, b, step)) for b in spaces] for step in steps]
    found = []
    for channel in product(*options):
        ranks = list(accumulate(len(basis) for basis, _ in channel))
        if ranks[-1] == len(G) and all(total <= k * (t + 1) for t, total in enumerate(ranks)):
            received = [row for _, rows in channel for row in rows]
            if rank(field, received) < len(G):
                found.append([basis for basis, _ in channel])
    return found
