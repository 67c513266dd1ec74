"""LaTeX matrices."""

import re

from .plain import split
from .source import Cell, Source, Table

BEGIN = re.compile(
    r"\\begin\{(?P<name>[pbBvV]?(?:small)?matrix\*?|array|tabular)\}(?:\[\w*\])?"
    r"(?:\{(?:[lcr| ]|\*\{[0-9]+\}\{[lcr|]+\})*\})?"
)
ROW_END = re.compile(r"\\\\(?:\[[^\]\n]{0,20}\])?|\\cr\b")
FONT = re.compile(r"\\(?:mathtt|texttt|mathrm|mathbf|textbf|text|mathsf) *\{([^{}]*)\}")
FILLER = re.compile(r"\\hline|\\tt\b|\\[,;! ]|[$~]|\\left[(\[.]|\\right[)\].]|\\[\[\]()]")
WRAPPING = re.compile(r"\\(?:begin|end)\{(?:equation|align|displaymath)\*?\}|\\q?quad|[()\[\],.]")


def has_latex(source: Source) -> bool:
    return bool(BEGIN.search(source.text))


def plain_cell(cell: Cell) -> Cell:
    text = FILLER.sub("", FONT.sub(r"\1", cell.text)).replace("\\alpha", "α")
    text = re.sub(r"\\[dt]?frac\{([0-9]+)\}\{([0-9]+)\}", r"\1/\2", text).strip()
    return Cell(re.sub(r"^\{([^{}]*)\}$", r"\1", text).replace("\\cdot", "*"), cell.offset)


def check_outside(source: Source, start: int, stop: int) -> None:
    """A factor before a matrix, or a power after it, would make it another matrix."""
    text = WRAPPING.sub("", FILLER.sub("", source.text[start:stop]))
    before = text.rstrip(" \t").rpartition("\n")[2] if stop < len(source.text) else ""
    if (start and re.match(r"\s*[\^'+*-]", text)) or before.rpartition("=")[2].strip():
        raise source.error(
            start, "something beside the matrix may change it: give the matrix alone"
        )
    if text.strip():
        source.skip(Cell(text.strip(), start), "text beside the matrix")


def read_latex(source: Source) -> list[Table]:
    text, tables, position = source.text, [], 0
    while begin := BEGIN.search(text, position):
        check_outside(source, position, begin.start())
        closing = f"\\end{{{begin['name']}}}"
        end = text.find(closing, begin.end())
        if end < 0:
            raise source.error(begin.start(), "this matrix is never ended: is the file cut short?")
        rows, start = [], begin.end()
        for mark in [*ROW_END.finditer(text, start, end), None]:
            stop = mark.start() if mark else end
            row = [plain_cell(cell) for cell in split(text[start:stop], start, "&")]
            rows += [row] if len(row) > 1 or row[0].text else []
            start = mark.end() if mark else end
        tables += [rows] if rows else []
        position = end + len(closing)
    check_outside(source, position, len(text))
    return tables
