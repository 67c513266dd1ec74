"""Kind `t-value`: the least t for which any m - t rows, the first few of each of s square
matrices, are independent."""

from .. import lemmas
from ..claim import Claim, Replay, Rule
from ..engine import Engine, Job
from ..errors import ensure
from ..field import Matrix, read_field
from ..linear import read_null_vector, transpose
from ..record import Record
from ..walks.choices import Choices, prefix_stages
from ..walks.goals import Independent
from ..wording import listing


class TValue(Claim):
    cases = None

    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.given = record["matrices"].matrices(self.field.order)
        self.s, self.m = len(self.given), len(self.given[0])
        ensure(
            len(self.given[0][0]) == self.m,
            "a net's matrices are square: for q^m points, keep the first m rows and columns",
        )
        self.t = record["t"].integer(0, self.m + 1)

    def sentence(self, holds: bool) -> str:
        return (
            f"The {self.s} matrices of size {self.m}×{self.m} over {self.field} have t-value "
            f"exactly {self.t}: they give a digital ({self.t}, {self.m}, {self.s})-net."
        )

    def facts(self) -> dict[str, object]:
        return {"t": self.t}

    def matrices(self) -> list[Matrix]:
        return self.given

    def proofs(self) -> dict[str, Rule]:
        return {"prefixes": self.prefixes}

    def job(self, total: int) -> Job:
        """Any so many first rows are independent. To be m of them, they must span, as for UDMs."""
        rows = [row for matrix in self.given for row in matrix[:total]]
        stages = prefix_stages(self.s, total)
        if total == self.m:
            return Choices(self.field, rows, stages, [total] * self.s)
        return Independent(self.field, rows, stages, total)

    def prefixes(self, proof: Record, engine: Engine) -> Replay:
        finding, total = "", self.m - self.t
        if self.t:
            prefixes = proof["prefixes"].integers(self.m + 1, count=self.s)
            ensure(sum(prefixes) == total + 1, f"the prefixes must add up to {total + 1}")
            engine.expect("null vector", self.field, self.m, total + 1)
            rows = [row for v, a in zip(prefixes, self.given, strict=True) for row in a[:v]]
            vector = read_null_vector(proof["vector"], self.field, transpose(rows))
            finding = (
                f"The first ({listing(prefixes)}) rows of the matrices add up to zero, with the "
                f"weights ({listing(vector)})."
            )
        if total:
            engine.run(self.job(total))
        return Replay([lemmas.COMMON_NORMALS], finding)
