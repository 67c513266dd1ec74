"""The Pascal construction, and the papers' other descriptions of it."""

import json
from itertools import product
from math import comb, prod
from typing import Any

import certify
from certify.algebra import Field, Matrix, expansion, identity, multiply, transpose
from certify.audit.ledger import Evidence, Ledger, fact, holds
from certify.verifier.lemmas import ROOT_COUNT

from ..construction import pascal
from ..transformations import kronecker, shorten, tensor_power
from .evidence import (
    FIRST,
    SECOND,
    check,
    follows_formula,
    formula,
    is_refused,
    least_generator,
    times,
)

LEDGER = Ledger()
statement = LEDGER.statement


@statement(
    "udm.pascal",
    FIRST,
    "Proposition 9 (Proposition 12 of the second paper)",
    "instances",
    lemmas=(ROOT_COUNT,),
    formal="udm_pascal",
)
def construction() -> Evidence:
    """The Pascal construction gives UDMs whenever L ≤ q+1."""
    for q in 2, 3, 4, 5, 7, 8, 9:
        alpha, are_as_printed = least_generator(certify.field(q)), True
        for N, K in (2, 2), (4, 4), (2, 5):
            result = certify.prove("udm", q=q, L=q + 1, N=N, K=K, method="exhaustive")
            yield holds(f"q={q}, L={q + 1}, N={N}, K={K}", result)
            claimed = json.loads(result.data or "")["claim"]["construction"]
            are_as_printed &= claimed == {"L": q + 1, "N": N, "K": K, "alpha": alpha}
            are_as_printed &= pascal(q, q + 1, N, K) == formula(q, q + 1, N, K)
        yield fact(f"q={q} follows the formula", are_as_printed)
    yield fact("q=3, L=5 is refused", is_refused(pascal, 3, 5, 2))


@statement(
    "udm.taylor", SECOND, "Lemma 11 and Corollary 13 (Lemmas 12 to 15 of the first)", "computed"
)
def taylor() -> Evidence:
    """Hasse derivatives give the Taylor expansion and detect multiple roots. The construction's
    rows are such derivatives, and each of its determinants is a product of differences."""
    from .. import symbolic

    X = symbolic.X
    derivatives = [[symbolic.hasse(X**k, n) for k in range(6)] for n in range(4)]
    for p in 3, 5:
        betas = [0, *(least_generator(certify.field(p)) ** s for s in range(p - 1))]
        rows = [[[int(f.subs(X, b)) % p for f in row] for row in derivatives] for b in betas]
        rows.insert(1, [row[::-1] for row in rows[0]])  # infinity is 0 for the reversed polynomial
        yield fact(f"the rows for q={p}, N=4, K=6", rows == pascal(p, p + 1, 4, 6))
    yield fact("the Taylor expansion, degree 6", symbolic.taylor_expansion_holds(6))
    yield fact("the product rule, degree 3", symbolic.product_rule_holds(3))
    for m in 1, 2, 4:
        yield fact(f"a root of multiplicity {m}", symbolic.multiplicity_rule_holds(m, 2))
    for L, K in (3, 5), (4, 4), (5, 3):
        yield fact(f"the determinants for L={L}, K={K}", symbolic.determinant_formula_holds(L, K))


def digit_product(field: Field, m: int, s: int, weight: Any) -> Matrix:
    """Entry (n, k) is the product over base-p digits of weight(k_h, n_h)·α^(s(k_h - n_h)p^h)."""
    p, alpha = field.p, field.lift(least_generator(field))

    def entry(n: int, k: int) -> Any:
        digits = map(weight, expansion(k, p, m), expansion(n, p, m))
        return field.lift(prod(digits) % p) * alpha ** (s * (k - n) % (field.order - 1))

    return field.lower_rows([[entry(n, k) for k in range(p**m)] for n in range(p**m)])


def twisted_power(field: Field, A: Matrix, m: int) -> Matrix:
    """The tensor product of m copies of A. That of digit h has its entries raised to p^h."""
    power = [[1]]
    for h in range(m):
        twist = [[x**field.p**h for x in row] for row in field.lift_rows(A)]
        power = kronecker(field, field.lower_rows(twist), power)
    return power


@statement(
    "udm.tensor",
    FIRST,
    "Corollary 11 (Corollary 16 of the second)",
    "instances",
    lemmas=(ROOT_COUNT,),
)
def tensor() -> Evidence:
    """For N = p^m the construction is a tensor product. So the tensor powers of the printed example
    are UDMs, as Doshi conjectured, and digit powers may replace the binomial coefficients."""
    for q, m in (2, 3), (3, 2), (4, 2):
        field = certify.field(q)
        A = pascal(q, q + 1, field.p**m)
        products = [twisted_power(field, a, m) for a in pascal(q, q + 1, field.p)]
        digits = [digit_product(field, m, s, comb) for s in range(q - 1)]
        yield fact(f"q={q}, m={m} is a tensor product", products == A and digits == A[2:])
        variant = A[:2] + [digit_product(field, m, s, pow) for s in range(q - 1)]
        yield holds(f"q={q}, m={m}, digit powers", check(q, variant))
    for m in 2, 3:
        powers = tensor_power(3, pascal(3, 4, 3), m)
        yield follows_formula(powers, 3, 4, 3**m, 3**m)
        yield holds(f"Doshi, m={m}", check(3, powers))


@statement("udm.delta", FIRST, "Section 4", "computed")
def delta() -> Evidence:
    """A_2 times the difference matrices Δ_0, …, Δ_{n-1} is the identity."""
    for p, n in product([2, 3, 101], [2, 5, 9]):
        field, A = certify.field(p), pascal(p, 3, n)[2]
        for t in range(n):
            step = identity(n)
            for j in range(t + 1, n):
                step[j - 1][j] = p - 1
            A = multiply(field, A, step)
        yield fact(f"q={p}, n={n}", identity(n) == A)


def extended_reed_solomon(field: Field, K: int) -> Matrix:
    """Row k is the word of x^k: its value at 0, its coefficient of x^(K-1), and its values at the
    powers of α."""
    alpha = field.lift(least_generator(field))
    return [
        [int(k == 0), int(k == K - 1)]
        + [field.lower((alpha**s) ** k) for s in range(field.order - 1)]
        for k in range(K)
    ]


@statement("udm.reed-solomon", FIRST, "Section 4", "instances", lemmas=(ROOT_COUNT,))
def reed_solomon() -> Evidence:
    """The zeroth rows of the construction generate a doubly extended Reed–Solomon code, of distance
    L-K+1, and shortening Pascal's matrices gives Pascal's."""
    for q, K in (2, 2), (3, 3), (4, 3), (5, 3), (8, 2), (9, 2):
        field, L, shape = certify.field(q), q + 1, f"q={q}, K={K}"
        A = pascal(q, L, K)
        yield follows_formula(A, q, L, K, K)
        G = transpose([a[0] for a in A])
        yield fact(f"{shape} is Reed-Solomon", extended_reed_solomon(field, K) == G)
        yield holds(f"{shape} is MDS", check(q, [a[:1] for a in A]))
        words = times(field, [list(u) for u in product(range(q), repeat=K) if any(u)], G)
        distance = min(L - word.count(0) for word in words)
        yield fact(f"{shape} has distance {distance}", distance == L - K + 1)
        yield fact(f"{shape} shortens to Pascal's", shorten(A) == formula(q, L, K - 1, K - 1))
