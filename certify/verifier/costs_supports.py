"""The cost of the walk over supports. Like costs.py, it can prove and refute nothing."""

from math import comb

from . import costs
from .costs import Cost
from .field import Field


def has_kernel(field: Field, dimension: int) -> bool:
    """For supports of up to so many rows. The kernel's stack grows with the cube of that."""
    return costs.kernel_time(field) is not None and dimension <= 256


def cost_for(
    field: Field, groups: list[int], length: int, block: int, size: int, least: int
) -> Cost:
    """All the supports of `size` groups, which have so many rows each, in `length` blocks.

    A branch is taken to lose one dimension. That is so for single columns. A wider block may lose
    more, and then the walk is shorter than this.
    """
    supports, entries = comb(len(groups), size), sum(groups) * length * block
    dimension, spare = sum(sorted(groups, reverse=True)[:size]), least - 1 - size
    outside = length - max(size, groups.count(block))
    zeros = max(0, min(dimension - 1, outside - spare))
    # A visit to a block follows at most `zeros` zero blocks and at most `spare` others.
    visits = comb(spare + zeros + 2, zeros + 1) - 1 if 0 <= spare < outside else 0
    vectors = dimension - zeros + (zeros + 1) // (max(0, spare) + 2)  # in a usual basis
    dots = visits * vectors * block
    steps = dots * dimension + visits * (vectors - 1) * vectors * dimension * (block > 1)
    setting_up = 5000 + 300 * len(groups) + length * (700 + 60 * block * dimension)
    time = supports * (setting_up + 900 * dots + 5 * steps * costs.step_time(field) // 2)
    time += supports * dots * costs.inverse_time(field) // 3
    time += costs.lifting(field, entries).serial
    cases = supports * (1 + length * block * dimension // 16 + steps // 2) * costs.weight(field)
    held = costs.scalars(field, entries + (max(0, spare) + 2) * (zeros + 1) * dimension**2)
    if (pace := costs.kernel_time(field)) is None or not has_kernel(field, dimension):
        return costs.walk(cases, time) + held
    compiled = supports * (3 * length * block * dimension + 3 * steps * pace // 1000)
    return costs.walk(cases, time, compiled) + held
