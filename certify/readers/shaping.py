"""From a nested array of cells to tables with rows of one length."""

import re
from collections import Counter
from collections.abc import Iterator
from math import isqrt

from ..verifier import limits
from ..verifier.errors import BadInput, quote
from ..verifier.field import Matrix
from .form import FLAT, Form
from .found import Array, Cell, Found
from .picking import shape_of
from .text import Text

Table = list[list[Cell]]
ONE_LINE = re.compile("circ|row|col|diag", re.IGNORECASE)  # in the name of part of a matrix


def cells_of(items: Array) -> Iterator[Cell]:
    for item in items:
        if isinstance(item, Cell):
            yield item
        else:
            yield from cells_of(item)


def as_row(text: Text, array: Found, items: "Array | Cell") -> list[Cell]:
    if isinstance(items, Cell):
        message = items.problem or f"{quote(items.text)} stands between rows: remove it"
        raise text.error(items.offset, message)
    row = [item for item in items if isinstance(item, Cell)]
    if len(row) < len(items):
        raise text.error(array.offset, "these brackets hold no matrix: give a list of rows")
    if not row:
        raise text.error(array.offset, "these brackets are empty: give the matrix")
    return row


def tables_of(text: Text, array: Found, form: Form, is_alone: bool) -> list[Table]:
    """Under `--columns`, a table may be ragged: only the order of its entries counts."""
    depth = len(shape_of(array.items))
    if depth > 3 or (depth == 3 and len(array.items) > 1 and not form.several):
        name = array.name or "1"
        raise text.error(
            array.offset,
            f"there are {len(array.items)} matrices here, and this check takes one: give --pick "
            f"'{name}{'[0]' * (depth - 2)}', or --limbs if the innermost groups are numbers",
        )
    if depth == 1:
        return [_cut(text, array, as_row(text, array, array.items), form, is_alone)]
    tables = []
    for rows in array.items if depth == 3 else [array.items]:
        if isinstance(rows, Cell):
            raise text.error(rows.offset, f"{quote(rows.text)} stands between matrices: remove it")
        table = [as_row(text, array, row) for row in rows or [[]]]
        limits.DIMENSION.check(len(table))
        tables.append(_as_declared(text, array, table, form))
    if depth == 3 and array.declared[:1] not in ([], [None], [len(tables)]) and array.declared[2:]:
        raise text.error(array.offset, "the declared size is not that of the entries: give all")
    return tables


def _cut(text: Text, array: Found, row: list[Cell], form: Form, is_alone: bool) -> Table:
    """A flat list has rows only where a flag, its declaration or a square layout gives them."""
    height, width = [None, None, *array.declared][-2:]
    if len(array.declared) == 1 and width not in (None, len(row)):
        raise text.error(
            array.offset,
            f"the declared size is {width}, and there are {len(row)} entries: write out the rest",
        )
    if form.is_flat:
        return [row]
    if array.declared[1:] and width:
        if len(row) % width or height not in (None, len(row) // width):
            raise text.error(array.offset, "the declared size is not that of the entries: give all")
    else:
        width = isqrt(len(row))
        lines = Counter(text.line(cell.offset) for cell in row)
        is_laid_out = is_alone and list(lines.values()) == [width] * width and width > 1
        if width**2 != len(row) or ONE_LINE.search(array.name) or not (is_laid_out or form.limbs):
            raise text.error(array.offset, FLAT)
        text.note(f"cut the {len(row)} entries into {width} rows: --columns N cuts them otherwise")
    return [row[i : i + width] for i in range(0, len(row), width)]


def _as_declared(text: Text, array: Found, table: Table, form: Form) -> Table:
    """C and Go fill short rows with zeros. The user says whether those belong to the matrix."""
    height, width = [None, None, *array.declared][-2:] if array.declared[1:] else (None, None)
    widths = {len(row) for row in table}
    if height in (None, len(table)) and (width is None or widths == {width}):
        return table
    if widths == {form.columns} and form.columns != width:
        text.note("left out the zeros that fill the declared size")
        return table
    if width and form.columns == width >= max(widths) and (height or len(table)) >= len(table):
        limits.ENTRIES.check(width * (height or len(table)))
        text.note("filled the declared size with zeros")
        rows = table + [[] for _ in range(len(table), height or 0)]
        return [row + [Cell("0", array.offset, 0)] * (width - len(row)) for row in rows]
    cures = [f"--columns {max(widths)} for the entries as written"] * (widths != {width})
    cures += [f"--columns {width} to keep the zeros"] * bool(width and width >= max(widths))
    raise text.error(
        array.offset,
        f"the declared size is {height or len(table)}×{width or max(widths)} and the entries are "
        f"{len(table)}×{max(widths)}, so the rest is padded with zeros: give {', or '.join(cures)}",
    )


def check_rectangular(text: Text, table: Table) -> None:
    marked = [[bool(re.fullmatch(r"[0-9]+\.", cell.text)) for cell in row[:2]] for row in table[:9]]
    if all(marks == [True, False] for marks in marked):
        raise text.error(table[0][0].offset, "the rows seem to be numbered: remove the numbers")
    for row in table:
        if len(row) != len(table[0]):
            raise text.error(
                row[min(len(row) - 1, len(table[0]))].offset,
                f"this row has {len(row)} entries and the first has {len(table[0])}: "
                "give every row the same length",
            )


def reshape(matrix: Matrix, form: Form) -> Matrix:
    if form.columns is not None:
        flat = [x for row in matrix for x in row]
        if form.columns < 1 or len(flat) % form.columns:
            raise BadInput(
                f"{len(flat)} entries do not fill rows of {form.columns}: mend --columns"
            )
        matrix = [flat[i : i + form.columns] for i in range(0, len(flat), form.columns)]
    if form.circulant:
        if len(matrix) != 1:
            raise BadInput(
                f"--circulant takes the first row alone, and there are {len(matrix)} rows"
            )
        row = matrix[0]
        limits.ENTRIES.check(len(row) ** 2)
        return [row[-i:] + row[:-i] for i in range(len(row))]
    return matrix
