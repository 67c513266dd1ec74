"""The search for every norm of a code, with its easy factors, on all cores or on a cluster."""

import json
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass

import flint

from ..algebra.factoring import easy_factors
from ..guard import costs
from ..guard.costs import Cost
from ..guard.jobs import chunk_work, one_set
from ..search.budgeted import chunks
from ..search.options import Options
from ..search.workers import on_this_machine
from ..verifier.cyclotomy.norms import CyclicCode
from ..verifier.cyclotomy.orbits import Positions
from ..verifier.engine import Job

Found = tuple[list[int], int, list[tuple[int, int]]]  # a least set, its orbit's size, the factors


@dataclass(frozen=True)
class FindNorms(Job):
    """A chunk's result is an integer, so this one spells its findings: it is no count."""

    code: CyclicCode

    @property
    def span(self) -> int:
        return self.code.candidates

    @property
    def cost(self) -> Cost:
        return costs.orbits(self.code.p, self.code.size, one_set(self.code, None))

    def run(self, start: int, stop: int) -> int:
        found = [
            (positions, size, [(hex(q), e) for q, e in easy_factors(self.root(positions))])
            for positions, size in self.code.orbits(start, stop)
        ]
        return int.from_bytes(json.dumps(found).encode())

    def root(self, positions: Positions) -> int:
        return int(flint.fmpz(self.code.norm(positions)).root(self.code.power))


def find_norms(job: FindNorms, options: Options) -> Generator[Found, None, None]:
    """In order. Nothing here is trusted: the verifier computes each norm again."""
    todo = chunks(job, chunk_work(job) // 4)  # the first chunks hold most of the orbits
    if options.scheduler is None:
        results = on_this_machine(job, False, todo, options.workers)
    else:
        from ..search.cluster import on_cluster  # slow to import, and seldom needed

        results = on_cluster(job, False, todo, options.workers, options.scheduler)
    with closing(results):
        for _, _, result in results:
            spelt = result or 0
            for positions, size, factors in json.loads(spelt.to_bytes(-(-spelt.bit_length() // 8))):
                yield positions, size, [(int(q, 16), e) for q, e in factors]
