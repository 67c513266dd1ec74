"""Finds a zero minor: among the small ones, or where a walk failed."""

from collections.abc import Iterable
from itertools import product
from math import comb

from ..algebra import null_vector
from ..guard import costs
from ..guard.jobs import job_work
from ..search.compiled.encoding import is_supported
from ..search.compiled.runners import has_small_minors, small_zero_minor
from ..search.enumeration import QUICK_WORK
from ..search.progress import phase
from ..verifier.field import Field, Matrix
from ..verifier.linear import submatrix, transpose
from ..verifier.walks.minors import Minors, Rows, with_column, without_column

Minor = tuple[list[int], list[int]]  # rows and columns
ON_FLINT, COMPILED = 3 * 10**5, 3 * 10**8  # how many small minors are worth a look


def failing_minor(job: Minors, number: int) -> Minor:
    """Follow a leaf's path to its zero pivot, keeping track of what each line stands for."""
    a, height = job.root, len(job.matrix)
    rows, columns = list(range(height)), list(range(height, height + len(a[0])))
    taken: list[int] = []
    while a[0][0] != job.field.zero:
        without = comb(len(a) + len(a[0]) - 1, len(a))
        if number < without:
            a, columns = without_column(a), columns[1:]
        else:
            taken.append(columns[0])
            a, number = with_column(a), number - without
            rows, columns = rows[1:], columns[1:] + rows[:1]
    chosen = {*taken, columns[0], *rows[1:]}  # dependent columns of (I | A)
    return sorted(set(range(height)) - chosen), sorted(j - height for j in chosen if j >= height)


def _zero_below(a: Rows, depth: int, pivots: list[tuple[int, int]] | None) -> Minor | None:
    """A zero in a Schur complement at this depth, by the given pivots or by any."""
    if depth == 0:
        zeros = (([i], [j]) for i, row in enumerate(a) for j, x in enumerate(row) if x == 0)
        return next(zeros, None)
    places: Iterable[tuple[int, int]] = product(range(len(a) - depth), range(len(a[0]) - depth))
    for i, j in pivots[:1] if pivots else places:
        rest = [row[:-1] for row in with_column([row[j:] for row in a[i:]])]
        if found := _zero_below(rest, depth - 1, pivots and pivots[1:]):
            return [i] + [i + 1 + x for x in found[0]], [j] + [j + 1 + x for x in found[1]]
    return None


@phase("Looking for a small singular submatrix")
def smallest_zero_minor(field: Field, a: Matrix, work: int, below: int) -> Minor | None:
    """Try each size in turn, below the one given, while the minors so far are within the work."""
    if costs.scalars(field, 2 * len(a) * len(a[0])).memory > costs.DEFAULT_MEMORY:
        return next((([i], [row.index(0)]) for i, row in enumerate(a) if 0 in row), None)
    rows, seen = field.lift_rows(a), 0
    for size in range(1, min(below, len(a) + 1, len(a[0]) + 1)):
        seen += costs.small_minors(field, len(a), len(a[0]), size)
        if size > 1 and seen > min(work, COMPILED if is_supported(field) else 30 * ON_FLINT):
            return None
        compiled = size > 1 and seen > ON_FLINT and is_supported(field)
        if compiled and not has_small_minors(field):
            if seen > 30 * ON_FLINT:
                return None
            compiled = False
        pivots = small_zero_minor(field, a, size) if compiled else None
        if compiled and pivots is None:
            continue
        if found := _zero_below(rows, size - 1, pivots):
            return found
    return None


@phase("Shrinking the witness")
def shrink(field: Field, a: Matrix, minor: Minor) -> Minor:
    """Keep only the columns that a null vector needs, and then only the rows."""
    rows, columns = minor
    for _ in range(2):
        vector = null_vector(field, submatrix(a, rows, columns))
        columns = [j for j, x in zip(columns, vector, strict=True) if x]
        a, rows, columns = transpose(a), columns, rows[: len(columns)]
    return rows, columns


def early_zero_minor(field: Field, a: Matrix, budget: int) -> Minor | None:
    """A look at the small minors, for a thousandth of the work of a long walk."""
    work = job_work(Minors(field, a))
    early = min(work // 1000 if work > QUICK_WORK else 0, budget)
    return smallest_zero_minor(field, a, early, below=len(a) + 1)


def witness(a: Matrix, job: Minors, number: int) -> Minor:
    """A small zero minor, given a leaf at which the walk over the wide form of a fails."""
    rows, columns = failing_minor(job, number)
    minor = shrink(job.field, a, (columns, rows) if len(a) > len(a[0]) else (rows, columns))
    return smallest_zero_minor(job.field, a, COMPILED, below=len(minor[0])) or minor
