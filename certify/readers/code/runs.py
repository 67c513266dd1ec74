"""Tables that are written as like statements, one to a line. Only --as-written lists them."""

import re
from itertools import groupby, pairwise
from typing import NamedTuple

from ..found import Array, Cell, Found
from .arrays import plain_value
from .syntax import Unreadable

LONGEST = 20_000  # characters of a statement
LINE = re.compile(r"^[ \t]*+(?:return\b)?(.*)", re.MULTILINE)
NUMERAL = re.compile(r"(?:(?<=[=(\[{,]) *+- *+)?(?<![\w.])[0-9](?:[\w.]|'\w)*+")
SIGN = re.compile(r"(?<![=!<>])=(?!=)")
ROW = re.compile(r"""[\[{(]["']?#(?:["']?,["']?#)++["']?,?[\]})]""")


class Statement(NamedTuple):
    offset: int
    place: list[int]  # the numbers to the left of its `=`, in indices or in a name
    form: str  # the rest, with # for each numeral
    cells: list[Cell]
    target: str


def read_runs(code: str) -> list[Found]:
    """`code` has its comments blanked. A run is named after its first line."""
    statements = [
        (number, _statement(line))
        for number, line in enumerate(LINE.finditer(code), 1)
        if line[1].strip()
    ]
    found = []
    for _, like in groupby(statements, lambda pair: (pair[1].target, pair[1].form)):
        numbers, run = zip(*like, strict=True)
        is_code = run[0].target or re.match(r"\(?[^\W\d][\w.]*\(", run[0].form)
        if run[1:] and is_code and (items := _entries(run)):
            array = Found(f"run{numbers[0]}", run[0].offset, items, in_program=True, is_run=True)
            if any(a.place and a.place >= b.place for a, b in pairwise(run)):
                array.problem = "these statements are not in the order of their indices: sort them"
            found.append(array)
    return found


def _statement(line: re.Match[str]) -> Statement:
    text, offset = line[1] if len(line[1]) <= LONGEST else "", line.start(1)
    start = sign.end() if (sign := SIGN.search(text)) else 0
    cells = [_cell(found, offset) for found in NUMERAL.finditer(text, start)]
    form = "".join(NUMERAL.sub("#", text[max(0, start - 1) :]).split()).rstrip(";,|^+")
    place = [int(digits) for digits in re.findall("[0-9]{1,9}", text[:start])]
    return Statement(offset, place, form, cells, re.sub(r"[0-9\s]", "", text[:start]))


def _cell(numeral: re.Match[str], offset: int) -> Cell:
    text, offset = numeral[0].replace(" ", ""), offset + numeral.start()
    if numeral.string.endswith(('"', "'"), 0, numeral.start()):
        return Cell(text, offset)  # its base is for the reader of elements to settle
    try:
        value = plain_value(text.removeprefix("-"))
    except Unreadable as error:
        return Cell(text, offset, None, str(error))
    return Cell(text, offset, -value if value and text[0] == "-" else value)


def _entries(run: tuple[Statement, ...]) -> Array:
    """A row from each statement, whole, or else the one numeral that varies."""
    form = run[0].form
    if any(len(statement.cells) != form.count("#") for statement in run):
        return []
    if rows := list(ROW.finditer(form)):
        start, end = (form.count("#", 0, position) for position in rows[0].span())
        return [] if rows[1:] else [[*statement.cells[start:end]] for statement in run]
    columns = zip(*(statement.cells for statement in run), strict=True)
    varying: list[Array] = []
    for before, column in zip(form.split("#"), columns, strict=False):
        counts = all(a.value is not None and b.value == a.value + 1 for a, b in pairwise(column))
        is_index = counts and before.endswith(("[", "<<"))
        if len({cell.text for cell in column}) > 1 and not is_index:
            varying.append([*column])
    return varying[0] if len(varying) == 1 else []
