"""Kinds burst and burst-every-field."""

from ...verifier.field import Field
from .arithmetic import (
    determinants,
    elimination_cases,
    lifting,
    memory,
    null_vector,
    products,
    python_steps,
    scalars,
)
from .cost import Cost, of, walk


def vector_cases(ring: Field | None, k: int) -> int:
    """What adding a multiple of one vector to another counts for. None is the integers."""
    if ring is None or ring.is_word:
        return 2 + k // 128
    return 2 + k * ring.weight // 4


def exchange(ring: Field | None, k: int, n: int, size: int, terms: int, is_plain: bool) -> Cost:
    """Every column as a polynomial, and a multiple of one for each term of the chain.

    Unless the first window is plainly a basis, its determinant too.
    """
    cost = Cost(size + terms * vector_cases(ring, k)) + python_steps(size + 30 * n)
    if ring and not is_plain:
        cost += determinants(ring, 1, k)
    if ring is None or ring.is_word:
        return cost + Cost(serial=terms * (1500 + 3 * k), memory=8 * size + 150 * n)
    if ring.degree == 1:
        return cost + python_steps(size + terms * (20 + k)) + memory(8 * size + 150 * n)
    multiples = products(ring, terms * k) if ring.weight > 1 else python_steps(terms * (30 + k))
    held = scalars(ring, k * n) if ring.weight > 1 else memory(8 * size)
    return cost + lifting(ring, k * n + terms) + multiples + held


def burst_columns(size: int) -> Cost:
    """All the columns, of so many words in all."""
    return python_steps(size) + memory(8 * size)


def dependent_window(field: Field, k: int, size: int) -> Cost:
    """The columns, and a null vector of one window."""
    return burst_columns(size) + null_vector(field, k, k)


def windows(field: Field, count: int, k: int) -> Cost:
    """A determinant for each window."""
    cost = determinants(field, count, k)
    return walk(cost.cases, cost.serial, memory=cost.memory)


def sparse_exchange(k: int, n: int, steps: int, terms: int) -> Cost:
    """A chain of the recursive matrix. A window holds at most 3k ones, and most hold far fewer."""
    cases = k * n + terms * vector_cases(None, k)
    return Cost(cases, serial=9000 * steps + 800 * terms, memory=200 * n)


def dense_exchange(ring: Field, k: int, n: int, size: int, terms: int, is_plain: bool) -> Cost:
    """A chain of any other matrix. Over GF(2), a term is one exclusive or."""
    if ring.order > 2:
        return exchange(ring, k, n, size, terms, is_plain)
    time = 9000 * n + 50 * size + terms * (400 + k // 20)
    cost = Cost(size + terms, serial=time, memory=size // 4 + 150 * n)
    return cost if is_plain else cost + determinants(ring, 1, k)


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
        return finding_exchanges(ring, k, steps, is_plain)
    cost = Cost(steps * k, serial=steps * (5000 + k * (150 + k // 50)))
    return cost if is_plain else cost + determinants(ring, 8, k)


def finding_exchanges(ring: Field | None, k: int, steps: int, is_plain: bool) -> Cost:
    """A pivot for each step. A first window that is not I is inverted, and fills the basis."""
    cases = steps * (k + vector_cases(ring, k))
    if ring is None or is_plain:
        return of(cases)
    cases += 4 * elimination_cases(ring, k, k) + steps * k * vector_cases(ring, k)
    return of(cases) + scalars(ring, 0 if ring.is_word else 2 * k * k)
