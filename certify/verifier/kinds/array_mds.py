"""Kind `array-mds`: a parity-check matrix of r·B rows, of which any r blocks of B columns are
invertible."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations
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
from ..wording import listing


class ArrayMds(Enumerable):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        self.block = record["block"].integer(low=1)
        height, width = len(self.matrix), len(self.matrix[0])
        ensure(
            height % self.block == 0 and width % self.block == 0,
            f"the block size must divide both sides of the {height}×{width} matrix",
        )
        self.r, self.n = height // self.block, width // self.block
        ensure(self.r <= self.n, "the claim has no cases: a parity-check matrix is not tall")

    @cached_property
    def cases(self) -> int:
        return comb(self.n, self.r)

    def sentence(self, holds: bool) -> str:
        subject = (
            f"The {len(self.matrix)}×{len(self.matrix[0])} parity-check matrix over {self.field}, "
            f"in {self.n} blocks of {self.block} columns,"
        )
        blocks = f"{self.r} blocks"
        if holds:
            return f"{subject} gives an MDS array code: any {blocks} form an invertible matrix."
        code = f"MDS array code of redundancy {self.r}"
        return f"{subject} gives no {code}: some {blocks} form a singular matrix."

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def columns(self, blocks: Iterable[int]) -> list[int]:
        return [i * self.block + j for i in blocks for j in range(self.block)]

    def job(self) -> Choices:
        """Each block is a stage, which is left out or taken whole."""
        B, (matrix,) = self.block, self.matrices()
        stages: list[Stage] = [{0: [()], B: [range(i * B, i * B + B)]} for i in range(self.n)]
        return Choices(self.field, transpose(matrix), stages, [self.r * B] * self.n)

    def walk_lemmas(self) -> Sequence[str]:
        return [lemmas.COMMON_NORMALS]

    def determinants(self) -> Iterator[int]:
        if self.field.order == 2:  # a determinant is 1 exactly when the blocks span
            job = self.job()  # it numbers the sets of blocks in the opposite order
            yield from (job.run(n, n + 1) or 0 for n in reversed(range(job.span)))
            return
        (matrix,) = self.matrices()
        for blocks in combinations(range(self.n), self.r):
            yield determinant(
                self.field, submatrix(matrix, range(len(matrix)), self.columns(blocks))
            )

    def proofs(self) -> dict[str, Rule]:
        return {"enumeration": self.enumeration}

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def blocks_matrix(self, blocks: list[int]) -> Matrix:
        return submatrix(self.matrix, range(len(self.matrix)), self.columns(blocks))

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        blocks = proof["blocks"].subset(self.n, count=self.r)
        engine.expect("blocks witness", self)
        vector = read_null_vector(proof["vector"], self.field, self.blocks_matrix(blocks))
        return Replay(
            finding=f"The blocks {listing(blocks)} (counted from 0) have the null vector "
            f"({listing(vector)})."
        )
