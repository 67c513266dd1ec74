"""The statements of Louidor and Roth's paper."""

from itertools import combinations, product
from math import comb

import certify
from certify.algebra import is_prime, prime_factors, rank, transpose
from certify.audit.ledger import Evidence, Ledger, fact, fails, holds
from certify.verifier.kinds.cyclic.norms import CyclicCode
from certify.verifier.kinds.zfr import classes, parity_check

from ..samples import Samples
from . import computations
from .bounds import cyclic_bound, norm_bound, zfr_bound
from .code import decode, encode, parity_check_matrix
from .computations import conjugates, distance, is_primitive

PAPER = "Louidor and Roth, Lowest-Density MDS Codes over Extension Alphabets"
LEDGER = Ledger()
statement = LEDGER.statement

SHAPES = [(p, r) for p in (3, 5, 7, 11, 13, 19, 31) for r in range(1, p) if (p - 1) % r == 0]
PRIMITIVE = [
    (5, 2, 2),
    (7, 2, 3),
    (7, 3, 3),
    (7, 3, 5),
    (11, 5, 2),
    (13, 3, 2),
    (13, 4, 2),
]  # p, r, q
CYCLIC = [(7, [1, 2, 4]), (7, [0, 1, 2]), (11, [0, 1, 3]), (13, [0, 1, 3, 9]), (19, [0, 1, 5])]


def representatives(p: int, r: int) -> list[list[int]]:
    """An r-set from each orbit of x ↦ ax + c."""
    code = CyclicCode(p, range(r))
    return [code.flip(positions) for positions, _ in code.orbits(0, code.candidates)]


@statement("zfr.example", PAPER, "Example 2.1", "computed")
def printed_example() -> Evidence:
    """H(7,3) is as printed."""
    printed = ["10100001010100", "10011001000001", "01010110000100"]
    printed += ["10000100100101", "01010000011001", "01000101010010"]
    yield fact("H(7,3)", parity_check_matrix(7, 3) == [list(map(int, row)) for row in printed])


@statement("zfr.systematic", PAPER, "Section II", "computed")
def systematic() -> Evidence:
    """Every unit vector is a column of H, which so has rank p-1."""
    for p, r in SHAPES:
        units = {c.index(1) for c in transpose(parity_check_matrix(p, r)) if sum(c) == 1}
        yield fact(f"p={p}, r={r}", len(units) == p - 1)


@statement("zfr.row-weight", PAPER, "Proposition 2.1", "computed")
def row_weight() -> Evidence:
    """Each row of H has p-r+1 ones, the least that an MDS code allows."""
    for p, r in SHAPES:
        yield fact(f"p={p}, r={r}", set(map(sum, parity_check_matrix(p, r))) == {p - r + 1})


@statement("zfr.subfield", PAPER, "Proposition 2.2", "instances")
def subfield() -> Evidence:
    """Only the characteristic of the field decides whether Z(p,r) is MDS."""
    for (p, r), q in product([(7, 3), (13, 3)], [2, 3]):
        H, b = parity_check_matrix(p, r), (p - 1) // r
        small, large = (
            certify.check("array-mds", H, field=certify.field(x), block=b) for x in (q, q * q)
        )
        agrees = holds if small else fails
        yield agrees(f"Z({p},{r}) over GF({q})", small)
        yield agrees(f"Z({p},{r}) over GF({q * q})", large)


def all_primes(r: int, exceptions: list[int]) -> Evidence:
    yield holds("all primes", result := certify.prove("zfr", r=r, char=2, all_primes=True))
    yield fact(f"the exceptions are {exceptions}", result.exceptions == exceptions)


@statement("zfr.r3", PAPER, "Theorem 3.1", "proved")
def three() -> Evidence:
    """In characteristic 2, Z(p,3) is MDS for every p at which 2 is primitive."""
    return all_primes(3, exceptions=[])


@statement("zfr.r3-identity", PAPER, "the proof of Theorem 3.1", "computed")
def difference_of_cubes() -> Evidence:
    """The cubes of the two forms differ by 3·i_1·i_2·(ω - ω²)·(i_1 - i_2)."""
    import sympy

    w, i, j = sympy.symbols("w i j")
    difference = (
        (i * w + j * w**2) ** 3 - (i * w**2 + j * w) ** 3 - 3 * i * j * (w - w**2) * (i - j)
    )
    yield fact("modulo ω² + ω + 1", sympy.rem(sympy.expand(difference), w**2 + w + 1, w) == 0)


@statement("zfr.r4", PAPER, "Theorem 3.2", "proved")
def four() -> Evidence:
    """In characteristic 2, Z(p,4) is MDS for every p at which 2 is primitive, except 13."""
    return all_primes(4, exceptions=[13])


@statement("zfr.r4-census", PAPER, "the proof of Theorem 3.2", "computed")
def census() -> Evidence:
    """Of the 960 systems, 780 have a determinant whose norm has only the primes 2, 5 and 13. The
    other 180 are singular, and force a zero or a repeat."""
    yield fact("all 960", computations.r4_census() == {"small primes": 780, "zero or repeat": 180})


@statement("zfr.r4-exception", PAPER, "Section V", "proved")
def thirteen() -> Evidence:
    """Z(13,4) is not MDS over GF(2)."""
    yield fails("Z(13,4)", certify.prove("zfr", p=13, r=4, char=2))


@statement("zfr.prime-counts", PAPER, "Section III", "computed")
def counts() -> Evidence:
    """Up to 10^6, 39,231 primes are 1 mod 3, with 2 primitive at 11,718; and 39,175 are 1 mod 4,
    with 2 primitive at 14,699."""
    yield fact("1 mod 3", computations.prime_counts(3, 10**6) == (39_231, 11_718))
    yield fact("1 mod 4", computations.prime_counts(4, 10**6) == (39_175, 14_699))


@statement("zfr.large-characteristic", PAPER, "Theorem 3.3", "instances")
def large_characteristic() -> Evidence:
    """Z(p,r) is MDS when r is 1, 2 or p-1, and in each primitive characteristic above a bound."""
    plain = [(p, r) for p in (5, 13, 37) for r in (1, 2, p - 1)]
    for p, r in [
        *plain,
        (7, 3),
        (13, 3),
        (19, 3),
        (37, 3),
        (13, 4),
        (29, 4),
        (37, 4),
        (11, 5),
        (13, 6),
    ]:
        yield holds(f"Z({p},{r})", result := certify.prove("zfr", p=p, r=r))
        found, bound = result.exceptions or [], zfr_bound(p, r)
        covered = [q for q in found if (p, r) in plain or is_primitive(q, p)]
        label = f"Z({p},{r}): bound {bound}, largest exception {max(found, default='none')}"
        yield fact(label, all(q <= bound for q in covered))


@statement(
    "zfr.cyclic-equivalence", PAPER, "Lemmas 4.1 to 4.4, Proposition 4.3, Corollary 4.6", "computed"
)
def cyclic_equivalence() -> Evidence:
    """For primitive q, Z(p,r) has the same distance as the cyclic code whose roots are α^(ω^j)."""
    for p, r, q in PRIMITIVE:
        d = distance(certify.field(q), parity_check_matrix(p, r), (p - 1) // r)
        field, H = computations.cyclotomic_field(q, p), computations.cyclic_parity_check(q, p, r)
        agrees = d == distance(field, H, 1) and computations.periods_form_a_basis(q, p, r)
        yield fact(f"p={p}, r={r}, q={q}: distance {d}", agrees)


@statement("zfr.distance-three", PAPER, "Corollary 4.5", "computed")
def distance_three() -> Evidence:
    """For r ≥ 2 and primitive q the distance is at least 3, and the decoder corrects any one
    block."""
    for p, r, q in PRIMITIVE:
        field, b = certify.field(q), (p - 1) // r
        word = encode(q, p, r, Samples(field, "word").matrix(1, (p - r) * b)[0])
        errors = product(range(p), product(range(q), repeat=b))
        corrected = all(
            decode(q, p, r, [*word[:i], list(x), *word[i + 1 :]]) == word for i, x in errors
        )
        yield fact(
            f"p={p}, r={r}, q={q}", corrected and distance(field, parity_check_matrix(p, r), b) >= 3
        )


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


@statement("cyclic.norm", PAPER, "Proposition 6.1, Lemmas 6.4 and 6.5", "instances")
def norms() -> Evidence:
    """Each norm is non-zero, within Hadamard's bound, and divisible by p^(r(r-1)/2). Its other
    primes are at most (r^(p-1) / p^(r-1))^(rμ/(2p-2)), where μ counts the conjugates."""
    for p, roots in CYCLIC:
        r, name, fits = len(roots), f"p={p}, roots {roots}", True
        yield holds(name, certify.prove("cyclic", p=p, roots=roots))
        for base, shift in product(representatives(p, r), range(p)):
            positions = [i + shift for i in base]
            N, bound = (
                computations.norm(p, roots, positions),
                norm_bound(p, r, conjugates(p, roots, positions)),
            )
            fits &= 0 < N * N <= r ** (r * (p - 1)) and N % p ** comb(r, 2) == 0
            fits &= all(q == p or q <= bound for q in prime_factors(N))
        yield fact(f"{name}: the bounds", fits)


@statement("cyclic.bound", PAPER, "Theorem 6.2 and Corollary 6.3", "instances")
def cyclic_codes() -> Evidence:
    """A cyclic code of prime length is MDS when r or p-r is at most 2, and in each characteristic
    above a bound."""
    for p, roots in [*CYCLIC, (11, [3, 7]), (11, list(range(2, 11))), (11, [0, 1, 2, 3, 5, 8, 9])]:
        r, name = len(roots), f"p={p}, roots {roots}"
        yield holds(name, result := certify.prove("cyclic", p=p, roots=roots))
        sets = ([i + c for i in base] for base, c in product(representatives(p, r), range(p)))
        bound = cyclic_bound(p, r)
        if 2 < r < p - 2:
            bound = min(bound, norm_bound(p, r, max(conjugates(p, roots, s) for s in sets)))
        largest = max(result.exceptions or [], default=0)
        yield fact(
            f"{name}: bound {bound}, largest exception {largest or 'none'}", largest <= bound
        )


@statement("zfr.conjugacy", PAPER, "Lemma 7.1", "computed")
def conjugacy() -> Evidence:
    """The number of conjugates of Δ_I divides b, or 2b when r is even. For the dual code it divides
    b, or 2b when r and b are both even."""
    for p, r in (7, 3), (11, 5), (13, 3), (13, 4), (13, 6), (17, 4):
        b, roots = (p - 1) // r, classes(p, r)[1]
        dual = [-s % p for s in range(p) if s not in roots]
        for name, S, doubled in ("code", roots, r % 2 == 0), ("dual", dual, r % 2 == b % 2 == 0):
            sizes = {conjugates(p, S, positions) for positions in representatives(p, len(S))}
            yield fact(
                f"p={p}, r={r}, {name}", all(b * (1 + doubled) % size == 0 for size in sizes)
            )


@statement(
    "zfr.r5",
    "Not in the paper",
    "the case after Theorem 3.2 of Louidor and Roth",
    "proved",
    slow=True,
)
def five() -> Evidence:
    """In characteristic 2, Z(p,5) is MDS for every p at which 2 is primitive, except 11."""
    yield from all_primes(5, exceptions=[11])
    for p in range(11, 220, 10):
        if is_prime(p) and is_primitive(2, p):
            verdict = fails if p == 11 else holds
            yield verdict(f"Z({p},5) by itself", certify.prove("zfr", p=p, r=5, char=2))
