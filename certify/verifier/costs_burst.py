"""Estimates for exchange chains. Like costs.py, nothing here can change a verdict."""

from . import costs
from .costs import Cost
from .field import Field


def sparse_exchange(k: int, n: int, steps: int, terms: int) -> Cost:
    """A chain of the recursive matrix. A window holds at most 3k ones, and most hold far fewer."""
    cases = k * n + terms * costs.vector_cases(None, k)
    return Cost(cases, serial=9000 * steps + 800 * terms, memory=200 * n)


def dense_exchange(ring: Field, k: int, n: int, size: int, terms: int, is_plain: bool) -> Cost:
    """A chain of any other matrix. Over GF(2), a term is one exclusive or."""
    if ring.order > 2:
        return costs.exchange(ring, k, n, size, terms, is_plain)
    time = 9000 * n + 50 * size + terms * (400 + k // 20)
    cost = Cost(size + terms, serial=time, memory=size // 4 + 150 * n)
    return cost if is_plain else cost + costs.determinants(ring, 1, k)


def finding_sparse_exchanges(k: int, n: int, steps: int) -> Cost:
    """The recursive matrix follows Euclid's algorithm on k and n - k. Where that stacks q copies
    of I_b, the pivots change about q²b coordinates."""
    changes, a, b = 0, k, n % k
    while b:
        changes += (a // b) ** 2 * b
        a, b = b, a % b
    return Cost(steps * k, serial=7000 * steps + 500 * changes, memory=200 * n + 500 * k)


def finding_dense_exchanges(ring: Field, k: int, steps: int, is_plain: bool) -> Cost:
    """Over GF(2), a pivot is a few passes over k integers."""
    if ring.order > 2:
        return costs.finding_exchanges(ring, k, steps, is_plain)
    cost = Cost(steps * k, serial=steps * (5000 + k * (150 + k // 50)))
    return cost if is_plain else cost + costs.determinants(ring, 8, k)
