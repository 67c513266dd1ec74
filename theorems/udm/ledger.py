"""The statements of the two papers on universally decodable matrices."""

from functools import reduce
from itertools import product
from math import comb, isqrt, prod
from typing import Any

import certify
from certify.algebra import (
    Field,
    Matrix,
    embedding,
    expansion,
    identity,
    multiply,
    primitive_element,
)
from certify.audit.ledger import Evidence, Ledger, counterexample, fact, holds
from certify.audit.pictures import Picture
from certify.verifier.lemmas import ROOT_COUNT

from ..samples import Samples
from .construction import pascal
from .examples import elliptic, hyperoval
from .exhaust import completions, flag, greatest_length
from .transformations import (
    kronecker,
    normal_form,
    right_factor,
    shorten,
    tensor_power,
    triangular_factors,
)

FIRST = "Vontobel and Ganesan, An Explicit Construction of Universally Decodable Matrices"
SECOND = "Vontobel and Ganesan, On Universally Decodable Matrices for Space-Time Coding"
LEDGER = Ledger()
statement = LEDGER.statement

SHAPES = [(2, 3, 4, 4), (3, 4, 3, 3), (4, 5, 2, 3), (5, 4, 3, 7)]  # q, L, N, K


def check(field: Any, matrices: list[Matrix], slack: int = 0) -> certify.Result:
    """Always by enumeration, since the Taylor method is these papers' own argument."""
    return certify.check(
        "udm", matrices, field=certify.field(field), slack=slack, method="exhaustive"
    )


def scrambled(field: Field, matrices: list[Matrix]) -> list[Matrix]:
    samples, N, K = Samples(field, "udm"), len(matrices[0]), len(matrices[0][0])
    factors = [samples.lower_triangular(N) for _ in matrices]
    return right_factor(field, triangular_factors(field, matrices, factors), samples.invertible(K))


@statement("udm.identity-reversal", FIRST, "Example 2", "instances")
def identity_and_reversal() -> Evidence:
    """The identity I and its reversal J are UDMs."""
    for q, N in product([2, 3, 4], [1, 5, 12]):
        yield holds(f"q={q}, N={N}", check(q, [identity(N), identity(N)[::-1]]))


@statement("udm.example", FIRST, "Examples 3 and 10", "proved")
def printed_example() -> Evidence:
    """The four printed 3×3 matrices over GF(3) are UDMs, in 20 cases, and are the construction."""
    printed = [identity(3), identity(3)[::-1]]
    printed += [[[1, 1, 1], [0, 1, 2], [0, 0, 1]], [[1, 2, 1], [0, 1, 1], [0, 0, 1]]]
    yield holds("the printed matrices", result := check(3, printed))
    yield fact("there are 20 cases", result.cases == 20)
    yield fact("they equal the construction", printed == pascal(3, 4, 3))


@statement("udm.closure", FIRST, "Section 2", "instances")
def closure() -> Evidence:
    """UDMs stay so in a larger field, in another order, with one dropped, and after a common
    invertible right factor."""
    for q, L, N, K in SHAPES:
        field, larger, shape = certify.field(q), certify.field(q * q), f"q={q}, L={L}, N={N}, K={K}"
        A, embed = scrambled(field, pascal(q, L, N, K)), embedding(field, larger)
        yield holds(
            f"{shape} over q^2", check(larger, [[[embed[x] for x in r] for r in a] for a in A])
        )
        yield holds(f"{shape} reordered", check(q, A[1:][::-1] + A[:1]))
        yield holds(f"{shape} less one", check(q, A[:-1]))
        B = Samples(field, "closure").invertible(K)
        yield holds(f"{shape} times B", check(q, right_factor(q, A, B)))


@statement("udm.triangular", FIRST, "Lemma 4", "instances")
def triangular() -> Evidence:
    """UDMs stay so after an invertible lower-triangular left factor on each."""
    for q, L, N, K in SHAPES:
        samples = Samples(certify.field(q), "triangular")
        A = triangular_factors(
            q, pascal(q, L, N, K), [samples.lower_triangular(N) for _ in range(L)]
        )
        yield holds(f"q={q}, L={L}, N={N}, K={K}", check(q, A))


@statement("udm.tensor-closure", FIRST, "Lemma 5", "instances")
def tensor_closure() -> Evidence:
    """If the tensor powers of UDMs are UDMs, they stay so after either change to the base."""
    for q, m in (2, 3), (3, 2):
        samples, A = Samples(certify.field(q), "tensor"), pascal(q, q + 1, q)
        changes = {
            "unchanged": A,
            "times B": right_factor(q, A, samples.invertible(q)),
            "triangular": triangular_factors(q, A, [samples.lower_triangular(q) for _ in A]),
        }
        for name, changed in changes.items():
            yield holds(f"q=N={q}, m={m}, {name}", check(q, tensor_power(q, changed, m)))


@statement("udm.normal-form", FIRST, "Lemma 6 (Lemma 5 of the second paper)", "instances")
def normal() -> Evidence:
    """UDMs can be brought to A_0 = I and A_1 = J, and later pairs to mirror images."""
    for q, L, N, K in SHAPES:
        field, shape = certify.field(q), f"q={q}, L={L}, N={N}, K={K}"
        A = normal_form(field, scrambled(field, pascal(q, L, N, K)))
        yield holds(shape, check(q, A))
        pairs = product(range(0, L - 1, 2), range(K - N, N))
        mirrored = all(A[s][n] == A[s + 1][K - 1 - n] for s, n in pairs)
        yield fact(
            f"{shape} has the form", mirrored and A[:2] == [identity(K)[:N], identity(K)[::-1][:N]]
        )


@statement("udm.shorten", FIRST, "Lemma 7", "instances")
def shortening() -> Evidence:
    """With A_0 = I and A_1 = J, dropping the last row and column (the first column of A_1) gives
    UDMs one smaller."""
    for q, L, N in (2, 3, 6), (3, 4, 4), (4, 5, 3), (7, 6, 3):
        field = certify.field(q)
        A = normal_form(field, scrambled(field, pascal(q, L, N)))
        yield holds(f"q={q}, L={L}, N={N}", check(q, shorten(A)))


@statement("udm.bound", FIRST, "Lemma 8 (Lemma 7 of the second paper)", "computed")
def bound() -> Evidence:
    """For 2 ≤ K ≤ 2N there are at most q+1 UDMs. Small shapes are exhausted."""
    shapes = [*product([2, 3], [(1, 2), (2, 2), (2, 3), (2, 4), (3, 3)]), (4, (2, 2)), (4, (2, 3))]
    for q, (N, K) in shapes:
        L = greatest_length(certify.field(q), N, K)
        yield fact(f"q={q}, N={N}, K={K}: the greatest L is {L}", q + 1 >= L)


@statement("udm.bound-odd", SECOND, "Lemma 8", "computed")
def bound_odd() -> Evidence:
    """For K = 2N+1 there are at most q+2 UDMs. Small shapes are exhausted."""
    for q, N in (2, 1), (3, 1), (4, 1), (5, 1), (2, 2):
        L = greatest_length(certify.field(q), N, 2 * N + 1)
        yield fact(f"q={q}, N={N}: the greatest L is {L}", q + 2 >= L)


@statement("udm.hyperoval", SECOND, "Remark 9", "instances")
def hyperovals() -> Evidence:
    """For even q there are q+2 UDMs of size 1×3, and q+2 of size 1×(q-1)."""
    for q in 2, 4, 8, 16:
        yield holds(f"q={q}", check(q, hyperoval(q)))
        yield holds(f"q={q}, dual", check(q, hyperoval(q, dual=True)))


@statement(
    "udm.pascal",
    FIRST,
    "Proposition 9 (Proposition 12 of the second paper)",
    "instances",
    lemmas=(ROOT_COUNT,),
)
def construction() -> Evidence:
    """The Pascal construction gives UDMs whenever L ≤ q+1."""
    for q, (N, K) in product([2, 3, 4, 5, 7, 8, 9], [(2, 2), (4, 4), (2, 5)]):
        result = certify.prove("udm", q=q, L=q + 1, N=N, K=K, method="exhaustive")
        yield holds(f"q={q}, L={q + 1}, N={N}, K={K}", result)


@statement(
    "udm.taylor", SECOND, "Lemma 11 and Corollary 13 (Lemmas 12 to 15 of the first)", "computed"
)
def taylor() -> Evidence:
    """Hasse derivatives give the Taylor expansion and detect multiple roots. The construction's
    rows are such derivatives, and each of its determinants is a product of differences."""
    from . import symbolic

    yield fact("the Taylor expansion, degree 6", symbolic.taylor_expansion_holds(6))
    yield fact("the product rule, degree 3", symbolic.product_rule_holds(3))
    for m in 1, 2, 4:
        yield fact(f"a root of multiplicity {m}", symbolic.multiplicity_rule_holds(m, 2))
    for p in 3, 5:
        alpha, X = primitive_element(certify.field(p)), symbolic.X
        derivatives = [[symbolic.hasse(X**k, n) for k in range(6)] for n in range(4)]
        betas = [0, *(alpha**s for s in range(p - 1))]
        rows = [[[int(f.subs(X, b)) % p for f in row] for row in derivatives] for b in betas]
        first, _, *others = pascal(p, p + 1, 4, 6)
        yield fact(f"the rows for q={p}, N=4, K=6", rows == [first, *others])
    for L, K in (3, 5), (4, 4), (5, 3):
        yield fact(f"the determinants for L={L}, K={K}", symbolic.determinant_formula_holds(L, K))


def digit_product(field: Field, m: int, s: int, weight: Any) -> Matrix:
    """Entry (n, k) is the product over base-p digits of weight(k_h, n_h)·α^(s(k_h - n_h)p^h)."""
    p, alpha = field.p, field.lift(primitive_element(field))

    def entry(n: int, k: int) -> Any:
        digits = map(weight, expansion(k, p, m), expansion(n, p, m))
        return field.lift(prod(digits) % p) * alpha ** (s * (k - n) % (field.order - 1))

    return field.lower_rows([[entry(n, k) for k in range(p**m)] for n in range(p**m)])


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
        p, A = field.p, pascal(q, q + 1, field.p**m)
        base = [field.lift_rows(a) for a in pascal(q, q + 1, p)]
        twists = [
            [field.lower_rows([[x**p**h for x in r] for r in a]) for h in range(m)] for a in base
        ]
        products = [reduce(lambda a, b, field=field: kronecker(field, b, a), t) for t in twists]  # type: ignore[misc]
        digits = [digit_product(field, m, s, comb) for s in range(q - 1)]
        yield fact(f"q={q}, m={m} is a tensor product", products == A and digits == A[2:])
        variant = A[:2] + [digit_product(field, m, s, pow) for s in range(q - 1)]
        yield holds(f"q={q}, m={m}, digit powers", check(q, variant))
    for m in 2, 3:
        yield holds(f"Doshi, m={m}", check(3, tensor_power(3, pascal(3, 4, 3), m)))


@statement("udm.delta", FIRST, "Section 4", "computed")
def delta() -> Evidence:
    """A_2 times the difference matrices Δ_0, …, Δ_{n-1} is the identity."""
    for p, n in product([2, 3, 101], [2, 5, 9]):
        field, A = certify.field(p), pascal(p, 3, n)[2]
        for t in range(n):
            step = [
                [int(i == j) or (p - 1) * (t <= i == j - 1) for j in range(n)] for i in range(n)
            ]
            A = multiply(field, A, step)
        yield fact(f"q={p}, n={n}", identity(n) == A)


@statement("udm.slack", FIRST, "Section 4", "instances")
def slack() -> Evidence:
    """A curve of genus g gives more than q+1 matrices with slack g: y² + y = x³ + x gives five over
    GF(2), with slack 1."""
    for N, K in (2, 2), (3, 3), (4, 4), (6, 6), (3, 7):
        yield holds(f"N={N}, K={K}", check(2, elliptic(N, K), slack=1))


@statement(
    "udm.slack-bound",
    FIRST,
    "Section 4",
    "refuted",
    matters="Little. It is an aside, and no other result uses it. The bound does limit the "
    "construction from curves, but it is not necessary for UDMs in general.",
)
def slack_bound() -> Evidence:
    """With slack g, it is necessary that L ≤ q + 1 + ⌊2√q⌋·g."""
    q, g, A = 2, 1, pascal(2, 3, 2) * 2
    allowed = q + 1 + isqrt(4 * q) * g
    yield fact("L is above the bound", len(A) > allowed)
    text = f"Over GF(2), three UDMs taken twice have slack 1, so L = {len(A)}, above {allowed}."
    yield counterexample(holds("three UDMs taken twice", check(q, A, slack=g)), text)


@statement(
    "udm.uniqueness",
    SECOND,
    "Proposition 15",
    "refuted",
    matters="The proposition is false as stated, and the construction is untouched. In every case "
    "searched it does hold at the greatest length, L = q+1.",
)
def uniqueness() -> Evidence:
    """For every L ≤ q+1, A_0, A_1 and the zeroth rows fix the UDMs, up to triangular factors."""
    field, model = certify.field(3), pascal(3, 3, 3)
    others = [A for A in completions(field, 3, 3) if flag(field, A[2]) != flag(field, model[2])]
    yield fact("the search finds another completion", bool(others))
    for A in others[:1]:
        text = (
            f"For q = L = N = 3, A_2 = {A[2]} completes I and J to UDMs. It has Pascal's zeroth "
            "row, and no triangular factor turns it into Pascal's matrix."
        )
        pictures = Picture("The other A_2", A[2], [1], range(3)), Picture("Pascal's A_2", model[2])
        yield counterexample(holds("q=3, L=3, N=3", check(3, A)), text, *pictures)


@statement("udm.uniqueness-full", SECOND, "Proposition 15, at L = q+1", "computed")
def uniqueness_at_full_length() -> Evidence:
    """At L = q+1, A_0, A_1 and the zeroth rows do fix the UDMs. Small shapes are exhausted."""
    for q, N in (2, 3), (3, 3), (4, 3), (5, 3), (7, 3), (2, 4), (3, 4), (4, 4):
        yield fact(f"q={q}, N={N}", len(completions(certify.field(q), q + 1, N)) == 1)
