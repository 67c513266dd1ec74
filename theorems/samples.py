"""Arbitrary matrices for the ledgers, the same on every machine and in every release."""

import hashlib

from certify.algebra import Field, Matrix, rank


class Samples:
    def __init__(self, field: Field, seed: str) -> None:
        self.field, self.seed, self.drawn = field, seed, 0

    def element(self, low: int = 0) -> int:
        self.drawn += 1
        digest = hashlib.sha256(f"{self.seed} {self.drawn}".encode()).digest()
        return low + int.from_bytes(digest) % (self.field.order - low)

    def matrix(self, rows: int, columns: int) -> Matrix:
        return [[self.element() for _ in range(columns)] for _ in range(rows)]

    def invertible(self, n: int) -> Matrix:
        while rank(self.field, matrix := self.matrix(n, n)) < n:
            pass
        return matrix

    def lower_triangular(self, n: int) -> Matrix:
        return [[self.element(int(i == j)) if j <= i else 0 for j in range(n)] for i in range(n)]
