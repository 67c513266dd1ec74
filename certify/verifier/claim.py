"""What every claim kind provides."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from .engine import Engine
from .field import Matrix
from .record import Record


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
