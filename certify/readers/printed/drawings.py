"""Matrices between the tall brackets that Sage and sympy draw, such as ⎛ ⎞ and ⎡ ⎤."""

import re

from ..found import Cell, Found
from .headings import is_title, label_name
from .page import Page, Reading
from .rows import Rows, matrix, split

TOP, LEFT, RIGHT = "⎡⎛", "⎡⎢⎣⎛⎜⎝", "⎤⎥⎦⎞⎟⎠"


def has_drawing(page: Page) -> bool:
    return not page.body.isascii() and any(piece in page.body for piece in TOP)


def _band(reading: Reading, lines: list[Cell]) -> Rows:
    """The rows of lines that stand directly below one another."""
    rows: Rows = []
    is_sympy, is_after_row = lines[0].text.lstrip()[0] == "⎡", False
    for line in lines:
        inside = line.text.lstrip(" " + LEFT)
        offset = line.offset + len(line.text) - len(inside)
        inside = inside.rstrip(" " + RIGHT).replace("│", "|")
        is_row = bool(inside.strip("─┼ "))
        # sympy leaves a line free between rows, and draws powers and fractions on other lines.
        if is_sympy and is_after_row and re.search(r"[^\W\d]|─ |^─+$", inside):
            message = "entries here are drawn over several lines: print the matrix as a list"
            raise reading.text.error(offset, message)
        if is_row:
            rows.append(split(Cell(inside, offset)))
        is_after_row = is_row
    return rows


def _join_bands(reading: Reading, bands: list[list[Cell]]) -> Rows:
    """Sage cuts a wide drawing between columns, and prints the pieces one below another."""
    pieces = [piece for band in bands if (piece := _band(reading, band))]
    is_cut_in_entry = any(line.text[0] not in " │─┼" + RIGHT for b in bands[1:] for line in b)
    if not pieces or len({len(piece) for piece in pieces}) > 1 or is_cut_in_entry:
        message = "the pieces of this drawing do not fit together: print the matrix as a list"
        raise reading.text.error(bands[0][0].offset, message)
    return [[cell for row in parts for cell in row] for parts in zip(*pieces, strict=True)]


def read_drawings(page: Page) -> list[Found]:
    reading, name = page.reading, ""
    found = []
    bands: list[list[Cell]] = []
    lines = list(page.lines())
    for index, (line, blanks) in enumerate(lines):
        words = line.text.strip()
        if not bands and words[:1] not in TOP:
            if not is_title(words) or index + 1 == len(lines):
                message = "this is not part of the matrix: remove it"
                raise reading.text.error(line.offset, message)
            name = label_name(words) or name
            reading.skip(line, "label" if label_name(words) else "title")
            continue
        if not bands or (blanks and words[:1] not in LEFT):
            bands.append([])
        bands[-1].append(line)
        if "⎦" in words or "⎠" in words:
            found.append(matrix(name, _join_bands(reading, bands)))
            bands, name = [], ""
    if bands:
        message = "this bracket is never closed: is the file cut short?"
        raise reading.text.error(bands[0][0].offset, message)
    return found
