"""Whether there are UDMs other than Pascal's."""

from itertools import combinations_with_replacement, product

import certify
from certify.algebra import Field, Matrix, identity, rank
from certify.audit.ledger import Evidence, Ledger, counterexample, fact, fails, holds
from certify.audit.pictures import Picture

from ..construction import pascal
from ..exhaust import completions, flags
from .evidence import (
    FIRST,
    SECOND,
    check,
    count_flags,
    follows_formula,
    prefix_lengths,
    same_flag,
)

LEDGER = Ledger()
statement = LEDGER.statement


def third_matrices(field: Field) -> list[Matrix]:
    """From the definition: each 3×3 matrix under a row of ones that completes I and J to UDMs."""
    unit, cases = identity(3), prefix_lengths(3, 3, 3)
    rows = [list(row) for row in product(range(field.order), repeat=3)]
    return [
        A
        for A in ([[1, 1, 1], *rest] for rest in product(rows, repeat=2))
        if all(rank(field, unit[:a] + unit[::-1][:b] + A[:c]) == 3 for a, b, c in cases)
    ]


@statement(
    "udm.uniqueness",
    SECOND,
    "Proposition 15",
    "refuted",
    matters="The proposition is false as stated, and the construction is untouched. In every case "
    "searched it does hold at the greatest length, L = q+1.",
    lemmas=(),
)
def uniqueness() -> Evidence:
    """For every L ≤ q+1, A_0, A_1 and the zeroth rows fix the UDMs, up to triangular factors."""
    field, model = certify.field(3), pascal(3, 3, 3)
    yield follows_formula(model, 3, 3, 3, 3)
    found, thirds = completions(field, 3, 3), third_matrices(field)
    is_complete = all(sum(same_flag(field, A[2], B) for A in found) == 1 for B in thirds)
    is_sound = all(A[:2] == model[:2] and A[2] in thirds for A in found)
    yield fact("the search agrees with the definition", is_complete and is_sound)
    others = [A for A in found if not same_flag(field, A[2], model[2])]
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
        field, model = certify.field(q), pascal(q, q + 1, N)
        yield follows_formula(model, q, q + 1, N, N)
        tried = {str(A) for A in flags(field, [[1] * N], N, N)}
        yield fact(f"q={q}, N={N}: all {len(tried)} flags", len(tried) == count_flags(q, N, 1, N))
        found = completions(field, q + 1, N)
        are_pascal = (same_flag(field, a, b) for A in found for a, b in zip(A, model, strict=True))
        yield fact(f"q={q}, N={N}: only Pascal's", len(found) == 1 and all(are_pascal))


def conic_rows(field: Field, matrices: list[Matrix]) -> list[Matrix]:
    """The six quadratic monomials of each zeroth row. A common null vector is a conic on all."""
    points = field.lift_rows([A[0] for A in matrices])
    return [[[field.lower(x * y) for x, y in combinations_with_replacement(p, 2)]] for p in points]


@statement("udm.other", FIRST, "Section 5, its closing question", "proved", lemmas=())
def other() -> Evidence:
    """There are UDMs of the greatest length, q+1, that do not come from Pascal's by reordering,
    triangular factors, a common right factor and automorphisms of the field. Over GF(8), take J
    and, for each t, the rows (1, t, t⁴), (0, 1, 0), (0, 0, 1). Those changes keep the zeroth rows
    on a conic, as Pascal's are, and these lie on none. They form a classical oval."""
    field, model = certify.field(8), pascal(8, 9, 3)
    A = [[[1, t, field.lower(field.lift(t) ** 4)], [0, 1, 0], [0, 0, 1]] for t in range(8)]
    A.append(identity(3)[::-1])
    yield follows_formula(model, 8, 9, 3, 3)
    yield holds("the nine matrices", check(field, A))
    # With slack 3 the one case is all nine rows, so the claim is that they have rank 6.
    yield holds("their zeroth rows lie on no conic", check(field, conic_rows(field, A), slack=3))
    yield fails("those of Pascal lie on a conic", check(field, conic_rows(field, model), slack=3))
