"""Finite fields. An element is written as the integer whose base-p digits are its coefficients."""

from functools import lru_cache
from typing import Any

import flint

from . import limits
from .errors import ensure
from .record import Record, Value
from .wording import digits, polynomial_text

# An nmod, fmpz_mod or fq_default. Test one with `== field.zero` only: in python-flint 0.9, bool()
# is true of an fq_default zero, and the method is_zero is false of an nmod zero.
Scalar = Any
Matrix = list[list[int]]
CACHED_LIFTS = 4096


def is_prime(n: int) -> bool:
    """A proof, not a probable-prime test."""
    limits.PRIME_SIZE.check(n.bit_length())
    return n >= 2 and flint.fmpz(n).is_prime() == 1


def expansion(value: int, base: int, length: int) -> list[int]:
    """The lowest `length` digits, lowest first."""
    found = []
    for _ in range(length):
        value, digit = divmod(value, base)
        found.append(digit)
    return found


def check_field_limits(p: int, degree: int) -> None:
    limits.FIELD_DEGREE.check(degree)
    limits.FIELD_SIZE.check(degree * (p - 1).bit_length())


class Field:
    """GF(p), or GF(p)[x]/(modulus). Making one proves that it is a field."""

    def __init__(self, p: int, degree: int = 1, modulus: int = 0) -> None:
        check_field_limits(p, degree)
        ensure(is_prime(p), f"a field's characteristic is a prime, and {digits(p)} is not")
        self.p, self.degree, self.modulus = p, degree, modulus
        self.order: int = p**degree
        self.is_word = degree == 1 and p < 2**64  # flint's nmod types apply
        self.weight = 1  # about how many words an element counts for, against a limit
        if not self.is_word and self.order > 2**16:
            bits = self.order.bit_length()
            self.weight = 2 + bits**2 // 2**17 + (0 if degree == 1 else 8 + bits // 3)
        self.context: Any = flint.fmpz_mod_ctx(p)
        if degree > 1:
            ensure(modulus // self.order == 1, f"the modulus must be monic, of degree {degree}")
            polynomial = flint.fmpz_mod_poly_ctx(p)(expansion(modulus, p, degree + 1))
            ensure(polynomial.is_irreducible(), "the modulus is reducible: give an irreducible one")
            self.context = flint.fq_default_ctx(modulus=polynomial, check_modulus=False)
        self.lift = lru_cache(maxsize=CACHED_LIFTS)(self._lift)
        self.zero, self.one = self.lift(0), self.lift(1)

    def _lift(self, value: int) -> Scalar:
        if self.is_word:
            return flint.nmod(value, self.p)
        if self.degree == 1:
            return self.context(value)
        return self.context(expansion(value, self.p, min(self.degree, 1 + value.bit_length())))

    def lower(self, x: Scalar) -> int:
        """The integer that names x."""
        if self.degree == 1:
            return int(x)
        value = 0
        for coefficient in reversed(x.to_list()):
            value = value * self.p + int(coefficient)
        return value

    def lift_rows(self, matrix: Matrix) -> list[list[Scalar]]:
        return [list(map(self.lift, row)) for row in matrix]

    def lower_rows(self, rows: list[list[Scalar]]) -> Matrix:
        return [list(map(self.lower, row)) for row in rows]

    def polynomial(self, coefficients: list[int]) -> Any:
        """From the names of its coefficients, lowest first. In a prime field, from any integers."""
        if self.is_word:
            return flint.nmod_poly(coefficients, self.p)
        if self.degree == 1:
            return flint.fmpz_mod_poly_ctx(self.context)(coefficients)
        return flint.fq_default_poly_ctx(self.context)(list(map(self.lift, coefficients)))

    def __str__(self) -> str:
        p = digits(self.p)
        if self.degree == 1:
            return f"GF({p})"
        return f"GF({p}^{self.degree}) = GF({p})[x]/({self.modulus_text()})"

    __repr__ = __str__

    def modulus_text(self) -> str:
        if self.p == 2 and self.degree <= 64:
            return hex(self.modulus)
        return polynomial_text(expansion(self.modulus, self.p, self.degree + 1))

    def __reduce__(self) -> tuple[Any, ...]:
        return make_field, (self.p, self.degree, self.modulus)


_proved_fields = lru_cache(maxsize=16)(Field)


def make_field(p: int, degree: int = 1, modulus: int = 0) -> Field:
    """A field never changes, and its three numbers fix it, so it is proved once."""
    return _proved_fields(p, degree, modulus)


def read_field(value: Value) -> Field:
    with Record(value) as record:
        p = record["p"].integer()
        if "degree" not in record:
            return make_field(p)
        return make_field(p, record["degree"].integer(low=2), record["modulus"].integer())
