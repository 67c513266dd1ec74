"""Settles the field: by the array's bindings, then by the flags, then by the file's hints."""

from dataclasses import dataclass, replace
from math import lcm
from typing import Any

from ..verifier.errors import BadInput, printable, quote
from ..verifier.field import Field
from ..verifier.kinds.rings import Ring
from ..verifier.wording import digits
from .elements import conway
from .fields import parse_field, parse_modulus, parse_order
from .found import Standing, Stated
from .polynomials import parse_polynomial
from .text import Text

NO_FIELD = "give --field, such as 65537, 2^8 or goldilocks"
OVERRULE = "give --field with --as-written"
MOST_CANDIDATES = 4
Outline = tuple[int | None, int | None, int | None]  # p, the degree and the modulus, where known


class OtherField(BadInput):
    """The array is bound to another field than the one that was asked for."""

    def __init__(self, bound: str, wanted: str, cure: str) -> None:
        super().__init__(f"{bound}, and you ask for {wanted}: {cure}")
        self.bound = bound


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
    if stated.is_conway and stated.modulus is None:
        return f"{words} with Conway's modulus"
    if stated.modulus and not stated.p and not stated.degree:
        return f"the modulus {stated.modulus:#x}"
    return stated.problem or words


def lone_polynomial(offset: int, words: str, spelling: str) -> Stated:
    """A modulus with no field beside it is over GF(2) if it can be, unless more is said."""
    polynomial = parse_polynomial(spelling)
    if not polynomial or max(polynomial[1]) < 2:
        raise BadInput(f"{quote(spelling)} is no modulus: write it like x^4+x+1")
    terms = polynomial[1]
    if not set(terms.values()) <= {1, -1}:
        return Stated(offset, words, None, max(terms), polynomial=spelling)
    return Stated(offset, words, 2, max(terms), parse_modulus(spelling, 2), polynomial=spelling)


def _place(text: Text, stated: Stated) -> str:
    return f"{printable(stated.words[:80])} on line {text.line(stated.offset)}"


def _modulus_of(stated: Stated, p: int, degree: int) -> int | None:
    """With its leading term, which programs often leave out. 0 if there can be none."""
    if stated.polynomial:
        try:
            return parse_modulus(stated.polynomial, p)
        except BadInput:
            return 0
    if stated.modulus is not None:
        return stated.modulus + (p**degree if degree > 1 and stated.modulus < p**degree else 0)
    is_ground = degree == 1 or (stated.within and stated.degree == 1)
    return (conway(p, degree) or 0) if stated.is_conway and not is_ground else None


def _fits(stated: Stated, p: int | None, degree: int | None, modulus: int | None) -> bool:
    if p is None or degree is None:
        return True
    if stated.problem or (stated.p not in (None, p) and not stated.polynomial):
        return False
    if stated.degree and (degree % stated.degree if stated.within else degree != stated.degree):
        return False
    own = _modulus_of(stated, p, degree)
    is_monic = degree > 1 and (own or 0) // p**degree == 1
    return own is None or (is_monic and modulus in (None, own, stated.mirrored))


def _shape(statements: list[Stated]) -> tuple[int, int] | None:
    p = next((s.p for s in sorted(statements, key=lambda s: bool(s.polynomial)) if s.p), None)
    exact = [s.degree for s in statements if s.degree and not s.within]
    least = [s.degree for s in statements if s.degree]
    return (p, exact[0] if exact else lcm(*least)) if p and least else None


def _bind(text: Text, bindings: list[Stated], asked: Asked, p: int, degree: int) -> int | None:
    """The modulus, if the flags or the bindings give it. They must all agree."""
    modulus = asked.polynomial(p)
    for stated in bindings:
        place = text.error(stated.offset, printable(stated.words[:80]))
        own = _modulus_of(stated, p, degree)
        if own == 0 and stated.is_conway:
            unknown = f"the Conway polynomial of {field_words(p, degree)}, which is not known here"
            raise BadInput(f"{place} needs {unknown}: {OVERRULE}")
        if not _fits(stated, p, degree, modulus):
            bound, cure = f"{place} says {stated_words(stated)}", "mend --field"
            if own and _fits(stated, p, degree, None):
                bound = f"{place} says {field_words(p, degree, own)}"
                cure = f"give --modulus {digits(own)}" + (f" ({own:#x})" if p == 2 else "")
            wanted = field_words(p, degree, modulus)
            if asked.order is None and asked.modulus is None:
                raise BadInput(f"{bound}, and another line says {wanted}: {OVERRULE}")
            raise OtherField(bound, wanted, f"{cure}, or overrule the file with --as-written")
        modulus = modulus or (None if stated.mirrored else own)
    return modulus


def _guess(text: Text, hints: list[Stated], bindings: list[Stated], known: Outline) -> Outline:
    """What the hints add to the flags and the bindings, if they are complete and have no rival."""
    p, degree, modulus = known
    hints = [hint for hint in hints if hint.problem or _fits(hint, *known)]
    usable = [hint for hint in hints if hint.standing is Standing.HINT and not hint.problem]
    used = []
    if degree is None:
        shape = _shape([s for s in bindings if not s.within] + usable)
        if not shape or not all(_fits(stated, *shape, None) for stated in bindings):
            return known
        p, degree = shape
        used = [hint for hint in usable if hint.p or hint.degree][:1]
    if p and degree > 1 and modulus is None:
        for hint in usable:
            is_whole = hint.is_conway or hint.polynomial or (hint.modulus or 0) >= p**degree
            if is_whole and _fits(hint, p, degree, None):
                modulus, used = _modulus_of(hint, p, degree), [hint]
                break
    if rivals := [hint for hint in hints if used and not _fits(hint, p, degree, modulus)]:
        listed = {stated_words(s): _place(text, s) for s in used + rivals[: MOST_CANDIDATES - 1]}
        places = "; ".join(f"{place} suggests {words}" for words, place in listed.items())
        raise BadInput(f"the file leaves its field open ({places}): give --field and any --modulus")
    if used:
        words = field_words(p, degree, modulus)
        text.unskip(used[0].offset)
        text.assume(f"Assumed {words}, from {_place(text, used[0])}. The flags overrule that.")
    return p, degree, modulus


def settle_field(text: Text, statements: list[Stated], asked: Asked) -> Field | None:
    """None if neither the flags nor the file name a field."""
    bindings = [stated for stated in statements if stated.standing is Standing.BINDING]
    hints = [stated for stated in statements if stated.standing is not Standing.BINDING]
    for stated in bindings:
        if stated.problem:
            raise text.error(stated.offset, f"the array is bound to {stated.problem}: {OVERRULE}")
    shape = asked.shape() or _shape([stated for stated in bindings if not stated.within])
    hinted = None
    if shape is None:
        sizes = hints
        if asked.modulus is not None:
            sizes = [replace(hint, modulus=None, polynomial="", is_conway=False) for hint in hints]
        p, degree, hinted = _guess(text, sizes, bindings, (None, None, None))
        shape = (p, degree) if p and degree else _shape(bindings)
    if shape is None:
        return None
    modulus = _bind(text, bindings, asked, *shape) or hinted
    if modulus is None and shape[1] > 1:
        modulus = _guess(text, hints, bindings, (*shape, None))[2]
    field = parse_field(shape[0] ** shape[1], modulus)
    if all(stated.within for stated in bindings):
        overrule(text, [hint for hint in hints if not _fits(hint, *shape, modulus)])
    if bindings and (asked.order is None or modulus != asked.polynomial(shape[0])):
        text.note(f"the array is bound to its field on line {text.line(bindings[0].offset)}")
    return field


def overrule(text: Text, statements: list[Stated]) -> None:
    hints = {text.line(s.offset): s for s in statements if s.standing is Standing.HINT}
    for hint in list(hints.values())[:MOST_CANDIDATES]:
        text.unskip(hint.offset)
        text.assume(f"Overruled {_place(text, hint)}, which suggests {stated_words(hint)}.")
