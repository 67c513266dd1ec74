"""Settles a matrix of small integers over a large prime field by a 64-bit walk."""

from collections.abc import Callable
from dataclasses import replace

from ..guard import costs
from ..guard.claims import form_cost, large_cost
from ..guard.jobs import job_cost, job_work
from ..search.attempt import Attempt
from ..search.enumeration import SHORT_HUNT, first_failure, is_quick
from ..search.result import Result
from ..verifier.engine import CaseFails, Job
from ..verifier.errors import Undecided
from ..verifier.field import Matrix
from ..verifier.kinds.mds import Mds
from ..verifier.kinds.mds_code import MdsCode
from ..verifier.linear import determinant, submatrix
from ..verifier.structure.lifting import Lift
from ..verifier.walks.minors import Minors
from ..verifier.wording import number
from .zero_minors import Minor, early_zero_minor, witness

# Goldilocks has a vector kernel. A 31-bit prime has a faster one, but fails by chance on any walk
# long enough for that to matter. The others are for entries that Goldilocks's shape dislikes.
PRIMES = [2**64 - 2**32 + 1, 2**64 - 59, 2**63 - 25, 2**62 - 57]
LARGE_SHARE = 8  # the minors past the bound are computed twice, on one core, and must be this cheap
MOST_LIFTED = 10**60  # with more minors than this, no budget helps


def settle_by_lifting(
    attempt: Attempt[Mds | MdsCode], a: Matrix, refute: Callable[[Minor], Result], plain: Job
) -> Result | None:
    """None if lifting does not apply, or would not beat the plain walk."""
    field = attempt.claim.field
    if field.degree > 1 or field.is_word or plain.span > MOST_LIFTED:
        return None
    lift = Lift(field, a)
    plain_time = costs.nanoseconds(job_cost(plain), compiled=not is_quick(field, job_work(plain)))
    if large_cost(lift).serial * LARGE_SHARE > plain_time:
        return None
    for prime in PRIMES:
        found = _walk(attempt, lift, prime)
        if isinstance(found, Result):
            return found
        if determinant(field, submatrix(a, *found)) == 0:
            return refute(found)
    return None


def _walk(attempt: Attempt[Mds | MdsCode], lift: Lift, prime: int) -> Result | Minor:
    """The proof, or a minor that is zero modulo this prime or modulo the field's."""
    job, reduced = lift.job(prime), lift.modulo(prime)
    compiled = not is_quick(job.field, job_work(job))
    runner = attempt.runner(compiled)
    if minor := early_zero_minor(job.field, reduced, runner.budget):
        return minor
    claim = attempt.claim
    rest = large_cost(lift) + costs.centring(claim.field, lift.height, lift.width)
    if isinstance(claim, MdsCode):
        rest += form_cost(claim)
    try:
        try:
            runner.afford(rest, job_cost(job))
        except Undecided as error:
            raise Undecided(f"{error}. {_hunt(attempt, job, compiled)}") from None
        if minor := next(lift.large_zeros(), None):
            return minor
        result = attempt.conclude("proved", {"method": "lifting", "prime": prime}, compiled)
    except CaseFails as failure:
        whole = replace(job, rotations=0)
        return witness(reduced, whole, first_failure(failure, compiled, whole))
    result.replay_cost = rest + job_cost(job)
    return result


def _hunt(attempt: Attempt[Mds | MdsCode], job: Minors, compiled: bool) -> str:
    """Look at the first minors, as far as the budget goes. A failure is raised."""
    runner, whole = attempt.runner(compiled), replace(job, rotations=0)
    work = 1000 * SHORT_HUNT if attempt.options.max_cases is None else runner.budget
    end = min(whole.span, whole.span * work // job_work(whole))
    for start, stop, count in runner.sweep(whole, end):
        if count is None:
            raise CaseFails(whole, start, stop)
    cases = attempt.claim.cases
    covered = f"{number(cases * end // whole.span)} of the {number(cases)} cases"
    return f"A search of {covered} found no counterexample"
