"""Kind `superregular`: its flags and its prover."""

from typing import cast

from ..algebra import null_vector
from ..search.attempt import Attempt
from ..search.enumeration import QUICK_WORK, enumerate_cases
from ..search.progress import phase
from ..search.result import Result
from ..verifier import costs
from ..verifier.engine import Job
from ..verifier.field import Matrix
from ..verifier.kinds.superregular import Superregular
from ..verifier.linear import submatrix
from ..verifier.walks.expansion import NontrivialMinors
from .kind import Check, Kind
from .mds import draw
from .minors import STRUCTURE, settle_minors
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


def prove_superregular(attempt: Attempt[Superregular]) -> Result:
    claim = attempt.claim

    def refute(minor: Minor) -> Result:
        is_flipped = claim.has_zeros and claim.height < claim.width
        rows, columns = minor[::-1] if is_flipped else minor
        a = submatrix(claim.matrix, rows, columns)
        vector = null_vector(claim.field, a)
        return attempt.refute(rows=rows, cols=columns, vector=vector, matching=perfect_matching(a))

    def refute_part(job: Job, part: int) -> Result:
        minor = cast(Minor, zero_minor(walk, range(part, part + 1), len(walk.matrix[0])))
        return refute(smallest_zero(walk, len(minor[0]), ON_FLINT) or minor)

    if not claim.has_zeros:
        return settle_minors(attempt, claim.matrix, refute)
    walk = cast(NontrivialMinors, claim.job())
    early = min(walk.work // 1000, 10 * ON_FLINT, attempt.runner().budget)
    if walk.work > QUICK_WORK and (minor := smallest_zero(walk, claim.height + 1, early)):
        return refute(minor)
    return enumerate_cases(attempt, refute_part)


CHECK = Check("Every minor is non-zero, unless its zeros force it to be zero.")


KINDS = [
    Kind("superregular", prove_superregular, CHECK, draw, STRUCTURE),
]
