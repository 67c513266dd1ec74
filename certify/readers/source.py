"""The text of a file: decoded, with comments blanked out, and able to name any place in it."""

import codecs
import re
from typing import NamedTuple

from ..verifier import limits
from ..verifier.errors import BadInput, quote

MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2212\u2013", "-")
    | dict.fromkeys("\u00a0\u3000\ufeff\x0c\x1a", " ")
    | dict.fromkeys("\u201c\u201d", '"')
    | dict.fromkeys("\u2028\u2029\r", "\n")
    | dict.fromkeys("\u22c5\u00b7", "*")
)
OUTLINE = bytes(
    ord("a" if bytes([c]).isalnum() else "," if c in b",;&\n" else " ") for c in range(256)
)
FLAT = "a flat array does not say where its rows end: give --columns N, or --circulant"
COLOUR = re.compile(r"\x1b\[[0-9;]*m")
MATLAB_CONTINUATION = re.compile(r"(?<=[0-9,;]) ?\.\.\.\n")
GAP_CONTINUATION = re.compile(r"(?<=[\w()^*])\\\n(?=[\w()^*])")
# Not comments: a spreadsheet's error value, an operator between numbers, and PARI's `%1 =`.
COMMENT = re.compile(
    r"""/\*.*?(?:\*/|\Z)
      | ^[ \t]*%\{[ \t]*$.*?(?:^[ \t]*%\}|\Z)
      | (?:\#(?!N/A|[A-Z/0]+[!?]|\#+[,;\t])
         | (?<!\d)//|//(?!\d)
         | ^[ \t]*%(?!\d+\ *=) | (?<=[\s;,\]])%(?!\ *\d)
         | ^```|^>>\ *\w+$
        )[^\n]*""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)


def decode(data: bytes) -> str:
    """A legacy code page is read as Latin-1: only a comment or a title can hold such letters."""
    encoding = next((name for mark, name in MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:64]:
        encoding = "utf-16-le" if data.find(b"\0") % 2 else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError:
        text = "\0" if encoding else data.decode("latin-1")
    if "\0" in text or data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        raise BadInput("this is not a text file: save it as text or CSV")
    return text


def check_size(data: bytes) -> None:
    """Count words and separators as bytes, so that a huge file is refused before it is parsed."""
    limits.FILE_SIZE.check(len(data))
    outline = data.translate(OUTLINE, delete=b"\0")
    words = outline.count(b" a") + outline.count(b",a")
    limits.ENTRIES.check(max(words, outline.count(b",") // 2))
    if b"a" * (limits.INTEGER_LENGTH.most + 1) in outline:
        limits.INTEGER_LENGTH.check(limits.INTEGER_LENGTH.most + 1)


class Cell(NamedTuple):
    text: str
    offset: int


Table = list[list[Cell]]


class Source:
    def __init__(self, data: bytes) -> None:
        self.notes: list[str] = []
        self.original = decode(data).replace("\r\r\n", "\n").replace("\r\n", "\n")
        self.original = GAP_CONTINUATION.sub("", self.original.translate(LOOKALIKES))
        self.original = MATLAB_CONTINUATION.sub(" ", COLOUR.sub("", self.original))
        self.joins_blocks = False  # rows with a blank line between them went into one matrix
        self.text, comments = COMMENT.subn(self._blank, self.original)
        if comments:
            self.note(f"skipped {comments} comment{'s' if comments > 1 else ''}")

    def _blank(self, comment: re.Match[str]) -> str:
        if comment[0].startswith("/*") and not comment[0][2:].endswith("*/"):
            raise self.error(comment.start(), "this comment is never closed: add */")
        return re.sub(r"[^\n]", " ", comment[0])

    def line_number(self, offset: int) -> int:
        return self.original.count("\n", 0, offset) + 1

    def error(self, offset: int, message: str) -> BadInput:
        column = offset - self.original.rfind("\n", 0, offset)
        return BadInput(f"line {self.line_number(offset)}, column {column}: {message}")

    def note(self, text: str) -> None:
        if len(self.notes) < 12 and text not in self.notes:
            self.notes.append(text)

    def skip(self, cell: Cell, what: str) -> None:
        if len(self.notes) < 12:
            self.note(f"skipped {what} on line {self.line_number(cell.offset)}: {quote(cell.text)}")
