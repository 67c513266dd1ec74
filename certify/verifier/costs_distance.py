"""The estimates for the kinds distance and branch-number. None can change a verdict."""

from collections.abc import Iterable
from dataclasses import replace

from . import costs
from .costs import Cost
from .field import Field


def divisor(k: int, n: int) -> Cost:
    """A generator over GF(2) or GF(3), times its transpose."""
    return Cost(serial=300 * k * n + k * k * n // 4, memory=32 * k * n)


def forms(field: Field, k: int, n: int, count: int) -> Cost:
    """So many systematic forms of a k×n generator, all of which are kept."""
    each = costs.echelon(field, k, n) + costs.python_steps(200 + 2 * k * n + 10 * n)
    return each * count + costs.memory(count * k * n * costs.name_bytes(field))


def estimate(k: int, size: int) -> Cost:
    """Counting the messages of `size` non-zero groups, and setting up their walk."""
    return costs.python_steps(500 + 10 * k * size * (1 + size // 16))


def in_turn(parts: Iterable[Cost]) -> Cost:
    """Jobs that run one after another, each of which is charged by itself and frees its memory."""
    listed = list(parts)
    most = max((part.memory for part in listed), default=0)
    return replace(costs.total(listed), cases=sum(part.work for part in listed), memory=most)
