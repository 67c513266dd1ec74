"""Where an array stands: what it is called, and whether anything around it may change it."""

import re
from dataclasses import dataclass

from ...verifier.errors import quote
from .dialects import Dialect
from .program import Program, Target
from .syntax import (
    ASSIGNS,
    between,
    callee,
    ends_statement,
    head,
    rest_of_statement,
    split,
    starts_statement,
)
from .tokens import NOTHING, Node
from .values import Evaluator
from .wrappers import Wrapped

CONDITION = re.compile(r"\(?\w+===?([0-9]+)\)?:?")


@dataclass
class Place:
    name: str = ""
    alias: str = ""
    target: Target | None = None
    key: Node = NOTHING  # of a field in an object or struct
    argument_of: str = ""
    problem: str = ""


def place_of(program: Program, at: Wrapped) -> Place:
    first, last = at.first, at.last
    before, after = first.before, last.after
    place = Place()
    is_braced = first.text == "{" or (first.text == "(" and bool(callee(first)))
    is_initialiser = is_braced and before.text not in (*ASSIGNS, ",", "", "return", ":")
    if before.text in ASSIGNS or is_initialiser:
        place.target = program.target(first if is_initialiser else before)
    if target := place.target:
        words = between(target.name, target.head[-1]) if target.is_part else [target.name]
        place.name = program.spelling(words)
    elif before.text == ":" and first.parent.text == "{":
        place.key = before.before
        place.name = place.key.text.strip("\"'")
    elif before.text in ("return", "=>") or (
        before is after is NOTHING and first.parent.text == "{"
    ):
        is_value = before is NOTHING and is_expression(first.parent)
        place.name = "" if is_value else program.function_around(first)
        place.problem = around(program, [first.parent], first.parent) if is_value else ""
        if place.name and (case := case_of(program, first)):
            place.alias = f"{place.name}({case})"
    is_open = before.text in (*ASSIGNS, ",", ":", "return", "=>", "default", "?", ">>")
    is_closed = ends_statement(last) or after.text in (",", "$") or is_maple_end(program, after)
    is_choice = before.text in ("?", ":") and any(node.text == "?" for node in head(first))
    if not (is_open or is_initialiser or starts_statement(first)) or is_choice:
        place.problem = around(program, [*head(first)[-6:]] or [before], first)
        place.name = place.name or assigned_name(program, first)
    elif not is_closed or after.kind == "number":
        place.problem = around(program, rest_of_statement(after)[:6], after)
    outer = first
    for _ in range(32):
        group = outer.parent
        if group.broken and group.text != "{":
            place.problem = group.broken
        if function := callee(group):
            place.argument_of = program.spelling(function)
            if not place.alias and (result := assigned_name(program, function[0])):
                place.alias = f"{result}.argument"
            break
        if group.text in ("", "{") and not (place.key is not NOTHING and outer is first):
            break
        if group.text == "[" and any(node.text == "for" for node in group.items[:200]):
            place.problem = place.problem or around(program, group.items[:6], group)
        if group.text == "(" and not place.problem and not ends_statement(group):
            place.problem = around(program, rest_of_statement(group.after)[:6], group)
        outer = group
    return place


def is_expression(block: Node) -> bool:
    """Whether this block's value goes on into something else."""
    return block.before.text in ("", "=", ",") or block.after.text == "."


def around(program: Program, words: list[Node], node: Node) -> str:
    return (
        f"{quote(program.source(words)[:80])} on line {program.line(node)} is not part of the "
        "matrix, and may change it"
    )


def is_maple_end(program: Program, node: Node) -> bool:
    return node.text == ":" and program.dialect is Dialect.GAP


def assigned_name(program: Program, node: Node) -> str:
    sign = (head(node) or [node])[0].before
    target = program.target(sign) if sign.text in ASSIGNS else None
    return target.name.text if target else ""


def case_of(program: Program, first: Node) -> str:
    """The 3 of `if (t == 3) { return [...] }`, or of `3 => [...]`."""
    word = first.before
    if word.text == "=>":
        return word.before.text if word.before.kind == "number" else ""
    last = word.parent.before if word.index == 0 else word.before
    if last is NOTHING:
        return ""
    condition = (
        [last] if last.text == "(" else last.parent.items[max(0, last.index - 4) : last.index + 1]
    )
    while len(condition) > 1 and condition[0].before.text not in ("if", "elif"):
        condition = condition[1:]
    found = CONDITION.fullmatch(program.spelling(condition))
    return found[1] if found else ""


def declared_sizes(values: Evaluator, target: Target) -> list[int | None]:
    """M[4][8] in C and Go, and [[u8; 8]; 4] in Rust, outermost first."""
    sizes: list[int | None] = []
    node = target.name.after
    if values.program.dialect is Dialect.RUST:
        node = next((n for n in target.head if n.text == "[" and n.offset > node.offset), NOTHING)
        while node.text == "[" and node.items:
            parts = split(node.items, ";")
            sizes.append(values.integer(parts[1]) if len(parts) == 2 else None)
            node = next((n for n in parts[0][:2] if n.text == "["), NOTHING)
        return sizes
    while node.text == "[" and target.is_declaration:
        sizes.append(values.integer(node.items))
        node = node.after
    return sizes
