"""Runs `LightWords` on its kernels. words_layout.py describes the arrays."""

from array import array
from collections.abc import Iterator
from functools import cache

from ...guard import costs
from ...verifier.field import Field, Matrix, expansion
from ...verifier.walks.light_words import LightWords, tail_count
from . import words_layout as at
from .loading import load
from .runners import COUNTLESS, Maker, Run, integers


def runner_for(job: LightWords) -> Maker | None:
    return run_words if costs.words_has_kernel(job.field, job.span) else None


def _outside(job: LightWords) -> tuple[Matrix, int]:
    """The rows, and the weight that they must reach, without the information set if it can go.

    Where it is made of whole blocks, every word of the job has `size` non-zero blocks on it.
    """
    if any(len(group) < job.block for group in job.groups):
        return job.rows, job.least
    others = sorted(set(range(len(job.rows[0]))) - set(job.information))
    return [[row[j] for j in others] for row in job.rows], job.least - job.size


def _basis(field: Field, rows: Matrix, block: int, limbs: int) -> Iterator[int]:
    """The planes of 2^b·x^d·row, for each row, each digit d and each bit b of a digit."""
    bits = costs.digit_bits(field)
    planes = block * field.degree * bits
    scalars = [field.lift(2**b * field.p**d) for d in range(field.degree) for b in range(bits)]

    @cache
    def spellings(name: int) -> list[str]:
        """The bits of each multiple of an element, lowest first."""
        names = (field.lower(scalar * field.lift(name)) for scalar in scalars)
        digits = (expansion(x, field.p, field.degree) for x in names)
        return ["".join(f"{d:0{bits}b}"[::-1] for d in each) for each in digits]

    for row in rows:
        spelled = list(map(spellings, row))
        for multiple in range(len(scalars)):
            text = "".join([entry[multiple] for entry in spelled])
            for limb in range(limbs):
                piece = text[64 * planes * limb : 64 * planes * (limb + 1)]
                yield from (int("0" + piece[plane::planes], 2) for plane in range(planes))


def _integers(job: LightWords) -> "array[int]":
    """The header, the counts, the bases, the groups, and room for the tails."""
    field, ints = job.field, integers(at.HEADER_LENGTH)
    rows, least = _outside(job)
    limbs, planes = costs.sliced_shape(field, len(rows[0]) // job.block, job.block)
    depth = costs.kernel_depth(limbs * planes, job.counts)
    ints[at.P], ints[at.ORDER], ints[at.BITS] = field.p, field.order, costs.digit_bits(field)
    ints[at.LIMBS], ints[at.PLANES] = limbs, planes
    ints[at.GROUP_COUNT], ints[at.SIZE], ints[at.DEPTH] = len(job.groups), job.size, depth
    ints[at.LEAST] = max(0, min(least, job.length + 1))
    ints[at.COUNTS] = len(ints)
    ints.extend(min(count, COUNTLESS) for row in job.counts for count in row)
    basis, row_length = len(ints), planes // job.block * limbs * planes
    ints.frombytes(array("Q", _basis(field, rows, job.block, limbs)).tobytes())
    ints[at.GROUPS] = len(ints)
    for group in job.groups:
        entry, options = integers(at.GROUP_LENGTH), field.order ** len(group) - 1
        entry[at.BASIS] = basis + group[0] * row_length
        entry[at.OPTIONS] = min(options, COUNTLESS)
        entry[at.LEADING_OPTIONS] = min(options // (field.order - 1), COUNTLESS)
        ints += entry
    ints[at.TAILS], ints[at.TAIL_COUNT] = len(ints), tail_count(job.counts, depth)
    return ints + integers(ints[at.TAIL_COUNT] * limbs * planes)


def run_words(job: LightWords) -> Run:
    kernel, ints = load("binary_words" if job.field.p == 2 else "words"), _integers(job)
    frame = at.SUM + ints[at.LIMBS] * ints[at.PLANES]

    def call(start: int, stop: int, filling: bool) -> int:
        stack = integers(at.FRAMES + (job.size + 2) * frame)
        stack[at.START], stack[at.STOP], stack[at.FILLING] = start, stop, filling
        return int(kernel(None, ints.buffer_info()[0], stack.buffer_info()[0], 0, 0, None))

    def run(start: int, stop: int) -> int | None:
        if not 0 <= start <= stop <= job.span:  # the kernel checks no bounds
            raise IndexError(f"the job has no parts from {start} to {stop}")
        return None if start < stop and call(start, stop, filling=False) else stop - start

    call(0, ints[at.TAIL_COUNT], filling=True)
    return run
