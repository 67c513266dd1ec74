"""Rows that a file packs into numbers: bits, bytes, positions of ones, and shifts of blocks."""

import re
import shlex
from dataclasses import replace

from ..verifier import limits
from ..verifier.errors import printable, quote
from ..verifier.field import Matrix
from ..verifier.wording import digits
from .doubts import doubt_words
from .elements import numbers
from .entries import check_shape
from .form import Form
from .found import Array, Cell, Found, cells_of
from .picking import shape_of
from .shaping import Table, as_row
from .sparse_matrix import Sparse, with_ones
from .text import Text

HEX_DIGITS = re.compile(r"""(?:0x|'h|["']|^(?!0x))([0-9a-f][0-9a-f_]*+)""", re.IGNORECASE)
HEX_STRING = re.compile(r"""["']?([0-9a-fA-F]++)["']?""")
FROM_ONE = "let a program subtract 1, drop any padding, and pipe the rows to certify"


def unsigned(items: Array) -> Array:
    """Where only the eight bits of a byte count, it does not matter whether its type has a sign."""
    return [unsigned(item) if isinstance(item, list) else _byte(item) for item in items]


def _byte(cell: Cell) -> Cell:
    return cell if cell.byte is None else Cell(hex(cell.byte), cell.offset, cell.byte)


def spread(text: Text, array: Found, form: Form) -> Found:
    """Under --bits or --bytes, each number becomes a row."""
    shape = shape_of(array.items)
    is_one_list = len(shape) == 1 or (len(shape) == 2 and (1 in shape or not array.name))
    if not is_one_list and not (form.several and len(shape) == 2):
        first = printable(shlex.quote(f"{array.name or 1}[0]"))
        cure = f"give --pick {first}"
        if form.bits:
            cure += ", or --limbs"
        else:
            cure += " for its first list, or leave --bytes out if each byte is an entry"
        cure += ". If each row is bits packed highest first, let a program print them"
        raise text.error(array.offset, f"--{form.packing} takes one list of numbers: {cure}")
    cells = cells_of(array.items)
    rows = _bytes(text, cells, form.base) if form.bytes else _bits(text, cells, form)
    row_of = dict(zip(cells, rows, strict=True))
    items: Array = list(rows)
    if not is_one_list:
        items = [[row_of[cell] for cell in as_row(text, array, group)] for group in array.items]
    return replace(array, items=items, declared=[])


def _bits(text: Text, cells: list[Cell], form: Form) -> list[Array]:
    count = form.bits or 0
    check_shape(len(cells), count)
    values = numbers(text, cells, form.base)
    rows: list[Array] = []
    for cell, value in zip(cells, values, strict=True):
        if value >> count:
            needs = f"needs {digits(value.bit_length())} bits"
            raise text.error(cell.offset, f"{quote(cell.text)} {needs}: mend --bits")
        bit = [Cell("0", cell.offset, 0), Cell("1", cell.offset, 1)]
        rows.append([bit[value >> place & 1] for place in range(count)])
    if not form.limbs and not form.as_written:
        doubt_words(text, cells, max(values, default=0).bit_length(), count)
    text.note(f"read each number as a row of {count} bits, the lowest first")
    return rows


def _bytes(text: Text, cells: list[Cell], base: int | None) -> list[Array]:
    """A row is as long as the longest number, counting the zeros that lead a hexadecimal one."""
    spelt = (c for c in cells if c.value is None or not c.text.isalnum())
    strings = [found[1] for cell in spelt if (found := HEX_STRING.fullmatch(cell.text))]
    is_even = len({len(s) for s in strings}) == 1 and len(strings[0]) % 2 == 0
    if base is None and any(not s.isdigit() or (s[0] == "0" and s[1:]) for s in strings):
        base = 16
    if base is None and is_even:
        raise text.error(cells[0].offset, "these digits may be either: give --hex or --decimal")
    if base == 16 and strings and not is_even:
        message = "these hex strings are not all as many whole bytes: mend them, or give --decimal"
        raise text.error(cells[0].offset, message)
    if base == 16 and len(strings) == len(cells):
        cells = [cell._replace(value=None) for cell in cells]
    values = numbers(text, cells, base)
    bits = 1
    for cell, value in zip(cells, values, strict=True):
        written = (found[1].replace("_", "") for found in HEX_DIGITS.finditer(cell.text))
        lengths = [4 * len(word) for word in written if int(word, 16) == value]
        bits = max(bits, value.bit_length(), *lengths)
    count = -(-bits // 8)
    check_shape(len(cells), count)
    text.note(f"read each number as a row of {count} bytes, the most significant first")
    return [
        [Cell(hex(byte), cell.offset, byte) for byte in value.to_bytes(count)]
        for cell, value in zip(cells, values, strict=True)
    ]


def from_supports(text: Text, table: Table, positions: Matrix, width: int) -> Sparse:
    limits.DIMENSION.check(max(len(table), width))
    for cells, places in zip(table, positions, strict=True):
        seen = set()
        for cell, place in zip(cells, places, strict=True):
            if not 0 <= place < width:
                cause = f"{quote(cell.text)} is no position among {width}, which count from 0"
                cure = "mend it, or --supports"
                if place == width:  # one more column would be accepted, and be another matrix
                    cure = f"if these count from 1, {FROM_ONE}. Otherwise {cure}"
                raise text.error(cell.offset, f"{cause}: {cure}")
            if place in seen:
                raise text.error(cell.offset, f"this row lists {place} twice: remove one")
            seen.add(place)
    text.note(f"read each row as the positions of its ones among {width}, counted from 0")
    if not any(0 in places[:-1] or places == [0] for places in positions):
        text.assume(
            "Position 0 is in no row, or only at the end of one, and was read as a column like any "
            f"other. If the positions count from 1, {FROM_ONE}."
        )
    return Sparse(width, list(map(sorted, positions)))


def lifted(text: Text, table: Table, shifts: Matrix, size: int) -> Sparse:
    blocks = []
    for top, (cells, row) in enumerate(zip(table, shifts, strict=True)):
        for left, (cell, shift) in enumerate(zip(cells, row, strict=True)):
            if shift < -1:
                message = f"{quote(cell.text)} is no shift: write -1 for a zero block"
                raise text.error(cell.offset, message)
            if shift >= 0:
                blocks.append((top * size, left * size, shift))
    limits.DIMENSION.check(max(len(table), len(table[0])) * size)
    limits.ENTRIES.check(len(blocks) * size)
    text.note(f"read each entry as a {size}×{size} identity shifted to the right, and -1 as zero")
    ones = ((i + k, j + (k + shift) % size) for i, j, shift in blocks for k in range(size))
    return with_ones(len(table) * size, len(table[0]) * size, ones)
