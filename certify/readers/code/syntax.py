"""The little grammar that the languages share: lists, calls, and the ends of a statement."""

from .tokens import NEWLINE, NOTHING, Node, Span

KEYWORDS = frozenset(
    {"return", "in", "of", "else", "then", "do", "yield", "default", "mut", "if", "while", "not"}
    | {"and", "or", "assert", "case", "range", "await", "for", "match", "let", "const", "var"}
)
ASSIGNS = ("=", ":=")
LONGEST_VALUE = 500  # tokens outside brackets: more than any expression that is computed
LONGEST_HEAD = 64  # tokens in a declaration


class Unreadable(Exception):
    """Its text is the cause, to be told if the array is picked."""


def ends_operand(node: Node) -> bool:
    if node.kind == "name":
        return node.text not in KEYWORDS
    return node.kind in ("number", "string", "group")


def between(first: Node, last: Node) -> Span:
    return first.parent.items[first.index : last.index + 1]


def split(items: Span, separator: str = ",") -> list[Span]:
    """A separator at the very end starts no further part."""
    parts: list[Span] = [[]]
    angles = 0  # of std::array<int, 4>
    for node in items:
        if angles or (node.text == "<" and node.before.text == "array"):
            angles += {"<": 1, ">": -1, ">>": -2}.get(node.text, 0)
        if node.text == separator and angles <= 0:
            parts.append([])
        else:
            parts[-1].append(node)
    return parts if parts[-1] else parts[:-1]


def carriers(span: Span) -> Span:
    """The tokens of a call or a cast that hold numbers. None if it does any arithmetic."""
    found, angles = [], 0
    for node in span:
        is_angle = node.text == "<" or (angles and node.text in (">", ">>"))
        is_macro = node.text == "!" and node.before.kind == "name"
        is_sign = node.text == "-" and node.before.text == ":"
        if is_angle:
            angles += {"<": 1, ">": -1, ">>": -2}[node.text]
        elif node.kind == "op" and node.text not in (".", "::", ":", "?", "&"):
            if not (angles or is_macro or is_sign):
                return []
        elif node.has_number and not angles:
            found.append(node)
    return [] if angles else found


def arguments(group: Node) -> tuple[list[Span], dict[str, Span]]:
    """Those given by position, and those given by name."""
    positional, named = [], {}
    for part in split(group.items):
        if len(part) > 2 and part[0].kind == "name" and part[1].text in ASSIGNS:
            named[part[0].text] = part[2:]
        else:
            positional.append(part)
    return positional, named


def is_path_part(node: Node) -> bool:
    return ends_operand(node) or node.text == ">"


def path_start(last: Node) -> Node:
    """The first token of a name such as `np.array`, `Fr::<P>::new` or `GF(7).from_integer`."""
    first = last
    for _ in range(LONGEST_HEAD):
        before = first.before
        if first.text == ">":
            opener = next((n for n in reversed(preceding(first)) if n.text == "<"), NOTHING)
            if opener is NOTHING:
                break
            first = opener.before.before if opener.before.text == "::" else opener
        elif before.text in (".", "::") and is_path_part(before.before):
            first = before.before
        elif first.text in ("(", "!") and before.kind == "name" and ends_operand(before):
            first = before
        else:
            break
    return first if first is not NOTHING else last


def callee(group: Node) -> Span:
    """What is called with this group as its arguments; nothing if it is no call."""
    last = group.before
    if group.text != "(" or group.gap == NEWLINE:
        return []
    if (last.text in ("!", "(") and last.before.kind == "name") or (
        last.text == ">" and not group.gap
    ):
        return between(path_start(last), last)
    is_function = last.kind == "name" and (ends_operand(last) or last.before.text == ".")
    return between(path_start(last), last) if is_function else []


def preceding(node: Node) -> Span:
    return node.parent.items[max(0, node.index - LONGEST_HEAD) : node.index]


def starts_statement(node: Node) -> bool:
    before = node.before
    if before is NOTHING or before.text == ";" or before.kind == "directive":
        return True
    is_listed = node.parent.text in ("(", "[") and node.parent.before.text not in ("var", "const")
    if node.gap != NEWLINE or is_listed:
        return False
    if node.kind == "op":
        return node.text in ("#", "@") and not node.after.gap
    return ends_operand(before) or before.text in ("'", ":", "++", "--", "...", "~")


def ends_statement(node: Node) -> bool:
    after = node.after
    return (
        after is NOTHING
        or after.text == ";"
        or after.kind == "directive"
        or starts_statement(after)
    )


def rest_of_statement(first: Node) -> Span:
    last = first
    while not ends_statement(last) and last.index - first.index < LONGEST_VALUE:
        last = last.after
    return between(first, last) if first is not NOTHING else []


def head(node: Node) -> Span:
    """What stands before this token in its statement, or in its item of a list."""
    first, angles = node, 0
    for _ in range(LONGEST_HEAD):
        before = first.before
        if (first is not node and starts_statement(first)) or before is NOTHING:
            break
        angles += {">": 1, ">>": 2, "<": -1}.get(before.text, 0)
        if before.text in (*ASSIGNS, "{", ";") or (before.text == "," and angles <= 0):
            break
        first = before
    return between(first, node)[:-1]
