"""The cheapest proof of a lower bound. A plan depends on the code alone, never on the machine."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from ...guard import costs
from ...guard.claims import checks_cost, code_cost
from ...guard.costs import Cost
from ...verifier.kinds.codes import LinearCode
from ...verifier.kinds.distance import before_rounding
from ...verifier.kinds.distance.information import groups
from .binary_code import BinaryCode, can_write

REPLAY_SHARE = 16  # a proof is replayed less often than it is found
COMPILING = costs.SECOND // 2  # a job that takes flint less than this is not compiled
HOPELESS = 10**30  # nanoseconds
SYMMETRY = costs.SECOND // 2  # a tree that takes flint less than this is not worth reducing
MOST_KEPT = 16  # no table holds the sums of more columns


def price(cost: Cost) -> int:
    """The time to find a proof, and a share of the time to replay it."""
    return cost.serial + cost.compiled + cost.chunked // REPLAY_SHARE


@dataclass(frozen=True)
class Plan:
    proof: dict[str, Any]
    cost: Cost

    @property
    def time(self) -> int:
        cost = self.cost
        return min(cost.serial + cost.chunked, COMPILING + price(cost))

    @property
    def rank(self) -> tuple[bool, bool, int]:
        """One that replays on the default budget beats any that does not."""
        cost = self.cost
        return cost.memory > costs.DEFAULT_MEMORY, cost.work > costs.DEFAULT_BUDGET, self.time


def by_collisions(binary: BinaryCode, distance: int) -> Iterator[Plan]:
    most, is_anchored = binary.checks.heaviest_below(distance), binary.is_anchored
    for kept in range(min(most // 2, MOST_KEPT) + 1):
        proof = {"method": "collisions", "kept": kept, "start": "first" if is_anchored else "any"}
        yield Plan(proof, costs.collisions(binary.width, binary.height, most, kept, is_anchored))


def by_clusters(binary: BinaryCode, distance: int) -> Plan:
    cost = binary.clusters_cost(distance, [[j] for j in range(binary.width)])
    if cost.chunked < SYMMETRY or not binary.symmetries:
        return Plan({"method": "clusters", "symmetries": []}, cost)
    cost = binary.clusters_cost(distance, binary.orbits)
    return Plan({"method": "clusters", "symmetries": binary.symmetries}, cost)


class Planner:
    def __init__(
        self,
        code: LinearCode,
        sets: list[list[int]],
        divisor: int,
        binary: BinaryCode | None = None,
    ) -> None:
        self.code, self.sets, self.divisor, self.binary = code, sets, divisor, binary
        self.groups: list[tuple[int, ...]] = []
        self.overlaps: list[int] = []
        touched: set[int] = set()
        for columns in sets:
            found = groups(columns, code.block)
            self.groups.append(tuple(found.values()))
            self.overlaps.append(len(touched & set(found)))
            touched |= set(found)
        self.form = costs.distance_forms(code.field, code.dimension, code.width, 1)
        self.walks: dict[tuple[tuple[int, ...], int, str], list[Cost]] = {}  # by weight
        self.plan = cache(self._plan)

    def _plan(self, distance: int) -> Plan:
        """How to show that no non-zero word weighs less than this."""
        code, least = self.code, before_rounding(distance, self.divisor)
        divisor = {"divisor": self.divisor} if least < distance else {}
        bases, checks = (Cost(serial=each(code).serial) for each in (code_cost, checks_cost))
        plans = [Plan(plan.proof | divisor, plan.cost + bases) for plan in self.candidates(least)]
        if binary := self.binary:
            packed = list(by_collisions(binary, distance))
            sizing = binary.sizing_time(distance)
            if binary.is_sparse and all(plan.time > sizing for plan in plans + packed):
                packed.append(by_clusters(binary, distance))
            plans += [Plan(plan.proof, plan.cost + checks + binary.packing) for plan in packed]
        unknown = Plan({"method": "columns"}, costs.walk(costs.HOPELESS, costs.HOPELESS))
        return min([*plans, unknown], key=lambda plan: plan.rank)

    def candidates(self, least: int) -> Iterator[Plan]:
        """Those that work on dense bases, over any field."""
        code = self.code
        size, height = least - 1, code.redundancy
        if size <= 0 or code.dimension == 0:
            yield Plan({"method": "columns"}, Cost())
            return
        if size * code.block <= height and can_write(code, height):
            cost = costs.subsets(code.field, height, code.length, code.block, size)
            yield Plan({"method": "columns"}, cost)
        if self.sets:
            for measure in price, costs.nanoseconds:
                yield self.with_weights(self.raised_weights(least, measure), least)
            whole = len(self.groups[0])
            if code.dimension * (code.field.order - 1).bit_length() <= 64 or whole <= 16:
                yield self.with_weights({0: whole}, least)

    def walk(self, sizes: tuple[int, ...], weight: int, least: int, name: str) -> Cost:
        """One set, with every message of up to so many groups."""
        code, walks = self.code, self.walks.setdefault((sizes, least, name), [self.form])
        while (size := len(walks)) <= weight:
            before = walks[-1]
            if price(before) > HOPELESS:  # a rough count will do
                walks.append(before * 2)
            else:
                last = costs.WALKS[name](
                    code.field, list(sizes), code.length, code.block, size, least
                )
                walks.append(costs.in_turn([before, last]))
        return walks[weight]

    def cheaper_walk(self, i: int, weight: int, least: int) -> tuple[str, Cost]:
        options = [(name, self.walk(self.groups[i], weight, least, name)) for name in costs.WALKS]
        return min(options, key=lambda option: Plan({}, option[1]).rank)

    def raised_weights(self, least: int, measure: Callable[[Cost], int] = price) -> dict[int, int]:
        """Raise the bound one at a time, each time on the set where that costs least."""
        weights: dict[int, int] = {}

        def raised(i: int) -> int:
            return weights[i] + 1 if i in weights else self.overlaps[i]

        def extra(i: int) -> int:
            paid = measure(self.cheaper_walk(i, weights[i], least)[1]) if i in weights else 0
            return measure(self.cheaper_walk(i, raised(i), least)[1]) - paid

        extras = [extra(i) for i in range(len(self.sets))]
        for _ in range(least):
            i = extras.index(min(extras))
            weights[i] = raised(i)
            if weights[i] == len(self.groups[i]):
                return {i: weights[i]}
            extras[i] = extra(i)
        return weights

    def with_weights(self, weights: dict[int, int], least: int) -> Plan:
        walks = {i: self.cheaper_walk(i, weights[i], least) for i in sorted(weights)}
        sets = [
            {"columns": self.sets[i], "weight": weights[i], "walk": name}
            for i, (name, _) in walks.items()
        ]
        cost = costs.in_turn(cost for _, cost in walks.values())
        return Plan({"method": "information-sets", "sets": sets}, cost)
