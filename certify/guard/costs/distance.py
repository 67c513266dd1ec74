"""Kinds distance and branch-number, and the walks over light words and their supports."""

from math import comb

from ...verifier.field import Field
from ...verifier.walks.light_words import (
    deepest,
    kept_words,
    tail_count,
    tail_depth,
    word_bits,
    word_bytes,
    word_counts,
)
from .arithmetic import (
    conversion_time,
    echelon,
    inverse_time,
    kernel_time,
    lifting,
    memory,
    name_bytes,
    product_time,
    python_steps,
    scalars,
    step_time,
)
from .cost import CASE, HOPELESS, Cost, walk


def distance_divisor(k: int, n: int) -> Cost:
    """A generator over GF(2) or GF(3), times its transpose."""
    return Cost(serial=300 * k * n + k * k * n // 4, memory=32 * k * n)


def distance_forms(field: Field, k: int, n: int, count: int) -> Cost:
    """So many systematic forms of a k×n generator, all of which are kept."""
    each = echelon(field, k, n) + python_steps(200 + 2 * k * n + 10 * n)
    return each * count + memory(count * k * n * name_bytes(field))


def distance_estimate(k: int, size: int) -> Cost:
    """Counting the messages of `size` non-zero groups, and setting up their walk."""
    return python_steps(500 + 10 * k * size * (1 + size // 16))


def supports_has_kernel(field: Field, dimension: int) -> bool:
    """For supports of up to so many rows. The kernel's stack grows with the cube of that."""
    return kernel_time(field) is not None and dimension <= 256


def supports_walk(
    field: Field, groups: list[int], length: int, block: int, size: int, least: int
) -> Cost:
    """All the supports of `size` groups, which have so many rows each, in `length` blocks.

    A branch is taken to lose one dimension. That is so for single columns. A wider block may lose
    more, and then the walk is shorter than this.
    """
    supports, entries = comb(len(groups), size), sum(groups) * length * block
    dimension, spare = sum(sorted(groups, reverse=True)[:size]), least - 1 - size
    outside = length - max(size, groups.count(block))
    zeros = max(0, min(dimension - 1, outside - spare))
    # A visit to a block follows at most `zeros` zero blocks and at most `spare` others.
    visits = comb(spare + zeros + 2, zeros + 1) - 1 if 0 <= spare < outside else 0
    vectors = dimension - zeros + (zeros + 1) // (max(0, spare) + 2)  # in a usual basis
    dots = visits * vectors * block
    steps = dots * dimension + visits * (vectors - 1) * vectors * dimension * (block > 1)
    setting_up = 5000 + 300 * len(groups) + length * (700 + 60 * block * dimension)
    time = supports * (setting_up + 900 * dots + 5 * steps * step_time(field) // 2)
    time += supports * dots * inverse_time(field) // 3
    time += lifting(field, entries).serial
    cases = supports * (1 + length * block * dimension // 16 + steps // 2) * field.weight
    held = scalars(field, entries + (max(0, spare) + 2) * (zeros + 1) * dimension**2)
    if (pace := kernel_time(field)) is None or not supports_has_kernel(field, dimension):
        return walk(cases, time) + held
    compiled = supports * (3 * length * block * dimension + 3 * steps * pace // 1000)
    return walk(cases, time, compiled) + held


KERNEL_TABLE_BYTES = 2**22


def head_count(field: Field, groups: list[int], size: int, depth: int) -> int:
    """The heads, and the shorter sums on the way to them."""
    found, ways = 0, [1] * (len(groups) + 1)
    for taken in range(1, size - depth + 1):
        shorter, ways = ways, [0] * (len(groups) + 1)
        for g in reversed(range(size - taken, len(groups))):
            ways[g] = ways[g + 1] + (field.order ** groups[g] - 1) * shorter[g + 1]
        found += ways[size - taken] // (field.order - 1)
    return found


def words_has_kernel(field: Field, words: int) -> bool:
    """A kernel numbers its words in 64 bits."""
    return field.order <= 2**16 and 0 < words < 2**60


def digit_bits(field: Field) -> int:
    return (field.p - 1).bit_length()


def sliced_shape(field: Field, length: int, block: int) -> tuple[int, int]:
    """A kernel's word of so many blocks has so many limbs, each of so many 64-bit planes."""
    return max(1, -(-length // 64)), block * field.degree * digit_bits(field)


def kernel_depth(width: int, counts: list[list[int]]) -> int:
    return deepest(counts, KERNEL_TABLE_BYTES // (8 * width))


def on_kernel(
    field: Field, groups: list[int], length: int, block: int, counts: list[list[int]]
) -> int:
    """Nanoseconds for a vector step for each word, a sum for each head, and the basis."""
    if min(groups) == block:
        length -= len(groups)
    limbs, planes = sliced_shape(field, length, block)
    width, depth = limbs * planes, kernel_depth(limbs * planes, counts)
    sums = head_count(field, groups, len(counts) - 1, depth) + tail_count(counts, depth)
    bits = planes // block
    each = 20 + max(groups) * bits * (2 + width) * (1 if field.p == 2 else 3)
    basis = sum(groups) * bits * (50 * length * block + 400 * width)
    return counts[-1][-1] * (2 * limbs + width) // 10 + sums * each + basis


def light_words(
    field: Field, groups: list[int], length: int, block: int, counts: list[list[int]]
) -> Cost:
    """A step in C for each word, a step in Python for each head, and the multiples of the rows."""
    columns, size, words = length * block, len(counts) - 1, counts[-1][-1]
    bits, kept = word_bits(field, columns), kept_words(field, columns)
    depth = tail_depth(field, columns, counts)
    heads, tails = head_count(field, groups, size, depth), tail_count(counts, depth)
    each = 60 + bits // 10 if field.order == 2 and block == 1 else 110 + bits // 5
    multiples = sum(groups) * (field.order - 1)
    made = heads * max(groups) + tails
    if multiples <= kept:
        made = min(made, multiples)
    entry = 3 * conversion_time(field) + product_time(field) + field.degree * (300 + bits // 30)
    setup = made * columns * entry + tails * 3 * each
    time = words * each + heads * (2500 + max(groups) * 4 * each) + setup
    held = (2 * tails + 4 * min(made, kept)) * word_bytes(field, columns)
    compiled = None
    if words_has_kernel(field, words):
        compiled = on_kernel(field, groups, length, block, counts)
    return walk(time // CASE + 1, time, compiled, held)


def words_walk(
    field: Field, groups: list[int], length: int, block: int, size: int, least: int
) -> Cost:
    """The job whose groups have so many rows. The length is in blocks."""
    if size > len(groups):
        return Cost()
    if (sum(sorted(groups)[-size:]) - 1) * (field.order.bit_length() - 1) > 4000:
        return walk(HOPELESS, HOPELESS)
    return light_words(field, groups, length, block, word_counts(field.order, groups, size))


WALKS = {"words": words_walk, "supports": supports_walk}
