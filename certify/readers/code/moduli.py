"""The order and the modulus of a field, in the spellings of the algebra systems."""

import re

from ...verifier import limits
from ...verifier.errors import quote
from ...verifier.primes import prime_power
from ..polynomials import parse_polynomial, polynomial_name
from .program import Program
from .syntax import Unreadable, arguments, split
from .tokens import Node, Span
from .values import Evaluator

CONWAY = -1  # in place of a modulus


class Moduli:
    def __init__(self, program: Program) -> None:
        self.program, self.values = program, Evaluator(program, is_order=True)
        self.polynomials: set[Node] = set()  # brackets that hold a modulus, and so no matrix

    def number(self, span: Span) -> int:
        if (number := self.values.integer(span)) is None:
            raise Unreadable(f"{quote(self.program.source(span))} is no constant")
        return number

    def order(self, span: Span) -> tuple[int, int]:
        order = self.number(span)
        limits.FIELD_SIZE.check(order.bit_length())
        return prime_power(order)

    def resolved(self, span: Span) -> Span:
        for _ in range(8):
            if len(span) == 1 and span[0].kind == "name":
                span = self.program.definition(span[0].text) or span
        return span

    def extension(self, p: int, span: Span) -> tuple[int, int, int | None, str]:
        if (degree := self.values.integer(span)) is not None:
            return p, limits.FIELD_DEGREE.check(degree), CONWAY, ""
        modulus, degree = self.polynomial(span, p, False), 0
        while p ** (degree + 1) <= modulus:
            degree += 1
        if not degree:
            raise Unreadable("its degree is not known")
        return p, degree, modulus, ""

    def polynomial(self, span: Span, p: int, is_descending: bool, depth: int = 0) -> int:
        """The integer whose digits in base p are its coefficients."""
        span = self.resolved(span)
        text = self.program.spelling(span).strip("\"'")
        if not span or depth > 8:
            raise Unreadable("its modulus is not known")
        if (number := self.values.integer(span)) is not None and number > 0:
            return number
        if re.match(r"conway$|(?:galois\.)?conway_poly\w*\(|ConwayPolynomial\(", text):
            return CONWAY
        if found := parse_polynomial(text.replace("D", "x")):
            return polynomial_name(found[1], p, limits.FIELD_DEGREE.most + 1)
        last = span[-1]
        if span[0].text == "[" and re.fullmatch(r"\*One\(.*\)", self.program.spelling(span[1:])):
            last = span[0]
        if last.text == "[" and (last is span[0] or last.before.text == "!"):
            self.polynomials.add(last)
            digits = [self.number(part) % p for part in split(last.items)]
            terms = dict(enumerate(digits[::-1] if is_descending else digits)) or {0: 0}
            return polynomial_name(terms, p, limits.FIELD_DEGREE.most + 1)
        if last.text == "(" and last.items:
            name, (given, named) = self.program.spelling(span[:-1]), arguments(last)
            ring = self.program.spelling(self.resolved(span[:-1]))
            if given and not set(named) - {"field"}:
                if name.endswith("Poly.Degrees") and len(given) == 1 and given[0][0].text == "[":
                    self.polynomials.add(given[0][0])
                    terms = {self.number(part): 1 for part in split(given[0][0].items)}
                    return polynomial_name(terms or {0: 0}, p, limits.FIELD_DEGREE.most + 1)
                if re.fullmatch(r"(?:galois\.)?Poly(?:\.Str|\.Int)?", name):
                    return self.polynomial(given[0], p, True, depth + 1)
                if name == "UnivariatePolynomial" and len(given) > 1:
                    return self.polynomial(given[1], p, False, depth + 1)
                if (not name or ring.startswith("PolynomialRing(")) and len(given) == 1:
                    return self.polynomial(given[0], p, is_descending, depth + 1)
        raise Unreadable(f"{quote(text)} is no polynomial")
