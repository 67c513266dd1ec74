"""Which of a program's fields an array is bound to. The others are hints."""

import re
from dataclasses import replace

from ...verifier.errors import CertifyError, quote
from ..captions import OWN_CAPTION
from ..found import Cell, Found, Standing, Stated
from .declared_fields import Declaration, Declarations
from .field_constants import hinted_fields
from .field_types import FieldTypes
from .program import Program
from .syntax import Unreadable
from .tokens import Span
from .wrappers import Wrapped


class Fields:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.declared = Declarations(program)
        self.types = FieldTypes(program)
        self.general = self.declared.general()
        self.roots = {d.stated.root for d in self.declared.all.values()}
        imported = [s for path in self.types.imports[:200] for s in self.types.stated(*path)]
        hints = [d.stated for d in self.general] + imported
        self.hints = [replace(hint, standing=Standing.HINT, root="") for hint in hints]
        if not any(hint.modulus for hint in hints):  # or the constants only spell it
            self.hints += hinted_fields(self.declared)
        if OWN_CAPTION.match(program.text):  # an export's script is over the field that it builds
            own = (hint for hint in self.hints if hint.standing is Standing.HINT)
            self.hints = [replace(hint, standing=Standing.BINDING) for hint in own]

    def of(self, wrappers: list[Wrapped], cells: list[Cell]) -> list[Stated]:
        """It is bound to a field that it is put into, or that its entries are spelt in."""
        stated: list[Stated] = []
        for at in wrappers:
            if not all([*at.orders, *at.fields]):
                raise Unreadable("the call that should name its field is empty")
            stated += [self.order(at, span, cells) for span in at.orders]
            for span in at.fields:
                if declaration := self.declared.named_by(span):
                    stated.append(self.applied(declaration, at, cells))
                elif len(span) > 1 or self.program.values(span[0].text):
                    field = quote(self.program.source(span))
                    raise Unreadable(f"the field {field} cannot be read, or is assigned twice")
        if self.general:
            spelt = " ".join({cell.text for cell in cells if not cell.text.isdigit()})
            words = set(re.findall(r"\b[^\W\d]\w*", spelt))
            used = [d for d in self.general if words & {d.name, d.stated.root}]
            stated += [self.applied(declaration, None, cells) for declaration in used]
        return stated + self.hints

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
            raise Unreadable(f"{words} is not that of a field ({error})") from None
        if at.is_coerced and not at.calls:
            self.check_integers(stated, cells)
        return stated

    def applied(self, declaration: Declaration, at: Wrapped | None, cells: list[Cell]) -> Stated:
        stated = declaration.stated
        if not declaration.reduces:
            return stated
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
                    f"in {stated.words}, the program takes {quote(cell.text)} modulo {stated.p}"
                )
