"""The paper's streaming system: packets over a network whose rank varies from step to step."""

from collections.abc import Sequence
from typing import Any

import certify
from certify.algebra import Field, Matrix, Scalar, dot, transpose

from ..arguments import on_lists
from .codes import with_ground

Equation = dict[int, Scalar]  # the non-zero weights, by unknown; their sum with ONE's is zero
ONE = -1  # the key of the constant term


def _vectors(field: Field, vectors: Any, length: int, what: str) -> list[list[Scalar]]:
    is_shaped = isinstance(vectors, list) and all(
        isinstance(v, list) and len(v) == length for v in vectors
    )
    if not is_shaped:
        raise certify.BadInput(f"{what} must be a list of length {length}")
    if not all(type(x) is int and 0 <= x < field.order for v in vectors for x in v):
        raise certify.BadInput(f"{what} must hold elements of {field}, as integers")
    return field.lift_rows(vectors)


def _blocks(field: Field, blocks: Any) -> list[list[list[Scalar]]]:
    first = blocks[0] if isinstance(blocks, list) and blocks else None
    if not (isinstance(first, list) and first and isinstance(first[0], list) and first[0]):
        raise certify.BadInput("give the blocks G_0, ..., G_m as a list of k×n matrices")
    if any(not isinstance(block, list) or len(block) != len(first) for block in blocks):
        raise certify.BadInput("every block must have as many rows as G_0")
    return [_vectors(field, block, len(first[0]), "each row of a block") for block in blocks]


@on_lists
def encode(field: Any, blocks: list[Matrix], source: Sequence[Sequence[int]]) -> Matrix:
    """The packets x_t = Σ s_(t-i)·G_i, one for each source packet."""
    over = certify.field(field)
    G = _blocks(over, blocks)
    s = _vectors(over, list(source), len(G[0]), "each source packet")
    columns = transpose([row for block in G for row in block])
    packets = []
    for t in range(len(s)):
        recent = [x for i in range(min(len(G), t + 1)) for x in s[t - i]]
        packets.append([over.lower(dot(over, recent, column)) for column in columns])
    return packets


class Decoder:
    """Decodes a stream for ever, in memory that depends only on the code and the delay.

    Symbol r of the source packet at time t is the unknown t·k + r. The equations are kept in
    reduced echelon form, with the oldest unknown of each as its pivot. So the oldest packet appears
    only in its own equations, and dropping those loses nothing about the later packets.
    """

    @on_lists
    def __init__(self, field: Any, q: int, blocks: list[Matrix], delay: int | None = None) -> None:
        self._field, self._q = with_ground(field, q), q
        self._G = _blocks(self._field, blocks)
        self._k, self._n, self._m = len(blocks[0]), len(blocks[0][0]), len(blocks) - 1
        if delay is not None and (type(delay) is not int or delay < 0):
            raise certify.BadInput("the delay must be a whole number of steps")
        self._delay = self._m if delay is None else delay
        self._pivots: dict[int, Equation] = {}  # each unknown, in terms of later ones
        self._waiting: list[int] = []  # the times of packets neither reported nor given up
        self._oldest = 0  # the first time that the equations may mention
        self.time = 0  # of the next step
        self.lost: list[int] = []  # the times of the packets that the last step gave up

    @on_lists
    def receive(self, basis: Matrix, values: Sequence[int]) -> dict[int, list[int]]:
        """One step: vectors over GF(q), and the packet's product with each. There may be none.

        Gives the source packets that have just become known, by time. Symbols that contradict the
        others raise BadInput, and leave the decoder as it was.
        """
        field = self._field
        vectors = _vectors(field, basis, self._n, "each vector of the basis")
        (products,) = _vectors(field, [values], len(vectors), "the values, one for each vector,")
        if any(x**self._q != x for vector in vectors for x in vector):
            raise certify.BadInput(
                f"the basis must lie in GF({self._q}), with its elements named as in {field}"
            )
        pivots = dict(self._pivots)
        for vector, product in zip(vectors, products, strict=True):
            self._add(pivots, self._equation(vector, product))
        self._pivots = pivots
        self._waiting.append(self.time)
        known = {t: packet for t in self._waiting if (packet := self._packet(t)) is not None}
        unknown = [t for t in self._waiting if t not in known]
        self.lost = [t for t in unknown if t + self._delay <= self.time]
        self._waiting = unknown[len(self.lost) :]
        self.time += 1
        self._forget()
        return known

    def _equation(self, vector: list[Scalar], product: Scalar) -> Equation:
        equation = {ONE: -product}
        for i, block in enumerate(self._G[: self.time + 1]):
            for r, row in enumerate(block):
                equation[(self.time - i) * self._k + r] = dot(self._field, row, vector)
        return equation

    def _substituted(self, equation: Equation, pivots: dict[int, Equation]) -> Equation:
        zero, result = self._field.zero, Equation()
        for unknown, weight in equation.items():
            for other, x in pivots.get(unknown, {unknown: self._field.one}).items():
                result[other] = result.get(other, zero) + weight * x
        return {unknown: weight for unknown, weight in result.items() if weight != zero}

    def _add(self, pivots: dict[int, Equation], equation: Equation) -> None:
        equation = self._substituted(equation, pivots)
        if not equation:
            return
        if set(equation) == {ONE}:
            raise certify.BadInput(
                f"the symbols of step {self.time} contradict the others: some value or vector "
                "is wrong. Give the step again without it"
            )
        pivot = min(set(equation) - {ONE})
        scale = -(equation.pop(pivot) ** -1)
        solved = {pivot: {unknown: weight * scale for unknown, weight in equation.items()}}
        for unknown, terms in pivots.items():
            if pivot in terms:
                pivots[unknown] = self._substituted(terms, solved)
        pivots |= solved

    def _packet(self, t: int) -> list[int] | None:
        symbols = []
        for unknown in range(t * self._k, (t + 1) * self._k):
            terms = self._pivots.get(unknown)
            if terms is None or set(terms) - {ONE}:
                return None
            symbols.append(self._field.lower(terms.get(ONE, self._field.zero)))
        return symbols

    def _forget(self) -> None:
        """A packet is needed while it is awaited, or while the encoder remembers it."""
        needed = min([self.time - self._m, *self._waiting[:1]])
        while self._oldest < needed:
            for unknown in range(self._oldest * self._k, (self._oldest + 1) * self._k):
                self._pivots.pop(unknown, None)
            self._oldest += 1
