"""What the formats that list entries by position share: their lines, comments and places."""

import re
from dataclasses import replace

from ..verifier import limits
from .found import Array, Cell, Found, Places, Remark, cells_of
from .text import Text

LINE = re.compile(r"^[ \t]*+(?:(?P<comment>[%#].*)|\S.*)", re.MULTILINE)
WORD = re.compile(r"\S+")
Entries = dict[tuple[int, int], Cell]  # by row and column, counted from 1


def lines_of(text: Text, start: int = 0) -> tuple[list[list[Cell]], list[Cell]]:
    """The words of each line that has any, and the comments."""
    lines, comments = [], []
    for line in LINE.finditer(text.text, start):
        if line["comment"]:
            comments.append(Cell(line["comment"], line.start("comment")))
        else:
            lines.append([Cell(w[0], w.start()) for w in WORD.finditer(text.text, *line.span())])
    return lines, comments


def check_shape(height: int, width: int) -> None:
    limits.DIMENSION.check(max(height, width))
    limits.ENTRIES.check(height * width)


def listed(name: str, offset: int, height: int, width: int, entries: Entries) -> Found:
    places = sorted(entries)
    cells: Array = [entries[place] for place in places]
    limits.DIMENSION.check(max(height, width))
    from_zero = [(i - 1, j - 1) for i, j in places]
    return Found(name, offset, cells, places=Places(height, width, from_zero))


def filled(array: Found) -> Found:
    """With a cell for every entry."""
    if array.places is None:
        return array
    height, width, places = array.places
    check_shape(height, width)
    rows: list[Array] = [[Cell("0", array.offset, 0)] * width for _ in range(height)]
    for (i, j), cell in zip(places, cells_of(array.items), strict=True):
        rows[i][j] = cell
    return replace(array, items=list(rows), places=None)


def heed(text: Text, found: Found, comments: list[Cell]) -> None:
    from .remarks import attach_remarks  # a plain file starts without it

    attach_remarks(text, [Remark(comment) for comment in comments], [found])
