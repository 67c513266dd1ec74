"""What settles "no minor is zero", for every kind that comes down to it."""

from collections.abc import Callable, Iterable
from itertools import product
from math import comb
from typing import cast

from ..algebra import null_vector
from ..search.attempt import Attempt, Proof
from ..search.compiled.encoding import is_supported
from ..search.compiled.runners import small_zero_minor
from ..search.enumeration import QUICK_WORK, enumerate_cases
from ..search.files import portable
from ..search.progress import phase
from ..search.result import Result
from ..verifier import costs
from ..verifier.engine import Engine, Job
from ..verifier.errors import InvalidCertificate
from ..verifier.field import Field, Matrix
from ..verifier.kinds.mds import Mds
from ..verifier.kinds.mds.cauchy import check_cauchy
from ..verifier.kinds.mds_code import MdsCode
from ..verifier.linear import submatrix, transpose
from ..verifier.record import Record, Value
from ..verifier.walks.minors import Minors, Rows, with_column, without_column

Minor = tuple[list[int], list[int]]  # rows and columns
ON_FLINT, COMPILED = 3 * 10**5, 3 * 10**8  # how many small minors are worth a look


@phase("Looking for Cauchy structure")
def structural_proof(field: Field, a: Matrix, engine: Engine) -> Proof | None:
    """Cauchy points exist when the entrywise inverse has rank 2. Its first two rows are the v's."""
    if not all(map(all, a)):
        return None
    if min(len(a), len(a[0])) <= 1:
        return {"method": "entries"}
    engine.spend(costs.cauchy(field, len(a), len(a[0])))
    vs = [[field.lift(x) ** -1 for x in column] for column in zip(*a[:2], strict=True)]
    (v00, v01), (v10, v11) = vs[:2]
    if (det := v01 * v10 - v00 * v11) == field.zero:
        return None
    ws = [[(field.lift(x) * det) ** -1 for x in row[:2]] for row in a]
    us = [[w0 * v10 - w1 * v00, w0 * v11 - w1 * v01] for w0, w1 in ws]
    points = {"row_points": field.lower_rows(us), "column_points": field.lower_rows(vs)}
    try:
        check_cauchy(field, a, Record(Value(portable(points), "proof")))
    except InvalidCertificate:
        return None
    return {"method": "cauchy", **points}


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


def settle_minors(
    attempt: Attempt[Mds | MdsCode],
    a: Matrix,
    refute: Callable[[Minor], Result],
    shortcut: tuple[str, Job] | None = None,
) -> Result:
    """Structure first; then small minors, where the rest would take long; then every minor."""
    field, runner, anything = attempt.claim.field, attempt.runner(compiled=True), len(a) + 1
    if attempt.options.method != "exhaustive" and (proof := structural_proof(field, a, runner)):
        return attempt.conclude("proved", proof)
    if not a[0]:
        return attempt.prove("enumeration", cases=1, determinants=[*attempt.claim.determinants()])
    work = Minors(field, a).work
    early = min(work // 1000 if work > QUICK_WORK else 0, runner.budget)
    if minor := smallest_zero_minor(field, a, early, below=anything):
        return refute(minor)

    def refute_part(job: Job, number: int) -> Result:
        rows, columns = failing_minor(cast(Minors, job), number)  # in the wide matrix
        minor = shrink(field, a, (columns, rows) if len(a) > len(a[0]) else (rows, columns))
        return refute(smallest_zero_minor(field, a, COMPILED, below=len(minor[0])) or minor)

    return enumerate_cases(attempt, refute_part, shortcut=shortcut)


def has_identity_block(a: Matrix) -> bool:
    """Among the lines of its longer side are all the unit vectors, as in a generator matrix."""
    lines = a if len(a) > len(a[0]) else transpose(a)
    units = {line.index(1) for line in lines if sum(line) == 1}
    return len(a) != len(a[0]) and len(units) == len(lines[0]) > 1


STRUCTURE = {
    "cauchy": (
        "The certificate gives a point of the plane for each row and each column. The "
        "verifier checks that each entry is 1 over the determinant of its two points, and "
        "that no two row points, nor two column points, are proportional."
    ),
    "entries": (
        "What must be checked is a single row or column, whose minors are its entries. None "
        "is zero."
    ),
}
