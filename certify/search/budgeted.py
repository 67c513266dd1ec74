"""The verifier's engine under a budget, and chunks that are sized by their price."""

from collections.abc import Iterator

from ..guard.budget import Budget
from ..guard.jobs import job_work
from ..verifier.engine import Engine, Job


class Budgeted(Budget, Engine):
    """A search spends from the same budget as the rules do."""

    def __init__(self, budget: int | None = None) -> None:
        Budget.__init__(self, budget)
        Engine.__init__(self, self.hear)


def chunks(job: Job, work: int, start: int = 0) -> Iterator[tuple[int, int]]:
    """Consecutive ranges of parts, each of about this much work."""
    size = max(1, job.span * work // max(1, job_work(job)))
    for first in range(start, job.span, size):
        yield first, min(first + size, job.span)
