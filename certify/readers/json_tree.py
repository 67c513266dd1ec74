"""JSON as a tree that keeps every offset. Comments and trailing commas are let through."""

import json
import re
from typing import cast

from ..verifier import limits
from ..verifier.errors import BadInput, quote
from .found import Cell
from .polynomials import integer
from .text import Text

GAP = r"(?:\s++|//[^\n]*+|\#[^\n]*+|/\*(?s:.*?)\*/)*+"
STRING = r'"(?:[^"\\\n]++|\\.)*+"'
TOKEN = re.compile(rf"{GAP}({STRING}|[\w.+-]+|.|\Z)")
INTEGER = re.compile(r"-?(?:0|[1-9][0-9]*)")
SMALL_INTEGERS = re.compile(r"\s*+(?:-?(?:0|[1-9][0-9]{0,98})\s*+(?:,\s*+|(?=\])))++\]")
NUMBER = re.compile(r"-?[0-9][\w.+-]*")
LITERALS = ("null", "true", "false", "NaN", "Infinity", "-Infinity")


class Items(list["Node"]):
    offset = 0


class Members(dict[str, "Node"]):
    offset = 0


Node = Cell | Items | Members


class _Parser:
    def __init__(self, text: Text) -> None:
        self.text, self.end = text, 0
        self.advance()

    def advance(self) -> None:
        found = cast("re.Match[str]", TOKEN.match(self.text.text, self.end))  # it matches anywhere
        self.token = found[1]
        self.offset, self.end = found.span(1)

    def unexpected(self, wanted: str) -> BadInput:
        if not self.token:
            cause = f"ends where {wanted} must come: it is cut short, so copy all of it"
        elif self.token == '"':
            cause = "has a string that is not closed on its line: close it"
        elif self.token == "'":
            cause = "has single quotes: use double quotes"
        else:
            cause = f"has {quote(self.token)} where {wanted} must come: mend it"
        return self.text.error(self.offset, f"the JSON {cause}")

    def take(self, mark: str, wanted: str) -> None:
        if self.token != mark:
            raise self.unexpected(wanted)
        self.advance()

    def value(self, depth: int) -> Node:
        token, offset = self.token, self.offset
        if token in ("[", "{"):
            limits.NESTING.check(depth + 1)
            node = self.items(depth + 1) if token == "[" else self.members(depth + 1)
            node.offset = offset
            self.advance()
            return node
        if INTEGER.fullmatch(token):
            cell = Cell(token, offset, integer(token))
        elif NUMBER.fullmatch(token):
            cell = Cell(token, offset)
        elif token in LITERALS:
            cell = Cell(token, offset, problem=f"{token} is not a number: put the entry there")
        else:
            return Cell(self.string("a value"), offset)
        self.advance()
        return cell

    def string(self, wanted: str) -> str:
        token = self.token
        if len(token) < 2 or token[0] != '"':
            raise self.unexpected(wanted)
        try:
            string: str = json.loads(token, strict=False) if "\\" in token else token[1:-1]
        except ValueError:
            message = "the JSON has a stray backslash in a string: double it"
            raise self.text.error(self.offset, message) from None
        self.advance()
        return string

    def items(self, depth: int) -> Items:
        """Stops at the closing bracket. A row of plain integers is read in one pass."""
        source = self.text.text
        if row := SMALL_INTEGERS.match(source, self.end):
            numbers = INTEGER.finditer(source, self.end, row.end())
            self.end = row.end()
            return Items(Cell(x[0], x.start(), int(x[0])) for x in numbers)
        items = Items()
        self.advance()
        while self.token != "]":
            items.append(self.value(depth))
            if self.token != "]":
                self.take(",", "',' or ']'")
        return items

    def members(self, depth: int) -> Members:
        """Stops at the closing brace."""
        members = Members()
        self.advance()
        while self.token != "}":
            offset, key = self.offset, self.string("a key in double quotes")
            if key in members:
                raise self.text.error(offset, f"the key {quote(key)} comes twice: keep one")
            self.take(":", "':'")
            members[key] = self.value(depth)
            if self.token != "}":
                self.take(",", "',' or '}'")
        return members


def parse_values(text: Text) -> list[Node]:
    """The one value of a file, or the objects of a file that has one on each line."""
    parser = _Parser(text)
    values = [parser.value(0)]
    while parser.token == "{":
        values.append(parser.value(0))
    parser.take("", "the end of the file")
    return values
