"""Integers and polynomials as people type them."""

import re

from flint import fmpz

from ..verifier import limits
from ..verifier.errors import BadInput

SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
TERM = re.compile(
    r" *(?P<sign>[+-]?) *(?P<coefficient>[0-9]+)?"
    r"(?:(?(coefficient) *\*? *)(?P<name>[^\W\d_]+(?:_?[0-9]+)?)(?:\^(?P<power>[0-9]{1,6}))?)?"
)


def integer(digits: str, base: int = 10) -> int:
    limits.INTEGER_LENGTH.check(len(digits))
    return int(fmpz(digits)) if base == 10 and len(digits) > 99 else int(digits, base)


def plain_powers(text: str) -> str:
    """x**3, x^{3} and x³ all become x^3."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(SUPERSCRIPTS), text)
    return re.sub(r"(?:\*\*|\^) ?(?:\{([0-9]+)\}|([0-9]+))", r"^\1\2", text)


def parse_polynomial(text: str) -> tuple[str, dict[int, int]] | None:
    """The variable and the coefficient of each power; None if this is no such polynomial."""
    text, position = plain_powers(text).strip(), 0
    names: set[str] = set()
    terms: dict[int, int] = {}
    while position < len(text):
        term = TERM.match(text, position)
        if not term or not (term["name"] or term["coefficient"]) or (position and not term["sign"]):
            return None
        if (term["coefficient"] or "").startswith("0") and term["name"]:
            return None  # 0x and 0b begin numbers
        power = int(term["power"] or 1) if term["name"] else 0
        if power in terms:
            return None
        terms[power] = integer(term["coefficient"] or "1") * (-1 if term["sign"] == "-" else 1)
        names |= {term["name"]} if term["name"] else set()
        position = term.end()
    return (names.pop(), terms) if len(names) == 1 else None


def polynomial_name(terms: dict[int, int], p: int, below: int) -> int:
    """The integer whose base-p digits are the coefficients."""
    if max(terms) >= below:
        raise BadInput(f"the degree must be below {below}: reduce the polynomial")
    if any(abs(coefficient) >= p for coefficient in terms.values()):
        raise BadInput(f"a coefficient must be below {p}")
    return int(sum(coefficient % p * p**power for power, coefficient in terms.items()))
