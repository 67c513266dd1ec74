"""From text to tokens, nested by their brackets. A bad bracket spoils only its own group."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ...verifier.errors import BadInput
from .dialects import CURLY, LIKE_C, PYTHONS, VERILOG, Dialect

TIGHT, SPACE, NEWLINE = 0, 1, 2
CLOSERS = {"(": ")", "[": "]", "{": "}"}
PLAIN_NUMBER = (
    r"(?:0x[0-9a-fA-F][0-9a-fA-F_]{0,999}+|[1-9][0-9]{0,999}+|0)"
    r"(?:_?[ui](?:8|16|32|64|128)|[uU]?(?:ll?|LL?)|[uUn])?+"
)
PLAIN_LIST = rf"\s*+{PLAIN_NUMBER}(?:\s*+,\s*+{PLAIN_NUMBER})++\s*+,?\s*+"
PLAIN_TOKEN = re.compile(r"\w+|,")
NUMERAL = re.compile(r"""["'`] ?-?(?:0x)?[0-9a-fA-F_]+ ?["'`]""")
DIRECTIVE = r"\#(?:[ \t]|/\*[^*\n]*\*/)*"
DIRECTIVE += r"(?:define|undef|include|if|ifn?def|else|elif|endif|pragma|error|embed)\b"
OPERATOR = (
    r"\.\.[.=]?|:=|::|->|=>|<==|==>|<--|[=!]==?|[<>~]=|&&|\|\||\+\+|--"
    r"|(?:\*\*|//|<<|>>|[-+*/%&|^@])=?|\S"
)
# Two words in a row are no expression, so the mark before them is no operator.
PROSE = re.compile(r"(?://|%)[ \t]*(?:\w+[ \t]+(?!for\b|if\b|and\b|or\b)\w|$|[%/])", re.MULTILINE)


class Node:
    """A token, or a pair of brackets with what is between them: its text is then the opener."""

    __slots__ = (
        *("kind", "text", "offset", "end", "gap", "parent", "index"),
        *("plain", "has_number", "broken", "_items"),
    )

    def __init__(self, kind: str, text: str, offset: int, end: int, gap: int = TIGHT) -> None:
        self.kind = kind  # name, number, string, op, directive or group
        self.text, self.offset, self.end = text, offset, end
        self.gap = gap  # what stands before it
        self.parent, self.index = self, 0
        self.plain = ""  # the source of a list of bare integers, which is split only on demand
        self.has_number = kind == "number"
        self.broken = ""
        self._items: list[Node] | None = None

    @property
    def items(self) -> list["Node"]:
        if self._items is None:
            self._items = []
            for found in PLAIN_TOKEN.finditer(self.plain):
                kind = "op" if found[0] == "," else "number"
                start, end = found.span()
                self.add(Node(kind, found[0], self.offset + start, self.offset + end, SPACE))
        return self._items

    def add(self, node: "Node") -> None:
        items = self.items
        node.parent, node.index = self, len(items)
        items.append(node)

    @property
    def before(self) -> "Node":
        return self.parent.items[self.index - 1] if self.index else NOTHING

    @property
    def after(self) -> "Node":
        items = self.parent.items
        return items[self.index + 1] if self.index + 1 < len(items) else NOTHING


NOTHING = Node("nothing", "", 0, 0, NEWLINE)
Span = list[Node]


@cache
def lexer(dialect: Dialect, suffix: str) -> re.Pattern[str]:
    comments = [r"(?<![^\n])(?:```.*|>>[ ]*\w+$)"]
    strings = [r'"(?:[^"\\\n]|\\[\s\S])*+"', r"(?<![\w)\]}'.])'(?:[^'\\\n]|\\.)*+'"]
    # One that is never closed takes its line, so that its escaped quotes are not each tried.
    strings += [r'"[^"\\\n]*+\\.*', r"(?<![\w)\]}'.])'[^'\\\n]*+\\.*"]
    doubtful, directive = "//|%", "(?!)"
    if dialect not in PYTHONS:
        comments += [r"/\*[\s\S]*?(?:\*/|\Z)"]
    if dialect is Dialect.C and suffix not in LIKE_C:
        comments += [r"//(?:\\[ \t]*\n|.)*+"]  # a backslash joins the next line to it
    if suffix == ".jl":
        comments += [r"\#=[\s\S]*?(?:=\#|\Z)"]
    if suffix in VERILOG:
        comments += [r"'(?=\{)"]
    if suffix == ".zig":
        comments += [r"\.(?=\{)"]
    if dialect in CURLY:
        comments += ["//.*", r"\#(?:[ ]|!/).*"]
        doubtful, directive = "(?!)", rf"{DIRECTIVE}(?:[^\n\\/]|\\[\s\S]|/(?![/*]))*+"
    elif dialect is Dialect.MAGMA:
        comments += ["//.*", r"\#[ ].*"]
    else:
        comments += [r"\#.*", r"\\\\.*", r"%\{[ \t]*\n[\s\S]*?(?:%\}|\Z)"]
    if dialect in PYTHONS or dialect is Dialect.PLAIN:
        strings[:0] = [r'"""[\s\S]*?(?:"""|\Z)', r"'''[\s\S]*?(?:'''|\Z)"]
        strings += [r"\b[rbfu]{1,2}'(?:[^'\\\n]|\\.)*+'"]
    if dialect is Dialect.RUST:
        strings = [r'r(?P<hashes>\#*)"[\s\S]*?(?:"(?P=hashes)|\Z)', r'"(?:[^"\\]|\\[\s\S])*+"']
        strings += [r"'(?:[^'\\\n]|\\.[^'\n]{0,8})'"]
    if dialect is Dialect.C:
        strings += [r'R"(?P<mark>\w*)\([\s\S]*?(?:\)(?P=mark)"|\Z)']
    if dialect in (Dialect.GO, Dialect.JAVASCRIPT):
        strings += ["`[^`]*+`"]
    if dialect is Dialect.JAVASCRIPT:
        strings += [r"(?:(?<=[(,=:])|(?<=[(,=:][ ]))/(?:[^/\\\n]|\\.){1,200}+/"]
    if dialect is Dialect.PARI or suffix in VERILOG:
        strings = strings[:1]
    digit = "(?:[0-9]|'(?=[hdobs]))" if suffix in VERILOG else "[0-9]"
    return re.compile(
        rf"""(?P<space>(?:\s|\\\n)*+)(?:
            (?P<number>{digit}(?:\w|\\\n(?=\w)|'(?=\w)|\.(?![.^*'a-df-zA-DF-Z_])|(?<=[0-9.][eE])\+)*+)
          | (?P<plain>\[{PLAIN_LIST}\]|\{{{PLAIN_LIST}\}})
          | (?P<group>[(\[{{]) | (?P<close>[)\]}}])
          | (?P<directive>{directive})
          | (?P<comment>{"|".join(comments)})
          | (?P<string>{"|".join(strings)})
          | (?P<name>(?:[^\W\d]|%(?=[0-9]+[ ]*=(?!=)))(?:\w|\\\n(?=\w))*+)
          | (?P<doubtful>(?:{doubtful})(?!=))
          | (?P<op>{OPERATOR}) | (?P<end>\Z))""",
        re.VERBOSE | re.MULTILINE,
    )


class Tree:
    def __init__(
        self, text: str, dialect: Dialect, suffix: str, start: int = 0, end: int | None = None
    ) -> None:
        self.text, self.dialect, self.suffix = text, dialect, suffix
        self.root = Node("group", "", start, len(text) if end is None else end)
        self.names: dict[str, list[Node]] = defaultdict(list)
        self.comments: list[tuple[int, int]] = []
        self.directives: list[Node] = []
        self.root.parent = NOTHING
        self._open = self.root
        for node in self._tokens():
            self._place(node)
        while self._open is not self.root:
            self._close(self.root.end, "a bracket is never closed: is the file cut short?")

    def _tokens(self) -> Iterator[Node]:
        text, match = self.text, lexer(self.dialect, self.suffix).match
        position, end, gap = self.root.offset, self.root.end, NEWLINE
        while (found := match(text, position, end)) and found.lastgroup != "end":
            kind = found.lastgroup or ""
            start, position = found.span(kind)
            word = found[kind]
            if space := found["space"]:
                gap = max(gap, NEWLINE if "\n" in space.replace("\\\n", "") else SPACE)
            if kind == "doubtful":
                kind = "comment" if self._starts_comment(word, start, gap) else "op"
                if kind == "comment":
                    position = (text.find("\n", start, end) + 1 or end + 1) - 1
            if kind == "comment":
                if word.startswith("/*"):
                    position = self._comment_end(start)
                self.comments.append((start, position))
            elif word == "..." and gap != NEWLINE and (rest := self._continuation(position)):
                position, gap = rest, SPACE
            else:
                yield Node(kind, word.replace("\\\n", ""), start, position, gap)
                gap = TIGHT

    def _comment_end(self, start: int) -> int:
        nests = self.dialect is Dialect.RUST or self.suffix in (".kt", ".scala", ".swift", ".dart")
        depth = 1
        for mark in re.compile(r"\*/|/\*" if nests else r"\*/").finditer(self.text, start + 2):
            depth += 1 if mark[0] == "/*" else -1
            if not depth:
                return mark.end()
        raise self.error(start, "this comment is never closed: add */")

    def _starts_comment(self, mark: str, start: int, gap: int) -> bool:
        """Whether `//` or `%` is no operator here. In doubt it is one, and is refused."""
        last = self._open.items[-1] if self._open.items else NOTHING
        if last.kind in ("op", "nothing") or (gap == NEWLINE and self._open is self.root):
            return True
        if self.dialect in PYTHONS:
            return False
        if self.comments and self.text.startswith(mark, self.comments[-1][0]):
            return True
        if (mark, self.dialect) in (("//", Dialect.MAGMA), ("%", Dialect.MATLAB)):
            return True
        return last.text == "{" or bool(PROSE.match(self.text, start))

    def _continuation(self, position: int) -> int:
        """Where MATLAB's line goes on after `...`. In nested brackets it is NumPy's omission."""
        is_nested = self._open.text == self._open.parent.text == "["
        if self.dialect not in (Dialect.MATLAB, Dialect.PLAIN) or is_nested:
            return 0
        rest = re.compile(r"[ \t]*(?:%.*)?\n").match(self.text, position)
        return rest.end() if rest else 0

    def _place(self, node: Node) -> None:
        kind, group = node.kind, self._open
        if kind == "close" and group is not self.root:
            matches = CLOSERS[group.text] == node.text
            self._close(node.end, "" if matches else "a bracket does not match its partner")
            return
        group.add(node)
        if kind == "name":
            self.names[node.text].append(node)
        elif kind == "group":
            self._open = node
        elif kind == "plain":
            node.kind, node.plain, node.text = "group", node.text, node.text[0]
            node.has_number = True
        elif kind == "string":
            node.has_number = bool(NUMERAL.fullmatch(node.text))
        elif kind == "directive":
            self.directives.append(node)
        group.has_number |= node.has_number

    def _close(self, end: int, broken: str) -> None:
        group = self._open
        group.end, group.broken = end, broken
        self._open = group.parent
        self._open.has_number |= group.has_number

    def error(self, offset: int, message: str) -> BadInput:
        line, column = (
            self.text.count("\n", 0, offset) + 1,
            offset - self.text.rfind("\n", 0, offset),
        )
        return BadInput(f"line {line}, column {column}: {message}")
