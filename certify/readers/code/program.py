"""A program's names: where each is assigned, and in which scope."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from .conditions import Conditions
from .dialects import BY_SUFFIX, CURLY, PYTHONS, Dialect, dialect_of
from .syntax import (
    ASSIGNS,
    between,
    callee,
    head,
    preceding,
    rest_of_statement,
    split,
    starts_statement,
)
from .tokens import NEWLINE, NOTHING, Node, Span, Tree

UPDATES = frozenset(
    {"+=", "-=", "*=", "/=", "//=", "%=", "&=", "|=", "^=", "@=", "**=", "<<=", ">>=", "++", "--"}
)
BLOCK_WORDS = frozenset(
    {"if", "elif", "else", "for", "while", "def", "try", "with", "case", "sage"}
)
FUNCTION_WORDS = frozenset({"def", "fn", "func", "function", "template"})
DEFINE = re.compile(r"#\s*define\s+(\w+)(?![\w(])")
UNDEFINE = re.compile(r"#\s*undef\s+(\w+)")
ATTRIBUTE = re.compile("__|PROGMEM|ALIGN")  # after the sizes, in C
Scope = tuple[int, int]


@dataclass
class Target:
    """The left side of an assignment."""

    name: Node
    head: Span
    is_declaration: bool = False
    is_part: bool = False  # M[0] = ...


class Program(Tree):
    def __init__(self, text: str, suffix: str = "") -> None:
        if suffix not in BY_SUFFIX and re.search(r"^\s*+localparam\b", text, re.MULTILINE):
            suffix = ".sv"
        super().__init__(text, dialect_of(text, suffix), suffix)
        self.is_curly = self.dialect in CURLY
        self.has_doubles = self.dialect in (Dialect.JAVASCRIPT, Dialect.MATLAB)
        self.conditions = Conditions(self)
        self._values: dict[str, list[Span]] = {}

    def source(self, span: Span) -> str:
        return self.text[span[0].offset : span[-1].end].replace("\\\n", "") if span else ""

    def spelling(self, span: Span) -> str:
        """Its source with no spaces, for a short span that is matched against a pattern."""
        if span and span[-1].end - span[0].offset > 2000:
            return "…"
        return "".join(self.source(span).split())

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *(found.end() for found in re.finditer("\n", self.text))]

    def line(self, node: Node) -> int:
        return bisect_right(self.line_starts, node.offset)

    def target(self, sign: Node) -> Target | None:
        """What this `=` assigns, if it is one name."""
        left = head(sign)
        if not left:
            return None
        is_listed = left[0].before.text == "," and sign.parent.text != "("
        if is_listed and (not self.is_curly or self.dialect is Dialect.GO):
            return None
        colons = [i for i, node in enumerate(left) if node.text == ":"]
        has_label = left[0].text in BLOCK_WORDS | {"public", "private"}
        if colons and has_label and self.dialect is not Dialect.JAVASCRIPT:
            left, colons = left[colons[-1] + 1 :], []
        if colons and colons[0]:
            return Target(left[colons[0] - 1], left, self.is_curly)
        if self.dialect is Dialect.GO and len(left) > 1 and left[0].text == "var":
            return Target(left[1], left, True)
        if self.dialect is Dialect.GO and sign.parent.before.text in ("var", "const"):
            return Target(left[0], left, True)
        names = [node for node in left if node.kind == "name"]
        while len(names) > 1 and ATTRIBUTE.match(names[-1].text) and names[-1].before.text == "[":
            names.pop()
        if not names:
            return None
        name = names[-1]
        is_typed = name is not left[0] and name.before.text not in (".", "->")
        is_typed &= left[0].text not in BLOCK_WORDS | {"*", "**", "("}
        is_declaration = self.is_curly and (is_typed or sign.text == ":=")
        is_part = name is not left[-1] or left[0].text in ("*", "**")
        return Target(name, left, is_declaration, is_part and not is_declaration)

    def assignment(self, name: Node) -> Node:
        """The `=` that gives this very token its value, if there is one."""
        sign = name.after
        for _ in range(32):
            if sign.text in ASSIGNS:
                target = self.target(sign)
                return sign if target and target.name is name and not target.is_part else NOTHING
            if sign is NOTHING or sign.text == ";" or starts_statement(sign):
                break
            sign = sign.after
        return NOTHING

    def unpacked(self, name: Node) -> Span | None:
        """In `a, b = 1, 2`, this name's value: empty if unknown, None if it is no such line."""
        first, sign = name, name.after
        if (self.is_curly and self.dialect is not Dialect.GO) or name.parent.text in ("(", "["):
            return None
        while first.before.text == "," and name.index - first.index < 64:
            first = first.before.before
        while sign.text == "," and sign.index - name.index < 64:
            sign = sign.after.after
        if sign.text not in ASSIGNS or first is NOTHING or first.after is sign:
            return None
        names, values = split(between(first, sign.before)), split(rest_of_statement(sign.after))
        return values[(name.index - first.index) // 2] if len(names) == len(values) else []

    @cached_property
    def macros(self) -> dict[str, list[Span]]:
        macros: dict[str, list[Span]] = {}
        for node in self.directives:
            if found := DEFINE.match(self.text, node.offset):
                body = Tree(self.text, self.dialect, self.suffix, found.end(), node.end)
                macros.setdefault(found[1], []).append(body.root.items)
            elif (found := UNDEFINE.match(node.text)) and found[1] in macros:
                uses = self.names.get(found[1], [])
                macros[found[1]] += [[]] if uses and uses[-1].offset > node.offset else []
        return macros

    @cached_property
    def aliases(self) -> dict[str, list[str]]:
        """What each name of a type may stand for."""
        pairs = [(name, self.source(body)) for name, each in self.macros.items() for body in each]
        for word in ("typedef", "using", "type", "struct") if self.is_curly else ():
            for use in self.names.get(word, []):
                line = use.parent.items[use.index + 1 : use.index + 64]
                line = split(line, ";")[0] if line and self.dialect is Dialect.C else []
                line = line or rest_of_statement(use.after)
                names = [node for node in line if node.kind == "name"]
                if names and word == "struct":
                    bodies = [node for node in line[1:2] if node.text == "{"]
                    pairs += [(names[0].text, self.source([body])) for body in bodies]
                elif names and (word != "using" or names[0].after.text == "="):
                    name = names[-1 if word == "typedef" else 0]
                    before, after = line[: line.index(name)], line[line.index(name) + 1 :]
                    pairs.append((name.text, f"{self.source(before)} {self.source(after)}"))
        aliases: dict[str, list[str]] = {}
        for name_text, meaning in pairs:
            aliases.setdefault(name_text, []).append(meaning)
        return aliases

    def values(self, name: str) -> list[Span]:
        """Every value that the file gives to this name. One that is unknown is empty."""
        if name in self._values:
            return self._values[name]
        values = self._values[name] = list(self.macros.get(name, []))
        for use in self.names.get(name, []):
            if (sign := self.assignment(use)) is not NOTHING:
                if not callee(use.parent) or self.is_parameter(use):
                    value = rest_of_statement(sign.after)
                    value = split(value)[0] if value and self.is_curly else value
                    values.append([] if self.is_parameter(use) else value)
            elif (unpacked := self.unpacked(use)) is not None:
                values.append(unpacked)
            elif self.is_rebound(use):
                values.append([])
        return values

    def is_redefined(self, name: str, at: Node = NOTHING) -> bool:
        """Whether Python's name for a function or a type, such as `int`, may mean another."""
        if self.dialect not in PYTHONS:
            return False
        is_imported = any(use.before.text == "as" for use in self.names.get(name, []))
        is_applied = [
            [node.text for node in value[:2]] == [name, "("] for value in self.values(name)
        ]
        parameters = [use for use in self.names.get(name, []) if self.is_parameter(use)]
        unseen = [use for use in parameters if at.offset not in range(*self.block(use)[0])]
        excused = 0 if at is NOTHING else len(unseen)  # parameters of other functions
        # matrix = matrix(…) comes too late to matter
        return is_imported or is_applied.count(False) > excused

    def is_rebound(self, use: Node) -> bool:
        if use.after.text in UPDATES or use.before.text in ("++", "--", "for", "mut", "lambda"):
            return True
        is_lent = self.dialect is Dialect.C and use.before.text == "&" and use.before.index == 0
        return is_lent or use.after.text in ("in", "of", "=>") or self.is_parameter(use)

    def is_parameter(self, use: Node) -> bool:
        group = use.parent
        if group.text != "(":
            return False
        is_typed = self.dialect is Dialect.C and use.before.kind == "name"
        is_defined = {group.before.text, group.before.before.text} & FUNCTION_WORDS
        return is_typed or (bool(is_defined) and use.before.text in ("", ","))

    def definition(self, name: str) -> Span:
        """The value of a name that is assigned just once; otherwise nothing."""
        values = self.values(name)
        return values[0] if len(values) == 1 else []

    @cached_property
    def imported(self) -> set[str]:
        """The names that an import mentions, unless it is from the module just outside."""
        starts = [use for word in ("use", "import") for use in self.names.get(word, [])]
        lines = [self.source(rest_of_statement(use)) for use in starts]
        lines = [line for line in lines if not re.fullmatch(r"use super::[\w{}, ]+", line)]
        return set(re.findall(r"\w+", " ".join(lines)))

    def meaning(self, use: Node) -> Span:
        """The definition of a name, if it is the one that this token refers to."""
        value = self.definition(use.text)
        if not value or use.text in self.macros:
            return value
        (start, end), block = self.block(value[0])
        if "enum" in (node.text for node in head(block)):
            (start, end), block = self.block(block)
        if self.dialect in PYTHONS and block is self.block(use)[1]:
            start = value[0].offset
        is_member = value[0].before.before.before.text in (".", "->")
        is_seen = start <= use.offset < end and not is_member and use.text not in self.imported
        return value if is_seen else []

    @cached_property
    def blocks(self) -> tuple[list[int], list[tuple[Scope, Node]]]:
        """For Python: where each stretch of text starts, and the def or class that it is in."""
        whole = (0, len(self.text)), NOTHING
        starts, owners = [0], [NOTHING]
        stack: list[tuple[int, Node]] = []
        ends: dict[Node, int] = {}
        for node in self.root.items:
            if node.gap != NEWLINE:
                continue
            indent = node.offset - self.text.rfind("\n", 0, node.offset)
            while stack and stack[-1][0] >= indent:
                ends[stack.pop()[1]] = node.offset
            if node.text in ("def", "class"):
                stack.append((indent, node))
            starts.append(node.offset)
            owners.append(stack[-1][1] if stack else NOTHING)
        return starts, [
            whole if node is NOTHING else ((node.offset, ends.get(node, len(self.text))), node)
            for node in owners
        ]

    def block(self, node: Node) -> tuple[Scope, Node]:
        """The scope around a token, and its `def`, `class` or opening brace."""
        if self.dialect in PYTHONS:
            starts, blocks = self.blocks
            return blocks[bisect_right(starts, node.offset) - 1]
        group = node.parent
        for _ in range(64):
            if group.text == "{" and self.is_curly and group.before.text != "!":
                return (group.offset, group.end), group
            group = group.parent
        return (0, len(self.text)), NOTHING

    def uses(self, name: str, scope: Scope) -> Iterator[Node]:
        uses = self.names.get(name, [])
        low, high = (bisect_left(uses, at, key=lambda node: node.offset) for at in scope)
        return (uses[i] for i in range(low, high))

    @cached_property
    def functions(self) -> set[str]:
        return {use.after.text for word in FUNCTION_WORDS for use in self.names.get(word, [])}

    def function_around(self, node: Node) -> str:
        _, block = self.block(node)
        if block.text == "def":
            return block.after.text
        for _ in range(32):
            if block.text != "{":
                break
            left = head(block) or preceding(block)[-3:]
            for word in left:
                if word.text in FUNCTION_WORDS:
                    return word.after.text if word.after.kind == "name" else ""
            _, block = self.block(block)
        return ""
