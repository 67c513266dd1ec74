"""GAP's Display: a dot is zero, and a line above the rows says what z is."""

import re

from ..found import Cell
from .page import Reading
from .rows import Rows

GENERATOR = re.compile(r"z = (Z\([0-9^, ]++\))(; z2 = z\^2, etc\.)?")


def spell_out(reading: Reading, generator: re.Match[str] | None, rows: Rows) -> Rows:
    """The same rows in GAP's own Z(q), so that each entry names its field."""

    def spelled(cell: Cell) -> Cell:
        if cell.text == ".":
            reading.text.note("read each . as 0, as GAP displays it")
            return Cell(".", cell.offset, 0)
        if generator is None:
            return cell
        text = re.sub("z([0-9]+)", r"z^\1", cell.text) if generator[2] else cell.text
        return Cell(text.replace("z", generator[1].replace(" ", "")), cell.offset)

    return [[spelled(cell) for cell in row] for row in rows]
