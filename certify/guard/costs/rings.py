"""Kind mds-exceptions: over Z, where `char` is 0, and over GF(char)[x]."""

from collections import Counter
from math import comb, isqrt

from ...verifier.field import Matrix
from .arithmetic import primality, proving_field, python_steps
from .cost import CASE, Cost, total, walk


def minor_words(char: int, matrix: Matrix, size: int) -> int:
    """About the 64-bit limbs in a minor of this size."""
    bits = max(max(map(int.bit_length, row)) for row in matrix)
    if not char:
        return 1 + size * (bits + size.bit_length() // 2) // 64
    return (1 + size * (bits // (char.bit_length() - 1))) * (1 + char.bit_length() // 64)


def ring_step_time(char: int, words: int) -> int:
    """A product and a sum."""
    return (700 if char else 200) + words * (10 + 2 * isqrt(words))


def ring_lifting(char: int, matrix: Matrix) -> Cost:
    words, entries = minor_words(char, matrix, 1), len(matrix) * len(matrix[0])
    each = 3000 + words * (200 + words // 4) if char else 300 + 10 * words
    return Cost(serial=entries * each, memory=entries * (100 + 8 * words))


def visited_minors(matrix: Matrix, largest: int, rotates: bool) -> int:
    height, width = len(matrix), len(matrix[0])
    if largest < width:
        count = sum(comb(height, size) * comb(width, size) for size in range(1, largest + 1))
    else:
        count = comb(height + width, width)
    return count // (height if rotates else 1) + width


def ring_expansion(char: int, matrix: Matrix, largest: int, rotates: bool) -> Cost:
    """The minors of a tall matrix up to a size, on one core."""
    width, words = len(matrix[0]), minor_words(char, matrix, largest)
    each = 1500 + largest * ring_step_time(char, words) * (2 if rotates else 1)
    each += 8000 // width
    sets = 2**width if 2 * largest > width else 2 * comb(width, largest)
    tables = Cost(serial=sets * 500 * largest, memory=sets * (400 + 24 * largest + 8 * words))
    walked = Cost(serial=visited_minors(matrix, largest, rotates) * each)
    return walked + tables + ring_lifting(char, matrix)


def smooth_minors(char: int, matrix: Matrix, primes: list[int], rotates: bool) -> Cost:
    """A remainder tree for each batch of minors, and a few squarings for each minor."""
    width = len(matrix[0])
    count, words = visited_minors(matrix, width, rotates), minor_words(char, matrix, width)
    product = sum(map(int.bit_length, primes)) // (char.bit_length() - 1 if char else 64)
    expansion = ring_expansion(char, matrix, width, rotates)
    time = expansion.serial + count * (12 * ring_step_time(char, words) + 4000 * words)
    time += (4 + count // (1 + 2**16 // words)) * product * 1000
    held = expansion.memory + 2**25 + 200 * product
    return walk(time // CASE + 1, time, memory=held)


def irreducibility(char: int, bits: int) -> Cost:
    """Of one polynomial whose name is so long."""
    proof = proving_field(min(64, char.bit_length()), 1 + bits // char.bit_length())
    return proof * (1 + char.bit_length() // 32) + python_steps(400 + 10 * bits)


def witnesses(char: int, matrix: Matrix, sizes: list[int], primes: list[int]) -> Cost:
    """A determinant of each of these sizes, and a proof of each prime."""
    cost, entry = ring_lifting(char, matrix), minor_words(char, matrix, 1)
    for size, count in Counter(sizes).items():
        words = size * entry
        steps = size**3 * ring_step_time(char, words) // (1 if char else 16)
        held = size * size * (100 + 8 * (words if char else entry))
        cost += Cost(serial=20_000 + 200 * size * size + steps, memory=held) * count
    if not char:
        return cost + primality(primes)
    lengths = Counter(map(int.bit_length, primes))
    return cost + total(irreducibility(char, bits) * n for bits, n in lengths.items())


def kept_minors(char: int, matrix: Matrix, rotates: bool) -> Cost:
    """The search names every minor, and keeps it with its place."""
    width = len(matrix[0])
    count, words = visited_minors(matrix, width, rotates), minor_words(char, matrix, width)
    naming = 1000 + (300 * words if char else 0)
    return Cost(serial=count * naming, memory=count * (200 + 8 * words))


def easy_factoring(char: int, bits: int) -> Cost:
    """Of one minor whose name is so long: all of a polynomial, or an integer's small factors."""
    if char:
        return irreducibility(char, bits) * 3
    if bits <= 64:
        return Cost(serial=10_000 + bits**3 // 3)
    return Cost(serial=2_000_000 if bits <= 100 else 2000 * bits**2)
