"""Matrices in brackets with no program around them: lists, and what algebra systems print.

file = any number of: title | label | [name =] group | `modulo p`
"""

import re
from itertools import pairwise

from ...verifier import limits
from ...verifier.errors import quote
from ..found import Array, Cell, Found
from .groups import INSIDE_PARENTHESES, WRAPPER, Group, end_of, read_group
from .headings import is_title, label_name
from .page import Page
from .rows import Rows, join_blocks, matrix, outside_parentheses, split, split_bits

NAME = r"(?:(?P<name>%[0-9]++|[^\W\d]\w*+) *+:?= *+)?"
OPENING = re.compile(
    rf"{NAME}(?:(?=[\[{{]|{WRAPPER.pattern})|(?=\((?:\s*+[\[(]|[^()\n]*+\),? *+$))"
    rf"|Mat\((?P<entry>{INSIDE_PARENTHESES})\))",
    re.MULTILINE,
)
STARTS_LINE = re.compile(rf"^[ \t]*+{OPENING.pattern}", re.MULTILINE)
GAP = re.compile(r"[\s;,]*+")
SPACER = re.compile(r" ++|[-+]++")  # of sympy's, or a rule of Sage's
TRAILER = re.compile("modulo [0-9]++")
SIDE_BY_SIDE = "matrices seem to stand side by side here: print them one below another"


def _line(page: Page, position: int) -> Cell:
    stop = page.body.find("\n", position)
    return page.cell(position, stop if stop >= 0 else len(page.body))


def _is_aside(page: Page, opening: re.Match[str]) -> bool:
    """Words in parentheses, or the matrix's size, which are a title."""
    if (opening["name"] or "").lower() in ("shape", "size", "dim", "dims", "dimensions"):
        return True
    return page.body.startswith("(", opening.end()) and is_title(_line(page, opening.end()).text)


def has_brackets(page: Page) -> bool:
    if not any(mark in page.body for mark in "[{("):
        return False
    return any(not _is_aside(page, opening) for opening in STARTS_LINE.finditer(page.body))


def _inside(page: Page, leaf: Group) -> Cell:
    return page.cell(leaf.start + 1, leaf.stop - 1)


def _has_commas(text: str) -> bool:
    return "," in text and "," in outside_parentheses(text.replace("\n", " "))


def _row(inside: Cell) -> list[Cell]:
    """A row may run over lines, and end in a comma."""
    line = Cell(inside.text.replace("\n", " ").rstrip().removesuffix(","), inside.offset)
    return split(line, "," if _has_commas(inside.text) else "") or [Cell("", inside.offset)]


def _leaf_rows(page: Page, leaf: Group) -> Rows:
    """One pair of brackets, in which ; or a line's end may end a row, as in MATLAB and PARI."""
    inside = _inside(page, leaf)

    def rows(ends: str) -> Rows:
        parts = re.finditer(f"[^{ends}]+", inside.text)
        return [_row(Cell(p[0], inside.offset + p.start())) for p in parts if p[0].strip()]

    if not inside.text.strip(" \n\t;"):
        raise page.error(leaf.start, "these brackets are empty: give the matrix")
    if page.reading.flat:
        return rows(";")
    by_lines = rows(";\n")
    is_wrapped = ";" not in inside.text and re.search(r",[ \t]*+\n|\n[ \t]*+,", inside.text)
    is_square = all(len(row) == len(by_lines) for row in by_lines)
    return [_row(inside)] if is_wrapped and not is_square else by_lines


def _array(page: Page, group: Group) -> Array:
    if not group.groups:
        return list(_row(_inside(page, group)))
    if any(inner.groups for inner in group.groups):
        return [_array(page, inner) for inner in group.groups]
    rows = [_row(_inside(page, inner)) for inner in group.groups]
    return matrix("", split_bits(page.reading, rows)).items


def _sage_list(page: Page, group: Group) -> list[Rows]:
    """Sage draws a list's matrices side by side, with a comma after the last row of each."""
    leaves = group.groups
    if any(leaf.groups or _has_commas(_inside(page, leaf).text) for leaf in leaves):
        return []
    if _line(page, group.start + 1).text.strip():
        if page.body[group.start + 1] == " " and page.body.startswith("[ [", group.stop + 1):
            raise page.error(group.start, SIDE_BY_SIDE)
        return []
    if len({leaf.has_comma for leaf in leaves[:-1]}) < 2:
        return []
    columns: dict[tuple[int, int], list[Group]] = {}
    band, end = 0, group.start
    for leaf in leaves:
        band += page.blank_lines(end, leaf.start)
        column = leaf.start - page.body.rfind("\n", max(0, leaf.start - 10_000), leaf.start)
        columns.setdefault((band, column), []).append(leaf)
        end = leaf.stop
    stacks = [columns[place] for place in sorted(columns)]
    for stack in stacks:
        commas = [False] * (len(stack) - 1) + [stack is not stacks[-1]]
        if [leaf.has_comma for leaf in stack] != commas:
            message = "only some of these rows end in a comma: give each matrix as a list of rows"
            raise page.error(stack[0].start, message)
    insides = [[_inside(page, leaf) for leaf in stack] for stack in stacks]
    return [[_row(row) for row in rows if not SPACER.fullmatch(row.text)] for rows in insides]


def _read_run(page: Page, name: str, run: list[Group]) -> list[Found]:
    """Rows in brackets of their own.

    Sage prints no blank line between the rows of a matrix. PARI prints one, and two after it.
    """
    reading = page.reading
    gaps = [page.blank_lines(a.stop, b.start) for a, b in pairwise(run)]
    insides = [_inside(page, leaf) for leaf in run]
    has_commas = any(_has_commas(inside.text) for inside in insides)
    breaks_line = {"\n" in page.body[a.stop : b.start] for a, b in pairwise(run)}
    if not has_commas and len(breaks_line) > 1:
        raise page.error(run[0].start, SIDE_BY_SIDE)
    if len(run) == 1 and has_commas:
        return [Found(name, page.start + run[0].start, list(_row(insides[0])))]
    spacing = int(bool(gaps) and min(gaps) == 1 and not has_commas)
    if reading.several and spacing and max(gaps) == 1 and not name.startswith("%"):
        raise page.error(
            run[1].start,
            "this may be the next row or the next matrix: remove the blank lines within a matrix, "
            "or put two between matrices",
        )
    blocks: list[Rows] = []
    for gap, inside in zip([spacing + 1, *gaps], insides, strict=True):
        if gap > spacing:
            blocks.append([])
        blocks[-1].append(_row(inside))
    return join_blocks(reading, name, blocks)


class Parser:
    """`run` holds the bracketed rows that are not yet a matrix, and `name` is the next one's."""

    def __init__(self, page: Page) -> None:
        self.page = page
        self.found: list[Found] = []
        self.run: list[Group] = []
        self.name = ""

    def add(self, found: list[Found]) -> None:
        self.found += found
        limits.DIMENSION.check(len(self.found))
        self.name = ""

    def end_run(self) -> None:
        if self.run:
            self.add(_read_run(self.page, self.name, self.run))
            self.run = []

    def words(self, position: int) -> int:
        """A line that opens no bracket. After a matrix, words may change it, as `.T` does."""
        page = self.page
        line = _line(page, position)
        words, stop = line.text.strip(), position + len(line.text)
        has_matrix = bool(self.found or self.run)
        is_alone = not page.body[page.body.rfind("\n", 0, position) + 1 : position].strip()
        is_last = end_of(GAP, page.body, stop) == len(page.body)
        name = label_name(words)
        if has_matrix and TRAILER.fullmatch(words):
            page.reading.skip(line, "trailer")
        elif is_alone and is_title(words) and not (has_matrix and is_last):
            self.end_run()
            self.name = name or self.name
            page.reading.skip(line, "label" if name else "title")
        elif re.search(r"[\[{]", words) or (is_alone and re.match("[-0-9]", words)):
            raise page.error(position, f"{quote(words)} is not part of the matrix: remove it")
        elif page.reading.text.as_written:
            page.reading.skip(line, "text")
        else:
            cure = "remove it, or give --as-written"
            raise page.error(position, f"{quote(words)} is not part of the matrix: {cure}")
        return stop

    def item(self, opening: re.Match[str]) -> int:
        page = self.page
        if opening["name"]:
            self.end_run()
            self.name = opening["name"]
            page.reading.skip(Cell(self.name, page.start + opening.start()), "label")
        if opening["entry"] is not None:
            self.end_run()
            self.add([matrix(self.name, [[page.cell(*opening.span("entry"))]])])
            return opening.end()
        group, position = read_group(page, opening.end())
        if not group.groups and SPACER.fullmatch(_inside(page, group).text) and self.run:
            return position
        rows = [] if group.groups else _leaf_rows(page, group)
        is_whole = page.body.startswith("Mat(", opening.end()) or ";" in _inside(page, group).text
        if len(rows) == 1 and not is_whole:
            if len({_has_commas(_inside(page, leaf).text) for leaf in [*self.run[-1:], group]}) > 1:
                self.end_run()
            self.run.append(group)
            limits.DIMENSION.check(len(self.run))
            return position
        self.end_run()
        if rows:
            self.add([matrix(self.name, split_bits(page.reading, rows))])
        elif drawn := _sage_list(page, group):
            self.add([matrix("", rows) for rows in drawn if rows])
        else:
            self.add([Found(self.name, page.start + group.start, _array(page, group))])
        return position


def read_brackets(page: Page) -> list[Found]:
    parser = Parser(page)
    position = end_of(GAP, page.body, 0)
    while position < len(page.body):
        opening = OPENING.match(page.body, position)
        if opening and not _is_aside(page, opening):
            position = parser.item(opening)
        else:
            position = parser.words(position)
        position = end_of(GAP, page.body, position)
    parser.end_run()
    return parser.found
