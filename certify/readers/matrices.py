"""Reads the matrices of a file or of a Python object, whatever their form."""

import os
import re
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from ..verifier import limits
from ..verifier.errors import BadInput, CertifyError, printable
from ..verifier.field import Field, Matrix
from ..verifier.record import read_bytes
from .brackets import has_brackets, read_brackets
from .cells import CellReader
from .fields import parse_order
from .json_object import unwrap_json
from .latex import has_latex, read_latex
from .npy import MAGIC, read_npy
from .objects import read_object
from .plain import read_plain
from .source import Source, Table, check_size


@dataclass(frozen=True)
class Form:
    """What the user says about a file that the file cannot say itself."""

    several: bool = False  # blank lines separate matrices
    circulant: bool = False
    base: int | None = None
    columns: int | None = None


def read_matrices(given: Any, field: Field, form: Form) -> tuple[list[Matrix], list[str]]:
    """The matrices of a path, of bytes, of text or of an object; and notes on the reading."""
    if isinstance(given, os.PathLike):
        try:
            return read_matrices(read_bytes(Path(given)), field, form)
        except CertifyError as error:
            raise type(error)(f"{printable(os.fspath(given))}: {error}") from None
    if isinstance(given, str):
        given = given.encode(errors="replace")
    notes: list[str] = []
    if not isinstance(given, bytes):
        matrices = read_object(given, field)
    elif given.startswith(MAGIC):
        matrices = read_object(read_npy(given), field)
    else:
        check_size(given)
        source = Source(unwrap_json(given, field))
        matrices, notes = _read_text(source, field, form), source.notes
    matrices = [_reshape(matrix, form) for matrix in matrices]
    shapes = [f"{len(a)}×{len(a[0])}" for a in matrices]
    if len(matrices) > 1 and not form.several:
        raise BadInput(f"there are {len(matrices)} matrices here, and this check takes one")
    for index, shape in enumerate(shapes):
        if shape != shapes[0]:
            raise BadInput(f"matrix {index} is {shape} and matrix 0 is {shapes[0]}: give one shape")
    what = (
        f"{len(matrices)} matrices of size {shapes[0]}" if shapes[1:] else f"a {shapes[0]} matrix"
    )
    return matrices, [*notes, f"read {what} over {field}"]


def _read_text(source: Source, field: Field, form: Form) -> list[Matrix]:
    is_one_row = form.circulant or form.columns is not None
    if has_latex(source):
        tables = read_latex(source)
    elif has_brackets(source):
        _check_named_field(source, field)
        tables = read_brackets(source, form.several, is_one_row)
    else:
        tables = read_plain(source, form.several)
    if not tables:
        raise BadInput("there is no matrix in the file: give rows of numbers")
    reader = CellReader(source, field, tables, form.base)
    matrices = [[[reader.element(cell) for cell in row] for row in table] for table in tables]
    if form.columns is None:
        for table in tables:
            _check_rectangular(source, table)
    return matrices


def _check_named_field(source: Source, field: Field) -> None:
    """galois prints order=2^8, and Sage's input says GF(2^8)."""
    for named in islice(
        re.finditer(r"(?:order=|GF\()([0-9]+(?:(?:\^|\*\*)[0-9]+)?)[,)]", source.text), 9
    ):
        if parse_order(named[1]) != (field.p, field.degree):
            raise source.error(
                named.start(), f"this names another field than {field}: mend --field"
            )


def _check_rectangular(source: Source, table: Table) -> None:
    for row in table:
        if len(row) != len(table[0]):
            raise source.error(
                row[min(len(row) - 1, len(table[0]))].offset,
                f"this row has {len(row)} entries and the first has {len(table[0])}: "
                "give every row the same length",
            )


def _reshape(matrix: Matrix, form: Form) -> Matrix:
    if form.columns is not None:
        flat = [x for row in matrix for x in row]
        if form.columns < 1 or len(flat) % form.columns:
            raise BadInput(
                f"{len(flat)} entries do not fill rows of {form.columns}: mend --columns"
            )
        matrix = [flat[i : i + form.columns] for i in range(0, len(flat), form.columns)]
    if form.circulant:
        if len(matrix) != 1:
            raise BadInput(
                f"--circulant takes the first row alone, and there are {len(matrix)} rows"
            )
        row = matrix[0]
        limits.ENTRIES.check(len(row) ** 2)
        return [row[-i:] + row[:-i] for i in range(len(row))]
    return matrix
