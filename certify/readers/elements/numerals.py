"""Whole numbers as files spell them. One base holds for all the cells that are read together."""

import re
from collections.abc import Collection, Iterable

from ...verifier.errors import BadInput, quote
from ..found import Cell
from ..polynomials import integer
from ..text import Text

SUFFIX = r"(?:_?[ui](?:8|16|32|64|128|size)|u?l{1,2}|l{0,2}u|n)?"
PREFIXED = re.compile(
    rf"0(?:x([0-9a-f][0-9a-f_']*?)|b([01][01_']*?)|o([0-7][0-7_]*?)){SUFFIX}",
)
DECIMAL = re.compile(rf"([0-9]+(?:_[0-9]+)*){SUFFIX}")
BARE = re.compile("[0-9a-f]+")
FLOAT = re.compile(r"([0-9]+)(?:\.|(?=e\+))([0-9]*)(?:e\+?([0-9]{1,2}))?")
INTEGER_TYPE = r"(?:np\.|numpy\.)?(?:u?int(?:8|16|32|64)?(?:_[ct])?|byte)"
CONSTRUCTOR = r"\w+::(?:new|from|from_(?:canonical_)?u[0-9]+)"
CAST = re.compile(rf"(?:{INTEGER_TYPE}|{CONSTRUCTOR})\((.*)\)|\({INTEGER_TYPE}\) ?(.*)")


def is_digits(word: str) -> bool:
    return word.isdigit() and word.isascii()


def clean(word: str) -> str:
    """In lower case, without quotes and without a cast."""
    if word.isdigit():
        return word
    word = word.strip().lower()
    if len(word) > 1 and word[0] == word[-1] and word[0] in "\"'":
        word = word[1:-1].strip()
    cast = CAST.fullmatch(word) if "(" in word else None
    return (cast[1] or cast[2] or "") if cast else word


def natural(word: str, base: int) -> int | None:
    """None if this is no numeral. A numeral that may have lost digits is refused."""
    if is_digits(word) or (base == 16 and BARE.fullmatch(word)):
        return integer(word, base)
    if found := PREFIXED.fullmatch(word):
        group = found.lastindex or 1
        return integer(re.sub("[_']", "", found[group]), {1: 16, 2: 2, 3: 8}[group])
    if base == 10 and (found := DECIMAL.fullmatch(word)):
        return integer(found[1].replace("_", ""))
    if base == 10 and (found := FLOAT.fullmatch(word)):
        shift = int(found[3] or 0)
        value = integer(found[1] + found[2][:shift])
        if found[2][shift:].strip("0") or shift > len(found[2]) or value >= 2**53:
            raise BadInput("this is a fractional or rounded number: write the exact integer")
        if found[2] == "000" and not found[3] and 0 < value < 1000:
            raise BadInput("the point may separate thousands: write the plain integer")
        return value
    return None


def spellings(text: Text, rows: list[list[Cell]]) -> dict[str, Cell]:
    """The first cell of each spelling whose value is still open. A cell's problem is raised."""
    first: dict[str, Cell] = {}
    for row in rows:
        for cell in row:
            if cell.problem:
                raise text.error(cell.offset, f"{quote(cell.text)}: {cell.problem}")
            if cell.value is None and cell.text not in first:
                first[cell.text] = cell
    return first


def infer_base(
    text: Text, rows: list[list[Cell]], cells: Iterable[Cell], letters: Collection[str] = ()
) -> int:
    """10 or 16, where the cells leave no doubt. `letters` are known to name elements."""
    bare: dict[str, Cell] = {}
    for cell in cells:
        word = clean(cell.text).removeprefix("-")
        if is_digits(word) or (BARE.fullmatch(word) and word not in letters):
            bare.setdefault(word, cell)
    binary = {word for word in bare if word[:2] == "0b" and PREFIXED.fullmatch(word)}
    lettered = {word for word in bare if not word.isdigit()} - binary
    is_padded = any(word[0] == "0" and len(word) > 1 and word not in binary for word in bare)
    if not lettered:
        if is_padded:
            _refuse_two_readings(text, bare)
        return 10
    places = [
        i
        for i, row in enumerate(rows)
        if any(clean(cell.text).removeprefix("-") in lettered for cell in row)
    ]
    is_even = len({len(word) for word in bare}) == 1
    may_be_header = places == [0] and len(rows) > 1 and not is_padded
    may_be_other = lettered == {"a"} or all(re.fullmatch("[0-9]+e[0-9]+", w) for w in lettered)
    is_mixed = not is_even and (len(places) == 1 < len(rows) or binary)
    if may_be_header or may_be_other or is_mixed or letters:
        cell = min((bare[word] for word in lettered), key=lambda c: c.offset)
        cure = "mend it, or give --hex if the whole file is hexadecimal"
        if lettered == {"a"}:
            cure += ", or --root a if it is the root of the modulus"
        elif may_be_header:
            cure += ", or --decimal if this row names the columns"
        raise text.error(cell.offset, f"{quote(cell.text)} is no decimal number: {cure}")
    text.note("read the entries as hexadecimal")
    return 16


def _refuse_two_readings(text: Text, bare: dict[str, Cell]) -> None:
    for word, cell in bare.items():
        if word.isdigit() and len(word.lstrip("0")) > 1:
            raise text.error(
                cell.offset,
                f"with leading zeros in the file, {quote(cell.text)} may be decimal or "
                "hexadecimal: give --decimal or --hex",
            )


def doubt_decimal(text: Text, words: Collection[str], order: int) -> None:
    """Digits that would name other elements, below this order, if they were hexadecimal."""
    values = (int(word[:99], 16) for word in words)
    if all(map(is_digits, words)) and 16 <= max(values, default=0) < order:
        text.assume("Read the entries as decimal: give --hex if they are hexadecimal.")


def numbers(text: Text, cells: Iterable[Cell], base: int | None) -> list[int]:
    """Integers from 0 up, which need not lie in any field."""
    row = list(cells)
    open_cells = spellings(text, [row])
    used = base or infer_base(text, [row], open_cells.values())
    found = []
    for cell in row:
        try:
            is_open = cell.value is None or (base == 16 and is_digits(cell.text))
            value = natural(clean(cell.text), used) if is_open else cell.value
            if value is None or value < 0 or value.denominator != 1:
                raise BadInput("this is not a whole number from 0 up")
        except BadInput as error:
            raise text.error(cell.offset, f"{quote(cell.text)}: {error}") from None
        found.append(int(value))
    return found
