"""The mutants of `theorems.burst`."""

from typing import Any

import certify
from certify.algebra import identity, transpose
from theorems.burst import codes, definitions

from .breaks import Function, Target, changes_entry, drops_column, drops_last, returns_input


def gives_recursive(function: Function, field: Any, k: int, n: int) -> Any:
    """A good matrix, but another one."""
    return definitions.beside(identity(k), definitions.recursive_part(k, n - k))


def negates_parity(function: Function, field: Any, k: int, n: int) -> Any:
    """Still good, with good prefixes, and wrong only for odd p."""
    p = certify.field(field).p
    return [row[:k] + [-x % p for x in row[k:]] for row in function(field, k, n)]


def reverses_rows(function: Function, *arguments: Any) -> Any:
    """The same code, from another matrix."""
    return function(*arguments)[::-1]


def gives_identity(function: Function, *arguments: Any) -> Any:
    return identity(len(function(*arguments)))


def transposes(function: Function, *arguments: Any) -> Any:
    return transpose(function(*arguments))


def reads_first_symbols(function: Function, field: Any, G: Any, received: Any) -> Any:
    return [x or 0 for x in received[: len(G)]]


MATRIX = [drops_last, drops_column, changes_entry]
BINOMIAL = ["burst.binomial", "burst.nested", "burst.lucas"]

TARGETS = [
    Target(codes.dual, [returns_input, *MATRIX], ["burst.duality"]),
    Target(codes.lengthen, [returns_input, reverses_rows, *MATRIX], ["burst.lengthen"]),
    Target(codes.widen, [returns_input, reverses_rows, *MATRIX], ["burst.widen"]),
    Target(
        codes.recursive,
        [reverses_rows, *MATRIX],
        ["burst.recursive", "burst.example", "burst.symmetry"],
    ),
    Target(codes.recursive, [reverses_rows, drops_last, drops_column], ["burst.delay"]),
    Target(codes.binomial, [gives_recursive, *MATRIX], [*BINOMIAL, "burst.binary"]),
    Target(codes.binomial, [negates_parity], BINOMIAL),
    Target(
        codes.normals,
        [returns_input, gives_identity, drops_last, changes_entry],
        ["burst.normals", "burst.extensions"],
    ),
    Target(codes.extensions, [returns_input, *MATRIX], ["burst.extensions"]),
    Target(codes.encode, [returns_input, drops_last, changes_entry], ["burst.recursive"]),
    Target(codes.recover, [reads_first_symbols, drops_last, changes_entry], ["burst.recursive"]),
    Target(
        definitions.corner,
        [gives_identity, transposes, changes_entry],
        ["burst.corner", "burst.corner-example"],
    ),
]
