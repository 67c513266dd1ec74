"""The text of a file: decoded, within the limits, and able to name any place in it."""

import codecs
import re
from dataclasses import dataclass, replace

from ..verifier import limits
from ..verifier.errors import BadInput, quote
from ..verifier.wording import listing
from .found import Cell, Found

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
COLOUR = re.compile(r"\x1b\[[0-9;]*m")
MOST_NOTES, MOST_SKIPPED = 12, 8


def decode(data: bytes) -> str:
    """A legacy code page is read as Latin-1: only a comment or a title can hold such letters."""
    encoding = next((name for mark, name in MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:64]:
        encoding = "utf-16-le" if data.find(b"\0") % 2 else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError:
        text = "\0" if encoding else data.decode("latin-1")
    if "\0" in text:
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


@dataclass(frozen=True)
class Skipped:
    what: str
    first: str  # quoted
    lines: tuple[int, ...]

    def __str__(self) -> str:
        note = f"skipped {self.what} on line {self.lines[0]}: {self.first}"
        if others := self.lines[1:MOST_SKIPPED]:
            note += f", and likewise on {'lines' if others[1:] else 'line'} {listing(others)}"
        return f"{note} and more" if self.lines[MOST_SKIPPED:] else note


class Text:
    """`notes` says how it was read. `assumed` holds what the verdict itself must say."""

    def __init__(self, data: bytes, suffix: str = "", as_written: bool = False) -> None:
        self.suffix = suffix.lower()  # of the file's name, with its dot
        self.as_written = as_written
        self.arrays: list[Found] = []  # those of an archive, whose text is only their names
        check_size(data)
        text = decode(data).replace("\r\r\n", "\n").replace("\r\n", "\n")
        self.text = COLOUR.sub("", text.translate(LOOKALIKES))
        self.notes: list[str] = []
        self.assumed: list[str] = []
        self.skipped: dict[str, Skipped] = {}
        self._counted = 0, 1  # an offset and its line, so that places in order cost one pass

    def line(self, offset: int) -> int:
        start, line = self._counted if self._counted[0] <= offset else (0, 1)
        self._counted = offset, line + self.text.count("\n", start, offset)
        return self._counted[1]

    def error(self, offset: int, message: str) -> BadInput:
        column = offset - self.text.rfind("\n", 0, offset)
        return BadInput(f"line {self.line(offset)}, column {column}: {message}")

    def note(self, words: str) -> None:
        if len(self.notes) < MOST_NOTES and words not in self.notes:
            self.notes.append(words)

    def assume(self, sentence: str) -> None:
        """A hint that was used or overruled, or a doubt with the flag that settles it."""
        if sentence not in self.assumed:
            self.assumed.append(sentence)

    def skip(self, cell: Cell, what: str) -> None:
        """One note for all that is skipped as `what`: it quotes the first, and places the next."""
        old = self.skipped.get(what)
        if old is None:
            if len(self.notes) < MOST_NOTES:
                self.skipped[what] = Skipped(what, quote(cell.text), (self.line(cell.offset),))
                self.notes.append(str(self.skipped[what]))
        elif len(old.lines) <= MOST_SKIPPED and (line := self.line(cell.offset)) not in old.lines:
            self.skipped[what] = replace(old, lines=(*old.lines, line))
            self.notes[self.notes.index(str(old))] = str(self.skipped[what])

    def unskip(self, offset: int) -> None:
        """The verdict cites this line, so a note on it alone would say it twice."""
        for what, old in list(self.skipped.items()):
            if old.lines == (self.line(offset),):
                self.notes.remove(str(self.skipped.pop(what)))
