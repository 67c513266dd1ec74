"""Three ways to hold the columns of a matrix, and to check that some of them combine to another.

Each `gives(chosen, weights, target)` says whether the sum of weights[t] times column chosen[t] is
column `target`. A weight is an integer, or the name of an element.
"""

from collections.abc import Iterable
from math import gcd

from ...field import Field

BINARY_DIGITS = bytes.maketrans(b"\0\1", b"01")


def pack(entries: list[int]) -> int:
    """The integer whose bit i is entry i, which is 0 or 1."""
    return int(bytes(reversed(entries)).translate(BINARY_DIGITS), 2)


class Ones:
    """Columns of zeros and ones, each as the rows of its ones, over GF(p) or the integers."""

    def __init__(self, columns: list[list[int]], ring: Field | None) -> None:
        self.columns, self.p = columns, ring.p if ring else None

    def gives(self, chosen: list[int], weights: list[int], target: int) -> bool:
        rest = dict.fromkeys(self.columns[target], 1)
        for j, weight in zip(chosen, weights, strict=True):
            for i in self.columns[j]:
                rest[i] = rest.get(i, 0) - weight
        common = gcd(*rest.values())  # 0 only if they are all 0
        return (common % self.p if self.p else common) == 0


class Bits:
    """Columns over GF(2), each as the bits of one integer. Exclusive or adds two of them."""

    def __init__(self, columns: Iterable[list[int]]) -> None:
        self.columns = list(map(pack, columns))

    def gives(self, chosen: list[int], weights: list[int], target: int) -> bool:
        total = 0
        for j, weight in zip(chosen, weights, strict=True):
            if weight:
                total ^= self.columns[j]
        return total == self.columns[target]


class Polynomials:
    """Columns over any field. flint has no vector type, but it adds and scales polynomials."""

    def __init__(self, columns: Iterable[list[int]], field: Field) -> None:
        self.columns, self.field = list(map(field.polynomial, columns)), field
        self.zero = field.polynomial([])

    def gives(self, chosen: list[int], weights: list[int], target: int) -> bool:
        terms = zip(chosen, map(self.field.lift, weights), strict=True)
        total = sum((self.columns[j] * weight for j, weight in terms), self.zero)
        return bool(total == self.columns[target])
