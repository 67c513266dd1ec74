"""What entries say of their own field."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import lcm

from ...verifier import limits
from ...verifier.errors import CertifyError, quote
from ...verifier.primes import prime_power
from ..found import Cell, Stated
from .expressions import SAGE_GENERATOR, Expression, modulus_of, parse_expression
from .numerals import clean

MOST_STATEMENTS = 8  # more than this disagree anyway


def _statements(expression: Expression, orders: set[int]) -> Iterator[Stated]:
    """With no place yet. `orders` holds the q of each Z(q) that was already seen."""
    terms = expression.terms + expression.modulus
    primes = sorted({term.modulo for term in terms if term.modulo is not None})
    if expression.modulus:
        degree = limits.FIELD_DEGREE.check(max(term.power for term in expression.modulus))
        if primes and 1 < primes[0] < 2**limits.PRIME_SIZE.most and degree > 1:
            modulus = modulus_of(expression.modulus, primes[0], degree)
            yield Stated(0, "", primes[0], degree, modulus)
            return
        yield Stated(0, "", degree=degree)
    for p in primes:
        yield Stated(0, "", p, 1, within=True)
    for term in terms:
        if term.order is not None and term.order not in orders:
            orders.add(term.order)
            try:
                p, degree = prime_power(term.order)
            except CertifyError:
                continue  # the entry is refused when it is read
            yield Stated(0, "", p, degree, is_conway=degree > 1, within=True)
        generator = SAGE_GENERATOR.fullmatch(term.letter)
        if generator and not expression.modulus:
            yield Stated(0, f"the generator {term.letter}", None, int(generator[1]), is_conway=True)


def _join_subfields(statements: list[Stated]) -> list[Stated]:
    """Entries of several subfields lie in the smallest field that holds them all."""
    largest: dict[int | None, Stated] = {}
    for stated in statements:
        if stated.within:
            old = largest.get(stated.p, stated)
            degree = lcm(old.degree or 1, stated.degree or 1)
            named = old if old.degree == degree else stated
            largest[stated.p] = replace(named, degree=degree, is_conway=degree > 1)
    others = [stated for stated in statements if not stated.within]
    implied = {stated.p for stated in others}
    return others + [s for s in largest.values() if s.is_conway or s.p not in implied]


def stated_by(cells: Iterable[Cell]) -> list[Stated]:
    """Each distinct statement, at the first cell that makes it."""
    seen: set[str] = set()
    orders: set[int] = set()
    found: dict[Stated, Stated] = {}
    for cell in cells:
        word = cell.text
        if word.isdigit() or word in seen or cell.value is not None or cell.problem:
            continue
        if "(" not in word and "z" not in word and "Z" not in word:
            continue
        seen.add(word)
        expression = parse_expression(clean(word))
        for stated in _statements(expression, orders) if expression else []:
            if stated not in found:
                words = stated.words or f"the entry {quote(word)}"
                found[stated] = replace(stated, offset=cell.offset, words=words)
        if len({stated.p for stated in found}) > MOST_STATEMENTS:
            break
    return _join_subfields(list(found.values()))
