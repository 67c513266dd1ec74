"""Runs the walk over supports on its kernel. supports_layout.py describes the arrays."""

from array import array
from itertools import chain

from ...guard.costs import supports_has_kernel as has_kernel
from ...verifier.walks.supports import LightSupports
from . import supports_layout as at
from .layout import PIVOT, UNIT
from .runners import Kernel, Maker, Run, integers


def most_rows(job: LightSupports) -> int:
    """Of one support."""
    return sum(sorted((len(rows) for _, rows in job.groups), reverse=True)[: job.size])


def run_supports(job: LightSupports) -> Run:
    kernel, most = Kernel("supports", job.field), most_rows(job)
    code = kernel.code
    fixed = code.scratch(PIVOT + most) + code.pack(chain(*job.rows))
    fixed[UNIT] = code.unit
    header = integers(at.GROUPS)
    header[at.LENGTH], header[at.BLOCK], header[at.SIZE] = job.length, job.block, job.size
    header[at.SPARE] = max(-1, min(job.least - 1 - job.size, job.length))
    header[at.ROWS], header[at.COLUMNS] = PIVOT + most, len(fixed)
    header[at.BASES] = len(fixed) + len(job.rows[0]) * most
    groups = array("q", chain(*((home, rows[0], rows[-1] + 1) for home, rows in job.groups)))
    room = header[at.BASES] - len(fixed) + most * (most * (most + 1) // 2 + most)

    def run(start: int, stop: int) -> int | None:
        ints = header + groups
        ints[at.PARTS] = stop - start
        stack = array("q", job.support(start)) + integers(at.FRAME_LENGTH * most)
        return None if kernel(fixed + code.scratch(room), ints, stack) else stop - start

    return run


def runner_for(job: LightSupports) -> Maker | None:
    return run_supports if has_kernel(job.field, most_rows(job)) else None
