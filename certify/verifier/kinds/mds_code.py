"""Kind `mds-code`: any k columns of a k×n matrix are independent.

That matrix is the generator or the parity checks that the claim's matrix gives in its role.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations
from math import comb

from .. import lemmas
from ..claim import Replay, Rule
from ..engine import Engine, Job
from ..errors import ensure
from ..field import Matrix, read_field
from ..linear import determinant, echelon, read_null_vector, submatrix
from ..record import Record
from ..structure.cauchy import check_cauchy, check_entries
from ..structure.frobenius import check_frobenius
from ..structure.lifting import check_lifting
from ..walks.enumeration import Enumerable
from ..walks.minors import Minors, wide
from ..wording import listing
from .codes import GENERATOR, PARITY, PARITY_CHECK, LinearCode


class MdsCode(Enumerable):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        self.role = record["role"].choice([PARITY_CHECK, PARITY]) if "role" in record else GENERATOR
        self.code = LinearCode(self.field, self.matrix, self.role)
        height, width = len(self.matrix), len(self.matrix[0])
        ensure(
            self.role != PARITY_CHECK or height < width,
            f"a parity-check matrix has fewer rows than columns, and this one is {height}×{width}: "
            "give --transpose, --span to drop dependent rows, --as generator or --as parity",
        )
        self.k, self.n = width if self.code.is_transposed else height, self.code.length
        self.lines = "rows" if self.code.is_transposed else "columns"

    @cached_property
    def cases(self) -> int:
        return comb(self.n, self.k)

    def sentence(self, holds: bool) -> str:
        height, width = len(self.matrix), len(self.matrix[0])
        subject = f"The {height}×{width} matrix over {self.field}"
        if self.role == PARITY:
            subject += f", as the parity rows of {width} data and {height} parity shards,"
        elif self.role == PARITY_CHECK:
            subject += f", as the parity checks of {width} shards,"
        if self.role != GENERATOR:
            code = f"MDS code of dimension {self.n - self.k}"
            lost = f"{self.k} of the {self.n} shards"
            if holds:
                return f"{subject} gives an {code}: any {lost} can be lost and recovered."
            return f"{subject} gives no {code}: losing some {lost} loses data."
        if holds:
            return f"{subject} gives an MDS code: any {self.k} of its {self.lines} are independent."
        dependent = f"some {self.k} of its {self.lines} are dependent"
        return f"{subject} gives no MDS code of dimension {self.k}: {dependent}."

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    @cached_property
    def reduced(self) -> Matrix:
        return echelon(self.field, self.code.rows)

    @property
    def is_systematic(self) -> bool:
        return len(self.reduced) == self.k and self.reduced[-1][self.k - 1] == 1

    def parity(self) -> Matrix:
        """The A of the form (I | A). The code is MDS exactly when no minor of A is zero."""
        if self.role == PARITY:
            return self.matrix  # (P | -I) is (I | P), but for the order and signs of its columns
        ensure(self.is_systematic, f"the claim is false: the first {self.lines} are dependent")
        return [row[self.k :] for row in self.reduced]

    def job(self) -> Job:
        return Minors(self.field, wide(self.parity()))

    def walk_lemmas(self) -> Sequence[str]:
        return [lemmas.SYSTEMATIC_FORM, lemmas.PIVOT_SPLIT]

    def determinants(self) -> Iterator[int]:
        """G = B · (I | A), and the columns of (I | A) are mostly zeros, like those of (P | -I)."""
        self.parity()
        field, rows = self.field, range(self.k)
        sparse, factor = self.code.rows, field.one
        if self.role != PARITY:
            sparse = self.reduced
            factor = field.lift(determinant(field, submatrix(self.code.rows, rows, rows)))
        for columns in combinations(range(self.n), self.k):
            minor = determinant(field, submatrix(sparse, rows, columns))
            yield field.lower(factor * field.lift(minor))

    def proofs(self) -> dict[str, Rule]:
        return {
            "enumeration": self.enumeration,
            "cauchy": self.cauchy,
            "entries": self.entries,
            "frobenius": self.frobenius,
            "lifting": self.lifting,
        }

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def cauchy(self, proof: Record, engine: Engine) -> Replay:
        engine.expect("code form", self)
        engine.expect("cauchy", self.field, self.k, self.n - self.k)
        check_cauchy(self.field, self.parity(), proof)
        return Replay([lemmas.SYSTEMATIC_FORM, lemmas.CAUCHY_DETERMINANT])

    def entries(self, proof: Record, engine: Engine) -> Replay:
        engine.expect("code form", self)
        check_entries(self.parity())
        return Replay([lemmas.SYSTEMATIC_FORM])

    def frobenius(self, proof: Record, engine: Engine) -> Replay:
        engine.expect("code form", self)
        check_frobenius(self.field, self.parity(), proof, engine)
        return Replay([lemmas.SYSTEMATIC_FORM, lemmas.FROBENIUS_DETERMINANT])

    def lifting(self, proof: Record, engine: Engine) -> Replay:
        engine.expect("code form", self)
        used = check_lifting(self.field, self.parity(), proof, engine)
        return Replay([lemmas.SYSTEMATIC_FORM, *used])

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        columns = proof["cols"].subset(self.n, count=self.k)
        engine.expect("columns", self.k, self.n)
        engine.expect("null vector", self.field, self.k, self.k)
        a = submatrix(self.code.rows, range(self.k), columns)
        vector = read_null_vector(proof["vector"], self.field, a)
        if self.role != GENERATOR:
            order = ", data first" if self.role == PARITY else ""
            return Replay(
                finding=f"Losing shards {listing(columns)} (counted from 0{order}) loses data: the "
                f"codeword that is ({listing(vector)}) on them is zero on every other shard."
            )
        return Replay(
            finding=f"The {self.lines} {listing(columns)} (counted from 0), with the weights "
            f"({listing(vector)}), add up to zero."
        )
