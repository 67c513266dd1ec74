"""The rings Z and GF(p)[x]. A polynomial is named by the integer whose base-p digits it has."""

from dataclasses import dataclass
from typing import Any

import flint

from .. import limits
from ..field import Matrix, expansion, is_prime, make_field
from ..primes import read_prime
from ..record import Record, Value
from ..wording import digits, polynomial_text

Element = Any  # an fmpz, an nmod_poly or an fmpz_mod_poly
LEAST = -1 << 4 * limits.INTEGER_LENGTH.most  # below every integer that a file can hold


@dataclass(frozen=True)
class Ring:
    """Z if the characteristic is 0, and else GF(char)[x]."""

    char: int

    def __str__(self) -> str:
        return f"GF({digits(self.char)})[x]" if self.char else "Z"

    def coefficients(self, name: int) -> list[int]:
        """Lowest first. The last few may be zero."""
        return expansion(name, self.char, 1 + name.bit_length() // (self.char.bit_length() - 1))

    def lift(self, name: int) -> Element:
        if self.char:
            return make_field(self.char).polynomial(self.coefficients(name))
        return flint.fmpz(name)

    def lift_rows(self, matrix: Matrix) -> list[list[Element]]:
        return [list(map(self.lift, row)) for row in matrix]

    def lower(self, x: Element) -> int:
        if not self.char:
            return int(x)
        name = 0
        for coefficient in reversed(x.coeffs()):
            name = name * self.char + int(coefficient)
        return name

    def text(self, name: int) -> str:
        if self.char == 2:
            return hex(name)
        return polynomial_text(self.coefficients(name)) if self.char else digits(name)

    def length(self, x: Element) -> int:
        """More than the number of prime factors of x, which is not zero."""
        return int(x.length() if self.char else x.bit_length())

    def is_prime(self, name: int) -> bool:
        """A positive prime, or a monic irreducible polynomial. This is a proof."""
        if not self.char:
            return is_prime(name)
        limits.FIELD_SIZE.check(name.bit_length() - 1)
        f = self.lift(name)
        if limits.FIELD_DEGREE.check(f.degree()) < 1 or int(f.coeffs()[-1]) != 1:
            return False
        return bool(flint.fmpz_mod_poly_ctx(self.char)(self.coefficients(name)).is_irreducible())

    def determinant(self, a: list[list[Element]]) -> Element:
        """Up to sign. Bareiss's elimination, in which every division is exact."""
        if not self.char:
            return flint.fmpz_mat(a).det()
        pivot = self.lift(1)
        while a:
            found = next((i for i, row in enumerate(a) if row[0] != 0), None)
            if found is None:
                return self.lift(0)
            previous, (pivot, *top) = pivot, a[found]
            a = [
                [(pivot * x - row[0] * y) // previous for x, y in zip(row[1:], top, strict=True)]
                for row in a[:found] + a[found + 1 :]
            ]
        return pivot

    def read_matrix(self, value: Value) -> Matrix:
        height = limits.DIMENSION.check(value.length())
        rows = value.items()
        width = limits.DIMENSION.check(rows[0].length() if rows else 0)
        limits.ENTRIES.check(height * width)
        low = 0 if self.char else LEAST
        matrix = [[entry.integer(low) for entry in row.items(width)] for row in rows]
        limits.FIELD_SIZE.check(max((x.bit_length() for row in matrix for x in row), default=0))
        return matrix


def read_ring(value: Value) -> Ring:
    with Record(value) as record:
        char = record["char"]
        return Ring(read_prime(char) if char.integer() else 0)
