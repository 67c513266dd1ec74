"""Searches, which the verifier never runs."""

from collections.abc import Iterable
from math import comb, factorial

from ...verifier.field import Field, Matrix
from .arithmetic import elimination, elimination_cases
from .cost import Cost, of
from .cyclic import pairing_forms, pairing_lines


def sieve(composites: Iterable[int]) -> Cost:
    """The quadratic sieve takes twice as long for every ten bits."""
    return of(sum(1 << n.bit_length() // 10 + 4 for n in composites))


def finding_tree(r: int, symmetric: bool) -> Cost:
    """The lines of a pairing tree that is yet to be grown, with room for the rest of the proof."""
    spared = factorial(r - 1) // 2 if symmetric else 1
    return pairing_forms(r) + pairing_lines(r, factorial(r) ** (r - 2) // spared)


def small_minors(field: Field, height: int, width: int, size: int) -> int:
    """The cases of a look at every minor of one size."""
    return comb(height, size) * comb(width, size) * field.weight


def small_arrays(field: Field, height: int, width: int, size: int, block: int) -> int:
    """The cases of a look at every array of blocks of one size."""
    each = elimination_cases(field, size * block, size * block) * (1 if field.is_word else 8)
    return comb(height, size) * comb(width, size) * (8 + each)


def finding_null_vector(field: Field, size: int) -> Cost:
    """An echelon form of a square matrix."""
    return Cost(elimination_cases(field, size, size)) + elimination(field, size, size)


def screening(work: int, screened: int, span: int, vectors: Matrix) -> Cost:
    """Building a candidate's vectors, and the first few of its cases."""
    return of(work * screened // span + 100 * sum(map(len, vectors)))


def failed_attempt(work: int) -> Cost:
    """A walk that meets a failure usually meets it early."""
    return of(work // 100)
