"""The values of α that are tried, and the paper's hypothesis on α: primitive, and normal."""

from collections.abc import Iterator
from random import Random

import flint

from certify.algebra import Field, group_primes, is_primitive
from certify.plugins import afford
from certify.verifier.kinds.element import is_normal

# Factors of the Fermat numbers F_7 to F_10 and of 3^243 - 1, for the paper's own fields.
KNOWN_FACTORS = [59649589127497217, 1238926361552897, 2424833, 45592577, 6487031809]
KNOWN_FACTORS += [7455602825647884208337395736200454918783366342657]
KNOWN_FACTORS += [4659775785220018543264560743076778192897]
KNOWN_FACTORS += [21835473162448454819220238921]
LISTED = 2**16  # up to this order, every element of a field is looked at


def up_to_conjugacy(field: Field) -> Iterator[int]:
    """The least of each class. The prime field, where all of T's entries agree, comes last."""
    for index in range(field.order):
        alpha = (index + field.p) % field.order
        x = field.lift(alpha)
        if all(field.lower(x := x**field.p) >= alpha for _ in range(field.degree - 1)):
            yield alpha


def scattered(field: Field) -> Iterator[int]:
    """Under a sparse modulus, millions of the least elements have trace 0, and are not normal."""
    source = Random(0)
    seen: set[int] = set()
    while len(seen) < field.order:
        alpha = source.getrandbits(field.order.bit_length() + 8) % field.order
        if alpha not in seen:
            seen.add(alpha)
            yield alpha


def is_normal_over(field: Field, q: int, alpha: int) -> bool:
    """The M conjugates over GF(q) are a basis exactly when the polynomial with those coefficients
    is prime to X^M - 1."""
    if q == field.order:
        return alpha != 0
    if q == field.p:
        afford(field, field.degree * q.bit_length())
        return is_normal(field, field.lift(alpha))
    M = next(d for d in range(1, field.degree) if q**d == field.order)
    afford(field, M * (M + q.bit_length()))
    conjugates = [field.lift(alpha)]
    while len(conjugates) < M:
        conjugates.append(conjugates[-1] ** q)
    ring = flint.fq_default_poly_ctx(field.context)
    return bool(ring(conjugates).gcd(ring.gen() ** M - 1).degree() == 0)


def primes_of(field: Field) -> list[int]:
    return group_primes(field, known=KNOWN_FACTORS)


def primitive_normals(field: Field, q: int, every: bool = False) -> Iterator[int]:
    """`every` gives the least of each class, in order, however large the field is."""
    primes = primes_of(field)
    for alpha in up_to_conjugacy(field) if every or field.order <= LISTED else scattered(field):
        if is_normal_over(field, q, alpha) and is_primitive(field, alpha, primes):
            yield alpha
