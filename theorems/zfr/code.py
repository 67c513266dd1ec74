"""Z(p, r) as a code: section II, and the decoder of section IV.

A word is p blocks of b = (p - 1)/r elements.
"""

from typing import Any

import certify
from certify.algebra import Field, Matrix, Scalar, is_prime
from certify.verifier.kinds.zfr import classes, parity_check

from ..arguments import on_lists


def check_parameters(p: int, r: int) -> None:
    if not is_prime(p) or r < 1 or (p - 1) % r:
        raise certify.BadInput("Z(p,r) needs a prime p, and an r that divides p - 1")


def parity_check_matrix(p: int, r: int) -> Matrix:
    """H(p, r), of zeros and ones."""
    check_parameters(p, r)
    return parity_check(p, r, range(p))


def supports(p: int, r: int) -> list[list[list[int]]]:
    """For each block and each of its columns, the rows l that hold a 1."""
    check_parameters(p, r)
    cosets = classes(p, r)
    shifted = ([[(i + x) % p for x in coset] for coset in cosets] for i in range(p))
    return [[rows for rows in block if 0 not in rows] for block in shifted]


def syndrome(field: Field, columns: list[list[list[int]]], word: Matrix) -> list[Scalar]:
    """Indexed by l, with a zero for the missing row 0."""
    if [len(block) for block in word] != [len(block) for block in columns] or not all(
        0 <= x < field.order for block in word for x in block
    ):
        raise certify.BadInput("a word is p blocks of (p - 1)/r elements of the field")
    total = [field.zero] * len(word)
    for block, symbols in zip(columns, field.lift_rows(word), strict=True):
        for rows, symbol in zip(block, symbols, strict=True):
            for row in rows:
                total[row] += symbol
    return total


@on_lists
def encode(field: Any, p: int, r: int, message: list[int]) -> Matrix:
    """The codeword of (p - r)·b elements. The parity is the first symbol of each block but 0."""
    field, columns, b = certify.field(field), supports(p, r), (p - 1) // r
    if len(message) != (p - r) * b:
        raise certify.BadInput(f"a message of Z({p},{r}) has {(p - r) * b} elements")
    symbols = iter(message)
    word = [[0 if i and not j else next(symbols) for j in range(b)] for i in range(p)]
    for block, value in zip(word[1:], syndrome(field, columns, word)[1:], strict=True):
        block[0] = field.lower(-value)
    return word


@on_lists
def decode(field: Any, p: int, r: int, word: Matrix) -> Matrix:
    """The codeword that differs from this word in at most one block."""
    field, columns = certify.field(field), supports(p, r)
    s, found = syndrome(field, columns, word), []
    if all(value == field.zero for value in s):
        return [block[:] for block in word]
    for i, block in enumerate(columns):
        explained = {row: s[rows[0]] for rows in block for row in rows}
        if all(value == explained.get(row, field.zero) for row, value in enumerate(s)):
            pairs = zip(word[i], block, strict=True)
            mended = [field.lower(field.lift(x) - s[rows[0]]) for x, rows in pairs]
            found.append([mended if j == i else word[j][:] for j in range(p)])
    if len(found) != 1:
        raise certify.BadInput("no single codeword is within one block of this word")
    return found[0]
