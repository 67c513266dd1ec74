"""A picture as text in so many lines and columns: whole if it fits, or else as a map or a part."""

from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise, zip_longest

from ..kinds.explaining import Gallery, many
from ..kinds.picture import Picture, marked_first
from ..readers.sparse_matrix import Sparse, as_sparse
from .wrapping import WIDTH

LEAST_ROOM = 7  # lines, in which every form shows something
PART_ROWS = 10  # a part of a matrix is only a sample, so it need not fill the room


def part_caption(picture: Picture, rows: Collection[int], columns: Collection[int]) -> list[str]:
    """What is left out, if anything."""
    height, width = len(picture.matrix), len(picture.matrix[0])
    parts = [
        f"{len(shown):,} of {count:,} {name}"
        for name, shown, count in (("rows", rows, height), ("columns", columns, width))
        if len(shown) < count
    ]
    is_lost = any(i not in rows for i in picture.rows) or any(
        j not in columns for j in picture.columns
    )
    marks = "; the witness in part" if is_lost else ""
    return [f"(only {' and '.join(parts)}{marks})"] if parts else []


def gaps(shown: list[int], count: int) -> list[bool]:
    """Whether lines are left out before each that is shown, and after the last."""
    return [b - a > 1 for a, b in pairwise([-1, *shown, count])]


def fitting_rows(picture: Picture, room: int, most: int) -> list[int]:
    """With a line for each gap between them."""
    height = len(picture.matrix)
    order = marked_first(height, picture.rows)[:most]
    while order[1:] and len(order) + sum(gaps(sorted(order), height)) > room:
        order.pop()
    return sorted(order)


def with_gaps(picture: Picture, rows: list[int], lines: list[str]) -> list[str]:
    dots, found = "⋮".rjust(len(str(rows[-1]))), []
    for is_gap, line in zip_longest(gaps(rows, len(picture.matrix)), lines):
        found += ([dots] if is_gap else []) + ([line] if line else [])
    return found


def grid(picture: Picture, rows: list[int], columns: list[int]) -> list[str]:
    """The marked cells are in brackets, and a "…" stands for the columns that are left out."""
    lines = picture.grid(rows, columns)
    margin = len(str(rows[-1])) + 2
    step = (len(lines[0]) + 1 - margin) // len(columns)
    for place, is_gap in reversed(list(enumerate(gaps(columns, len(picture.matrix[0]))))):
        if is_gap:
            at = margin + place * step
            lines = [f"{line[:at]:{at}}…{line[at:]}" for line in lines]
    return [lines[0], *with_gaps(picture, rows, lines[1:])]


def ruled(
    labels: list[int], lines: list[str], marks: list[bool], starts: range, step: int
) -> list[str]:
    """Lines of cells that are `step` wide, under the numbers of some columns. The marks are the
    rows', which get a ">"."""
    margin = len(str(labels[-1]))
    every = 10 if step == 1 or len(str(starts[-1])) >= 5 * step else 5
    ruler = "".join(f"{j:>{max(1, step - 1)}}".ljust(every * step) for j in starts[::every])
    found = [" " * (margin + 3) + ruler.rstrip()]
    for label, line, is_marked in zip(labels, lines, marks, strict=True):
        found.append(f"{label:>{margin}} {'>' if is_marked else '|'} {line}")
    return found


def carets(margin: int, marks: list[bool], step: int) -> list[str]:
    line = "".join(
        ("^" if is_marked else "").rjust(max(1, step - 1)).ljust(step) for is_marked in marks
    )
    return [" " * (margin + 3) + line.rstrip()] if any(marks) else []


def tight(picture: Picture, rows: list[int], width: int) -> list[str]:
    """Every column, with no brackets and if need be no spaces. Nothing if they do not fit."""
    columns = range(len(picture.matrix[0]))
    if len(columns) > width:
        return []
    cells = [[picture.cell(i, j)[0] for j in columns] for i in rows]
    size = max(len(cell) for row in cells for cell in row)
    for between in [" ", ""] if size == 1 else [" "]:
        step = size + len(between)
        texts = [between.join(cell.rjust(size) for cell in row) for row in cells]
        ruler, *lines = ruled(rows, texts, [i in picture.rows for i in rows], columns, step)
        if len(lines[0]) <= width:
            under = carets(len(str(rows[-1])), [j in picture.columns for j in columns], step)
            if len(ruler) > width:  # its last number overhangs
                ruler = ruler.rpartition(" ")[0].rstrip()
            return [ruler, *with_gaps(picture, rows, lines), *under]
    return []


def zero_map(picture: Picture, room: int, width: int) -> list[str]:
    """Where the entries are not zero, with a character for each rectangle of them. Nothing if
    that would be nearly everywhere."""
    a, height, length = picture.matrix, len(picture.matrix), len(picture.matrix[0])
    across = -(-length // (width - len(str(height)) - 3 - len(str(length))))
    down = max(-(-height // (room - 4)), min(2 * across, height // 12), 1)
    tops, lefts = range(0, height, down), range(0, length, across)
    used = {(i // down, j // across) for i, row in enumerate(as_sparse(a).supports) for j in row}
    texts = ["".join(".#"[(i, j) in used] for j in range(len(lefts))) for i in range(len(tops))]
    if 4 * "".join(texts).count(".") < len(tops) * len(lefts):
        return []
    rows, columns = {i // down for i in picture.rows}, {j // across for j in picture.columns}
    lines = ruled(list(tops), texts, [i in rows for i in range(len(tops))], lefts, 1)
    return [
        f"(a map of {height:,}×{length:,}: each sign is {down}×{across} entries; a dot is all 0)",
        *lines,
        *carets(len(str(tops[-1])), [j in columns for j in range(len(lefts))], 1),
    ]


def is_sparse(picture: Picture) -> bool:
    a = picture.matrix
    if isinstance(a, Sparse):
        return 10 * sum(map(len, a.supports)) <= len(a) * a.width
    return 10 * sum(row.count(0) for row in a) >= 9 * len(a) * len(a[0])


def picture_lines(picture: Picture, room: int, width: int) -> list[str]:
    room = max(room, LEAST_ROOM)
    picture = replace(picture, rows=set(picture.rows), columns=set(picture.columns))
    height, length = len(picture.matrix), len(picture.matrix[0])

    def titled(lines: list[str], marks: str) -> list[str]:
        is_marked = picture.rows and picture.columns
        return [f"{picture.title}{f', marked {marks}' if is_marked else ''}", *lines]

    def rows_within(others: int) -> list[int]:
        if height <= room - others:
            return list(range(height))
        most = max(PART_ROWS, min(len(picture.rows), room))
        return fitting_rows(picture, room - others - 1, most)

    rows, order = rows_within(2), marked_first(length, picture.columns)[: WIDTH // 3]
    if len(order) == length and max(map(len, lines := grid(picture, rows, sorted(order)))) <= width:
        return titled([*part_caption(picture, rows, order), *lines], "[ ]")
    rows = rows_within(2 + bool(picture.columns))
    if lines := tight(picture, rows, width):
        return titled([*part_caption(picture, rows, range(length)), *lines], "> and ^")
    if is_sparse(picture) and (lines := zero_map(picture, room, width)):
        return titled(lines, "> and ^")
    rows = fitting_rows(picture, room - 3, PART_ROWS if height > PART_ROWS + 2 else height)
    while max(map(len, lines := grid(picture, rows, sorted(order)))) > width:
        order.pop()
    return titled([*part_caption(picture, rows, order), *lines], "[ ]")


def gallery_lines(gallery: Gallery, room: int, width: int) -> list[str]:
    """Shelves of pictures, for as long as there is room."""
    lines: list[str] = []
    shelf: list[str] = []
    shown = 0
    for picture in gallery.pictures:
        drawn = picture_lines(picture, room - 1, width)
        left = max(map(len, shelf), default=-4) + 4
        beside = [f"{a:{left}}{b}".rstrip() for a, b in zip_longest(shelf, drawn, fillvalue="")]
        is_beside = not shelf or max(map(len, beside)) <= width
        above, last = (lines, beside) if is_beside else ([*lines, *shelf, ""], drawn)
        if shown and len(above) + len(last) >= room:
            break
        lines, shelf, shown = above, last, shown + 1
    if shown and (left_out := gallery.count - shown):
        shelf.append(f"… and {many(left_out, 'more matrix', 'more matrices')}")
    return lines + shelf
