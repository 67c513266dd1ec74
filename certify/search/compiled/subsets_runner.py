"""Runs the walk over sets of blocks on its compiled kernels."""

from array import array
from itertools import chain

from ...verifier.linear import transpose
from ...verifier.walks.subsets import Subsets
from .encoding import is_supported
from .runners import COUNTLESS, Kernel, Maker, Run, integers

MOST_WORDS = 2**26
# The kernel's words are a matrix, column by column, for each depth of the walk. Its integers are
# this header and then `_binomials`. Its stack has the range of sets, and a frame for each depth.
HEIGHT, LENGTH, BLOCK, SIZE, STRICT, HEADER_LENGTH = range(6)
START, STOP, FRAMES = range(3)
NEXT_BLOCK, NEXT_SET, FRAME_LENGTH = range(3)


def _binomials(job: Subsets) -> "array[int]":
    """Row w has C(w + s, w), for s from 0 to the number of blocks that a set leaves out."""
    table, row = integers(0), [1] * (job.length - job.size + 1)
    for _ in range(job.size):
        table.extend(row)
        for s in range(1, len(row)):
            row[s] = min(row[s] + row[s - 1], COUNTLESS)
    return table


def run_subsets(job: Subsets) -> Run:
    kernel = Kernel("subsets", job.field)
    columns = kernel.code.pack(chain(*transpose(job.checks)))
    ints = array("q", [len(job.checks), job.length, job.block, job.size, job.strict])
    ints += _binomials(job)

    def run(start: int, stop: int) -> int | None:
        if stop > COUNTLESS:
            return job.run(start, stop)
        stack = array("q", [start, stop]) + integers(FRAME_LENGTH * job.size)
        count = kernel(columns + kernel.code.scratch(len(columns) * job.size), ints, stack)
        return None if count < 0 else count

    return run


def runner_for(job: Subsets) -> Maker | None:
    words = len(job.checks) * len(job.checks[0]) * job.size
    fits = 0 < job.size <= job.length and words <= MOST_WORDS
    return run_subsets if fits and is_supported(job.field) else None
