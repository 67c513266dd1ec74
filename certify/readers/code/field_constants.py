"""The constants of a program that hint at a field, by their names."""

import re
from collections.abc import Iterator

from ...verifier.errors import CertifyError
from ..fields import is_binary_modulus, is_likely_prime
from ..found import Standing, Stated
from .moduli import CONWAY, Moduli
from .syntax import Unreadable
from .tokens import Span

POLYNOMIAL = re.compile(
    r"(?!.*(?:crc|lfsr|hash|rng|gen(?!erating)|check|num|count|size|len|max))\w*poly(?:nomial)?"
    r"|irreducible|prim|gf\d*_?mod"
)
PRIME = re.compile(r"(?:(?:field|default|stark)_?)?prime|zqfield|f1field|(?:prime)?field|[pq]")
MODULUS = re.compile(r"(?:(?:field|gf\d*)_?)?modulus|mod")
MOST_VALUES = 20


def hinted_fields(moduli: Moduli) -> list[Stated]:
    """`#define GF_POLY 0x11d`, `PRIME = ...`, `init(prim=0x11b)`, `new ZqField(257n)`."""
    program = moduli.program
    p, degree, modulus = (program.definition(name) for name in ("p", "degree", "modulus"))
    if modulus and (base := moduli.values.integer(p)) and (size := moduli.values.integer(degree)):
        number = moduli.values.integer(modulus) if size > 1 else None
        return [
            Stated(p[0].offset, "p, degree, modulus", base, size, number, standing=Standing.HINT)
        ]
    hints: list[Stated] = []
    for name in dict.fromkeys([*program.macros, *program.names]):
        if not any(form.fullmatch(name.lower()) for form in (POLYNOMIAL, PRIME, MODULUS)):
            continue
        values = program.values(name)[:MOST_VALUES]
        for use in program.names.get(name, [])[:MOST_VALUES]:
            if use.after.text == "=" and use.parent.text == "(":
                values.append([use.after.after])
            elif use.after.text == "(" and name.endswith("Field"):
                values.append(use.after.items)
        hints += [hint for value in values if value for hint in _hints(moduli, name, value)]
    return hints


def _hints(moduli: Moduli, name: str, value: Span) -> Iterator[Stated]:
    """A number that may be a prime or a polynomial gives both, which are then rivals."""
    text, key = moduli.program.spelling(value), name.lower()

    def hint(p: int | None, degree: int | None, modulus: int | None = None) -> Stated:
        words = f"{name} = {text[:80]}"
        return Stated(value[0].offset, words, p, degree, modulus, standing=Standing.HINT)

    number = moduli.values.integer(value)
    if number is None:
        base = re.search(r"GF\(([0-9]{1,40})\)", text)
        try:
            p, degree, modulus, _ = moduli.extension(int(base[1]) if base else 2, value)
        except (Unreadable, CertifyError):
            return
        if degree > 1 and not PRIME.fullmatch(key):
            yield hint(p, degree, None if modulus == CONWAY else modulus)
        return
    if len(key) < 4 and number < 100:
        return  # a count, or a parameter of a code
    is_polynomial = not PRIME.fullmatch(key) and is_binary_modulus(number)
    is_prime = not POLYNOMIAL.fullmatch(key) and is_likely_prime(number)
    if is_polynomial and not (is_prime and number >> 17):
        yield hint(2, number.bit_length() - 1, number)
    if is_prime and not (is_polynomial and not number >> 17 and text[:2].lower() in ("0x", "0b")):
        yield hint(number, 1)
    if not is_prime and not is_polynomial and number % 2 and not PRIME.fullmatch(key):
        yield hint(None, None, number)  # its leading term is left out
