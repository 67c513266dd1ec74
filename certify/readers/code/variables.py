"""Which tokens are the same variable: an inner scope may have another of the same name."""

from collections.abc import Iterator
from dataclasses import dataclass

from .dialects import PYTHONS, Dialect
from .program import FUNCTION_WORDS, Program, Scope, Target
from .syntax import ASSIGNS, callee, ends_operand, head, split
from .tokens import NOTHING, Node


@dataclass
class Handle:
    """A name through which the array can be reached."""

    name: Node
    scope: Scope
    is_whole: bool = True  # it stands for the array, not for a row of it
    is_member: bool = False  # it may follow a dot
    is_frozen: bool = False


class Variables:
    def __init__(self, program: Program) -> None:
        self.program = program

    def handle(self, target: Target) -> Handle:
        program = self.program
        scope, block = program.block(target.name)
        words = {node.text for node in target.head}
        is_class = block.text == "class" or "class" in {node.text for node in head(block)}
        is_member = is_class or target.name.before.text in (".", "->")
        if is_member or (program.is_curly and not target.is_declaration):
            scope = (0, len(program.text))
        is_frozen = {
            Dialect.RUST: target.is_declaration and "mut" not in words,
            Dialect.C: bool(words & {"const", "constexpr", "constant"}),
        }.get(program.dialect, False)
        return Handle(target.name, scope, True, is_member, is_frozen)

    def uses(self, handle: Handle) -> Iterator[Node]:
        """Those of this variable, and not of another with its name in an inner scope."""
        program, hidden_until = self.program, 0
        for use in program.uses(handle.name.text, handle.scope):
            is_member = use.before.text in (".", "->")
            if use is handle.name or (is_member and not handle.is_member):
                continue
            if use.offset < hidden_until and not is_member:
                continue
            scope, _ = program.block(use)
            if program.is_parameter(use):
                hidden_until = self.body(use.parent)[1]
            elif use.after.text == "=" and callee(use.parent):
                continue  # an argument's keyword
            elif scope != program.block(handle.name)[0] and self.declares(use, scope):
                hidden_until = scope[1]
            else:
                yield use

    def declares(self, use: Node, scope: Scope) -> bool:
        program = self.program
        sign = program.assignment(use)
        if sign is NOTHING or use.before.text in (".", "->"):
            return False
        if program.dialect in PYTHONS:
            is_outer = any(program.uses("global", scope)) or any(program.uses("nonlocal", scope))
            return not is_outer and scope != (0, len(program.text))
        target = program.target(sign)
        return bool(target and target.is_declaration)

    def body(self, parameters: Node) -> Scope:
        if self.program.dialect in PYTHONS:
            return self.program.block(parameters)[0]
        node = parameters
        while node.text not in ("{", ";", "") and node.index < parameters.index + 64:
            node = node.after
        return (node.offset, node.end) if node.text == "{" else (0, 0)

    def is_assigned(self, use: Node) -> bool:
        program = self.program
        if program.assignment(use) is not NOTHING or program.unpacked(use) is not None:
            return True
        is_pattern = use.parent.after.text in ASSIGNS and not ends_operand(use.parent.before)
        return is_pattern or (use.before.text == "for" and use.after.text == "in")

    def parameter(self, argument: Node) -> Node:
        """The name that an argument has inside its function, if the file defines that."""
        call = argument.parent
        if len(call.items) > 200 or argument.before.text == "=":
            return NOTHING
        place = sum(node.text == "," for node in call.items[: argument.index])
        for use in self.program.names.get(call.before.text, [])[:50]:
            is_c = self.program.dialect is Dialect.C and use.after.after.text == "{"
            if use.after.text == "(" and (is_c or use.before.text in FUNCTION_WORDS):
                parts = [
                    p for p in split(use.after.items) if p and p[0].text not in ("self", "cls")
                ]
                names = [n for part in parts[place : place + 1] for n in part if n.kind == "name"]
                return names[-1 if is_c else 0] if names else NOTHING
        return NOTHING

    def is_once(self, handle: Handle) -> bool:
        return not any(self.is_assigned(use) for use in self.uses(handle))
