"""The blocks G_0, ..., G_m of an encoder that is given as G(D), or by generators in octal."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ..verifier import limits
from ..verifier.errors import quote
from ..verifier.field import Field, Matrix
from .elements import read_elements
from .elements.expressions import parse_expression
from .elements.numerals import BARE, clean, spellings
from .form import Form
from .found import Cell
from .polynomials import plain_powers
from .shaping import Table
from .text import Text

DELAY = re.compile(r"D(?![A-Za-z0-9_])")
PREFIXED = re.compile(r"0[xX]\w+")
SIGN = re.compile(r"\((?:[^()]|\([^()]*+\))*+\)|\^[({]?-|(?P<sign>[+-])")
TERM = re.compile(r"(?P<coefficient>[^D]*?)[ *]*+D(?:\^(?P<power>[0-9]{1,9}))?")
OCTAL = re.compile(r"(?:0o)?([0-7]+)")
OCTAL_CURE = "give --octal K if these are generators in octal, for the constraint length K"


def _has_delay(cell: Cell) -> bool:
    return cell.value is None and bool(DELAY.search(PREFIXED.sub("", cell.text)))


def is_in_delay(text: Text, cells: list[Cell], form: Form, root: str, order: int) -> bool:
    """Whether D is the delay. It may also be a hexadecimal digit, or the root of the modulus."""
    marked = [cell for cell in cells if "D" in cell.text and _has_delay(cell)]
    if not marked or root in ("D", "d"):
        return False
    if (polmod := parse_expression(clean(marked[0].text))) and polmod.modulus:
        return False
    if sure := [cell for cell in marked if not BARE.fullmatch(clean(cell.text).lstrip("-"))]:
        if form.base == 16:
            message = "under --hex, D may be a digit: drop it, and write coefficients with 0x"
            raise text.error(sure[0].offset, message)
        return True
    words = [clean(cell.text) for cell in cells]
    has_hex = any(BARE.fullmatch(word) and word.rstrip("d").strip("0123456789") for word in words)
    if form.base == 16 or form.packing or form.limbs or (has_hex and not root):
        return False
    if form.base == 10 or order <= 0xD:
        return True
    if not form.several:
        return False
    message = "D may be the delay or a hexadecimal digit: give --decimal for the delay, or --hex"
    raise text.error(marked[0].offset, message)


def _signed_terms(word: str) -> Iterator[tuple[str, str]]:
    sign, start = "+", 0
    for mark in SIGN.finditer(word):
        if mark["sign"]:
            if mark.start() or mark["sign"] == "+":
                yield sign, word[start : mark.start()].strip()
            sign, start = mark["sign"], mark.end()
    yield sign, word[start:].strip()


def _unwrapped(word: str) -> str:
    return word[1:-1].strip() if word[:1] == "(" and SIGN.fullmatch(word) else word


def _terms(text: Text, cell: Cell) -> list[tuple[str, Cell, int]]:
    """The sign, the coefficient and the power of each."""
    if not _has_delay(cell):
        return [("+", cell, 0)]
    word = _unwrapped(plain_powers(cell.text.strip("\"'").replace("\n", " ")).strip())
    cause = "write it as a sum of terms such as 3*D^2, each once, with commas between entries"
    if "/" in word or "frac" in word:
        cause = "multiply the row by its denominators, which gives another encoder of the code"
    elif re.search(r"D *(?:\^|\*\*) *[({]? *-|D⁻", word):
        cause = "multiply the row by a power of D, so that no power is negative"
    error = f"{quote(cell.text)} is no polynomial in D: {cause}"
    terms = []
    for sign, term in _signed_terms(word):
        found = TERM.fullmatch(term)
        if not term or "/" in term or ("D" in term and not (found and DELAY.search(term))):
            raise text.error(cell.offset, error)
        if re.search(r"0[xX]\w*D|^\*", term):
            raise text.error(cell.offset, error)
        coefficient = _unwrapped((found["coefficient"] or "1") if found else term)
        power = int(found["power"] or 1) if found else 0
        terms.append((sign, Cell(coefficient, cell.offset), power))
    if len({term[1:] for term in terms}) < len(terms):
        raise text.error(cell.offset, error)
    return terms


def from_polynomials(
    text: Text, field: Field, table: Table, base: int | None, root: str
) -> list[Matrix]:
    spellings(text, table)  # raises the problem that a program's reader found in a cell
    for left, right in (pair for row in table for pair in pairwise(row)):
        is_close = text.text[left.offset : right.offset] == f"{left.text} "
        if is_close and right.text[:1] == "D" and re.search(r" [-+] [^D]+$", left.text):
            message = "this may be one term or two entries: write * or a comma before the D"
            raise text.error(right.offset, message)
    places = [
        (i, j, *term)
        for i, row in enumerate(table)
        for j, cell in enumerate(row)
        for term in _terms(text, cell)
    ]
    coefficients = [[place[3] for place in places]]
    # Bare hexadecimal is never inferred, since D is one of its digits.
    (values,) = read_elements(text, field, coefficients, base=10, root=root)
    if base is None:
        read_elements(text, field, coefficients, base=None, root=root)  # for its doubts
    count = 1 + max(place[4] for place in places)
    limits.DIMENSION.check(count)
    limits.ENTRIES.check(count * sum(map(len, table)))
    blocks = [[[0] * len(row) for row in table] for _ in range(count)]
    for (i, j, sign, _, power), value in zip(places, values, strict=True):
        term = field.lift(value) if sign == "+" else -field.lift(value)
        blocks[power][i][j] = field.lower(field.lift(blocks[power][i][j]) + term)
    text.note("read D as the delay")
    return blocks


def _generator(text: Text, cell: Cell, length: int) -> int:
    if not (found := OCTAL.fullmatch(clean(cell.text))):
        message = "is not in octal: write it with the digits 0 to 7, or drop --octal"
        raise text.error(cell.offset, f"{quote(cell.text)} {message}")
    value = int(found[1], 8)
    if value.bit_length() > length:
        raise text.error(
            cell.offset,
            f"{quote(cell.text)} has {value.bit_length()} bits, and the constraint length is "
            f"{length}: mend --octal, or shift off the zeros that fill a left-justified table",
        )
    return value


def from_octal(text: Text, table: Table, length: int) -> list[Matrix]:
    """The highest of the `length` bits is D^0."""
    limits.DIMENSION.check(length)
    limits.ENTRIES.check(length * sum(map(len, table)))
    spellings(text, table)
    rows = [[_generator(text, cell, length) for cell in row] for row in table]
    if (longest := min(max(row).bit_length() for row in rows)) < length:
        text.assume(
            f"A row's generators have at most {longest} bits, so under --octal {length} it starts "
            "with a delay: check the constraint length."
        )
    if not any(value % 2 for row in rows for value in row):
        text.assume(
            f"Every generator is even, so under --octal {length} the last block is zero: if the "
            "table is left-justified, shift off the zeros that fill it, and lower --octal."
        )
    return [[[value >> bit & 1 for value in row] for row in rows] for bit in range(length)[::-1]]


def vet_one_block(text: Text, table: Table, form: Form, root: str) -> None:
    """A lone matrix may be a whole encoder, in octal or with another letter for the delay."""
    cells = [cell for row in table for cell in row]
    is_split = any(b.offset == a.offset + 1 for a, b in pairwise(table[0]))
    if is_split and (form.expects_memory or len(table) == 1):
        raise text.error(cells[0].offset, f"put spaces between the entries, or {OCTAL_CURE}")
    if not form.expects_memory:
        return
    for cell in cells:
        if not root and (
            letter := re.search(r"(?<![\w.])[xzXZ](?![\w(])|(?<=[1-9])[xz]\b", cell.text)
        ):
            raise text.error(
                cell.offset,
                f"{letter[0]} may be the delay or the root of the modulus: write the delay as D, "
                f"or give --root {letter[0]}",
            )
    words = {cell.text for cell in cells}
    if form.base is None and all(map(OCTAL.fullmatch, words)) and words - {"0", "1"}:
        text.assume(f"Read one block, so a code with no memory: {OCTAL_CURE}.")
