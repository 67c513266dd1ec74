"""Sections VI and VII: the norms of the minors, and the characteristics that they bound.

The paper's proofs go through norms, so its rows are certified by determinants and null vectors.
"""

from math import comb

import certify
from certify.algebra import Field, Matrix, prime_factors
from certify.audit.ledger import Evidence, Ledger, fact, fails, holds
from certify.verifier.kinds.zfr import classes

from ..bounds import cyclic_bound, norm_bound, zfr_bound
from ..computations import conjugates, is_primitive, norm, representatives
from ..definitions import (
    cyclic_checks,
    exceeds_cyclic_bound,
    exceeds_norm_bound,
    exceeds_zfr_bound,
    failing_characteristics,
    norm_residue,
    prime_above,
    split_prime_above,
    turns_at,
)
from .source import BY_NORMS, PAPER

LEDGER = Ledger()
statement = LEDGER.statement

CYCLIC = [(7, [1, 2, 4]), (7, [0, 1, 2]), (11, [0, 1, 3]), (13, [0, 1, 3, 9]), (19, [0, 1, 5])]
PLAIN = [(p, r) for p in (5, 13) for r in (1, 2, p - 1)]
SMALL = [(7, 3), (13, 3), (19, 3), (13, 4), (17, 4), (11, 5), (13, 6)]


def by_determinants(p: int, r: int, q: int) -> certify.Result:
    return certify.prove("zfr", p=p, r=r, char=q, method="exhaustive")


def by_minors(field: Field, matrix: Matrix) -> certify.Result:
    """Every square matrix made of its columns is invertible."""
    return certify.check("array-mds", matrix, field=field, block=1, method="exhaustive")


def primitive_prime_above(bound: int, p: int) -> int:
    return prime_above(bound, lambda q: is_primitive(q, p))


def shifts(p: int, positions: list[int]) -> list[list[int]]:
    """Unlike the norm, the number of conjugates can change under a shift."""
    return [[i + c for i in positions] for c in range(p)]


@statement(
    "zfr.large-characteristic",
    PAPER,
    "Theorem 3.3",
    "instances",
    lemmas=BY_NORMS,
    formal="zfr_large_characteristic",
)
def large_characteristic() -> Evidence:
    """Z(p,r) is MDS when r is 1, 2 or p-1, and in each primitive characteristic above a bound."""
    witnessed = 0
    for p, r in [*PLAIN, *SMALL]:
        name, bound = f"Z({p},{r})", zfr_bound(p, r)
        yield fact(f"{name}: the bound is {bound}", turns_at(bound, exceeds_zfr_bound, p, r))
        found = failing_characteristics(p, r)
        covered = [q for q in found if (p, r) in PLAIN or is_primitive(q, p)]
        label = f"{name}: largest primitive exception {max(covered, default='none')}"
        yield fact(label, all(q <= bound for q in covered))
        for q in covered:
            witnessed += 1
            yield fails(f"{name} in characteristic {q}", by_determinants(p, r, q))
        q = primitive_prime_above(bound, p)
        yield holds(f"{name} in characteristic {q}", by_determinants(p, r, q))
    yield fact("some bound is needed", witnessed > 0)


@statement(
    "zfr.any-characteristic",
    "Not in the paper",
    "beyond Theorem 3.3 of Louidor and Roth",
    "instances",
    lemmas=(),
    formal="zfr_any_characteristic",
)
def any_characteristic() -> Evidence:
    """Z(p,r) is MDS in characteristic p, and in every characteristic q with q²·p^(r-1) > r^(p-1),
    primitive or not."""
    for p, r in [*PLAIN, (37, 2), *SMALL, (37, 3), (29, 4), (37, 4)]:
        name = f"Z({p},{r})"
        yield holds(name, result := certify.prove("zfr", p=p, r=r))
        found = result.exceptions or []
        yield fact(
            f"{name}: largest exception {max(found, default='none')}",
            p not in found and all(q * q * p ** (r - 1) <= r ** (p - 1) for q in found),
        )
        if p <= 13:
            yield fact(f"{name}: the determinants agree", found == failing_characteristics(p, r))
            yield holds(f"{name} in characteristic {p}", by_determinants(p, r, p))


@statement(
    "cyclic.characteristic-p",
    PAPER,
    "Section VI",
    "instances",
    lemmas=("root-count", "cauchy-determinant"),
)
def characteristic_p() -> Evidence:
    """In characteristic p, the cyclic code of length p that (x-1)^r generates is MDS."""
    # It is a Reed-Solomon code, and the barred lemmas say that those are MDS.
    every = [(p, r) for p in (2, 3, 5, 7) for r in range(1, p)]
    for p, r in [*every, (11, 4), (11, 7), (13, 9)]:
        g = [(-1) ** (r - j) * comb(r, j) % p for j in range(r + 1)]
        G = [[0] * i + g + [0] * (p - r - 1 - i) for i in range(p - r)]
        yield holds(f"p={p}, r={r}", by_minors(certify.field(p), G))


@statement(
    "cyclic.norm",
    PAPER,
    "Proposition 6.1, Lemmas 6.4 and 6.5",
    "instances",
    lemmas=BY_NORMS,
    formal="cyclic_norm",
)
def norms() -> Evidence:
    """Each norm is non-zero, has at most the size that Hadamard's bound allows, and is divisible by
    p^(r(r-1)/2). Its other primes are at most (r^(p-1) / p^(r-1))^(rμ/(2p-2)), where μ counts the
    conjugates."""
    for p, roots in CYCLIC:
        r, name = len(roots), f"p={p}, roots {roots}"
        hadamard = r ** (r * (p - 1) // 2)
        field, H = cyclic_checks(split_prime_above(hadamard, p), p, roots)
        primes = set()
        for positions in representatives(p, r):
            N = norm(p, roots, positions)
            yield fact(
                f"{name}, I={positions}: norm {N}",
                0 < N <= hadamard
                and N % p ** comb(r, 2) == 0
                and norm_residue(field, H, positions) == N,
            )
            others = set(prime_factors(N)) - {p}
            sizes = {conjugates(p, roots, shifted) for shifted in shifts(p, positions)}
            bounds = {mu: norm_bound(p, r, mu) for mu in sizes}
            yield fact(
                f"{name}, I={positions}: bound {min(bounds.values())}",
                all((p - 1) % mu == 0 for mu in sizes)
                and all(turns_at(bounds[mu], exceeds_norm_bound, p, r, mu) for mu in sizes)
                and all(q <= min(bounds.values()) for q in others),
            )
            primes |= others
        yield holds(f"{name}: no minor is zero", by_minors(field, H))
        for q in sorted(primes):
            yield fails(f"{name}: a minor is zero mod {q}", by_minors(*cyclic_checks(q, p, roots)))


@statement("cyclic.bound", PAPER, "Theorem 6.2 and Corollary 6.3", "instances", lemmas=BY_NORMS)
def cyclic_codes() -> Evidence:
    """A cyclic code of prime length is MDS when r or p-r is at most 2, and in each characteristic
    above a bound."""
    for p, roots in [*CYCLIC, (11, [3, 7]), (11, list(range(2, 11))), (11, [0, 1, 2, 3, 5, 8, 9])]:
        r, name = len(roots), f"p={p}, roots {roots}"
        sets, bound = representatives(p, r), cyclic_bound(p, r)
        yield fact(
            f"{name}: Corollary 6.3 gives {bound}", turns_at(bound, exceeds_cyclic_bound, p, r)
        )
        if 2 < r < p - 2:
            mu = max(conjugates(p, roots, s) for base in sets for s in shifts(p, base))
            own = norm_bound(p, r, mu)
            is_right = (p - 1) % mu == 0 and turns_at(own, exceeds_norm_bound, p, r, mu)
            yield fact(f"{name}: Theorem 6.2 gives {own}", is_right)
            bound = min(bound, own)
        values = [norm(p, roots, s) for s in sets]
        field, H = cyclic_checks(split_prime_above(r ** (r * (p - 1) // 2), p), p, roots)
        yield fact(f"{name}: the norms", values == [norm_residue(field, H, s) for s in sets])
        found = {q for value in values for q in prime_factors(value)} - {p}
        label = f"{name}: largest exception {max(found, default='none')}"
        yield fact(label, all(q <= bound for q in found))
        if found:
            result = by_minors(*cyclic_checks(max(found), p, roots))
            yield fails(f"{name} in characteristic {max(found)}", result)
        # Past a small bound, the very next prime may need a huge field.
        q = prime_above(bound, p.__ne__) if bound < 1000 else split_prime_above(bound, p)
        yield holds(f"{name} in characteristic {q}", by_minors(*cyclic_checks(q, p, roots)))


@statement("zfr.conjugacy", PAPER, "Lemma 7.1", "computed")
def conjugacy() -> Evidence:
    """The number of conjugates of Δ_I divides b, or 2b when r is even. For the dual code it divides
    b, or 2b when r and b are both even. In each case tried, some I attains that number."""
    for p, r in (7, 3), (11, 5), (13, 3), (13, 4), (13, 6), (17, 4):
        b, roots = (p - 1) // r, classes(p, r)[1]
        dual = [-s % p for s in range(p) if s not in roots]
        for name, S, doubled in ("code", roots, r % 2 == 0), ("dual", dual, r % 2 == b % 2 == 0):
            most = 2 * b if doubled else b
            sizes = {conjugates(p, S, positions) for positions in representatives(p, len(S))}
            yield fact(
                f"p={p}, r={r}, {name}: {most}",
                most in sizes and all(most % size == 0 for size in sizes),
            )
