"""Kind `block-mds`: in a matrix of B×B blocks, every square array of blocks is invertible."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations, product
from math import comb

from .. import lemmas
from ..claim import Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix, read_field
from ..linear import determinant, read_null_vector, submatrix, transpose
from ..record import Record
from ..walks.choices import Choices, Stage
from ..walks.enumeration import Enumerable
from ..walks.minors import wide
from ..wording import listing, number


class BlockMds(Enumerable):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        self.block = record["block"].integer(low=2)
        height, width = len(self.matrix), len(self.matrix[0])
        ensure(
            height % self.block == 0 and width % self.block == 0,
            f"the block size {number(self.block)} does not divide both sides of the "
            f"{height}×{width} matrix: give --block a common divisor of {height} and {width}",
        )
        self.height, self.width = height // self.block, width // self.block  # in blocks
        self.largest = min(self.height, self.width)

    @cached_property
    def cases(self) -> int:
        return comb(self.height + self.width, self.height) - 1

    def sentence(self, holds: bool) -> str:
        subject = f"The {len(self.matrix)}×{len(self.matrix[0])} matrix over {self.field}"
        blocks = f"MDS in blocks of {self.block}×{self.block}"
        if holds:
            return f"{subject} is {blocks}: every square array of blocks is invertible."
        return f"{subject} is not {blocks}: it has a singular square array of blocks."

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def lines(self, blocks: Iterable[int]) -> list[int]:
        return [i * self.block + j for i in blocks for j in range(self.block)]

    def array(self, rows: Iterable[int], columns: Iterable[int]) -> Matrix:
        return submatrix(self.matrix, self.lines(rows), self.lines(columns))

    def places(self, size: int) -> Iterator[tuple[tuple[int, ...], ...]]:
        """The block rows and block columns of every array of this size."""
        rows = combinations(range(self.height), size)
        return product(rows, combinations(range(self.width), size))

    def job(self) -> Choices:
        """With A wide, each block of columns of (A | I) is a stage, left out or taken whole."""
        B, count, size = self.block, self.height + self.width, self.largest * self.block
        identity = [[int(i == j) for j in range(size)] for i in range(size)]
        stages: list[Stage] = [{0: [()], B: [range(i * B, i * B + B)]} for i in range(count)]
        return Choices(self.field, transpose(wide(self.matrix)) + identity, stages, [size] * count)

    def walk_lemmas(self) -> Sequence[str]:
        return [lemmas.BLOCK_FORM, lemmas.COMMON_NORMALS]

    def determinants(self) -> Iterator[int]:
        for size in range(1, self.largest + 1):
            for rows, columns in self.places(size):
                yield determinant(self.field, self.array(rows, columns))

    def proofs(self) -> dict[str, Rule]:
        return {"enumeration": self.enumeration}

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        rows = proof["rows"].subset(self.height)
        columns = proof["cols"].subset(self.width, count=len(rows))
        ensure(len(rows) > 0, "the array of blocks is empty")
        engine.expect("null vector", self.field, len(rows) * self.block, len(rows) * self.block)
        vector = read_null_vector(proof["vector"], self.field, self.array(rows, columns))
        return Replay(
            finding=f"The array on block rows {listing(rows)} and block columns "
            f"{listing(columns)} (counted from 0) has the null vector ({listing(vector)})."
        )
