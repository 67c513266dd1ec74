"""LaTeX's matrices and tables, and plain TeX's \\pmatrix{...}, which PARI prints."""

import re

from ..found import Cell, Found
from .headings import is_header, is_title, without_row_names
from .page import Page
from .rows import Rows, fill_blanks, matrix, split, split_bits

BEGIN = re.compile(
    r"\\begin\{(?P<name>[pbBvV]?(?:small)?matrix\*?|array|tabular)\}(?:\[\w*\])?"
    r"(?:\{(?:[lcr| ]|\*\{[0-9]+\}\{[lcr|]+\})*\})?|\\p?matrix *\{"
)
BRACED = re.compile(r"(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+(?=\})")
ROW_END = re.compile(r"\\\\(?:\[[^\]\n]{0,20}\])?|\\cr\b")
FONT = re.compile(r"\\(?:math(?:tt|rm|bf|sf|it)|text(?:tt|bf)?) *\{([^{}]*)\}")
FILLER = re.compile(
    r"\\(?:hline|toprule|midrule|bottomrule)|\\tt\b|\\[,;! ]|[$~]"
    r"|\\left[(\[.]|\\right[)\].]|\\[\[\]()]"
)
WRAPPING = re.compile(r"\\(?:begin|end)\{(?:equation|align|displaymath)\*?\}|\\q?quad|[()\[\],.]")
GREEK = re.compile(r"\\(alpha|beta|gamma|delta|zeta|theta|xi|omega)(?![a-z])")
RESIDUE = re.compile(r"(?<![\w^{])([0-9]++) mod (?!1\b)([0-9]++)")
# A line of nothing but symbols, which multiplies the matrix on the next line.
FACTOR = re.compile(r"(?:\\(?:[dt]?frac|cdot|times|alpha|omega)|[-+*/^_{}0-9\s]|\b[A-Za-z]\b)++")
NAME = re.compile(r"(?<![\w\\^])([^\W\d]\w{0,40}+(?:\{\w+\})?)[ &]*+=\s*+$")


def has_latex(page: Page) -> bool:
    return "\\" in page.body and bool(BEGIN.search(page.body))


def _plain(cell: Cell) -> Cell:
    text = FILLER.sub("", FONT.sub(r"\1", cell.text))
    text = re.sub(r"\\[dt]?frac\{([0-9]+)\}\{([0-9]+)\}", r"\1/\2", text)
    text = " ".join(re.sub(r"\\\*|\\cdot(?!s)", "*", GREEK.sub(r"\1", text)).split())
    text = re.sub(r"^\{([^{}]*)\}$", r"\1", text)
    if " mod " in text:  # PARI writes both Mod(1, 2) and Mod(x, f) so
        value, mark, modulus = RESIDUE.sub(r"Mod(\1, \2)", text).partition(" mod ")
        text = f"Mod({value}, {modulus})" if mark else value
    return Cell(text, cell.offset)


def _outside(page: Page, start: int, stop: int, is_last: bool) -> str:
    """The name of the next matrix. A factor before it, or a power after it, is refused."""
    text = WRAPPING.sub("", FILLER.sub("", FONT.sub(r"\1", page.body[start:stop])))
    same_line = text.rstrip(" \t").rpartition("\n")[2].rpartition("=")[2].strip()
    last_line = text.rstrip().rpartition("\n")[2].rpartition("=")[2].strip()
    has_factor = not is_last and (same_line or FACTOR.fullmatch(last_line))
    has_sequel = start and re.match(r"\s*+(?:[\^'+*/-]|\\cdot|\\times)", text)
    if (has_factor or has_sequel) and not page.reading.text.as_written:
        cure = "give the matrix alone, or --as-written"
        raise page.error(start, f"something beside the matrix may change it: {cure}")
    if text.strip():
        words = page.body[start:stop].lstrip()
        is_modulus = start and re.match(r"(?:\\right.|[\s$]|\\[ ,;])*+\\[pb]?mod", words)
        cell = Cell(words, page.start + stop - len(words))
        page.reading.skip(cell, "trailer" if is_modulus else "text")
    name = NAME.search(text[-80:])
    return re.sub("[{}]", "", name[1]) if name else ""


def _rows(page: Page, start: int, stop: int) -> Rows:
    rows = []
    for mark in [*ROW_END.finditer(page.body, start, stop), None]:
        row = [_plain(c) for c in split(page.cell(start, mark.start() if mark else stop), "&")]
        if len(row) > 1 or row[0].text:
            rows.append(row)
        start = mark.end() if mark else stop
    return rows


def _without_headings(page: Page, rows: Rows) -> Rows:
    first = [Cell(re.sub("[_{}]", "", cell.text), cell.offset) for cell in rows[0]]
    words = ",".join(cell.text for cell in first)
    if is_header(page.reading, first, rows[1:]) or (rows[1:] and is_title(words, len(first))):
        page.reading.skip(Cell(words, first[0].offset), "title")
        return without_row_names(page.reading, first, rows[1:])
    return rows


def read_latex(page: Page) -> list[Found]:
    body, position = page.body, 0
    found = []
    while begin := BEGIN.search(body, position):
        name = _outside(page, position, begin.start(), is_last=False)
        if begin["name"]:
            closing = f"\\end{{{begin['name']}}}"
            end = body.find(closing, begin.end())
        else:
            closing, braced = "}", BRACED.match(body, begin.end())
            end = braced.end() if braced else -1
        if end < 0:
            raise page.error(begin.start(), "this matrix is never ended: is the file cut short?")
        if rows := _rows(page, begin.end(), end):
            rows = _without_headings(page, rows) if begin["name"] == "tabular" else rows
            found.append(matrix(name, split_bits(page.reading, fill_blanks(page.reading, rows))))
        position = end + len(closing)
    _outside(page, position, len(body), is_last=True)
    return found
