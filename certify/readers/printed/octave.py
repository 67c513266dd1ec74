"""Octave and MATLAB: wide matrices that are printed in pieces, and the text that `save` writes."""

import re

from ..found import Cell, Found
from .page import Page, Reading
from .rows import Rows, matrix, split

COLUMNS = re.compile(r"Columns? ([0-9]{1,9})(?: (?:through|and|to) ([0-9]{1,9}))?:?")
SCALE = re.compile(r"[0-9.]++(?:e[-+]?[0-9]++)? *+\*|Common scale factor.*")
VARIABLE = re.compile(r"^# name: (.*)\n# type: (?:global )?(.*)\n", re.MULTILINE)
BY_ROWS = re.compile(r"# rows: ([0-9]{1,9})\n# columns: ([0-9]{1,9})\n")
BY_COLUMNS = re.compile(r"# ndims: 2\n *([0-9]{1,9}) ([0-9]{1,9})\n")
DENSE = re.compile(r"(?:u?int[0-9]+ |float |bool )?matrix")


def join_columns(reading: Reading, headings: list[Cell], pieces: list[Rows]) -> Rows:
    """Each piece must hold just the columns that its heading names, and follow the one before."""
    rows: Rows = [[] for _ in pieces[0]]
    done = 0
    for heading, piece in zip(headings, pieces, strict=True):
        numbers = [int(number) for number in re.findall("[0-9]+", heading.text)]
        first, last = numbers[0], numbers[-1]
        if first != done + 1:
            message = f"column {done + 1} should come next: give the whole printout"
            raise reading.text.error(heading.offset, message)
        if not piece or len(piece) != len(rows) or any(len(row) != last - done for row in piece):
            message = "the rows below do not fill these columns: give the whole printout"
            raise reading.text.error(heading.offset, message)
        for row, more in zip(rows, piece, strict=True):
            row += more
        done = last
    if len(pieces) == 1:
        message = "the columns after these are missing: give the whole printout"
        raise reading.text.error(headings[0].offset, message)
    reading.text.note(f"joined {len(pieces)} groups of columns")
    return rows


def is_saved(page: Page) -> bool:
    return "# name: " in page.raw and bool(VARIABLE.search(page.raw))


def _variable(page: Page, head: re.Match[str], stop: int) -> Found:
    name, kind = head.groups()
    offset = page.start + head.start()
    shape = BY_ROWS.match(page.raw, head.end()) or BY_COLUMNS.match(page.raw, head.end())
    if not shape or not DENSE.fullmatch(kind):
        return Found(name, offset, [], problem="this is not saved as a full matrix: save full(M)")
    height, width = int(shape[1]), int(shape[2])
    cells = split(page.cell(shape.end(), stop))
    if not cells or len(cells) != height * width:
        problem = f"the header says {height}×{width}, and {len(cells)} entries follow"
        return Found(name, offset, [], problem=f"{problem}: save it again")
    if shape.re is BY_COLUMNS:
        return matrix(name, [cells[i::height] for i in range(height)])
    return matrix(name, [cells[i * width : (i + 1) * width] for i in range(height)])


def read_saved(page: Page) -> list[Found]:
    """Under `# ndims`, as for every integer type, the entries run down the columns."""
    heads = list(VARIABLE.finditer(page.raw))
    if page.body[: heads[0].start()].strip():
        raise page.error(0, "this is not part of what Octave saved: remove it")
    stops = [head.start() for head in heads[1:]] + [len(page.raw)]
    found = []
    for head, stop in zip(heads, stops, strict=True):
        if "matrix" in head[2] or "range" in head[2]:
            found.append(_variable(page, head, stop))
        else:
            page.reading.text.skip(Cell(head[1], page.start + head.start()), "a variable")
    return found
