"""The field that a title, a header or a comment plainly states."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

import flint

from ...verifier import limits
from ...verifier.errors import BadInput, CertifyError, quote
from ...verifier.field import expansion
from ..fields import NAMED, parse_order
from ..found import Cell, Stated
from ..polynomials import integer, parse_polynomial, plain_powers, polynomial_name
from ..stated_field import lone_polynomial

SIZE = r"[0-9]{1,400}+(?:\^[0-9]{1,4}+)?(?: ?[-+*] ?[0-9]{1,400}+(?:\^[0-9]{1,4}+)?){0,8}+"
NUMBER = rf"0x[0-9a-f]{{1,2100}}+|0b[01]++|0o[0-7]++|{SIZE}"
MONOMIAL = r"(?:(?:[0-9]{1,9} ?\*? ?)?[a-zα](?:\^[0-9]{1,4})?|[0-9]{1,9})(?!\w)"
POLYNOMIAL = rf"(?=[0-9* ]{{0,12}}[a-zα]\^){MONOMIAL}(?: ?[-+] ?{MONOMIAL}){{1,200}}+"
# F(7) and F_7 may be a function or a figure, so they count only where a field is expected.
FIELD_F = (
    r"(?:(?:\b(?:over|in|of|field)|[=:]) "
    r"|^\W*(?=\S+\W*$|\S+ (?:= f|with|mod))|\b(?=f\S*[\^\[]))f"
)
NO_WIDTH = r"(?![- ]?(?:bit|byte)s?\b)"  # a 64-bit field is not GF(64)
ORDER = re.compile(
    rf"(?:(?:\bgf|{FIELD_F}) ?\( ?(?P<a>{NUMBER}) ?[),]"
    rf"|(?:\bgf_?|{FIELD_F}_)\{{?(?P<b>{NUMBER})\}}?"
    rf"|field (?:in (?P<root>\w++) )?(?:of )?(?:size|order)(?: ?[=:]| is)? "
    rf"(?P<c>{NUMBER}){NO_WIDTH}"
    rf"|(?:\b(?:field|prime) ?[=:] ?|--field )(?P<d>{NUMBER}){NO_WIDTH}"
    rf"|(?:\b[pq] ?= ?(?=0x|2\^|[0-9]{{3}})|\bz ?/ ?|\bover z_\{{?)(?P<prime>{NUMBER})z?"
    r"(?! [a-z]{3,}s\b))(?!\w)(?P<ring>\[\w\])?"
)
# A clause about another field than that of the entries.
ASIDE = re.compile(
    r"\b(?:unlike|compared? (?:with|to)|also (?:mds|works|holds)|instead of|rather than"
    r"|not(?= over| the)|(?:binary|bit) (?:image|expansion)|xor count|(?:sub|ground )field|char)\b"
    r"[^,;.]*|\b[0-9]{4}-[0-9]{2}-[0-9]{2}\b"
)
CURVE = re.compile(r"(?:over(?: the)?|field ?[=:]) ([a-z][\w-]++)(?!.{0,3} base)")
MODULUS = re.compile(
    r"(?:\b(?P<word>poly(?:nomial)?|modulus|modulo|mod|(?:irreducible|reduction)(?=\W+(?:0x|\w\^)))"
    r"\b(?: is| ?[=:])?|\[\w\] ?/) ?[(<{]?"
    rf"(?:[a-z](?:\(x\))? ?= ?)?(?:(?P<polynomial>{POLYNOMIAL})|(?P<number>{NUMBER})(?![\w^]))"
)
UNANNOUNCED = re.compile(
    rf"(?<![\w^])(?:({POLYNOMIAL})|(0x[0-9a-f]{{1,2100}}+|(?<=\)[,/])[1-9][0-9]{{1,8}}$"
    r"|(?<=\), )[1-9][0-9]{1,8}$))"
)
# A polynomial that is all of a remark, or a relation such as a^4 = a + 1.
ALONE = re.compile(rf"\W*(?:[fmp]\(x\) ?= ?)?({POLYNOMIAL})(?: ?= ?0)?\W*")
RELATION = re.compile(r"(?<![\w^])(([a-zα])\^[0-9]+) ?= ?(?=\2[ ^+])")
RESPELLINGS: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"(?<=[a-z0-9])_(?=poly|mod)|(?<=field)_(?=size|order)", " "),
    (r"(poly\w*\W{1,3})(1[01]{0,3}(?: [01]{4})+)\b", lambda m: f"{m[1]}0b{m[2].replace(' ', '')}"),
    (r"((?:poly\w*|modulus)\W{1,3})(1[0-9]*[a-f][0-9a-f]*|1[0-9]+(?=h))h?\b", r"\1 0x\2"),
]
RIJNDAEL = re.compile(r"\b(?:aes|rijndael)(?:'s)? (?:finite )?(?:field|polynomial|modulus)")
DECIMAL = re.compile(r"\((?:decimal ([0-9]{1,9})|([0-9]{1,9}) decimal)\)")
OF_A_CODE = re.compile(
    r"(?<!field )(?:generator|generating|check|characteristic|feedback|crc) (?:poly\w* )?$"
)
OF_ENTRIES = re.compile(
    r"(?:^\W*|[,;:(] ?|(?:entries|integers|numbers|values|elements|arithmetic|matrix|all|are|taken"
    r"|reduced|working|work) )$"
)


def _simplified(words: str) -> str:
    words = re.sub(r"\\(?:mathbb|mathrm|mathbf|text|operatorname) ?\{?(G?F)\}?", r"\1", words)
    words = re.sub(r"\\[pb]?mod\b", ", mod ", words).replace("𝔽", "F").replace("$", "")
    words = plain_powers(words).lower().replace("`", "")
    for pattern, replacement in RESPELLINGS:
        words = re.sub(pattern, replacement, words)
    return " ".join(ASIDE.sub("", words).split())


def _number(words: str) -> int:
    if words[:2] in ("0x", "0b", "0o"):
        return int(words, 0)
    if re.fullmatch("0[0-9]+", words):
        raise BadInput(f"{quote(words)} may be octal: write it with 0o or 0x")
    if words.isdigit():
        return integer(words)
    p, degree = parse_order(words)
    return int(p**degree)


def _is_binary_modulus(value: int) -> bool:
    if not 2 < value.bit_length() <= limits.FIELD_DEGREE.most + 1:
        return False
    _, factors = flint.nmod_poly(expansion(value, 2, value.bit_length()), 2).factor()
    return len(factors) == 1 and factors[0][1] == 1


def _orders(words: str) -> Iterator[tuple[int, int | None, str]]:
    """The characteristic, the degree and the generator's name of each field that is named."""
    for found in ORDER.finditer(words):
        try:
            p, degree = parse_order(next(filter(None, found.group(*"abcd", "prime"))))
        except CertifyError:
            continue  # no field has that size, so these words are about something else
        if found["prime"] and degree > 1 and not found[0].startswith("q"):
            continue
        yield p, None if found["ring"] else degree, found["root"] or ""
    for found in CURVE.finditer(words):
        if re.sub("[-_]", "", found[1]) in NAMED:
            yield parse_order(found[1])[0], 1, ""


def named_fields(cell: Cell) -> list[Stated]:
    """A prime field that is named beside its extension is the extension's ground field."""
    orders = list(dict.fromkeys(_orders(_simplified(cell.text))))
    extended = {p for p, degree, _ in orders if degree != 1}
    complete = {p for p, degree, _ in orders if degree not in (1, None)}
    return [
        Stated(cell.offset, quote(cell.text.strip(" #/*%")), p, degree, root=root)
        for p, degree, root in orders
        if p not in (extended if degree == 1 else complete if degree is None else ())
    ]


def _modulus(found: re.Match[str], before: str, known: Stated) -> tuple[int | None, int | None]:
    """A characteristic, or a modulus, or neither. `known` is the field that is named nearby."""
    is_residue = found["word"] in ("mod", "modulo")
    if found["polynomial"]:
        polynomial = parse_polynomial(found["polynomial"])
        if not polynomial or known.degree == 1:
            return None, None
        terms = polynomial[1]
        return None, polynomial_name(terms, known.p or 2, limits.FIELD_DEGREE.most + 1)
    is_hex = found["number"].startswith(("0x", "0b", "0o"))
    if is_residue and not is_hex and not OF_ENTRIES.search(before):
        return None, None  # as in "shifted by i mod 4"
    value = _number(found["number"])
    if known.p and known.degree != 1 and value != known.p:
        is_short = known.p == 2 and value.bit_length() <= (known.degree or 0)
        return None, value + is_short * 2 ** (known.degree or 0)
    if (found["word"] or "").startswith(("poly", "irred", "reduction")):
        return None, value if known.degree != 1 and value > 6 else None
    is_prime = (
        value.bit_length() <= limits.PRIME_SIZE.most and flint.fmpz(value).is_probable_prime()
    )
    if (
        known.p is None
        and _is_binary_modulus(value)
        and (not is_prime or (is_hex and value < 2**17))
    ):
        return None, value
    if not is_prime:
        raise BadInput(f"the integers modulo {value} are no field: remove these words if untrue")
    return value, None


def _unannounced(words: str, p: int, degree: int) -> Iterator[int]:
    """Beside the name of an extension, a polynomial of its degree is its modulus."""
    for found in UNANNOUNCED.finditer(words):
        polynomial = parse_polynomial(found[1] or "")
        if OF_A_CODE.search(words[max(0, found.start() - 40) : found.start()]):
            continue
        if polynomial and max(polynomial[1]) == degree:
            yield polynomial_name(polynomial[1], p, degree + 1)
        elif found[2] and p == 2 and int(found[2], 0).bit_length() == degree + 1:
            yield int(found[2], 0)


def named_moduli(cell: Cell, known: Stated) -> list[Stated]:
    """What follows words such as "mod" and "polynomial". BadInput if it cannot be understood."""
    words = _simplified(cell.text)
    said = quote(cell.text.strip(" #/*%"))
    if decimal := DECIMAL.search(words):
        stated = Stated(cell.offset, said, known.p, known.degree, int(decimal[1] or decimal[2]))
        return [] if known.degree == 1 else [stated]
    statements = []
    for found in MODULUS.finditer(words):
        before = words[max(0, found.start() - 40) : found.start()]
        if OF_A_CODE.search(before):
            continue
        if found["polynomial"] and known.p is None:
            statements.append(lone_polynomial(cell.offset, said, found["polynomial"]))
            continue
        p, modulus = _modulus(found, before, known)
        if p is not None:
            statements.append(Stated(cell.offset, said, p, 1 if known.p != p else known.degree))
        elif modulus is not None:
            base = known.p or 2
            degree = next(d for d in range(modulus.bit_length() + 1) if base ** (d + 1) > modulus)
            is_sure = bool(known.p) or _is_binary_modulus(modulus)
            stated = Stated(cell.offset, said, modulus=modulus)
            statements.append(replace(stated, p=base, degree=degree) if is_sure else stated)
    if not statements and known.p and known.degree and known.degree > 1:
        moduli = _unannounced(words, known.p, known.degree)
        statements = [Stated(cell.offset, said, known.p, known.degree, m) for m in moduli]
    alone = ALONE.fullmatch(RELATION.sub(r"\1 + ", words))
    if not statements and alone and known.p in (None, 2) and known.degree != 1:
        stated = lone_polynomial(cell.offset, said, alone[1])
        statements = [stated] if _is_binary_modulus(stated.modulus or 0) else []
    if not statements and RIJNDAEL.search(words) and known.degree != 1:
        return [Stated(cell.offset, said, 2, 8, 0x11B)]
    return statements
