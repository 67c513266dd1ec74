"""Walk a program, and describe each array of numbers in it."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..found import Array, Cell, Found
from . import conversions as known
from .arrays import BARE, Builder, cells_of
from .changes import Follower
from .comments import comment_blocks, commented_matrices
from .dialects import Dialect
from .places import Place, declared_sizes, place_of
from .program import Program
from .sparse import is_sparse, sparse_rows
from .stating import Fields
from .syntax import ASSIGNS, Unreadable, head, rest_of_statement
from .tokens import NEWLINE, Node, Span
from .values import Evaluator
from .variables import Handle
from .wrappers import Climber, Wrapped

DEEPEST = 100  # brackets around an array, past which it is not looked for
MONTGOMERY_NAME = re.compile(
    r"(?i:(?:^|_)mont(?:y|gomery)?(?:_|$))|[a-z]Mont(?:y|gomery)?(?![a-z])"
)
LOGARITHMS_NAME = re.compile(r"(?:^|_)d?logs?(?:_|$)", re.IGNORECASE)


class Listing:
    def __init__(self, text: str) -> None:
        self.program = Program(text)
        self.values = Evaluator(self.program)
        self.climber = Climber(self.values)
        self.fields = Fields(self.program)
        self.builder = Builder(self.climber, self.fields.roots)
        self.follower = Follower(self.climber)
        self.comments = comment_blocks(self.program)
        lines = [rest_of_statement(word) for word in self.program.names.get("typedef", [])]
        self.typedefs = {line[-1].text: line[1:-1] for line in lines}
        self.used_as_rows: set[str] = set()
        self.joined: set[Node] = set()

    def arrays(self) -> list[Found]:
        found = list(self.walk(self.program.root.items))
        for name, bodies in self.program.macros.items():
            for body in bodies:
                found += [replace(array, name=name) for array in self.walk(body) if len(body) == 1]
        for array in found:
            if array.name in self.used_as_rows and depth_of(array.items) == 1:
                array.argument_of = array.argument_of or "a matrix, as its row"
        found += commented_matrices(self.program.text, self.comments)
        return sorted(found, key=lambda array: array.offset)

    def walk(self, nodes: Span, depth: int = 0) -> Iterator[Found]:
        for node in nodes:
            if node.kind != "group" or node in self.joined:
                continue
            if self.fields.declared.holds_modulus(node):
                continue
            if self.may_be_array(node) and (found := self.describe(node)):
                yield found
            elif not node.plain and depth < DEEPEST:
                yield from self.walk(node.items, depth + 1)

    def may_be_array(self, group: Node) -> bool:
        if is_sparse(group):
            return True
        if not self.builder.is_literal(group):
            return False
        if group.plain:
            return True
        if group.text == "[" and is_rust_type(group):
            return False
        texts = [node.text for node in group.items]
        if group.text == "(" and "(" not in texts and "[" not in texts:
            return group.has_number and group.before.text in ASSIGNS and group.parent.text != "("
        if group.text == "{" and group.before.text != "=" and not {",", "{"} & set(texts):
            return False
        for record in (node for node in group.items[:4] if node.text == "{" and not node.plain):
            words = {node.text for node in record.items}
            if words & {":", "."} and words & {"[", "{"} and not self.builder.is_literal(record):
                return False  # a list of objects, each with arrays of its own
        return group.has_number or group.before.text in ASSIGNS or "[" in texts

    def describe(self, group: Node) -> Found | None:
        builder = self.builder
        builder.inner, builder.named_rows = [], []
        at = self.climber.climb(group)
        found = Found("", group.offset, [], in_program=True)
        try:
            found.items = (
                sparse_rows(builder, group, at) if is_sparse(group) else builder.build(group)
            )
            self.join_printed_rows(found, at)
        except Unreadable as error:
            found.problem = str(error)
        place = place_of(self.program, at)
        cells = cells_of(found.items)
        if not self.is_listed(group, found, place, cells):
            return None
        found.name, found.argument_of = place.name, place.argument_of
        found.aliases = [place.alias] if place.alias else []
        found.problem = found.problem or place.problem
        found.declared = at.sizes or (
            declared_sizes(self.values, place.target) if place.target else []
        )
        wrappers = [at, *builder.inner]
        try:
            self.follow(found, place, wrappers)
            self.take_types(found, place, wrappers, cells)
            found.stated += self.fields.of(wrappers, cells)
        except Unreadable as error:
            found.problem = found.problem or str(error)
        return found

    def is_listed(self, group: Node, found: Found, place: Place, cells: list[Cell]) -> bool:
        """Lists of other things are left out, and so are the small lists that logic is made of."""
        if self.program.dialect is Dialect.RUST and not group.plain:
            is_repeat = any(node.text == ";" for node in group.items)
            if is_repeat and not (place.name.isupper() and group.before.text != ":"):
                return False
        if found.problem:
            is_table = any(node.text in ("[", "{") for node in group.items)
            return group.has_number and bool(place.name or is_table or group.broken)
        is_flat = bool(cells) and cells is found.items
        if is_flat and not place.name and (place.problem or len(cells) < 2) and group.parent.text:
            return False
        if is_flat and not place.name and group.before.text in ("in", "of"):
            return False
        if not group.has_number and not self.builder.named_rows:
            is_table = (
                not is_flat and bool(place.name) and not any(c.text[:1] in "\"'" for c in cells)
            )
            return any(is_table or c.value is not None or not (c.problem or is_flat) for c in cells)
        return not is_flat or any(not c.problem or re.search(r'[("] ?-?\d', c.text) for c in cells)

    def join_printed_rows(self, found: Found, at: Wrapped) -> None:
        """After `M =`, Sage and PARI print each row in brackets of its own."""
        if self.program.is_curly or at.first is not at.last or at.first.before.text not in ASSIGNS:
            return
        rows, gaps = [found.items], set()
        while (row := at.last.after).text == "[" and row.gap == NEWLINE:
            gaps.add(self.program.text.count("\n", at.last.end, row.offset))
            rows.append(self.builder.build(row))
            self.joined.add(row)
            at.last = row
        if len(gaps) > 1 or (gaps and any(cells_of(row) is not row for row in rows)):
            raise Unreadable("the next brackets may be a row or another matrix: name each matrix")
        if gaps:
            found.items = [*rows]

    def follow(self, found: Found, place: Place, wrappers: list[Wrapped]) -> None:
        program, whole = self.program, (0, len(self.program.text))
        is_single = len(found.items) == 1 and len(cells_of(found.items)) > len(found.items[0])
        if place.target and not place.target.is_part and not place.argument_of:
            start = self.follower.handle(place.target)
            start.depth = max(depth_of(found.items), len(found.declared))
            history = self.follower.follow(start, is_single)
            found.aliases += history.aliases
            wrappers += history.wrappers
            # A library uses its constants everywhere, and an export only converts its entries.
            if not program.is_curly and found.name not in ("entries", "matrices"):
                found.notes += history.notes
            shapes = [at.sizes for at in history.wrappers if at.sizes]
            found.declared = found.declared or (shapes[0] if len(shapes) == 1 else [])
            found.problem = found.problem or history.problem
        depth = max(1, depth_of(found.items) - 1)
        handles = [Handle(row, whole, depth=depth) for row in self.builder.named_rows]
        self.used_as_rows |= {row.text for row in self.builder.named_rows}
        if not place.target or place.target.is_part or place.target.name.before.text == ".":
            handles += self.container(wrappers[0].first)
        for handle in handles[:200]:
            if program.definition(handle.name.text) or handle.name not in self.builder.named_rows:
                found.problem = found.problem or self.follower.change_of(handle)

    def with_typedefs(self, left: Span) -> Span:
        return [word for node in left for word in self.typedefs.get(node.text, [node])]

    def container(self, node: Node) -> list[Handle]:
        """The variable that holds the object that this array is in."""
        for _ in range(8):
            node = node.parent
            sign = (head(node) or [node])[0].before
            if node.text and sign.text in ASSIGNS and (target := self.program.target(sign)):
                return [self.follower.handle(target)]
        return []

    def take_types(
        self, found: Found, place: Place, wrappers: list[Wrapped], cells: list[Cell]
    ) -> None:
        program, at = self.program, wrappers[0]
        left = place.target.head if place.target and place.target.is_declaration else []
        types = list(dict.fromkeys(name for wrapper in wrappers for name in wrapper.types))
        words = " ".join([program.source(left), *types])
        if "array" in (node.text for node in left):  # std::array doubles its braces
            found.items = undoubled(found.items, words.count("array"))
        start = left[0].offset if left else at.first.offset
        is_limbs = bool(re.search(r"\bf[rpq]\.Element\b", words)) and bool(cells)
        if (is_limbs and cells[0].text[:1].isdigit()) or MONTGOMERY_NAME.search(found.name):
            raise Unreadable(f"the file says that this array {known.IN_MONTGOMERY_FORM}")
        if LOGARITHMS_NAME.search(found.name):
            raise Unreadable("its name says that these are logarithms: give the elements")
        limits = {
            name: known.range_of(name)
            for name in (*types, known.integer_type(self.with_typedefs(left)))
        }
        if program.dialect is Dialect.GO:
            limits.pop("int", None)
        found.items = checked(found.items, cells, limits, program.dialect)
        self.fields.bind_types(found, at, words, cells, start)


def is_rust_type(group: Node) -> bool:
    """Such as `[[u8; 3]]`."""
    while group.text == "[" and not group.plain and group.items:
        group = group.items[0]
    return group.after.text == ";" and known.range_of(group.text) is not None


def undoubled(items: Array, depth: int) -> Array:
    if len(items) == 1 and isinstance(items[0], list) and depth_of(items) > depth:
        items = items[0]
    return [undoubled(item, depth - 1) if isinstance(item, list) else item for item in items]


def depth_of(items: Array) -> int:
    return 1 + (depth_of(items[0]) if items and isinstance(items[0], list) else 0)


def checked(
    items: Array, cells: list[Cell], types: dict[str, range | None], dialect: Dialect
) -> Array:
    """Withdraw each value that the array as a whole puts in doubt."""
    changed: dict[Cell, Cell] = {}
    if any(c.value is None and not c.problem and BARE.fullmatch(c.text) for c in cells):
        # Beside `0e` or `02`, `10` may be hexadecimal too.
        changed = {c: c._replace(value=None) for c in cells if BARE.fullmatch(c.text)}
    numbers = [cell.value for cell in cells if cell.value is not None]
    low, high = min(numbers, default=0), max(numbers, default=0)
    for name, holds in types.items():
        if holds is not None and (low < holds.start or high >= holds.stop):
            for cell in cells:
                if cell.value is not None and not holds.start <= cell.value < holds.stop:
                    changed[cell] = cell._replace(value=None, problem=known.narrowed(name))
    if dialect is Dialect.JAVASCRIPT and max(high, -low) > 2**53:
        problem = "JavaScript rounds a number this large: add n, or put it in quotes"
        for cell in cells:
            is_exact = re.search("[0-9a-f]n|[\"'`]", cell.text.lower())
            if not is_exact and not -(2**53) <= (cell.value or 0) <= 2**53:
                changed[cell] = cell._replace(value=None, problem=problem)
    return replaced(items, changed) if changed else items


def replaced(items: Array, changed: dict[Cell, Cell]) -> Array:
    return [replaced(x, changed) if isinstance(x, list) else changed.get(x, x) for x in items]
