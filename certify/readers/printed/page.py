"""A stretch of a file, with its continued lines joined and its comments set aside."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Literal

from ...verifier import limits
from ...verifier.errors import BadInput
from ..found import Cell, Remark
from ..text import Text

# Not comments: a spreadsheet's error value, an operator between numbers, and PARI's `%1 =`.
# A prompt that only asks for a variable is one.
COMMENT = re.compile(
    r"""/\*.*?(?:\*/|\Z)
      | ^[ \t]*+%\{[ \t]*+$.*?(?:^[ \t]*+%\}|\Z)
      | (?:\#(?!N/A|[A-Z/0]++[!?]|\#++[,;\t])
         | (?<!\d)//|//(?!\d)
         | ^[ \t]*+%(?!\d++\ *+=) | (?<=[\s;,\]])%(?!\ *+\d)
         | ^(?:>>>?|gap>|sage:|\?|octave:\d++>)\ *+(?:\w++|\w++\(\w++\));?\ *+$
        )[^\n]*""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
COMMENT_MARK = re.compile(r"^[ \t]*+(?:/\*++|//[/!]?|\#++|%[{}]?|\*++(?!/))|\*+/", re.MULTILINE)
STARRED = re.compile(r"(?:\s*+\*(?:/|[ \t][^\n]*+)?(?:\n|\Z))++\s*+")
GAP_CONTINUED = re.compile(r"^(?:[^\n]*+(?<=\\)(?<!\\\\)\n)++[^\n]*+", re.MULTILINE)
MATLAB_CONTINUATION = re.compile(r"(?<=[0-9,;]) ?\.\.\.\n")


@dataclass
class Reading:
    """What the user asks of a file, and the remarks that were met in it."""

    text: Text
    several: bool
    flat: bool
    binary: bool
    base: int | None
    remarks: list[Remark] = field(default_factory=list)

    def skip(self, cell: Cell, kind: Literal["title", "label", "text", "trailer"]) -> None:
        self.remarks.append(Remark(cell, kind))
        self.text.skip(cell, "text beside the matrix" if kind == "text" else f"a {kind}")


def blank(found: re.Match[str]) -> str:
    return "\n".join(" " * len(line) for line in found[0].split("\n"))


def _join(found: re.Match[str]) -> str:
    return found[0].replace("\\\n", "").ljust(len(found[0]))


class Page:
    """`body` is as long as the stretch, so a position in it is an offset from `start`."""

    def __init__(self, reading: Reading, start: int, stop: int) -> None:
        self.reading, self.start = reading, start
        self.comments = 0
        raw = reading.text.text[start:stop]
        if "\\\n" in raw and "&" not in raw:
            raw = GAP_CONTINUED.sub(_join, raw)
        if "[" in raw and "...\n" in raw:
            raw = MATLAB_CONTINUATION.sub(lambda found: " " * len(found[0]), raw)
        if STARRED.fullmatch(raw):
            raw = COMMENT_MARK.sub(blank, raw)
            reading.text.note("skipped the stars at the starts of the lines")
        self.raw = self.body = raw
        if any(mark in raw for mark in "#/%>?:"):
            self.body = COMMENT.sub(self._set_aside, raw)

    def _set_aside(self, comment: re.Match[str]) -> str:
        if comment[0].startswith("/*") and not comment[0][2:].endswith("*/"):
            raise self.error(comment.start(), "this comment is never closed: add */")
        self.comments += 1
        self.reading.remarks.append(Remark(self.cell(*comment.span(), self.raw), "comment"))
        return blank(comment)

    def uncover_comments(self) -> bool:
        """Let the comments be the text, for a file that holds nothing else."""
        if not self.comments:
            return False
        self.raw = self.body = COMMENT_MARK.sub(blank, self.raw)
        return True

    @cached_property
    def letters(self) -> set[str]:
        """The words that are raised to a power, or begin a sum."""
        if "^" not in self.body and "+" not in self.body:
            return set()
        return set(re.findall(r"(?<![^\W\d])([^\W\d_]{3,}+)(?=\^| ?\+ ?[0-9])", self.body))

    def cell(self, start: int, stop: int, source: str = "") -> Cell:
        return Cell((source or self.body)[start:stop], self.start + start)

    def error(self, position: int, message: str) -> BadInput:
        return self.reading.text.error(self.start + position, message)

    def blank_lines(self, start: int, stop: int) -> int:
        """A line that holds a comment is not blank, but one of bare separators is."""
        return len(re.findall(r'\n[ \t,;"]*+(?=\n)', self.raw[start:stop]))

    def lines(self) -> Iterator[tuple[Cell, int]]:
        """Each line that holds something, and the number of blank lines before it."""
        filled = re.compile(r'^[ \t,;"]*+[^\n]++', re.MULTILINE)
        most = limits.DIMENSION.most + 1
        end = 0
        lines = list(islice(filled.finditer(self.body), most))
        limits.DIMENSION.check(len(lines))
        for line in lines:
            yield self.cell(*line.span()), self.blank_lines(end, line.start())
            end = line.end()
