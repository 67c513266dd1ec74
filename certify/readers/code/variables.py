"""Which tokens are the same variable: an inner scope may have another of the same name."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from .dialects import PYTHONS, Dialect
from .program import FUNCTION_WORDS, Program, Scope, Target
from .syntax import callee, head, split
from .tokens import NOTHING, Node, Span, Tree

DEFINE = re.compile(r"#\s*define\s+(\w+(?:\([^()]*\))?)")
FORMATTED = re.compile(r"""\br?fr?(["'])(?:\1\1[\s\S]{0,2000}?\1\1|.{0,500}?)\1""")
TEMPLATE = re.compile(r"`[^`]*`")
FIELD = re.compile(r"\{([^{}/]*)\}")


@dataclass
class Handle:
    """A name through which the array can be reached."""

    name: Node
    scope: Scope
    is_whole: bool = False  # it stands for the array, not for a part or a holder of it
    depth: int = 8  # indices from it down to an entry; too many, where that is not known
    is_member: bool = False  # it may follow a dot
    is_frozen: bool = False
    is_reference: bool = False  # to assign to it is to write to the array
    is_called: bool = False  # a function or a macro, whose result is meant


class Variables:
    def __init__(self, program: Program) -> None:
        self.program, self.whole = program, (0, len(program.text))
        self.macros: dict[Node, Node] = {}  # the name of each, by the root of its body
        self.bodies: dict[Node, Node] = {}  # the body of each, by the root of its heading
        self.embedded: dict[str, Span] = {}  # the names in macros and in formatted strings
        for node in program.directives:
            if found := DEFINE.match(program.text, node.offset):
                heading = Tree(program.text, program.dialect, program.suffix, *found.span(1)).root
                body = self.embed(found.end(), node.end)
                self.macros[body], self.bodies[heading] = heading.items[0], body
        formatted = TEMPLATE if program.dialect is Dialect.JAVASCRIPT else FORMATTED
        for string in formatted.finditer(program.text):
            for found in FIELD.finditer(program.text, *string.span()):
                self.embed(*found.span(1))

    def embed(self, start: int, end: int) -> Node:
        tree = Tree(self.program.text, self.program.dialect, self.program.suffix, start, end)
        for name, uses in tree.names.items():
            self.embedded.setdefault(name, []).extend(uses)
        return tree.root

    def handle(self, target: Target) -> Handle:
        program, name = self.program, target.name
        scope, block = program.block(name)
        words = {node.text for node in target.head}
        is_class = bool({"class", "struct"} & {node.text for node in (block, *head(block))})
        is_member = is_class or name.before.text in (".", "->")
        if is_member or self.is_shared(scope) or (program.is_curly and not target.is_declaration):
            scope = self.whole
        is_frozen = {
            Dialect.RUST: target.is_declaration and "mut" not in words,
            Dialect.C: bool(words & {"const", "constexpr", "constant"}),
        }.get(program.dialect, False)
        return Handle(name, scope, True, is_member=is_member, is_frozen=is_frozen)

    def is_shared(self, scope: Scope) -> bool:
        return any(any(self.program.uses(word, scope)) for word in ("global", "nonlocal"))

    def uses(self, handle: Handle) -> Iterator[Node]:
        """Those of this variable, and not of another with its name in an inner scope."""
        program, hidden, parameters = self.program, range(0), NOTHING
        for use in self.embedded.get(handle.name.text, []):
            is_inside = use.offset in range(*handle.scope)
            if is_inside or (program.is_curly and handle.name.parent.parent not in self.bodies):
                yield use
        for use in program.uses(handle.name.text, handle.scope):
            is_member = use.before.text in (".", "->")
            if use is handle.name or (is_member and not handle.is_member):
                continue
            if use.offset in hidden and not is_member and use.parent is not parameters:
                continue
            scope, block = program.block(use)
            if program.is_parameter(use) and use.before.text not in ("sizeof", "in", "return"):
                hidden, parameters = range(*self.body(use.parent)), use.parent
            elif use.after.text == "=" and callee(use.parent) and not program.is_curly:
                continue  # an argument's keyword
            elif scope != program.block(handle.name)[0] and self.declares(use, scope):
                hidden = hidden if block.text == "class" else range(use.after.after.end, scope[1])
            else:
                yield use

    def declares(self, use: Node, scope: Scope) -> bool:
        sign = self.program.assignment(use)
        if sign is NOTHING or use.before.text in (".", "->", "(", "do", "::"):
            return False
        if self.program.dialect in PYTHONS:
            return not self.is_shared(scope) and scope != self.whole
        target = self.program.target(sign)
        return bool(target and target.is_declaration)

    def body(self, parameters: Node) -> Scope:
        if body := self.bodies.get(parameters.parent):
            return body.offset, body.end
        if self.program.dialect in PYTHONS:
            return self.program.block(parameters)[0]
        node = parameters
        while node.text not in ("{", ";", "") and node.index < parameters.index + 64:
            node = node.after
        return (node.offset, node.end) if node.text == "{" else (0, 0)

    def signatures(self, function: str) -> Span:
        """The parameters of each function or macro of this name that the file declares."""
        names = [name for name in self.macros.values() if name.text == function]
        for use in self.program.names.get(function, []):
            is_typed = use.before.kind == "name" or use.before.text in ("*", "&", ">", ">>")
            is_c = self.program.dialect is Dialect.C and is_typed
            is_c &= use.after.after.text == "{" or use.parent is self.program.root
            names += [use] if is_c or use.before.text in FUNCTION_WORDS else []
        return [name.after for name in names if name.after.text == "("]

    def parameter(self, signature: Node, place: int, keyword: str) -> Span:
        parts = [p for p in split(signature.items) if p and p[0].text not in ("self", "cls")]
        parts = [p for p in parts if p[0].text == keyword] if keyword else parts[place:]
        return parts[0] if parts and parts[0][0].kind == "name" else []
