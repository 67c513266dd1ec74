"""Sentences and tables in so many lines of 80 columns. Whatever is left out leaves a "…"."""

import re
import textwrap

from ..kinds.explaining import WHOLE_DIGITS, Table, cut, many
from ..verifier.errors import printable

WIDTH = 80
LONGEST_WORD, LONGEST_PHRASE = 48, 64
NUMBER = r"\d[\w…+^]*|x[\w…+^]*"  # or a polynomial
LONG_NUMBER = re.compile(rf"(?:0x)?[0-9a-f]{{{WHOLE_DIGITS + 1},}}")
LONG_LIST = re.compile(rf"(?<![\w…+^])(?:(?:{NUMBER}), ){{8,}}(?:{NUMBER})")
UNBROKEN = re.compile(r"(?:row|column|matrix|size|Row) \d|(?<=\S) [=−] |… [\d,]+ more|\(\d+, \d+\)")
GLUE = "\N{NO-BREAK SPACE}"


def wrap(text: str, indent: str, first: str | None = None) -> list[str]:
    """No line ends inside a short equation, or between a noun and its index."""
    phrases = UNBROKEN.sub(lambda found: found[0].replace(" ", GLUE), text).split(" ")
    lines = textwrap.wrap(
        " ".join(x if len(x) <= LONGEST_PHRASE else x.replace(GLUE, " ") for x in phrases),
        WIDTH,
        initial_indent=indent if first is None else first,
        subsequent_indent=indent,
        break_on_hyphens=False,
    )
    return [line.replace(GLUE, " ") for line in lines]


def fewer(items: list[str]) -> str:
    return ", ".join([*items[:6], "…", items[-1]])


def abridged(text: str, room: int) -> str:
    """Long numbers lose their middles. Past so many characters, long lists and the text do too."""
    text = LONG_NUMBER.sub(lambda found: cut(found[0], 10), text)
    text = " ".join(cut(word, LONGEST_WORD) for word in printable(text).split(" "))
    if len(text) > room:
        text = LONG_LIST.sub(lambda found: fewer(found[0].split(", ")), text)
    if len(text) <= room:
        return text
    start, end = text[: room * 2 // 3].rpartition(" ")[0], text[-(room // 3) :].partition(" ")[2]
    return f"{start} […] {end}"


def lengths(text: str) -> str:
    """How long the first numbers are that `abridged` cuts."""
    found = dict.fromkeys(x for x in LONG_NUMBER.findall(text) if x.isdigit())
    return " ".join(f"{cut(x, 10)} has {len(x):,} digits." for x in list(found)[:2])


def paragraph(text: str, most: int, indent: str, first: str | None = None) -> list[str]:
    room = most * (WIDTH - len(indent))
    while len(lines := wrap(abridged(text, room), indent, first)) > most:
        room -= 16
    return lines


def table_lines(table: Table, room: int, width: int) -> list[str]:
    """Numbers are set to the right, and the widest columns give way."""
    header = [table.header] if table.header else []
    rows = table.rows
    if len(rows) < table.count or len(header) + len(rows) > room:
        rows = rows[: max(1, room - len(header) - 1)]
    columns = list(zip(*header, *rows, strict=True))
    widths = [max(map(len, column)) for column in columns]
    while sum(widths) + 2 * (len(widths) - 1) > width:
        widths[widths.index(max(widths))] -= 1
    is_text = [
        any(" " in cell.removeprefix("about ") for cell in column[len(header) :])
        for column in columns
    ]
    lines = [
        "  ".join(
            cut(cell, size).ljust(size) if left else cut(cell, size).rjust(size)
            for cell, size, left in zip(row, widths, is_text, strict=True)
        ).rstrip()
        for row in [*header, *rows]
    ]
    if left_out := table.count - len(rows):
        lines.append(f"… and {many(left_out, f'more {table.unit}')}")
    return lines
