"""Entries in Z or in GF(p)[x], where nothing is reduced."""

import re
from typing import Any

from ..verifier import limits
from ..verifier.errors import BadInput, printable, quote
from ..verifier.field import Matrix
from ..verifier.kinds.rings import Ring
from .elements.numerals import clean, doubt_decimal, infer_base, is_digits, natural, spellings
from .fields import parse_order
from .form import Form
from .found import Cell, Standing, Stated
from .polynomials import parse_polynomial, polynomial_name
from .stated_field import overrule
from .text import Text

LARGE_PRIME = 2**30
POLYNOMIALS = re.compile(r"(?:gf|f)_?(?:\((.+)\)|([0-9]+))\[x\]")
BRACKETED = re.compile(r"""GF\([^()]+\)\[["']?[A-Za-z]?["']?\]""")
# A program's own polynomial ring, in which the integer p is zero.
DECLARED = re.compile(r"^[^#/=\n]*=.*(?:PolynomialRing\(|Indeterminate\(|GF\([^()]+\)\[)", re.M)
NAMING = "the digits of an entry in base {} are its coefficients"  # as an export says


def parse_ring(given: Any) -> Ring:
    word = str(given).replace(" ", "").lower()
    if word in ("z", "zz", "ℤ"):
        return Ring(0)
    if not (found := POLYNOMIALS.fullmatch(word)):
        raise BadInput(f"unknown ring {quote(str(given))}: give --ring Z, or --ring 'GF(2)[x]'")
    p, degree = parse_order(found[1] or found[2])
    if degree > 1:
        raise BadInput(f"the coefficients must lie in a prime field: give --ring '{Ring(p)}'")
    return Ring(p)


def check_statements(
    text: Text, statements: list[Stated], ring: Ring, matrices: list[Matrix]
) -> None:
    """The entries of a matrix over a field are residues, and other residues have other minors.

    Two cases leave no doubt: the polynomials that name the elements of an extension of GF(p), and
    integers that are tiny beside a large prime. The user is told of them.
    """
    largest = max(abs(x) for matrix in matrices for row in matrix for x in row)
    overrule(text, statements)
    for stated in statements:
        line = text.text[text.text.rfind("\n", 0, stated.offset) + 1 :].partition("\n")[0]
        if (stated.p, stated.degree) == (ring.char, 1) and BRACKETED.search(line):
            continue  # it names this very ring
        if stated.standing is not Standing.BINDING:
            continue
        if ring.char:
            is_plain = stated.p in (None, ring.char) and stated.degree != 1
        else:
            is_plain = stated.degree == 1 and (stated.p or 0) > max(LARGE_PRIME, largest**2)
        if not is_plain:
            raise text.error(
                stated.offset,
                f"{printable(stated.words[:80])} states a field, so the entries may be reduced: "
                f"leave out --ring, or give --as-written if they are meant in {ring}",
            )
        number = text.line(stated.offset)
        text.assume(f"Set aside the field of line {number}: --ring takes the entries as written.")


def _number(ring: Ring, value: int) -> int:
    if not ring.char or value >= 0:
        return value
    if -value >= ring.char:
        raise BadInput(f"a negative integer names no element of {ring}: write a polynomial in x")
    return value + ring.char


def _entry(ring: Ring, cell: Cell, base: int, letter: str) -> int:
    word = clean(cell.text)
    if cell.value is not None and not (base == 16 and is_digits(cell.text)):
        if cell.value.denominator != 1:
            raise BadInput(f"a fraction is not in {ring}: clear the denominators, or give --field")
        return _number(ring, int(cell.value))
    sign, size = (-1, word[1:].lstrip()) if word.startswith("-") else (1, word)
    if (value := natural(size, base)) is not None:
        if size == letter:
            raise BadInput("this may be a hexadecimal digit or the root: drop --hex or --root")
        return _number(ring, sign * value)
    if "/" in word:
        raise BadInput(f"a fraction is not in {ring}: clear the denominators, or give --field")
    name, terms = parse_polynomial(word) or ("", {})
    if not ring.char:
        cure = "give --ring 'GF(2)[x]' for polynomials" if name == letter else "mend it"
        raise BadInput(f"this is not an integer: {cure}")
    if name != letter:
        cure = f"give --root {name} if that is the variable" if name else "mend it"
        raise BadInput(f"this is not a number or a polynomial in {letter}: {cure}")
    limits.FIELD_SIZE.check(max(terms) * (ring.char.bit_length() - 1))
    return polynomial_name(terms, ring.char, max(terms) + 1)


def read_ring_entries(
    text: Text, ring: Ring, rows: list[list[Cell]], form: Form
) -> list[list[int]]:
    letter, cells = (form.root or "x").lower(), spellings(text, rows)
    polynomials = filter(None, (parse_polynomial(clean(word)) for word in cells))
    letters = {name for name, _ in polynomials} & {letter}
    base = form.base or infer_base(text, rows, cells.values(), letters)
    if form.base is None and ring.char == 2:
        doubt_decimal(text, cells, 256)
    is_program = DECLARED.search(text.text) and NAMING.format(ring.char) not in text.text
    has_constants = ring.char and form.base is None and (letters or is_program)

    def entry(cell: Cell) -> int:
        try:
            name = _entry(ring, cell, base if cell.value is None else form.base or 10, letter)
            if has_constants and base == 10 and is_digits(cell.text) and name >= ring.char:
                raise BadInput(
                    f"this may be a constant modulo {ring.char}, or the name of a polynomial: "
                    "write the polynomial, or give --decimal if it is a name"
                )
            return name
        except BadInput as error:
            raise text.error(cell.offset, f"{quote(cell.text)}: {error}") from None

    return [list(map(entry, row)) for row in rows]
