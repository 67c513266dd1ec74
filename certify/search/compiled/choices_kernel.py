"""The walk over choices of vectors, for numba. See verifier/choices.py for the walk itself."""

from collections.abc import Callable
from typing import Any

from .arithmetic import jit


def choices(cross: Any) -> Callable[..., Any]:
    @jit
    def cut(m: Any, at: int, count: int, out: int, vector: int, size: int, k: Any) -> int:
        """Write at `out` the normals that are orthogonal to the vector too, and count them."""
        unit, pivot_value, kept, pivot = m[0], m[1], 0, 2
        found = False
        for index in range(count):
            row, value = at + index * size, m[1]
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
        """1 if a case fails. `ChoicesKernel` in runners.py describes the arrays."""
        k = (k0, k1, table)
        size, total, whole, stages, ways = ints[0], ints[1], ints[2], ints[3], ints[4]
        start, stop = stack[0], stack[1]
        s, used, first, at, count, group, index = 0, 0, 0, whole, size, ints[stages], 0
        while True:
            if group == ints[stages + s + 1] or first >= stop or used + ints[group] > total:
                if s == 0:
                    return 0
                s -= 1
                f = 2 + 6 * s
                used, first, at = stack[f], stack[f + 1], stack[f + 2]
                count, group, index = stack[f + 3], stack[f + 4], stack[f + 5]
                continue
            length, options, members, cap = (
                ints[group],
                ints[group + 1],
                ints[group + 2],
                ints[group + 3],
            )
            below = (
                ints[ways + (s + 1) * (total + 1) + used + length] if used + length <= cap else 0
            )
            if below and first < start:
                skipped = min((start - first) // below, options - index)
                index, first = index + skipped, first + skipped * below
            if below == 0 or index == options:
                group, index = group + 4, 0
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
            f = 2 + 6 * s
            stack[f], stack[f + 1], stack[f + 2] = used, first + below, at
            stack[f + 3], stack[f + 4], stack[f + 5] = count, group, index + 1
            s, used, at, count = s + 1, used + length, source, left
            group, index = ints[stages + s], 0

    return kernel
