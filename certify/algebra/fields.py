"""Standard fields, their primitive elements, and their embeddings."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

import flint

from ..verifier.errors import Undecided
from ..verifier.field import Field, check_field_limits, expansion, make_field
from .factoring import group_primes


def join_digits(coefficients: Sequence[Any], p: int) -> int:
    value = 0
    for coefficient in reversed(coefficients):
        value = value * p + int(coefficient)
    return value


def standard_field(p: int, degree: int = 1) -> Field:
    """GF(p^degree) with the least irreducible modulus, so that every release picks the same."""
    if degree == 1:
        return make_field(p)
    check_field_limits(p, degree)
    ring = flint.fmpz_mod_poly_ctx(make_field(p).p)
    for tail in _modulus_tails(p, degree):
        if ring([*expansion(tail, p, degree), 1]).is_irreducible():
            break
    return make_field(p, degree, p**degree + tail)


def _modulus_tails(p: int, degree: int) -> Iterator[int]:
    """Past degree 256 a search takes minutes. A large p may have no irreducible x^m + c."""
    if degree * p.bit_length() > 1024 and degree > 64:
        if (p, degree) == (2, 2048):
            return iter([2**19 + 2**14 + 2**13 + 1])
        raise Undecided(f"finding a modulus of degree {degree} takes too long: give --modulus")
    return (tail for tail in count(1 if p < 256 else p) if tail % p)


def is_primitive(field: Field, alpha: int, primes: list[int]) -> bool:
    """`primes` are those of the order of the multiplicative group."""
    x = field.lift(alpha)
    return alpha != 0 and all(x ** ((field.order - 1) // prime) != field.one for prime in primes)


def primitive_element(field: Field) -> int:
    """The least one."""
    primes = group_primes(field)
    first = field.p if field.degree > 1 else 1
    return next(a for a in range(first, field.order) if is_primitive(field, a, primes))


def field_record(field: Field) -> dict[str, int]:
    """The field as a certificate gives it."""
    if field.degree == 1:
        return {"p": field.p}
    return {"p": field.p, "degree": field.degree, "modulus": field.modulus}


def embedding(small: Field, large: Field) -> list[int]:
    """The name in the large field of each element of the small one."""
    if small.degree == 1:
        return list(range(small.order))
    ring = flint.fq_default_poly_ctx(large.context)
    roots = ring(expansion(small.modulus, small.p, small.degree + 1)).roots()
    root = large.lift(min(large.lower(x) for x, _ in roots))
    return [
        large.lower(ring(expansion(x, small.p, small.degree))(root)) for x in range(small.order)
    ]


def field_of_root(q: int, polynomial: Any, p: int) -> tuple[Field, int]:
    """A field of characteristic q, with a root of this factor of the p-th cyclotomic polynomial."""
    degree = next(d for d in range(1, p) if pow(q, d, p) == 1)
    check_field_limits(q, degree)
    factor = min([int(c) for c in f.coeffs()] for f, _ in polynomial.factor()[1])
    if degree == 1:
        return make_field(q), -factor[0] % q
    return make_field(q, degree, join_digits(factor, q)), q
