"""The budget, and what a refusal says."""

from typing import Any

from ..verifier.errors import Undecided
from ..verifier.wording import digits, number
from .costs import (
    CASES_PER_BYTE,
    DEFAULT_BUDGET,
    DEFAULT_MEMORY,
    HOPELESS,
    Cost,
    how_long,
    memory_allowed,
    of,
    total,
)
from .costs.durations import YEAR, nanoseconds
from .steps import STEPS


def flag(work: int, memory: int = 0) -> str:
    """The --max-cases that allows this, with a little to spare, rounded up to one digit."""
    needed = work + work // 16
    if memory > DEFAULT_MEMORY:
        needed = max(needed, memory * CASES_PER_BYTE)
    exponent = len(digits(needed)) - 1
    first = -(-needed // 10**exponent)
    if first == 10:
        first, exponent = 1, exponent + 1
    return f"--max-cases {first}e{exponent}"


class OutOfReach(Undecided):
    """The work would take a year or more, so a larger budget is no cure."""


def is_out_of_reach(error: BaseException | None) -> bool:
    """A prover may have raised its own words in place of the refusal."""
    while error is not None and not isinstance(error, OutOfReach):
        error = error.__context__
    return error is not None


class Budget:
    """What may still be spent. It can only raise Undecided."""

    cores, compiled = 1, False  # these change only the time that is told

    def __init__(self, budget: int | None = None) -> None:
        self.budget = DEFAULT_BUDGET if budget is None else budget
        self.spent = 0

    def how_long(self, cost: Cost | int) -> str:
        """As in "about 40 minutes on 2 cores"."""
        return how_long(of(cost), self.cores, self.compiled)

    def refusal(self, cost: Cost, work: int) -> Undecided:
        """Why this cost, which brings the work to so much, is past the budget, and the cure."""
        smaller = "that is out of reach, so bring a smaller case"
        if work >= HOPELESS:
            return OutOfReach(f"it would take over 1e30 cases: {smaller}")
        reason = f"it would take {self.how_long(cost)}"
        if cost.memory > memory_allowed(self.budget):
            reason += f", and up to {number(-(-cost.memory // 10**9))} GB of memory"
        if nanoseconds(cost, self.cores, self.compiled) >= YEAR or len(digits(work)) > 900:
            return OutOfReach(f"{reason}: {smaller}")
        if work > self.budget:
            reason += (
                f" (the work of {number(work)} cases, and the budget is {number(self.budget)})"
            )
        if not cost.cases:  # only a preparation, so leave room for what it prepares
            work += DEFAULT_BUDGET
        return Undecided(f"{reason}: allow it with {flag(work, cost.memory)}")

    def afford(self, *parts: Cost | int) -> None:
        """Undecided, unless the budget has room for all of these, spent one after another."""
        work, cost = self.spent + sum(of(part).work for part in parts), total(parts)
        if work > self.budget or cost.memory > memory_allowed(self.budget):
            raise self.refusal(cost, work)

    def spend(self, cost: Cost | int) -> None:
        """Count work before it is done."""
        self.afford(cost)
        self.spent += of(cost).work

    def hear(self, step: str, *facts: Any) -> None:
        """As an engine's guard: charge this step, if it and what follows it fit."""
        price = STEPS[step](*facts)
        now, *later = price if isinstance(price, list) else [price]
        if later:
            self.afford(now, *later)
        self.spend(now)
