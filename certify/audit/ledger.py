"""How a theorem module declares its statements and the evidence for them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from inspect import cleandoc

from ..kinds.picture import Picture
from ..report.rows import STATUSES
from ..search.result import Result

UNLOADED = "unloaded"  # MODULE.unloaded is the statement that stands for a broken ledger


@dataclass(frozen=True)
class Step:
    """One piece of evidence. Its label names the parameters, and the file in the corpus."""

    label: str
    ok: bool
    result: Result | None = None
    counterexample: str = ""
    pictures: tuple[Picture, ...] = ()


Evidence = Iterator[Step]


def holds(label: str, result: Result) -> Step:
    return Step(label, result.verdict == "proved", result)


def fails(label: str, result: Result) -> Step:
    """A certified refutation that the statement itself predicts."""
    return Step(label, result.verdict == "refuted", result)


def fact(label: str, is_true: bool) -> Step:
    """An exact computation, with no certificate."""
    return Step(label, bool(is_true))


def counterexample(step: Step, text: str, *pictures: Picture) -> Step:
    """The step, if it checks out, contradicts the statement as the text says."""
    return Step(step.label, step.ok, step.result, text, pictures)


@dataclass(frozen=True)
class Statement:
    id: str
    paper: str
    place: str
    status: str
    wording: str
    evidence: Callable[[], Evidence]
    matters: str = ""  # for a refuted statement: how much the error matters
    lemmas: tuple[str, ...] = ()  # the verifier's lemmas that are this statement, or rest on it
    slow: bool = False  # run only when asked for by its id
    formal: str | None = None  # the Coq theorem that proves it for all parameters


@dataclass
class Ledger:
    statements: list[Statement] = field(default_factory=list)

    def statement(
        self,
        id: str,
        paper: str,
        place: str,
        status: str,
        *,
        matters: str = "",
        lemmas: tuple[str, ...] = (),
        slow: bool = False,
        formal: str | None = None,
    ) -> Callable[[Callable[[], Evidence]], Callable[[], Evidence]]:
        """The docstring is the wording, and the function yields the evidence."""

        def declare(evidence: Callable[[], Evidence]) -> Callable[[], Evidence]:
            if status not in STATUSES or bool(matters) != (status == "refuted"):
                raise ValueError(f"{id}: give a known status, and `matters` if it is refuted")
            if any(other.id == id for other in self.statements):
                raise ValueError(f"{id} is declared twice")
            wording = " ".join(cleandoc(evidence.__doc__ or "").split())
            self.statements.append(
                Statement(
                    id, paper, place, status, wording, evidence, matters, lemmas, slow, formal
                )
            )
            return evidence

        return declare
