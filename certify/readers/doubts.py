"""What else a plain table could be. It is read as it stands, and the verdict names the flag."""

import re
from collections import Counter

from ..verifier.field import Field, Matrix
from .form import Form
from .found import Cell, Found
from .text import Text

SHIFTS = (
    "-1 was read as 1, over GF(2). If it is a zero block of a quasi-cyclic base matrix, give "
    "--lift Z."
)
SIZES = re.compile(r"((?:[ \t,;]*+[0-9]{1,9}+\b)++)[ \t,;]*+(?:[\n#%]|//)")
DROP_LINE = "if it gives the size, leave it out, as with sed {}d FILE | certify … -"


def size_line(text: Text, array: Found, form: Form) -> int:
    """The number of a first line that could be the size of what follows it; else 0."""
    rows = [row for row in array.items if isinstance(row, list)]
    if len(rows) < 2 or not 0 < len(rows[0]) < 4 or not isinstance(first := rows[0][0], Cell):
        return 0
    start = text.text.rfind("\n", 0, first.offset) + 1
    line = SIZES.match(text.text, start)
    if array.in_program or not line:
        return 0
    sizes = [int(word) for word in re.findall("[0-9]+", line[1])]
    height, count = len(rows) - 1, sum(map(len, rows[1:]))
    packed = form.bits or form.supports
    if len(sizes) == 1:
        fits = sizes == [height] and (bool(packed) or len(rows[1]) > 1)
    elif packed or form.bytes:
        fits = height in sizes[:2] and (packed in sizes[:2] or len(rows[1]) == 1)
    else:
        is_ragged = len(sizes) != len(rows[1])
        fits = sizes[0] * sizes[1] == count and (is_ragged or (len(sizes) == 2 and height > 1))
    return text.line(first.offset) if fits else 0


def doubt_words(text: Text, cells: list[Cell], longest: int, count: int) -> None:
    """Under --bits, numbers too short for a row may be the limbs of one."""
    per_line = set(Counter(text.line(cell.offset) for cell in cells).values())
    for size in (64, 32, 16, 8):
        words = -(-count // size)
        is_full = size >= 32 and longest > size - 8 and len(cells) % words == 0
        if longest <= size < count and (per_line == {words} or is_full):
            text.assume(
                f"Each number was read as a whole row. If a row is {words} words of {size} bits, "
                "the lowest first, give --limbs too."
            )
            return


def doubt_minus_ones(text: Text, table: list[list[Cell]]) -> None:
    if "-" in text.text and any(c.text == "-1" or c.value == -1 for row in table for c in row):
        text.assume(SHIFTS)


def doubt_table(text: Text, table: list[list[Cell]], matrix: Matrix, field: Field) -> None:
    if field.order == 2:
        doubt_minus_ones(text, table)
    if len(matrix) > 3 and len(matrix[0]) == 3 and _are_triples(matrix):
        text.assume(
            "Each row was read as three entries. If it is a row, a column and a value, give the "
            "file a Matrix Market header, or print the whole matrix."
        )


def _are_triples(matrix: Matrix) -> bool:
    rows = matrix[1:] if matrix[0][2] == len(matrix) - 1 and matrix[0][0] > 1 else matrix
    places = [(i, j) for i, j, _ in rows]
    is_sorted = places in (sorted(set(places)), sorted(set(places), key=lambda at: at[::-1]))
    sides = [set(side) for side in zip(*places, strict=True)]
    are_indices = all(min(s) < 2 <= len(s) == max(s) - min(s) + 1 < len(rows) for s in sides)
    return is_sorted and are_indices and all(row[2] for row in rows)


def packing_cure(matrix: Matrix, field: Field) -> str:
    """For integers outside the field: the flag under which they would make sense, if any."""
    entries = [x for row in matrix for x in row]
    is_list = len(matrix) == 1 or all(len(row) == 1 for row in matrix)
    if max(entries) < field.order or min(entries) < -1:
        return ""
    if field.order == 256 and (is_list or max(entries) >> 16):
        return ". If each number is a row of bytes, give --bytes"
    if field.order != 2:
        return ""
    if not is_list and min(entries) >= 0 and all(row == sorted(set(row)) for row in matrix):
        return ". If each row lists the positions of its ones, give --supports N"
    if min(entries) < 0:
        return ". If these are the shifts of a quasi-cyclic code, give --lift Z"
    return ". Give --bits N for masks, --supports N for positions of ones, or --lift Z for shifts"
