"""Reads the matrices of a file or of a Python object, whatever their form."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..verifier import limits
from ..verifier.errors import BadInput, CertifyError, printable
from ..verifier.field import Field, Matrix
from ..verifier.record import read_bytes
from .brackets import has_brackets, read_brackets
from .cells import CellReader
from .json_object import unwrap_json
from .latex import has_latex, read_latex
from .npy import MAGIC, read_npy
from .objects import read_object
from .plain import read_plain
from .source import Source, Table, check_size
from .stated_field import check_stated_field


@dataclass(frozen=True)
class Form:
    """What the user says about a file that the file cannot say itself."""

    several: bool = False  # blank lines separate matrices
    circulant: bool = False
    base: int | None = None
    columns: int | None = None

    @property
    def is_flat(self) -> bool:
        """The entries may be one list, with nothing to say where rows end."""
        return self.circulant or self.columns is not None


def read_matrices(given: Any, field: Field, form: Form) -> tuple[list[Matrix], list[str]]:
    """The matrices of a path, of bytes, of text or of an object; and notes on the reading."""
    if isinstance(given, str) and "\n" not in given and os.path.isfile(given):
        given = Path(given)
    if isinstance(given, os.PathLike):
        try:
            return read_matrices(read_bytes(Path(given)), field, form)
        except CertifyError as error:
            raise type(error)(f"{printable(os.fspath(given))}: {error}") from None
    if isinstance(given, str):
        given = given.encode(errors="replace")
    notes: list[str] = []
    if not isinstance(given, bytes):
        matrices = read_object(given, field, form.is_flat)
    elif given.startswith(MAGIC):
        matrices = read_object(read_npy(given), field, form.is_flat)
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
    what = f"{len(matrices)} matrices" if shapes[1:] else "a matrix"
    return matrices, [*notes, f"read {what} of size {shapes[0]} over {field}"]


def _read_text(source: Source, field: Field, form: Form) -> list[Matrix]:
    is_one_row = form.is_flat
    is_code = has_brackets(source)
    check_stated_field(source, field, is_code)

    def read(several: bool) -> list[Table]:
        if has_latex(source):
            return read_latex(source)
        return (
            read_brackets(source, several, is_one_row) if is_code else read_plain(source, several)
        )

    tables = read(form.several)
    if source.joins_blocks and not is_one_row:
        _check_one_matrix(source, read(several=True))
    if not tables:
        raise BadInput(
            "there is no matrix in the file: give rows of numbers, with no call around them"
        )
    reader = CellReader(source, field, tables, form.base)
    matrices = [[[reader.element(cell) for cell in row] for row in table] for table in tables]
    if form.columns is None:
        for table in tables:
            _check_rectangular(source, table)
    return matrices


def _check_one_matrix(source: Source, blocks: list[Table]) -> None:
    if len(blocks) > 1 and all(len(block) == len(block[0]) > 1 for block in blocks):
        raise source.error(
            blocks[1][0][0].offset,
            "a second square matrix seems to begin here: give one, or join the rows with "
            "--columns N",
        )


def _check_rectangular(source: Source, table: Table) -> None:
    marked = [[bool(re.fullmatch(r"[0-9]+\.", cell.text)) for cell in row[:2]] for row in table[:9]]
    if all(marks == [True, False] for marks in marked):
        raise source.error(table[0][0].offset, "the rows seem to be numbered: remove the numbers")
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
