"""Kind `free-distance`: the least Hamming weight that a finite, non-zero input gives."""

from functools import cached_property
from typing import Any

from .. import lemmas
from ..claim import Claim, Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Field, Matrix, read_field
from ..record import Record
from ..wording import listing, number
from .msr.encoder import encode, weigh
from .msr.trellis import FreeWeights


def minors_divisor(field: Field, blocks: list[Matrix]) -> Any:
    """A greatest common divisor of the k×k minors of G(D).

    Adding a multiple of one column to another keeps it. Euclid's algorithm does so until the matrix
    is lower-triangular, when only one minor is left.
    """
    k, n, divisor = len(blocks[0]), len(blocks[0][0]), field.polynomial([1])
    columns = [[field.polynomial([g[i][j] for g in blocks]) for i in range(k)] for j in range(n)]
    for i in range(k):
        for j in range(i + 1, n):
            while columns[j][i].degree() >= 0:
                quotient = columns[i][i] // columns[j][i]
                rest = [x - quotient * y for x, y in zip(columns[i], columns[j], strict=True)]
                columns[i], columns[j] = columns[j], rest
        divisor *= columns[i][i]
    return divisor


class FreeDistance(Claim):
    cases = None

    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.blocks = record["blocks"].matrices(self.field.order)
        self.m, self.k, self.n = len(self.blocks) - 1, len(self.blocks[0]), len(self.blocks[0][0])
        ensure(self.k <= self.n, "a code needs k ≤ n: each block is k×n")
        self.distance = record["distance"].integer()

    @cached_property
    def is_catastrophic(self) -> bool:
        """The divisor of the minors is not a power of D."""
        return (
            sum(c != self.field.zero for c in minors_divisor(self.field, self.blocks).coeffs()) != 1
        )

    def sentence(self, holds: bool) -> str:
        said = (
            f"The [{self.n},{self.k},{self.m}] encoder over {self.field} has free distance exactly "
            f"{number(self.distance)} on finite inputs"
        )
        if self.is_catastrophic:
            return f"{said}, and is catastrophic: an endless input may give less."
        return f"{said}, and is not catastrophic."

    def facts(self) -> dict[str, object]:
        return {"distance": self.distance, "catastrophic": self.is_catastrophic}

    def matrices(self) -> list[Matrix]:
        return self.blocks

    def proofs(self) -> dict[str, Rule]:
        return {"trellis": self.trellis}

    def trellis(self, proof: Record, engine: Engine) -> Replay:
        source = proof["word"].integers(self.field.order)
        ensure(any(source) and len(source) % self.k == 0, "the input is zero, or ends in mid-block")
        engine.expect("free word", self, len(source))
        packets = encode(self.field, self.blocks, source, len(source) // self.k + self.m)
        weights = [weigh(self.field, 1, packet) for packet in packets]
        ensure(sum(weights) == self.distance, "the input does not reach the distance")
        engine.run(FreeWeights(self.field, self.blocks, 1, self.distance))
        finding = f"The input ({listing(source)}) gives packets of the weights {listing(weights)}."
        return Replay([lemmas.TRELLIS], finding)
