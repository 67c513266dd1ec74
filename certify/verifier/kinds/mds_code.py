"""Kind `mds-code`: any k columns of a k×n matrix are independent. A tall one is read by rows."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from math import comb

from .. import lemmas
from ..cauchy import check_cauchy, check_entries
from ..claim import Enumerable, Replay, Rule
from ..engine import Engine, Job
from ..errors import ensure
from ..field import Matrix, read_field
from ..linear import (
    determinant,
    echelon,
    elimination_work,
    read_null_vector,
    submatrix,
    transpose,
)
from ..minors import Minors, wide
from ..record import Record
from ..words import listing


class MdsCode(Enumerable):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        self.tall = len(self.matrix) > len(self.matrix[0])
        self.generator = transpose(self.matrix) if self.tall else self.matrix
        self.k, self.n = len(self.generator), len(self.generator[0])
        self.lines = "rows" if self.tall else "columns"

    @cached_property
    def cases(self) -> int:
        return comb(self.n, self.k)

    def sentence(self, holds: bool) -> str:
        subject = f"The {len(self.matrix)}×{len(self.matrix[0])} matrix over {self.field}"
        if holds:
            return f"{subject} gives an MDS code: any {self.k} of its {self.lines} are independent."
        return f"{subject} gives no MDS code: some {self.k} of its {self.lines} are dependent."

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    @cached_property
    def reduced(self) -> Matrix:
        return echelon(self.field, self.generator)

    @property
    def is_systematic(self) -> bool:
        return len(self.reduced) == self.k and self.reduced[-1][self.k - 1] == 1

    def parity(self) -> Matrix:
        """The A of the form (I | A). The code is MDS exactly when no minor of A is zero."""
        ensure(self.is_systematic, f"the claim is false: the first {self.lines} are dependent")
        return [row[self.k :] for row in self.reduced]

    def spend_on_form(self, engine: Engine) -> None:
        """Small eliminations are free, like reading the file."""
        engine.spend(max(0, elimination_work(self.field, self.k, self.n) - 2**20))

    def job(self) -> Job:
        return Minors(self.field, wide(self.parity()))

    def walk_lemmas(self) -> Sequence[str]:
        return [lemmas.SYSTEMATIC_FORM, lemmas.PIVOT_SPLIT]

    def determinants(self) -> Iterator[int]:
        """G = B · (I | A), and the columns of (I | A) are mostly zeros."""
        self.parity()
        field, rows = self.field, range(self.k)
        factor = field.lift(determinant(field, submatrix(self.generator, rows, rows)))
        for columns in combinations(range(self.n), self.k):
            minor = determinant(field, submatrix(self.reduced, rows, columns))
            yield field.lower(factor * field.lift(minor))

    def determinant_work(self) -> int:
        return (1 + self.k**2 // 16) * self.field.weight

    def proofs(self) -> dict[str, Rule]:
        return {"enumeration": self.enumeration, "cauchy": self.cauchy, "entries": self.entries}

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def enumeration(self, proof: Record, engine: Engine) -> Replay:
        self.spend_on_form(engine)
        return super().enumeration(proof, engine)

    def cauchy(self, proof: Record, engine: Engine) -> Replay:
        self.spend_on_form(engine)
        check_cauchy(self.field, self.parity(), proof, engine)
        return Replay([lemmas.SYSTEMATIC_FORM, lemmas.CAUCHY_DETERMINANT])

    def entries(self, proof: Record, engine: Engine) -> Replay:
        self.spend_on_form(engine)
        check_entries(self.parity())
        return Replay([lemmas.SYSTEMATIC_FORM])

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        columns = proof["cols"].subset(self.n, count=self.k)
        a = submatrix(self.generator, range(self.k), columns)
        vector = read_null_vector(proof["vector"], self.field, a)
        return Replay(
            finding=f"The {self.lines} {listing(columns)} (counted from 0), with the weights "
            f"({listing(vector)}), add up to zero."
        )
