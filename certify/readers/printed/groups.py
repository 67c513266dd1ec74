"""Nested brackets, as a tree.

group = opening, then text or groups, then closing
"""

import re
from dataclasses import dataclass, field

from ...verifier import limits
from ...verifier.errors import quote
from .page import Page

PARTNERS = {"[": "]", "{": "}", "(": ")"}
SPACE = re.compile(r"\s*+")
SEPARATOR = re.compile(r"\s*+([,;]?)\s*+")
TEXT = re.compile(r"[^\[\]{}]*+")
INSIDE_PARENTHESES = r"(?:[^()\[\]{}]|\((?:[^()]|\([^()]*+\))*+\))*+"
TUPLE_TEXT = re.compile(INSIDE_PARENTHESES)
# Parentheses that hold a row, and not a cast or a part of an entry.
TUPLE = re.compile(rf"\((?:\s*+[\[(]|{INSIDE_PARENTHESES}\)\s*+(?:[,\])(]|$))")
# What a printed list calls its rows.
WRAPPER = re.compile(r"(?:(?:np\.)?array|Matrix|Mat)\(\s*+(?=\[)")
WRAPPER_END = re.compile(r"(?:,\s*+dtype=[\w.]++)?\s*+\)")


@dataclass
class Group:
    """Positions are in the page's body. A group with no groups in it is a leaf."""

    start: int  # of the opening bracket
    stop: int = 0  # after the closing bracket
    groups: list["Group"] = field(default_factory=list)
    has_comma: bool = False  # after it


def _opens(page: Page, position: int, depth: int) -> bool:
    body = page.body
    if body.startswith(("[", "{"), position) or WRAPPER.match(body, position):
        return True
    found = TUPLE.match(body, position)
    return bool(found and (depth == 1 or "," in found[0].rstrip(",")))


def read_group(page: Page, position: int, depth: int = 1) -> tuple[Group, int]:
    """The group that opens here, and the position after it."""
    limits.NESTING.check(depth)
    body = page.body
    wrapper = WRAPPER.match(body, position)
    group = Group(wrapper.end() if wrapper else position)
    opening = body[group.start]
    position = end_of(SPACE, body, group.start + 1)
    while _opens(page, position, depth):
        inner, position = read_group(page, position, depth + 1)
        group.groups.append(inner)
        limits.DIMENSION.check(len(group.groups))
        after = end_of(SEPARATOR, body, position)
        inner.has_comma = "," in body[position:after]
        position = after
    end = end_of(TUPLE_TEXT if opening == "(" else TEXT, body, position)
    if end == len(body):
        raise page.error(group.start, "this bracket is never closed: is the file cut short?")
    if (group.groups and end > position) or body[end] in "[{":
        words = body[position:end].strip()
        if "..." in words:
            raise page.error(position, "entries were left out here: print all of the matrix")
        raise page.error(position, f"{quote(words)} stands between rows: remove it")
    if body[end] != PARTNERS[opening]:
        raise page.error(end, "this bracket does not match its partner")
    group.stop = end + 1
    if not wrapper:
        return group, group.stop
    if closing := WRAPPER_END.match(body, group.stop):
        return group, closing.end()
    raise page.error(group.stop, "this is not part of the matrix: remove it")


def end_of(pattern: re.Pattern[str], body: str, position: int) -> int:
    found = pattern.match(body, position)
    return found.end() if found else position
