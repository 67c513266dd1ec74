"""The walk over minors, for numba. Every array is a bare pointer that the caller allocates.

The top of the tree is the verifier's binary split. Its subtrees, once small, are queued by
shape and stored with the lane as the innermost index. A full queue then takes the Schur walk in
lockstep, in loops that the compiler turns into vector instructions.
"""

from collections.abc import Callable
from typing import Any

from .arithmetic import jit
from .layout import FRONTIER, LANES, SUBTREE


def schur_walk(cross: Any, lanes: int) -> Callable[..., Any]:
    @jit
    def eliminate(m: Any, at: int, r: int, c: int, i: int, j: int, out: int, k: Any) -> Any:
        """Write the Schur complement below and right of (i, j). Is one of its entries zero?"""
        pivot = at + (i * c + j) * lanes
        least = m[pivot]
        for a in range(i + 1, r):
            left = at + (a * c + j) * lanes
            for b in range(lanes, (c - j) * lanes, lanes):
                for lane in range(lanes):
                    x = cross(
                        m[left + b + lane], m[pivot + lane], m[left + lane], m[pivot + b + lane], k
                    )
                    m[out + lane] = x
                    least = min(least, x)
                out += lanes
        return least == 0

    @jit
    def walk(m: Any, at: int, r: int, c: int, free: int, deepest: int, stack: Any, k: Any) -> int:
        """The size of a zero minor, up to `deepest`, or 0. `stack` keeps the way to it."""
        least = m[at]
        for index in range(r * c * lanes):
            least = min(least, m[at + index])
        if least == 0:
            return 1
        if deepest < 2 or r < 2 or c < 2:
            return 0
        depth, i, j = 0, 0, 0
        while True:
            if j == c - 1:
                i, j = i + 1, 0
            if i == r - 1:
                if depth == 0:
                    return 0
                depth, free = depth - 1, at
                f = 5 * depth
                i, j, r, c, at = (
                    stack[f],
                    stack[f + 1] + 1,
                    stack[f + 2],
                    stack[f + 3],
                    stack[f + 4],
                )
                continue
            f = 5 * depth
            stack[f], stack[f + 1], stack[f + 2], stack[f + 3], stack[f + 4] = i, j, r, c, at
            if eliminate(m, at, r, c, i, j, free, k):
                return depth + 2
            if depth + 2 < deepest and r - i > 2 and c - j > 2:
                depth, r, c, at = depth + 1, r - i - 1, c - j - 1, free
                i, j, free = 0, 0, free + r * c * lanes
            else:
                j += 1

    return walk  # type: ignore[no-any-return]


def small_minors(cross: Any) -> Callable[..., Any]:
    walk = schur_walk(cross, 1)

    def kernel(m: Any, ints: Any, stack: Any, k0: Any, k1: Any, table: Any) -> Any:
        r, c, deepest = ints[0], ints[1], ints[2]
        return walk(m, 0, r, c, r * c, deepest, stack, (k0, k1, table))

    return kernel


@jit
def extends(ints: Any, length: int, letter: int) -> bool:
    """Append a letter, unless no least rotation begins so (Fredricksen, Kessler and Maiorana).

    ints[2] is the full length n. Then come the n letters, and the period after each of them.
    """
    n = ints[2]
    if length >= n:
        return True
    period = ints[4 + n + length - 1] if length else 1
    before = ints[4 + length - period] if length else 0
    if letter > before:
        period = length + 1
    ints[4 + length], ints[4 + n + length] = letter, period
    return bool(letter >= before and (length + 1 < n or n % period == 0))


def all_minors(cross: Any, lanes: int = LANES) -> Callable[..., Any]:
    walk, queue = schur_walk(cross, lanes), SUBTREE * lanes

    @jit
    def flush(m: Any, r: int, c: int, filled: int, stack: Any, k: Any) -> Any:
        at = r * queue
        for entry in range(at, at + r * c * lanes, lanes):
            for lane in range(filled, lanes):
                m[entry + lane] = m[entry]
        return walk(m, at, r, c, FRONTIER * queue, FRONTIER, stack, k)

    def kernel(m: Any, ints: Any, stack: Any, k0: Any, k1: Any, table: Any) -> Any:
        """1 if a minor is zero. m holds the queues, room for their walks, and then the matrix."""
        k = (k0, k1, table)
        rows, width, n, length = ints[0], ints[1], ints[2], ints[3]
        for index in range(length if n else 0):
            extends(ints, index, ints[4 + index])
        frontier = min(max(rows + width - 12, 4), FRONTIER, n if n else FRONTIER)
        filled, offsets = 5 * FRONTIER, 6 * FRONTIER  # places in the stack
        for r in range(FRONTIER):
            stack[filled + r] = 0
        # Columns are aligned on the right, so the node at this depth has columns j to width - 1.
        depth, j = 0, 0
        while depth >= 0:
            r, c, at = rows - depth, width - j, 2 * FRONTIER * queue + depth * rows * width + j
            letters = length + depth + j
            if r == 1 or c == 1:
                least = m[at]
                for a in range(r):
                    for b in range(c):
                        least = min(least, m[at + a * width + b])
                if least == 0:
                    return 1
            elif r + c == frontier:
                lane = stack[filled + r]
                for a in range(r):
                    for b in range(c):
                        m[r * queue + (a * c + b) * lanes + lane] = m[at + a * width + b]
                stack[filled + r] = (lane + 1) % lanes
                if lane + 1 == lanes and flush(m, r, c, lanes, stack, k):
                    return 1
            elif m[at] == 0:
                return 1
            else:
                stack[offsets + depth] = j
                depth += 1
                if extends(ints, letters, 1):
                    pivot = m[at]
                    for a in range(1, r):
                        row, out = at + a * width, at + (rows + a - 1) * width
                        left = m[row]
                        for b in range(1, c):
                            m[out + b - 1] = cross(m[row + b], pivot, left, m[at + b], k)
                        m[out + c - 1] = left
                    continue
            depth -= 1
            while depth >= 0:
                j = stack[offsets + depth] + 1
                if extends(ints, length + depth + j - 1, 0):
                    break
                depth -= 1
        for r in range(2, frontier - 1):
            if stack[filled + r] and flush(m, r, frontier - r, stack[filled + r], stack, k):
                return 1
        return 0

    return kernel


def wide_minors(cross: Any) -> Callable[..., Any]:
    """Elements of several limbs do not run on vectors, so subtrees gain nothing by waiting."""
    return all_minors(cross, lanes=1)
