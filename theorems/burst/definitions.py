"""The paper's matrices, written from its formulas.

The ledger holds the constructions against these, so they share no code with them.
"""

from itertools import count
from math import comb

from certify.algebra import Field, Matrix, identity, rank, submatrix


def is_information_set(field: Field, G: Matrix, positions: list[int]) -> bool:
    return rank(field, submatrix(G, range(len(G)), positions)) == len(G) == len(positions)


def is_good(field: Field, G: Matrix) -> bool:
    k, n = len(G), len(G[0])
    return all(is_information_set(field, G, [(s + d) % n for d in range(k)]) for s in range(n))


def beside(left: Matrix, right: Matrix) -> Matrix:
    return [a + b for a, b in zip(left, right, strict=True)]


def recursive_part(k: int, r: int) -> Matrix:
    """P(k, r) of Definition 2.5."""
    if r == 0:
        return [[] for _ in range(k)]
    if r < k:
        return identity(r) + recursive_part(k - r, r)
    return beside(identity(k), recursive_part(k, r - k))


def binomial_part(p: int, k: int, r: int) -> Matrix:
    """Q(k, r) of Definition 4.2."""
    size = next(p**m for m in count() if p**m >= max(k, r))
    return [[comb(size - k + i, j) % p for j in range(r)] for i in range(k)]


def corner(p: int, m: int, a: int, b: int) -> Matrix:
    """W_b of Lemma 4.7, over the integers."""
    return [[comb(p**m - b + i, a + j) for j in range(b)] for i in range(b)]
