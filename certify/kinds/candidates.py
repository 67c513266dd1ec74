"""The search for one true claim among many, such as one for each α."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..guard import costs
from ..guard.claims import walk_cost
from ..guard.jobs import job_work
from ..search.attempt import Attempt
from ..search.options import Options
from ..search.result import Result
from ..search.runner import Runner
from ..verifier.walks.enumeration import Enumerable
from . import settle

SCREENED = 2000  # cases that a candidate must pass before it gets a full attempt


def first_proved(claims: Iterable[dict[str, Any]], options: Options) -> Result | None:
    """The first claim that is not refuted. All of them share one budget."""
    plain = replace(options, checkpoint=None, scheduler=None)
    budget = Runner(plain, None)
    for record in claims:
        claim = Attempt[Enumerable](record, plain).claim
        Runner(plain, None, compiled=True).afford(walk_cost(claim))
        job = claim.job()
        screened = min(job.span, SCREENED)
        vectors = getattr(job, "vectors", [])
        budget.spend(costs.screening(job_work(job), screened, job.span, vectors))
        if job.run(0, screened) is not None:
            result = settle(record, replace(options, checkpoint=None))
            if result.verdict != "refuted":
                return result
            budget.spend(costs.failed_attempt(job_work(job)))
    return None
