"""Algebra that provers need and the verifier does not: null vectors, fields, primitive elements."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

import flint

from ..verifier.errors import BadInput, Undecided
from ..verifier.field import Field, Matrix, check_field_limits, expansion, make_field
from ..verifier.linear import dot, echelon, transpose


def identity(n: int) -> Matrix:
    return [[int(i == j) for j in range(n)] for i in range(n)]


def multiply(field: Field, a: Matrix, b: Matrix) -> Matrix:
    columns = field.lift_rows(transpose(b))
    return field.lower_rows([[dot(field, x, y) for y in columns] for x in field.lift_rows(a)])


def null_space(field: Field, matrix: Matrix) -> Iterator[list[int]]:
    """A basis of the x with matrix · x = 0. The first has the shortest possible support."""
    pivots = {row.index(1): row for row in echelon(field, matrix)}
    width = len(matrix[0])
    for free in range(width):
        if free not in pivots:
            yield [
                field.lower(-field.lift(pivots[j][free])) if j in pivots else int(j == free)
                for j in range(width)
            ]


def null_vector(field: Field, matrix: Matrix) -> list[int]:
    """Scaled so that its first non-zero entry is 1."""
    vector = next(null_space(field, matrix))
    scale = field.lift(next(filter(None, vector))) ** -1
    return [field.lower(scale * field.lift(x)) for x in vector]


def inverse(field: Field, matrix: Matrix) -> Matrix:
    n = len(matrix)
    form = echelon(field, [row + unit for row, unit in zip(matrix, identity(n), strict=True)])
    if [row[:n] for row in form] != identity(n):
        raise BadInput("the matrix has no inverse")
    return [row[n:] for row in form]


def easy_factors(n: int) -> list[tuple[int, int]]:
    """Factors with their exponents, in a fraction of a second. A large one may be composite."""
    factors = flint.fmpz(n).factor() if n < 2**100 else flint.fmpz(n).factor_smooth(32)
    return [(int(q), int(e)) for q, e in factors]


def sieve_work(factors: list[tuple[int, int]]) -> int:
    """What the quadratic sieve would take on the composite ones: twice as much per ten bits."""
    hard = (q for q, _ in factors if not flint.fmpz(q).is_probable_prime())
    return sum(1 << q.bit_length() // 10 + 4 for q in hard)


def into_primes(factors: list[tuple[int, int]]) -> list[tuple[int, int]]:
    found: dict[int, int] = {}
    for part, times in factors:
        x = flint.fmpz(part)
        for q, e in [(x, 1)] if x.is_probable_prime() else x.factor():  # the verifier proves it
            found[int(q)] = found.get(int(q), 0) + int(e) * times
    return sorted(found.items())


def group_primes(field: Field, known: Sequence[int] = ()) -> list[int]:
    """The primes of p^m - 1, within a few seconds, or else undecided."""
    factors: list[tuple[int, int]] = []
    for d in range(1, field.degree + 1):
        part = int(flint.fmpz_poly.cyclotomic(d)(field.p)) if field.degree % d == 0 else 1
        for q in known:
            if part % q == 0:
                part, factors = part // q, [*factors, (q, 1)]
        factors += easy_factors(part)
    if sieve_work(factors) > 10**7:
        raise Undecided("the order of the multiplicative group would not factor")
    return [q for q, _ in into_primes(factors)]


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
