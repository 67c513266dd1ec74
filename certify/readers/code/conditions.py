"""The parts of a program that a build may switch off."""

import re
from bisect import bisect_right

from .tokens import NOTHING, Node, Tree

GUARD = re.compile(r"#\s*(?:ifndef\s+|if\s*!\s*defined[\s(]+)(\w+)[\s)]*")


class Conditions:
    def __init__(self, tree: Tree) -> None:
        self.starts, self.conditions = [0], [NOTHING]
        stack = [NOTHING]
        defined: set[str] = set()
        for node in tree.directives:
            word, *rest = re.findall(r"\w+", node.text[:200])
            if word.startswith("if"):
                stack.append(stack[-1] if is_include_guard(node, defined) else node)
            elif word.startswith("el") and stack[1:]:
                stack[-1] = node
            elif word == "endif" and stack[1:]:
                stack.pop()
            elif word == "define":
                defined.update(rest[:1])
            self.starts.append(node.offset)
            self.conditions.append(stack[-1])
        self.has_cfg = "cfg" in tree.names

    def over(self, node: Node) -> Node:
        """The directive or Rust attribute that this token depends on, if any."""
        condition = self.conditions[bisect_right(self.starts, node.offset) - 1]
        for _ in range(400 if self.has_cfg else 0):
            is_attribute = node.text == "[" and node.before.text == "#"
            if is_attribute and [word.text for word in node.items[:1]] == ["cfg"]:
                return node
            outer = node.parent if node.before.text in ("", ";", "{") else node.before
            if outer is NOTHING:
                break
            node = outer
        return condition


def is_include_guard(node: Node, defined: set[str]) -> bool:
    """One that holds only its own #define gives a default, which a build may overrule."""
    found = GUARD.fullmatch(node.text)
    if not found or found[1] in defined or re.match(r"#\s*endif", node.after.after.text):
        return False
    while re.match(r"#\s*(?:include|pragma)", node.after.text):
        node = node.after
    return bool(re.match(rf"#\s*define\s+{found[1]}\b", node.after.text))
