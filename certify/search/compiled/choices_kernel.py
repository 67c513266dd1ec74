"""The walk over choices of vectors, for numba. See verifier/walks/choices.py."""

from collections.abc import Callable
from typing import Any

from . import layout
from .arithmetic import jit


def choices(cross: Any) -> Callable[..., Any]:
    @jit
    def cut(m: Any, at: int, count: int, out: int, vector: int, size: int, k: Any) -> int:
        """Write at `out` the normals that are orthogonal to the vector too, and count them."""
        unit, pivot_value, kept, pivot = m[layout.UNIT], m[layout.ZERO], 0, layout.PIVOT
        found = False
        for index in range(count):
            row, value = at + index * size, m[layout.ZERO]
            for x in range(size):
                value = cross(value, unit, m[row + x], m[vector + x], k)
            if value != 0 and not found:
                found, pivot_value = True, value
                for x in range(size):
                    m[pivot + x] = m[row + x]
            else:
                to = out + kept * size
                for x in range(size):
                    entry = m[row + x]
                    m[to + x] = (
                        cross(entry, pivot_value, m[pivot + x], value, k) if value else entry
                    )
                kept += 1
        return kept

    def kernel(m: Any, ints: Any, stack: Any, k0: Any, k1: Any, table: Any) -> Any:
        """1 if a case fails. layout.py describes the arrays.

        Each vector is one step of an elimination, so a forced tail is one elimination in all.
        """
        k = (k0, k1, table)
        size, total, stages = ints[layout.SIZE], ints[layout.TOTAL], ints[layout.STAGES]
        start, stop = stack[layout.START], stack[layout.STOP]
        s, used, first = 0, 0, 0
        at, count = ints[layout.WHOLE], size
        group, index = ints[stages + layout.GROUPS], 0
        while True:
            following = stages + (s + 1) * layout.STAGE_LENGTH
            is_last = group == ints[following + layout.GROUPS]
            if is_last or first >= stop or used + ints[group + layout.LENGTH] > total:
                if s == 0:
                    return 0
                s -= 1
                frame = layout.FRAMES + s * layout.FRAME_LENGTH
                used, first = stack[frame + layout.USED], stack[frame + layout.FIRST]
                at, count = stack[frame + layout.BASIS], stack[frame + layout.NORMALS]
                group, index = stack[frame + layout.GROUP], stack[frame + layout.OPTION]
                continue
            length, options = ints[group + layout.LENGTH], ints[group + layout.OPTIONS]
            members, least = ints[group + layout.MEMBERS], ints[following + layout.LEAST]
            most = min(ints[following + layout.MOST], ints[group + layout.CAP])
            below = 0
            if least <= used + length <= most:
                below = ints[ints[following + layout.WAYS] + used + length - least]
            if below and first < start:
                skipped = min((start - first) // below, options - index)
                index, first = index + skipped, first + skipped * below
            if below == 0 or index == options:
                group, index = group + layout.GROUP_LENGTH, 0
                continue
            source, left = at, count
            for member in range(members + index * length, members + (index + 1) * length):
                left = cut(m, source, left, at + count * size, ints[member], size, k)
                source = at + count * size
            if left > total - used - length:
                return 1
            if left == 0:
                index, first = index + 1, first + below
                continue
            frame = layout.FRAMES + s * layout.FRAME_LENGTH
            stack[frame + layout.USED], stack[frame + layout.FIRST] = used, first + below
            stack[frame + layout.BASIS], stack[frame + layout.NORMALS] = at, count
            stack[frame + layout.GROUP], stack[frame + layout.OPTION] = group, index + 1
            s, used, at, count = s + 1, used + length, source, left
            group, index = ints[following + layout.GROUPS], 0

    return kernel
