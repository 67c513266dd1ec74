"""Markdown: its tables, and its fenced blocks, each of which is read like a file of its own."""

import re
from collections.abc import Callable

from ...verifier.errors import BadInput
from ..found import Cell, Found, Remark
from .headings import ENTRY, is_count, is_series, may_be_row, without_row_names
from .latex import BEGIN
from .page import Reading
from .rows import fill_blanks, matrix, split, split_bits

ReadStretch = Callable[[Reading, int, int], list[Found]]

RULE = r"[ \t]*+(?=[^\n]*\|)\|?(?:[ \t]*+:?-++:?[ \t]*+\|?)++[ \t]*+"
PIPED = r"[^\n|]*+\|[^\n]*+"
TABLE = rf"^(?P<header>{PIPED})\n{RULE}(?P<rows>(?:\n{PIPED})++)"
FENCE = r"^[ ]{0,3}(?P<mark>```|~~~)[^\n]*+\n(?P<inside>(?s:.*?))(?:^[ ]{0,3}(?P=mark)[`~]*+|\Z)"
BLOCK = re.compile(f"{FENCE}|{TABLE}", re.MULTILINE)
NUMBERS = r"[ \t]*+[\[({]*+ *+-?[0-9](?:[-0-9a-fA-Fx \t,;+^/|\[\](){}])*+"
NUMBER_LINES = re.compile(rf"^{NUMBERS}$(?:\n\s*?^{NUMBERS}$)*+", re.MULTILINE)
HOLDS_ROWS = re.compile(
    r"[\[{(⎡⎛][ \n]*+[-\w!^*+()]++(?:[ ,]++[-\w!]|\])|^[ \t|]*+[-.0-9]|^[ \t]*+\S{1,3}[ ,]++[0-9]",
    re.MULTILINE,
)
EMPHASIS = re.compile(r"(\*\*|__|[*_`$])(.+)\1")


def _is_subdivided(block: re.Match[str]) -> bool:
    """A plain matrix with bars and a rule through it, which only looks like a table."""
    if not block["header"]:
        return False
    before = block.string[max(0, block.start() - 2) : block.start()]
    return bool(re.search(r"(?:^|\|) *+[0-9]++ ++[0-9]", block["header"])) or before == "|\n"


def is_markdown(text: str) -> bool:
    if not any(mark in text for mark in ("```", "~~~", "|")):
        return False
    return any(not _is_subdivided(block) for block in BLOCK.finditer(text))


def _cells(line: Cell) -> list[Cell]:
    cells = split(line, r"|")
    cells = cells[1:] if line.text.lstrip().startswith("|") else cells
    return cells[:-1] if line.text.rstrip().endswith("|") else cells


def _bare(cell: Cell) -> Cell:
    text = cell.text
    while marked := EMPHASIS.fullmatch(text):
        text = marked[2]
    return Cell(text.replace("\\alpha", "alpha").strip(), cell.offset)


def _table(reading: Reading, block: re.Match[str], origin: int, name: str) -> list[Found]:
    top = Cell(block["header"], origin + block.start())
    lines = re.finditer("[^\n]+", block["rows"])
    start = origin + block.start("rows")
    marked = [_cells(Cell(m[0], start + m.start())) for m in lines if not re.fullmatch(RULE, m[0])]
    rows = [[_bare(cell) for cell in row] for row in marked if row]
    header = [_bare(cell) for cell in _cells(top)]
    entries = [bool(ENTRY.match(cell.text)) for row in rows for cell in row[len(row) > 1 :]]
    if not header or 2 * sum(entries) <= len(entries):
        reading.skip(Cell(block[0].replace("|", " "), top.offset), "text")
        return []
    words = [cell.text for cell in header]
    is_data = may_be_row(words, rows)
    if is_data and len(words) > 1 and is_count(words) and not reading.text.as_written:
        problem = (
            "the header may number the columns or be the first row: name the columns above it, "
            "or give --as-written if it is a row"
        )
        return [Found(name, top.offset, matrix(name, [header, *rows]).items, problem=problem)]
    if is_data:
        reading.text.note("read the table's header as its first row")
        rows = [header, *rows]
    else:
        reading.skip(top, "title")
        bold = {tuple(cell.text.startswith("**") for cell in row[:2]) for row in marked}
        if bold == {(True, False)} and not is_series(words):
            reading.text.note("skipped the first column, which names the rows")
            rows = [row[1:] for row in rows]
        else:
            rows = without_row_names(reading, header, rows)
    return [matrix(name, split_bits(reading, fill_blanks(reading, rows)))]


def _fenced(reading: Reading, start: int, stop: int, read: ReadStretch) -> list[Found]:
    """A block that cannot be read is listed all the same, since it may be the one that is meant."""
    inside = reading.text.text[start:stop]
    if not HOLDS_ROWS.search(inside) and not BEGIN.search(inside):
        reading.skip(Cell(inside, start), "text")
        return []
    try:
        return read(reading, start, stop)
    except BadInput as error:
        return [Found("", start, [], problem=str(error))]


def _prose(reading: Reading, start: int, stop: int, read: ReadStretch) -> tuple[list[Found], str]:
    """The matrices among the paragraphs, and the last heading."""
    prose = reading.text.text[start:stop]
    headings = list(re.finditer(r"^#++ ++(.+)", prose, re.MULTILINE))
    reading.remarks += [Remark(Cell(h[1], start + h.start()), "title") for h in headings]
    name = headings[-1][1].strip("#*` ") if headings else ""
    if BEGIN.search(prose):
        return read(reading, start, stop), name
    for paragraph in re.finditer(r"\S(?:[^\n]++|\n(?!\n))*+", prose):
        reading.skip(Cell(paragraph[0], start + paragraph.start()), "text")
    spans = [lines.span() for lines in NUMBER_LINES.finditer(prose)]
    return [each for a, b in spans for each in _fenced(reading, start + a, start + b, read)], name


def read_markdown(reading: Reading, start: int, stop: int, read: ReadStretch) -> list[Found]:
    """A matrix with no name of its own takes that of the heading above it."""
    found: list[Found] = []
    position = start
    for block in BLOCK.finditer(reading.text.text[start:stop]):
        if _is_subdivided(block):
            continue
        loose, name = _prose(reading, position, start + block.start(), read)
        if block["mark"]:
            first, last = block.span("inside")
            held = _fenced(reading, start + first, start + last, read)
        else:
            held = _table(reading, block, start, name)
        if len(held) == 1:
            held[0].name = held[0].name or name
        found += loose + held
        position = start + block.end()
    return found + _prose(reading, position, stop, read)[0]
