"""Matrix Market files, in both layouts: `coordinate` and `array`."""

import re
from collections.abc import Iterator

from ..verifier import limits
from ..verifier.errors import quote
from .entries import Entries, heed, lines_of, listed
from .found import Cell, Found
from .market_field import POWERS, read_convention
from .polynomials import integer
from .text import Text

# Loose, so that a file with a damaged banner is refused, and is not a table under a comment.
MARK = re.compile(
    r"^[^\w\n]*(?:%[ \t]*MatrixMarket\b|(?:\w+[ \t]+){0,2}matrix[ \t]+(?:coordinate|array)[ \t]+"
    r"(?:integer|real|pattern|complex)\b).*",
    re.MULTILINE | re.IGNORECASE,
)
BANNER = re.compile(
    r"%%? ?matrixmarket matrix (coordinate|array) "
    r"((?:unsigned-)?integer|real|double|pattern|complex) "
    r"(general|symmetric|skew-symmetric|hermitian)"
)
HEAD = 4000  # the banner is the first line, but a title may have been put above it
NUMBER = re.compile(r"([+-]?)([0-9]+)(?:\.([0-9]*))?(?:([eEdD]\+?)(-?[0-9]{1,3}))?")
MIRRORS = {"general": 0, "symmetric": 1, "skew-symmetric": -1}

Listed = Iterator[tuple[int, int, Cell]]  # a row, a column, and the last word of the line


def read_market(text: Text, base: int | None) -> Found | None:
    """None if the text is no such file."""
    mark = MARK.search(text.text, 0, HEAD)
    if not mark or re.search(r"^[^%#\n]*[=(\[{]", text.text[: mark.start()], re.MULTILINE):
        return None  # a program may quote the banner
    is_array, kind, mirror = _banner(text, mark, base)
    lines, comments = lines_of(text)
    comments = [comment for comment in comments if not mark.start() <= comment.offset < mark.end()]
    if not lines:
        raise text.error(mark.start(), "no sizes follow this banner: give the whole file")
    if lines[0][0].offset < mark.start():
        raise text.error(lines[0][0].offset, "this stands above the banner: put % before it")
    height, width, count = _sizes(text, lines[0], is_array, mirror)
    if len(lines) - 1 != count:
        cause = f"these sizes call for {count} lines of entries, and there are {len(lines) - 1}"
        raise text.error(lines[0][0].offset, f"{cause}: mend them, or give the whole file")
    if is_array:
        words = _by_columns(text, lines[1:], height, width, mirror)
    else:
        words = _by_position(text, lines[1:], height, width, kind != "pattern")
    convention, comments = read_convention(text, comments, has_values=kind != "pattern")
    entries: Entries = {}
    for i, j, word in words:
        value = 1 if kind == "pattern" else _whole(text, word, is_real="integer" not in kind)
        if (i, j) in entries:
            raise text.error(word.offset, f"row {i}, column {j} has two entries: keep only one")
        if i == j and mirror < 0 and value:
            raise text.error(word.offset, "a skew-symmetric matrix has no diagonal: remove this")
        entries[i, j] = convention.cell(value, word.offset)
        if mirror and i != j:
            entries[j, i] = convention.cell(value, word.offset, sign=mirror)
    found = listed("", lines[0][0].offset, height, width, entries)
    found.stated = convention.stated
    found.notes.append(f"read a Matrix Market file of {height} rows and {width} columns")
    if convention.name == POWERS:
        found.notes.append("read each value as a power of the modulus's root, and -1 as zero")
    heed(text, found, comments)
    return found


def _banner(text: Text, mark: re.Match[str], base: int | None) -> tuple[bool, str, int]:
    """Whether it is an array, the type of its values, and the sign of an entry's mirror image."""
    banner = BANNER.fullmatch(" ".join(mark[0].lower().split()))
    if not banner or banner.group(1, 2) == ("array", "pattern"):
        example = "%%MatrixMarket matrix coordinate integer general"
        raise text.error(mark.start(), f"cannot read this banner: write it like {example}")
    layout, kind, symmetry = banner.groups()
    if kind == "complex" or symmetry == "hermitian":
        raise text.error(mark.start(), "complex entries are in no finite field: save integers")
    if base == 16:
        raise text.error(mark.start(), "a Matrix Market file is decimal: drop --hex")
    return layout == "array", kind, MIRRORS[symmetry]


def _counts(text: Text, words: list[Cell]) -> list[int]:
    for word in words:
        if not re.fullmatch("[0-9]{1,18}", word.text):
            raise text.error(word.offset, f"{quote(word.text)} is no size or position: mend it")
    return [int(word.text) for word in words]


def _expect(text: Text, line: list[Cell], names: list[str]) -> None:
    if len(line) != len(names):
        cause = f"the banner calls for {quote(' '.join(names))} here"
        cure = "mend the line or the banner"
        raise text.error(line[0].offset, f"{cause}, with spaces between: {cure}")


def _sizes(text: Text, line: list[Cell], is_array: bool, mirror: int) -> tuple[int, int, int]:
    """The rows, the columns, and how many entries are written."""
    _expect(text, line, ["rows", "columns"] if is_array else ["rows", "columns", "entries"])
    height, width, *count = _counts(text, line)
    if not height or not width:
        raise text.error(line[0].offset, "this matrix is empty: give one with rows and columns")
    if mirror and height != width:
        raise text.error(line[0].offset, "only a square matrix has a symmetry: mend the banner")
    limits.DIMENSION.check(max(height, width))
    in_array = height * (height + mirror) // 2 if mirror else height * width
    return height, width, count[0] if count else in_array


def _by_columns(
    text: Text, lines: list[list[Cell]], height: int, width: int, mirror: int
) -> Listed:
    """With a symmetry, only the lower triangle is written."""
    rest = iter(lines)
    for j in range(1, width + 1):
        for i in range({0: 1, 1: j, -1: j + 1}[mirror], height + 1):
            _expect(text, line := next(rest), ["value"])
            yield i, j, line[0]


def _by_position(
    text: Text, lines: list[list[Cell]], height: int, width: int, has_values: bool
) -> Listed:
    for line in lines:
        _expect(text, line, ["row", "column", "value"] if has_values else ["row", "column"])
        i, j = _counts(text, line[:2])
        if not (1 <= i <= height and 1 <= j <= width):
            cause = f"row {i}, column {j} is outside a {height}×{width} matrix"
            raise text.error(line[0].offset, f"{cause}: count both from 1, or mend the sizes")
        yield i, j, line[-1]


def _whole(text: Text, word: Cell, is_real: bool) -> int:
    """scipy's shortest form, as in 1.2E3, is exact. A fixed precision, as in 1.2e+03, rounds."""
    if not (found := NUMBER.fullmatch(word.text)):
        raise text.error(word.offset, f"{quote(word.text)} is no decimal number: mend it")
    sign, whole, fraction, letter, exponent = found.groups("")
    shift = int(exponent or 0) - len(fraction)
    value, rest = divmod(integer(whole + fraction) * 10 ** max(0, shift), 10 ** max(0, -shift))
    is_float = is_real or bool(fraction or letter)
    if rest or (is_float and value >= 2**53) or (shift > 0 and value and letter != "E"):
        cause = f"{quote(word.text)} is a fractional or rounded number"
        raise text.error(word.offset, f"{cause}: save the matrix as integers")
    return int(-value if sign == "-" else value)
