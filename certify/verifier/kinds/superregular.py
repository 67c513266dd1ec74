"""Kind `superregular`: every minor is non-zero, unless each of its terms has a zero factor."""

from collections.abc import Sequence
from functools import partial
from operator import ge

from .. import lemmas
from ..claim import Replay, Rule
from ..engine import Engine, Job
from ..errors import ensure
from ..linear import submatrix, transpose
from ..record import Record
from ..walks.expansion import NontrivialMinors
from .mds import Mds


class Superregular(Mds):
    """With no zero entry this is `mds`, and its methods serve."""

    def __init__(self, record: Record) -> None:
        super().__init__(record)
        self.is_triangular = "minors" in record and bool(record["minors"].choice(["triangular"]))
        ensure(
            not self.is_triangular or not any(any(a[i + 1 :]) for i, a in enumerate(self.matrix)),
            "the matrix is not lower-triangular: if it is upper-triangular, give --transpose",
        )

    def sentence(self, holds: bool) -> str:
        subject = f"The {self.height}×{self.width} matrix over {self.field}"
        if self.is_triangular:
            sense = "super-regular as a lower-triangular matrix"
            minor = "minor whose own diagonal lies in the triangle"
            if holds:
                return f"{subject} is {sense}: every {minor} is non-zero."
            return f"{subject} is not {sense}: a {minor} is zero."
        if holds:
            return f"{subject} is super-regular: every non-trivial minor is non-zero."
        return f"{subject} is not super-regular: a non-trivial minor is zero."

    @property
    def has_zeros(self) -> bool:
        return not all(map(all, self.matrix))

    def walk_lemmas(self) -> Sequence[str]:
        return [lemmas.ROW_EXPANSION] if self.has_zeros else super().walk_lemmas()

    def job(self) -> Job:
        if not self.has_zeros:
            return super().job()
        tall = self.matrix if self.height >= self.width else transpose(self.matrix)
        return NontrivialMinors(tall, self.cases, self.field)

    def check_zeros(self, determinants: list[int], engine: Engine) -> Replay:
        """A listed determinant may be zero. The walk tells which minors are trivial."""
        engine.run(self.job())
        return Replay(self.walk_lemmas())

    def proofs(self) -> dict[str, Rule]:
        rules = {name: rule for name, rule in super().proofs().items() if name != "circulant"}
        if self.is_triangular:
            return {name: partial(self.full_triangle, rule) for name, rule in rules.items()}
        return rules

    def full_triangle(self, rule: Rule, proof: Record, engine: Engine) -> Replay:
        """With no zero in the triangle, the minors that count are the non-trivial ones."""
        is_full = all(all(row[: i + 1]) for i, row in enumerate(self.matrix))
        ensure(is_full, "the claim is false: an entry of the triangle is zero")
        return Replay([*rule(proof, engine).rests_on, lemmas.TRIANGULAR_MINORS])

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        rows, columns, replay = self.singular_submatrix(proof, engine)
        if self.is_triangular:
            ensure(all(map(ge, rows, columns)), "the minor's diagonal leaves the triangle")
            return replay
        a = submatrix(self.matrix, rows, columns)
        matching = proof["matching"].integers(len(a), count=len(a))
        ensure(len(set(matching)) == len(a), "the matching is not a permutation")
        ensure(all(a[i][j] for i, j in enumerate(matching)), "the matching meets a zero entry")
        return replay
