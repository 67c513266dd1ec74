"""The fields that a title or a comment names. Prose only hints: the flags overrule it."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from ..verifier.errors import CertifyError, quote
from .fields import (
    NAMED,
    is_binary_modulus,
    is_likely_prime,
    parse_modulus,
    parse_order,
    parse_size,
)
from .found import Cell, Stated
from .polynomials import plain_powers
from .stated_field import lone_polynomial

SIZE = r"[0-9]{1,400}+(?:\^[0-9]{1,4}+)?(?: ?[-+*] ?[0-9]{1,400}+(?:\^[0-9]{1,4}+)?){0,8}+"
NUMBER = rf"0x[0-9a-f]{{1,2100}}+|0b[01]++|0o[0-7]++|{SIZE}"
MONOMIAL = r"(?:(?:[0-9]{1,9} ?\*? ?)?[a-zα](?:\^[0-9]{1,4})?|[0-9]{1,9})(?!\w)"
POLYNOMIAL = rf"(?=[0-9* ]{{0,12}}[a-zα]\^){MONOMIAL}(?: ?[-+] ?{MONOMIAL}){{1,200}}+"
ORDER = re.compile(
    rf"(?:(?:\bgf|\b(?:over|in) f|\bf(?=_|\S*\^))_? ?[({{]? ?(?P<size>{NUMBER})[)}}]?"
    rf"|(?:field (?:in (?P<root>\w++) )?(?:of )?(?:size|order)(?: ?[=:]| is)? "
    rf"|\b(?:field|prime) ?[=:] ?|--field |\bq ?= ?(?=0x|2\^|[0-9]{{3}}))(?P<count>{NUMBER})"
    rf"|(?:\bp ?= ?(?=0x|2\^|[0-9]{{3}})|\bz ?/ ?|\bover z_\{{?)(?P<prime>{NUMBER})z?)"
    r"(?!\w|[- ]?(?:bit|byte)s?\b|(?<=[0-9]) [a-z]{3,}s\b)(?P<ring>\[\w\])?"
)
NAME = re.compile(r"(?:over(?: the)?|field ?[=:]) ([a-z][\w-]++)(?!.{0,3} base)")
MODULUS = re.compile(
    r"(?:\b(?:(?P<poly>poly(?:nomial)?|irreducible|reduction)|modulus|(?P<mod>mod(?:ulo)?))"
    r"\b(?: is| ?[=:])?|\[\w\] ?/) ?[(<{]?(?:[a-z](?:\(x\))? ?= ?)?"
    rf"(?:(?P<polynomial>{POLYNOMIAL})|(?P<number>{NUMBER})(?![\w^]))"
)
# A clause about something else than the field of the entries.
ASIDE = re.compile(
    r"\b(?:unlike|compared?|also|instead|rather|not|(?:sub|ground )field|char|i mod"
    r"|(?<!field )(?:generat\w+|check|characteristic|feedback|crc) poly\w*)\b[^,;.]*"
)
RESPELLINGS: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"\\(?:mathbb|mathrm|mathbf|text|operatorname) ?\{?(g?f)\}?", r"\1"),
    (r"\\[pb]?mod\b", " mod "),
    (r"[$`]|(?<=[a-z0-9])_(?=poly|mod)|(?<=field)_(?=size|order)", " "),
    (r"(poly\w*\W{1,3})(1[01]{0,3}(?: [01]{4})+)\b", lambda m: f"{m[1]}0b{m[2].replace(' ', '')}"),
    (r"((?:poly\w*|modulus)\W{1,3})(1[0-9]*[a-f][0-9a-f]*|1[0-9]+(?=h))h?\b", r"\1 0x\2"),
    (r"poly.{0,200}\((?:decimal ([0-9]+)|([0-9]+) decimal)\)", r"poly \1\2"),
    (r"(?<![\w^])(([a-zα])\^[0-9]+) ?= ?(?=\2[ ^+])", r"\1 + "),
    (rf"^\W*(?:[fmp]\(x\) ?= ?)?({POLYNOMIAL})(?: ?= ?0)?\W*$", r"poly \1"),
    (r"(gf ?\([0-9^]+\))[,/] ?([1-9][0-9]{1,8})$", r"\1 poly \2"),
    (r"\b(?:aes|rijndael)(?:'s)? (?:finite )?(?:field|polynomial|modulus)", "poly 0x11b"),
]
UNANNOUNCED = re.compile(rf"(?<![\w^])(?:{POLYNOMIAL}|0x[0-9a-f]{{1,2100}}+)")


def _simplified(words: str) -> str:
    words = " ".join(plain_powers(words.replace("𝔽", "F")).lower().split())
    for pattern, replacement in RESPELLINGS:
        words = re.sub(pattern, replacement, words)
    return " ".join(ASIDE.sub("", words).split())


def _sizes(words: str, at: Cell) -> Iterator[Stated]:
    for found in ORDER.finditer(words):
        with suppress(CertifyError):  # no field has that size, so the words mean something else
            p, degree = parse_order(found["size"] or found["count"] or found["prime"])
            if degree == 1 or not found["prime"]:
                own = None if found["ring"] else degree
                yield Stated(at.offset, at.text, p, own, root=found["root"] or "")
    for found in NAME.finditer(words):
        if p := NAMED.get(re.sub("[-_]", "", found[1]), 0):
            yield Stated(at.offset, at.text, p, 1)


def _modulus(found: re.Match[str], at: Cell, is_extension: bool) -> Stated:
    """A number after "mod" may be a prime, a polynomial over GF(2), or the size of no field."""
    if found["polynomial"]:
        return lone_polynomial(at.offset, at.text, found["polynomial"])
    value = parse_size(found["number"])
    is_short_hex = found["number"].startswith(("0x", "0b", "0o")) and value < 2**17
    is_prime = not found["poly"] and is_likely_prime(value)
    if is_prime and (
        value == 2 or not (is_extension or (is_short_hex and is_binary_modulus(value)))
    ):
        return Stated(at.offset, at.text, value, 1)
    if is_binary_modulus(value) and not is_extension:
        return Stated(at.offset, at.text, 2, value.bit_length() - 1, value)
    if found["mod"] and not is_extension:
        return Stated(at.offset, at.text, problem=f"the integers modulo {found['number']}")
    return Stated(at.offset, at.text, modulus=value)


def named_fields(remarks: list[Cell]) -> list[Stated]:
    """A prime field that is named beside its extension is the extension's ground field."""
    said = {Cell(quote(c.text.strip(" #/*%")), c.offset): _simplified(c.text) for c in remarks}
    stated = [size for at, words in said.items() for size in _sizes(words, at)]
    extensions = [size for size in stated if size.degree != 1]
    for at, words in said.items():
        announced = list(MODULUS.finditer(words))
        for found in announced:
            try:
                stated.append(_modulus(found, at, bool(extensions)))
            except CertifyError:
                stated.append(Stated(at.offset, at.text, problem="a modulus that is not clear"))
        for size in [] if announced else extensions[:1]:
            stated += _unannounced(words, at, size.p or 2, size.degree or 0)
    extended = {each.p for each in stated if each.degree != 1}
    return [each for each in stated if each.degree != 1 or each.p not in extended]


def _unannounced(words: str, at: Cell, p: int, degree: int) -> Iterator[Stated]:
    """Beside the name of an extension, a polynomial of its degree is its modulus."""
    for found in UNANNOUNCED.finditer(words):
        with suppress(CertifyError):
            modulus = parse_modulus(found[0], p)
            if degree and modulus // p**degree == 1 and (p > 2 or is_binary_modulus(modulus)):
                yield Stated(at.offset, at.text, p, degree, modulus)
