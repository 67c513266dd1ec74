"""The fields that a script builds: galois, Sage, GAP, Magma, PARI and MATLAB."""

import re
from dataclasses import dataclass

from ...verifier import limits
from ...verifier.errors import CertifyError, quote
from ...verifier.field import prime_power
from ..found import Stated
from ..polynomials import parse_polynomial, polynomial_name
from .dialects import PYTHONS, Dialect
from .program import Program
from .syntax import ASSIGNS, Unreadable, arguments, between, callee, head, path_start, split
from .tokens import Node, Span
from .values import Evaluator

MAKERS = ("GF", "FiniteField", "GaloisField", "Zmod", "IntegerModRing", "Integers", "Field")
OTHER_MAKERS = (
    "gf",
    "ffgen",
    "ext",
    "AlgebraicExtension",
    "extension",
    "quotient",
    "FField",
    "Mod",
)
HARMLESS = {"name", "names", "repr", "display", "compile", "verify", "primitive_element"}
HARMLESS |= {"impl", "proof", "check_irreducible", "elem_cache"}
POLYNOMIAL_CALL = re.compile(r".*(?:Poly|conway_poly).*")
# The default primitive polynomials of MATLAB's gf, for the degrees 1 to 16.
MATLAB_MODULI = [3, 7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475, 32771, 69643]
CONWAY = -1


@dataclass
class Declaration:
    span: Span
    name: str = ""
    stated: Stated | None = None
    problem: str = ""
    reduces: bool = True  # it takes an integer modulo the characteristic, unlike galois and MATLAB


class Declarations:
    def __init__(self, program: Program) -> None:
        self.program, self.values = program, Evaluator(program, is_order=True)
        self.all: dict[Node, Declaration] = {}  # by last token
        self.polynomials: list[Node] = []  # brackets that hold a modulus, and so no matrix
        words = [use for name in MAKERS + OTHER_MAKERS for use in program.names.get(name, [])]
        for word in [] if program.is_curly else sorted(words, key=lambda node: node.offset):
            if span := self.call_at(word):
                self.all[span[-1]] = self.read(word, span)

    def call_at(self, word: Node) -> Span:
        group = word.after
        if word.text == "ext" and group.text == "<":
            while group.text not in (">", ";", ""):
                group = group.after
            return between(word, group) if group.text == ">" else []
        if group.text != "(" or not group.items or word.before.text in ("def", "class"):
            return []
        if word.text == "Mod":  # only PARI's `a = Mod(x, modulus)` builds a field
            parts = split(group.items)
            is_root = (
                word.before.text == "="
                and len(parts) == 2
                and not any(n.kind == "number" for n in parts[0])
            )
            return [word, group] if is_root and self.values.integer(parts[1]) is None else []
        if word.text == "Field" and word.before.before.text != "galois":
            return []
        if word.text in MAKERS:
            is_rebound = word.before.text != "." and self.program.definition(word.text)
            if (group.items[0].text in ("[", "(") and len(group.items[0].items) != 3) or (
                group.items[0].text == "[" or (is_rebound and not self.defines(word))
            ):
                return []  # an array in the field, not the field
        return between(path_start(word), group)

    def defines(self, word: Node) -> bool:
        return word in self.program.definition(word.text)

    def read(self, word: Node, span: Span) -> Declaration:
        left = head(span[0].before) if span[0].before.text in ASSIGNS else []
        names = [node.text for node in left if node.kind == "name"]
        has_root = len(names) > 1 and left[-1].text == ">"
        found = Declaration(span, names[-2 if has_root else -1] if names else "")
        is_galois = span[0].text == "galois" or "galois" in self.program.names
        found.reduces = not is_galois and word.text != "gf"
        words = self.program.spelling(span)[:60] if word.text != "gf" else "gf(…)"
        try:
            p, degree, modulus, root = self.parts(word, span, is_galois)
            if degree > 1 and modulus and modulus != CONWAY and modulus // p**degree != 1:
                raise Unreadable(f"its modulus is not monic of degree {degree}")
            root = names[-1] if has_root else root or self.generator(found.name)
            if word.text in ("ffgen", "Mod"):
                root, found.name = found.name, ""
        except (Unreadable, CertifyError) as error:
            found.problem = (
                f"the field {quote(words)} on line {self.program.line(word)} cannot be read "
                f"({error}): write its order and its modulus as numbers"
            )
            return found
        is_conway = modulus == CONWAY and degree > 1
        modulus = None if modulus == CONWAY or degree == 1 else modulus
        root = root if degree > 1 else ""
        found.stated = Stated(span[0].offset, words, p, degree, modulus, is_conway, root)
        return found

    def generator(self, field: str) -> str:
        """The `a` of `a = F.gen()`."""
        for use in self.program.names.get(field, []):
            name = use.before.before
            value = self.program.spelling(self.program.definition(name.text))
            if use.before.text in ASSIGNS and value in (f"{field}.gen()", f"{field}.0"):
                return name.text
        return ""

    def number(self, span: Span) -> int:
        if (number := self.values.integer(span)) is None:
            raise Unreadable(f"{quote(self.program.source(span))} is no constant")
        return number

    def order(self, span: Span) -> tuple[int, int]:
        order = self.number(span)
        limits.FIELD_SIZE.check(order.bit_length())
        return prime_power(order)

    def base(self, span: Span) -> int:
        """The characteristic of a prime field that is extended."""
        span = self.resolved(span)
        if len(span) != 2 or span[0].text not in MAKERS:
            raise Unreadable("its base is no prime field")
        p, degree = self.order(span[1].items)
        if degree > 1:
            raise Unreadable("it is a tower of fields")
        return p

    def resolved(self, span: Span) -> Span:
        for _ in range(8):
            if len(span) == 1 and span[0].kind == "name":
                span = self.program.definition(span[0].text) or span
        return span

    def parts(self, word: Node, span: Span, is_galois: bool) -> tuple[int, int, int | None, str]:
        """The characteristic, the degree, the modulus and the name of its root."""
        if word.text == "ext":
            sides = split(span[2:-1], "|")
            return self.extension(self.base(sides[0]), sides[-1])
        given, named = arguments(span[-1])
        if word.text in ("extension", "quotient", "FField") or not all(given):
            raise Unreadable("it is not given as GF(q)")
        if word.text == "AlgebraicExtension" and len(given) > 1:
            return self.extension(self.base(given[0]), given[1])
        if word.text == "gf":
            degree = self.number(given[1]) if len(given) > 1 else 1
            if not 1 <= degree <= len(MATLAB_MODULI):
                raise Unreadable("its degree is not from 1 to 16")
            default = MATLAB_MODULI[degree - 1]
            return 2, degree, self.polynomial(given[2], 2, True) if given[2:] else default, ""
        if word.text == "Mod":
            return self.pari_field(self.resolved(given[1]))
        if word.text == "ffgen" and given:
            return self.pari_field(self.resolved(given[0]))
        order = given[0] if given else named.pop("order", []) or named.pop("characteristic", [])
        p, degree = self.order(order)
        if degree > 1 and word.text in ("Zmod", "IntegerModRing", "Integers"):
            raise Unreadable("these residues are no field")
        modulus = named.pop("modulus", []) or named.pop("irreducible_poly", [])
        names = named.get("name") or named.get("names") or []
        rest = given[1:] + ([named.pop("degree")] if "degree" in named else [])
        if rest and rest[0][0].kind == "string":
            names = rest.pop(0)
        elif rest and degree == 1 and self.values.integer(rest[0]) is not None:
            degree = limits.FIELD_DEGREE.check(self.number(rest.pop(0)))
        elif rest and degree == 1:
            return self.extension(p, rest[0])
        modulus = rest.pop(0) if rest and not modulus else modulus
        if rest or set(named) - HARMLESS:
            raise Unreadable("it has an argument that is not known")
        root = re.sub(r"\W", "", self.program.spelling(names))
        if modulus and self.program.spelling(self.resolved(modulus)) != "None":
            return p, degree, self.polynomial(modulus, p, is_galois), root
        # GAP's elements name their own field, and its integers are in no basis.
        return p, degree, None if self.program.dialect is Dialect.GAP else CONWAY, root

    def pari_field(self, span: Span) -> tuple[int, int, int | None, str]:
        text = self.program.spelling(span)
        if found := re.fullmatch(
            r"Mod\(1,(\d{1,9})\)\*\((.*)\)|\((.*)\)\*Mod\(1,(\d{1,9})\)", text
        ):
            return self.extension(int(found[1] or found[4]), [span[-1] if found[1] else span[0]])
        if self.values.integer(span) is not None and self.order(span)[1] == 1:
            return self.order(span)[0], 1, None, ""
        raise Unreadable("it is not Mod(1, p) * (a polynomial)")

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
        if span[0].text == "[" and re.fullmatch(r"\[[^\[]*\](?:\*One\(.*\))?", text):
            last = span[0]
        if last.text == "[" and (last is span[0] or last.before.text == "!"):
            self.polynomials.append(last)
            digits = [self.number(part) % p for part in split(last.items)]
            terms = dict(enumerate(digits[::-1] if is_descending else digits)) or {0: 0}
            return polynomial_name(terms, p, limits.FIELD_DEGREE.most + 1)
        if last.text == "(" and last.items:
            name, (given, named) = self.program.spelling(span[:-1]), arguments(last)
            ring = self.program.spelling(self.resolved(span[:-1]))
            if given and not set(named) - {"field"}:
                if name.endswith("Poly.Degrees") and len(given) == 1 and given[0][0].text == "[":
                    self.polynomials.append(given[0][0])
                    terms = {self.number(part): 1 for part in split(given[0][0].items)}
                    return polynomial_name(terms or {0: 0}, p, limits.FIELD_DEGREE.most + 1)
                if re.fullmatch(r"(?:galois\.)?Poly(?:\.Str|\.Int)?", name):
                    return self.polynomial(given[0], p, True, depth + 1)
                if name == "UnivariatePolynomial" and len(given) > 1:
                    return self.polynomial(given[1], p, False, depth + 1)
                if (not name or ring.startswith("PolynomialRing(")) and len(given) == 1:
                    return self.polynomial(given[0], p, is_descending, depth + 1)
        raise Unreadable(f"{quote(text)} is no polynomial")

    def named_by(self, span: Span) -> Declaration | None:
        """The declaration that an expression is, or is a name of."""
        if found := self.all.get(self.resolved(span)[-1]):
            return found
        named = [d for d in self.all.values() if len(span) == 1 and d.name == span[0].text]
        earlier = [d for d in named if d.span[0].offset < span[0].offset]
        return named[0] if len(named) == 1 == len(earlier) else None

    def general(self) -> list[Declaration]:
        """Those that speak for the whole file, and are no mere part of another expression."""
        found = [d for d in self.all.values() if self.is_general(d)]
        extended = {d.stated.p for d in found if d.stated and d.stated.degree != 1}
        return [
            d for d in found if not (d.stated and d.stated.degree == 1 and d.stated.p in extended)
        ]

    def is_general(self, declaration: Declaration) -> bool:
        first, last = declaration.span[0], declaration.span[-1]
        if first.text == "gf" and last.items[0].text == "[":
            return False
        if last.after.text == "(" or last.parent.before.text.lower() == "matrix":
            return False  # it has an array of its own
        if declaration.stated and declaration.stated.degree == 1:
            is_base = last.after.text in ("[", "|") or last.parent.text == "("
            return not is_base
        return True

    def holds_modulus(self, group: Node) -> bool:
        call = group.parent
        is_coefficients = POLYNOMIAL_CALL.fullmatch(self.program.spelling(callee(call)))
        return group in self.polynomials or bool(
            is_coefficients and self.program.dialect in PYTHONS
        )
