"""MacKay's alist: a binary matrix, as the places of the ones in each column and in each row.

The file has N and M, the greatest weights, the weights of the N columns and of the M rows, and
then the lists, which count from 1 and may be padded with zeros. It has no mark of its own.
"""

import re
from itertools import chain, islice

from ..verifier.errors import BadInput, quote
from .entries import Entries, heed, lines_of, listed
from .found import Cell, Found, Stated
from .text import Text

GAP = r"(?:[ \t]*+(?:[%#].*+)?\n)*+[ \t]*+"
PAIR = r"[0-9]{1,9}[ \t]++[0-9]{1,9}"
START = re.compile(rf"{GAP}{PAIR}(?:[ \t]++[0-9]++)?[ \t]*+\n{GAP}{PAIR}[ \t]*+\n")
COUNT = re.compile("[0-9]{1,9}")
NON_BINARY = (
    "this is an alist with values, and such a file does not say whether they are elements or "
    "exponents: give the matrix as rows of elements, or in Matrix Market form"
)


def read_alist(text: Text) -> tuple[Found, bool] | None:
    """The matrix, and whether the text is a table of two columns too. None if it is no alist."""
    if not START.match(text.text):
        return None
    lines, comments = lines_of(text)
    is_table = all(len(line) == 2 for line in lines[1:])
    width, height = (int(cell.text) for cell in lines[0][:2])
    offset = lines[0][0].offset
    try:
        if len(lines[0]) == 3:
            raise text.error(offset, NON_BINARY)
        ones = _ones(text, list(chain(*lines)))
    except BadInput:
        if not is_table and not text.as_written and _resembles(text, lines, height, width):
            raise
        return None
    note = f"read an alist as a parity-check matrix of {height} rows and {width} columns"
    if height >= width:
        note += ": that is no fewer checks than symbols, so see that the file is not transposed"
    found = listed("alist", offset, height, width, ones)
    found.notes.append(note)
    found.stated.append(Stated(offset, "the alist format", 2, 1, within=True))
    heed(text, found, comments)
    return found, is_table


def _resembles(text: Text, lines: list[list[Cell]], height: int, width: int) -> bool:
    """Whether enough of the layout is left. A gap after two lines may end a 2×2 matrix."""
    lengths = [len(line) for line in lines[2:4]] + [0, 0]
    is_numeric = [all(COUNT.fullmatch(cell.text) for cell in line) for line in lines[2:4]]
    has_weights = [lengths[0] == width > 2, lengths[1] == height > 2]
    has_lists = len(lines) == 4 + width + height
    has_gap = text.line(lines[2][0].offset) > text.line(lines[1][0].offset) + 1
    if has_gap or not is_numeric[0]:
        return any(is_numeric) and all(has_weights) and (has_lists or width != height)
    return any(has_weights) or has_lists


def _ones(text: Text, cells: list[Cell]) -> Entries:
    for cell in cells:
        if not COUNT.fullmatch(cell.text):
            raise _damage(text, cell, f"{quote(cell.text)} is no count or position")
    width, height = int(cells[0].text), int(cells[1].text)
    lists = 4 + width + height
    if not width or not height or len(cells) < lists:
        raise _damage(text, cells[0], f"it lacks the weights of {width} columns and {height} rows")
    column_weights, row_weights = cells[4 : 4 + width], cells[4 + width : lists]
    for most, weights in (cells[2], column_weights), (cells[3], row_weights):
        for weight in weights:
            if int(weight.text) > int(most.text):
                raise _damage(text, weight, f"this weight is above the greatest, {most.text}")
    places = [cell for cell in cells[lists:] if int(cell.text)]
    in_columns, in_rows = (sum(int(w.text) for w in each) for each in (column_weights, row_weights))
    if len(places) != in_columns + in_rows:
        cause = f"its weights call for {in_columns + in_rows} positions, counted from 1"
        raise _damage(text, cells[-1], f"{cause}, and it has {len(places)}")
    by_column = _listed(text, places[:in_columns], column_weights, height, "row")
    by_row = _listed(text, places[in_columns:], row_weights, width, "column")
    by_column = {(i, j): cell for (j, i), cell in by_column.items()}
    for (i, j), cell in chain(by_column.items(), by_row.items()):
        if (i, j) not in by_row or (i, j) not in by_column:
            raise _damage(text, cell, f"the lists of row {i} and of column {j} disagree")
    return by_row


def _listed(text: Text, places: list[Cell], weights: list[Cell], most: int, what: str) -> Entries:
    """A one for each list's number and each position in that list."""
    ones, rest = {}, iter(places)
    for number, weight in enumerate(weights, 1):
        for cell in islice(rest, int(weight.text)):
            position = int(cell.text)
            if position > most:
                raise _damage(text, cell, f"there is no {what} {position}, but only {most}")
            if (number, position) in ones:
                raise _damage(text, cell, f"{what} {position} is listed twice")
            ones[number, position] = Cell("1", cell.offset, 1)
    return ones


def _damage(text: Text, cell: Cell, cause: str) -> BadInput:
    cure = "mend it, or give --as-written if it is no alist"
    return text.error(cell.offset, f"this is a damaged alist ({cause}): {cure}")
