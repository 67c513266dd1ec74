"""The walk over non-trivial minors, for numba. See verifier/expansion.py for the walk itself."""

from collections.abc import Callable
from typing import Any

from .arithmetic import jit


def expansion(cross: Any) -> Callable[..., Any]:
    @jit
    def grow(m: Any, row: int, size: int, c: int, k: Any) -> int:
        """Fill the table of this size, and count it; -1 if a non-trivial minor is zero.

        Sets of different sizes have different masks, so all tables share one array. Beside each
        value is a word that says whether the minor is non-trivial.
        """
        unit, zero, count, mask = m[2 << c], m[(2 << c) + 1], 0, (1 << size) - 1
        while mask < 1 << c:
            value, is_present, place = zero, False, row
            for j in range(c):
                if mask >> j & 1:
                    rest = 2 * (mask ^ 1 << j)
                    value = cross(m[place + j], m[rest], value, unit, k)  # the signs alternate
                    is_present |= (m[place + j] != 0) & (m[rest + 1] != 0)
            if is_present and value == 0:
                return -1
            m[2 * mask], m[2 * mask + 1] = value, is_present
            count += is_present
            low = mask & -mask
            mask = mask + low | ((mask + low) ^ mask) // low >> 2  # the next mask of this size
        return count

    def kernel(m: Any, ints: Any, stack: Any, k0: Any, k1: Any, table: Any) -> Any:
        """m holds the tables, the unit, zero, and the matrix. Gives the count of one part."""
        k = (k0, k1, table)
        r, c, head, part = ints[0], ints[1], ints[2], ints[3]
        matrix, size, total = (2 << c) + 2, 0, 0
        for i in range(head):
            if part >> i & 1:
                size += 1
                total = grow(m, matrix + i * c, size, c, k)
                if total <= 0:
                    return total
        base, row = size, head
        while True:
            if row < r and size < c:
                count = grow(m, matrix + row * c, size + 1, c, k)
                if count < 0:
                    return -1
                total, row = total + count, row + 1
                if count:
                    stack[size], size = row, size + 1
            elif size == base:
                return total
            else:
                size -= 1
                row = stack[size]

    return kernel
