"""Searches through all UDMs of a small shape, up to the triangular factors of Lemma 4."""

from collections.abc import Iterator
from itertools import product

from certify.algebra import Field, Matrix, echelon, identity
from certify.verifier.kinds.udm import prefix_choices

from .construction import pascal


def are_udms(field: Field, matrices: list[Matrix]) -> bool:
    job = prefix_choices(field, matrices, len(matrices[0][0]))
    return job.run(0, job.span) is not None


def flags(field: Field, rows: Matrix, N: int, K: int) -> Iterator[Matrix]:
    """One N×K matrix for each flag that begins with these rows.

    A flag is the spans of the first rows. Two matrices differ by Lemma 4 exactly when these agree.
    """
    if len(rows) == N:
        yield rows
        return
    pivots = {row.index(1) for row in echelon(field, rows)} if rows else set()
    for row in product(*([0] if k in pivots else range(field.order) for k in range(K))):
        if next(filter(None, row), 0) == 1:
            yield from flags(field, [*rows, list(row)], N, K)


def greatest_length(field: Field, N: int, K: int) -> int:
    """The most UDMs that there can be, for K ≤ 3N. The first two are in normal form."""

    def longest(chosen: list[Matrix], candidates: list[Matrix], best: int) -> int:
        candidates = [A for A in candidates if are_udms(field, [*chosen, A])]
        best = max(best, len(chosen))
        while len(chosen) + len(candidates) > best:
            best = longest([*chosen, candidates.pop()], candidates, best)
        return best

    return longest([identity(K)[:N], identity(K)[::-1][:N]], list(flags(field, [], N, K)), 0)


def completions(field: Field, L: int, N: int) -> list[list[Matrix]]:
    """All UDMs that share A_0, A_1 and every zeroth row with the Pascal construction."""
    model = pascal(field, L, N)
    found = [model[:2]]
    for A in model[2:]:
        fitting = [B for B in flags(field, A[:1], N, N) if are_udms(field, [*model[:2], B])]
        found = [[*start, B] for start in found for B in fitting if are_udms(field, [*start, B])]
    return found
