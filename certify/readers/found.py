"""What a file holds: arrays of cells, each with its name, its place, and what is said of its field.

Every family of forms turns text into these. None of them knows the user's field.
"""

from dataclasses import dataclass, field
from enum import Enum, auto
from fractions import Fraction
from typing import Literal, NamedTuple


class Cell(NamedTuple):
    """One entry as the file spells it, and its offset in the text."""

    text: str
    offset: int
    value: int | Fraction | None = None  # where the file's language settles the number
    problem: str = ""  # why it cannot be read, with the cure: raised only if its matrix is picked
    byte: int | None = None  # the bits of a signed byte, which name an element of GF(2^8)


# Rows of cells, a flat row, a list of matrices, or deeper. It may be ragged.
Array = list["Cell | Array"]


class Standing(Enum):
    BINDING = auto()  # it is tied to this very array, so flags that differ are refused
    HINT = auto()  # the flags overrule it, and it is used only if it has no rival
    RIVAL = auto()  # it is never used, and only keeps a hint from being used


@dataclass(frozen=True)
class Stated:
    """What a file says of its field. What it leaves open is None."""

    offset: int
    words: str  # for a message, such as "the generator z8" or "galois.GF(2**8)"
    p: int | None = None
    degree: int | None = None
    modulus: int | None = None
    is_conway: bool = False  # the modulus is the Conway polynomial of the field
    root: str = ""  # the name that the file gives to the root of the modulus
    polynomial: str = ""  # the modulus as written, where nothing gave its characteristic
    within: bool = False  # the entries lie in this field, which may be a subfield of theirs
    mirrored: int | None = None  # the modulus, if its coefficients are listed the other way round
    problem: str = ""  # why the field that it states is not known
    standing: Standing = Standing.BINDING


class Places(NamedTuple):
    """Where the cells of an array stand, if it lists only some. Every other entry is zero."""

    height: int
    width: int
    cells: list[tuple[int, int]]  # a row and a column for each, counted from 0


@dataclass
class Found:
    """An array that a file holds. One that has a `problem` is listed, and refused if picked."""

    name: str  # "" if it has none
    offset: int
    items: Array
    stated: list[Stated] = field(default_factory=list)
    declared: list[int | None] = field(default_factory=list)  # its sizes, outermost first
    aliases: list[str] = field(default_factory=list)  # other names that --pick takes
    argument_of: str = ""  # the call that may change it: only an explicit --pick takes it
    problem: str = ""  # the cause, and the cure
    question: str = ""  # why the numbers may not be the entries: --as-written answers it
    notes: list[str] = field(default_factory=list)  # said if it is picked
    doubts: list[str] = field(default_factory=list)  # sentences for the verdict, if it is picked
    in_program: bool = False  # the verdict then names it, and its line
    is_run: bool = False  # it is gathered from statements, and yields to an array
    places: Places | None = None  # with these, `items` is one list of the cells that are given


class Remark(NamedTuple):
    """Words that are no part of a matrix, and may still say what its numbers mean."""

    cell: Cell
    kind: Literal["comment", "title", "label", "text", "trailer"] = "comment"


def cells_of(items: Array) -> list[Cell]:
    """Every cell, in order. A row of cells is returned itself, and not copied."""
    if set(map(type, items)) <= {Cell}:
        return items  # type: ignore[return-value]
    cells: list[Cell] = []
    for item in items:
        cells += [item] if isinstance(item, Cell) else cells_of(item)
    return cells
