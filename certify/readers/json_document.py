"""The arrays of numbers in a JSON document, each named by its key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..verifier.errors import BadInput, quote
from .found import Array, Cell, Found, Stated
from .json_field import stated_field
from .json_tree import GAP, STRING, Items, Members, Node, parse_values
from .printed.meanings import says_montgomery_form
from .printed.remarks import statements_of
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
    problem: str = ""


def is_json_object(text: str) -> bool:
    return START.match(text) is not None


def _other_meaning(key: str, node: Node) -> str:
    """Why the numbers beside this key, or under it, are not the entries themselves."""
    if isinstance(node, Cell):
        if node.text.lower() in ("false", "null", "0", "no"):
            return ""
        if key == "caption" and node.text.startswith("Exponents"):
            return "the caption says that these are exponents, not elements: give the elements"
    elif re.fullmatch(r"exponents?|logs?|logarithms?", key.lower()):
        return f"the key {quote(key)} says that these are not elements: give the elements"
    if MONTGOMERY.search(key) or (
        isinstance(node, Cell)
        and "montgomery" in node.text.lower()
        and says_montgomery_form(node.text)
    ):
        return f"the key {quote(key)} speaks of Montgomery form: give the plain values"
    return ""


def _described(text: Text, members: Members) -> list[Stated]:
    """What a description says of the field, or an object of settings beside the arrays."""
    stated = []
    for key, node in members.items():
        if isinstance(node, Cell) and key.lower() in DESCRIPTIONS:
            stated += statements_of(text, [node], [])
        elif isinstance(node, Members) and key.lower() in SETTINGS:
            stated += stated_field(node, None)
    return stated


def _enter(text: Text, members: Members, outer: Scope) -> Scope:
    causes = (_other_meaning(key, x) for key, x in members.items() if isinstance(x, Cell))
    problem = outer.problem or next(filter(None, causes), "")
    try:
        stated = stated_field(members, next((s.p for s in outer.stated if s.p), None))
        stated = stated or _described(text, members)
    except BadInput as error:
        cure = "mend it, or remove it and give --field"
        return Scope(
            outer.stated, problem or f"the file states a field, but certify {error}: {cure}"
        )
    return Scope((*outer.stated, *stated), problem)


def _has_number(node: Node) -> bool:
    if isinstance(node, Cell):
        return not node.problem and NUMBER_LIKE.fullmatch(node.text[:200]) is not None
    return isinstance(node, Items) and any(map(_has_number, node))


def _array(items: Items) -> Array:
    problem = "an object is not a number: put the entry there"
    return [
        x
        if isinstance(x, Cell)
        else _array(x)
        if isinstance(x, Items)
        else Cell("{", x.offset, problem=problem)
        for x in items
    ]


def _objects(node: Node, path: str) -> Iterator[tuple[Members, str]]:
    """The outermost objects in a value, with their paths."""
    if isinstance(node, Members):
        yield node, path
    elif isinstance(node, Items):
        for index, item in enumerate(node):
            if not isinstance(item, Cell):
                yield from _objects(item, f"{path}[{index}]")


def _arrays(text: Text, members: Members, path: str, outer: Scope) -> Iterator[Found]:
    inner = _enter(text, members, outer)
    for key, node in members.items():
        if isinstance(node, Cell):
            continue
        place = f"{path}.{key}" if path else key
        scope = replace(inner, problem=inner.problem or _other_meaning(key, node))
        objects = list(_objects(node, place))
        is_default = key in DEFAULT_KEYS or place == "claim.blocks"
        if isinstance(node, Items) and (_has_number(node) or (is_default and not objects)):
            found = Found(key, node.offset, _array(node), [*scope.stated], problem=scope.problem)
            found.aliases = [place] * (place != key) + ["default"] * is_default
            yield found
        for child, child_path in objects:
            yield from _arrays(text, child, child_path, scope)


def read_json(text: Text) -> list[Found]:
    """The alias `default` marks an array whose key says that it is the matrix."""
    values = parse_values(text)
    top = values[0] if len(values) == 1 else Items(values)
    return [x for members, path in _objects(top, "") for x in _arrays(text, members, path, Scope())]
