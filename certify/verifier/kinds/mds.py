"""Kind `mds`: every square submatrix is invertible."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from math import comb

from .. import lemmas
from ..claim import Replay, Rule
from ..engine import Engine, Job
from ..errors import ensure
from ..field import Matrix, read_field
from ..linear import determinant, read_null_vector, submatrix
from ..record import Record
from ..structure.cauchy import check_cauchy, check_entries
from ..structure.circulant import is_circulant as is_circulant
from ..structure.frobenius import check_frobenius
from ..structure.lifting import check_lifting
from ..walks.enumeration import Enumerable
from ..walks.minors import Minors, wide
from ..wording import listing


class Mds(Enumerable):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        self.height, self.width = len(self.matrix), len(self.matrix[0])

    @cached_property
    def cases(self) -> int:
        return comb(self.height + self.width, self.height) - 1

    def sentence(self, holds: bool) -> str:
        subject = f"The {self.height}×{self.width} matrix over {self.field}"
        if holds:
            return f"{subject} is MDS: every square submatrix is invertible."
        return f"{subject} is not MDS: it has a singular square submatrix."

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def job(self) -> Job:
        return Minors(self.field, wide(self.matrix))

    def circulant_job(self) -> Job:
        return Minors(self.field, self.matrix, rotations=self.width)

    def submatrices(self) -> Iterator[Matrix]:
        for size in range(1, min(self.height, self.width) + 1):
            for rows in combinations(range(self.height), size):
                for columns in combinations(range(self.width), size):
                    yield submatrix(self.matrix, rows, columns)

    def walk_lemmas(self) -> Sequence[str]:
        return [lemmas.PIVOT_SPLIT]

    def determinants(self) -> Iterator[int]:
        return (determinant(self.field, a) for a in self.submatrices())

    def proofs(self) -> dict[str, Rule]:
        return {
            "enumeration": self.enumeration,
            "circulant": self.circulant,
            "cauchy": self.cauchy,
            "entries": self.entries,
            "frobenius": self.frobenius,
            "lifting": self.lifting,
        }

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def circulant(self, proof: Record, engine: Engine) -> Replay:
        """Rotating rows and columns together keeps a minor of a circulant, up to sign."""
        ensure(is_circulant(self.matrix), "the matrix is not circulant")
        ensure(not self.listed, "so few cases must be listed: use the method 'enumeration'")
        self.check_count(proof)
        engine.run(self.circulant_job())
        return Replay([lemmas.PIVOT_SPLIT, lemmas.CIRCULANT_ROTATION])

    def cauchy(self, proof: Record, engine: Engine) -> Replay:
        engine.expect("cauchy", self.field, self.height, self.width)
        check_cauchy(self.field, self.matrix, proof)
        return Replay([lemmas.CAUCHY_DETERMINANT])

    def entries(self, proof: Record, engine: Engine) -> Replay:
        check_entries(self.matrix)
        return Replay()

    def frobenius(self, proof: Record, engine: Engine) -> Replay:
        check_frobenius(self.field, self.matrix, proof, engine)
        return Replay([lemmas.FROBENIUS_DETERMINANT])

    def lifting(self, proof: Record, engine: Engine) -> Replay:
        return Replay(check_lifting(self.field, self.matrix, proof, engine))

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        return self.singular_submatrix(proof, engine)[2]

    def singular_submatrix(
        self, proof: Record, engine: Engine
    ) -> tuple[list[int], list[int], Replay]:
        rows = proof["rows"].subset(self.height)
        columns = proof["cols"].subset(self.width, count=len(rows))
        ensure(len(rows) > 0, "the submatrix is empty")
        engine.expect("null vector", self.field, len(rows), len(rows))
        a = submatrix(self.matrix, rows, columns)
        vector = read_null_vector(proof["vector"], self.field, a)
        finding = (
            f"The {len(a)}×{len(a)} submatrix on rows {listing(rows)} and columns "
            f"{listing(columns)} (counted from 0) has the null vector ({listing(vector)})."
        )
        return rows, columns, Replay(finding=finding)
