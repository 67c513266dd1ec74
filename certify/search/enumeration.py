"""Settles a claim case by case: picks the engine, and turns a failure into a case."""

from collections.abc import Callable

from ..guard import costs
from ..guard.claims import listing_cost, walk_cost
from ..guard.jobs import job_cost, job_work
from ..verifier.engine import CaseFails, Job
from ..verifier.errors import Undecided
from ..verifier.field import Field
from ..verifier.walks.enumeration import Enumerable
from ..verifier.wording import number
from .attempt import Attempt, Proof
from .compiled.encoding import is_supported
from .compiled.runners import slowdown
from .result import Result
from .workers import local_run

QUICK_WORK = 10**7  # a few seconds of flint, in a 64-bit prime field
SHORT_HUNT = 10**6


def is_quick(field: Field, work: int) -> bool:
    return work * (6 if field.degree > 1 and field.weight == 1 else 1) <= QUICK_WORK


def first_failure(failure: CaseFails, compiled: bool = False, job: Job | None = None) -> int:
    """Halve the failing chunk down to one part."""
    run, start, stop = local_run(job or failure.job, compiled), failure.start, failure.stop
    while stop - start > 1:
        middle = (start + stop) // 2
        start, stop = (start, middle) if run(start, middle) is None else (middle, stop)
    return start


def enumerate_cases(
    attempt: Attempt[Enumerable],
    refute: Callable[[Job, int], Result],
    hunt: bool = True,
    shortcut: tuple[str, Job] | None = None,
) -> Result:
    """Prove a claim case by case, or give `refute` the job and the number of a failing part.

    The verifier's own walk is the search, so nothing is walked twice. A shortcut is another
    method with its job, numbered as the claim's own. `hunt` looks for a witness past the budget.
    """
    attempt.needs_enumeration()
    claim = attempt.claim
    cost = job_cost(shortcut[1]) if shortcut else walk_cost(claim)
    # In a larger field few jobs have a kernel. The cost tells which, before the job is built.
    has_kernel = is_supported(claim.field) or cost.compiled < cost.chunked
    compiled = has_kernel and not is_quick(claim.field, cost.work)
    proof: Proof = {"method": shortcut[0] if shortcut else "enumeration", "cases": claim.cases}
    try:
        try:
            if claim.listed:
                _walk_listed(attempt, compiled)
                return attempt.conclude("proved", proof | {"determinants": [*claim.determinants()]})
            return attempt.conclude("proved", proof, compiled)
        except Undecided as error:
            if not hunt or claim.listed:
                raise
            raise Undecided(f"{error}. {_hunt(attempt, compiled)}") from None
    except CaseFails as failure:
        job = claim.job() if shortcut else failure.job
        return refute(job, first_failure(failure, compiled, job))


def _walk_listed(attempt: Attempt[Enumerable], compiled: bool) -> None:
    """The walk is cheaper than the list of determinants, so it looks for a failure first."""
    claim = attempt.claim
    try:
        attempt.runner(compiled).afford(walk_cost(claim))
    except Undecided:
        attempt.runner().afford(walk_cost(claim), listing_cost(claim))  # a flag for both
        raise
    attempt.runner(compiled).run(claim.job())
    attempt.runner().afford(listing_cost(claim))


def _hunt(attempt: Attempt[Enumerable], compiled: bool) -> str:
    """Spend the budget on the first cases. A failure is raised; else say what was covered."""
    claim, runner = attempt.claim, attempt.runner(compiled)
    try:
        runner.afford(costs.memory(walk_cost(claim).memory))
        job = claim.job()
    except Undecided:
        return "The cases are too large to search for a counterexample"
    work = runner.budget
    if attempt.options.max_cases is None:
        runner = attempt.runner(runner.compiles(job))
        work = runner.budget
        if claim.field.order > 1000 * work:  # a case fails by chance about once in q
            work = 1000 * SHORT_HUNT // slowdown(job) if runner.compiles(job) else SHORT_HUNT
    end = min(job.span, job.span * work // job_work(job))
    for start, stop, count in runner.sweep(job, end):
        if count is None:
            raise CaseFails(job, start, stop)
    if not (searched := claim.cases * end // job.span):
        return "The budget left no room to search for a counterexample"
    covered = f"{number(searched)} of the {number(claim.cases)} cases"
    return f"A search of {covered} found no counterexample"
