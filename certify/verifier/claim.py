"""What every claim kind provides, and the rule of enumeration that most of them share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from .engine import Engine, Job
from .errors import ensure
from .field import Field, Matrix
from .record import Record

LISTED_CASES = 10_000


@dataclass(frozen=True)
class Replay:
    """What a rule established. It is only ever built after the rule's last check."""

    rests_on: Sequence[str] = ()
    finding: str = ""  # for a refutation: where the claim fails


Rule = Callable[[Record, Engine], Replay]


class Claim(ABC):
    """A statement, parsed. All that must be checked is derived from it, never from the proof."""

    @abstractmethod
    def __init__(self, record: Record) -> None: ...

    @property
    @abstractmethod
    def cases(self) -> int | None:
        """How many cases of the definition the claim covers."""

    @abstractmethod
    def sentence(self, holds: bool) -> str: ...

    @abstractmethod
    def proofs(self) -> dict[str, Rule]: ...

    def refutations(self) -> dict[str, Rule]:
        return {}

    def facts(self) -> dict[str, object]:
        """Numbers of the claim that a report gives by name."""
        return {}

    def matrices(self) -> list[Matrix]:
        """The matrices that the claim is about, if it is about particular ones."""
        return []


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

    def walk_work(self) -> int:
        """The work of that walk. A kind whose walk is costly to set up knows it beforehand."""
        return self.job().work

    @abstractmethod
    def determinants(self) -> Iterator[int]:
        """The determinant of every case, in the order of docs/format.md."""

    @abstractmethod
    def determinant_work(self) -> int:
        """What one of them counts for in the budget."""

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
            engine.afford(self.walk_work())
            engine.run(self.job())
            return Replay(self.walk_lemmas())
        stated = proof["determinants"].integers(self.field.order, count=self.cases)
        engine.spend(self.cases * self.determinant_work())
        pairs = zip(self.determinants(), stated, strict=True)
        ensure(all(found == given for found, given in pairs), "a listed determinant is wrong")
        return self.check_zeros(stated, engine)
