"""The first examples, and the changes that keep matrices universally decodable."""

from itertools import product
from math import prod

import certify
from certify.algebra import Field, Matrix, embedding, expansion, identity, null_space, rank
from certify.audit.ledger import Evidence, Ledger, fact, holds
from certify.verifier.lemmas import ROOT_COUNT

from ...samples import Samples
from ..construction import pascal
from ..transformations import normal_form, right_factor, shorten, tensor_power, triangular_factors
from .evidence import FIRST, SHAPES, check, formula, has_shape, same_flag, scrambled, times

LEDGER = Ledger()
statement = LEDGER.statement


@statement("udm.identity-reversal", FIRST, "Example 2", "instances", lemmas=(ROOT_COUNT,))
def identity_and_reversal() -> Evidence:
    """The identity I and its reversal J are UDMs."""
    for q, N in product([2, 3, 4], [1, 5, 12]):
        yield holds(f"q={q}, N={N}", check(q, [identity(N), identity(N)[::-1]]))


@statement("udm.example", FIRST, "Examples 3 and 10", "proved", lemmas=(ROOT_COUNT,))
def printed_example() -> Evidence:
    """The four printed 3×3 matrices over GF(3) are UDMs, in 20 cases, and are the construction."""
    printed = [identity(3), identity(3)[::-1]]
    printed += [[[1, 1, 1], [0, 1, 2], [0, 0, 1]], [[1, 2, 1], [0, 1, 1], [0, 0, 1]]]
    yield holds("the printed matrices", result := check(3, printed))
    yield fact("there are 20 cases", result.cases == 20)
    yield fact("they equal the construction", printed == pascal(3, 4, 3))


@statement("udm.closure", FIRST, "Section 2", "instances", lemmas=())
def closure() -> Evidence:
    """UDMs stay so in a larger field, in another order, with one dropped, and after a common
    invertible right factor."""
    for q, L, N, K in SHAPES:
        field, larger, shape = certify.field(q), certify.field(q * q), f"q={q}, L={L}, N={N}, K={K}"
        A, embed = scrambled(field, formula(q, L, N, K)), embedding(field, larger)
        yield holds(
            f"{shape} over q^2", check(larger, [[[embed[x] for x in r] for r in a] for a in A])
        )
        yield holds(f"{shape} reordered", check(q, A[1:][::-1] + A[:1]))
        yield holds(f"{shape} less one", check(q, A[:-1]))
        B = Samples(field, "closure").invertible(K)
        changed = right_factor(q, A, B)
        yield fact(f"{shape} is the product", A != changed == [times(field, a, B) for a in A])
        yield holds(f"{shape} times B", check(q, changed))


@statement("udm.triangular", FIRST, "Lemma 4", "instances", lemmas=())
def triangular() -> Evidence:
    """UDMs stay so after an invertible lower-triangular left factor on each."""
    for q, L, N, K in SHAPES:
        field, A, shape = certify.field(q), formula(q, L, N, K), f"q={q}, L={L}, N={N}, K={K}"
        samples = Samples(field, "triangular")
        factors = [samples.lower_triangular(N) for _ in range(L)]
        changed = triangular_factors(q, A, factors)
        products = [times(field, C, a) for C, a in zip(factors, A, strict=True)]
        yield fact(f"{shape} is the product", A != changed == products)
        yield holds(shape, check(q, changed))


def power_by_digits(p: int, A: Matrix, m: int) -> Matrix:
    """Entry (n, k) of a tensor power over GF(p) is the product of A[n_h][k_h] over the digits."""
    indices = [expansion(i, len(A), m) for i in range(len(A) ** m)]
    return [
        [prod(A[i][j] for i, j in zip(n, k, strict=True)) % p for k in indices] for n in indices
    ]


@statement("udm.tensor-closure", FIRST, "Lemma 5", "instances", lemmas=())
def tensor_closure() -> Evidence:
    """If the tensor powers of UDMs are UDMs, they stay so after either change to the base."""
    for q, m in (2, 3), (3, 2):
        field, A = certify.field(q), formula(q, q + 1, q, q)
        samples = Samples(field, "tensor")
        B, factors = samples.invertible(q), [samples.lower_triangular(q) for _ in A]
        products = [times(field, C, a) for C, a in zip(factors, A, strict=True)]
        changes = [
            ("unchanged", A, A),
            ("times B", right_factor(q, A, B), [times(field, a, B) for a in A]),
            ("triangular", triangular_factors(q, A, factors), products),
        ]
        for name, changed, expected in changes:
            label, powers = f"q=N={q}, m={m}, {name}", tensor_power(q, changed, m)
            by_digits = [power_by_digits(q, a, m) for a in expected]
            yield fact(f"{label}, is the power", powers == by_digits)
            yield holds(label, check(q, powers))


def are_equivalent(field: Field, before: list[Matrix], after: list[Matrix]) -> bool:
    """Finds one invertible B that gives each A·B the flag of its partner. B's terms are linear."""
    K = len(before[0][0])
    equations = [
        [field.lower(field.lift(x) * field.lift(y)) for x in row for y in normal]
        for A, partner in zip(before, after, strict=True)
        for n, row in enumerate(A)
        for normal in null_space(field, partner[: n + 1])
    ]
    solutions, samples = list(null_space(field, equations)), Samples(field, "equivalence")
    for _ in range(50 if solutions else 0):
        (entries,) = times(field, samples.matrix(1, len(solutions)), solutions)
        B = [entries[i * K : (i + 1) * K] for i in range(K)]
        if rank(field, B) == K:
            pairs = zip(before, after, strict=True)
            return all(same_flag(field, times(field, A, B), partner) for A, partner in pairs)
    return False


@statement(
    "udm.normal-form", FIRST, "Lemma 6 (Lemma 5 of the second paper)", "instances", lemmas=()
)
def normal() -> Evidence:
    """UDMs can be brought to A_0 = I and A_1 = J, and later pairs to mirror images."""
    for q, L, N, K in SHAPES:
        field, shape = certify.field(q), f"q={q}, L={L}, N={N}, K={K}"
        given = scrambled(field, formula(q, L, N, K))
        A = normal_form(field, given)
        yield holds(shape, check(q, A))
        pairs = product(range(0, L - 1, 2), range(K - N, N))
        mirrored = all(A[s][n] == A[s + 1][K - 1 - n] for s, n in pairs)
        begins = A[:2] == [identity(K)[:N], identity(K)[::-1][:N]]
        yield fact(f"{shape} has the form", has_shape(A, L, N, K) and mirrored and begins)
        yield fact(f"{shape} is equivalent", are_equivalent(field, given, A))


@statement("udm.shorten", FIRST, "Lemma 7", "instances", lemmas=())
def shortening() -> Evidence:
    """With A_0 = I and A_1 = J, dropping the last row and column (the first column of A_1) gives
    UDMs one smaller."""
    for q, L, N in (2, 3, 6), (3, 4, 4), (4, 5, 3), (7, 6, 3):
        field, A, shape = certify.field(q), formula(q, L, N, N), f"q={q}, L={L}, N={N}"
        samples, kept = Samples(field, "shorten"), range(N - 1)
        A[2:] = [times(field, samples.lower_triangular(N), a) for a in A[2:]]
        shorter = shorten(A)
        corners = [[[a[n][k] for k in kept] for n in kept] for a in A[2:]]
        expected = [identity(N - 1), identity(N - 1)[::-1], *corners]
        yield fact(f"{shape} is one smaller", shorter == expected)
        yield holds(shape, check(q, shorter))
