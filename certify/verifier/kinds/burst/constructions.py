"""The two constructions of good k×n matrices, (I | P) and (I | Q), one column at a time."""

from collections.abc import Iterator
from itertools import accumulate


def unit_columns(k: int) -> Iterator[list[int]]:
    return ([0] * j + [1] + [0] * (k - 1 - j) for j in range(k))


def recursive_ones(k: int, n: int) -> list[list[int]]:
    """For each column of (I | P), the rows that hold a 1. Every other entry is 0.

    P(k, r) is I_r above P(k - r, r) when r < k, and otherwise I_k beside P(k, r - k).
    """
    ones: list[list[int]] = [[] for _ in range(n - k)]
    top = left = 0
    while size := min(k - top, n - k - left):
        for d in range(size):
            ones[left + d].append(top + d)
        top, left = (top + size, left) if size < k - top else (top, left + size)
    return [[i] for i in range(k)] + ones


def recursive_columns(k: int, n: int) -> Iterator[list[int]]:
    for rows in recursive_ones(k, n):
        column = [0] * k
        for i in rows:
            column[i] = 1
        yield column


def binomial_columns(k: int, n: int, p: int) -> Iterator[list[int]]:
    """Q[i][j] = C(p^m - k + i, j) mod p, where p^m reaches both k and n - k.

    The row below Q would be C(p^m, j), which is 0 mod p for 0 < j < n - k. Pascal's rule gives
    each column from there upwards.
    """
    yield from unit_columns(k)
    column = [1] * k
    for _ in range(n - k):
        yield column
        column = [-total % p for total in accumulate(reversed(column))][::-1]
