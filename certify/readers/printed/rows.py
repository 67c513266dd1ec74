"""From a line to its cells, and from blocks of rows to matrices."""

import re
from functools import partial
from itertools import accumulate, repeat

from ..found import Cell, Found
from .page import Reading

Rows = list[list[Cell]]

HELD = r'"[^"\n]*+"|\((?:[^()\n]|\([^()\n]*+\))*+\)'  # quotes and parentheses hold separators
# A cell among spaces. An operator with two sides holds its spaces.
WORD = re.compile(rf"(?:{HELD}|(?<=\S) [-+*/] (?=\S)|[^\s|])++")
SIMPLE = re.compile(r"[0-9A-Za-z ]*+")
_as_cell = partial(tuple.__new__, Cell)


def _pieces(line: Cell, separator: str) -> list[Cell]:
    """What `split` does for a line of plain words, without a step of Python for each of them."""
    words = line.text.split(separator)
    offsets = accumulate(map(len(separator).__add__, map(len, words)), initial=line.offset)
    return list(map(_as_cell, zip(words, offsets, repeat(None), repeat(""), repeat(None))))


def split(line: Cell, separator: str = "") -> list[Cell]:
    """The cells between separators, or else between spaces."""
    text, offset = line.text, line.offset
    if not separator:
        if SIMPLE.fullmatch(text) and "  " not in text:
            return [cell for cell in _pieces(line, " ") if cell[0]]
        return [_as_cell((w[0], offset + w.start(), None, "", None)) for w in WORD.finditer(text)]
    if text.replace(separator, "").isalnum():
        return _pieces(line, separator)
    if text.replace(separator + " ", "").isalnum():
        return _pieces(line, separator + " ")
    piece = re.compile(rf"(?:{HELD}|[^{separator}])*+")
    cells, position = [], 0
    while position <= len(text) and (found := piece.match(text, position)):
        indent = len(found[0]) - len(found[0].lstrip())
        cells.append(Cell(found[0].strip(), offset + position + indent))
        position = found.end() + 1
    return cells


def outside_parentheses(text: str) -> str:
    return re.sub(HELD, "_", text) if "(" in text or '"' in text else text


def split_line(line: Cell) -> list[Cell]:
    """The strongest separator in the line splits it, so "1,5;2,5" never becomes four cells."""
    bare = outside_parentheses(line.text).strip().rstrip(";, \t")
    separator = next((mark for mark in ";," if mark in bare), "")
    if "\t" in bare and (not separator or not re.search(rf"{separator} *+\t", bare)):
        separator = "\t" if " " not in bare.replace(" + ", "") or separator else ""
    elif not separator and " " not in bare and line.text.lstrip()[:1] in (",", ";"):
        separator = line.text.lstrip()[0]
    return split(Cell(line.text.rstrip(";, \t"), line.offset), separator)


def split_bits(reading: Reading, rows: Rows) -> Rows:
    """Over GF(2), words such as 0110 that line up from row to row are one digit an entry."""
    if not reading.binary or not rows:
        return rows
    words = {cell.text for row in rows for cell in row}
    if any(word.strip("01") or not word for word in words):
        return rows
    if all(len(word.lstrip("0")) < 2 for word in words):
        if any(len(word) > 1 for word in words):
            reading.text.note("read each word such as 01 as one entry")
        return rows
    if len({tuple(len(cell.text) for cell in row) for row in rows}) > 1:
        return rows
    reading.text.note("read each digit as an entry")
    return [
        [Cell(digit, cell.offset + i) for cell in row for i, digit in enumerate(cell.text)]
        for row in rows
    ]


def fill_blanks(reading: Reading, rows: Rows) -> Rows:
    """A typeset table may leave its zeros out, or a part that repeats: only the user knows."""

    def filled(cell: Cell) -> Cell:
        if reading.text.as_written:
            return cell._replace(text="0")
        return cell._replace(problem="this cell is empty: write 0, or give --as-written for that")

    return [[cell if cell.text else filled(cell) for cell in row] for row in rows]


def matrix(name: str, rows: Rows) -> Found:
    return Found(name, rows[0][0].offset, [list(row) for row in rows])


def join_blocks(reading: Reading, name: str, blocks: list[Rows]) -> list[Found]:
    """Blocks of rows with blank lines between them are one matrix, unless they look like more."""
    joined = iter(split_bits(reading, [row for block in blocks for row in block]))
    blocks = [[next(joined) for _ in block] for block in blocks]
    are_square = all(len(block) == len(block[0]) > 1 for block in blocks)
    are_unlike = len({len(block[0]) for block in blocks}) > 1 and min(map(len, blocks)) > 1
    if reading.several or ((are_square or are_unlike) and not reading.flat):
        return [matrix("" if i else name, block) for i, block in enumerate(blocks)]
    if len(blocks) > 1:
        reading.text.note("skipped blank lines")
    return [matrix(name, [row for block in blocks for row in block])]
