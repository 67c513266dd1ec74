"""Where one use of an array leads: to nothing, to further names for it, or to a doubt."""

from dataclasses import dataclass

from . import harmless
from .dialects import PYTHONS, Dialect
from .program import UPDATES
from .syntax import (
    ASSIGNS,
    KEYWORDS,
    callee,
    ends_operand,
    ends_statement,
    path_start,
    split,
    starts_statement,
)
from .tokens import NEWLINE, NOTHING, Node, Span
from .variables import Handle, Variables
from .wrappers import Climber, Wrapped

WRITES = frozenset({*ASSIGNS, *UPDATES})
BY_VALUE = (Dialect.RUST, Dialect.MATLAB, Dialect.PARI, Dialect.MAGMA, Dialect.CIRCOM)
RARE_UPDATES = ("||=", "&&=", "??=", ">>>=", "&^=")  # each is several tokens
LOOPS = ("in", "of", "range")
BINDERS = ("del", "delete", "import", "as", "def", "class", "for", "clear")
LEADS = frozenset({*WRITES, *LOOPS, *BINDERS, "return", "yield", "lambda", "=>", "with", "match"})


class Written(Exception):
    """The use is a write, as it is spelt."""


class Escaped(Exception):
    """The use is none of those that are known to be harmless."""


@dataclass
class Reach:
    """An expression that holds the array or a part of it, and the indices left to an entry."""

    first: Node
    last: Node
    depth: int


def names_in(pattern: Span) -> Span:
    nodes = list(pattern)
    for node in nodes:
        is_declarator = node.text == "(" and [n.text for n in node.items[:1]] in (["*"], ["&"])
        if not node.plain and (is_declarator or not ends_operand(node.before)):
            nodes += node.items
    return [node for node in nodes if node.kind == "name"]


def lead_of(first: Node) -> Node:
    """The nearest word or sign, in its statement or its argument, that takes this value."""
    word, in_header = NOTHING, first.parent.before.text == "for"
    for _ in range(500):
        if starts_statement(first) or (first.before.text == "," and callee(first.parent)):
            break
        first = first.before
        if first.text == "in" and not in_header:
            word = first  # a test of membership, unless a `for` comes before it
        elif first.text in LEADS or (first.text == ":" and in_header):
            return word if first.text == "for" and word is not NOTHING else first
    return NOTHING


def is_on_the_left(last: Node) -> bool:
    """As in `M[0], M[1] = M[1], M[0]`, and `for M[0], x in …`."""
    for _ in range(64):
        if last.after.text in ASSIGNS or ends_statement(last):
            break
        last = last.after
    return last.after.text in ASSIGNS


class Tracer(Variables):
    def __init__(self, climber: Climber) -> None:
        super().__init__(climber.program)
        self.climber, self.dialect = climber, climber.program.dialect
        self.writes = (
            WRITES
            | {  # and the macros that stand for one
                name.text
                for body, name in self.macros.items()
                if any(node.text in WRITES for node in body.items[:1] + body.items[-1:])
            }
        )

    def trace(self, use: Node, handle: Handle) -> list[Handle]:
        """The names that this use hands the array on to."""
        last = use.after if handle.is_called and use.after.text == "(" else use
        at, found = Reach(path_start(use), last, handle.depth), list[Handle]()
        for _ in range(64):
            if not self.select(at, found):
                return found
            is_bare = at.last is use and at.first is path_start(use)
            if self.is_written(at):
                is_update = self.dialect in PYTHONS and use.after.text in UPDATES and at.depth > 0
                if not is_bare or is_update or handle.is_reference:
                    raise Written("is changed in place")
                return found
            if not self.hand_on(at, found):
                return found
        raise Escaped("is used too deep in an expression to be followed")

    def select(self, at: Reach, found: list[Handle]) -> bool:
        """Take in indices, members, casts and stars. False if the result is a value of its own."""
        while True:
            before, after, word = at.first.before, at.last.after, at.last.after.after
            is_unary = not ends_operand(before.before) or before.before.text == "("
            is_unary |= self.dialect is Dialect.GO and before.gap == NEWLINE
            is_round = self.dialect in (Dialect.MATLAB, Dialect.PLAIN) and after.text in ("(", "{")
            if (after.text == "[" or is_round) and after.gap != NEWLINE:
                parts = [{node.text for node in part} for part in split(after.items)]
                at.depth -= sum(not part & {":", "..", "...", "None"} for part in parts)
                at.last = after
            elif after.text in (".", "->") and word.kind == "name" and word.after.text == "(":
                at.last = word.after
                if harmless.READING_METHOD.fullmatch(word.text) and not has_output(at.last):
                    return False
                if harmless.WRITING_METHOD.fullmatch(word.text) and at.first.before.text != "=":
                    raise Written(f"is changed by {word.text}()")
                is_shared = harmless.SHARING_METHOD.fullmatch(word.text) and not has_output(at.last)
                if word.text in harmless.VISITING_METHODS:
                    found += self.callback(at, word.text)
                elif not is_shared:
                    raise Escaped(f"may be changed by {word.text}()")
                if not is_shared:
                    return False
            elif after.text in ("?", "!") and word.text in (".", "[") and not word.gap:
                at.last = word if word.text == "." and word.after.text == "[" else after
            elif after.text == "(" and not after.gap and at.depth > 0:
                raise Escaped("is called, and may change the array,")
            elif after.text in (".", "->") and word.kind == "name":
                at.last, at.depth = word, 0 if word.text in harmless.SIZES else at.depth
            elif before.text == "~" or (before.text == "mut" and before.before.text == "&"):
                if self.dialect in (Dialect.MAGMA, Dialect.PARI, Dialect.RUST):
                    raise Escaped("is lent to be changed")
                return True
            elif not self.program.is_curly:
                return True
            elif before.text in ("*", "**") and is_unary:
                at.first, at.depth = before, at.depth - len(before.text)
            elif before.text == "&" and is_unary and not self.is_masked(before):
                at.first, at.depth = before, max(at.depth, 0) + 1
            elif before.text == "(" and before.items[-1:] and before.items[-1].text in ("*", "**"):
                at.first, at.depth = before, self.program.spelling([before]).count("*")
            else:
                return True

    def is_masked(self, sign: Node) -> bool:
        """In `(x >> 1) & M[0][0]` the brackets are no cast, and no address is taken."""
        return sign.before.text == "(" and not self.program.spelling([sign.before]).endswith("*)")

    def callback(self, at: Reach, method: str) -> list[Handle]:
        """The parameter of the function in `M.map(row => …)`."""
        items = at.last.items
        if self.dialect in BY_VALUE:
            return []
        opening = [node for node in items[:2] if node.text not in ("function", "=>")]
        if len(items) < 3 and at.depth > 1:
            raise Escaped(f"may be changed by {method}()")
        names, scope = (
            names_in([p for n in opening[:1] for p in n.items or [n]]),
            (at.last.offset, at.last.end),
        )
        depths = zip(names, (at.depth - 1, 0, at.depth), strict=False)
        return [Handle(name, scope, depth=depth) for name, depth in depths if depth > 0]

    def is_written(self, at: Reach) -> bool:
        before, after = at.first.before, at.last.after
        is_target = lead_of(at.first).text in BINDERS and not self.program.is_curly
        is_listed = after.text == "," and at.first.parent.text != "(" and self.dialect != Dialect.C
        return (
            after.text in self.writes
            or self.program.text.startswith(RARE_UPDATES, after.offset, after.offset + 4)
            or (before.text in self.writes and before.kind == "name")
            or before.text in ("++", "--", "delete")
            or (before.text == ">>" and before.before.text in ("cin", "in"))
            or (is_target and after.text in ("", ",", ":", ";", "in", "("))
            or (is_target and ends_statement(at.last))
            or (is_listed and lead_of(at.first) is NOTHING and is_on_the_left(at.last))
            or (after.text == ":" and self.dialect in PYTHONS and is_annotated(at))
        )

    def hand_on(self, at: Reach, found: list[Handle]) -> bool:
        """Give the value to what takes it. True if `at` is now a wider expression that holds it."""
        before, after, group = at.first.before, at.last.after, at.first.parent
        lead, is_entry = lead_of(at.first), at.depth <= 0 or self.dialect in BY_VALUE
        is_alone = before.text in ("", ",", "=") and after.text in ("", ",")
        is_tested = before.text == "in" and lead is not before
        if is_tested or {before.text, after.text} & harmless.COMPUTING:
            return False
        if (function := callee(group)) and lead.text in ("", "="):
            return (is_alone or not is_entry) and self.call(at, function, found)
        if "," in (before.text, after.text) and not (
            group.text or is_entry or self.program.is_curly
        ):
            at.depth += 1  # a tuple with no brackets
        if lead.text in (*LOOPS, ":"):
            found += self.loop(at, lead)
        elif lead.text in WRITES:
            found += self.assigned(lead, at.depth)
        elif group in self.macros:
            name = self.macros[group]
            is_called = name.after.text == "("
            found += [Handle(name, self.whole, False, at.depth, False, False, True, is_called)]
        elif lead is not NOTHING and not is_entry:
            found += self.returned(at, lead)
        elif group.text == "[" and ends_operand(group.before) and group.gap != NEWLINE:
            if self.dialect is Dialect.C and not is_entry:  # where i[M] is M[i]
                raise Escaped("is an index, and may be changed,")
        elif group.text == "(" and is_applied(group) and not is_entry:
            raise Escaped("may be changed by a function with no name")
        elif group.text in ("(", "[") or (group.text == "{" and not is_block(group)):
            is_list = group.text != "(" or "," in (before.text, after.text)
            at.first, at.last, at.depth = group, group, at.depth + (is_list and not is_entry)
            return group.before.text not in ("if", "while") and not (is_entry and is_copied(group))
        return False

    def call(self, at: Reach, function: Span, found: list[Handle]) -> bool:
        group, name = at.first.parent, self.program.spelling(function)
        place = sum(node.text == "," for node in group.items[: at.first.index])
        lead = lead_of(at.first)
        keyword = lead.before.text if lead.text == "=" else ""
        if self.dialect in BY_VALUE or (at.depth <= 0 and self.dialect is not Dialect.C):
            return False
        if self.dialect is Dialect.C and self.takes_copies(name):
            return False
        if signatures := self.signatures(function[-1].text):
            for signature in signatures:
                part = self.parameter(signature, place, keyword)
                body = self.bodies.get(signature.parent)
                is_open = at.depth > 0 or (body and "=" in self.program.source([body]))
                if is_open and (not part or at.first.before.text in ("*", "...")):
                    raise Escaped(f"may be changed by {name}()")
                found += self.received(part, signature, at.depth)
            return False
        if at.depth <= 0:
            if harmless.TAKES_REFERENCE.fullmatch(name) and starts_statement(function[0]):
                raise Escaped(f"may be changed by {name}()")
            return False
        is_output = has_output(group) or (place > 1 and name.endswith(("dot", "matmul", "mod")))
        if not (is_output or self.program.is_redefined(name) or self.program.values(name)):
            if harmless.READING_CALL.fullmatch(name):
                return False
            if harmless.COPYING_CALL.fullmatch(name) and place > 0:
                return False
            is_shared = harmless.SHARING_CALL.fullmatch(name) and not self.program.is_curly
            is_kept = self.climber.leave(Wrapped(at.first, at.last))
            if is_kept or is_shared or name == "Object.freeze":
                at.first, at.last = function[0], group
                at.depth += name in ("enumerate", "zip") or name.endswith(("tions", "product"))
                return True
        raise Escaped(f"may be changed by {name}()")

    def takes_copies(self, function: str) -> bool:
        lists = [self.program.spelling([group]) for group in self.signatures(function)]
        return bool(lists) and all(map(harmless.COPIED_PARAMETERS.fullmatch, lists))

    def received(self, part: Span, signature: Node, depth: int) -> list[Handle]:
        words, is_macro = [node.text for node in part], signature.parent in self.bodies
        is_reference = is_macro or "&" in words
        is_frozen, scope = "const" in words[:2], self.body(signature)
        if (depth <= 0 and not is_reference) or not part:
            return []
        name = names_in(part)[-1 if self.dialect is Dialect.C else 0]
        function = signature.before.text
        if not is_frozen and all(self.body(other) == (0, 0) for other in self.signatures(function)):
            raise Escaped(f"may be changed by {function}()")
        return [Handle(name, scope, depth=depth, is_frozen=is_frozen, is_reference=is_reference)]

    def assigned(self, sign: Node, depth: int) -> list[Handle]:
        """The names on the left of this sign, if they can hold more than a copy."""
        target, first = self.program.target(sign), sign.before
        is_reference = self.dialect is Dialect.C and first.before.text in ("&", "&&")
        if (depth <= 0 and not is_reference) or self.dialect in BY_VALUE:
            return []
        if self.dialect in PYTHONS and is_block_of_matrix(first):
            return []
        if target and (target.is_declaration or first.kind == "name"):
            names = [target.name, *names_in([n for n in target.head if n.kind == "group"])]
            if self.dialect in (Dialect.C, Dialect.GO) and first.before.text in (".", "->"):
                names += names_in(target.head)[:1]  # the struct, which may be handed on
        else:
            while not starts_statement(first):
                first = first.before
            names = names_in(first.parent.items[first.index : sign.index])
            depth += first is not sign.before and sign.before.text == "["
        scope = self.handle(target).scope if target and not target.is_part else self.whole
        return [
            Handle(name, scope, False, depth, name.before.text in (".", "->"), False, is_reference)
            for name in names
            if name.text not in KEYWORDS
        ]

    def loop(self, at: Reach, word: Node) -> list[Handle]:
        """The variables of `for … in`."""
        last = word.before if word.text == "range" else word
        start, group = lead_of(last), word.parent
        if start.text != "for" and group.before.text != "for":
            return []
        pattern = group.items[start.index + 1 if start.text == "for" else 0 : last.index]
        names, depth = names_in(pattern), at.depth - 1
        is_reference = "&" in (node.text for node in pattern)
        if self.program.is_curly:
            names = names if pattern[-1:] and pattern[-1].text == "[" else names[-1:]
        elif len(names) > 1:
            names, depth = names[at.first.text == "enumerate" :], depth - 1
        is_inside = group.text and not self.program.is_curly  # a comprehension
        scope = (group.offset, group.end) if is_inside else self.program.block(word)[0]
        if (depth <= 0 and not is_reference) or self.dialect in BY_VALUE:
            return []
        return [Handle(name, scope, depth=depth, is_reference=is_reference) for name in names]

    def returned(self, at: Reach, word: Node) -> list[Handle]:
        _, block = self.program.block(word)
        for _ in range(32):
            is_inner = block.before.before.text in ("if", "for", "while", "switch")
            if self.program.is_curly and (is_inner or block.before.text == "else"):
                _, block = self.program.block(block)
        name = block.after if block.text == "def" else block.before.before
        if word.text != "return" or name.kind != "name" or name.text == "function":
            raise Escaped(f"is handed on by `{word.text}`, and may be changed,")
        return [Handle(name, self.whole, depth=at.depth, is_member=True, is_called=True)]


def has_output(call: Node) -> bool:
    keywords = (node.before.text for node in call.items if node.text == "=")
    return any(word.startswith(("out", "overwrite", "inplace", "copy")) for word in keywords)


def is_block_of_matrix(index: Node) -> bool:
    """To assign to `M[0:2, 0:2]` copies the entries in. No list takes such an index."""
    is_alone = index.before.kind == "name" and starts_statement(index.before)
    return index.text == "[" and is_alone and {",", ":"} <= {node.text for node in index.items}


def is_annotated(at: Reach) -> bool:
    return starts_statement(at.first) and not at.first.parent.text and is_on_the_left(at.last)


def is_block(group: Node) -> bool:
    is_typed = group.before.kind == "name" and not group.gap
    is_value = is_typed or group.before.text in (*ASSIGNS, ",", "", ":", "return")
    return not is_value or any(node.text == ";" for node in group.items[:200])


def is_applied(group: Node) -> bool:
    """As in `(lambda a: …)(M)` and `table[0](M)`, and not in a cast to a pointer."""
    is_cast = [node.text for node in group.before.items[-1:]] in (["*"], ["**"])
    return group.before.kind == "group" and group.gap != NEWLINE and not is_cast


def is_copied(group: Node) -> bool:
    """Whether an entry in these brackets is only a value there, and no target."""
    return group.text != "(" and group.after.text not in ASSIGNS
