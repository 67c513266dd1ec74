"""The running of an enumeration in chunks that are checked to cover it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from typing import Any

from .errors import InvalidCertificate, Undecided, ensure

LARGEST_CHUNK = 2**19  # parts


@dataclass(frozen=True)
class Job(ABC):
    """An enumeration whose parts are numbered from 0 to span - 1, by the claim alone."""

    @property
    @abstractmethod
    def span(self) -> int: ...

    @property
    def chunk_size(self) -> int:
        """How many parts to run at once. Any number gives the same verdict."""
        return min(LARGEST_CHUNK, 1 + self.span // 32)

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


class Engine:
    """Runs every chunk here, on flint. A subclass that does otherwise says so in `trusts`."""

    def __init__(self, guard: Callable[..., object] | None = None) -> None:
        self.guard = guard
        self.trusts: list[str] = []

    def expect(self, step: str, *facts: object) -> None:
        """Tell the guard what is about to be done. All that it can do is stop the replay."""
        try:
            if self.guard is not None:
                self.guard(step, *facts)
        except Undecided:
            raise
        except Exception as error:
            raise Undecided(f"the guard could not price the step '{step}': {error!r}") from error

    def results(self, job: Job) -> Iterator[tuple[int, int, int | None]]:
        self.expect("job", job)
        for start in range(0, job.span, job.chunk_size):
            self.expect("chunk", job, start)
            stop = min(start + job.chunk_size, job.span)
            yield start, stop, job.run(start, stop)

    def run(self, job: Job) -> int:
        """The number of cases of the job, every one of which holds."""
        reached = total = 0
        for start, stop, count in self.results(job):
            ensure(reached == start < stop, "the chunks leave a gap, or overlap")
            if count is None:
                raise CaseFails(job, start, stop)
            reached, total = stop, total + count
        ensure(reached == job.span, "the chunks stop short of the end")
        return total
