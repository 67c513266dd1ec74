"""The walk over supports, for numba. See verifier/walks/supports.py and supports_layout.py."""

from collections.abc import Callable
from typing import Any

from . import supports_layout as at
from .arithmetic import jit
from .layout import PIVOT, UNIT, ZERO


def supports(cross: Any) -> Callable[..., Any]:
    @jit
    def cut(m: Any, basis: int, count: int, out: int, column: int, size: int, k: Any) -> int:
        """Write at `out` a basis of the messages that are zero on the column too, and count it."""
        unit, pivot_value, kept = m[UNIT], m[ZERO], 0
        for index in range(count):
            row, value = basis + index * size, m[ZERO]
            for x in range(size):
                value = cross(value, unit, m[row + x], m[column + x], k)
            to = out + kept * size
            if value == 0:
                for x in range(size):
                    m[to + x] = m[row + x]
                kept += 1
            elif pivot_value == 0:
                pivot_value = value
                for x in range(size):
                    m[PIVOT + x] = m[row + x]
            else:
                for x in range(size):
                    m[to + x] = cross(m[row + x], pivot_value, m[PIVOT + x], value, k)
                kept += 1
        return kept

    @jit
    def gather(m: Any, ints: Any, stack: Any, size: int) -> int:
        """Copy the other blocks of the support's rows, column by column. Zero blocks drop out."""
        block, width, live = ints[at.BLOCK], ints[at.LENGTH] * ints[at.BLOCK], 0
        for b in range(ints[at.LENGTH]):
            to, is_inside, is_zero = ints[at.COLUMNS] + live * block * size, False, True
            for place in range(ints[at.SIZE]):
                group = at.GROUPS + stack[place] * at.GROUP_LENGTH
                is_inside |= ints[group + at.HOME] == b
                for row in range(ints[group + at.FIRST], ints[group + at.END]):
                    for j in range(block):
                        entry = m[ints[at.ROWS] + row * width + b * block + j]
                        m[to + j * size] = entry
                        is_zero &= entry == 0
                    to += 1
            if not (is_inside or is_zero):
                live += 1
        return live

    @jit
    def is_light(m: Any, ints: Any, stack: Any, size: int, live: int, k: Any) -> bool:
        """The branch on which a block is zero goes first, so there is a frame for a dimension."""
        block, basis, count = ints[at.BLOCK], ints[at.BASES], size
        for i in range(size):
            for x in range(size):
                m[basis + i * size + x] = m[UNIT] if i == x else m[ZERO]
        b, spare, frame = 0, ints[at.SPARE], ints[at.SIZE]
        while True:
            if spare < 0:
                if frame == ints[at.SIZE]:
                    return False
                frame -= at.FRAME_LENGTH
                basis, count = stack[frame + at.BASIS], stack[frame + at.COUNT]
                b, spare = stack[frame + at.NEXT], stack[frame + at.LEFT]
                continue
            if b + spare >= live:
                return True
            source, rest, out = basis, count, basis + count * size
            for j in range(b * block, (b + 1) * block):
                rest = cut(m, source, rest, out, ints[at.COLUMNS] + j * size, size, k)
                source = out
            b += 1
            if rest == 0:
                spare -= 1
            elif rest < count:
                stack[frame + at.BASIS], stack[frame + at.COUNT] = basis, count
                stack[frame + at.NEXT], stack[frame + at.LEFT] = b, spare - 1
                basis, count, frame = out, rest, frame + at.FRAME_LENGTH

    def kernel(m: Any, ints: Any, stack: Any, k0: Any, k1: Any, table: Any) -> Any:
        """1 if one of so many supports fails, from the one with which the stack begins."""
        k = (k0, k1, table)
        for _ in range(ints[at.PARTS]):
            size = 0
            for place in range(ints[at.SIZE]):
                group = at.GROUPS + stack[place] * at.GROUP_LENGTH
                size += ints[group + at.END] - ints[group + at.FIRST]
            if is_light(m, ints, stack, size, gather(m, ints, stack, size), k):
                return 1
            place = 0
            while place + 1 < ints[at.SIZE] and stack[place] + 1 == stack[place + 1]:
                stack[place] = place
                place += 1
            stack[place] += 1
        return 0

    return kernel
