"""The matrix H(p, r), whose block determinants are r-th roots of norms (lemma block-norm).

The classes mod p are {0} and the cosets of the r-th roots of unity, in order of their least
members. H(p, r) has a row for each l from 1 to p - 1. Its block i has a column for each class C
that does not hold -i, with a 1 where l - i is in C.
"""

from collections.abc import Iterable

from .. import limits
from ..field import Matrix


def classes(p: int, r: int) -> list[list[int]]:
    """Two residues are in one class when their r-th powers agree."""
    found: dict[int, list[int]] = {}
    for x in range(p):
        found.setdefault(pow(x, r, p), []).append(x)
    return list(found.values())


def parity_check(p: int, r: int, blocks: Iterable[int]) -> Matrix:
    """These blocks of H(p, r)."""
    cosets, blocks = classes(p, r), list(blocks)
    width = len(blocks) * (p - 1) // r
    limits.CONSTRUCTION.check(p * width)
    rows = [[0] * width for _ in range(p)]
    supports = ([(i + x) % p for x in coset] for i in blocks for coset in cosets)
    for j, support in enumerate(support for support in supports if 0 not in support):
        for row in support:
            rows[row][j] = 1
    return rows[1:]
