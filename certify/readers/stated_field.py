"""Settles the field from the flags and from what the file states. All of them must agree."""

from dataclasses import dataclass, replace
from math import lcm
from typing import Any

from ..verifier.errors import BadInput, printable, quote
from ..verifier.field import Field
from ..verifier.kinds.rings import Ring
from ..verifier.words import digits
from .elements import conway
from .fields import parse_field, parse_modulus, parse_order
from .found import Stated
from .polynomials import parse_polynomial
from .text import Text

NO_FIELD = "give --field, such as 65537, 2^8 or goldilocks"


class OtherField(BadInput):
    """The file states another field than the one that was asked for."""


@dataclass(frozen=True)
class Asked:
    """`--field` and `--modulus` as they were given. Either may be None."""

    order: Any = None
    modulus: Any = None
    ring: Ring | None = None  # in place of both

    def shape(self) -> tuple[int, int] | None:
        if isinstance(self.order, Field):
            return self.order.p, self.order.degree
        return None if self.order is None else parse_order(self.order)

    def polynomial(self, p: int) -> int | None:
        if self.modulus is not None:
            return parse_modulus(self.modulus, p)
        return self.order.modulus or None if isinstance(self.order, Field) else None


def field_words(p: int | None, degree: int | None, modulus: int | None = None) -> str:
    base = "p" if p is None else digits(p)
    size = f"GF({base})" if degree == 1 else f"GF({base}^{degree or 'm'})"
    if modulus is None:
        return size
    return f"{size} with the modulus {hex(modulus) if p in (2, None) else digits(modulus)}"


def stated_words(stated: Stated) -> str:
    words = field_words(stated.p, stated.degree, stated.modulus)
    return words + " with Conway's modulus" * (stated.is_conway and stated.modulus is None)


def lone_polynomial(offset: int, words: str, spelling: str) -> Stated:
    """A modulus with no field beside it is over GF(2) if it can be, unless more is said."""
    polynomial = parse_polynomial(spelling)
    if not polynomial or max(polynomial[1]) < 2:
        raise BadInput(f"{quote(spelling)} is no modulus: write it like x^4+x+1")
    terms = polynomial[1]
    if not set(terms.values()) <= {1, -1}:
        return Stated(offset, words, None, max(terms), polynomial=spelling)
    return Stated(offset, words, 2, max(terms), parse_modulus(spelling, 2), polynomial=spelling)


def _in_characteristic(text: Text, stated: Stated, p: int) -> Stated:
    if not stated.polynomial:
        return stated
    try:
        return replace(stated, p=p, modulus=parse_modulus(stated.polynomial, p))
    except BadInput:
        cause = f"{printable(stated.words[:80])} is no modulus over GF({digits(p)}): mend --field"
        raise OtherField(str(text.error(stated.offset, cause))) from None


def _modulus_of(text: Text, stated: Stated, p: int, degree: int) -> int | None:
    """Programs often leave out the leading term."""
    if stated.modulus is not None:
        return stated.modulus + (p**degree if degree > 1 and stated.modulus < p**degree else 0)
    if not stated.is_conway or degree == 1 or (stated.within and stated.degree == 1):
        return None
    if (modulus := conway(p, degree)) is None:
        raise text.error(
            stated.offset,
            f"{printable(stated.words)} needs the Conway polynomial of {field_words(p, degree)}, "
            "which is not known here: write the modulus out, and the entries as integers",
        )
    return modulus


def _stated_shape(statements: list[Stated]) -> tuple[int, int] | None:
    p = next((s.p for s in statements if s.p), None)
    exact = [s.degree for s in statements if s.degree and not s.within]
    least = [s.degree for s in statements if s.degree]
    return (p, exact[0] if exact else lcm(*least)) if p and least else None


def settle_field(text: Text, statements: list[Stated], asked: Asked) -> Field | None:
    """None if neither the flags nor the file name a field."""
    shape = asked.shape() or _stated_shape(statements)
    if shape is None:
        return None
    p, degree = shape
    modulus = asked.polynomial(p)
    by_flags = asked.order is not None or modulus is not None
    for stated in (_in_characteristic(text, each, p) for each in statements):
        if stated.within:
            has_size = degree % (stated.degree or 1) == 0
        else:
            has_size = stated.degree in (None, degree)
        has_size &= stated.p in (None, p)
        own = _modulus_of(text, stated, p, degree) if has_size else stated.modulus
        if not has_size or (own is not None and (degree == 1 or modulus not in (None, own))):
            theirs = field_words(p, degree, own) if has_size else stated_words(stated)
            is_split = len({each.modulus for each in statements} - {None}) > 1
            cure = _cure(stated, p, own if has_size else None)
            cure = cure if by_flags and not is_split else "keep only one of the file's fields"
            place = text.error(stated.offset, printable(stated.words[:80]))
            raise OtherField(
                f"{place} says {theirs}, and {'you ask for' if by_flags else 'another line says'} "
                f"{field_words(p, degree, modulus)}: {cure}"
            )
        modulus = own or modulus
    if asked.order is None or modulus != asked.polynomial(p):
        text.note(f"took the field from line {text.line(statements[0].offset)}")
    return parse_field(p**degree, modulus)


def _cure(stated: Stated, p: int, modulus: int | None) -> str:
    if modulus is not None:
        return f"give --modulus {digits(modulus)}{f' ({modulus:#x})' * (p == 2)}, or leave it out"
    return "mend --field" + (", or leave it out" if stated.p and stated.degree else "")
