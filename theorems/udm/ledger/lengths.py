"""How many UDMs there can be, with and without slack."""

from itertools import combinations, product
from math import isqrt

import certify
from certify.algebra import Matrix, rank, transpose
from certify.audit.ledger import Evidence, Ledger, counterexample, fact, fails, holds
from certify.verifier.lemmas import ROOT_COUNT

from ..arcs import slack_one
from ..examples import elliptic, hyperoval
from ..exhaust import flags, greatest_length
from .evidence import FIRST, SECOND, check, count_flags, formula, has_shape, times

LEDGER = Ledger()
statement = LEDGER.statement


def exhausted(q: int, N: int, K: int, expected: int) -> Evidence:
    field, shape = certify.field(q), f"q={q}, N={N}, K={K}"
    tried = {str(A) for A in flags(field, [], N, K)}
    yield fact(f"{shape}: all {len(tried)} flags", len(tried) == count_flags(q, K, 0, N))
    L = greatest_length(field, N, K)
    yield fact(f"{shape}: the greatest L is {L}", expected == L)


@statement("udm.bound", FIRST, "Lemma 8 (Lemma 7 of the second paper)", "computed")
def bound() -> Evidence:
    """For 2 ≤ K ≤ 2N there are at most q+1 UDMs, and q+1 is attained. Small shapes are
    exhausted."""
    shapes = [*product([2, 3], [(1, 2), (2, 2), (2, 3), (2, 4), (3, 3)]), (4, (2, 2)), (4, (2, 3))]
    for q, (N, K) in shapes:
        yield from exhausted(q, N, K, q + 1)


@statement("udm.bound-odd", SECOND, "Lemma 8", "computed")
def bound_odd() -> Evidence:
    """For K = 2N+1 there are at most q+2 UDMs. Small shapes are exhausted: the greatest L is q+2
    in those with N = 1 and even q, and q+1 in the others."""
    for q in 2, 3, 4, 5:  # the largest arcs of a plane: hyperovals for even q, and else conics
        yield from exhausted(q, 1, 3, q + 1 if q % 2 else q + 2)
    yield from exhausted(2, 2, 5, 3)


@statement("udm.hyperoval", SECOND, "Remark 9", "instances", lemmas=(ROOT_COUNT,))
def hyperovals() -> Evidence:
    """For even q there are q+2 UDMs of size 1×3, and q+2 of size 1×(q-1)."""
    for q in 2, 4, 8, 16:
        A, dual = hyperoval(q), hyperoval(q, dual=True)
        printed = [*formula(q, q + 1, 1, 3), [[0, 1, 0]]]
        yield fact(f"q={q} has the q+2 printed rows", printed == A)
        yield holds(f"q={q}", check(q, A))
        products = times(certify.field(q), transpose([a[0] for a in A]), [d[0] for d in dual])
        is_dual = has_shape(dual, q + 2, 1, q - 1) and not any(map(any, products))
        yield fact(f"q={q} has q+2 rows of the dual code", is_dual)
        yield holds(f"q={q}, dual", check(q, dual))


def curve_rows(x0: int, y0: int, N: int, orders: list[int]) -> Matrix:
    """At a point of y² + y = x³ + x over GF(2): the first N terms of each function x^i·y^j."""

    def series(*factors: list[int]) -> list[int]:
        found = [1] + [0] * (N - 1)
        for f in factors:
            found = [sum(found[i] * f[n - i] for i in range(n + 1)) % 2 for n in range(N)]
        return found

    x = [x0, 1] + [0] * N
    (y,) = (
        y
        for y in ([y0, *tail] for tail in product([0, 1], repeat=N - 1))
        if not any(sum(c) % 2 for c in zip(series(y, y), y, series(x, x, x), x[:N], strict=True))
    )
    exponents = {2 * i + 3 * j: (i, j) for i in range(orders[-1]) for j in (0, 1)}
    return transpose([series(*[x] * i, *[y] * j) for i, j in map(exponents.__getitem__, orders)])


@statement("udm.slack", FIRST, "Section 4", "instances", lemmas=(ROOT_COUNT,))
def slack() -> Evidence:
    """With slack g the field might be smaller: a curve of genus g gives UDMs with slack g, and
    L ≤ q+1 might not be necessary. Over GF(2), the curve y² + y = x³ + x does give five, with
    slack 1."""
    q = 2
    points = [(x, y) for x, y in product(range(q), repeat=2) if (y * y + y - x**3 - x) % q == 0]
    for N, K in (2, 2), (3, 3), (4, 4), (6, 6), (3, 7):
        A, shape, orders = elliptic(N, K), f"N={N}, K={K}", [0, *range(2, K + 1)]
        poles = [[int(order == K - n) for order in orders] for n in range(N)]
        expected = [poles, *(curve_rows(x, y, N, orders) for x, y in points)]
        yield fact(f"{shape} has L={len(A)} from the curve", expected == A and len(A) > q + 1)
        yield holds(shape, check(q, A, slack=1))
        yield fails(f"{shape} needs the slack", check(q, A))


@statement(
    "udm.slack-bound",
    FIRST,
    "Section 4",
    "refuted",
    matters="Little. It closes a passage on curves, and it does hold for the construction from "
    "curves. It is false only if read for all UDMs, and no other result uses it.",
    lemmas=(),
)
def slack_bound() -> Evidence:
    """If read for all UDMs, and not only those from curves: with slack g, it is necessary that
    L ≤ q + 1 + ⌊2√q⌋·g."""
    q, g, A = 5, 1, slack_one(5, 11)
    field, allowed = certify.field(q), q + 1 + isqrt(4 * q) * g
    yield fact("L is above the bound", has_shape(A, 11, 3, 3) and len(A) > allowed)
    yield fact("each matrix is invertible", all(rank(field, a) == 3 for a in A))
    are_distinct = all(rank(field, [a[0], b[0]]) == 2 for a, b in combinations(A, 2))
    yield fact("no zeroth row is a multiple of another", are_distinct)
    text = (
        f"Over GF({q}), {len(A)} distinct 3×3 matrices have slack {g}, where the bound allows "
        f"{allowed}. No two differ by a triangular factor."
    )
    yield counterexample(holds("q=5, L=11, N=3", check(q, A, slack=g)), text)
