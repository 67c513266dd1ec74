"""From a nested array of cells to tables with rows of one length."""

import re
import shlex
from collections import Counter
from math import isqrt
from typing import TypeVar

from ..verifier import limits
from ..verifier.errors import BadInput, printable, quote
from ..verifier.field import Field, Matrix
from ..verifier.linear import echelon, transpose
from .form import FLAT, Form
from .found import Array, Cell, Found, cells_of
from .picking import shape_of
from .sparse_matrix import AnyMatrix, Sparse
from .text import Text

Entry = TypeVar("Entry")
Table = list[list[Cell]]
OTHER_SIZE = "the declared size is not that of the entries: give all, or --as-written"
ONE_LINE = re.compile("circ|row|col|diag", re.IGNORECASE)  # in the name of part of a matrix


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


def _is_empty(row: "Array | Cell") -> bool:
    return isinstance(row, list) and len(row) < 2 and not any(c.text for c in cells_of(row))


def tables_of(text: Text, array: Found, form: Form, is_alone: bool) -> list[Table]:
    """Under `--columns`, a table may be ragged: only the order of its entries counts."""
    depth = len(shape_of(array.items))
    if depth > 3 or (depth == 3 and len(array.items) > 1 and not form.several):
        name = array.name or "1"
        raise text.error(
            array.offset,
            f"there are {len(array.items)} matrices here, and this check takes one: give --pick "
            f"{printable(shlex.quote(name + '[0]' * (depth - 2)))}, "
            "or --limbs if the innermost groups are numbers",
        )
    if depth == 1:
        return [_cut(text, array, as_row(text, array, array.items), form, is_alone)]
    tables = []
    for rows in array.items if depth == 3 else [array.items]:
        if isinstance(rows, Cell):
            raise text.error(rows.offset, f"{quote(rows.text)} stands between matrices: remove it")
        table = [
            [] if form.supports and _is_empty(row) else as_row(text, array, row)
            for row in rows or [[]]
        ]
        limits.DIMENSION.check(len(table))
        tables.append(_as_declared(text, array, table, form))
    is_short = array.declared[2:] and array.declared[0] not in (None, len(tables))
    if depth == 3 and is_short and not form.as_written:
        raise text.error(array.offset, OTHER_SIZE)
    return tables


def _cut(text: Text, array: Found, row: list[Cell], form: Form, is_alone: bool) -> Table:
    """A flat list has rows only where a flag, its declaration or a square layout gives them."""
    height, width = [None, None, *array.declared][-2:]
    if len(array.declared) == 1 and width not in (None, len(row)) and not form.as_written:
        raise text.error(
            array.offset,
            f"the declared size is {width}, and there are {len(row)} entries: write out the rest, "
            "or give --as-written",
        )
    if form.is_flat:
        return [row]
    if array.declared[1:] and width:
        fits = len(row) % width == 0 and height in (None, len(row) // width)
        if not fits and not form.as_written:
            raise text.error(array.offset, OTHER_SIZE)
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
    if form.as_written:
        return table
    cures = ["--as-written"]
    if widths != {width}:
        cures = [f"--columns {max(widths)} or --as-written for the entries as written"]
    if width and width >= max(widths):
        cures.append(f"--columns {width} to keep the zeros")
    raise text.error(
        array.offset,
        f"the declared size is {height or len(table)}×{width or max(widths)} and the entries are "
        f"{len(table)}×{max(widths)}, so the rest is padded with zeros: give {', or '.join(cures)}",
    )


def check_rectangular(text: Text, table: Table, cure: str) -> None:
    marked = [[bool(re.fullmatch(r"[0-9]+\.", cell.text)) for cell in row[:2]] for row in table[:9]]
    if all(marks == [True, False] for marks in marked) and not text.as_written:
        message = "the rows seem to be numbered: remove the numbers, or give --as-written"
        raise text.error(table[0][0].offset, message)
    for row in table:
        if len(row) != len(table[0]):
            raise text.error(
                row[min(len(row) - 1, len(table[0]))].offset,
                f"this row has {len(row)} entries and the first has {len(table[0])}: "
                f"give every row the same length{cure}",
            )


def cut_rows(rows: list[list[Entry]], columns: int | None) -> list[list[Entry]]:
    if columns is None:
        return rows
    flat = [x for row in rows for x in row]
    if columns < 1 or not flat or len(flat) % columns:
        raise BadInput(f"{len(flat)} entries do not fill rows of {columns}: mend --columns")
    return [flat[i : i + columns] for i in range(0, len(flat), columns)]


def circulant(matrix: Matrix) -> Matrix:
    if len(matrix) != 1:
        raise BadInput(f"--circulant takes the first row alone, and there are {len(matrix)} rows")
    row = matrix[0]
    limits.ENTRIES.check(len(row) ** 2)
    return [row[-i:] + row[:-i] for i in range(len(row))]


def row_basis(field: Field | None, matrix: AnyMatrix) -> AnyMatrix:
    """The rows that are independent of those above them: the pivots of the transpose."""
    if field is None:
        raise BadInput("--span needs one field: give --field")
    if not any(matrix.supports if isinstance(matrix, Sparse) else map(any, matrix)):
        raise BadInput("every row is zero, so --span leaves none: leave it out")
    if isinstance(matrix, Sparse):
        return _sparse_basis(matrix)
    if not field.is_word or field.degree > 1:  # elimination is then slow, and has no budget here
        height, width = len(matrix), len(matrix[0])
        limits.CONSTRUCTION.check(height * width * min(height, width))
    return [matrix[row.index(1)] for row in echelon(field, transpose(matrix))]


def _sparse_basis(matrix: Sparse) -> Sparse:
    from ..verifier.binary import Span, pack  # a dense matrix starts without these

    limits.CONSTRUCTION.check(len(matrix) * matrix.width // 32)  # in 64-bit limbs
    span, kept = Span([]), []
    for support in matrix.supports:
        if rest := span.reduce(pack(support)):
            span.basis[rest.bit_length()] = rest
            kept.append(support)
    return Sparse(matrix.width, kept)
