"""Follow an array through its file, by every name that it gets, to what may change it."""

import re
from dataclasses import dataclass, field, replace

from . import harmless
from .dialects import PYTHONS, Dialect
from .places import assigned_name
from .syntax import ASSIGNS, callee, ends_statement, path_start
from .tokens import Node
from .uses import Escaped, Reach, Tracer, Written
from .variables import Handle
from .wrappers import Climber, Wrapped

MOST_NAMES = 200
# With these, M[i][j] may be a view, and no entry.
SHALLOW = re.compile(r"\bslice\(|\.s_\[|\b(?:np|numpy)\.(?:as)?matrix\(")


@dataclass
class History:
    aliases: list[str] = field(default_factory=list)
    wrappers: list[Wrapped] = field(default_factory=list)  # around it, where an alias is made
    problem: str = ""
    notes: list[str] = field(default_factory=list)


class Follower(Tracer):
    def __init__(self, climber: Climber) -> None:
        super().__init__(climber)
        self.has_shallow_indices = bool(
            self.dialect in PYTHONS and SHALLOW.search(self.program.text)
        )
        self.reflection = self.reflective_use()
        self._changes: dict[Node, str] = {}

    def follow(self, start: Handle, has_one_item: bool = False) -> History:
        start.depth += 8 if self.has_shallow_indices else 0
        history, handles, seen = History(problem=self.reflection), [start], {start.name}
        further = 0  # uses of its other names
        for handle in handles:
            found = []
            if handle.name.before.text in ASSIGNS:  # as in A = M = …
                found += self.assigned(handle.name.before, handle.depth)
            for use in self.uses(handle):
                further += handle is not start
                if handle.is_whole and self.is_assigned(use):
                    if handle is start:
                        return History(problem=self.problem(use, "is assigned again"))
                    history.aliases = [name for name in history.aliases if name != use.text]
                elif handle.is_whole:
                    found += self.alias(use, handle, history, has_one_item)
                try:
                    onward = self.trace(use, handle)
                    found += [] if handle.is_frozen else onward
                except (Written, Escaped) as cause:
                    if start.is_frozen and self.dialect is Dialect.RUST and not handle.is_frozen:
                        history.aliases = [name for name in history.aliases if name != use.text]
                        history.notes.append(f"took {start.name.text}, not its copy {use.text}")
                    elif isinstance(cause, Written) or not handle.is_frozen:
                        history.problem = self.problem(use, str(cause))
                        return history
            for new in found:
                handles += [] if new.name in seen else [new]
                seen.add(new.name)
            if len(handles) > MOST_NAMES or further > 2 * MOST_NAMES:
                history.problem = self.problem(handle.name, "has too many other names to follow")
                break
        return history

    def change_of(self, handle: Handle) -> str:
        """What may change a row of the array, or the object that holds it, in place."""
        if handle.name not in self._changes:
            self._changes[handle.name] = self.follow(replace(handle, is_whole=False)).problem
        return self._changes[handle.name]

    def problem(self, use: Node, cause: str) -> str:
        return f"{use.text} {cause} on line {self.program.line(use)}"

    def reflective_use(self) -> str:
        if self.program.is_curly and self.dialect is not Dialect.JAVASCRIPT:
            return ""
        for word in (*harmless.REFLECTION, *harmless.REFLECTION_PARTS):
            for use in self.program.names.get(word, []):
                is_called = use.after.text == "(" and use.before.text not in (".", "def")
                is_about_another = word == "vars" and bool(use.after.items)
                if (is_called and not is_about_another) or word in harmless.REFLECTION_PARTS:
                    return self.problem(use, "can change any variable,")
        return ""

    def is_assigned(self, use: Node) -> bool:
        is_bare = use.after.text not in ("[", ".", "->") and use.before.text not in ("*", "**")
        if is_bare and use.parent.text in ("(", "[") and use.parent.after.text in ASSIGNS:
            return use.parent.before.kind not in ("name", "group") or bool(use.parent.gap)
        return is_bare and self.is_written(Reach(path_start(use), use, 0))

    def alias(self, use: Node, old: Handle, history: History, is_single: bool) -> list[Handle]:
        """The further name, if any, that this use gives to the whole array."""
        program, at = self.program, self.climber.climb(use)
        is_first = is_single and program.spelling([use.after]) in ("[0]", "[1]", "{1}")
        last = use.after if is_first and at.last is use else at.last
        is_complete = ends_statement(last) or last.after.text == ","
        target = program.target(at.first.before) if at.first.before.text in ASSIGNS else None
        if target and is_complete and not target.is_part and not callee(at.first.parent):
            new = self.handle(target)
            new.depth, new.is_whole = old.depth, last is at.last
            new.is_frozen = old.is_frozen if self.dialect is Dialect.C else new.is_frozen
            new.is_reference = target.name.before.text == "&"
            history.aliases.append(target.name.text)
            history.wrappers.append(at)
            return [new]
        history.wrappers += [at] if at.fields else []
        outer = use
        while outer.parent.text in ("(", "["):
            outer = outer.parent
        if not history.notes and (result := assigned_name(program, outer)):
            history.notes.append(
                f"took {use.text} as it is written, and not {result}, which line "
                f"{program.line(use)} computes from it"
            )
        return []
