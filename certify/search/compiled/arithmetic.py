"""The one operation that every kernel needs, a·b - c·d, in each kind of field.

Each version may scale its result by a fixed non-zero constant, as Montgomery's reduction does.
No walk minds: it only asks what is zero. `k` holds the constants that `encoding` prepares.
"""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import int8, int32, njit, uint8, uint32, uint64
from numba.extending import intrinsic

jit: Callable[..., Any] = njit(error_model="numpy", _nrt=False, forceinline=True)
# Inlined before LLVM sees it: compiled alone, it would be tuned into a form that cannot vectorise.
inline: Callable[..., Any] = njit(error_model="numpy", _nrt=False, inline="always")

HALF, LOW = uint64(32), uint64(0xFFFFFFFF)


@intrinsic  # type: ignore[untyped-decorator]
def high_product(typing_context: Any, a: Any, b: Any) -> Any:
    """The upper word of a 64 by 64 bit product."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        wide = ir.IntType(128)
        product = builder.mul(*(builder.zext(x, wide) for x in arguments))
        return builder.trunc(builder.lshr(product, wide(64)), ir.IntType(64))

    return uint64(uint64, uint64), generate


@inline
def prime32(a: Any, b: Any, c: Any, d: Any, k: Any) -> Any:
    """An odd prime below 2^32. Every product is 32 by 32 bits, which vector units have."""
    p, inverse = uint64(uint32(k[0])), uint64(uint32(k[1]))
    x, y = uint64(a) * uint64(b), uint64(c) * uint64(d)
    t = x - y + (p << HALF if x < y else uint64(0))
    mp = (((t & LOW) * inverse) & LOW) * p
    return uint32((t - mp + (p << HALF if t < mp else uint64(0))) >> HALF)


@inline
def subtract(x: Any, y: Any, p: Any) -> Any:
    return x - y + (p if x < y else uint64(0))


@inline
def prime64(a: Any, b: Any, c: Any, d: Any, k: Any) -> Any:
    """An odd prime below 2^64."""
    p, inverse = k[0], k[1]
    x, y = a * b, c * d
    high = subtract(high_product(a, b), high_product(c, d) + uint64(x < y), p)
    return subtract(high, high_product((x - y) * inverse, p), p)


@inline
def wide_product(a: Any, b: Any) -> Any:
    """Both words of a product, from four 32-bit ones, so that it runs in vector lanes."""
    a0, a1, b0, b1 = a & LOW, a >> HALF, b & LOW, b >> HALF
    low = a0 * b0
    first = a1 * b0 + (low >> HALF)
    second = a0 * b1 + (first & LOW)
    return a1 * b1 + (first >> HALF) + (second >> HALF), (second << HALF) | (low & LOW)


@inline
def goldilocks(a: Any, b: Any, c: Any, d: Any, k: Any) -> Any:
    """p = 2^64 - 2^32 + 1, where Montgomery's reduction is shifts and subtractions."""
    p = k[0]
    x_high, x = wide_product(a, b)
    y_high, y = wide_product(c, d)
    high, low = subtract(x_high, y_high + uint64(x < y), p), x - y
    m = low + (low << HALF)
    return subtract(high, m - (m >> HALF) - uint64(m < low), p)


@inline
def top_bit(x: Any) -> Any:
    """All ones or all zeros."""
    return uint8(int8(x) >> 7)


@inline
def byte(a: Any, b: Any, c: Any, d: Any, k: Any) -> Any:
    """GF(2^m) for m ≤ 8, by shifts. Elements sit in the top m bits, and k[0] is x^m there.

    All eight bits are stepped through, which scales the result by x^(8-m).
    """
    tail, total = uint8(k[0]), uint8(0)
    for _ in range(8):
        total = uint8(uint8(total + total) ^ (tail & top_bit(total)))
        total = uint8(total ^ (a & top_bit(b)) ^ (c & top_bit(d)))
        b, d = uint8(b + b), uint8(d + d)
    return total


@inline
def zech(a: Any, b: Any, c: Any, d: Any, k: Any) -> Any:
    """Any field of up to 2^16 elements. g^e is stored as e + 1, and k[2][e] is 1 - g^e."""
    n, minus_one, table = int32(k[0]), int32(k[1]), k[2]
    x, y = wrap(int32(int32(a) + int32(b)), n), wrap(int32(int32(c) + int32(d)), n)
    factor = int32(table[int32(wrap(int32(y - x + n + 1), n) - 1)])
    both = wrap(int32(x + factor - 1), n) if factor else int32(0)
    has_x, has_y = min(a, b) != 0, min(c, d) != 0
    with_x = both if has_y else x
    without_x = wrap(int32(y + minus_one), n) if has_y else int32(0)
    return uint32(with_x if has_x else without_x)


@inline
def wrap(x: Any, n: Any) -> Any:
    return int32(x - n if x > n else x)


ARITHMETIC = {
    "prime32": (prime32, uint32),
    "prime64": (prime64, uint64),
    "goldilocks": (goldilocks, uint64),
    "byte": (byte, uint8),
    "zech": (zech, uint32),
}
