"""Kind `delay`: the walk over the patterns of a streaming channel."""

from math import comb
from random import Random
from typing import Any

from ...verifier.field import Field
from .arithmetic import echelon, memory, null_vector, python_steps
from .cost import CASE, HOPELESS, Cost, walk

MOST_STRATA = 200_000  # over all positions


def _window_patterns(job: Any, length: int, run_lengths: int) -> int:
    """About how many patterns one window allows, if so many lengths of a run count."""
    most = min(job.scattered, length)
    if most > 100:
        return HOPELESS
    return sum(comb(length, size) for size in range(most + 1)) + length * run_lengths


def _bounded_patterns(job: Any) -> tuple[int, int]:
    """As if the windows did not overlap. In the last, only the longest runs are walked."""
    n, longer = job.span, max(0, job.burst - job.scattered)
    windows, rest = divmod(n, job.window)
    last = _window_patterns(job, job.window, min(1, longer))
    each = _window_patterns(job, job.window, longer)
    if (windows - 1) * (each.bit_length() - 1) > 100:
        return HOPELESS, HOPELESS
    count = _window_patterns(job, rest, min(rest, longer)) * each ** (windows - 1) * last
    return count, count * (1 + longer) * n // (2 + job.scattered)


def _sampled_patterns(job: Any) -> tuple[int, int]:
    """Position by position. Beginnings that look alike are merged, and one stands for them all.

    A beginning is open if it has passed over a position that it could have lost.
    """
    rng, tests = Random(0), 0
    beginnings: list[tuple[list[int], bool, int]] = [([], True, 1)]
    for position in range(job.span):
        strata: dict[object, tuple[list[int], bool, int]] = {}
        for erased, is_open, weight in beginnings:
            tests += weight
            near = erased[1:] if erased and erased[0] <= position - job.window else erased
            children = [(near, is_open)]
            if job.allows(near, position):
                children = [(near, True), ([*near, position], False)]
            for child, is_child_open in children:
                is_run = bool(child) and child[0] + len(child) == position + 1
                key = len(child), *child[:1], is_run, is_child_open
                other, _, merged = strata.get(key, (child, is_child_open, 0))
                kept = other if merged and rng.randrange(merged + weight) < merged else child
                strata[key] = kept, is_child_open, merged + weight
        beginnings = list(strata.values())
        if tests > 10**30:
            return HOPELESS, HOPELESS
    return sum(weight for _, is_open, weight in beginnings if not is_open), tests


def pattern_counts(job: Any) -> tuple[int, int]:
    """Estimates of the patterns that are walked, and of the positions that are tried for them."""
    strata = job.span * job.window * max(job.burst, job.scattered)
    if job.window == job.span or strata > MOST_STRATA:
        return _bounded_patterns(job)
    return _sampled_patterns(job)


def one_pattern(field: Field, k: int, n: int, lost: int) -> Cost:
    """How long each symbol waits, when about so many positions are lost."""
    width = n - lost + k
    return echelon(field, k, width) + python_steps(60 + n + k * (width + k) // 2)


def patterns(job: Any, count: int, tests: int) -> Cost:
    k, n, lost = len(job.matrix), job.span, max(job.burst, job.scattered)
    each = one_pattern(job.field, k, n, lost)
    time = count * each.serial + tests * 400
    deepest = min(n, lost * -(-n // job.window))
    waiting = min(count, n * deepest)
    return walk(time // CASE, time, memory=each.memory + waiting * (60 + 8 * deepest))


def hidden_symbol(field: Field, k: int, n: int, erased: int) -> Cost:
    """That the channel allows a pattern, and a source that is zero on what arrives."""
    return python_steps(erased * (5 + erased // 10)) + null_vector(field, n, k) + memory(100 * n)
