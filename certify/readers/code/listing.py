"""Walk a program, and describe each array of numbers in it."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ...verifier.errors import quote
from ..found import Array, Cell, Found, cells_of
from ..picking import shape_of
from . import conversions as known
from .arrays import BARE, Builder, plain_value
from .changes import Follower
from .comments import comment_blocks, commented_matrices
from .dialects import LIKE_C, VERILOG, Dialect
from .field_bindings import Fields
from .number_types import declared_ranges, doubted, range_of, ranges_in, spelt_out
from .places import Place, declared_sizes, place_of
from .program import Program
from .sparse import is_sparse, sparse_rows
from .syntax import ASSIGNS, Unreadable, head, rest_of_statement, split
from .tokens import NEWLINE, NOTHING, Node, Span
from .values import Evaluator
from .variables import Handle
from .wrappers import Climber, Wrapped, type_start

DEEPEST = 100  # brackets around an array, past which it is not looked for
MONTGOMERY_NAME = re.compile(
    r"(?i:(?:^|_)mont(?:y|gomery)?(?:_|$))|[a-z]Mont(?:y|gomery)?(?![a-z])"
)
LOGARITHMS_NAME = re.compile(r"(?:^|_)d?logs?(?:_|$)", re.IGNORECASE)
BY_COLUMNS = re.compile(
    r"order=.F|from_col(?:umn)?s?(?:_\w+)?\(|\b(?:hcat|column_stack|column_matrix)\b"
    r"|Matrix[\w:<>,]*::from_(?:vec|iterator)"
)
RAW_WORDS = re.compile(r"\bF[pqr]\w*::new\(BigInt|new_unchecked|from_raw_unchecked|from_mont")
AS_WRITTEN = "To take the numbers as they stand, give --as-written"
PIPE = "Let the program print the matrix, and pipe that to `certify check mds -`"


class Listing:
    def __init__(self, text: str, suffix: str, as_written: bool, base: int | None) -> None:
        self.program, self.as_written = Program(text, suffix), as_written
        self.values = Evaluator(self.program)
        self.climber = Climber(self.values)
        self.fields = Fields(self.program)
        self.builder = Builder(self.climber, self.fields.roots)
        self.follower = Follower(self.climber)
        self.comments = comment_blocks(self.program)
        literals = Evaluator(self.program, as_written=True, base=base)
        self.literal_builder = Builder(Climber(literals), self.fields.roots)
        self.used_as_rows: set[str] = set()
        self.nestings: dict[Node, int] = {}  # of the C++ containers
        self.joined: set[Node] = set()

    def arrays(self) -> list[Found]:
        found = list(self.walk(self.program.root.items))
        for name, bodies in self.program.macros.items():
            for body in bodies:
                found += [replace(array, name=name) for array in self.walk(body) if len(body) == 1]
        for array in found:
            if array.name in self.used_as_rows and len(shape_of(array.items)) == 1:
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
                yield self.with_cure(found, node)
            elif not node.plain and depth < DEEPEST:
                yield from self.walk(node.items, depth + 1)

    def may_be_array(self, group: Node) -> bool:
        if is_sparse(group):
            return True
        if not self.builder.is_literal(group):
            return False
        if group.plain:
            return True
        if group.text == "[" and is_rust_type(self.program, group):
            return False
        if self.program.dialect is Dialect.GO and any(map(is_struct, [group, *group.items[:4]])):
            return False  # each array in it is listed by itself
        texts = [node.text for node in group.items]
        if group.text == "(" and type_start(self.program, group) is not NOTHING:
            return group.has_number
        if group.text == "(" and "(" not in texts and "[" not in texts:
            return group.has_number and group.before.text in ASSIGNS and group.parent.text != "("
        if group.text == "{" and group.before.text != "=" and not {",", "{"} & set(texts):
            return False
        for record in (node for node in group.items[:4] if node.text == "{" and not node.plain):
            words = {node.text for node in record.items}
            if words & {":", "."} and words & {"[", "{"} and not self.builder.is_literal(record):
                return False  # a list of objects, each with arrays of its own
        return group.has_number or group.before.text in ASSIGNS or "[" in texts

    def build(self, builder: Builder, group: Node) -> tuple[Found, Wrapped]:
        builder.begin()
        at = self.climber.climb(group)
        found = Found("", group.offset, [], in_program=True)
        try:
            found.items = (
                sparse_rows(builder, group, at) if is_sparse(group) else builder.build(group)
            )
            self.join_printed_rows(builder, found, at)
        except Unreadable as error:
            found.problem = str(error)
        return found, at

    def with_cure(self, found: Found, group: Node) -> Found:
        """Arrays are listed and named alike with --as-written and without it."""
        refused = [cell for cell in cells_of(found.items) if cell.problem]
        if not (self.as_written or found.problem or refused):
            return found
        written, _ = self.build(self.literal_builder, group)
        cure = AS_WRITTEN
        if written.problem or any(cell.problem for cell in cells_of(written.items)):
            cure = PIPE
        if self.as_written:
            items = undoubled(written.items, self.nestings.get(group))
            items = replaced(items, opened(cells_of(items)))
            found = replace(found, items=items, problem=written.problem, doubts=[], stated=[])
            found.argument_of = ""
            refused = [cell for cell in cells_of(items) if cell.problem]
        if found.problem:
            found.problem += f". {cure}"
        cured = {cell: cell._replace(problem=f"{cell.problem}. {cure}") for cell in refused}
        return replace(found, items=replaced(found.items, cured))

    def describe(self, group: Node) -> Found | None:
        builder = self.builder
        found, at = self.build(builder, group)
        place = place_of(self.program, at)
        cells = cells_of(found.items)
        if not self.is_listed(group, found, place, cells):
            return None
        found.name, found.argument_of = place.name, place.argument_of
        found.aliases = [place.alias] if place.alias else []
        found.problem = found.problem or self.obstacle(group, place) or place.problem
        found.declared = at.sizes or (
            declared_sizes(self.values, place.target) if place.target else []
        )
        wrappers = [at, *builder.inner]
        try:
            self.follow(found, place, wrappers)
            self.take_types(found, group, place, wrappers)
            self.heed_uses(found, place)
            found.stated += self.fields.of(wrappers, cells)
        except Unreadable as error:
            found.problem = found.problem or str(error)
        return found

    def obstacle(self, group: Node, place: Place) -> str:
        program = self.program
        if place.target and program.dialect is Dialect.C:
            macros = {name.text for name in self.follower.macros.values()}
            for name in macros & {place.name, place.argument_of}:
                return f"the macro {name} may rename this array, or drop it"
        if (condition := program.conditions.over(group)) is not NOTHING:
            words = quote(program.source([condition]).strip())
            return f"{words} on line {program.line(condition)} may switch this array off"
        is_call = group.text == "(" and type_start(program, group) is not NOTHING
        if is_call or program.suffix in VERILOG:
            return "certify has no reader for this language"
        return ""

    def heed_uses(self, found: Found, place: Place) -> None:
        """A later call may take the numbers for something else than the entries of rows."""
        program = self.program
        for use in program.names.get(found.name, [])[:200] if place.target else []:
            call = use.parent if use.parent.text == "(" else use
            words = program.spelling([*head(call), *rest_of_statement(call)[:16]])
            where = f"line {program.line(use)}"
            if RAW_WORDS.search(words):
                raise Unreadable(f"as {where} takes it, this array {known.IN_MONTGOMERY_FORM}")
            is_flat = len(shape_of(found.items)) == 1
            is_reshaped = program.dialect is Dialect.MATLAB and "reshape(" in words
            if not (BY_COLUMNS.search(words) or (is_flat and is_reshaped)):
                continue
            if is_flat or found.problem:
                found.problem = f"{where} may fill a matrix by columns, which needs --transpose"
            else:
                found.doubts.append(
                    f"Took the inner lists for rows, though {where} may take them for columns: "
                    "if it does, give --transpose."
                )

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
        return not is_flat or any(
            not c.problem or re.search(r'[("] ?-?\d|^\d\w*\.to', c.text) for c in cells
        )

    def join_printed_rows(self, builder: Builder, found: Found, at: Wrapped) -> None:
        """After `M =`, Sage and PARI print each row in brackets of its own."""
        if self.program.is_curly or at.first is not at.last or at.first.before.text not in ASSIGNS:
            return
        rows, gaps = [found.items], set()
        while (row := at.last.after).text == "[" and row.gap == NEWLINE:
            gaps.add(self.program.text.count("\n", at.last.end, row.offset))
            rows.append(builder.build(row))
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
            start.depth = max(len(shape_of(found.items)), len(found.declared))
            history = self.follower.follow(start, is_single)
            found.aliases += history.aliases
            wrappers += history.wrappers
            # A library uses its constants everywhere, and an export only converts its entries.
            if not program.is_curly and found.name not in ("entries", "matrices"):
                found.notes += history.notes
            shapes = [at.sizes for at in history.wrappers if at.sizes]
            found.declared = found.declared or (shapes[0] if len(shapes) == 1 else [])
            found.problem = found.problem or history.problem
        depth = max(1, len(shape_of(found.items)) - 1)
        handles = [Handle(row, whole, depth=depth) for row in self.builder.named_rows]
        self.used_as_rows |= {row.text for row in self.builder.named_rows}
        if not place.target or place.target.is_part or place.target.name.before.text == ".":
            handles += self.container(wrappers[0].first)
        for handle in handles[:200]:
            if program.definition(handle.name.text) or handle.name not in self.builder.named_rows:
                found.problem = found.problem or self.follower.change_of(handle)

    def container(self, node: Node) -> list[Handle]:
        """The variable that holds the object that this array is in."""
        for _ in range(8):
            node = node.parent
            sign = (head(node) or [node])[0].before
            if node.text and sign.text in ASSIGNS and (target := self.program.target(sign)):
                return [self.follower.handle(target)]
        return []

    def take_types(self, found: Found, group: Node, place: Place, wrappers: list[Wrapped]) -> None:
        program, at, cells = self.program, wrappers[0], cells_of(found.items)
        left = place.target.head if place.target and place.target.is_declaration else []
        types = list(dict.fromkeys(name for wrapper in wrappers for name in wrapper.types))
        words = " ".join([program.source(left), *types])
        whole = spelt_out(program, words)
        own = spelt_out(program, " ".join([program.source(left), *at.types]))
        if program.dialect is Dialect.C and re.search(r"\barray\s*<", own):
            self.take_containers(found, group, own)
        is_limbs = re.search(r"\b(?:f[rpq]|goldilocks|\w+bear)\.Element\b", whole) and cells
        if (is_limbs and cells[0].text[:1].isdigit()) or MONTGOMERY_NAME.search(found.name):
            raise Unreadable(f"its name or type says that this array {known.IN_MONTGOMERY_FORM}")
        if LOGARITHMS_NAME.search(found.name):
            raise Unreadable("its name says that these are logarithms")
        is_records = (
            len(found.declared) == 1 and len(shape_of(found.items)) == 2 and program.is_curly
        )
        has_rows = re.search("(?i)array|vec|list", whole) or whole.count("[") > words.count("[")
        if is_records and not has_rows and program.suffix not in LIKE_C:
            found.doubts.append(
                "Took each struct or tuple for a row. If it is a position and a value, print the "
                "matrix; if it is a row, give --as-written."
            )
        ranges: dict[str, range] = {}
        for declaration in self.declarations(group, place):
            ranges |= declared_ranges(program, " ".join(program.source([n]) for n in declaration))
        first = next((c.text for c in cells if re.fullmatch("0[xX][0-9a-fA-F]+", c.text)), "")
        if first and program.dialect is Dialect.MATLAB:  # the first integer gives all their type
            types.append(f"uint{max(8, 4 << (len(first) - 3).bit_length())}")
        for name in types:
            holds = range_of(program, name)
            ranges |= ranges_in(program, name) if holds is None else {name: holds}
        if program.dialect is Dialect.GO:
            ranges.pop("int", None)
        changed = opened(cells) | doubted(program, cells, ranges, "numpy" in types)
        found.items = replaced(found.items, changed)
        self.fields.bind_types(found, at, words, cells, (left or [at.first])[0].offset)

    def declarations(self, group: Node, place: Place) -> list[Span]:
        """The types of its variable or member, or of those that its macro initialises."""
        program, target = self.program, place.target
        targets = [target]
        if program.dialect is Dialect.C and target and target.name.before.text == ".":
            uses = program.names[target.name.text][:200]
            return [head(u) for u in uses if u.before.kind == "name" and u.after.text == "["]
        for name, bodies in program.macros.items() if not target and not group.parent.text else ():
            uses = program.names.get(name, [])[:200] if [group] in bodies else []
            targets += [program.target(use.before) for use in uses if use.before.text == "="]
        return [[n for n in t.head if n is not t.name] for t in targets if t and t.is_declaration]

    def take_containers(self, found: Found, group: Node, type_name: str) -> None:
        """std::array doubles its braces, and fills a short list with zeros."""
        depth = len(re.findall(r"\b(?:array|vector)\s*<", type_name))
        self.nestings[group] = depth + len(found.declared)
        found.items = undoubled(found.items, self.nestings[group])
        sizes = re.findall(r",\s*(\w+)\s*>", type_name)
        for size in reversed(sizes) if len(sizes) == depth else []:
            uses = self.program.names.get(size, [])
            found.declared.append(self.values.integer(uses[-1:]) if uses else plain_value(size))


def is_rust_type(program: Program, group: Node) -> bool:
    """Such as `[[u8; 3]]`, or whatever stands between a `:` and its `=`."""
    if program.dialect is Dialect.RUST and group.before.text == ":" and group.after.text == "=":
        return True
    while group.text == "[" and not group.plain and group.items:
        group = group.items[0]
    is_known = group.text == "Field" or range_of(program, group.text) is not None
    return group.after.text == ";" and is_known


def is_struct(group: Node) -> bool:
    """In Go, only a struct holds both a list and a bare literal."""
    if group.text != "{" or group.plain or all(node.text != "{" for node in group.items):
        return False
    lone = [part[0] for part in split(group.items) if len(part) == 1]
    return any(node.kind in ("string", "number") or node.text in ("true", "false") for node in lone)


def undoubled(items: Array, depth: int | None) -> Array:
    if depth is None:
        return items
    if len(items) == 1 and isinstance(items[0], list) and len(shape_of(items)) > depth:
        items = items[0]
    return [undoubled(item, depth - 1) if isinstance(item, list) else item for item in items]


def opened(cells: list[Cell]) -> dict[Cell, Cell]:
    """Beside `0e` or `02`, `10` may be hexadecimal too."""
    if any(c.value is None and not c.problem and BARE.fullmatch(c.text) for c in cells):
        return {c: c._replace(value=None) for c in cells if BARE.fullmatch(c.text)}
    return {}


def replaced(items: Array, changed: dict[Cell, Cell]) -> Array:
    if not changed:
        return items
    return [replaced(x, changed) if isinstance(x, list) else changed.get(x, x) for x in items]
