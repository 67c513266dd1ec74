"""Reads the two matrices of a CSS code. The order that the user gives says which is which."""

import os
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..verifier.errors import BadInput, printable
from .files import opened
from .form import Form
from .matrices import Reading, read
from .stated_field import Asked
from .text import Text

NEEDS_TWO = (
    "a CSS code is two matrices, the X checks and then the Z checks: give two files (to verify, "
    "--matrix twice), or name both in one file, as in --pick X,Z"
)


def read_pair(given: Any, asked: Asked, form: Form) -> Reading:
    """From a list of two files or matrices, or from one file of which two arrays are picked."""
    if asked.ring or asked.shape() not in (None, (2, 1)):
        raise BadInput("a CSS code is over GF(2): leave the field out")
    asked = replace(asked, order=asked.order or 2)
    picks = [] if form.pick is None else [word.strip() for word in form.pick.split(",")]
    if picks[2:]:
        raise BadInput("--pick takes two arrays here: the X checks, and then the Z checks")
    if _is_two(given, form):
        names = picks if len(picks) == 2 else [form.pick, form.pick]
        reading = _read_each(list(given), names, asked, form)
    elif len(picks) == 2:
        reading = _read_each([given, given], picks, asked, form)
    elif _is_export(given):
        reading = read(given, asked, replace(form, several=True, is_uneven=True), dense=False)
    else:
        raise BadInput(NEEDS_TWO)
    if len(reading.held) != 2:
        raise BadInput(NEEDS_TWO)
    x, z = (len(matrix[0]) for matrix in reading.held)
    if x != z:
        raise BadInput(
            f"the X checks have {x} columns and the Z checks {z}: give each a column for each "
            "qubit, or --transpose if the rows are the qubits"
        )
    return reading


def _is_two(given: Any, form: Form) -> bool:
    """Two rows of numbers are one matrix, and no pair."""
    if isinstance(given, list | tuple):
        if len(given) != 2:
            return False
        entries = given[0][:1] if isinstance(given[0], list | tuple) and not form.is_flat else given
        return not any(isinstance(each, int) for each in entries)
    shape = list(getattr(given, "shape", []))
    return len(shape) == 3 and shape[0] == 2


def _is_export(given: Any) -> bool:
    from .captions import PAIR

    with opened(given) as data:
        return isinstance(data, Text) and f"Over GF(2). {PAIR}" in data.text[:200]


def _read_each(
    sources: list[Any], picks: Sequence[str | None], asked: Asked, form: Form
) -> Reading:
    readings, labels = [], []
    for side, source, pick in zip("XZ", sources, picks, strict=True):
        try:
            readings.append(read(source, asked, replace(form, pick=pick), dense=False))
        except BadInput as error:
            error.args = (f"the {side} checks: {error}",)
            raise
        labels.append(_label(source, pick))
    x, z = readings
    assumed = list(dict.fromkeys([*x.assumed, *z.assumed]))
    notes = [f"{'X and Z' if note in z.notes else 'X'} checks: {note}" for note in x.notes]
    notes += [f"Z checks: {note}" for note in z.notes if note not in x.notes]
    sentences = [x.source, z.source]
    if all(labels):
        sentences.append(f"The X checks are {labels[0]}, and the Z checks are {labels[1]}.")
    if _looks_exchanged(*labels):
        assumed.append(
            "The first matrix was taken as the X checks, though its name says Z: if it holds the "
            "Z checks, give it second."
        )
    source = " ".join(filter(None, sentences))
    return Reading(x.field, [*x.held, *z.held], notes, assumed, source)


def _label(source: Any, pick: str | None) -> str:
    is_path = isinstance(source, os.PathLike) or (
        isinstance(source, str) and "\n" not in source and os.path.isfile(source)
    )
    name = os.path.basename(source) if is_path else None
    return printable(" of ".join(filter(None, [pick, name])))


def _looks_exchanged(first: str, second: str) -> bool:
    """The names differ only where the first has a Z and the second an X."""
    differences = {(a, b) for a, b in zip(first.lower(), second.lower(), strict=False) if a != b}
    return len(first) == len(second) and differences == {("z", "x")}
