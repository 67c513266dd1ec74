"""Tells titles, labels, headers and row names from rows of entries."""

import re

from ...verifier.errors import quote
from ..found import Cell
from .page import Reading
from .rows import Rows

NOT_A_NAME = re.compile(r"nan|inf|none|null|true|false|mod|[a-f]+")
NUMBER_LIKE = re.compile(r"""["']?(?:-?[0-9](?![0-9]*[x×][0-9]+\W*$)|0x|\#|[a-f]+[0-9]|[xz]\^)""")
LABEL = re.compile(r"(?P<name>[^\W\d][^=:]*+|\w++\(:,:,[0-9]++\) *+|%[0-9]++ *+)(?::?=|:)")
SYSTEM_HEADER = re.compile(
    r"sep=.|[0-9]+[x×][0-9]+ \w+ (?:matrix|array)|Full MatrixSpace of .*"
    r"|(?:(?P<name>\w++) = )?GF\([0-9^]+\) array\..*"
)
GREEK = "alpha|beta|gamma|delta|zeta|theta|omega"
CALL = re.compile(r"(?!GF)[\w.:]++\( ?-?[0-9]\w*+ ?[,)]")
INDEX_NAME = re.compile(r"[ij#]|no\.?|id|idx|index|rows?|\w* ?[\\/] ?\w*", re.IGNORECASE)
ENTRY = re.compile(r"[-\"'!]*(?:[0-9.]|[a-f0-9]+$|z[0-9(_]|mod\(|\w+ ?[\^+*]|[xα]$)", re.IGNORECASE)
INDEXED = re.compile(r'"?(?!z[0-9])[^\W\d]++ ?(?:[0-9]++|\[[0-9]++\])"?')
NUMERAL = re.compile(r'"?-?(?:[0-9.]++|0[xX][0-9a-fA-F]++)"?')


def label_name(line: str) -> str | None:
    """The name in a line such as `A =`; empty if it has none; None if the line is no label."""
    line = line.strip()
    if header := SYSTEM_HEADER.fullmatch(line):
        return header["name"] or ""
    if label := LABEL.fullmatch(line):
        name = label["name"].strip()
        return "" if name == "Array elements" or name.endswith(" matrix") else name
    return None


def is_title(line: str, width: int | None = None) -> bool:
    """Words, and too few numbers to be a damaged row of this width."""
    line = line.strip(',;"\t ')
    if label_name(line) is not None:
        return True
    cells = re.split(r"[\s,;]+", line.lower())
    if NUMBER_LIKE.match(cells[0]) or CALL.match(line):
        return False
    words = re.findall(r"[^\W\d_]{3,}", line.lower())
    is_stated = bool(re.search(r"\bGF\([0-9]|^mod [0-9]+$", line))
    if not is_stated and all(NOT_A_NAME.fullmatch(word) for word in words):
        return False
    if all(re.fullmatch(rf"[-+*]|[0-9]+|[-0-9*]*(?:{GREEK})[-+^0-9]*", c) for c in cells):
        return False
    most = 0 if len(cells) == width and not is_stated else len(cells) // 2
    return sum(bool(NUMBER_LIKE.match(cell)) for cell in cells) <= most


def is_count(words: list[str]) -> bool:
    """0, 1, 2 and so on, or the same from 1."""
    return any(words == [str(i + first) for i in range(len(words))] for first in (0, 1))


def is_series(words: list[str]) -> bool:
    """Names such as d0, d1, d2 or A, B, C."""
    words = [word.strip('"') for word in words]
    stem = words[0].rstrip("0123456789") if words else ""
    if len(words) < 2 or not re.fullmatch(r"[^\W\d]+ ?", stem):
        return False
    if len(words[0]) == 1:
        return words == [chr(ord(stem) + i) for i in range(len(words))]
    indices = [word[len(stem) :] for word in words]
    return all(word.startswith(stem) for word in words) and is_count(indices)


def _are_names(words: list[str], below: Rows) -> bool:
    """Different names, most with an index, as in d1, d0, parity; and only numbers below them."""
    indexed = [word for word in words if INDEXED.fullmatch(word)]
    others = [word.strip('"') for word in words if word and not INDEXED.fullmatch(word)]
    return (
        len(indexed) > max(1, len(others))
        and len(set(words)) == len(words)
        and all(re.fullmatch(r"[^\W\d][\w ]*", word) for word in others)
        and all(NUMERAL.fullmatch(cell.text) for row in below for cell in row[1 : len(indexed)])
    )


def without_remarks(reading: Reading, header: list[Cell], rows: Rows) -> tuple[list[Cell], Rows]:
    """Without a last column that has words for its name and its cells, as in d0, d1, notes."""
    last = len(header) - 1
    if last < 2 or INDEXED.fullmatch(header[-1].text) or not INDEXED.fullmatch(header[-2].text):
        return header, rows
    words = [cell.text.strip('"') for row in rows for cell in row[last:]]
    if not words or any(ENTRY.match(w) or re.match(GREEK, w) or len(w) == 1 for w in words):
        return header, rows
    reading.text.skip(header[-1], "a column of words")
    return header[:last], [row[:last] for row in rows]


def doubt_odd_column(reading: Reading, header: list[Cell]) -> None:
    """Beside d0, d1 and d2, a column called `weight` may be no part of the matrix."""
    odd = [cell.text for cell in header if not INDEXED.fullmatch(cell.text)]
    if len(odd) == 1 < len(header) - 1 and not reading.text.as_written:
        reading.text.assume(
            f"The column {quote(odd[0])} was read as entries. If it is no part of the matrix, "
            "leave it out, as with cut."
        )


def is_header(reading: Reading, row: list[Cell], below: Rows) -> bool:
    """Whether a first row names the columns. One that may be hexadecimal needs --decimal."""
    words = [cell.text for cell in row]
    may_be_hex = all(re.fullmatch('"?[0-9a-fA-F]+"?', word) for word in words)
    if below and _are_names(words, below) and reading.base != 16:
        if len(row) < len(below[0]) and not may_be_hex:
            message = "this header names fewer columns than there are: name each, or remove it"
            raise reading.text.error(row[0].offset, message)
        if len(row) >= len(below[0]) and (reading.base == 10 or not may_be_hex):
            return True
    if not below or len(row) != len(below[0]):
        return False
    if not words[0] or INDEX_NAME.fullmatch(words[0]):
        index = [cells[0].text for cells in below]
        if is_series(words[1:]) and (is_count(index) or is_series(index)):
            return True
        if len(words) > 2 and words[1] == index[0] == "0" and is_count(words[1:]):
            return is_count(index)
    return is_series(words) and (reading.base == 10 or not may_be_hex)


def may_be_row(header: list[str], rows: Rows) -> bool:
    """Whether what stands where a header belongs looks like entries, if only damaged ones."""
    if not header[0] or is_series(header) or INDEX_NAME.fullmatch(header[0]):
        return False
    if len(header[0]) > 2 and not ENTRY.match(header[0]):
        return False
    entries = {cell.text for row in rows for cell in row}
    return all(map(ENTRY.match, header)) or any(w.isdigit() or w in entries for w in header)


def without_row_names(reading: Reading, header: list[Cell], rows: Rows) -> Rows:
    """The first column names the rows if it holds names, or its header says that it does."""
    if len(header) < 2 or any(len(row) != len(header) for row in rows):
        return rows
    corner = header[0].text.strip('"')
    first = [row[0].text for row in rows]
    others = [cell.text for cell in header[1:]]
    if is_series([corner, *others]):
        return rows
    is_ordered = is_series(others) or all(word.isdigit() for word in others)
    is_wordy = all(len(word) > 1 and not ENTRY.match(word) for word in first)
    are_words = is_wordy and len(set(first)) == len(first) and not re.match(GREEK, first[0])
    are_names = are_words or (all(others) and len(first[0]) > 1 and is_series(first))
    is_index = len(rows) > 1 and is_count(first)
    is_marked = all(others) and (not corner or bool(INDEX_NAME.fullmatch(corner)))
    if are_names or (is_marked and (is_ordered or (is_index and len(others) > 1))):
        reading.text.note("skipped the first column, which names the rows")
        return [row[1:] for row in rows]
    if (is_marked or (is_index and is_ordered)) and not reading.text.as_written:
        message = "this column may number the rows: remove it, or give --as-written to keep it"
        raise reading.text.error(rows[0][0].offset, message)
    return rows
