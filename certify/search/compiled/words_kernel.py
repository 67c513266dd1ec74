"""`LightWords` on bit-sliced words, and its sums in odd characteristic. See words_layout.py."""

from typing import Any

from numba import int64
from numba.extending import intrinsic

from . import words_layout as at
from .arithmetic import jit


@intrinsic  # type: ignore[untyped-decorator]
def population(typing_context: Any, x: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.ctpop(arguments[0])

    return int64(int64), generate


@jit
def scan_tiles(ints: Any, stack: Any, head: Any, start: Any, stop: Any) -> Any:
    """Whether one of these tails is too near the head. Each pass takes one plane of a tile."""
    limbs, planes, stride = ints[at.LIMBS], ints[at.PLANES], ints[at.TAIL_COUNT]
    signs = 0
    while start < stop:
        count, least = min(at.TILE, stop - start), ints[at.LEAST]
        for t in range(count):
            stack[at.WEIGHTS + t] = -least
        for limb in range(limbs):
            last = (limb + 1) * planes - 1
            for plane in range(limb * planes, last):
                x, tails = stack[head + plane], ints[at.TAILS] + plane * stride + start
                for t in range(count):
                    stack[at.DIFFERENCES + t] |= x ^ ints[tails + t]
            x, tails = stack[head + last], ints[at.TAILS] + last * stride + start
            for t in range(count):
                differences = stack[at.DIFFERENCES + t] | (x ^ ints[tails + t])
                stack[at.WEIGHTS + t] += population(differences)
                stack[at.DIFFERENCES + t] = 0
        for t in range(count):
            signs |= stack[at.WEIGHTS + t]
        start += count
    return signs < 0


def with_shape(limbs: int, planes: int, otherwise: Any) -> Any:
    """A scan in one pass for words of this shape, whose loops over the planes are unrolled."""

    def scan(ints: Any, stack: Any, head: Any, start: Any, stop: Any) -> Any:
        if ints[at.LIMBS] != limbs or ints[at.PLANES] != planes:
            return otherwise(ints, stack, head, start, stop)
        tails, stride, least = ints[at.TAILS] + start, ints[at.TAIL_COUNT], ints[at.LEAST]
        signs = 0
        for t in range(stop - start):
            weight = 0
            for limb in range(limbs):
                differences = 0
                for j in range(planes):
                    plane = limb * planes + j
                    differences |= stack[head + plane] ^ ints[tails + plane * stride + t]
                weight += population(differences)
            signs |= weight - least
        return signs < 0

    return jit(scan)


def walk(add_message: Any, shapes: list[tuple[int, int]]) -> Any:
    """The kernel, which gives 1 if it meets a light word.

    It turns an odometer over the heads. The same odometer, run over negated words of DEPTH groups,
    fills the table of tails.
    """
    scan = scan_tiles
    for limbs, planes in shapes:
        scan = with_shape(limbs, planes, scan)

    def kernel(words: Any, ints: Any, stack: Any, k0: Any, k1: Any, table: Any) -> Any:
        filling, width = stack[at.FILLING], ints[at.LIMBS] * ints[at.PLANES]
        top = ints[at.DEPTH] if filling else ints[at.SIZE]
        depth = 0 if filling else ints[at.DEPTH]
        step, row = at.SUM + width, ints[at.GROUP_COUNT] + 1
        rest, left = stack[at.START], stack[at.STOP] - stack[at.START]
        for s in range(top, depth, -1):
            counts, group = ints[at.COUNTS] + s * row, s - 1
            while ints[counts + group + 1] <= rest:
                group += 1
            rest -= ints[counts + group]
            stack[at.FRAMES + s * step + at.GROUP] = group
            stack[at.FRAMES + s * step + at.OPTION] = rest // ints[counts - row + group]
            rest %= ints[counts - row + group]
        stack[at.FRAMES + (top + 1) * step + at.GROUP] = ints[at.GROUP_COUNT]
        lowest, s = at.FRAMES + (depth + 1) * step, top
        while True:
            while s > depth:
                frame = at.FRAMES + s * step
                option = stack[frame + at.OPTION]
                message = option + 1
                if s == ints[at.SIZE]:
                    power = 1
                    while option >= power:
                        option, power = option - power, power * ints[at.ORDER]
                    message = power + option
                basis = ints[ints[at.GROUPS] + stack[frame + at.GROUP] * at.GROUP_LENGTH + at.BASIS]
                for plane in range(width):
                    stack[frame + at.SUM + plane] = stack[frame + step + at.SUM + plane]
                add_message(ints, stack, frame + at.SUM, basis, message)
                s -= 1
            count = min(left, ints[ints[at.COUNTS] + depth * row + stack[lowest + at.GROUP]] - rest)
            if filling:
                place = ints[at.TAILS] + stack[at.STOP] - left
                for plane in range(width):
                    ints[place + plane * ints[at.TAIL_COUNT]] = stack[lowest + at.SUM + plane]
            elif scan(ints, stack, lowest + at.SUM, rest, rest + count):
                return 1
            left, rest = left - count, 0
            if left <= 0:
                return 0
            while True:
                s += 1
                frame = at.FRAMES + s * step
                options = at.LEADING_OPTIONS if s == ints[at.SIZE] else at.OPTIONS
                group = stack[frame + at.GROUP]
                stack[frame + at.OPTION] += 1
                entry = ints[at.GROUPS] + group * at.GROUP_LENGTH
                if stack[frame + at.OPTION] < ints[entry + options]:
                    break
                stack[frame + at.OPTION] = 0
                if group + 1 < stack[frame + step + at.GROUP]:
                    stack[frame + at.GROUP] = group + 1
                    break
                stack[frame + at.GROUP] = s - 1

    return kernel


@jit
def add_word(ints: Any, stack: Any, total: Any, word: Any) -> Any:
    """A ripple adder on 64 digits at once. It takes p off those sums that reach p."""
    p, bits, width = ints[at.P], ints[at.BITS], ints[at.LIMBS] * ints[at.PLANES]
    digit = 0
    while digit < width:
        carry = borrow = 0
        for b in range(bits):
            x, y, modulus = stack[total + digit + b], ints[word + digit + b], -(p >> b & 1)
            z = x ^ y ^ carry
            carry = (x & y) | (carry & (x ^ y))
            borrow = (~z & modulus) | (borrow & ~(z ^ modulus))
            stack[total + digit + b] = z
        reach_p, borrow = carry | ~borrow, 0
        for b in range(bits):
            z, modulus = stack[total + digit + b], reach_p & -(p >> b & 1)
            stack[total + digit + b] = z ^ modulus ^ borrow
            borrow = (~z & modulus) | (borrow & ~(z ^ modulus))
        digit += bits


@jit
def add_message(ints: Any, stack: Any, total: Any, basis: Any, message: Any) -> Any:
    p, width = ints[at.P], ints[at.LIMBS] * ints[at.PLANES]
    while message:
        digit = message
        message = message // p if message >= p else 0
        digit -= message * p
        if digit and stack[at.FILLING]:
            digit = p - digit
        for b in range(ints[at.BITS]):
            if digit >> b & 1:
                add_word(ints, stack, total, basis)
            basis += width


def words() -> Any:
    """The shapes are those of GF(3), of GF(5) and GF(7), and of GF(9) to GF(13)."""
    return walk(add_message, [(1, 4), (1, 3), (2, 2), (1, 2)])
