"""From a pair of brackets to rows of cells."""

import re
from fractions import Fraction
from functools import lru_cache

from ...verifier import limits
from ...verifier.errors import BadInput, quote
from ..found import Array, Cell, cells_of
from ..picking import shape_of
from ..polynomials import parse_polynomial
from . import conversions as known
from .dialects import PYTHONS, Dialect
from .number_types import SIGNED_BYTE, range_of
from .syntax import Unreadable, callee, carriers, ends_operand, split
from .tokens import NEWLINE, NOTHING, TIGHT, Node, Span
from .wrappers import Climber, Wrapped, type_start

WORD = re.compile(r"\w+")
# The reader of elements knows these: GAP's and PARI's elements, floats, and bare hexadecimal.
ELEMENT = re.compile(r"(?:0\*)?Z\([0-9^,]+\)(?:\^[0-9]+)?|(?:Mod|Zmod[pn]ZObj)\([^\[\]]*\)")
BARE = re.compile(r"""["']?[0-9a-fA-F]+["']?|-?[0-9][0-9.]*(?:[eE]\+?[0-9]+)?""")
NOT_IN_A_LIST = frozenset({"for", "..", "..=", "=>", "->", "=", ":=", ":", "return"})
CAST = re.compile(r"\((\w+)\)(\w+)|(?:static_cast<)?([\w:.]+)>?\((\w+)\)")
NAMED_ROW_COST = 64  # to look a row up and build it again, counted in entries
MOST_COPIES = 2**20  # entries that repeats and named rows may add to a file


class Builder:
    def __init__(self, climber: Climber, roots: set[str]) -> None:
        self.climber, self.values, self.program = climber, climber.values, climber.program
        self.roots = roots
        self.copies = 0
        self.inner: list[Wrapped] = []  # the wrappers of the rows of the last array built
        self.named_rows: list[Node] = []
        self._numbers: dict[str, int | Fraction] = {}

    def begin(self) -> None:
        """Before each array: the same name may mean another number there."""
        self.inner, self.named_rows, self._numbers = [], [], {}

    def is_literal(self, group: Node) -> bool:
        """Whether these brackets make a list: they are no index, type, block or call."""
        if self.is_cell_array(group):
            return True
        opens = {"[": self.opens_list, "(": self.opens_tuple, "{": self.opens_initialiser}
        if not opens[group.text](group):
            return False
        if group.plain:
            return True
        words = {node.text for node in group.items}
        if group.text == "{" and "[" in words and "=" in words and ";" not in words:
            return group.items[0].text == "["  # designated initialisers, to be refused
        return not (words & NOT_IN_A_LIST or (group.text == "{" and ";" in words))

    def is_cell_array(self, group: Node) -> bool:
        """MATLAB's braces around matrices, or around numerals that are too long for a double."""
        if self.program.dialect is not Dialect.MATLAB or group.text != "{" or not group.has_number:
            return False
        if ends_operand(group.before) and not group.gap:
            return False  # an index
        items = [node for node in group.items if node.text not in (",", ";")]
        if all(node.kind == "string" for node in items):
            return group.parent.text == "{"  # by themselves they are labels
        return all(node.text in ("[", "{") for node in items)

    def opens_list(self, group: Node) -> bool:
        before, after, program = group.before, group.after, self.program
        is_row = group.gap and group.parent.text == "[" and not program.is_curly
        is_typed = program.suffix in (".jl", ".rb") and re.match(
            "U?Int|Big|Bool|Matrix", before.text
        )
        is_index = ends_operand(before) and group.gap != NEWLINE and not (is_row or is_typed)
        is_go = program.dialect is Dialect.GO or program.suffix == ".zig"
        is_type = is_go and ends_operand(after) and not after.gap
        is_attribute = "#" in (before.text, before.before.text) and not group.gap
        return not (is_index or is_type or is_attribute)

    def opens_tuple(self, group: Node) -> bool:
        if type_start(self.program, group) is not NOTHING:
            return True
        if self.program.dialect not in PYTHONS | {Dialect.PLAIN, Dialect.RUST}:
            return False
        if callee(group) or (ends_operand(group.before) and group.gap != NEWLINE):
            return False
        return any(node.text == "," for node in group.items)

    def opens_initialiser(self, group: Node) -> bool:
        before, dialect = group.before, self.program.dialect
        if dialect not in (Dialect.C, Dialect.GO, Dialect.PLAIN):
            return False
        if before.text in ("=", ",", "", ":", "return"):
            return True
        if type_start(self.program, group) is not NOTHING:
            return True
        is_typed = before.kind == "name" and before.before.text in self.program.aliases
        has_no_sign = is_typed or before.text == "[" or before.before.text in (">", ">>")  # in C++
        return dialect is Dialect.C and (has_no_sign or before.kind == "directive")

    def build(self, group: Node, depth: int = 1) -> Array:
        if depth > limits.NESTING.most:
            raise Unreadable(f"past the nesting limit of {limits.NESTING.most} levels: flatten it")
        if group.broken:
            raise Unreadable(group.broken)
        if group.plain:
            offset, found = group.offset, WORD.finditer(group.plain)
            return [Cell(m[0], offset + m.start(), plain_value(m[0])) for m in found]
        items = group.items
        for node in items:
            if node.kind == "directive":
                raise Unreadable(
                    f"{quote(node.text)} on line {self.program.line(node)} decides what the "
                    "entries are: give the preprocessed array"
                )
            if node.text == "=":
                raise Unreadable("designated initialisers are not read: list the entries in order")
        if self.program.dialect is Dialect.RUST and len(parts := split(items, ";")) == 2:
            return self.repeat(parts[0], parts[1], depth)
        if self.is_cell_array(group) and items[0].kind == "group":
            return [self.matrix(node, depth + 1) for node in items if node.kind == "group"]
        rows = [self.entries(row, group, depth) for row in self.lines(items)]
        if all(isinstance(item, list) for row in rows for item in row):
            joins = self.program.dialect is Dialect.MATLAB and not self.values.as_written
            if joins and any(len(row) > 1 for row in rows):
                raise Unreadable("MATLAB joins these brackets side by side: put ; between rows")
            if len(rows) > 1 and any(len(row) > 1 for row in rows):
                raise Unreadable("this is a matrix of blocks: write out its rows")
            return [item for row in rows for item in row]
        is_column = len(rows) > 1 and any(len(row) == 1 for row in rows)
        if is_column and group.parent.text == "[":
            raise Unreadable("this is not a number but a column: write the matrix by rows")
        return rows[0] if len(rows) == 1 else [*rows]

    def matrix(self, group: Node, depth: int) -> Array:
        """In a cell array, a single row is a whole matrix."""
        items = self.build(group, depth)
        return [items] if items and isinstance(items[0], Cell) else items

    def lines(self, items: Span) -> list[Span]:
        """MATLAB ends a row at `;` or at the end of a line; a printed row may just wrap."""
        if self.program.is_curly or self.program.dialect in PYTHONS or not items:
            return [items]
        is_row = items[0].parent.parent.text == "[" and self.program.dialect is not Dialect.MATLAB
        is_matlab = self.program.dialect is Dialect.MATLAB
        rows: list[Span] = [[]]
        for node in items:
            is_break = node.gap == NEWLINE and node.text != "," and not is_row
            is_break &= ends_operand(node.before) or (is_matlab and node.before.text == ",")
            if node.text == ";" or is_break:
                rows.append([])
            if node.text != ";":
                rows[-1].append(node)
        return [row for row in rows if row]

    def entries(self, row: Span, group: Node, depth: int) -> Array:
        parts = split(row)
        if not self.program.is_curly and self.program.dialect not in PYTHONS:
            has_commas = len(parts) > 1 and self.program.dialect is not Dialect.MATLAB
            if not has_commas or all(node.text in ("[", ",") for node in row):
                parts = [word for part in parts for word in self.words(part)]
        entries = [self.entry(part, group, depth) for part in parts]
        cells = [entry for entry in entries if isinstance(entry, Cell)]
        if cells and len(cells) < len(entries):
            cell = next((cell for cell in cells if cell.problem), cells[0])
            raise Unreadable(
                f"{quote(cell.text)} stands between rows: {cell.problem or 'remove it'}"
            )
        return entries

    def words(self, span: Span) -> list[Span]:
        """Entries with only spaces between them: `1 -2` is two, and `1 - 2` is one."""
        words: list[Span] = [[]]
        for node in span:
            is_sign = node.text in ("-", "+") and node.after.gap == TIGHT
            starts = node.kind != "op" or is_sign or node.text == "..."
            last = words[-1][-1] if words[-1] else NOTHING
            if node.gap and starts and (ends_operand(last) or last.text == "..."):
                words.append([])
            words[-1].append(node)
        return words

    def entry(self, span: Span, group: Node, depth: int) -> Cell | Array:
        if not span:
            return Cell("", group.offset, None, "this cell is empty: write 0 if it is zero")
        is_number = len(span) == 1 and span[0].kind in ("number", "string")
        is_number = is_number or (len(span) > 1 and self.is_known(span))
        row = NOTHING if is_number else self.row_in(span, group)
        if row is NOTHING and self.values.as_written:
            row = self.wrapped_list(span)
        if row is NOTHING:
            return self.cell(span)
        items = self.build(row, depth + 1)
        if span[0].kind == "name" and len(span) == 1 and len(shape_of(items)) > 3:
            raise Unreadable("these names nest too deeply for a matrix")
        return items

    def wrapped_list(self, span: Span) -> Node:
        """The one list in an entry, such as a row or limbs, whatever calls stand around it."""
        for _ in range(limits.NESTING.most):
            inner = carriers(span)
            if len(inner) != 1 or inner[0].kind != "group":
                break
            (group,), span = inner, inner[0].items
            is_listed = len(split(span)) > 1 and all(node.text != ":" for node in span)
            if is_listed if group.text == "{" else self.is_literal(group):
                return group
            if group.text == "[":
                break
        return NOTHING

    def is_known(self, span: Span) -> bool:
        return span[-1].end - span[0].offset < 200 and self.program.source(span) in self._numbers

    def row_in(self, span: Span, group: Node) -> Node:
        """The list that this entry is, under any wrappers that keep it."""
        if len(span) == 1 and span[0].kind == "name":
            value = self.program.meaning(span[0])
            if not value or (row := self.list_in(value, value[0].parent)) is NOTHING:
                return NOTHING
            if not self.values.as_written and self.program.conditions.over(row) is not NOTHING:
                return NOTHING
            self.spend(row.end - row.offset + NAMED_ROW_COST)
            self.named_rows.append(span[0])
            return row
        return self.list_in(span, group)

    def list_in(self, span: Span, group: Node) -> Node:
        inside = span
        for _ in range(4):
            groups = [node for node in inside if node.kind == "group"]
            row = next((node for node in groups if self.is_literal(node)), NOTHING)
            if row is not NOTHING:
                if len(span) == 1 and row is span[0]:
                    return row
                at = self.climber.climb(row, group)
                if at.first is not span[0] or at.last is not span[-1]:
                    return NOTHING
                self.inner.append(at)
                return row
            if not groups or groups[-1].text != "(":
                break
            inside = groups[-1].items
        return NOTHING

    def repeat(self, item: Span, count: Span, depth: int) -> Array:
        copies = self.values.integer(count)
        if copies is None or copies < 0 or not item:
            raise Unreadable("the length of this repeat is not known: write out its entries")
        entry = self.entry(item, item[0].parent, depth)
        self.spend(copies * (len(cells_of(entry)) + 1 if isinstance(entry, list) else 1))
        return [entry] * copies

    def spend(self, copies: int) -> None:
        if self.copies + copies > MOST_COPIES:
            raise Unreadable("this repeats too many entries: bring a smaller case")
        self.copies += copies

    def cell(self, span: Span) -> Cell:
        text, offset = self.program.source(span), span[0].offset
        if re.fullmatch("0[0-9]+", text):
            is_c = self.program.directives or self.program.suffix in (".c", ".h", ".cpp", ".hpp")
            is_octal = is_c and not set(text) & {"8", "9"}
            return Cell(text, offset, int(text, 8) if is_octal else None)
        try:
            if text not in self._numbers:
                self._numbers[text] = self.values.value(span).number
            return Cell(text, offset, self._numbers[text])
        except Unreadable as error:
            if any(node.text in ("...", "…") for node in span):
                problem = "entries are left out, or spread from elsewhere: write all of them"
                return Cell(text, offset, None, problem)
            text = " ".join(text.split())
            is_literal = plain_value(text.lstrip("+- ")) is not None
            problem = "" if not is_literal and self.is_element(text) else str(error)
            return Cell(text, offset, None, problem, self.byte(self.program.spelling(span)))

    def byte(self, spelling: str) -> int | None:
        """The bits of a literal that is cast to a signed byte."""
        cast = CAST.fullmatch(spelling)
        if not cast or self.program.dialect is Dialect.MATLAB:
            return None
        value = plain_value(cast[2] or cast[4])
        is_byte = range_of(self.program, cast[1] or cast[3]) == SIGNED_BYTE
        return value if is_byte and value is not None and value < 256 else None

    def is_element(self, text: str) -> bool:
        """Whether the reader of elements is to judge this text."""
        if text[0] in '0123456789"' and BARE.fullmatch(text):
            return True
        if self.program.is_curly:
            return False
        if ELEMENT.fullmatch(text.replace(" ", "")):
            return True
        try:
            polynomial = parse_polynomial(text.strip("\"'"))
        except BadInput:
            return False
        name = polynomial[0] if polynomial else text
        is_free = name in self.roots or not self.program.values(name)
        return is_free and bool(polynomial or known.literal(f"0x{text}"))


@lru_cache(2**16)
def plain_value(word: str) -> int | None:
    found = known.literal(word)
    return found[0] if found else None
