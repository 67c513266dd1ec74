"""For a claim whose counts the search must know first: the verifier's own jobs find them, once."""

from typing import Any

from ..guard import costs
from ..guard.jobs import job_cost
from ..verifier.engine import Job
from ..verifier.errors import Undecided
from ..verifier.field import Field
from .attempt import Attempt, Proof
from .compiled.encoding import is_supported
from .result import Result
from .runner import Runner
from .workers import Results

QUICK = 2 * costs.SECOND  # on flint


class Counter(Runner):
    """A runner that gives the chunks of a finished job again, without running them."""

    def __init__(self, attempt: Attempt[Any], field: Field, cost: costs.Cost) -> None:
        compiled = is_supported(field) and cost.chunked > QUICK
        super().__init__(attempt.options, attempt.owner, compiled)
        self.finished: list[tuple[Job, list[tuple[int, int, int | None]]]] = []

    def results(self, job: Job) -> Results:
        for other, chunks in self.finished:
            if other == job:
                yield from chunks
                return
        chunks = []
        for chunk in super().results(job):
            chunks.append(chunk)
            yield chunk
        self.finished.append((job, chunks))

    def can_afford(self, *parts: costs.Cost) -> bool:
        try:
            self.afford(*parts)
        except Undecided:
            return False
        return True

    def prove(self, attempt: Attempt[Any], proof: Proof, **changes: Any) -> Result:
        """Hand the certificate to the verifier, with this as its engine."""
        counter, self.spent = self, 0

        class Counted(Attempt[Any]):
            def runner(self, compiled: bool = False) -> Runner:
                return counter

        result = Counted(attempt.record | changes, attempt.options).conclude("proved", proof)
        if self.finished:
            result.replay_cost = costs.total(job_cost(job) for job, _ in self.finished)
        return result
