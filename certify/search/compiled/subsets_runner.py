"""Runs the walk over sets of blocks on its compiled kernels."""

from array import array
from collections.abc import Callable, Iterator
from itertools import chain

from ...verifier.linear import transpose
from ...verifier.walks.subsets import Subsets
from .encoding import is_supported
from .loading import load
from .runners import COUNTLESS, Kernel, Maker, Run, integers
from .subsets_layout import FRAME_LENGTH

MOST_WORDS = 2**26


def _binomials(job: Subsets) -> "array[int]":
    """Row w has C(w + s, w), for s from 0 to the number of blocks that a set leaves out."""
    table, row = integers(0), [1] * (job.length - job.size + 1)
    for _ in range(job.size):
        table.extend(row)
        for s in range(1, len(row)):
            row[s] = min(row[s] + row[s - 1], COUNTLESS)
    return table


def _bits(column: list[int]) -> Iterator[int]:
    for start in range(0, len(column), 64):
        yield sum(x << i for i, x in enumerate(column[start : start + 64]))


def run_subsets(job: Subsets) -> Run:
    call: Callable[..., int]
    if job.field.order == 2:
        binary = load("binary_subsets")
        columns = array("Q", chain(*map(_bits, transpose(job.checks))))

        def call(*arrays: "array[int]") -> int:
            return int(binary(*(a.buffer_info()[0] for a in arrays), 0, 0, 0))
    else:
        call = kernel = Kernel("subsets", job.field)
        columns = kernel.code.pack(chain(*transpose(job.checks)))
    height = len(columns) // len(job.checks[0])
    ints = array("q", [height, job.length, job.block, job.size, job.strict])
    ints += _binomials(job)

    def run(start: int, stop: int) -> int | None:
        if stop > COUNTLESS:
            return job.run(start, stop)
        stack = array("q", [start, stop]) + integers(FRAME_LENGTH * job.size)
        count = call(columns * (job.size + 1), ints, stack)
        return None if count < 0 else count

    return run


def runner_for(job: Subsets) -> Maker | None:
    words = len(job.checks) * len(job.checks[0]) * job.size
    fits = 0 < job.size <= job.length and words <= MOST_WORDS
    return run_subsets if fits and is_supported(job.field) else None
