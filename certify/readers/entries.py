"""What the formats that list entries by position share: their lines, comments and dense rows."""

import re

from ..verifier import limits
from .found import Array, Cell, Found, Remark
from .text import Text

LINE = re.compile(r"^[ \t]*+(?:(?P<comment>[%#].*)|\S.*)", re.MULTILINE)
WORD = re.compile(r"\S+")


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


def dense(height: int, width: int, entries: dict[tuple[int, int], Cell], offset: int) -> Array:
    """Positions count from 1, and what is not listed is zero."""
    check_shape(height, width)
    zero = Cell("0", offset, 0)
    return [[entries.get((i, j), zero) for j in range(1, width + 1)] for i in range(1, height + 1)]


def heed(text: Text, found: Found, comments: list[Cell]) -> None:
    from .remarks import attach_remarks  # a plain file starts without it

    attach_remarks(text, [Remark(comment) for comment in comments], [found])
