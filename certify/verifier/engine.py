"""The running of an enumeration in shards that are checked to cover it."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Any

from .costs import DEFAULT_BUDGET as DEFAULT_BUDGET
from .costs import Budget, Cost
from .errors import InvalidCertificate, ensure

SHARD_WORK = 2**19


@dataclass(frozen=True)
class Job(ABC):
    """An enumeration whose parts are numbered from 0 to span - 1, by the claim alone."""

    @property
    @abstractmethod
    def span(self) -> int: ...

    @property
    @abstractmethod
    def cost(self) -> Cost: ...

    @property
    def work(self) -> int:
        """The cost of all of it, in word-sized cases."""
        return self.cost.work

    @property
    def shard_work(self) -> int:
        """How much of that work makes one shard on flint."""
        return SHARD_WORK

    @abstractmethod
    def run(self, start: int, stop: int) -> int | None:
        """How many cases the parts from start to stop - 1 hold; None if one of them fails."""

    def __getstate__(self) -> dict[str, Any]:
        """A worker gets the data alone, and builds its own flint objects."""
        return {field.name: getattr(self, field.name) for field in fields(self)}


class CaseFails(InvalidCertificate):
    """An enumeration met a false case among these parts."""

    def __init__(self, job: Job, start: int, stop: int) -> None:
        super().__init__("the enumeration meets a case that fails")
        self.job, self.start, self.stop = job, start, stop


def shards(job: Job, work: int, start: int = 0) -> Iterator[tuple[int, int]]:
    """Consecutive ranges of parts, each of about this much work."""
    size = max(1, job.span * work // max(1, job.work))
    for first in range(start, job.span, size):
        yield first, min(first + size, job.span)


class Engine(Budget):
    """Runs every shard here, on flint. A subclass that does otherwise says so in `trusts`."""

    def __init__(self, budget: int = DEFAULT_BUDGET) -> None:
        super().__init__(budget)
        self.trusts: list[str] = []

    def results(self, job: Job) -> Iterator[tuple[int, int, int | None]]:
        self.spend(job.cost)
        for start, stop in shards(job, job.shard_work):
            yield start, stop, job.run(start, stop)

    def run(self, job: Job) -> int:
        """The number of cases of the job, every one of which holds."""
        reached = total = 0
        for start, stop, count in self.results(job):
            ensure(start == reached, "the shards leave a gap")
            if count is None:
                raise CaseFails(job, start, stop)
            reached, total = stop, total + count
        ensure(reached == job.span, "the shards stop short of the end")
        return total
