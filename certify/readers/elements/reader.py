"""The element of a field that each cell names."""

import re
from fractions import Fraction

from ...verifier.errors import BadInput, quote
from ...verifier.field import Field, Scalar
from ...verifier.wording import number
from ..found import Cell
from ..polynomials import integer
from ..text import Text
from .conway import conway, primitive_root
from .expressions import (
    SAGE_GENERATOR,
    Expression,
    Term,
    letter_name,
    modulus_of,
    parse_expression,
)
from .numerals import BARE, clean, doubt_decimal, infer_base, is_digits, natural, spellings

FRACTION = re.compile(r"([0-9]+) ?/ ?([0-9]+)")
GREEK = {letter_name(chr(code)) for code in range(ord("α"), ord("ω") + 1)} | {"lambda"}
DELAYS = {"d"}  # a polynomial in D may be the generator of a convolutional code
NUMERAL = re.compile(r"-?(?:0x\w+|[0-9a-f]{2,}|[0-9.]+e\+[0-9]+)")


def element_of(field: Field, value: int) -> int:
    if value < 0 and field.degree == 1:
        return value % field.p
    if value < 0:
        raise BadInput("a negative integer names an element only in a prime field")
    if value >= field.order:
        raise BadInput(
            f"this entry is outside {field}, whose elements are below {number(field.order)}: "
            "mend it, or check --field"
        )
    return value


def fraction_of(field: Field, numerator: int, denominator: int) -> int:
    if field.degree > 1:
        raise BadInput("a fraction names an element only in a prime field")
    return _quotient(field, numerator, denominator)


def _quotient(field: Field, numerator: int, denominator: int) -> int:
    if denominator % field.p == 0:
        raise BadInput(f"the denominator is zero in {field}")
    return numerator * pow(denominator, -1, field.p) % field.p


class Evaluator:
    """The values of a file's expressions. They have one letter, for the root of the modulus."""

    def __init__(self, field: Field, words: list[str], root: str) -> None:
        self.field, self.root = field, letter_name(root)
        parsed = {word: parse_expression(word) for word in words}
        self.expressions = {word: found for word, found in parsed.items() if found}
        self.letters: set[str] = set()  # those that cannot be hexadecimal digits here
        in_sums = []
        for word, expression in self.expressions.items():
            if not BARE.fullmatch(word.removeprefix("-")) or self.root in expression.letters:
                self.letters |= expression.letters
            is_sum = "+" in word or "(" in word
            if is_sum and len(expression.terms + expression.modulus) > 1:
                in_sums += sorted(expression.letters - (set() if expression.modulus else DELAYS))
        usual = sorted(name for name in self.letters if re.fullmatch("x|z[0-9]*", name))
        known = [self.root] if self.root in self.letters else in_sums + usual
        self.letter = known[0] if known else ""

    def value(self, expression: Expression) -> int:
        field = self.field
        for letter in sorted(expression.letters):
            self.check_letter(letter, is_polmod=bool(expression.modulus))
        modulus = modulus_of(expression.modulus, field.p, field.degree)
        if expression.modulus and modulus != field.modulus:
            raise BadInput(f"this is not an element of {field}: check --field and --modulus")
        is_sure = self.letter == self.root or SAGE_GENERATOR.fullmatch(self.letter)
        total = 0
        rest = []
        for term in expression.terms:
            coefficient = self.coefficient(term)
            is_low = 0 <= term.power < field.degree
            if not (is_low or is_sure or expression.modulus):
                raise BadInput(
                    f"the degree must be below {field.degree}: reduce the polynomial, or give "
                    f"--root {self.letter} if that is the root of the modulus"
                )
            if is_low and term.order is None:
                total += coefficient * field.p**term.power
            else:
                rest.append(field.lift(coefficient) * self.powers(term))
        return field.lower(sum(rest, field.lift(total))) if rest else total

    def check_letter(self, letter: str, is_polmod: bool) -> None:
        field = self.field
        if letter != self.letter and self.letter:
            raise BadInput(
                f"this is not a number, and the file's letter for the root is {self.letter}: "
                "write every entry in that letter"
            )
        if letter != self.letter and (len(letter) == 1 or letter in GREEK):
            cure = f", or give --root {letter} if it is the root of the modulus"
            raise BadInput(
                "this is not a number, and the file does not say which element this letter is: "
                f"write integers{cure if field.degree > 1 else ''}"
            )
        if letter != self.letter:
            raise BadInput("this is not a number, a fraction or a polynomial in x")
        if field.degree == 1:
            raise BadInput("a prime field holds no polynomials: mend the entry or --field")
        if (generator := SAGE_GENERATOR.fullmatch(letter)) and not is_polmod:
            if int(generator[1]) != field.degree:
                raise BadInput(f"{letter} generates a field of another degree: check --field")
            self.check_conway(letter)

    def check_conway(self, name: str) -> None:
        modulus = conway(self.field.p, self.field.degree)
        if modulus is None:
            raise BadInput(
                f"{name} is a root of a Conway polynomial that is not in the table: "
                "print integers, or polynomials in x"
            )
        if modulus != self.field.modulus:
            raise BadInput(f"{name} is a root of the Conway polynomial: give --modulus {modulus}")

    def coefficient(self, term: Term) -> int:
        field = self.field
        if term.modulo not in (None, field.p):
            raise BadInput(f"this is not an element of {field}: check --field and --modulus")
        if term.modulo is None and abs(term.coefficient.numerator) >= field.p:
            raise BadInput(f"a coefficient must be below {field.p}")
        return _quotient(field, term.coefficient.numerator, term.coefficient.denominator)

    def powers(self, term: Term) -> Scalar:
        """The term without its coefficient."""
        field, units = self.field, self.field.order - 1
        value = field.lift(field.p) ** (term.power % units) if term.letter else field.one
        if term.order is None:
            return value
        if term.order == field.p:
            return value * field.lift(pow(primitive_root(field.p), term.logarithm, field.p))
        # p^d - 1 divides p^m - 1 just when d divides m, and p^m has no divisors but powers of p.
        if term.order < 2 or field.order % term.order or units % (term.order - 1):
            raise BadInput(f"this is not an element of {field}: check --field")
        self.check_conway("Z(q)")
        return value * field.lift(field.p) ** (term.logarithm * (units // (term.order - 1)) % units)


def _read_word(word: str, base: int, evaluator: Evaluator) -> int:
    field = evaluator.field
    if not word:
        raise BadInput("this cell is empty: write 0 if it is zero, or remove any header and index")
    sign, size = (-1, word[1:].lstrip()) if word[0] == "-" else (1, word)
    if (value := natural(size, base)) is not None:
        if size == evaluator.root:
            raise BadInput("this may be a hexadecimal digit or the root: drop --hex or --root")
        return element_of(field, sign * value)
    if base == 10 and (found := FRACTION.fullmatch(size)):
        return fraction_of(field, sign * integer(found[1]), integer(found[2]))
    if expression := evaluator.expressions.get(word) or parse_expression(word):
        return evaluator.value(expression)
    if re.fullmatch("[-0-9]++( ++[-0-9]++)+", word):
        raise BadInput(
            "this is not a number: use one kind of separator, or put [ ] around rows that end in ;"
        )
    if any(dots in word for dots in ("...", "…", "⋯", "⋮", "dots")):
        raise BadInput("the matrix was printed with entries left out: print all of it")
    raise BadInput("this is not a number, a fraction or a polynomial in x")


def _settled(text: Text, field: Field, cell: Cell, base: int | None) -> int:
    """The element of a cell whose number the file's language has settled."""
    value = integer(cell.text, 16) if base == 16 and is_digits(cell.text) else cell.value
    try:
        if isinstance(value, Fraction) and value.denominator != 1:
            return fraction_of(field, value.numerator, value.denominator)
        return element_of(field, int(value or 0))
    except BadInput as error:
        raise text.error(cell.offset, f"{quote(cell.text)}: {error}") from None


def read_elements(
    text: Text, field: Field, rows: list[list[Cell]], *, base: int | None, root: str
) -> list[list[int]]:
    """`root` is a letter that is known to be the root of the modulus, or is empty."""
    cells = spellings(text, rows)
    words = [clean(spelling) for spelling in cells if not spelling.isdigit()]
    evaluator = Evaluator(field, [word for word in words if not NUMERAL.fullmatch(word)], root)
    letters = {name for name in evaluator.letters if name == evaluator.letter or len(name) == 1}
    used = base or infer_base(text, rows, cells.values(), letters)
    known = {}
    for spelling, cell in cells.items():
        try:
            known[spelling] = _read_word(clean(spelling), used, evaluator)
        except BadInput as error:
            raise text.error(cell.offset, f"{quote(spelling)}: {error}") from None
    if base is None and field.p == 2 and field.degree > 1:
        doubt_decimal(text, cells, field.order)
    return [
        [known[c.text] if c.value is None else _settled(text, field, c, base) for c in row]
        for row in rows
    ]
