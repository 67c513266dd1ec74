"""Estimates for the walk over prefixes. As in costs.py, they decide no claim."""

from dataclasses import replace

from . import costs
from .costs import Cost
from .field import Field
from .walks.logarithms import has_logarithms

LOGARITHMS_GAIN = 5
MOST_MATRICES = 100  # each shard steps through every pair of them, however few its cases


def prefixes_time(field: Field, count: int, L: int, N: int, K: int) -> int:
    """A case updates about 3(K/L)² values. Rows that must be picked make that more."""
    values = 2 + 3 * K * K // (L * L) + (K * K // 4 if 2 * K > L * N else 0)
    each = 300 + 20 * values
    if field.order > 16:
        each = values * 2 * costs.step_time(field) + costs.inverse_time(field)
        each //= LOGARITHMS_GAIN if has_logarithms(field) else 1
    return count * each + 600 * L * L * N * K + costs.echelon(field, K, L * N).serial


def prefixes_gain(field: Field, count: int, L: int, N: int, K: int) -> int:
    """How many times faster than the walk over any choices it is, rounded down."""
    if L > MOST_MATRICES:
        return 0
    general = costs.choices(field, count, K, K, L * N, L)
    return general.sharded // prefixes_time(field, count, L, N, K)


def udm_walk(field: Field, count: int, L: int, N: int, K: int, total: int) -> Cost:
    """The charge is that of any choices, since the compiled kernel takes that walk."""
    general = costs.choices(field, count, total, K, L * N, L)
    if total > K or not prefixes_gain(field, count, L, N, K):
        return general
    return replace(general, sharded=prefixes_time(field, count, L, N, K))
