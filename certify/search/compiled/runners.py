"""Runs the verifier's jobs on the compiled kernels. Each runner mirrors `Job.run`."""

from array import array
from collections.abc import Callable
from importlib import import_module
from itertools import chain
from typing import Any, cast

from ...verifier.engine import Job
from ...verifier.field import Field, Matrix
from ...verifier.linear import transpose
from ...verifier.walks.choices import Choices
from ...verifier.walks.expansion import NontrivialMinors
from ...verifier.walks.minors import Minors
from . import layout
from .encoding import encoding, is_supported, is_wide, limb_count
from .layout import FRONTIER, LANES, SUBTREE
from .loading import load, loads

Run = Callable[[int, int], int | None]
Maker = Callable[[Any], Run]
# Jobs whose runner has a module of its own, with its own `runner_for`.
OWN_RUNNERS = {
    "LightWords": "words_runner",
    "LightSupports": "supports_runner",
    "Subsets": "subsets_runner",
    "Clusters": "clusters_runner",
}
COUNTLESS = 2**61  # no run gets this far, so larger counts of cases are cut to it


class Kernel:
    def __init__(self, name: str, field: Field) -> None:
        self.code = encoding(field)
        self.function = load(name, self.code.arithmetic)

    def __call__(self, words: "array[int]", ints: "array[int]", stack: "array[int]") -> int:
        addresses = (a.buffer_info()[0] for a in (words, ints, stack))
        return int(
            self.function(*addresses, *self.code.constants, self.code.table.buffer_info()[0])
        )


def integers(length: int) -> "array[int]":
    return array("q", [0]) * length


def run_minors(job: Minors) -> Run:
    name, lanes = ("wide_minors", 1) if is_wide(job.field) else ("all_minors", LANES)
    kernel = Kernel(name, job.field)
    code = kernel.code

    def run(start: int, stop: int) -> int | None:
        words = code.scratch(2 * FRONTIER * SUBTREE * lanes)
        queues = len(words)
        for node in job.nodes(start, stop, depth=0):
            if node is None:
                return None
            a, word = job.field.lower_rows(node[0]), node[1]
            n = job.rotations if len(word) < job.rotations else 0
            if not n and len(a) > len(a[0]):
                a = transpose(a)  # the kernel's stack has a matrix for each row
            r, c = len(a), len(a[0])
            words[queues:] = code.pack(chain(*a)) + code.scratch(r * r * c)
            letters = map(int, word.ljust(2 * n, "0") if n else "")
            ints = array("q", [r, c, n, len(word), *letters])
            if kernel(words, ints, integers(6 * FRONTIER + r + 1)):
                return None
        return stop - start

    return run


def _choices_integers(job: Choices, whole: int) -> "array[int]":
    """The header, the members of all options, the groups, the rows of `ways`, and the stages."""
    size, ints = len(job.vectors[0]), integers(layout.HEADER_LENGTH)
    groups, starts = integers(0), []
    for stage, cap in zip(job.stages, job.caps, strict=True):
        starts.append(len(groups))
        for length, options in stage.items():
            group = integers(layout.GROUP_LENGTH)
            group[layout.LENGTH], group[layout.OPTIONS] = length, len(options)
            group[layout.MEMBERS], group[layout.CAP] = len(ints), cap
            groups += group
            ints.extend(layout.PIVOT + size + size * i for option in options for i in option)
    starts = [len(ints) + start for start in [*starts, len(groups)]]
    ints += groups
    stages = integers(0)
    for start, ways in zip(starts, job.ways, strict=True):
        entry = integers(layout.STAGE_LENGTH)
        entry[layout.GROUPS], entry[layout.WAYS] = start, len(ints)
        entry[layout.LEAST], entry[layout.MOST] = min(ways), max(ways)
        stages += entry
        ints.extend(min(ways.get(used, 0), COUNTLESS) for used in range(min(ways), max(ways) + 1))
    ints[layout.SIZE], ints[layout.TOTAL] = size, job.caps[-1]
    ints[layout.WHOLE], ints[layout.STAGES] = whole, len(ints)
    return ints + stages


def run_choices(job: Choices) -> Run:
    """layout.py describes the arrays."""
    kernel = Kernel("choices", job.field)
    code, size = kernel.code, len(job.vectors[0])
    fixed = code.scratch(layout.PIVOT + size) + code.pack(chain(*job.vectors))
    fixed[layout.UNIT] = code.unit
    ints = _choices_integers(job, whole=len(fixed))
    fixed += code.pack(int(i == j) for i in range(size) for j in range(size))

    def run(start: int, stop: int) -> int | None:
        stack = integers(layout.FRAMES + layout.FRAME_LENGTH * len(job.stages))
        stack[layout.START], stack[layout.STOP] = start, stop
        return None if kernel(fixed + code.scratch(_bases(job)), ints, stack) else stop - start

    return run


def _bases(job: Choices) -> int:
    return (min(len(job.stages), job.caps[-1]) + 1) * len(job.vectors[0]) ** 2


def run_expansion(job: NontrivialMinors) -> Run:
    kernel = Kernel("expansion", job.field)
    code, r, c = kernel.code, len(job.matrix), len(job.matrix[0])
    fixed = code.pack([1, 1]) + code.scratch((2 << c) - 2)
    fixed += array(code.typecode, [code.unit, 0]) + code.pack(chain(*job.matrix))

    def run(start: int, stop: int) -> int | None:
        words, total = fixed[:], 0
        for part in range(start, stop):
            count = kernel(words, array("q", [r, c, job.head, part]), integers(c + 1))
            if count < 0:
                return None
            total += count
        return total

    return run


def runner_for(job: Job) -> Maker | None:
    """What makes the compiled version of this job's `run`, where there is one that pays."""
    if module := OWN_RUNNERS.get(type(job).__name__):
        return cast(Maker | None, import_module(f".{module}", __package__).runner_for(job))
    if isinstance(job, Minors) and (is_supported(job.field) or is_wide(job.field)):
        return run_minors
    if isinstance(job, NontrivialMinors) and is_supported(job.field):
        return run_expansion if len(job.matrix[0]) <= 22 else None
    if isinstance(job, Choices) and is_supported(job.field) and _bases(job) <= 2**24:
        flint_is_faster = job.field.is_word and len(job.vectors[0]) > 64
        return None if flint_is_faster else run_choices
    return None


def has_kernel(job: Job) -> bool:
    """There is a kernel for this job, and it loads on this machine."""
    maker, field = runner_for(job), getattr(job, "field", None)
    return maker is not None and loads((maker, str(field)), lambda: maker(job))


def has_small_minors(field: Field) -> bool:
    return loads(("small_minors", str(field)), lambda: Kernel("small_minors", field))


def slowdown(job: Job) -> int:
    """About how many times longer than usual this job's kernel takes over the same work."""
    return limb_count(job.field) ** 2 if isinstance(job, Minors) else 1


def small_zero_minor(field: Field, a: Matrix, size: int) -> list[tuple[int, int]] | None:
    """Pivots that lead to a Schur complement with a zero in it, among the minors up to a size."""
    kernel = Kernel("small_minors", field)
    r, c = len(a), len(a[0])
    words, stack = (
        kernel.code.pack(chain(*a)) + kernel.code.scratch(size * r * c),
        integers(5 * size),
    )
    found = kernel(words, array("q", [r, c, size]), stack)
    return [(stack[5 * d], stack[5 * d + 1]) for d in range(found - 1)] if found else None
