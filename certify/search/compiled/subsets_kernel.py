"""The walk over sets of blocks, for numba. See verifier/walks/subsets.py and subsets_layout.py."""

from collections.abc import Callable
from typing import Any

from . import subsets_layout as layout
from .arithmetic import jit


def _walk(pick: Any, last_pair: Any) -> Callable[..., Any]:
    """`pick` does what it does in the verifier. `last_pair` asks if two columns are independent."""

    def kernel(m: Any, ints: Any, stack: Any, k0: Any, k1: Any, table: Any) -> Any:
        """The number of independent sets in the range, or -1 if a strict walk fails."""
        k = (k0, k1, table)
        height, length = ints[layout.HEIGHT], ints[layout.LENGTH]
        block, size = ints[layout.BLOCK], ints[layout.SIZE]
        start, stop = stack[layout.START], stack[layout.STOP]
        step, area = block * height, length * block * height
        depth, j, first, count = 0, 0, 0, stop - start
        while True:
            wanted = size - depth
            spare = length - j - wanted
            if spare < 0 or first >= stop:
                if depth == 0:
                    return count
                depth -= 1
                frame = layout.FRAMES + depth * layout.FRAME_LENGTH
                j, first = stack[frame + layout.NEXT_BLOCK], stack[frame + layout.NEXT_SET]
                continue
            last = first + ints[layout.HEADER_LENGTH + (wanted - 1) * (length - size + 1) + spare]
            at, lost = depth * area + j * step, 0
            if last > start:
                low, high = max(first, start), min(last, stop)
                columns = block * (length - j if wanted > 1 else 1)
                if wanted == 2 and block == 1:
                    lost = last_pair(m, at, height, depth, low - first + 1, high - first + 1, k)
                elif not pick(m, at, at + area, columns, block, height, depth * block, k):
                    lost = high - low
                elif wanted > 1:
                    frame = layout.FRAMES + depth * layout.FRAME_LENGTH
                    stack[frame + layout.NEXT_BLOCK], stack[frame + layout.NEXT_SET] = j + 1, last
                    depth, j = depth + 1, j + 1
                    continue
            if lost and ints[layout.STRICT]:
                return -1
            j, first, count = j + 1, last, count - lost

    return kernel


def subsets(cross: Any) -> Callable[..., Any]:
    """Each picked column spends a row: the last one moves into the place of the pivot's."""

    @jit
    def pick(
        m: Any, at: int, out: int, columns: int, block: int, height: int, spent: int, k: Any
    ) -> bool:
        for c in range(block):
            rows, pivot, i = height - spent - c, at + c * height, 0
            while i < rows and m[pivot + i] == 0:
                i += 1
            if i >= rows:
                return False
            value = m[pivot + i]
            for column in range(c + 1, columns):
                source, to = at + column * height, out + column * height
                factor = m[source + i]
                if factor == 0:
                    for x in range(rows):
                        m[to + x] = m[source + x]
                else:
                    for x in range(rows):
                        m[to + x] = cross(m[source + x], value, m[pivot + x], factor, k)
                m[to + i] = m[to + rows - 1]
            at = out
        return True

    @jit
    def last_pair(m: Any, at: int, height: int, spent: int, low: int, high: int, k: Any) -> int:
        """How many of the columns from `low` to `high` - 1 after this one are dependent with it."""
        rows, i, lost = height - spent, 0, 0
        while i < rows and m[at + i] == 0:
            i += 1
        if i >= rows:
            return high - low
        for column in range(low, high):
            other, x = at + column * height, 0
            while x < rows and (
                x == i or cross(m[other + x], m[at + i], m[at + x], m[other + i], k) == 0
            ):
                x += 1
            lost += x == rows
        return lost

    return _walk(pick, last_pair)


def binary_subsets() -> Callable[..., Any]:
    """Over GF(2), a column is `height` words of bits."""

    @jit
    def pick(
        m: Any, at: int, out: int, columns: int, block: int, height: int, spent: int, k: Any
    ) -> bool:
        for c in range(block):
            pivot, i = at + c * height, 0
            while i < height and m[pivot + i] == 0:
                i += 1
            if i == height:
                return False
            bit = m[pivot + i] & -m[pivot + i]
            for column in range(c + 1, columns):
                source, to = at + column * height, out + column * height
                has_bit = m[source + i] & bit != 0
                if height == 1:
                    m[to] = m[source] ^ m[pivot] if has_bit else m[source]
                    continue
                for x in range(height):
                    m[to + x] = m[source + x] ^ m[pivot + x] if has_bit else m[source + x]
            at = out
        return True

    @jit
    def last_pair(m: Any, at: int, height: int, spent: int, low: int, high: int, k: Any) -> int:
        i, lost = 0, 0
        while i < height and m[at + i] == 0:
            i += 1
        if i == height:
            return high - low
        if height == 1:
            for other in range(at + low, at + high):
                lost += (m[other] == 0) | (m[other] == m[at])
            return lost
        for column in range(low, high):
            is_zero = is_same = True
            for x in range(height):
                is_zero &= m[at + column * height + x] == 0
                is_same &= m[at + column * height + x] == m[at + x]
            lost += is_zero | is_same
        return lost

    return _walk(pick, last_pair)
