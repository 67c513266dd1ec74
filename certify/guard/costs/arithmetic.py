"""The primitives that every other price adds up: elements, eliminations and primality."""

from collections.abc import Iterable
from typing import Any

from ...verifier import limits
from ...verifier.field import CACHED_LIFTS, Field
from .cost import Cost, total


def _product_time(p_bits: int, degree: int) -> int:
    if degree == 1:
        return 80 if p_bits <= 64 else 300 + p_bits**2 // 1000
    return 500 + degree * (12 + degree // 200 + 2 * p_bits * (1 + p_bits // 400))


def product_time(field: Field) -> int:
    return _product_time(field.p.bit_length(), field.degree)


def step_time(field: Field) -> int:
    """A product and a sum."""
    return product_time(field) + (80 if field.degree == 1 else 500 + field.degree)


def inverse_time(field: Field) -> int:
    return product_time(field) * (8 if field.degree == 1 else min(32, 3 + field.degree // 12))


def conversion_time(field: Field) -> int:
    """From an element's name to flint's scalar, or back."""
    if field.degree == 1:
        return 200
    return 1500 + field.degree * (150 + field.order.bit_length() // 16)


def kernel_time(field: Field) -> int | None:
    """Picoseconds for two products and a difference in a compiled kernel, if there is one."""
    if field.is_word:
        return 2000 if field.p < 2**32 else 4000
    if field.order <= 2**8:
        return 5000
    return 12_000 if field.order <= 2**16 else None


def wide_kernel_time(field: Field) -> int | None:
    """The same for a prime of several limbs, where only the walk over all minors has a kernel."""
    limbs = -(-field.p.bit_length() // 64)
    return 3500 * limbs**2 if field.degree == 1 and limbs <= 16 else None


def scalar_bytes(field: Field) -> int:
    """One of flint's scalars, and the pointer to it."""
    coefficient = 8 if field.p < 2**64 else 48 + field.p.bit_length() // 8
    if field.degree == 1:
        return 48 + coefficient
    return 128 if field.order <= 2**16 else 128 + field.degree * coefficient


def name_bytes(field: Field) -> int:
    """A Python integer that names an element, and the pointer to it."""
    return 8 if field.order <= 256 else 40 + field.order.bit_length() // 7


def memory(size: int) -> Cost:
    """So many bytes."""
    return Cost(memory=size)


def scalars(field: Field, count: int) -> Cost:
    """So many of flint's scalars, all in memory at once."""
    return memory(count * scalar_bytes(field))


def python_steps(count: int) -> Cost:
    """So many turns of a plain loop, such as copying an entry."""
    return Cost(serial=100 * count)


def lifting(field: Field, count: int) -> Cost:
    """From names to scalars, one at a time. The field keeps the last few."""
    made = min(count, field.order) if field.order <= CACHED_LIFTS else count
    kept = scalars(field, min(made, CACHED_LIFTS))
    return Cost(serial=made * conversion_time(field)) + python_steps(count) + kept


def naming(field: Field, count: int) -> Cost:
    """From scalars to names, which are kept."""
    return Cost(serial=count * conversion_time(field), memory=count * name_bytes(field))


def products(field: Field, count: int) -> Cost:
    """So many products, each with a sum."""
    return Cost(serial=count * step_time(field))


def inverses(field: Field, count: int) -> Cost:
    return Cost(serial=count * inverse_time(field))


def powers(field: Field, count: int, exponent: int) -> Cost:
    """So many powers, with exponents up to this one."""
    return Cost(serial=count * exponent.bit_length() * product_time(field))


def elimination(field: Field, height: int, width: int, pivots: int | None = None) -> Cost:
    """A rank or a determinant, from names. Give `pivots` if only so many columns need clearing."""
    entries, rank = height * width, min(height, width)
    if field.is_word:
        time = 4000 + 250 * entries + rank * entries * (1 + field.p.bit_length() // 24) // 6
        return Cost(serial=time, memory=32 * entries)
    if field.degree == 1:
        time = 8000 + 600 * entries + rank * entries * product_time(field) // 8
        return Cost(serial=time) + inverses(field, rank) + scalars(field, 2 * entries)
    cleared = rank if pivots is None else pivots
    steps = products(field, 2 * entries + cleared * entries // 2) + inverses(field, rank)
    return steps + lifting(field, entries) + naming(field, 1) + scalars(field, entries)


def echelon(field: Field, height: int, width: int, pivots: int | None = None) -> Cost:
    """A reduced echelon form, from names to names."""
    return elimination(field, height, width, pivots) + naming(field, height * width)


def null_vector(field: Field, height: int, width: int) -> Cost:
    """Picking out a matrix of names, and multiplying it by a witness."""
    entries = height * width
    kept = memory(16 * entries) + scalars(field, width)
    return lifting(field, entries + width) + products(field, entries) + kept


def _primality(bits: int) -> Cost:
    bits = min(bits, limits.PRIME_SIZE.most)  # a longer number is refused, untested
    return Cost(serial=2000 if bits <= 64 else 2 * bits**3)


def primality(numbers: Iterable[int]) -> Cost:
    """Proving each of them prime."""
    return total(_primality(n.bit_length()) for n in numbers)


def proving_field(p_bits: int, degree: int) -> Cost:
    """Proving the characteristic prime, and the modulus irreducible."""
    if degree > limits.FIELD_DEGREE.most or degree * (p_bits - 1) > 2 * limits.FIELD_SIZE.most:
        return Cost()  # it is refused, untested
    steps = 8 * degree + 2 * p_bits if degree > 1 else 0
    return _primality(p_bits) + Cost(serial=steps * _product_time(p_bits, degree))


def named_fields(*records: Any) -> Cost:
    """Proving the fields that a claim and a proof name. This is raw JSON, not yet checked."""

    def bits(raw: Any) -> int:
        if type(raw) is str:
            return len(raw) * 10 // 3
        return raw.bit_length() if type(raw) is int else 0

    cost = Cost()
    for record in (record for record in records if type(record) is dict):
        cost += _primality(bits(record.get("char"))) + _primality(bits(record.get("q")))
        field = record.get("field")
        if type(field) is dict and type(degree := field.get("degree", 1)) is int:
            cost += proving_field(bits(field.get("p")), max(1, degree))
    return cost


def elimination_cases(field: Field, height: int, width: int) -> int:
    """How many 64-bit cases a case counts for, when it has an elimination of its own."""
    steps = min(height, width) * height * width
    if field.is_word:
        return 1 + height * width // 16 + steps // 1000
    return (1 + steps // 16) * field.weight


def determinants(field: Field, count: int, size: int) -> Cost:
    """So many determinants of this size, each picked out of a larger matrix."""
    each = elimination(field, size, size) + python_steps(20 + size * size // 2)
    return (each + Cost(elimination_cases(field, size, size))) * count
