"""QDistRnd's comment in a Matrix Market file: `% Field: GF(q) PrimitiveP(x): f Format: name`."""

import re
from dataclasses import dataclass, field

from ..verifier.errors import BadInput, quote
from ..verifier.wording import digits
from .fields import parse_modulus, parse_order
from .found import Cell, Stated
from .text import Text

FIELD = re.compile(r"^[%# \t]*Field[ \t]*:[ \t]*(GF ?\([^)]*\)|\S+)", re.IGNORECASE)
POLYNOMIAL = re.compile(r"PrimitiveP\(x\)[ \t]*:?[ \t]*(.*?)(?=\s+\w+:|\s*$)", re.IGNORECASE)
FORMAT = re.compile(r"\bFormat[ \t]*:[ \t]*(\w+Int)\b", re.IGNORECASE)
RECORDS = FIELD, POLYNOMIAL, FORMAT
RESIDUES, POWERS, DIGITS = "additiveint", "powerint", "vectorint"


@dataclass
class Convention:
    """How a file's integers name elements. With no name, they do as in any other file."""

    name: str = ""
    p: int = 0
    order: int = 0
    stated: list[Stated] = field(default_factory=list)

    def cell(self, value: int, offset: int, sign: int = 1) -> Cell:
        if self.name == POWERS and value == -1:
            return Cell("0", offset, 0)
        if self.name == POWERS:
            power = f"x^{digits(value % (self.order - 1))}"
            return Cell(f"-{power}" if sign < 0 else power, offset)
        if self.name == RESIDUES:
            value, sign = sign * value % self.p, 1
        elif self.name == DIGITS and value < 0:
            value %= self.p
        minus = "-" if sign * value < 0 else ""
        return Cell(minus + digits(abs(value)), offset, sign * value)


def read_convention(
    text: Text, comments: list[Cell], has_values: bool
) -> tuple[Convention, list[Cell]]:
    """And the comments without those records."""
    size, polynomial, form = (_record(text, comments, record) for record in RECORDS)
    if not size:
        if other := polynomial or form:
            raise text.error(other.offset, "this needs its field: add a line like % Field: GF(4)")
        return Convention(), comments
    try:
        convention = _convention(size, polynomial, form, has_values)
    except BadInput as error:
        raise text.error(size.offset, str(error)) from None
    for record in reversed(RECORDS):
        comments = [cell._replace(text=record.sub("", cell.text)) for cell in comments]
    return convention, comments


def _record(text: Text, comments: list[Cell], record: re.Pattern[str]) -> Cell | None:
    found = [Cell(m[1], cell.offset) for cell in comments for m in record.finditer(cell.text)]
    for cell in found:
        if cell.text != found[0].text:
            cause = f"this says {quote(cell.text)}, after {quote(found[0].text)}"
            raise text.error(cell.offset, f"{cause}: keep only one")
    return found[0] if found else None


def _convention(
    size: Cell, polynomial: Cell | None, form: Cell | None, has_values: bool
) -> Convention:
    """QDistRnd writes powers over an extension field, and always writes the polynomial then."""
    p, degree = parse_order(size.text)
    usual = RESIDUES if degree == 1 else POWERS if polynomial else ""
    name = (form.text.lower() if form else usual) if has_values else RESIDUES
    if name not in (RESIDUES, POWERS, DIGITS):
        raise BadInput(
            "the values may be exponents or elements: add 'Format: PowerInt' to this line if they "
            "are exponents, or 'Format: VectorInt' if their digits are coefficients"
        )
    if name == POWERS and degree == 1:
        raise BadInput("exponents are read only over an extension field: give the residues")
    modulus = parse_modulus(polynomial.text, p) if polynomial and degree > 1 else None
    is_conway, root = name == POWERS and modulus is None, "x" if name == POWERS else ""
    stated = Stated(size.offset, f"'Field: {size.text}'", p, degree, modulus, is_conway, root)
    return Convention(name, p, p**degree, [stated])
