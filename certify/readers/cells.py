"""From the text of cells to elements of a field. One base holds for the whole file."""

import re
from functools import cached_property

import flint

from ..verifier.errors import BadInput, quote
from ..verifier.field import Field, expansion
from ..verifier.words import number
from .polynomials import integer, parse_polynomial, polynomial_name
from .source import Cell, Source, Table

SUFFIX = r"(?:_?[ui](?:8|16|32|64|128|size)|u?l{1,2}|l{0,2}u)?"
PREFIXED = re.compile(rf"0(?:x([0-9a-f][0-9a-f_']*?)|b([01][01_']*?)){SUFFIX}")
DECIMAL = re.compile(rf"([0-9]+(?:_[0-9]+)*){SUFFIX}")
BARE = re.compile("[0-9a-f]+")
FLOAT = re.compile(r"([0-9]+)(?:\.|(?=e\+))([0-9]*)(?:e\+?([0-9]{1,2}))?")
FRACTION = re.compile(r"([0-9]+) ?/ ?([0-9]+)")
GAP_POWER = re.compile(r"(0\*)?z\(([0-9]{1,9})(?:[\^,]([0-9]{1,2}))?\)(?:\^([0-9]{1,9}))?")
INTEGER_TYPE = r"(?:np\.|numpy\.)?(?:u?int(?:8|16|32|64)?(?:_[ct])?|byte)"
CONSTRUCTOR = r"\w+::(?:new|from|from_(?:canonical_)?u[0-9]+)"
CAST = re.compile(rf"(?:{INTEGER_TYPE}|{CONSTRUCTOR})\((.*)\)|\({INTEGER_TYPE}\) ?(.*)")
RESIDUE = re.compile(r"(?:mod|zmodpzobj|zmodnzobj)\( *([^(),]*?) *, *([^(),]*?) *\)")
VARIABLE = re.compile("[xz]|z_?[0-9]+")  # these always mean the root of the modulus


def clean(text: str) -> str:
    text = text.strip().lower()
    if len(text) > 1 and text[0] == text[-1] and text[0] in "\"'":
        text = text[1:-1].strip()
    cast = CAST.fullmatch(text)
    return (cast[1] or cast[2] or "") if cast else text


class CellReader:
    def __init__(self, source: Source, field: Field, tables: list[Table], base: int | None) -> None:
        self.source, self.field = source, field
        self.rows = [row for table in tables for row in table]
        self.texts = {cell.text: cell for row in reversed(self.rows) for cell in reversed(row)}
        self.base = base or self.infer_base()
        self.known: dict[str, int] = {}

    @cached_property
    def variable(self) -> str | None:
        """The name that the file's own sums, such as a + 1, use for the root of the modulus."""
        texts = (clean(text) for text in self.texts if "+" in text)
        sums = (parse_polynomial(text) for text in texts if not re.search(r"[0-9]e\+", text))
        return next((found[0] for found in sums if found), None)

    def infer_base(self) -> int:
        words = {clean(text).removeprefix("-"): cell for text, cell in self.texts.items()}
        bare = {w: cell for w, cell in words.items() if BARE.fullmatch(w) and w != self.variable}
        binary = {w for w in bare if PREFIXED.fullmatch(w)}
        lettered = {w for w in bare if not w.isdigit()} - binary
        padded = [w for w in bare if len(w) > 1 and w[0] == "0" and w not in binary]
        if not lettered:
            differing = [cell for w, cell in bare.items() if w.isdigit() and len(w.lstrip("0")) > 1]
            if padded and differing:
                cell = min(differing, key=lambda c: c.offset)
                raise self.source.error(
                    cell.offset,
                    f"with leading zeros in the file, {quote(cell.text)} may be decimal or "
                    "hexadecimal: give --decimal or --hex",
                )
            return 10
        spellings = {text for text in self.texts if clean(text).removeprefix("-") in lettered}
        rows = [i for i, row in enumerate(self.rows) if any(c.text in spellings for c in row)]
        is_even = len({len(w) for w in bare}) == 1
        may_be_header = rows == [0] and len(self.rows) > 1 and not padded
        may_be_other = lettered == {"a"} or all(re.fullmatch("[0-9]+e[0-9]+", w) for w in lettered)
        is_mixed = not is_even and (len(rows) == 1 < len(self.rows) or binary)
        if may_be_header or may_be_other or is_mixed or self.variable:
            cell = min((bare[w] for w in lettered), key=lambda c: c.offset)
            message = f"{quote(cell.text)} is no decimal number: mend it, or give --hex"
            raise self.source.error(cell.offset, f"{message} if the whole file is hexadecimal")
        self.source.note("read the entries as hexadecimal")
        return 16

    def element(self, cell: Cell) -> int:
        if cell.text not in self.known:
            try:
                self.known[cell.text] = self.parse(clean(cell.text))
            except BadInput as error:
                raise self.source.error(cell.offset, f"{quote(cell.text)}: {error}") from None
        return self.known[cell.text]

    def parse(self, text: str) -> int:
        for _ in range(2):  # PARI puts residues inside a residue
            text = RESIDUE.sub(self.residue, text)
        if not text:
            raise BadInput(
                "this cell is empty: write 0 if it is zero, or remove any header and index"
            )
        if text == "." and not re.search("[,;&\t]", self.source.text):
            self.source.note("read each . as 0, as GAP displays it")
            return 0
        sign, size = (-1, text[1:].lstrip()) if text[0] == "-" else (1, text)
        if (value := self.natural(size)) is not None:
            return element_of(self.field, sign * value)
        if self.base == 10 and (found := FRACTION.fullmatch(size)):
            return fraction_of(self.field, sign * integer(found[1]), integer(found[2]))
        if found := GAP_POWER.fullmatch(text.replace(" ", "")):
            return self.gap_power(found)
        polynomial = parse_polynomial(text)
        if polynomial and (VARIABLE.fullmatch(polynomial[0]) or polynomial[0] == self.variable):
            if self.field.degree == 1:
                raise BadInput("a prime field holds no polynomials: mend the entry or --field")
            return polynomial_name(polynomial[1], self.field.p, self.field.degree)
        if polynomial and len(polynomial[0]) == 1:
            raise BadInput(
                "this is not a number, and the file does not say which element this letter is: "
                "write integers, or polynomials in x"
            )
        if re.fullmatch("[-0-9]+( +[-0-9]+)+", text):
            raise BadInput(
                "this is not a number: use one kind of separator, or put [ ] around rows that "
                "end in ;"
            )
        if "..." in text or "…" in text:
            raise BadInput("the matrix was printed with entries left out: print all of it")
        raise BadInput("this is not a number, a fraction or a polynomial in x")

    def natural(self, text: str) -> int | None:
        if self.base == 16 and BARE.fullmatch(text):
            return integer(text, 16)
        if found := PREFIXED.fullmatch(text):
            return integer(re.sub("[_']", "", found[1] or found[2]), 16 if found[1] else 2)
        if self.base == 10 and (found := DECIMAL.fullmatch(text)):
            return integer(found[1].replace("_", ""))
        if self.base == 10 and (found := FLOAT.fullmatch(text)):
            shift = int(found[3] or 0)
            value = integer(found[1] + found[2][:shift])
            may_be_thousands = found[2] == "000" and not found[3] and 0 < value < 1000
            if found[2][shift:].strip("0") or shift > len(found[2]) or value >= 2**53:
                raise BadInput("this is a fractional or rounded number: write the exact integer")
            if may_be_thousands:
                raise BadInput("the point may separate thousands: write the plain integer")
            return value
        return None

    def residue(self, found: re.Match[str]) -> str:
        """Mod(a, m), where m must be this field's characteristic or modulus."""
        field, polynomial = self.field, parse_polynomial(found[2])
        if polynomial:
            agrees = polynomial_name(polynomial[1], field.p, field.degree + 1) == field.modulus
        else:
            agrees = self.natural(found[2]) == field.p
        if not agrees:
            raise BadInput(f"this is not an element of {field}: check --field and --modulus")
        return found[1]

    def gap_power(self, found: re.Match[str]) -> int:
        """GAP's Z(q) is the root of the Conway polynomial, so it names an element only there."""
        field, order = self.field, int(found[2]) ** int(found[3] or 1)
        if order not in [field.p**d for d in range(1, field.degree + 1) if field.degree % d == 0]:
            raise BadInput(f"this is not an element of {field}: check --field")
        if found[1]:
            return 0
        power = int(found[4] or 1)
        if order == field.p:
            primes = [int(prime) for prime, _ in flint.fmpz(order - 1).factor()]
            root = next(
                g
                for g in range(1, order)
                if all(pow(g, (order - 1) // r, order) != 1 for r in primes)
            )
            return int(pow(root, power, order))
        if field.order > 2**16:
            raise BadInput("Z(q) is read only in fields of up to 2^16 elements: print integers")
        conway = [int(c) for c in flint.fq_default_ctx(field.p, field.degree).modulus().coeffs()]
        if conway != expansion(field.modulus, field.p, field.degree + 1):
            name = polynomial_name(dict(enumerate(conway)), field.p, field.degree + 1)
            raise BadInput(f"Z(q) is a root of the Conway polynomial: give --modulus {name}")
        return field.lower(field.lift(field.p) ** (power * (field.order - 1) // (order - 1)))


def element_of(field: Field, value: int) -> int:
    if value < 0 and field.degree == 1:
        return value % field.p
    if value < 0:
        raise BadInput("a negative integer names an element only in a prime field")
    if value >= field.order:
        raise BadInput(
            f"this entry is outside {field}, whose elements are below {number(field.order)}: "
            "mend it, or check --field"
        )
    return value


def fraction_of(field: Field, numerator: int, denominator: int) -> int:
    if field.degree > 1:
        raise BadInput("a fraction names an element only in a prime field")
    if denominator % field.p == 0:
        raise BadInput(f"the denominator is zero in {field}")
    return numerator * pow(denominator, -1, field.p) % field.p
