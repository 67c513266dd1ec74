"""A price: work, time and memory. Times are nanoseconds on one core."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

DEFAULT_BUDGET = 10**9  # in 64-bit cases
CASE = 400  # nanoseconds: one minor over a 64-bit prime, on flint
FREE = 2**20  # so many cases' worth of overhead is not charged
SLOWEST_WALK = 8  # a walk that is slower than this, for each case, is charged by its time
HOPELESS = 10**1000  # cases: past 10^30, a price that is itself costly is not worked out
DEFAULT_MEMORY = 1_500_000_000  # bytes, in one process
CASES_PER_BYTE = 40  # a budget allows more memory than the default at this rate


@dataclass(frozen=True)
class Cost:
    """`a + b` is both, with both in memory. `a * n` is the same thing n times in turn."""

    cases: int = 0  # the least that is charged, in 64-bit cases
    serial: int = 0  # nanoseconds that one core must spend
    chunked: int = 0  # nanoseconds that the cores share, on flint
    compiled: int = 0  # what the compiled engine spends in place of `chunked`
    memory: int = 0  # bytes

    @property
    def work(self) -> int:
        """What the budget is charged."""
        return max(self.cases, (self.serial + self.chunked // SLOWEST_WALK) // CASE - FREE)

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(
            self.cases + other.cases,
            self.serial + other.serial,
            self.chunked + other.chunked,
            self.compiled + other.compiled,
            self.memory + other.memory,
        )

    def __mul__(self, n: int) -> "Cost":
        return Cost(
            self.cases * n, self.serial * n, self.chunked * n, self.compiled * n, self.memory
        )


def of(work: Cost | int) -> Cost:
    """A bare number is so many 64-bit cases, on one core."""
    return work if isinstance(work, Cost) else Cost(cases=work, serial=work * CASE)


def total(parts: Iterable[Cost | int]) -> Cost:
    return sum(map(of, parts), Cost())


def walk(cases: int, on_flint: int, compiled: int | None = None, memory: int = 0) -> Cost:
    """A job that runs in chunks. With no kernel, the compiled engine takes as long as flint."""
    return Cost(cases, 0, on_flint, on_flint if compiled is None else compiled, memory)


def memory_allowed(budget: int) -> int:
    return max(DEFAULT_MEMORY, budget // CASES_PER_BYTE)


def in_turn(parts: Iterable[Cost]) -> Cost:
    """Jobs that run one after another, each of which is charged by itself and frees its memory."""
    listed = list(parts)
    most = max((part.memory for part in listed), default=0)
    return replace(total(listed), cases=sum(part.work for part in listed), memory=most)
