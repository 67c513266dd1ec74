"""The fields that a script builds: galois, Sage, GAP, Magma, PARI and MATLAB."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from ...verifier import limits
from ...verifier.errors import CertifyError, quote
from ..found import Stated
from .dialects import PYTHONS, Dialect
from .moduli import CONWAY, Moduli
from .program import Program
from .syntax import ASSIGNS, Unreadable, arguments, between, callee, head, path_start, split
from .tokens import Node, Span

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


@dataclass
class Declaration:
    span: Span
    stated: Stated
    name: str = ""
    reduces: bool = True  # it takes an integer modulo the characteristic, unlike galois and MATLAB


class Declarations(Moduli):
    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.all: dict[Node, Declaration] = {}  # by last token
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
        if word.text == "Mod":  # PARI's `a = Mod(x, modulus)`, or the converter of an export
            parts = split(group.items)
            line = [*head(word.before), word.before, word] if word.before.text == "=" else []
            if self.program.spelling(line) == "element(n)=Mod" and len(parts) == 2:
                return [word, group] if self.program.spelling(parts[0]) == "n" else []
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
        words = self.program.spelling(span)[:60] if word.text != "gf" else "gf(…)"
        found = Declaration(span, Stated(span[0].offset, words))
        found.name = names[-2 if has_root else -1] if names else ""
        is_galois = span[0].text == "galois" or "galois" in self.program.names
        found.reduces = not is_galois and word.text != "gf"
        try:
            p, degree, modulus, root = self.parts(word, span, is_galois)
            if degree > 1 and modulus and modulus != CONWAY and modulus // p**degree != 1:
                raise Unreadable(f"its modulus is not monic of degree {degree}")
            root = names[-1] if has_root else root or self.generators.get(found.name, "")
            if word.text in ("ffgen", "Mod"):
                root, found.name = found.name, ""
        except (Unreadable, CertifyError) as error:
            problem = f"the field {quote(words)}, which cannot be read ({error})"
            root = names[-1] if names else ""
            found.stated = Stated(span[0].offset, words, root=root, problem=problem)
            return found
        is_conway = modulus == CONWAY and degree > 1
        modulus = None if modulus == CONWAY or degree == 1 else modulus
        root = root if degree > 1 else ""
        found.stated = Stated(span[0].offset, words, p, degree, modulus, is_conway, root)
        return found

    @cached_property
    def generators(self) -> dict[str, str]:
        """For each `a = F.gen()`, F and a."""
        program, found = self.program, {}
        for word in program.names.get("gen", []):
            field = word.before.before
            name = field.before.before.text
            if program.spelling(program.definition(name)) == f"{field.text}.gen()":
                found[field.text] = name
        return found

    def base(self, span: Span) -> int:
        """The characteristic of a prime field that is extended."""
        span = self.resolved(span)
        if len(span) != 2 or span[0].text not in MAKERS:
            raise Unreadable("its base is no prime field")
        p, degree = self.order(span[1].items)
        if degree > 1:
            raise Unreadable("it is a tower of fields")
        return p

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
        found = re.fullmatch(r"Mod\(1,(\d{1,400})\)\*Polrev", self.program.spelling(span[:-1]))
        if found and [node.text for node in span[-1].items] == ["["]:
            return self.extension(int(found[1]), span[-1].items)
        if found := re.fullmatch(
            r"Mod\(1,(\d{1,9})\)\*\((.*)\)|\((.*)\)\*Mod\(1,(\d{1,9})\)", text
        ):
            return self.extension(int(found[1] or found[4]), [span[-1] if found[1] else span[0]])
        if self.values.integer(span) is not None and self.order(span)[1] == 1:
            return self.order(span)[0], 1, None, ""
        raise Unreadable("it is not Mod(1, p) * (a polynomial)")

    def named_by(self, span: Span) -> Declaration | None:
        """The declaration that an expression is, or is a name of."""
        return self.all.get(self.resolved(span)[-1]) or self.with_roots.get(
            self.program.spelling(span)
        )

    @cached_property
    def with_roots(self) -> dict[str, Declaration]:
        """By the F of `F.<a> = ...`, where nothing else assigns F."""
        counts = Counter(d.name for d in self.all.values())
        once = (d for d in self.all.values() if d.name and counts[d.name] == 1)
        return {d.name: d for d in once if not self.program.values(d.name)}

    def general(self) -> list[Declaration]:
        """Those that speak for the whole file, and are no mere part of another expression."""
        found = [d for d in self.all.values() if self.is_general(d)]
        extended = {d.stated.p for d in found if d.stated.degree != 1}
        return [d for d in found if not (d.stated.degree == 1 and d.stated.p in extended)]

    @cached_property
    def names_field(self) -> bool:
        return all(map(self.program.definition, ("p", "degree", "modulus")))

    def is_general(self, declaration: Declaration) -> bool:
        first, last = declaration.span[0], declaration.span[-1]
        if first.text == "gf" and last.items[0].text == "[":
            return False
        if first.text == "gf" and last.items[0].kind == "number" and self.names_field:
            return False  # one element in another basis, as an export has it
        if last.after.text == "(" or last.parent.before.text.lower() == "matrix":
            return False  # it has an array of its own
        if declaration.stated.degree == 1:
            is_base = last.after.text in ("[", "|") or last.parent.text == "("
            return not is_base
        return True

    def holds_modulus(self, group: Node) -> bool:
        call = group.parent
        is_coefficients = POLYNOMIAL_CALL.fullmatch(self.program.spelling(callee(call)))
        return group in self.polynomials or bool(
            is_coefficients and self.program.dialect in PYTHONS
        )
