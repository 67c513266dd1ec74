"""Linear codes, and their patterns of erasures."""

from collections import Counter
from math import comb

import flint

from ...verifier import limits
from ...verifier.field import Field, Matrix
from .all_minors import shard_columns
from .arithmetic import (
    echelon,
    inverse_time,
    kernel_time,
    lifting,
    memory,
    naming,
    products,
    python_steps,
    scalars,
    step_time,
)
from .cost import HOPELESS, Cost, walk
from .vector_choices import independent_choices


def code_bases(field: Field, shape: tuple[int, int], length: int, is_systematic: bool) -> Cost:
    """A generator and the checks, which together are a square of side `length`.

    Where the larger of the two is past the fixed limit, it is never written.
    """
    fewer = min(shape)
    is_past = (length - fewer) * length > limits.CONSTRUCTION.most
    written = shard_columns(fewer if is_past else length, length)
    entries = shape[0] * shape[1]
    negated = lifting(field, entries) + naming(field, entries)
    if is_systematic:
        return written
    return written + negated + echelon(field, *sorted(shape))


def code_checks(field: Field, shape: tuple[int, int], length: int, is_systematic: bool) -> Cost:
    """A basis of the checks, from the checks or from the parity rows."""
    written = shard_columns(shape[0], length)
    return written if is_systematic else written + echelon(field, shape[0], length)


def binomials(length: int, count: int) -> Cost:
    """The number of patterns of each size, a few times over."""
    count = min(count, length + 1)
    bits = min(length, count * length.bit_length())
    return Cost(serial=8 * count * (200 + bits * bits // 200), memory=count * bits)


def matching(height: int, width: int) -> Cost:
    """The zeros of each column, and a path from each that may meet every row."""
    return python_steps(width * height * (4 + min(height, width) // 16))


def matched_sets(masks: list[int], size: int) -> Cost:
    """A path for each way to take so many columns of each sort, on the way to `size` in all."""
    ways, nodes, left = [1] + [0] * size, 0, len(masks)
    for mask, count in Counter(masks).items():
        most, left = min(count, mask.bit_count()), left - count
        nodes += (most + 1) * sum(ways[:size])
        ways = [
            sum(ways[max(0, taken - most) : taken + 1]) if taken + left >= size else 0
            for taken in range(size + 1)
        ]
    return python_steps(nodes * (12 + size))


def local_groups(field: Field, groups: dict[tuple[int, ...], Matrix], shared: int) -> Cost:
    """An echelon form for each δ columns of a group, a vector for each δ + 1, and the options."""
    cost = Cost()
    for (width, local), count in Counter((len(g), len(rows)) for g, rows in groups.items()).items():
        heads, vectors = comb(width, local), comb(width, local + 1)
        each = python_steps(20 + width) * heads
        if local:
            each += echelon(field, local, local + (width - local) // (local + 1)) * heads
        each += products(field, vectors * shared * (local + 1)) + naming(field, vectors * shared)
        options = 0
        for excess in range(1, min(shared, width - local) + 1):
            options += comb(width, local + excess) * (4 + excess)
            if options > 10**30:
                return Cost(HOPELESS)
        each += python_steps(2 * options + vectors * (20 + 10 * shared))
        each += memory(16 * options + vectors * (300 + 8 * local))
        cost += each * count + memory(each.memory * (count - 1))
    return cost + lifting(field, shared * sum(map(len, groups)))


def excess_walk(field: Field, groups: dict[tuple[int, ...], Matrix], shared: int) -> Cost:
    """The walk over the erasures that the groups cannot mend, before its job is built."""
    shapes = [(len(group), len(rows)) for group, rows in groups.items()]
    total = min(shared, sum(width - local for width, local in shapes))
    if not total:
        return Cost()
    ways = flint.fmpz_poly([1])
    for (width, local), count in Counter(shapes).items():
        sets = [comb(width, local + excess) for excess in range(1, min(total, width - local) + 1)]
        ways = ways.mul_low(flint.fmpz_poly([1, *sets]).pow_trunc(count, total + 1), total + 1)
    pool = sum(comb(width, local + 1) for width, local in shapes)
    return independent_choices(field, int(ways[total]), total, shared, pool, len(shapes))


def subsets(field: Field, height: int, length: int, block: int, size: int) -> Cost:
    """Each node clears one block from the later ones. Most nodes are deep, with short columns."""
    if not 0 < size <= length:
        return Cost()
    nodes, cleared = comb(length + 1, size), comb(length + 2, size)
    unpicked = min(size, 2 + size // (length - size + 2))
    rows = min(height, max(0, height - size * block) + unpicked * block)
    columns = cleared * block * block
    time = nodes * block * (2500 + inverse_time(field) // 2)
    time += columns * (600 + rows * step_time(field))
    held = scalars(field, height * length * block * (1 + min(size, height) // 2))
    cases = columns * (1 + rows // 4) * field.weight
    if (pace := kernel_time(field)) is None:
        return walk(cases, time) + held
    if field.order == 2:  # a column is a few words
        return walk(cases, time, nodes * 6 + columns * (2 + height // 64)) + held
    return walk(cases, time, nodes * 10 + columns * rows * pace // 1000) + held
