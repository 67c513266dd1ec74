"""Entries that are more than a number, as algebra systems print them.

entry    = sum | Mod(sum, sum)
sum      = term, then any number of + term or - term
term     = [number | Mod(number, number)] [Z(q)^k] [letter^k], with * or nothing between
"""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from ..polynomials import integer, plain_powers
from .numerals import natural

NUMBER = r"(?:0x[0-9a-f]++|[0-9]++)"
TERM = re.compile(
    rf"""\ *+(?P<sign>[+-]?)\ *+!?
    (?: (?P<number>[0-9]++)
      | (?:mod|zmod[pn]zobj)\(\ *+(?P<minus>-?)(?P<top>{NUMBER})(?:/(?P<bottom>[1-9][0-9]*+))?
        \ *+,\ *+(?P<modulo>{NUMBER})\ *+\)
    )?
    (?: (?:\ *+\*\ *+)?
        z\(\ *+(?P<base>[0-9]{{1,20}})\ *+(?:[\^,]\ *+(?P<degree>[0-9]{{1,3}})\ *+)?\)
        (?:\ *+\^\ *+(?P<logarithm>-?[0-9]++))?
    )?
    (?: \ *+(?:\*\ *+)? (?P<letter>[^\W\d_]++(?:_?[0-9]++)?) (?:\^(?P<power>-?[0-9]++))? )?""",
    re.VERBOSE,
)
POLMOD = re.compile(r"mod\(((?:[^(),]|\([^()]*+\))++),((?:[^(),]|\([^()]*+\))++)\)")
SAGE_GENERATOR = re.compile("z([0-9]{1,4})")


class Term(NamedTuple):
    coefficient: int | Fraction
    modulo: int | None  # the m of a coefficient Mod(c, m)
    order: int | None  # the q of a factor Z(q)^logarithm
    logarithm: int
    letter: str
    power: int


class Expression(NamedTuple):
    terms: list[Term]
    modulus: list[Term]  # of PARI's Mod(sum, sum); otherwise empty

    @property
    def letters(self) -> set[str]:
        return {term.letter for term in self.terms + self.modulus} - {""}


def letter_name(letter: str) -> str:
    """One spelling of α, \\alpha and alpha, and of z8 and z_8."""
    letter = re.sub(r"[\\_{}]", "", letter.lower())
    name = unicodedata.name(letter, "") if len(letter) == 1 else ""
    return name.split()[-1].lower() if name.startswith("GREEK") else letter


def _signed(digits: str | None) -> int:
    digits = digits or "1"
    return -integer(digits[1:]) if digits[0] == "-" else integer(digits)


def _term(found: re.Match[str]) -> Term:
    coefficient: int | Fraction = integer(found["number"] or "1")
    if found["top"]:
        top = natural(found["top"], 10) or 0
        coefficient = Fraction(-top if found["minus"] else top, integer(found["bottom"] or "1"))
    return Term(
        -coefficient if found["sign"] == "-" else coefficient,
        natural(found["modulo"], 10) if found["modulo"] else None,
        int(found["base"]) ** int(found["degree"] or 1) if found["base"] else None,
        _signed(found["logarithm"]),
        letter_name(found["letter"] or ""),
        _signed(found["power"]) if found["letter"] else 0,
    )


def _sum(word: str) -> list[Term] | None:
    word = word.strip()
    terms: list[Term] = []
    position = 0
    while position < len(word):
        found = TERM.match(word, position)
        if not found or not any(found.group("number", "top", "base", "letter")):
            return None
        if (terms and not found["sign"]) or found[0].lstrip(" +-!").startswith("*"):
            return None
        if (found["number"] or "").startswith("0") and found["letter"]:
            return None  # 0x and 0b begin numbers
        terms.append(_term(found))
        position = found.end()
    # No system prints a power twice, so such a sum is a slip or a piece of something else.
    is_reduced = len({term[2:] for term in terms}) == len(terms)
    return terms if terms and is_reduced else None


def parse_expression(word: str) -> Expression | None:
    """None for a plain number, and for what the grammar does not hold. `word` is in lower case."""
    word = plain_powers(word.replace("\n", " "))
    word = re.sub(r"\^[({](-[0-9]+)[)}]", r"^\1", re.sub(r"_\{([0-9]+)\}", r"\1", word))
    if terms := _sum(word):
        is_number = all(t.modulo is None and t.order is None and not t.letter for t in terms)
        return None if is_number else Expression(terms, [])
    if found := POLMOD.fullmatch(word):
        terms, modulus = _sum(found[1]), _sum(found[2])
        if terms and modulus and any(term.letter for term in modulus):
            return Expression(terms, modulus)
    return None


def modulus_of(terms: list[Term], p: int, degree: int) -> int | None:
    """The integer that names a polynomial of this degree over GF(p), if it is one."""
    value = 0
    for term in terms:
        is_plain = term.order is None and term.modulo in (None, p)
        if not is_plain or term.coefficient.denominator != 1 or not 0 <= term.power <= degree:
            return None
        value += int(term.coefficient) % p * p**term.power
    return value
