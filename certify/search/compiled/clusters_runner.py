"""Runs the walk over clusters on its kernel. clusters_layout.py describes the arrays."""

from array import array
from itertools import accumulate, chain

from ...guard.costs.sparse import clusters_has_kernel
from ...verifier.binary import ones, pack
from ...verifier.walks.clusters import Clusters, Node
from . import clusters_layout as at
from .clusters_layout import LANES
from .loading import load
from .runners import Maker, Run, has_kernel, integers


def whole_blocks(length: int) -> int:
    return length + -length % LANES


def aligned(length: int) -> tuple[memoryview, int]:
    """Zeros and their address, such that no block lies across two lines of the cache."""
    room = integers(length + LANES)
    address = room.buffer_info()[0]
    skip = -address // 8 % LANES
    return memoryview(room)[skip:], address + 8 * skip


class Walker:
    """A job's tables, which threads may share."""

    def __init__(self, job: Clusters) -> None:
        self.job, self.kernel = job, load("clusters")
        width, height = len(job.columns), len(job.checks)
        stride = self.stride = whole_blocks((width + 63) // 64)
        sets = [*job.rows, *job.sums.basis.values()]
        self.words, self.address = aligned(len(sets) * stride)
        for i, columns in enumerate(sets):
            self.put(self.words, i * stride, columns)
        ints = self.ints = integers(at.HEADER)
        ints[at.BLOCKS], ints[at.WEIGHT] = stride // LANES, job.column_weight
        ints[at.FAILED] = at.FREE + 3 * stride
        # Each list has a place to spare, since an item is written before it is known to count.
        ints[at.BRANCHES] = ints[at.FAILED] + min(height, job.most * job.column_weight) + 1
        ints[at.FRAME] = whole_blocks(ints[at.BRANCHES] + max(map(len, job.checks), default=0) + 1)
        ints[at.FLAGS] = at.ROOT + (2 + at.LEVELS) * stride
        ints[at.FRAMES] = whole_blocks(ints[at.FLAGS] + height)
        for table, vectors in (at.CHECKS, job.rows), (at.COLUMNS, job.columns):
            ints[table] = len(ints)
            ints.extend(
                accumulate(map(int.bit_count, vectors), initial=len(ints) + len(vectors) + 1)
            )
            ints.extend(chain.from_iterable(map(ones, vectors)))
        ints[at.PIVOTS] = len(ints)
        ints += array("q", [-1]) * width
        for i, length in enumerate(job.sums.basis, start=height):
            ints[ints[at.PIVOTS] + length - 1] = i * stride

    def put(self, target: memoryview, place: int, columns: int) -> None:
        lanes = columns.to_bytes(8 * self.stride, "little")
        target[place : place + self.stride] = memoryview(lanes).cast("q")

    def search(self, node: Node, stack: memoryview, address: int) -> int | None:
        """A bad word of this subtree. If there is none, the stack is left fit for the next."""
        syndrome, word, free, left = node
        if syndrome == 0:
            return None if word in self.job.sums else word
        ints, frame, flags = self.ints, self.ints[at.FRAMES], self.ints[at.FLAGS]
        failed = list(ones(syndrome))
        stack[at.TOP], stack[frame + at.LEFT], stack[frame + at.SIZE] = 0, left, len(failed)
        self.put(stack, at.ROOT, word)
        self.put(stack, frame + at.FREE, free)
        self.put(stack, frame + at.FREE + self.stride, free)
        for place, check in enumerate(failed, start=frame + ints[at.FAILED]):
            stack[place], stack[flags + check] = check, 1
        state = at.PAUSED
        while state == at.PAUSED:
            state = self.kernel(self.address, ints.buffer_info()[0], address, 0, 0, 0)
        if state == at.FOUND:
            frames = range(stack[at.TOP], frame, -ints[at.FRAME])
            return word | pack(stack[each + at.COLUMN] for each in frames)
        for check in failed:
            stack[flags + check] = 0
        return None

    def bad_word(self, start: int, stop: int) -> int | None:
        stack, address = aligned(self.ints[at.FRAMES] + (self.job.most + 1) * self.ints[at.FRAME])
        for node in self.job.nodes(start, stop):
            if (word := self.search(node, stack, address)) is not None:
                return word
        return None


def run_clusters(job: Clusters) -> Run:
    walker = Walker(job)
    return lambda start, stop: stop - start if walker.bad_word(start, stop) is None else None


def runner_for(job: Clusters) -> Maker | None:
    return run_clusters if clusters_has_kernel(job) else None


def bad_word(job: Clusters, start: int, stop: int) -> int | None:
    """A bad word of these parts, packed. Where no kernel loads, the job's own walk finds it."""
    return (Walker(job) if has_kernel(job) else job).bad_word(start, stop)
