"""Follow a variable through its file: its aliases, and anything that changes it."""

import re
from dataclasses import dataclass, field

from .dialects import PYTHONS, Dialect
from .places import assigned_name
from .program import UPDATES
from .syntax import (
    ASSIGNS,
    callee,
    ends_operand,
    ends_statement,
    path_start,
    starts_statement,
)
from .tokens import NEWLINE, NOTHING, Node
from .variables import Handle, Variables
from .wrappers import Climber, Wrapped

# A call whose result is thrown away is made for its effect. These have none on their arguments.
ONLY_READS = re.compile(
    r"(?:\w+(?:\.|::))*(?:[fsp]?print\w*|show|disp(?:lay)?|log|info|debug|dump|write\w*|save\w*"
    r"|(?:debug_)?assert\w*|expect|view|latex|pretty_print|require|len|sizeof|dbg|freeze|append"
    r"|push|det|determinant|rank|is_?\w+|minors|nrows|ncols|set_immutable|inverse|forEach)!?",
    re.IGNORECASE,
)
# These change their object even where their result is used.
CHANGES = re.compile(
    r"reverse|sort\w*|pop|push|shift|unshift|splice|fill|copyWithin|append|extend|insert|remove"
    r"|clear|swap\w*|rotate\w*|resize|put|set_(?!immutable)\w+|\w+_mut|\w+_|__[si]\w+__"
)
MOST_NAMES = 200


@dataclass
class History:
    aliases: list[str] = field(default_factory=list)
    wrappers: list[Wrapped] = field(default_factory=list)  # around it, where an alias is made
    problem: str = ""
    notes: list[str] = field(default_factory=list)


def outermost(node: Node) -> Node:
    for _ in range(32):
        if node.parent.text in ("(", "["):
            node = node.parent
    return node


def is_grouping(group: Node) -> bool:
    """Parentheses that belong to no call and no `if`."""
    return group.text == "(" and (group.before.kind != "name" or group.before.text == "else")


def is_written_through(use: Node) -> bool:
    """As in `**M = 7`, `(*M)[1]++` and `*((u8 *)M + 1) = 7`."""
    first, last, is_followed = use, use, False
    for _ in range(32):
        before, after = first.before, last.after
        is_cast = before.text == "(" and [n.text for n in before.items[-1:]] in (["*"], ["**"])
        if after.text == "[":
            is_followed, last = is_followed or first is not use, after
        elif before.text in ("*", "**") and before.before.kind not in ("name", "number"):
            is_followed, first = True, before
        elif is_cast:
            first = before
        elif is_followed and {before.text, after.text} & {"++", "--"}:
            return True
        elif before is NOTHING and is_grouping(first.parent):
            if after.text not in ("", "+", "-"):
                break
            first = last = first.parent
        else:
            return is_followed and after.text in (*ASSIGNS, *UPDATES)
    return False


class Follower(Variables):
    def __init__(self, climber: Climber) -> None:
        super().__init__(climber.program)
        self.climber = climber
        self._changes: dict[Node, str] = {}

    def follow(self, start: Handle, has_one_item: bool = False) -> History:
        history, handles, seen = History(), [start], {start.name}
        for handle in handles:
            for use in self.uses(handle):
                if self.is_assigned(use):
                    if handle is start:
                        history.problem = self.problem(use, "is assigned again")
                    elif use.text in history.aliases:
                        history.aliases.remove(use.text)
                elif cause := self.change(use, handle):
                    if not (start.is_frozen and self.is_copy(handle)):
                        history.problem = self.problem(use, cause)
                    elif use.text in history.aliases:
                        history.aliases.remove(use.text)
                        history.notes.append(f"took {start.name.text}, not its copy {use.text}")
                elif len(handles) < MOST_NAMES:
                    new = self.handle_from(use, handle, history, has_one_item)
                    if new and new.name not in seen:
                        seen.add(new.name)
                        handles.append(new)
                if history.problem:
                    return history
        return history

    def is_copy(self, handle: Handle) -> bool:
        """In Rust, what may be changed and comes from a constant is a copy of it."""
        return self.program.dialect is Dialect.RUST and not handle.is_frozen

    def change_of(self, handle: Handle) -> str:
        """What changes a row of the array, or the object that holds it, in place."""
        if handle.name not in self._changes:
            uses = self.uses(handle)
            causes = ((use, self.change(use, handle)) for use in uses if not self.is_assigned(use))
            self._changes[handle.name] = next((self.problem(u, c) for u, c in causes if c), "")
        return self._changes[handle.name]

    def problem(self, use: Node, cause: str) -> str:
        line = self.program.line(use)
        return f"{use.text} {cause} on line {line}: print its final value, and give that"

    def access(self, use: Node) -> tuple[Node, Node, list[str]]:
        """The ends of `self.M[0].row(1)`, and the methods that it calls."""
        last, methods = use, []
        while True:
            after = last.after
            if after.text in ("[", "(", "{") and after.gap != NEWLINE:
                if after.text == "{" and (after.gap or self.program.is_curly):
                    break
                methods += [last.text] if after.text == "(" and last is not use else []
                last = after
            elif after.text in (".", "->") and after.after.kind == "name":
                last = after.after
            else:
                break
        return path_start(use), last, methods

    def change(self, use: Node, handle: Handle) -> str:
        first, last, methods = self.access(use)
        before, after = first.before, last.after
        is_written = after.text in (*ASSIGNS, *UPDATES) or before.text in (
            "++",
            "--",
            "del",
            "delete",
        )
        is_written |= after.text == "," and self.is_left_side(last)
        if is_written and (last is not use or handle.is_whole or before.text == "*"):
            return "is changed in place"
        if self.program.is_curly and is_written_through(use):
            return "is changed through a pointer"
        if handle.is_frozen:  # only a write that is spelt out counts against its declaration
            is_changed = (
                methods and CHANGES.fullmatch(methods[0]) and self.is_discarded(first, last)
            )
            return f"is changed by {methods[0]}()" if is_changed else ""
        if is_written and after.text in UPDATES and self.program.dialect in PYTHONS:
            return (
                "is changed in place"
                if handle.name.before.text == "for" and after.text == "*="
                else ""
            )
        if before.text == "~" or (before.text == "mut" and before.before.text == "&"):
            return "is lent to be changed"
        for method in methods:
            if CHANGES.fullmatch(method):
                return f"is changed by {method}()"
        if methods and self.is_discarded(first, last) and not ONLY_READS.fullmatch(methods[-1]):
            return f"may be changed by {methods[-1]}()"
        if before.text == "=" and before.before.text == "out":
            return "is given as the place for a result"
        function = self.receiver(first, last)
        if not function or methods or self.program.dialect in (Dialect.RUST, Dialect.MATLAB):
            return ""
        is_entry = last.text == "[" and last.before.text == "[" and before.text != "&"
        name = self.program.spelling(function)
        if is_entry or ONLY_READS.fullmatch(name) or self.parameter(first) is not NOTHING:
            return ""
        if not handle.is_whole and last is use:
            return ""
        return f"may be changed by {name}()" if self.is_discarded(function[0], first.parent) else ""

    def is_left_side(self, last: Node) -> bool:
        """Whether an `=` follows in this statement, as in `M[0], M[1] = M[1], M[0]`."""
        if last.parent.text == "[":
            return last.parent.after.text == "="
        for _ in range(64):
            if last.parent.text == "(" or ends_statement(last):
                break
            last = last.after
            if last.text == "=":
                return not self.program.is_curly or self.program.dialect is Dialect.GO
        return False

    def is_discarded(self, first: Node, last: Node) -> bool:
        is_first = starts_statement(first) or first.before.text in (":", "(", "else", "do", "then")
        return (
            is_first
            and ends_statement(last)
            and first.parent.text in ("", "{")
            and (
                last.after.text == ";"
                or first.parent.text == ""
                or last.after is not NOTHING
                or self.program.dialect is Dialect.GO
            )
        )

    def receiver(self, first: Node, last: Node) -> list[Node]:
        """The function that is handed this as a whole argument."""
        before = first.before
        while before.text in ("&", "(") and not ends_operand(before.before):  # or a cast
            before = before.before
        is_argument = before.text in ("", ",", "=") and last.after.text in ("", ",")
        return callee(first.parent) if is_argument else []

    def handle_from(
        self, use: Node, old: Handle, history: History, is_single: bool
    ) -> Handle | None:
        """The further name, if any, that this use gives to the array or to a part of it."""
        program = self.program
        at = self.climber.climb(use)
        is_complete = ends_statement(at.last) or at.last.after.text == ","
        target = program.target(at.first.before) if at.first.before.text in ASSIGNS else None
        if target and is_complete and not target.is_part and not callee(at.first.parent):
            new = self.handle(target)
            new.is_whole = old.is_whole
            new.is_frozen |= old.is_frozen and program.dialect is Dialect.C
            if old.is_whole and self.is_once(new):
                history.aliases.append(target.name.text)
            history.wrappers += [at] if old.is_whole else []
            return new
        history.wrappers += [at] if old.is_whole and at.fields else []
        if (
            old.is_whole
            and not history.notes
            and (result := assigned_name(program, outermost(use)))
        ):
            history.notes.append(
                f"took {use.text} as it is written, and not {result}, which line "
                f"{program.line(use)} computes from it"
            )
        first, last, methods = self.access(use)
        if old.is_frozen:
            return None
        if self.receiver(first, last) and (name := self.parameter(first)) is not NOTHING:
            return Handle(name, self.body(name.parent), False)
        if first.parent.before.text in ("enumerate", "zip", "reversed"):
            first = first.parent.before
        if first.before.text in ("in", "of"):
            return Handle(first.before.before, (first.offset, program.block(use)[0][1]), False)
        if methods[-1:] in (["forEach"], ["map"]) and last.items:
            name = last.items[0].items[0] if last.items[0].items else last.items[0]
            return Handle(name, (last.offset, last.end), False)
        if first.parent.text in ("[", "{") and first.parent.before.text in ASSIGNS:
            first = first.parent  # a list or an object that holds it
        pattern = first.before.before
        if (
            first.before.text == "="
            and pattern.text in ("[", "{")
            and not ends_operand(pattern.before)
        ):
            parts = [node for node in pattern.items if node.kind == "name"]
            scope = program.block(use)[0]
            history.problem = "".join(self.change_of(Handle(n, scope, False)) for n in parts[:64])
        sign = first.before.before if first.before.text in ("&", "range") else first.before
        if sign.text in ASSIGNS and not methods and sign.before.kind == "name":
            name = sign.before
            is_first = program.spelling([last]) in ("[0]", "[1]") and use.after is last
            if is_single and is_first and old.is_whole and ends_statement(last):
                history.aliases.append(name.text)
            return Handle(name, (name.offset, program.block(name)[0][1]), False)
        return None
