"""Matrices with one row to a line: spaces, tabs, commas or semicolons."""

import re
from itertools import islice

from ..verifier import limits
from ..verifier.errors import quote
from .source import Cell, Source, Table

# A cell among spaces. Quotes and parentheses hold spaces, and so does an operator with two sides.
WORD = re.compile(
    r"""(?:"[^"\n]*"|\([^()\n]*\)|(?<=\S)\ [-+*/]\ (?=\S)|[^\s|])++""",
)
NOT_A_NAME = re.compile(r"nan|inf|none|null|true|false|mod|[a-f]+")
NUMBER_LIKE = re.compile(r"""["']?(?:-?[0-9](?![0-9]*[x×][0-9]+\W*$)|0x|\#|[a-f]+[0-9]|[xz]\^)""")
LABEL = re.compile(
    r"[^\W\d][^=:]*[=:]|\w+\(:,:,[0-9]+\) =|%[0-9]+ *=|sep=.|[0-9]+[x×][0-9]+ \w+ (?:matrix|array)"
)
RULE = re.compile(r"[\s,;|]*|[\s|:+]*[-=]{3}[-=\s|:+]*")


def split(text: str, offset: int, separator: str = "") -> list[Cell]:
    """The cells of a stretch of text, between separators or else between spaces."""
    if not separator:
        return [Cell(word[0], offset + word.start()) for word in WORD.finditer(text)]
    cell = re.compile(rf"""(?:"[^"\n]*"|\([^()\n]*\)|[^{separator}])*+""")
    cells, position = [], 0
    while position <= len(text) and (found := cell.match(text, position)):
        indent = len(found[0]) - len(found[0].lstrip())
        cells.append(Cell(found[0].strip(), offset + position + indent))
        position = found.end() + 1
    return cells


def split_line(line: Cell) -> list[Cell]:
    """The strongest separator in the line splits it, so "1,5;2,5" never becomes four cells."""
    bare = re.sub(r""""[^"]*"|\([^()]*\)""", "_", line.text).strip().rstrip(";, \t")
    separator = next((mark for mark in ";," if mark in bare), "")
    if "\t" in bare and (not separator or not re.search(rf"{separator} *\t", bare)):
        separator = "\t" if " " not in bare.replace(" + ", "") or separator else ""
    elif not separator and " " not in bare and line.text.lstrip()[:1] in (",", ";"):
        separator = line.text.lstrip()[0]
    return split(line.text.rstrip(";, \t"), line.offset, separator)


def is_title(line: Cell, width: int | None) -> bool:
    """Words, and too few numbers to be a damaged row."""
    text = line.text.strip(',;"\t ').lower()
    if LABEL.fullmatch(text):
        return True
    cells = re.split(r"[\s,;]+", text)
    numbers = [bool(NUMBER_LIKE.match(cell)) for cell in cells]
    has_word = any(not NOT_A_NAME.fullmatch(word) for word in re.findall(r"[^\W\d_]{3,}", text))
    most = 0 if len(cells) == width else len(cells) // 2
    return has_word and not numbers[0] and sum(numbers) <= most


def read_plain(source: Source, several: bool) -> list[Table]:
    """A label such as `A =` begins a matrix. So does a blank line, if there are to be several."""
    blocks: list[list[Cell]] = [[]]
    is_after_blank = False
    filled = re.finditer(r"\S.*", source.text)
    limits.DIMENSION.check(sum(1 for _ in islice(filled, limits.DIMENSION.most + 1)))
    for found in re.finditer(r"^\n+|^.*$", source.text, re.MULTILINE):
        line = Cell(found[0].replace("⎢", " ").strip("⎡⎤⎣⎦⎥ "), found.start())
        line = Cell(line.text, line.offset + max(0, found[0].find(line.text)))
        if not line.text.strip(',;\t "\n'):
            original = source.original[found.start() : found.end()]
            is_after_blank |= bool(blocks[-1]) and not original.strip(',;\t "\n')  # not a comment
        elif LABEL.fullmatch(line.text):
            source.skip(line, "a label")
            blocks.append([])
        elif RULE.fullmatch(line.text):
            source.skip(line, "a rule")
        elif re.search(r"\| +\|", line.text):
            raise source.error(line.offset, f"{quote(line.text)} has an empty cell: write 0")
        else:
            if is_after_blank and several:
                blocks.append([])
            elif is_after_blank:
                source.note("skipped blank lines")
                source.joins_blocks = True
            blocks[-1].append(line)
            is_after_blank = False
    blocks = [block for block in blocks if block]
    width = len(split_line(blocks[-1][-1])) if blocks else None
    for block in blocks:
        titles = next((i for i, line in enumerate(block) if not is_title(line, width)), len(block))
        for line in block[:titles]:
            source.skip(line, "a title")
        del block[:titles]
        if block:
            break
    tables = [[split_line(line) for line in block] for block in blocks if block]
    rows = [row for table in tables for row in table]
    margin = min((next((i for i, c in enumerate(row) if c.text), 0) for row in rows), default=0)
    if any(line.text.rstrip(" ")[-1] in ",;\t" for block in blocks for line in block):
        source.note("skipped separators at the ends of rows")
    if margin:
        source.note("skipped empty columns on the left")
    return [[row[margin:] for row in table] for table in tables]
