"""What the paper prints, and its formulas entry by entry. The rows hold `codes.py` against them."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import certify
from certify.algebra import Field, Matrix, field_record

from .elements import primitive_normals

PAPER = (
    "Mahmood, Badr and Khisti, "
    "Convolutional Codes with Maximum Column Sum Rank for Network Streaming"
)
TABLE = {  # [n, k, m]: the printed bound, and the degree, modulus and α of the printed field
    (4, 2, 1): (2048, 11, 0x805, 3),
    (3, 2, 2): (2048, 11, 0x805, 3),
    (3, 1, 2): (2048, 11, 0x805, 3),
    (2, 1, 2): (128, 7, 0x89, 9),
    (2, 1, 1): (64, 5, 0x25, 3),
}

# Examples 1 to 3, for q = 2. A word lists, in hexadecimal, the i of a sum of α^(2^i). A dot is 0.
A_0 = [[0, 1, 1, 0], [1, 0, 0, 0], [1, 0, 1, 0], [0, 0, 0, 1]]
A_1 = [[1, 0, 0, 1], [1, 1, 1, 0], [0, 1, 0, 1], [0, 1, 0, 0]]
PRODUCT = [
    ".  .  .  .  01  123 1  02",
    ".  .  .  .  12  234 2  13",
    ".  .  .  .  23  345 3  24",
    ".  .  .  .  34  456 4  35",
    "12 0  02 3  45  567 5  46",
    "23 1  13 4  56  678 6  57",
    "34 2  24 5  67  789 7  68",
    "45 3  35 6  78  89a 8  79",
]
MINOR = [". 12 234 2", ". 23 345 3", "3 45 567 5", "4 56 678 6"]
SORTED_MINOR = [". 1 2 234", ". 2 3 345", "0 4 5 567", "1 5 6 678"]
SORTER = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 1], [0, 1, 1, 0]]
GENERATOR_421 = ["0 1 2 3 4 5 6 7", "1 2 3 4 5 6 7 8", ". . . . 0 1 2 3", ". . . . 1 2 3 4"]
GENERATOR_322 = [
    "0 1 2 3 4 5 6 7 8",
    "2 3 4 5 6 7 8 9 a",
    ". . . 0 1 2 3 4 5",
    ". . . 2 3 4 5 6 7",
    ". . . . . . 0 1 2",
    ". . . . . . 2 3 4",
]


def printed(field: Field, alpha: int, lines: Sequence[str]) -> Matrix:
    x = field.lift(alpha)

    def entry(word: str) -> int:
        return field.lower(sum((x**2 ** int(i, 16) for i in word.strip(".")), field.zero))

    return [[entry(word) for word in line.split()] for line in lines]


def formula_blocks(
    field: Field, q: int, alpha: int, n: int, m: int, rows: Sequence[int]
) -> list[Matrix]:
    """Equation (15)."""
    x = field.lift(alpha)
    return [
        [[field.lower(x**q ** (n * j + r + s)) for s in range(n)] for r in rows]
        for j in range(m + 1)
    ]


def formula_hankel(field: Field, q: int, alpha: int, n: int, m: int) -> Matrix:
    """Equation (14)."""
    T, places = formula_blocks(field, q, alpha, n, m, range(n)), range(n * (m + 1))
    return [
        [T[R // n + C // n - m][R % n][C % n] if R // n + C // n >= m else 0 for C in places]
        for R in places
    ]


@cache
def theorem_field(q: int, n: int, m: int) -> tuple[Field, int]:
    """The field of Theorems 4 to 6, with a primitive normal α."""
    field = certify.field(q**q ** (n * (m + 2) - 1))
    return field, next(primitive_normals(field, q))


def element_claim(field: Field, alpha: int) -> dict[str, Any]:
    return {"kind": "primitive-normal", "field": field_record(field), "alpha": alpha}
