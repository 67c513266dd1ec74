"""The tree of `Clusters`, less the branches that can reach no zero syndrome.

A free column is *usable* until it is known to be in no word of the subtree. A branch is given up
when the best usable columns that it may still take cannot meet all of its failed checks. It is also
given up when it has fewer columns left than failed checks that are *apart*: no two of those share
a usable column, so each needs its own. The check to branch on and the order of its columns are the
verifier's, so the two meet the same words in each subtree.
clusters_layout.py describes the arrays.
"""

from typing import Any

from numba import int64

from . import clusters_layout as at
from .arithmetic import jit
from .clusters_blocks import (
    both,
    either,
    highest,
    is_empty,
    only_if,
    plus,
    read,
    single,
    weight,
    write,
)
from .clusters_layout import LANES

TURN = 2**20  # branches, after which Python has a turn to hear Ctrl-C


@jit
def copy(stack: Any, source: Any, target: Any, stride: Any) -> Any:
    for i in range(0, stride, LANES):
        write(stack, target + i, read(stack, source + i))


@jit
def is_disjoint(words: Any, stack: Any, row: Any, columns: Any, stride: Any) -> Any:
    shared = both(read(words, row), read(stack, columns))
    for i in range(LANES, stride, LANES):
        shared = either(shared, both(read(words, row + i), read(stack, columns + i)))
    return is_empty(shared)


@jit
def set_apart(words: Any, stack: Any, row: Any, usable: Any, taken: Any, stride: Any) -> Any:
    """Whether a check has no column among those taken. If so, its usable ones are now taken."""
    is_apart = is_disjoint(words, stack, row, taken, stride)
    for i in range(0, stride, LANES):
        own = only_if(is_apart, both(read(words, row + i), read(stack, usable + i)))
        write(stack, taken + i, either(read(stack, taken + i), own))
    return is_apart


@jit
def flip_checks(ints: Any, stack: Any, flags: Any, column: Any) -> Any:
    bounds = ints[at.COLUMNS] + column
    for i in range(ints[bounds], ints[bounds + 1]):
        stack[flags + ints[i]] ^= 1


@jit
def is_trivial(words: Any, ints: Any, stack: Any, last: Any, stride: Any) -> Any:
    """Whether the word of the frames up to this one is a sum of the trivial rows."""
    rest = at.ROOT + stride
    copy(stack, at.ROOT, rest, stride)
    while last > ints[at.FRAMES]:
        column = stack[last + at.COLUMN]
        stack[rest + (column >> 6)] ^= 1 << (column & 63)
        last -= ints[at.FRAME]
    for lane in range(stride - 1, -1, -1):
        while stack[rest + lane]:
            vector = ints[ints[at.PIVOTS] + 64 * lane + highest(stack[rest + lane])]
            if vector < 0:
                return False
            for i in range(0, lane + 1, LANES):
                write(stack, rest + i, plus(read(stack, rest + i), read(words, vector + i)))
    return True


@jit
def narrow(words: Any, ints: Any, stack: Any, frame: Any, stride: Any) -> Any:
    """Keep the columns that meet as many failed checks as the best of the others must leave.

    False if that is more than any column meets.
    """
    failed, size = frame + ints[at.FAILED], stack[frame + at.SIZE]
    usable, levels = frame + at.FREE + stride, at.ROOT + 2 * stride
    for k in range(0, stride, LANES):
        columns = read(stack, usable + k)
        a = b = c = d = e = f = plus(columns, columns)  # those in at least 1, ..., 6 failed checks
        for i in range(failed, failed + size):
            row = both(read(words, stack[i] * stride + k), columns)
            f, e, d = either(f, both(e, row)), either(e, both(d, row)), either(d, both(c, row))
            c, b, a = either(c, both(b, row)), either(b, both(a, row)), either(a, row)
        for level, block in enumerate((a, b, c, d, e, f)):
            write(stack, levels + level * stride + k, block)
    others = stack[frame + at.LEFT] - 1
    needed, last = size - others, 1
    for level in range(1, at.LEVELS):
        count = 0
        for k in range(0, stride, LANES):
            count += weight(read(stack, levels + level * stride + k))
        # A column of the top level may meet as many checks as any column has.
        worth = 1 if level < at.LEVELS - 1 else max(1, ints[at.WEIGHT] - level)
        needed -= worth * min(others, count)
        last += worth * (count > others)
    if needed > 0:
        copy(stack, levels + (min(needed, at.LEVELS) - 1) * stride, usable, stride)
    return needed <= last


@jit
def branch(words: Any, ints: Any, stack: Any, frame: Any, stride: Any) -> Any:
    """List the branches of a frame, unless it is given up."""
    free, failed, size = frame + at.FREE, frame + ints[at.FAILED], stack[frame + at.SIZE]
    if ints[at.WEIGHT] > 2 and not narrow(words, ints, stack, frame, stride):
        return False
    usable, taken, least = free + stride, free + 2 * stride, 1 << 62
    for i in range(failed, failed + size):
        count = 0
        for k in range(0, stride, LANES):
            count += weight(both(read(words, stack[i] * stride + k), read(stack, free + k)))
        least = min(least, (count << 32) - stack[i])  # of equals, the last check
    check = -least & 0xFFFFFFFF
    row = check * stride
    for k in range(0, stride, LANES):
        write(stack, taken + k, both(read(words, row + k), read(stack, usable + k)))
    if is_disjoint(words, stack, row, usable, stride):
        return False
    apart = 0
    for i in range(failed + size - 1, failed - 1, -1):  # the oldest first
        apart += set_apart(words, stack, stack[i] * stride, usable, taken, stride)
    if apart >= stack[frame + at.LEFT]:
        return False
    if apart + 1 == stack[frame + at.LEFT]:  # no column is to spare
        copy(stack, taken, usable, stride)
    # Every branch mends the chosen check, and none of the others that are apart.
    for k in range(0, stride, LANES):
        own = both(read(words, row + k), read(stack, usable + k))
        write(stack, taken + k, plus(read(stack, taken + k), own))
    end = stack[frame + at.NEXT] = frame + ints[at.BRANCHES]
    bounds = ints[at.CHECKS] + check
    for i in range(ints[bounds], ints[bounds + 1]):
        column = stack[end] = ints[i]
        end += stack[free + (column >> 6)] >> (column & 63) & 1
    stack[frame + at.APART], stack[frame + at.END] = apart, end
    return True


@jit
def walk(words: Any, ints: Any, stack: Any, stride: Any) -> Any:
    spare, flags = at.ROOT + stride, ints[at.FLAGS]
    first, length, failed = ints[at.FRAMES], ints[at.FRAME], ints[at.FAILED]
    frame = stack[at.TOP]
    for _ in range(TURN):
        while stack[frame + at.NEXT] == stack[frame + at.END]:
            if frame == first:
                return at.PASSED
            flip_checks(ints, stack, flags, stack[frame + at.COLUMN])
            frame -= length
        column, free = stack[stack[frame + at.NEXT]], frame + at.FREE
        stack[frame + at.NEXT] += 1
        block = free + (column >> 6 & -LANES if stride > LANES else 0)
        write(stack, block, plus(read(stack, block), single(column)))
        if is_empty(both(read(stack, block + stride), single(column))):
            continue
        write(stack, block + stride, plus(read(stack, block + stride), single(column)))
        usable = free + stride
        child, left = frame + length, stack[frame + at.LEFT] - 1
        # Most branches end here, on the checks that their own column breaks.
        bounds, end = ints[at.COLUMNS] + column, child + failed
        for i in range(ints[bounds], ints[bounds + 1]):
            check = stack[end] = ints[i]
            end += 1 - stack[flags + check]
        broken = end - child - failed
        size = stack[frame + at.SIZE] + 2 * broken - (ints[bounds + 1] - ints[bounds])
        if size > left * ints[at.WEIGHT]:
            continue
        copy(stack, usable + stride, spare, stride)
        apart = stack[frame + at.APART]
        for i in range(child + failed, end):
            apart += set_apart(words, stack, stack[i] * stride, usable, spare, stride)
        if apart > left:
            continue
        stack[child + at.COLUMN] = column
        if size == 0:
            if is_trivial(words, ints, stack, child, stride):
                continue
            stack[at.TOP] = child
            return at.FOUND
        for i in range(frame + failed, frame + failed + stack[frame + at.SIZE]):
            check = stack[end] = stack[i]
            end += 1 - (int64(words[check * stride + (column >> 6)]) >> (column & 63) & 1)
        stack[child + at.LEFT], stack[child + at.SIZE] = left, size
        copy(stack, free, child + at.FREE, 2 * stride)
        if branch(words, ints, stack, child, stride):
            flip_checks(ints, stack, flags, column)
            frame = child
    stack[at.TOP] = frame
    return at.PAUSED


def clusters() -> Any:
    def kernel(words: Any, ints: Any, stack: Any, _a: Any, _b: Any, _table: Any) -> Any:
        stride = ints[at.BLOCKS] * LANES
        if stack[at.TOP] == 0:
            stack[at.TOP] = ints[at.FRAMES]
            if not branch(words, ints, stack, ints[at.FRAMES], stride):
                return at.PASSED
        # With a constant stride, the loops over blocks unroll.
        if stride == LANES:
            return walk(words, ints, stack, int64(LANES))
        if stride == 2 * LANES:
            return walk(words, ints, stack, int64(2 * LANES))
        return walk(words, ints, stack, stride)

    return kernel
