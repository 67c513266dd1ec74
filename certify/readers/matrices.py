"""Reads the matrices of a file or of a Python object: text, arrays, the chosen one, elements."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, compress, islice
from typing import Any

from ..verifier.errors import BadInput, quote
from ..verifier.field import Field, Matrix
from ..verifier.kinds.rings import Ring
from ..verifier.linear import transpose
from .doubts import DROP_LINE, SHIFTS, doubt_minus_ones, doubt_table, packing_cure, size_line
from .elements import numbers, read_elements, stated_by
from .encoders import OCTAL_CURE, from_octal, from_polynomials, is_in_delay, vet_one_block
from .entries import filled
from .fields import parse_field
from .files import opened
from .form import Form
from .found import Cell, Found, Places, cells_of
from .limbs import join_limbs, looks_like_limbs
from .objects import (
    as_text,
    field_of_object,
    has_delay,
    has_minus_one,
    is_scipy,
    read_object,
    read_scipy,
)
from .packed_rows import from_supports, lifted, spread, unsigned
from .picking import choose, diagonals, note_diagonals, shape_of, source_of, take
from .rings import check_statements, read_ring_entries
from .shaping import Table, check_rectangular, circulant, cut_rows, row_basis, tables_of
from .sparse_matrix import AnyMatrix, Sparse, as_dense, with_ones
from .stated_field import NO_FIELD, Asked, settle_field
from .text import Text

__all__ = ["Form", "Reading", "read", "read_matrices"]


@dataclass(frozen=True)
class Reading:
    field: Field | None  # None: the entries are integers, or lie in the ring that was asked for
    held: Sequence[AnyMatrix]  # the matrices, by their supports if they were given so
    notes: list[str]
    assumed: Sequence[str] = ()  # the hints that were used or overruled, and the doubts
    source: str = ""  # for a program, a sentence that names the array and its line
    is_expanded: bool = False  # the matrices are the blocks of one G(D)

    @property
    def matrices(self) -> list[Matrix]:
        return list(map(as_dense, self.held))

    @property
    def sentences(self) -> list[str]:
        """What the verdict says of the reading."""
        return [sentence for sentence in (self.source, *self.assumed) if sentence]


def read_matrices(given: Any, field: Field, form: Form) -> tuple[list[Matrix], list[str]]:
    """Over a field that is already known."""
    reading = read(given, Asked(field), form)
    return reading.matrices, reading.notes


def read(
    given: Any, asked: Asked, form: Form, needs_field: bool = True, dense: bool = True
) -> Reading:
    """From a path, bytes, text or an object. Unless `dense`, a matrix may be held as Sparse."""
    if form.supports or form.lift or form.octal:
        if asked.ring or asked.shape() not in (None, (2, 1)):
            raise BadInput(f"--{form.packing} gives a matrix over GF(2): leave the field out")
        asked = replace(asked, order=asked.order or 2)
    if form.as_written and needs_field and asked.order is None and not asked.ring:
        raise BadInput("--as-written takes no field from the file: give --field too")
    if asked.order is not None and asked.modulus is not None:
        parse_field(asked.order, asked.modulus)  # a fault of the flags is not one of the file
    with opened(given, form.as_written) as data:
        if isinstance(data, Text):
            reading = _read_text(data, asked, form, needs_field)
        else:
            reading = _read_object(data, asked, form, needs_field)
        if form.transpose:
            flipped = [
                a.transposed() if isinstance(a, Sparse) else transpose(a) for a in reading.held
            ]
            reading = replace(reading, held=flipped)
        if form.span and form.is_encoder and reading.held[1:]:
            raise BadInput("--span takes one matrix, and would change each block: leave it out")
        if form.span:
            reading = replace(reading, held=[row_basis(reading.field, a) for a in reading.held])
        if dense:
            reading = replace(reading, held=reading.matrices)
        shapes = [f"{len(a)}×{len(a[0])}" for a in reading.held]
        if shapes[1:] and not (form.several or reading.is_expanded):
            raise BadInput(f"there are {len(shapes)} matrices here, and this check takes one")
        for index, shape in enumerate(shapes):
            if shape != shapes[0] and not form.is_uneven:
                raise BadInput(
                    f"matrix {index} is {shape} and matrix 0 is {shapes[0]}: give one shape, or "
                    "--pick those that are meant"
                )
    what = f"{len(shapes)} matrices" if shapes[1:] else "a matrix"
    last = f"read {what} of size {shapes[0]} over {reading.field or asked.ring or 'the integers'}"
    return replace(reading, notes=[*reading.notes, last])


def _read_object(value: Any, asked: Asked, form: Form, needs_field: bool) -> Reading:
    field = field_of_object(value, asked)
    if asked.ring and field:
        raise BadInput(f"the matrix is over {field}: leave out the ring, or give plain integers")
    if field is None and needs_field and not asked.ring:
        raise BadInput(NO_FIELD)
    is_in_d = form.is_encoder and has_delay(value)
    needs_arrays = form.pick or form.limbs or form.packing or form.diagonal or is_in_d
    if field is None or needs_arrays or (isinstance(value, dict) and not is_scipy(value)):
        asked = asked if asked.ring else Asked(field)
        text = Text(as_text(value, form.bytes))
        if form.octal and re.search(r"[\[ ][0-9]{2}", text.text):
            text.assume("Took each integer's decimal digits as octal: write 0o171 as '171'.")
        return _read_text(text, asked, form, needs_field)
    held: list[AnyMatrix]
    if field.order == 2 and is_scipy(value) and form.keeps_places:
        sparse, value = read_scipy(value, field)
        held = [sparse]
    else:
        matrices = [cut_rows(a, form.columns) for a in read_object(value, field, form.is_flat)]
        held = [circulant(a) if form.circulant else a for a in matrices]
    doubts = [SHIFTS] if field.order == 2 and not form.as_written and has_minus_one(value) else []
    return Reading(field, held, [], doubts)


def _read_text(text: Text, asked: Asked, form: Form, needs_field: bool) -> Reading:
    from .captions import says_whole_entries
    from .remembered import arrays_of  # a command that reads no text starts without these

    is_binary = asked.shape() == (2, 1) and not form.packing and not form.limbs
    arrays = text.arrays or arrays_of(text, form, is_binary)
    if not form.keeps_places:
        arrays = list(map(filled, arrays))
    chosen = choose(text, arrays, form)
    added = diagonals(text, arrays, chosen, form)
    for array in added:
        take(text, array, form, say_name=True)
    statements = [] if form.as_written else [s for array in chosen + added for s in array.stated]
    statements += stated_by(chain.from_iterable(cells_of(a.items) for a in chosen + added))
    field = None if asked.ring else settle_field(text, statements, asked)
    if field is None and needs_field and not asked.ring:
        raise BadInput(f"{NO_FIELD}; or {OCTAL_CURE}" if form.expects_memory else NO_FIELD)
    root = form.root or next((stated.root for stated in statements if stated.root), "")
    source = source_of(text, chosen + added, form)
    if field and field.order == 2 and (places := chosen[0].places) and not chosen[1:]:
        sparse = _of_places(text, field, cells_of(chosen[0].items), places, form, root)
        return Reading(field, [sparse], text.notes, text.assumed, source)
    chosen = list(map(filled, chosen))
    if form.is_encoder and not asked.ring and (blocks := _blocks(text, field, chosen, form, root)):
        return Reading(field, blocks, text.notes, text.assumed, source, is_expanded=True)
    ragged_cure = ", or --supports N if the rows list the positions of ones"
    if line := size_line(text, chosen[0], form):
        ragged_cure = f". Line {line} was read as a row: {DROP_LINE.format(line)}"
        if not form.as_written:
            text.assume(f"{ragged_cure[2:]}.")
    is_bytes = field and field.order == (256 if form.bits is None else 2) and not form.limbs
    if is_bytes and (form.bits or 0) <= 8:
        for array in chosen + added:
            if array.in_program:
                array.items = unsigned(array.items)
    if form.limbs:
        chosen, added = ([join_limbs(text, a, field, form) for a in x] for x in (chosen, added))
    if form.bits or form.bytes:
        chosen = [spread(text, array, form) for array in chosen]
    tables = [table for a in chosen for table in tables_of(text, a, form, len(arrays) == 1)]
    tables += [[_diagonal(text, array)] for array in added]
    if form.supports or form.lift:
        held = [_of_ones(text, cut_rows(t, form.columns), form, ragged_cure) for t in tables]
        whole = [circulant(as_dense(a)) if form.circulant else a for a in held]
        note_diagonals(text, arrays, chosen, whole[0])
        return Reading(field, whole, text.notes, text.assumed, source)
    is_one_block = form.is_encoder and form.several and not (tables[1:] or form.packing)
    if is_one_block and not form.as_written:
        vet_one_block(text, tables[0], form, root)
    try:
        matrices = _entries(text, field or asked.ring, tables, form, root)
    except BadInput as error:
        cure = _cure(text, field, tables[0], form)
        if is_one_block and field and field.order == 2:
            cure = f". Write the delay as D, or {OCTAL_CURE}"
        error.args = (f"{error}{cure}",)
        raise
    if asked.ring:
        check_statements(text, statements, asked.ring, matrices)
    addends = [matrices.pop()[0] for _ in added][::-1]
    may_be_limbs = not (form.limbs or form.packing or says_whole_entries(text))
    for table, matrix in zip(tables, matrices, strict=False):
        if form.columns is None:
            check_rectangular(text, table, ragged_cure)
        if field is None or form.as_written:
            continue
        if form.columns is None and may_be_limbs and (size := looks_like_limbs(matrix, field)):
            raise text.error(
                table[0][0].offset,
                f"the rows look like the {size}-bit limbs of numbers: give --limbs, or "
                f"--columns {len(matrix[0])} or --as-written if these are entries",
            )
        doubt_table(text, table, cut_rows(matrix, form.columns), field)
    matrices = [cut_rows(matrix, form.columns) for matrix in matrices]
    if form.circulant:
        matrices = [circulant(matrix) for matrix in matrices]
    if len(addends) == 1 < len(matrices):
        text.assume(
            f"Added the one diagonal to each of the {len(matrices)} matrices: for one each, name "
            "them in order, as in --diagonal D,E."
        )
        addends *= len(matrices)
    if addends and len(addends) != len(matrices):
        raise BadInput(
            f"--diagonal names {len(addends)} arrays: give one, or one for each matrix that is read"
        )
    if addends:
        pairs = zip(matrices, addends, strict=True)
        matrices = [_add_diagonal(field or asked.ring, *pair) for pair in pairs]
    else:
        note_diagonals(text, arrays, chosen, matrices[0])
    return Reading(field, matrices, text.notes, text.assumed, source)


def _blocks(
    text: Text, field: Field | None, chosen: list[Found], form: Form, root: str
) -> list[Matrix]:
    """Those of G(D), if the array is in octal or in D. A flat list is its one row."""
    cells = [cell for array in chosen for cell in cells_of(array.items)]
    if not form.octal and not (field and is_in_delay(text, cells, form, root, field.order)):
        return []
    array = chosen[0]
    if len(shape_of(array.items)) == 1:
        array = replace(array, items=[array.items], declared=[])
    table, *others = tables_of(text, array, form, is_alone=True)
    if others or chosen[1:]:
        raise BadInput("G(D) is one matrix: remove the blank lines between its rows, or --pick one")
    if form.diagonal or form.limbs or form.packing not in ("", "octal"):
        raise BadInput(f"G(D) is read as it stands: drop --{form.packing or 'diagonal or --limbs'}")
    table = cut_rows(table, form.columns)
    check_rectangular(text, table, "")
    if len(table) > 1 == len(table[0]) and not form.transpose:
        raise BadInput(
            "this reads as one column: put the generators on one line, with no parentheses "
            "around each, or give --transpose"
        )
    if field and not form.octal:
        blocks = from_polynomials(text, field, table, form.base, root)
    else:
        blocks = from_octal(text, table, form.octal or 1)
    return list(map(circulant, blocks)) if form.circulant else blocks


def _of_places(
    text: Text, field: Field, cells: list[Cell], places: Places, form: Form, root: str
) -> Sparse:
    (values,) = read_elements(text, field, [cells], base=form.base, root=root)
    if not form.as_written:
        doubt_minus_ones(text, [cells])
    return with_ones(places.height, places.width, compress(places.cells, values))


def _of_ones(text: Text, table: Table, form: Form, ragged_cure: str) -> Sparse:
    integers = _entries(text, None, [table], form, "")[0]
    if form.supports:
        return from_supports(text, table, integers, form.supports)
    check_rectangular(text, table, ragged_cure)
    return lifted(text, table, integers, form.lift or 1)


def _cure(text: Text, field: Field | None, table: Table, form: Form) -> str:
    if field is None or form.packing:
        return ""
    try:
        return packing_cure(_entries(text, None, [table], form, "")[0], field)
    except BadInput:
        return ""  # they are not even integers


def _entries(
    text: Text, field: Field | Ring | None, tables: list[Table], form: Form, root: str
) -> list[Matrix]:
    rows = [row for table in tables for row in table]
    if isinstance(field, Ring):
        values = iter(read_ring_entries(text, field, rows, form))
    elif field:
        values = iter(read_elements(text, field, rows, base=form.base, root=root))
    else:
        flat = iter(_integers(text, list(chain.from_iterable(rows)), form.base))
        values = (list(islice(flat, len(row))) for row in rows)
    return [list(islice(values, len(table))) for table in tables]


def _integers(text: Text, cells: list[Cell], base: int | None) -> list[int]:
    signs, sizes = [], []
    for cell in cells:
        is_negative = cell.text.startswith("-") if cell.value is None else cell.value < 0
        signs.append(-1 if is_negative else 1)
        value = None if cell.value is None else cell.value * signs[-1]
        sizes.append(cell._replace(text=cell.text.removeprefix("-"), value=value))
    return [sign * size for sign, size in zip(signs, numbers(text, sizes, base), strict=True)]


def _diagonal(text: Text, array: Found) -> list[Cell]:
    shape = shape_of(array.items)
    cells = cells_of(array.items)
    if len(cells) != max(shape) or array.declared[-1:] not in ([], [None], shape[-1:]):
        name = quote(array.name or "this array")
        raise text.error(array.offset, f"{name} is not one whole list: mend --diagonal")
    return cells


def _add_diagonal(field: Field | Ring | None, matrix: Matrix, diagonal: list[int]) -> Matrix:
    if not len(matrix) == len(matrix[0]) == len(diagonal):
        raise BadInput(
            f"the matrix is {len(matrix)}×{len(matrix[0])} and the diagonal has {len(diagonal)} "
            "entries: mend --diagonal, or give --circulant"
        )
    for i, (row, x) in enumerate(zip(matrix, diagonal, strict=True)):
        row[i] = field.lower(field.lift(row[i]) + field.lift(x)) if field else row[i] + x
    return matrix
