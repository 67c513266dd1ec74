"""The rule `enumeration`: every case of the definition is computed."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence

from ..claim import Claim, Replay
from ..engine import Engine, Job
from ..errors import ensure
from ..field import Field
from ..record import Record

LISTED_CASES = 10_000


class Enumerable(Claim):
    """A claim that finitely many matrices over one field have full rank."""

    field: Field

    @property
    @abstractmethod
    def cases(self) -> int: ...

    @abstractmethod
    def job(self) -> Job:
        """A walk over every case."""

    @abstractmethod
    def walk_lemmas(self) -> Sequence[str]: ...

    @abstractmethod
    def determinants(self) -> Iterator[int]:
        """The determinant of every case, in the order of docs/format.md."""

    @property
    def listed(self) -> bool:
        return self.cases <= LISTED_CASES

    def check_zeros(self, determinants: list[int], engine: Engine) -> Replay:
        ensure(all(determinants), "the claim is false: a determinant is zero")
        return Replay()

    def check_count(self, proof: Record) -> None:
        ensure(proof["cases"].integer() == self.cases, "the count of cases is wrong")

    def enumeration(self, proof: Record, engine: Engine) -> Replay:
        self.check_count(proof)
        if not self.listed:
            engine.expect("walk ahead", self)
            engine.run(self.job())
            return Replay(self.walk_lemmas())
        stated = proof["determinants"].integers(self.field.order, count=self.cases)
        engine.expect("listing", self)
        pairs = zip(self.determinants(), stated, strict=True)
        ensure(all(found == given for found, given in pairs), "a listed determinant is wrong")
        return self.check_zeros(stated, engine)
