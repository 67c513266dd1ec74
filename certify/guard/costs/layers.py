"""Products, powers and characteristic polynomials of a cipher's layer."""

from ...verifier.field import CACHED_LIFTS, Field
from .arithmetic import lifting, naming, product_time, products, scalars
from .cost import CASE, Cost, walk


def matrix_product(field: Field, height: int, size: int) -> Cost:
    """So many rows times a square matrix, from names to names."""
    entries, steps = (height + size) * size, height * size * size
    if field.degree > 1:
        inner = lifting(field, entries) + products(field, steps)
    elif field.is_word:
        inner = Cost(serial=8000 + 250 * entries + steps * (1 + field.p.bit_length() // 24))
    else:
        inner = Cost(serial=8000 + 1200 * entries + steps * product_time(field) // 8)
    return inner + naming(field, height * size) + scalars(field, entries + height * size)


def _inner_time(field: Field) -> int:
    """A product and a sum inside flint's polynomials."""
    if field.is_word:
        return 3
    return 15 if field.degree > 1 and field.order <= 2**16 else product_time(field) // 4


def characteristic_polynomial(field: Field, size: int) -> Cost:
    if field.is_word:
        return Cost(serial=8000 + 250 * size**2 + 4 * size**3, memory=32 * size**2)
    if field.degree == 1:
        time = 8000 + 1500 * size**2 + size**4 * _inner_time(field) // 16
        return Cost(serial=time) + scalars(field, 2 * size**2)
    time = 10_000 * size**2 + size**3 * (1500 + size * (8 + size // 8) * _inner_time(field) // 4)
    return Cost(serial=time) + lifting(field, size**2) + scalars(field, 2 * size**2 + size**3 // 3)


def _factoring(field: Field, degree: int) -> Cost:
    steps = degree**2 * (field.order.bit_length() + degree)
    if field.degree > 1:
        steps *= 8
    return Cost(serial=50_000 + steps * _inner_time(field))


def one_power(field: Field, size: int, exponent: int) -> Cost:
    """The characteristic polynomial of one power."""
    count = exponent.bit_length() + exponent.bit_count() - 2
    kept = scalars(field, min(CACHED_LIFTS, count * size**2))  # the field's cache of elements
    return matrix_product(field, size, size) * count + characteristic_polynomial(field, size) + kept


def _in_chunks(cost: Cost) -> Cost:
    return walk(1 + cost.serial // CASE, cost.serial, memory=cost.memory)


def layer_product(field: Field, size: int, chunk: int) -> Cost:
    return _in_chunks(matrix_product(field, min(chunk, size), size) * -(-size // chunk))


def layer_powers(field: Field, size: int, count: int) -> Cost:
    """Each chunk begins with a power of its own, and a dear power is a chunk by itself."""
    step = matrix_product(field, size, size)
    each = step + characteristic_polynomial(field, size) + _factoring(field, size)
    chunks = min(count, 32 + count * each.serial // (CASE * 2**19))
    return _in_chunks(each * count + step * (chunks * (count.bit_length() - 1)))
