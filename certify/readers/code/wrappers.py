"""What stands around an array and is known to keep it. Anything else ends the climb."""

import re
from dataclasses import dataclass, field

from . import conversions as known
from .dialects import Dialect
from .number_types import range_of, spelt_out
from .program import Program
from .syntax import arguments, between, callee, ends_operand, head, path_start, split
from .tokens import NEWLINE, NOTHING, Node, Span
from .values import Evaluator

KEEPING_CALL = re.compile(
    r"(?:(?:np|numpy|jnp|sympy|sp|torch)\.)?(?:array|asarray|tensor|[mM]atrix|Mat|vector"
    r"|(?:Imm|M)utable(?:Dense)?Matrix|u?int[0-9]+)|(?:std::)?to_array(?:<.*>)?|list|tuple|gf|GF[0-9]*|Object\.freeze"
    r"|(?:Big)?(?:Uint|Int)[0-9]+Array(?:\.from)?|Array\.from|unstringifyBigInts"
    r"|(?:\w+::)+new_(?:2d_)?array|(?:Vec::from|(?:Box|Arc|Rc)::new)|(?:ndarray::)?arr[12]|Some|Ok"
)
KEEPING_METHOD = re.compile(
    r"to_vec|to_owned|into|clone|copy|tolist|iter|into_iter|collect|copied|cloned|unwrap|try_into"
)
LAZY = re.compile(r"(?:\w+::)*Lazy(?:Lock|Cell)?::new")
MACROS = ("vec", "array")
RINGS = ("ZZ", "QQ", "Integers", "Integers()", "Rationals", "Rationals()")
HARMLESS_OPTIONS = ("sparse", "immutable", "copy", "datatype", "shape")
LIST_CALL = re.compile(
    r"\w*List\.of|Arrays\.asList|\w*(?:[aA]rray|[lL]ist)Of(?:<.*>)?|Array|List|Seq|c|rbind"
)
CONTAINER = re.compile(r"(?:std::)?(?:array|vector|initializer_list)(?:<.*>)?|new.+")
# In these, @ stands for the array, and group f is what is applied to each entry.
COMPREHENSIONS = [
    re.compile(r"\[(?P<f>[\w.]+)\((\w+)\)for\2in@\]"),
    re.compile(r"\[\[(?P<f>[\w.]+)\((\w+)\)for\2in(\w+)\]for\3in@\]"),
]
CLOSURE = re.compile(r"(?:\|&?(\w+)\||\(?(\w+)\)?=>)(.*)")
UNIT = re.compile(r"One\(.*\)|Z\([0-9^]+\)\^0|Mod\(1,[^()]*\)")


@dataclass
class Wrapped:
    """An array with its wrappers, from `first` to `last`, and what they say of it."""

    first: Node
    last: Node
    sizes: list[int | None] = field(default_factory=list)
    types: list[str] = field(default_factory=list)  # of the entries
    fields: list[Span] = field(default_factory=list)  # expressions that name its field
    orders: list[Span] = field(default_factory=list)
    calls: list[Node] = field(default_factory=list)  # the brackets of the calls around it
    is_coerced: bool = False  # an algebra system takes each integer modulo the characteristic
    keeps_integers: bool = False  # each goes through from_integer, or the like


def type_start(program: Program, group: Node) -> Node:
    """The first token of `[4][4]byte`, `new int[][]` or `Row`, if it is the type of this list."""
    if group.text == "(":
        name = callee(group) if program.dialect in (Dialect.C, Dialect.PLAIN) else []
        is_list = program.suffix in (".kt", ".scala", ".r") or len(name) > 1
        return name[0] if is_list and LIST_CALL.fullmatch(program.spelling(name)) else NOTHING
    words = [word for word in head(group) if word.text != "return"]
    if words and program.dialect in (Dialect.C, Dialect.GO) and words[-1].text not in ("[", "("):
        is_alias = len(words) == 1 and words[0].text in program.aliases
        if is_alias and re.search(r"array|vector|\[", spelt_out(program, words[0].text)):
            return words[0]
        if program.dialect is Dialect.C and CONTAINER.fullmatch(program.spelling(words)):
            return words[0]
    first = group.before
    if first.kind == "name":
        first = path_start(first)
        first = first.before if first.before.text == "*" else first
        if first.before.text != "[":
            return NOTHING
        while first.before.text == "[":
            first = first.before
        return first
    while first.text == "[":
        first = first.before
    if first.text == "new":
        return first
    if first.before.text == "new":
        return first.before
    is_cast = first.text == "(" and first.items and first.items[-1].text == "["
    return first if is_cast and not ends_operand(first.before) else NOTHING


class Climber:
    def __init__(self, values: Evaluator) -> None:
        self.values, self.program = values, values.program

    def climb(self, node: Node, within: Node = NOTHING) -> Wrapped:
        """`within` is a group that the climb does not leave."""
        at = Wrapped(node, node)
        if node.text in ("{", "(") and (first := type_start(self.program, node)) is not NOTHING:
            at.first, words = first, between(first, node.before)
            at.sizes = [self.values.integer(word.items) for word in words if word.text == "["]
            at.types.append(self.program.source([w for w in words if w.text not in ("[", "new")]))
        for _ in range(64):
            if self.prefix(at) or self.postfix(at):
                continue
            if at.first.parent is within or not self.leave(at):
                break
        return at

    def prefix(self, at: Wrapped) -> bool:
        before = at.first.before
        is_reference = before.text == "&" and not ends_operand(before.before)
        is_deferred = before.text == "||" and self.is_lazy(before.parent)
        if before.text == "!" and before.before.text in MACROS:
            at.first = before.before
        elif is_reference or is_deferred or before.text == "new":
            at.first = before
        elif before.text == "*" and at.last.after.text != "^":
            unit = head(before)
            if not self.take_unit(at, unit):
                return False
            at.first = unit[0]
        else:
            return False
        return True

    def is_lazy(self, group: Node) -> bool:
        return bool(LAZY.fullmatch(self.program.spelling(callee(group))))

    def take_unit(self, at: Wrapped, unit: Span) -> bool:
        """GAP and PARI bring a matrix into a field by multiplying it with the field's one."""
        if not UNIT.fullmatch(self.program.spelling(unit)):
            return False
        if unit[0].text == "One":
            at.fields.append(unit[1].items)
        else:
            at.orders.append(split(unit[1].items)[-1])
        at.is_coerced = True
        return True

    def postfix(self, at: Wrapped) -> bool:
        after = at.last.after
        word, group = after.after, after.after.after
        if after.text == "as" and word.text == "const":
            at.last = word
            return True
        if after.text == "*" and group.text == "(":
            last = group.after.after if word.text == "Z" else group
            if last is NOTHING or not self.take_unit(at, between(word, last)):
                return False
            at.last = last
            return True
        if after.text != "." or word.kind != "name":
            return False
        if word.text == "collect" and group.text == "::":
            while group is not NOTHING and group.text != "(":
                group = group.after
        if group.text != "(" or not self.method(at, word.text, group):
            return False
        at.last = group
        return True

    def method(self, at: Wrapped, name: str, group: Node) -> bool:
        inside = self.program.spelling(group.items)
        if name == "map":
            return self.converts(at, inside)
        if name == "astype":
            return self.take_type(at, inside)
        if name == "reshape":
            parts = split(group.items[0].items if inside.startswith("(") else group.items)
            sizes = [self.values.integer(part) for part in parts]
            if None in sizes or len(sizes) != 2 or at.sizes:
                return False
            at.sizes = [None if size == -1 else size for size in sizes]
            return True
        return bool(KEEPING_METHOD.fullmatch(name)) and not inside

    def converts(self, at: Wrapped, function: str) -> bool:
        """Whether this function, applied to each row or entry, keeps the values."""
        for _ in range(4):
            if not (closure := CLOSURE.fullmatch(function)):
                break
            x, body = closure[1] or closure[2], closure[3]
            inner = re.fullmatch(rf"{x}(?:\.iter\(\))?\.map\((.*?)\)(?:\.collect\(\))?", body)
            call = re.fullmatch(rf"([\w:.]+)\(\*?{x}\)(?:\.unwrap\(\))?", body)
            if body == f"{x}.to_vec()":
                return True
            if not (found := inner or call):
                return False
            function = found[1]
        if not (known.TO_INTEGER.fullmatch(function) or self.values.makes_element(function)):
            return False
        at.types.append(function)
        at.keeps_integers |= function.endswith(("fetch_int", "from_integer"))
        uses = self.program.names.get(function.split(".")[0])
        if uses and self.values.makes_element(uses[0].text):
            at.fields.append(uses[:1])
            at.is_coerced = True
        return True

    def take_type(self, at: Wrapped, name: str) -> bool:
        if self.program.is_redefined(name):
            return False
        if name.strip("'\"") in ("object", "O", "np.object_"):
            return True
        at.types.append(name)
        return range_of(self.program, name) is not None

    def leave(self, at: Wrapped) -> bool:
        """Step out of the brackets around it."""
        group, before, after = at.first.parent, at.first.before, at.last.after
        if group.broken:
            return False
        if before.text == "in" and after is NOTHING and group.text == "[":
            if at.first.offset - group.offset > 200:
                return False
            text = "".join(self.program.text[group.offset : at.first.offset].split()) + "@]"
            found = next(filter(None, (form.fullmatch(text) for form in COMPREHENSIONS)), None)
            if not found or not self.converts(at, found["f"]):
                return False
        elif before.text == "=>" and after is NOTHING and self.is_called_at_once(at.first):
            at.first, at.last = group, group.after
            return True
        elif group.text == "{" and group.before.text == "||" and before is after is NOTHING:
            pass
        elif group.text != "(" or before.text not in ("", ",") or after.text not in ("", ","):
            return False
        elif at.first.text == "{" and before is after and self.is_container(group):
            at.first = group.before if len(head(group)) == 1 else group
            at.last = group
            return True
        elif function := callee(group):
            if not self.call(at, function, group):
                return False
            at.calls.append(group)
            at.first, at.last = function[0], group
            return True
        elif before is not after or (ends_operand(group.before) and group.gap != NEWLINE):
            return False
        at.first = at.last = group
        return True

    def is_container(self, group: Node) -> bool:
        """C++'s `Row({1, 2})` and `std::vector<Row> M({...})`."""
        words = spelt_out(self.program, self.program.source(head(group)))
        is_declared = group.before.kind == "name" and group.before.before.text != "::"
        return is_declared and bool(re.match(r"[\w\s=:]*\b(?:array|vector)\s*<", words))

    def is_called_at_once(self, body: Node) -> bool:
        """JavaScript's `(() => body)()`."""
        group = body.parent
        ends = group.items[0], group.after
        is_bare = group.text == "(" and body.index == 2 and not callee(group)
        return is_bare and all(node.text == "(" and not node.items for node in ends)

    def is_field(self, span: Span) -> bool:
        if len(span) == 1:
            return span[0].kind == "name" and self.values.makes_element(span[0].text)
        return bool(known.FIELD_CALL.fullmatch(self.program.spelling(span[:-1])))

    def call(self, at: Wrapped, function: Span, group: Node) -> bool:
        name = self.program.spelling(function)
        is_field = self.is_field(function)
        if not (is_field or KEEPING_CALL.fullmatch(name) or self.is_lazy(group)):
            return False
        if name in self.program.functions or (
            not is_field and self.program.is_redefined(name, group)
        ):
            return False
        positional, named = arguments(group)
        others = [part for part in positional if at.first not in part[:1]]
        if name == "gf":
            at.fields.append([*function, group])
            return at.first.index == 0
        if is_field:
            at.fields.append(function)
            at.is_coerced = True
        if size := re.search("[Uu]?[Ii]nt[0-9]+", name):
            at.types.append(size[0])
        elif "::" in name:
            at.types.append(name)
        for key, value in named.items():
            if key == "order" and value[0].kind != "string":
                at.orders.append(value)
            elif key == "dtype" and self.take_type(at, self.program.spelling(value)):
                continue
            elif key not in HARMLESS_OPTIONS or (key == "shape" and value[0].text != "("):
                return False
        if not others:
            if "dtype" not in named and re.fullmatch(r"(?:\w+\.)?(?:as)?array|n\w+\.matrix", name):
                at.types.append("int32" if name.startswith("jnp") else "numpy")
            return True
        if name.endswith("array") and len(others) == 1 and at.first.index == 0:
            return self.take_type(at, self.program.spelling(others[0]))
        is_last = at.first is positional[-1][0] if positional[-1] else False
        return (
            is_last
            and name.lower().endswith(("matrix", "vector"))
            and self.ring_and_sizes(at, others)
        )

    def ring_and_sizes(self, at: Wrapped, parts: list[Span]) -> bool:
        """The arguments before the entries, in matrix(F, 2, 2, [...])."""
        if not all(parts):
            return False
        if self.program.spelling(parts[0]) in RINGS:
            parts = parts[1:]
        elif self.values.integer(parts[0]) is None:
            at.fields.append(parts[0])
            at.is_coerced = True
            parts = parts[1:]
        sizes = [self.values.integer(part) for part in parts]
        if len(sizes) == 1:  # Magma counts the columns here, and Sage the rows
            is_magma = self.program.dialect is Dialect.MAGMA
            sizes = [None, *sizes] if is_magma else [*sizes, None]
        at.sizes = sizes or at.sizes
        return len(sizes) <= 2
