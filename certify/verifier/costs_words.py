"""The estimates for the walk over light words. As in costs.py, none can change a verdict.

`counts` is the table of `walks.words.word_counts`.
"""

from .costs import CASE, Cost, conversion_time, product_time, walk
from .field import Field

TABLE_BYTES = 2**25
KERNEL_TABLE_BYTES = 2**22


def word_bits(field: Field, columns: int) -> int:
    """About the length of a packed word."""
    if field.order == 2:
        return columns
    return columns * (1 + field.degree * (1 if field.p == 2 else field.p.bit_length() + 1))


def word_bytes(field: Field, columns: int) -> int:
    return 48 + word_bits(field, columns) // 7


def kept_words(field: Field, columns: int) -> int:
    """How many packed words a table may hold."""
    return 1 + TABLE_BYTES // word_bytes(field, columns)


def tail_count(counts: list[list[int]], depth: int) -> int:
    """The words of so many groups that leave room for the other groups after them."""
    size, groups = len(counts) - 1, len(counts[0]) - 1
    return counts[depth][max(0, groups - size + depth)]


def deepest(counts: list[list[int]], room: int) -> int:
    """The most groups that a tail can have, in a table of so many words."""
    depth = 0
    while depth + 2 < len(counts) and tail_count(counts, depth + 1) <= room:
        depth += 1
    return depth


def tail_depth(field: Field, columns: int, counts: list[list[int]]) -> int:
    return deepest(counts, kept_words(field, columns))


def head_count(field: Field, groups: list[int], size: int, depth: int) -> int:
    """The heads, and the shorter sums on the way to them."""
    found, ways = 0, [1] * (len(groups) + 1)
    for taken in range(1, size - depth + 1):
        shorter, ways = ways, [0] * (len(groups) + 1)
        for g in reversed(range(size - taken, len(groups))):
            ways[g] = ways[g + 1] + (field.order ** groups[g] - 1) * shorter[g + 1]
        found += ways[size - taken] // (field.order - 1)
    return found


def has_kernel(field: Field, words: int) -> bool:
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
    if has_kernel(field, words):
        compiled = on_kernel(field, groups, length, block, counts)
    return walk(time // CASE + 1, time, compiled, held)
