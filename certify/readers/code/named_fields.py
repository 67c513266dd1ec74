"""The fields that a program names: by the type of its entries, or by a constant."""

import re

from flint import fmpz, nmod_poly

from ...verifier import limits
from ...verifier.errors import CertifyError
from ..found import Stated
from .declared_fields import Declaration, Declarations
from .moduli import CONWAY
from .program import Program
from .syntax import Unreadable, rest_of_statement
from .tokens import Span

PALLAS = 2**254 + 45560315531419706090280762371685220353
VESTA = 2**254 + 45560315531506369815346746415080538113
BN = 4965661367192848881
TYPES = {
    r"pallas::Base|vesta::Scalar|pasta(?:_curves)?::Fp": PALLAS,
    r"vesta::Base|pallas::Scalar|pasta(?:_curves)?::Fq": VESTA,
    r"BabyBear": 2**31 - 2**27 + 1,
    r"KoalaBear": 2**31 - 2**24 + 1,
    r"Mersenne31": 2**31 - 1,
    r"Goldilocks(?:Field)?": 2**64 - 2**32 + 1,
    r"(?:ark_bn254|bn256)::Fr": 36 * BN**4 + 36 * BN**3 + 18 * BN**2 + 6 * BN + 1,
    r"(?:ark_bn254|bn256)::Fq": 36 * BN**4 + 36 * BN**3 + 24 * BN**2 + 6 * BN + 1,
    r"ark_bls12_381::Fr|bls12_381::Scalar": 0xD201000000010000**4 - 0xD201000000010000**2 + 1,
}
TYPE = re.compile("|".join(rf"\b({pattern})\b" for pattern in TYPES))
POLYNOMIAL = re.compile(
    r"(?:(?:gf\d*|field|prim|primitive|irred|irreducible|reduction|reducing|aes|rs)_?)*"
    r"poly(?:nomial)?"
)
# These state the field only where their value is an irreducible polynomial.
MAYBE_POLYNOMIAL = re.compile(
    r"(?!.*(?:crc|lfsr|hash|rng|gen(?!erating)|check|num|count|size|len|max))\w*poly(?:nomial)?"
    r"|irreducible|prim|gf\d*_?mod"
)
PRIME = re.compile(r"(?:(?:field|default|stark)_?)?prime")
PRIME_FIELD_CLASSES = ("ZqField", "F1Field", "PrimeField", "Field")
MODULUS = re.compile(r"(?:(?:field|gf\d*)_?)?modulus")


def is_irreducible(modulus: int) -> bool:
    if not 4 < modulus < 2**513:
        return False
    _, factors = nmod_poly([int(bit) for bit in f"{modulus:b}"[::-1]], 2).factor()
    return len(factors) == 1 and factors[0][1] == 1


class TypeNames:
    def __init__(self, program: Program) -> None:
        self.meanings: dict[str, set[str]] = {}
        for word in program.names.get("type", []):
            if word.after.after.text == "=":
                value = program.spelling(rest_of_statement(word.after.after.after))
                self.meanings.setdefault(word.after.text, set()).add(value)
        for word in program.names.get("use", []):
            if word.after.after.text != "::":
                continue
            line = program.source(rest_of_statement(word.after))
            path, _, last = line.partition("::{") if "{" in line else line.rpartition("::")
            for item in last.rstrip("}").split(","):
                if words := item.split():
                    self.meanings.setdefault(words[-1], set()).add(f"{path}::{words[0]}")

    def expanded(self, text: str) -> str:
        def meaning(found: re.Match[str]) -> str:
            meanings = self.meanings.get(found[0], set())
            return next(iter(meanings)) if len(meanings) == 1 else found[0]

        for _ in range(2):
            text = re.sub(r"(?<![\w:])\w+", meaning, text[:2000])
        return text

    def stated(self, text: str, offset: int) -> list[Stated]:
        primes = list(TYPES.values())
        named = {primes[(m.lastindex or 1) - 1]: m[0] for m in TYPE.finditer(self.expanded(text))}
        return [Stated(offset, f"the type {name}", p, 1) for p, name in named.items()]


def named_constants(declared: Declarations) -> list[Declaration]:
    """`#define GF_POLY 0x11d`, `PRIME = ...`, and the `p, degree, modulus` of an export."""
    program, found = declared.program, []
    p, degree = (declared.values.integer(program.definition(name)) for name in ("p", "degree"))
    is_export = p and degree and program.definition("modulus")
    for name in dict.fromkeys([*program.macros, *program.names]):
        if not any(form.fullmatch(name.lower()) for form in (POLYNOMIAL, PRIME, MODULUS)):
            found += likely_moduli(declared, name)
            continue
        for value in filter(None, program.values(name)[:20]):
            is_local = name.islower() and program.block(value[0])[1].text
            if is_local and declared.values.integer(value) is None:
                continue
            found.append(Declaration(value, name, reduces=False))
            try:
                if p and degree and is_export and name == "modulus":
                    modulus = declared.polynomial(value, p, True) if degree > 1 else None
                    found[-1].stated = Stated(
                        value[0].offset, "p, degree, modulus", p, degree, modulus
                    )
                else:
                    found[-1].stated = constant_field(declared, name, value)
            except (Unreadable, CertifyError) as error:
                found[-1].problem = (
                    f"{name} on line {program.line(value[0])} seems to state the field, but "
                    f"{error}: write the prime, or the whole polynomial, as one number"
                )
    return found + prime_field_objects(declared)


def prime_field_objects(declared: Declarations) -> list[Declaration]:
    """JavaScript's `new ZqField(257n)` and its like."""
    found = []
    for name in PRIME_FIELD_CLASSES:
        for word in declared.program.names.get(name, [])[:20]:
            value = word.after.items if word.after.text == "(" else []
            number = (declared.values.integer(value) if value else None) or 0
            if number.bit_length() <= limits.PRIME_SIZE.most and fmpz(number).is_probable_prime():
                words = f"{name}({declared.program.spelling(value)[:80]})"
                stated = Stated(word.offset, words, number, 1)
                found.append(Declaration(value, name, stated, reduces=False))
    return found


def likely_moduli(declared: Declarations, name: str) -> list[Declaration]:
    if not MAYBE_POLYNOMIAL.fullmatch(name.lower()):
        return []
    found = []
    uses = declared.program.names.get(name, [])[:20]
    keywords = [[w.after.after] for w in uses if w.after.text == "=" and w.parent.text == "("]
    for value in filter(None, declared.program.values(name)[:20] + keywords):
        number = declared.values.integer(value) or 0
        if number > 16 and is_irreducible(number):
            words = f"{name} = {declared.program.spelling(value)[:80]}"
            stated = Stated(value[0].offset, words, 2, number.bit_length() - 1, number)
            found.append(Declaration(value, name, stated, reduces=False))
    return found


def lettered_primes(declared: Declarations) -> list[Declaration]:
    """`p = 65537` outside any function. A small one may be a count, or a parameter of a code."""
    program, found = declared.program, []
    for name in ("p", "P", "q", "Q", "mod", "MOD"):
        value = program.definition(name)
        if not value or program.block(value[0])[1].text:
            continue
        number = declared.values.integer(value) or 0
        is_sized = number > 100 and number.bit_length() <= limits.PRIME_SIZE.most
        is_modulus = name.lower() == "mod" and number < 2**17 and is_irreducible(number)
        if is_sized and not is_modulus and fmpz(number).is_probable_prime():
            words = f"{name} = {program.spelling(value)[:80]}"
            stated = Stated(value[0].offset, words, number, 1, within=True)
            found.append(Declaration(value, name, stated, reduces=False))
    return found


def constant_field(declared: Declarations, name: str, value: Span) -> Stated:
    text, offset = declared.program.spelling(value), value[0].offset
    words, number = f"{name} = {text[:80]}", declared.values.integer(value)
    if number is None:
        base = re.search(r"GF\(([0-9]{1,40})\)", text)
        p = int(base[1]) if base else 2
        if PRIME.fullmatch(name.lower()):
            raise Unreadable("it is no constant")
        _, degree, modulus, _ = declared.extension(p, value)
        return Stated(offset, words, p, degree, modulus if modulus != CONWAY else None)
    limits.FIELD_SIZE.check(number.bit_length())
    may_be_prime = not POLYNOMIAL.fullmatch(name.lower()) and fmpz(number).is_probable_prime()
    may_be_polynomial = not PRIME.fullmatch(name.lower()) and is_irreducible(number)
    if may_be_prime and may_be_polynomial:
        may_be_polynomial = number < 2**17
        may_be_prime = not (may_be_polynomial and text.lower().startswith(("0x", "0b")))
    if may_be_prime and may_be_polynomial:
        raise Unreadable("it may be a prime or a polynomial")
    if may_be_prime:
        return Stated(offset, words, number, 1)
    if may_be_polynomial:
        return Stated(offset, words, 2, number.bit_length() - 1, number)
    is_for_bytes = not re.search(r"(?:int|\bu)16", declared.program.text)
    if 16 < number < 256 and is_for_bytes and is_irreducible(256 + number):
        return Stated(offset, words, 2, 8, 256 + number)  # with its leading term left out
    raise Unreadable("it is no prime and no irreducible polynomial")
