"""How the elements of a field are laid out in memory for the kernels."""

from array import array
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from ...algebra import primitive_element
from ...verifier.field import Field

GOLDILOCKS = 2**64 - 2**32 + 1
MOST_LIMBS = 16  # the code of a product, and the time to compile it, grow with the square


def is_supported(field: Field) -> bool:
    return field.is_word or field.order <= 2**16


def is_wide(field: Field) -> bool:
    """A prime of several limbs. Only the walk over all minors has a kernel for these."""
    return field.degree == 1 and 1 < limb_count(field) <= MOST_LIMBS


def limb_count(field: Field) -> int:
    return -(-field.p.bit_length() // 64)


@dataclass(frozen=True)
class Encoding:
    arithmetic: str  # a key of arithmetic.ARITHMETIC, or "wide" and a count of limbs
    typecode: str
    constants: tuple[int, int]
    unit: int  # the word that the arithmetic multiplies by without any scaling
    words: list[int] | None  # the word of each element, where it is not the element's own name
    table: "array[int]"

    def pack(self, elements: Iterable[int]) -> "array[int]":
        words = self.words
        return array(self.typecode, elements if words is None else (words[x] for x in elements))

    def scratch(self, length: int) -> "array[int]":
        return array(self.typecode, [0]) * length


@dataclass(frozen=True)
class WideEncoding(Encoding):
    """Each element takes several items of an array, and so does the prime, which is the table."""

    def pack(self, elements: Iterable[int]) -> "array[int]":
        return _limbs(elements, len(self.table))

    def scratch(self, length: int) -> "array[int]":
        return super().scratch(length * len(self.table))


def _limbs(numbers: Iterable[int], count: int) -> "array[int]":
    shifts = range(0, 64 * count, 64)
    return array("Q", [(x >> shift) & (2**64 - 1) for x in numbers for shift in shifts])


@lru_cache(maxsize=4)
def encoding(field: Field) -> Encoding:
    p, no_table = field.p, array("I", [0])
    if p == 2 and field.degree <= 8:
        shift = 8 - field.degree
        tail = ((field.modulus or 3) << shift) % 256  # GF(2) is taken modulo x + 1
        unit = field.lower(field.lift(2) ** -shift) if field.degree > 1 else 1
        words = [x << shift for x in range(field.order)]
        return Encoding("byte", "B", (tail, 0), words[unit], words, no_table)
    if field.degree > 1:
        return _logarithms(field)
    if is_wide(field):
        count = limb_count(field)
        constants, unit = (pow(p, -1, 2**64), 0), pow(2, 64 * count, p)
        return WideEncoding(f"wide{count}", "Q", constants, unit, None, _limbs([p], count))
    if p < 2**32:
        return Encoding("prime32", "I", (p, pow(p, -1, 2**32)), 2**32 % p, None, no_table)
    name = "goldilocks" if p == GOLDILOCKS else "prime64"
    return Encoding(name, "Q", (p, pow(p, -1, 2**64)), 2**64 % p, None, no_table)


def _logarithms(field: Field) -> Encoding:
    p, n = field.p, field.order - 1
    generator, power = field.lift(primitive_element(field)), field.one
    powers, words = [], [0] * field.order
    for exponent in range(n):
        powers.append(field.lower(power))
        words[powers[-1]] = exponent + 1
        power *= generator
    minus_one = words[p - 1] - 1
    negatives = powers[minus_one:] + powers[:minus_one]
    table = array("I", (words[x - x % p + (x + 1) % p] for x in negatives))
    table.append(0)  # a zero operand may index one past the end; what it reads is not used
    return Encoding("zech", "I", (n, minus_one), n, words, table)
