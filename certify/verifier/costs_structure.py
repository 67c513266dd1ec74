"""Estimates for Frobenius's determinant and for lifting."""

from math import comb

from . import costs
from .costs import Cost
from .field import Field


def frobenius(field: Field, height: int, width: int, exponent: int) -> Cost:
    """A few products of short polynomials for each entry, and a power for each point."""
    entries, points = height * width, height + width
    each = Cost(serial=2000) + costs.products(field, 6)
    steps = 4 * entries + (points + 3) * (4 + 2 * exponent.bit_length())
    held = costs.scalars(field, 12 * points) + costs.memory(1000 * points)
    irreducible = each * 4 * field.order.bit_length()
    return each * steps + costs.lifting(field, entries + 4 * points) + irreducible + held


def centring(field: Field, height: int, width: int) -> Cost:
    """The entries as integers nearest to zero, their bound, and their residues mod a word."""
    entries = height * width
    return costs.python_steps(20 * entries) + costs.memory(4 * entries * costs.name_bytes(field))


def integer_minors(height: int, width: int, sizes: range, bits: int) -> Cost:
    """Every minor of these sizes over the integers, where an entry has at most so many bits."""
    cost = Cost()
    for k in sizes:
        primes = 1 + k * (bits + k.bit_length()) // 60
        each = 5000 + 200 * k * k + primes * k * k * (k + primes) * 4
        cost += Cost(serial=each * comb(height, k) * comb(width, k))
    return cost
