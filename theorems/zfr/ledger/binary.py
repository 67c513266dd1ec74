"""Sections III and V: characteristic 2, for every prime p at once.

The rows for r = 3 and 4 rest on pairing-criterion, the paper's Lemma 5.1, and do not bar it. That
lemma turns the question into one about linear forms, and answers it for no r: it holds just as well
where the code fails. It has its own row. What proves each theorem is the case analysis that comes
after it, and the certificate replays every case.
"""

from itertools import combinations

import certify
from certify.algebra import identity, is_prime, rank, transpose
from certify.audit.ledger import Evidence, Ledger, fact, fails, holds
from certify.plugins import by_method
from certify.verifier.kinds.zfr import parity_check

from .. import computations
from ..code import parity_check_matrix
from ..computations import is_primitive
from .source import PAPER

LEDGER = Ledger()
statement = LEDGER.statement


def all_primes(r: int, exceptions: list[int]) -> Evidence:
    yield holds("all primes", result := certify.prove("zfr", r=r, char=2, all_primes=True))
    yield fact(f"the exceptions are {exceptions}", result.exceptions == exceptions)


def lowest_density_mds(r: int, exceptions: list[int]) -> Evidence:
    primes = [p for p in range(r + 1, 100, r) if is_prime(p) and is_primitive(2, p)]
    for p in primes:
        H = parity_check_matrix(p, r)
        columns = transpose(H)
        is_sparse = list(map(sum, H)) == [p - r + 1] * (p - 1)
        yield fact(
            f"p={p}: lowest density", is_sparse and all(e in columns for e in identity(p - 1))
        )
    yield from all_primes(r, exceptions)
    for p in primes[:2]:
        verdict = fails if p in exceptions else holds
        result = certify.prove("zfr", p=p, r=r, char=2, method="exhaustive")
        yield verdict(f"Z({p},{r}) by its determinants", result)


@statement("zfr.r3", PAPER, "Theorem 3.1", "proved", lemmas=(), formal="zfr_r3")
def three() -> Evidence:
    """In characteristic 2, Z(p,3) is a lowest-density MDS code for every p at which 2 is primitive.
    That it is MDS is certified for every p, from Lemma 5.1. Its density is Proposition 2.1, and is
    counted for p < 100."""
    return lowest_density_mds(3, exceptions=[])


@statement("zfr.r3-identity", PAPER, "the proof of Theorem 3.1", "computed")
def difference_of_cubes() -> Evidence:
    """The cubes of the two forms differ by 3·i_1·i_2·(ω - ω²)·(i_1 - i_2)."""
    import sympy

    w, i, j = sympy.symbols("w i j")
    difference = (
        (i * w + j * w**2) ** 3 - (i * w**2 + j * w) ** 3 - 3 * i * j * (w - w**2) * (i - j)
    )
    yield fact("modulo ω² + ω + 1", sympy.rem(sympy.expand(difference), w**2 + w + 1, w) == 0)


@statement("zfr.r4", PAPER, "Theorem 3.2", "proved", lemmas=(), formal="zfr_r4")
def four() -> Evidence:
    """In characteristic 2, Z(p,4) is a lowest-density MDS code for every p at which 2 is primitive,
    except 13. That it is MDS is certified for every p, from Lemma 5.1. Its density is Proposition
    2.1, and is counted for p < 100."""
    return lowest_density_mds(4, exceptions=[13])


@statement("zfr.r4-census", PAPER, "the proof of Theorem 3.2", "computed")
def census() -> Evidence:
    """Of the 960 systems, 780 have a determinant whose norm has only the primes 2, 5 and 13. The
    other 180 are singular, and force a zero or a repeat."""
    yield fact("all 960", computations.r4_census() == {"small primes": 780, "zero or repeat": 180})


@statement("zfr.r4-exception", PAPER, "Section V", "proved", lemmas=(), formal="zfr_r4_exception")
def thirteen() -> Evidence:
    """Z(13,4) is not MDS over GF(2)."""
    yield fails("Z(13,4)", certify.prove("zfr", p=13, r=4, char=2))


@statement("zfr.prime-counts", PAPER, "Section III", "computed")
def counts() -> Evidence:
    """Up to 10^6, 39,231 primes are 1 mod 3, with 2 primitive at 11,718; and 39,175 are 1 mod 4,
    with 2 primitive at 14,699."""
    yield fact("1 mod 3", computations.prime_counts(3, 10**6) == (39_231, 11_718))
    yield fact("1 mod 4", computations.prime_counts(4, 10**6) == (39_175, 14_699))


@statement("zfr.pairing", PAPER, "Lemma 5.1", "computed")
def pairing() -> Evidence:
    """With 2 primitive and r > 2, the blocks 0, i_1, …, i_{r-1} are dependent in characteristic 2
    exactly when the (r-1)! forms pair off."""
    for p, r in (13, 3), (19, 3), (5, 4), (13, 4), (29, 4), (11, 5), (13, 6):
        points = list(combinations(range(1, p), r - 1))
        singular = [
            x for x in points if rank(certify.field(2), parity_check(p, r, (0, *x))) < p - 1
        ]
        paired = [x for x in points if computations.pairs_off(p, r, x)]
        yield fact(f"p={p}, r={r}: {len(singular)} singular sets", singular == paired)


@statement(
    "zfr.r5",
    "Not in the paper",
    "the case after Theorem 3.2 of Louidor and Roth",
    "proved",
    lemmas=(),
    slow=True,
)
def five() -> Evidence:
    """In characteristic 2, Z(p,5) is MDS for every p at which 2 is primitive, except 11."""
    yield from all_primes(5, exceptions=[11])
    yield fails("Z(11,5) by itself", certify.prove("zfr", p=11, r=5, char=2))
    for p in range(21, 220, 10):
        if is_prime(p) and is_primitive(2, p):  # by the orbits, which owe nothing to the pairing
            claim = {"kind": "zfr", "p": p, "r": 5, "char": 2}
            yield holds(f"Z({p},5) by itself", by_method(claim, "orbits"))
