"""The arrays of numbers in a JSON document, each named by its key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..verifier.errors import quote
from .found import Array, Cell, Found, Stated
from .json_field import is_modulus, stated_field
from .json_tree import GAP, STRING, Items, Members, Node, parse_values
from .remarks import hints_in, other_meaning
from .text import Text

START = re.compile(rf"{GAP}(?:\[{GAP})*+\{{{GAP}{STRING}{GAP}:")
NUMBER_LIKE = re.compile(r"\s*[-+]?(?:[0-9][\w./]*|[0-9a-fA-F]+)\s*|[\w ()*+-]*\^[\w ()*^+-]*")
MONTGOMERY = re.compile(r"montgomery|(?<![a-z])mont[y]?(?![a-z])", re.IGNORECASE)
DESCRIPTIONS = ("description", "comment", "note", "title", "name")
SETTINGS = ("params", "parameters", "config", "settings", "meta", "metadata")
DEFAULT_KEYS = ("matrix", "matrices")


@dataclass(frozen=True)
class Scope:
    """What the enclosing objects say of an array."""

    stated: tuple[Stated, ...] = ()
    question: str = ""


def is_json_object(text: str) -> bool:
    return START.match(text) is not None


def _question(key: str, node: Node) -> str:
    """Why the numbers beside this key, or under it, may not be the entries themselves."""
    is_other: object
    if not isinstance(node, Cell):
        is_other = MONTGOMERY.search(key) or other_meaning(key)
    elif key == "caption":
        is_other = node.text.startswith("Exponents")
    else:
        is_set = node.text.lower() not in ("false", "null", "0", "no")
        is_other = (is_set and MONTGOMERY.search(key)) or MONTGOMERY.fullmatch(node.text)
    what = "in Montgomery form, or exponents"
    return f"the key {quote(key)} says that the numbers are {what}" if is_other else ""


def _enter(members: Members, outer: Scope) -> Scope:
    cells = {key: node for key, node in members.items() if isinstance(node, Cell)}
    questions = (_question(key, cell) for key, cell in cells.items())
    stated = stated_field(members, next((s.p for s in outer.stated if s.p), None))
    for key, node in [] if stated else members.items():
        if isinstance(node, Members) and key.lower() in SETTINGS:
            stated += stated_field(node, None)
    stated += hints_in([cell for key, cell in cells.items() if key.lower() in DESCRIPTIONS])
    return Scope((*outer.stated, *stated), outer.question or next(filter(None, questions), ""))


def _has_number(node: Node) -> bool:
    if isinstance(node, Cell):
        return not node.problem and NUMBER_LIKE.fullmatch(node.text[:200]) is not None
    return isinstance(node, Items) and any(map(_has_number, node))


def _item(node: Node) -> "Cell | Array":
    if isinstance(node, Members):
        return Cell("{", node.offset, problem="an object is not a number: put the entry there")
    return node if isinstance(node, Cell) else list(map(_item, node))


def _objects(node: Node, path: str) -> Iterator[tuple[Members, str]]:
    """The outermost objects in a value, with their paths."""
    if isinstance(node, Members):
        yield node, path
    elif isinstance(node, Items):
        for index, item in enumerate(node):
            if not isinstance(item, Cell):
                yield from _objects(item, f"{path}[{index}]")


def _arrays(members: Members, path: str, outer: Scope) -> Iterator[Found]:
    inner = _enter(members, outer)
    for key, node in members.items():
        if isinstance(node, Cell) or is_modulus(key, node):
            continue
        place = f"{path}.{key}" if path else key
        scope = replace(inner, question=inner.question or _question(key, node))
        objects = list(_objects(node, place))
        is_default = key in DEFAULT_KEYS or place == "claim.blocks"
        if isinstance(node, Items) and (_has_number(node) or (is_default and not objects)):
            items = list(map(_item, node))
            found = Found(key, node.offset, items, [*scope.stated], question=scope.question)
            if place != key:
                found.aliases.append(place)
            if is_default:
                found.aliases.append("default")
            yield found
        for child, child_path in objects:
            yield from _arrays(child, child_path, scope)


def read_json(text: Text) -> list[Found]:
    """The alias `default` marks an array whose key says that it is the matrix."""
    values = parse_values(text)
    top = values[0] if len(values) == 1 else Items(values)
    return [x for members, path in _objects(top, "") for x in _arrays(members, path, Scope())]
