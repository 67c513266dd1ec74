"""Which of a program's statements about fields apply to one array."""

import re
from dataclasses import replace

from ...verifier.errors import CertifyError, quote
from ..found import Cell, Found, Stated
from .declared_fields import Declaration, Declarations
from .named_fields import TypeNames, lettered_primes, named_constants
from .program import Program
from .syntax import Unreadable
from .tokens import Span
from .wrappers import Wrapped


def words_of(name: str) -> list[str]:
    return re.sub("(?<=[a-z])(?=[A-Z])", "_", name).lower().split("_")


class Fields:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.declared = Declarations(program)
        self.types = TypeNames(program)
        general = self.declared.general()
        has_modulus = any(d.stated and d.stated.modulus for d in general)
        self.general = general + ([] if has_modulus else named_constants(self.declared))
        self.general = self.general or lettered_primes(self.declared)
        self.roots = {d.stated.root for d in self.declared.all.values() if d.stated}

    def of(self, wrappers: list[Wrapped], cells: list[Cell]) -> list[Stated]:
        """The field that the array is put into; failing that, those of the whole file."""
        stated: list[Stated] = []
        for at in wrappers:
            if not all([*at.orders, *at.fields]):
                raise Unreadable("the call that should name its field is empty: give the field")
            for span in at.orders:
                stated.append(self.order(at, span, cells))
            for span in at.fields:
                if declaration := self.declared.named_by(span):
                    stated.append(self.applied(declaration, at, cells))
                elif len(span) > 1 or self.program.values(span[0].text):
                    raise Unreadable(
                        f"the field {quote(self.program.source(span))} cannot be read: "
                        "assign it once, as GF(q) with its modulus"
                    )
        if not any(at.fields for at in wrappers) or not stated:
            stated += [self.applied(declaration, None, cells) for declaration in self.general]
        return list({replace(s, offset=0, words=""): s for s in reversed(stated)}.values())[::-1]

    def bind_types(
        self, found: Found, at: Wrapped, words: str, cells: list[Cell], start: int
    ) -> None:
        """`words` holds the declaration of the array, and the types that wrap it."""
        _, block = self.program.block(at.first)
        owner = block.before.text if block.before.before.text == "for" else ""
        samples = [cell.text for cell in cells[:1]]
        found.stated += self.types.stated(" ".join([words, owner, *samples]), start)

    def order(self, at: Wrapped, span: Span, cells: list[Cell]) -> Stated:
        words = f"the order {self.program.spelling(span)}"
        try:
            stated = Stated(span[0].offset, words, *self.declared.order(span))
        except (Unreadable, CertifyError) as error:
            raise Unreadable(f"{words} is not that of a field ({error}): mend it") from None
        if at.is_coerced and not at.calls:
            self.check_integers(stated, cells)
        return stated

    def applied(self, declaration: Declaration, at: Wrapped | None, cells: list[Cell]) -> Stated:
        stated = declaration.stated
        if stated is None:
            raise Unreadable(declaration.problem)
        if not declaration.reduces:
            return stated
        if at and declaration.span[0].parent in at.calls:  # matrix(GF(2^8), [[14, ...]])
            is_integers = all(cell.value is not None for cell in cells)
            return replace(stated, is_conway=False) if is_integers else stated
        if at and at.is_coerced and not at.keeps_integers:
            self.check_integers(stated, cells)
        elif declaration.name:
            called = [cell for cell in cells if cell.text.startswith(f"{declaration.name}(")]
            self.check_integers(stated, called)
        return stated

    def check_integers(self, stated: Stated, cells: list[Cell]) -> None:
        if stated.degree == 1 or not stated.p:
            return
        for cell in cells:
            is_converted = "fetch_int" in cell.text or "from_integer" in cell.text
            if cell.value is not None and cell.value >= stated.p and not is_converted:
                raise Unreadable(
                    f"in {stated.words}, the program takes {quote(cell.text)} modulo {stated.p}: "
                    "write each entry with from_integer, or as a polynomial"
                )
