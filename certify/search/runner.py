"""The verifier's engine with what a user may ask for: cores, kernels, a cluster, a checkpoint."""

from contextlib import closing
from itertools import takewhile
from pathlib import Path

from ..guard.budget import Budget
from ..guard.costs import DEFAULT_BUDGET
from ..guard.jobs import chunk_work, job_cost, job_work
from ..verifier.engine import Job
from ..verifier.wording import number
from .budgeted import Budgeted, chunks
from .checkpoint import Checkpoint
from .compiled.runners import has_kernel, runner_for, slowdown
from .options import Options
from .progress import advance, phase
from .workers import Results, on_this_machine

COMPILED_BUDGET = 5 * 10**10
WORTH_A_FORK = 5 * 10**7  # nanoseconds: starting worker processes takes about half of this
COMPILED = "the compiled engine"
# What the parts of a job are to the user. Checkpoints keep these names fixed.
PARTS = {
    "Choices": "cases",
    "Determining": "channels",
    "Products": "rows of the product",
    "Powers": "powers",
    "Windows": "windows",
    "Orbits": "sets of positions",
    "Norms": "norms",
    "Pairings": "sets of blocks",
    "Lines": "lines",
    "LightWords": "words",
    "LightSupports": "supports",
    "Subsets": "sets of positions",
}


def doing(job: Job, end: int) -> str:
    """The phase in which the parts before `end` are run."""
    if end < job.span:
        return "Searching for a counterexample"
    name = type(job).__name__
    if name == "Minors":
        return f"Checking {number(end - 1)} cases"  # one part is the empty minor
    return f"Checking {number(end)} {PARTS[name]}" if name in PARTS else "Checking every case"


class Runner(Budgeted):
    def __init__(self, options: Options, claim: object, compiled: bool = False) -> None:
        default = COMPILED_BUDGET if compiled else DEFAULT_BUDGET
        super().__init__(default if options.max_cases is None else options.max_cases)
        self.options, self.compiled = options, compiled
        self.cores = options.workers
        self.on_flint = Budget(DEFAULT_BUDGET)  # for the jobs that have no kernel
        self.on_flint.cores = self.cores
        path = options.checkpoint
        self.checkpoint = None if path is None else Checkpoint(Path(path), claim)

    def compiles(self, job: Job) -> bool:
        return self.compiled and has_kernel(job)

    def trust(self, what: str) -> None:
        if what not in self.trusts:
            self.trusts.append(what)

    def results(self, job: Job) -> Results:
        if self.compiled and runner_for(job):
            self.afford(job_cost(job))  # before any time goes on compiling
        if not self.compiles(job) and self.options.max_cases is None:
            self.on_flint.spend(job_cost(job))
        self.spend(job_cost(job))
        yield from self.sweep(job, job.span)

    def sweep(self, job: Job, end: int) -> Results:
        """The chunks before `end`. Their bounds depend on the job and the engine alone."""
        options, compiled = self.options, self.compiles(job)
        done = self.checkpoint.entry(job, compiled) if self.checkpoint else [0, 0]
        if compiled:
            self.trust(COMPILED)
        if done[0]:
            self.trust("the checkpoint file")
            yield 0, done[0], done[1]
        size = chunk_work(job)
        if compiled:
            size = min(max(job_work(job) // 16, 2**23), 2**27) // slowdown(job)
        ahead = takewhile(lambda chunk: chunk[0] < end, chunks(job, size, done[0]))
        todo = ((start, min(stop, end)) for start, stop in ahead)
        if options.scheduler is None:
            is_brief = not compiled and 0 < job_cost(job).chunked < WORTH_A_FORK  # 0: not estimated
            results = on_this_machine(job, compiled, todo, 1 if is_brief else options.workers)
        else:
            self.trust("the Dask cluster")
            from .cluster import on_cluster  # slow to import, and seldom needed

            results = on_cluster(
                job, compiled, todo, options.workers, options.scheduler, options.checkpoint
            )
        try:
            with phase(doing(job, end)), closing(results):
                for start, stop, count in results:
                    if count is not None and start == done[0]:
                        done[:] = stop, done[1] + count
                    if self.checkpoint:
                        self.checkpoint.save(lazily=True)
                    advance(stop / end)
                    if options.progress:
                        options.progress(stop / end)
                    yield start, stop, count
        finally:
            if self.checkpoint:
                self.checkpoint.save()
