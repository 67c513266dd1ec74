"""The walks over minors, and the kinds mds, mds-code, block-mds and superregular."""

from math import comb

from ...verifier.field import Field, Matrix
from .arithmetic import (
    determinants,
    echelon,
    elimination,
    inverse_time,
    inverses,
    kernel_time,
    lifting,
    memory,
    name_bytes,
    naming,
    products,
    python_steps,
    scalars,
    step_time,
    wide_kernel_time,
)
from .cost import Cost, walk


def minors(field: Field, height: int, width: int, rotations: int = 0) -> Cost:
    """A product or two for each leaf, and a pivot for every few. Rotations spare most leaves."""
    leaves, short = comb(height + width, height), min(height, width)
    visited = leaves // max(1, rotations)
    each = 2 * step_time(field) + inverse_time(field) // 6
    if short < 8:  # few matrices of one shape take a step together
        each += 6000 // max(2, short) ** 2
    if field.p == 2 and 1 < field.degree <= 8:  # on a table of powers
        each //= 4
    held = scalars(field, height * width * min(short, 4) + min(leaves, 2**20 // field.weight))
    cases = leaves * field.weight // max(1, rotations)
    if (pace := kernel_time(field) or wide_kernel_time(field)) is None:
        return walk(cases, visited * each) + held
    if field.order == 2**64 - 2**32 + 1:  # these three run on vectors
        pace = 1800
    elif (field.degree == 1 and field.p < 2**32) or (field.p == 2 and field.degree <= 8):
        pace = 750
    return walk(cases, visited * each, visited * pace // 1000) + held


def _table_entries(count: int, width: int) -> int:
    """The tables of one branch. Past 22 columns, no budget reaches the end of such a branch."""
    return min(count, 2 ** min(width, 22))


def nontrivial_minors(field: Field, count: int, height: int, width: int) -> Cost:
    """At most `count` minors, each a sum of a product for every other column."""
    terms, entries = count * (1 + width // 2), _table_entries(count, width)
    time = terms * (200 + step_time(field)) + lifting(field, height * width).serial
    held = scalars(field, entries + height * width) + memory(100 * entries)
    pace = kernel_time(field)
    compiled = None if pace is None or width > 22 else terms * pace // 500
    return walk(terms * field.weight, time, compiled) + held


def heaviest_terms(count: int, width: int, bits: int) -> Cost:
    """The same on weights of so many bits, with a sum and a comparison for a product."""
    terms = count * (1 + width // 2)
    held = (_table_entries(count, width) + width * width) * (200 + bits // 7)
    return walk(terms * (1 + bits // 1024), terms * (240 + bits // 16), memory=held)


def listed_minors(field: Field, height: int, width: int) -> Cost:
    """Every minor, at the size of a usual one."""
    usual = max(1, height * width // (height + width))
    return determinants(field, comb(height + width, height) - 1, usual)


def cauchy(field: Field, height: int, width: int) -> Cost:
    """Three products for each entry, and a slope for each point."""
    entries, points = height * width, height + width
    slopes = inverses(field, points) + naming(field, points) + scalars(field, 2 * points)
    return lifting(field, entries + 2 * points) + products(field, 2 * entries) + slopes


def systematic_form(field: Field, matrix: Matrix) -> Cost:
    """The echelon form of a wide matrix. If it starts with a diagonal, nothing needs clearing."""
    k = len(matrix)
    is_diagonal = not any(any(row[:i] + row[i + 1 : k]) for i, row in enumerate(matrix))
    return echelon(field, k, len(matrix[0]), 0 if is_diagonal else None)


def listed_columns(field: Field, k: int, n: int) -> Cost:
    """The determinant of any k columns of a systematic form, most of which are unit vectors."""
    each = elimination(field, k, k, min(k, n - k)) + python_steps(20 + k * k) + naming(field, 1)
    return (each + Cost((1 + k**2 // 16) * field.weight)) * comb(n, k)


def shard_columns(height: int, length: int) -> Cost:
    """Writing out a code's matrix, with a column for each shard."""
    return python_steps(height * length) + memory(8 * height * length)


def frobenius(field: Field, height: int, width: int, exponent: int) -> Cost:
    """A few products of short polynomials for each entry, and a power for each point."""
    entries, points = height * width, height + width
    each = Cost(serial=2000) + products(field, 6)
    steps = 4 * entries + (points + 3) * (4 + 2 * exponent.bit_length())
    held = scalars(field, 12 * points) + memory(1000 * points)
    irreducible = each * 4 * field.order.bit_length()
    return each * steps + lifting(field, entries + 4 * points) + irreducible + held


def centring(field: Field, height: int, width: int) -> Cost:
    """The entries as integers nearest to zero, their bound, and their residues mod a word."""
    entries = height * width
    return python_steps(20 * entries) + memory(4 * entries * name_bytes(field))


def integer_minors(height: int, width: int, sizes: range, bits: int) -> Cost:
    """Every minor of these sizes over the integers, where an entry has at most so many bits."""
    cost = Cost()
    for k in sizes:
        primes = 1 + k * (bits + k.bit_length()) // 60
        each = 5000 + 200 * k * k + primes * k * k * (k + primes) * 4
        cost += Cost(serial=each * comb(height, k) * comb(width, k))
    return cost
