"""Z(p, r) as a code: section II, and the decoder of section IV.

A word is p blocks of b = (p - 1)/r elements.
"""

from typing import Any

import certify
from certify.algebra import Field, Matrix, Scalar, echelon, expansion, is_prime, make_field
from certify.plugins import limits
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


@on_lists
def generator_matrix(p: int, r: int, field: Any = None) -> Matrix:
    """The systematic generator that `encode` applies. Each row has one 1, and -1 in r places.

    The entries are integers, right for every field. Given a field, -1 has its name there.
    """
    check_parameters(p, r)
    b = (p - 1) // r
    limits.CONSTRUCTION.check((p - r) * b * p * b)
    minus_one = -1 if field is None else certify.field(field).p - 1
    matrix = []
    for i, block in enumerate(supports(p, r)):
        for j in range(1 if i else 0, b):
            row = [0] * (p * b)
            row[i * b + j] = 1
            for check in block[j]:
                row[check * b] = minus_one
            matrix.append(row)
    return matrix


def is_block(field: Field, b: int, block: Any) -> bool:
    if not isinstance(block, list) or len(block) != b:
        return False
    return all(isinstance(x, int) and 0 <= x < field.order for x in block)


def syndrome(field: Field, columns: list[list[list[int]]], word: Matrix) -> list[Scalar]:
    """Indexed by l, with a zero for the missing row 0."""
    b = len(columns[0])
    if len(word) != len(columns) or not all(is_block(field, b, block) for block in word):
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


@on_lists
def recover(field: Any, p: int, r: int, received: list[list[int] | None]) -> Matrix:
    """The one codeword that agrees with the received blocks. None marks an erased block."""
    field, columns, b = certify.field(field), supports(p, r), (p - 1) // r
    if not isinstance(received, list):
        raise certify.BadInput("a received word is a list of p blocks, with None for an erased one")
    word = [[0] * b if block is None else block for block in received]
    s = syndrome(field, columns, word)
    erased = [i for i, block in enumerate(received) if block is None]
    if len(erased) > r:
        raise certify.BadInput(f"{len(erased)} blocks are erased: Z({p},{r}) recovers at most {r}")

    # H is over the prime field, so each digit of the syndrome is a right-hand side of its own.
    unknowns = len(erased) * b
    sides = (expansion(field.lower(-value), field.p, field.degree) for value in s[1:])
    equations = [row + side for row, side in zip(parity_check(p, r, erased), sides, strict=True)]
    solved = echelon(make_field(field.p), equations)
    if not all(any(row[:unknowns]) for row in solved):
        raise certify.BadInput("the blocks that are left fit no codeword: one of them is wrong")
    if len(solved) < unknowns:
        raise certify.BadInput(
            f"the blocks that are left fit several codewords: Z({p},{r}) is not MDS in "
            f"characteristic {field.p}, and needs one of the blocks {erased}"
        )
    symbols = (sum(d * field.p**e for e, d in enumerate(row[unknowns:])) for row in solved)
    for i in erased:
        word[i] = [next(symbols) for _ in range(b)]
    return word
