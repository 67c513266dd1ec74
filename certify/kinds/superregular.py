"""Kind `superregular`: its flags, its prover and its account."""

from typing import Any, cast

from ..algebra import null_vector
from ..guard import costs
from ..guard.jobs import job_work
from ..readers.parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.enumeration import QUICK_WORK, enumerate_cases
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import Job
from ..verifier.field import Field, Matrix
from ..verifier.kinds.superregular import Superregular
from ..verifier.linear import submatrix
from ..verifier.walks.expansion import NontrivialMinors
from ..verifier.wording import number
from . import mds
from .explain_minors import by_size, listed_minors
from .explaining import Account, many, short, some
from .kind import Check, Kind
from .minors import settle_minors
from .picture import Picture
from .zero_minors import ON_FLINT, Minor


def perfect_matching(a: Matrix) -> list[int]:
    """The column of each row, by augmenting paths. The matrix must have one."""
    owner: dict[int, int] = {}

    def place(i: int, tried: set[int]) -> bool:
        for j, x in enumerate(a[i]):
            if x and j not in tried:
                tried.add(j)
                if j not in owner or place(owner[j], tried):
                    owner[j] = i
                    return True
        return False

    for i in range(len(a)):
        place(i, set())
    return sorted(owner, key=lambda j: owner[j])


def zero_minor(job: NontrivialMinors, parts: range, deepest: int) -> Minor | None:
    for rows, table in (found for part in parts for found in job.tables(part, deepest)):
        for mask, minor in table.items():
            if minor == job.field.zero:
                return rows, [j for j in range(mask.bit_length()) if mask >> j & 1]
    return None


@phase("Looking for a small singular submatrix")
def smallest_zero(job: NontrivialMinors, below: int, most: int) -> Minor | None:
    """Each size in turn, while there are at most so many minors of that size."""
    for size in range(2, min(below, len(job.matrix[0]) + 1)):
        if costs.small_minors(job.field, len(job.matrix), len(job.matrix[0]), size) > most:
            break
        if found := zero_minor(job, range(job.span), size):
            return found
    return None


def zero_in_triangle(matrix: Matrix) -> tuple[int, int] | None:
    return next(((i, row.index(0)) for i, row in enumerate(matrix) if 0 in row[: i + 1]), None)


def prove_superregular(attempt: Attempt[Superregular]) -> Result:
    claim = attempt.claim
    if claim.is_triangular and (zero := zero_in_triangle(claim.matrix)):
        return attempt.refute(rows=[zero[0]], cols=[zero[1]], vector=[1])

    def refute(minor: Minor) -> Result:
        is_flipped = claim.has_zeros and claim.height < claim.width
        rows, columns = minor[::-1] if is_flipped else minor
        a = submatrix(claim.matrix, rows, columns)
        vector = null_vector(claim.field, a)
        if claim.is_triangular:
            return attempt.refute(rows=rows, cols=columns, vector=vector)
        return attempt.refute(rows=rows, cols=columns, vector=vector, matching=perfect_matching(a))

    def refute_part(job: Job, part: int) -> Result:
        minor = cast(Minor, zero_minor(walk, range(part, part + 1), len(walk.matrix[0])))
        return refute(smallest_zero(walk, len(minor[0]), ON_FLINT) or minor)

    if not claim.has_zeros:
        return settle_minors(attempt, claim.matrix, refute)
    walk = cast(NontrivialMinors, claim.job())
    early = min(job_work(walk) // 1000, 10 * ON_FLINT, attempt.runner().budget)
    if job_work(walk) > QUICK_WORK and (minor := smallest_zero(walk, claim.height + 1, early)):
        return refute(minor)
    return enumerate_cases(attempt, refute_part)


def tell(claim: Superregular, proof: Proof) -> Account:
    if claim.is_triangular and proof["method"] != "null-vector":
        yield (
            "No entry of the triangle is zero. So a minor has a term with no zero factor exactly "
            "when its own diagonal lies in the triangle."
        )
    if claim.is_triangular and proof["method"] == "null-vector":
        *dependent, picture = mds.tell(claim, proof)
        diagonal = list(zip(proof["rows"], proof["cols"], strict=True))
        places = some(diagonal, lambda cell: f"A[{cell[0]}][{cell[1]}]")
        yield from dependent
        yield f"The minor counts, since its own diagonal lies in the triangle: {places}."
        yield picture
    elif proof["method"] == "null-vector":
        *dependent, picture = mds.tell(claim, proof)
        cells = [
            (i, proof["cols"][j]) for i, j in zip(proof["rows"], proof["matching"], strict=True)
        ]
        entries = some(cells, lambda c: f"A[{c[0]}][{c[1]}] = {short(claim.matrix[c[0]][c[1]])}")
        yield from dependent
        yield f"The minor is not trivial, since one of its terms has no zero factor: {entries}."
        yield picture
    elif claim.has_zeros:
        zeros = sum(row.count(0) for row in claim.matrix)
        yield (
            f"The matrix has {many(zeros, 'zero')} and {many(claim.cases, 'minor')}: "
            f"{by_size(claim.height, claim.width)}."
        )
        trivial = "A minor is trivial when each of its terms has a zero factor"
        if values := proof.get("determinants"):
            yield (
                f"{trivial}. Trivial minors: {number(values.count(0))}. Other minors: "
                f"{number(len(values) - values.count(0))}, and none of those is zero."
            )
        else:
            yield f"{trivial}. Each other minor was computed, and none is zero."
        yield from listed_minors(proof, claim.height, claim.width)
        yield Picture("The matrix", claim.matrix)
    else:
        yield "No entry is zero, so no minor is trivial."
        yield from mds.tell(claim, proof)


def _details(field: Field, triangular: bool = False) -> dict[str, Any]:
    return {"minors": "triangular"} if triangular else {}


def _notes(matrices: list[Matrix], triangular: bool = False) -> list[str]:
    (matrix,) = matrices
    is_lower = not any(any(row[i + 1 :]) for i, row in enumerate(matrix))
    if triangular or not is_lower or not (zero := zero_in_triangle(matrix)):
        return []
    return [
        f"The matrix is lower-triangular, and the zero in row {zero[0]} and column {zero[1]} "
        "(counted from 0) was excused. In the sense that is usual for convolutional codes, that "
        "zero refutes the claim: to ask in that sense, give --triangular."
    ]


TRIANGULAR = Parameter(
    "triangular",
    "The matrix is lower-triangular, and only the zeros above its diagonal are excused.",
    "flag",
)
CHECK = Check(
    "Every minor is non-zero, unless its zeros force it to be zero.",
    [TRIANGULAR],
    _details,
    notes=_notes,
)

KINDS = [
    Kind("superregular", prove_superregular, CHECK, mds.draw, tell),
]
