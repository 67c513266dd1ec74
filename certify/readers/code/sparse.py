"""Entries given by position: Maple's `Matrix(2, 2, {(1, 1) = 5})`, and Sage's `{(0, 0): 5}`."""

from ..found import Array, Cell
from .arrays import Builder
from .syntax import Unreadable, split
from .tokens import Node
from .wrappers import Wrapped


def is_sparse(group: Node) -> bool:
    if group.text != "{" or group.plain or group.parent.before.text.lower() != "matrix":
        return False
    return [node.text for node in group.items[:2]] in (["(", "="], ["(", ":"])


def sparse_rows(builder: Builder, group: Node, at: Wrapped) -> Array:
    """An entry that is not given is zero."""
    height, width = at.sizes if len(at.sizes) == 2 else (None, None)
    if group.broken or not height or not width or min(height, width) < 0:
        raise Unreadable(group.broken or "give the two sizes before the entries, and no option")
    builder.spend(height * width)
    sign = group.items[1].text
    first = 1 if sign == "=" else 0
    given: dict[tuple[int | None, ...], Cell] = {}
    for part in split(group.items):
        if len(part) < 3 or part[0].text != "(" or part[1].text != sign:
            raise Unreadable("an entry has no position: write (row, column) before each")
        position = tuple(builder.values.integer(index) for index in split(part[0].items))
        if position in given:
            raise Unreadable(f"the entry {position} is given twice: remove one")
        given[position] = builder.cell(part[2:])
    zero = Cell("0", group.offset, 0)
    rows: Array = [
        [given.pop((i + first, j + first), zero) for j in range(width)] for i in range(height)
    ]
    if given:
        raise Unreadable(f"the entry {next(iter(given))} is outside the matrix: mend the sizes")
    return rows
