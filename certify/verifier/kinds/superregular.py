"""Kind `superregular`: every minor is non-zero, unless each of its terms has a zero factor."""

from collections.abc import Sequence

from .. import lemmas
from ..claim import Replay, Rule
from ..engine import Engine, Job
from ..errors import ensure
from ..linear import transpose
from ..record import Record
from ..walks.expansion import NontrivialMinors
from .mds import Mds


class Superregular(Mds):
    """With no zero entry this is `mds`, and its methods serve."""

    def sentence(self, holds: bool) -> str:
        subject = f"The {self.height}×{self.width} matrix over {self.field}"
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
        return {name: rule for name, rule in super().proofs().items() if name != "circulant"}

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        a, replay = self.singular_submatrix(proof, engine)
        matching = proof["matching"].integers(len(a), count=len(a))
        ensure(len(set(matching)) == len(a), "the matching is not a permutation")
        ensure(all(a[i][j] for i, j in enumerate(matching)), "the matching meets a zero entry")
        return replay
