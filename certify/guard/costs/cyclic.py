"""Kinds cyclic and zfr, their exceptions, the pairing tree, and primitive-normal."""

from collections.abc import Iterable
from math import comb, factorial, isqrt
from typing import Any

from ...verifier import limits
from ...verifier.field import Field
from .arithmetic import elimination, memory, naming, null_vector, powers, primality, python_steps
from .cost import CASE, Cost, of, total, walk

ORBIT_CASE = 300  # nanoseconds


def cyclic_witness(field: Field, p: int, k: int) -> Cost:
    """The powers of α in k columns of the parity checks, and their null vector."""
    count = min(p, k * k)
    entries = powers(field, count + 1, p) + naming(field, count) + python_steps(2 * k * k)
    return entries + null_vector(field, k, k)


def zfr_blocks(p: int, r: int, blocks: int) -> Cost:
    """Building so many blocks of H(p, r), and copying them once."""
    entries = p * blocks * (p - 1) // r
    return python_steps(3 * p * (blocks + 2) + entries // 4) + memory(16 * entries)


def _in_chunks(time: int, held: int = 0) -> Cost:
    return walk(time // ORBIT_CASE, time, memory=held)


def orbit_count(p: int, k: int) -> int:
    """About how many orbits the k-sets have."""
    return 1 + comb(p - 2, k - 2) // (k * k - k) if k > 1 else 1


def _finding_orbit(k: int) -> int:
    return 12_000 + 1500 * k * k + 30 * k**3


def norm_time(p: int, k: int, field: Field | None) -> int:
    """One Δ, and a common divisor in this field. With no field, or in characteristic p, a norm."""
    words = k * k * k.bit_length() * p // 64
    each = 2 * p + k**3 * words * (8 + isqrt(words)) // 2000
    if field is None or field.p == p:
        return ORBIT_CASE * (each + p**3 * (k + 6) // 20_000 + p * p // 4)
    return ORBIT_CASE * (each + p * p // 100) * field.weight


def block_determinant(p: int, r: int, field: Field | None) -> Cost:
    """Building r blocks of H(p, r), and their determinant in this field or over the integers."""
    building = Cost(serial=10_000 + 600 * p + 100 * p * r + 5 * p * p, memory=16 * p * p)
    if field is None:
        return building + Cost(serial=130 * p * p + p**3 * (5 + p // 100), memory=32 * p * p)
    return building + elimination(field, p, p)


def one_set(p: int, r: int, field: Field | None, by_blocks: bool) -> Cost:
    if by_blocks:
        cost = block_determinant(p, r, field)
        return _in_chunks(cost.serial, cost.memory)
    return _in_chunks(norm_time(p, min(r, p - r), field))


def orbits(p: int, k: int, each: Cost) -> Cost:
    """Finding the orbits of k-sets, and this for each."""
    return (each + _in_chunks(_finding_orbit(k))) * orbit_count(p, k)


def listed_orbits(p: int, k: int, exceptions: Iterable[int]) -> Cost:
    """Reading each orbit and finding its size, and a proof of each prime."""
    each = Cost(serial=20_000 + _finding_orbit(k) // 3)
    return each * orbit_count(p, k) + primality(exceptions)


def pairings(p: int, r: int) -> Cost:
    """For each orbit of (r-1)-sets, every form, and a shift of a word with a lane for each x."""
    size = 2 * p * ((p - 1) // r // 8 + 1)
    each = _in_chunks(factorial(r - 1) * (300 + 50 * r + size // 2) + 150 * p + 2 * size)
    return orbits(p, r - 1, each) + memory(8 * size)


def packed_blocks_time(p: int) -> int:
    """The rank of r blocks of H(p, r) over GF(2), with each column in one integer."""
    return 10_000 + 500 * p + p * p * (25 + p // 100)


def first_orbit_time(k: int) -> int:
    """The first orbits are the slowest to find: each part of them is the least of its own."""
    return _finding_orbit(k) + 10 * k**4


def pairing_forms(r: int) -> Cost:
    """The r multiples of each of the (r-1)! forms."""
    return of(factorial(r) * r**3 * 10)


def pairing_node(r: int) -> Cost:
    """Grouping the forms at an inner node, a Hermite form for each branch, and the images."""
    return of(factorial(r) * r**4)


def pairing_lines(r: int, count: int) -> Cost:
    """At each line, a determinant for each equation, and its factors."""
    cases = count * 50 * factorial(r)
    return walk(cases, cases * CASE // 4, memory=count * 16 * r**3)


def pairing_proof(two: Field, r: int, tree: Any, primes: Iterable[int]) -> Cost:
    """The orbits of these primes, and the nodes and lines of a tree, which is still raw JSON."""
    listed = [p for p in primes if r < p <= limits.DIMENSION.most]
    direct = total(orbits(p, min(r, p - r), one_set(p, r, two, False)) for p in listed)
    nodes, lines, waiting = 0, 0, [tree]
    while waiting:
        node = waiting.pop()
        lines += type(node) is int
        if type(node) is dict and type(node.get("branches")) is list:
            nodes += 1
            waiting += node["branches"]
    return direct + pairing_forms(r) + pairing_node(r) * nodes + pairing_lines(r, lines)


def primitive_normal(field: Field, primes: list[int]) -> Cost:
    """The primes, a power at each level of their tree, and the rank of the conjugates."""
    m, levels = field.degree, 2 + 2 * len(primes).bit_length()
    conjugates = powers(field, m, field.p) + Cost(serial=500 * m * m + m**3 // 8, memory=64 * m * m)
    return primality(primes) + powers(field, levels, field.order) + conjugates
