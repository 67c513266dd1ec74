"""The time that is told against the time that is taken: `python -m benchmarks.costs [WORD]`.

Both are of one core, and the time taken is CPU time. A long walk is timed on evenly spread chunks
and scaled up. The exit code is 1 if a ratio is beyond three. A WORD picks the rows that hold it.
"""

import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import certify
from certify.guard import costs
from certify.guard.costs import Cost
from certify.guard.jobs import job_cost
from certify.search.attempt import Attempt
from certify.search.budgeted import Budgeted
from certify.search.files import dump, portable
from certify.search.options import Options
from certify.search.workers import local_run
from certify.verifier.cyclotomy.norms import CyclicCode, Orbits
from certify.verifier.engine import Job
from certify.verifier.field import make_field
from certify.verifier.kinds.preservation import count_nontrivial, exponents
from certify.verifier.kinds.zfr import classes
from certify.verifier.replay import verify
from certify.verifier.walks.enumeration import Enumerable
from certify.verifier.walks.expansion import HeaviestTerms, NontrivialMinors
from certify.verifier.walks.minors import Minors
from tools.edges import edges

from .measure import BABYBEAR, GOLDILOCKS, TIP5_COLUMN, circulant, header, random_matrix, row

CORPUS = Path(__file__).parent.parent / "certificates"
SAMPLES, SAMPLE_TIME = 8, 40_000_000  # chunks, and the nanoseconds that each is told to take
Times = tuple[float, float]  # told and taken, in seconds


def cpu_seconds(work: Callable[[], object]) -> float:
    began = time.process_time()
    work()
    return time.process_time() - began


def walk(make: Callable[[], Job], compiled: bool = False) -> Times:
    job = make()
    told, run = costs.nanoseconds(job_cost(job), compiled=compiled), local_run(job, compiled)
    run(0, 1)
    size = max(1, job.span * SAMPLE_TIME // told)
    is_uneven = isinstance(job, Orbits) or (isinstance(job, Minors) and job.rotations > 0)
    if is_uneven or size * SAMPLES >= job.span:
        return told / 1e9, cpu_seconds(partial(run, 0, job.span))
    starts = [(job.span - size) * (2 * i + 1) // (2 * SAMPLES + 1) for i in range(SAMPLES)]
    taken = sum(cpu_seconds(partial(run, start, start + size)) for start in starts)
    return told / 1e9, taken * job.span / (size * SAMPLES)


class Meter(Budgeted):
    """Adds up the time of all that is spent."""

    told = 0

    def spend(self, cost: Cost | int) -> None:
        super().spend(cost)
        self.told += costs.nanoseconds(costs.of(cost))


def replay(make: Callable[[], Any]) -> Times:
    made, meter = make(), Meter()
    data = made if isinstance(made, bytes) else made.data
    taken = cpu_seconds(partial(verify, data, meter))
    return meter.told / 1e9, taken


def minors(p: int, n: int) -> Job:
    """Of a Cauchy matrix, so that no minor is zero."""
    field = certify.field(p)
    points = [field.lift(i) for i in range(2 * n)]
    return Minors(
        field, field.lower_rows([[(x - y) ** -1 for x in points[:n]] for y in points[n:]])
    )


def claimed(**record: Any) -> Job:
    return Attempt[Enumerable](record, Options()).claim.job()


def udm(q: int, L: int, N: int) -> Job:
    claim: Any = certify.prove("udm", q=q, L=L, N=N).claim
    job: Job = claim.job()
    return job


def orbits(p: int, r: int) -> Job:
    return Orbits(CyclicCode(p, classes(p, r)[1]), make_field(2))


def hankel(n: int, m: int) -> Job:
    return HeaviestTerms(exponents(2, n, m), count_nontrivial(n, m), 2**200)


def with_a_zero(n: int) -> Job:
    a = random_matrix(GOLDILOCKS, n)
    a[0][0] = 0
    return NontrivialMinors(a, minors(GOLDILOCKS, n).span, make_field(GOLDILOCKS))


def rows() -> Iterator[tuple[str, Callable[[], Times]]]:
    goldilocks, tip5 = make_field(GOLDILOCKS), circulant([TIP5_COLUMN[-j] for j in range(16)])
    blocks = {"field": {"p": GOLDILOCKS}, "matrix": random_matrix(GOLDILOCKS, 24), "block": 3}
    both: dict[str, Callable[[], Job]] = {
        "minors, 14×14, Goldilocks": partial(minors, GOLDILOCKS, 14),
        "minors, 16×16, BabyBear": partial(minors, BABYBEAR, 16),
        "minors, 16×16, a 61-bit prime": partial(minors, 2**61 - 1, 16),
        "minors, 16×16, GF(2^8)": partial(minors, 2**8, 16),
        "minors, 14×14, GF(2^16)": partial(minors, 2**16, 14),
        "non-trivial minors, 12×12, Goldilocks": partial(with_a_zero, 12),
        "UDMs, q = 7, L = 8, N = 12": partial(udm, 7, 8, 12),
        "UDMs, q = 16, L = 6, N = 16": partial(udm, 16, 6, 16),
        "blocks of 3 in 24×24, Goldilocks": partial(claimed, kind="block-mds", **blocks),
    }
    for name, make in both.items():
        yield f"{name}, flint", partial(walk, make)
        yield f"{name}, compiled", partial(walk, make, True)
    yield (
        "minors, 18×18, Goldilocks, compiled",
        partial(walk, partial(minors, GOLDILOCKS, 18), True),
    )
    yield "Tip5, compiled", partial(walk, partial(Minors, goldilocks, tip5, 16), True)
    yield "minors, 12×12, 255 bits", partial(walk, partial(minors, 2**255 - 19, 12))
    yield "minors, 10×10, GF(2^64)", partial(walk, partial(minors, 2**64, 10))
    for p, r in (37, 4), (101, 5):
        yield f"orbits of Z({p},{r})", partial(walk, partial(orbits, p, r))
    for n, m in (13, 0), (7, 1), (4, 2), (3, 4), (2, 6):
        yield f"superregular, n = {n}, m = {m}", partial(walk, partial(hankel, n, m))
    yield "norms of Z(61,5)", partial(replay, partial(certify.prove, "zfr", p=61, r=5))
    burst = partial(certify.prove, "burst", k=1999, n=5003)
    yield "burst, 1999×5003, GF(2)", partial(replay, partial(burst, q=2))
    yield "burst, 1999×5003, every field", partial(replay, burst)
    yield "all primes, r = 5", partial(replay, (CORPUS / "zfr/zfr.r5/all-primes.json").read_bytes)


def edge_times(word: str) -> None:
    """The certificates of the test of charges, at a larger scale. None may take far longer."""
    header("certificate", "told", "taken")
    for name, document in edges(scale=6):
        if word in f"edge {name}":
            meter, data, began = Meter(), dump(portable(document)), time.process_time()
            try:
                verify(data, meter)
            except certify.CertifyError as error:
                name += f" (exit {error.exit_code})"
            row(name, f"{meter.told / 1e9:.2f} s", f"{time.process_time() - began:.2f} s")


def main(word: str = "") -> int:
    header("job", "told", "taken", "told ÷ taken")
    misses = 0
    for name, measure in rows():
        if word in name:
            told, taken = measure()
            misses += not 1 / 3 <= told / taken <= 3
            row(name, f"{told:,.3f} s", f"{taken:,.3f} s", f"{told / taken:.2f}")
    edge_times(word)
    return int(misses > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
