"""`LightWords` in characteristic 2, where a sum is an XOR and a tail is its own negative."""

from typing import Any

from . import words_layout as at
from .arithmetic import jit
from .words_kernel import walk


@jit
def add_message(ints: Any, stack: Any, total: Any, basis: Any, message: Any) -> Any:
    width = ints[at.LIMBS] * ints[at.PLANES]
    while message:
        if message & 1:
            for plane in range(width):
                stack[total + plane] ^= ints[basis + plane]
        message >>= 1
        basis += width


def binary_words() -> Any:
    """The shapes are those of GF(2^8), GF(16), GF(4) and GF(2), or of blocks of as many bits."""
    return walk(add_message, [(1, 8), (1, 4), (1, 2), (2, 1), (1, 1)])
