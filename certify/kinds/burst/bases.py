"""The inverse of a window, kept up to date by one pivot for each exchange.

It is held as the coordinates of each unit vector. Column s of the matrix has slot s mod k. There
is one class for each way in which the verifier holds columns.
"""

from abc import ABC, abstractmethod
from copy import copy
from itertools import compress, islice
from typing import Any

from ...algebra import inverse
from ...verifier.field import Field, Matrix
from ...verifier.kinds.burst import BurstClaim
from ...verifier.kinds.burst.columns import pack
from ...verifier.kinds.burst.constructions import recursive_ones
from ...verifier.linear import determinant

Step = tuple[list[int], list[int]]
BIT_VALUES = bytes.maketrans(b"01", b"\0\1")


class Dependent(Exception):
    def __init__(self, start: int, length: int, pivot: int = 0) -> None:
        self.start, self.length, self.pivot = start, length, pivot


class Basis(ABC):
    @abstractmethod
    def exchange(self, start: int, length: int) -> Step:
        """Move on from this window to the next, and give the offsets and weights of that step."""

    def branch(self) -> "Basis":
        """A basis that moves on its own. This copy serves if `exchange` changes no list."""
        return copy(self)


class SparseBasis(Basis):
    """For the recursive matrix. A pivot touches only the coordinates that it changes."""

    def __init__(self, k: int, n: int, ring: Field | None) -> None:
        self.k, self.p, self.columns = k, ring.p if ring else 0, recursive_ones(k, n)
        self.coordinates = [{i: 1} for i in range(k)]  # with no zeros
        self.holders = [{i} for i in range(k)]  # for each slot, the unit vectors that use it

    def branch(self) -> Basis:
        other = copy(self)
        other.coordinates = list(map(dict.copy, self.coordinates))
        other.holders = list(map(set.copy, self.holders))
        return other

    def weights(self, ones: list[int]) -> dict[int, int]:
        total = self.coordinates[ones[0]].copy()
        for i in ones[1:]:
            for j, x in self.coordinates[i].items():
                x += total.pop(j, 0)
                if x := x % self.p if self.p else x:
                    total[j] = x
        return total

    def exchange(self, start: int, length: int) -> Step:
        k, p, holders, slot = self.k, self.p, self.holders, start % self.k
        weights = self.weights(self.columns[(start + k) % length])
        pivot = weights.get(slot, 0)
        if pivot == 0 or (not p and abs(pivot) != 1):
            raise Dependent(start + 1, length, pivot)
        offsets = sorted([(j - slot) % k for j in weights])
        step = offsets, [weights[(slot + d) % k] for d in offsets]
        reciprocal = pow(pivot, -1, p) if p else pivot
        del weights[slot]
        for i in holders[slot]:
            vector = self.coordinates[i]
            factor = vector[slot] * reciprocal
            vector[slot] = factor % p if p else factor
            for j, weight in weights.items():
                x = vector.pop(j, 0) - factor * weight
                if x := x % p if p else x:
                    vector[j] = x
                    holders[j].add(i)
                else:
                    holders[j].remove(i)
        return step


class BinaryBasis(Basis):
    """Over GF(2), with a vector as the bits of one integer."""

    def __init__(self, claim: BurstClaim, coordinates: Matrix) -> None:
        self.k, self.columns = claim.k, list(map(bytes, claim.columns()))
        self.coordinates = list(map(pack, coordinates))

    def exchange(self, start: int, length: int) -> Step:
        k, slot, weights = self.k, start % self.k, 0
        for vector in compress(self.coordinates, self.columns[(start + k) % length]):
            weights ^= vector
        bit = 1 << slot
        if not weights & bit:
            raise Dependent(start + 1, length)
        if change := weights ^ bit:
            self.coordinates = [v ^ change if v & bit else v for v in self.coordinates]
        entries = f"{weights:0{k}b}".encode().translate(BIT_VALUES)[::-1]
        offsets = list(compress(range(k), entries[slot:] + entries[:slot]))
        return offsets, [1] * len(offsets)


class DenseBasis(Basis):
    """Over any field, with a vector as a polynomial."""

    def __init__(self, claim: BurstClaim, field: Field, coordinates: Matrix) -> None:
        self.k, self.field = claim.k, field
        self.columns = [
            [(i, field.lift(column[i])) for i in compress(range(claim.k), column)]
            for column in claim.columns()
        ]
        self.coordinates: list[Any] = list(map(field.polynomial, coordinates))

    def exchange(self, start: int, length: int) -> Step:
        k, field, zero, slot = self.k, self.field, self.field.zero, start % self.k
        column = self.columns[(start + k) % length]
        weights = sum((self.coordinates[i] * x for i, x in column), field.polynomial([]))
        pivot = weights[slot]
        if pivot == zero:
            raise Dependent(start + 1, length)
        change = (weights - field.polynomial([1]).left_shift(slot)) * pivot**-1
        self.coordinates = [
            v if (x := v[slot]) == zero else v - change * x for v in self.coordinates
        ]
        terms = [((j - slot) % k, x) for j, x in enumerate(weights.coeffs()) if x != zero]
        terms.sort(key=lambda term: term[0])
        return [offset for offset, _ in terms], [field.lower(x) for _, x in terms]


def first_basis(claim: BurstClaim, is_identity: bool) -> Basis:
    ring = claim.ring
    if ring is None or claim.name == "recursive":
        return SparseBasis(claim.k, claim.n, ring)
    first = list(islice(claim.columns(), claim.k))
    if not is_identity:
        if determinant(ring, first) == 0:
            raise Dependent(0, claim.n)
        first = inverse(ring, first)
    return BinaryBasis(claim, first) if ring.order == 2 else DenseBasis(claim, ring, first)
