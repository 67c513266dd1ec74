"""What proving, checking and verifying return."""

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..guard.costs import Cost
from ..readers.files import UndecidedFile
from ..verifier.claim import Claim
from ..verifier.engine import Engine
from ..verifier.errors import BadInput
from ..verifier.parsing import parse_json
from ..verifier.record import DECIMAL, Value
from ..verifier.replay import verify
from .files import write_atomically
from .progress import phase
from .runner import COMPILED, Runner

# The keys of a proof that are a witness too.
SHOWN = ("word", "side", "erased", "symbol", "prefixes", "vector")


@dataclass(repr=False)
class Result:
    """True only when the claim is proved. An undecided result has no certificate."""

    verdict: str
    statement: str
    method: str | None = None
    rests_on: list[str] = field(default_factory=list)
    cases: int | None = None
    replayed: bool = False
    trusts: list[str] = field(default_factory=list)
    finding: str = ""
    witness: dict[str, Any] | None = None
    facts: dict[str, Any] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    certificate: dict[str, Any] | None = None
    data: bytes | None = None
    claim: Claim | None = None
    replay_cost: Cost | None = None  # where the prover knows it, and the claim alone does not
    assumed: list[str] = field(default_factory=list)  # of the reading; each is a note too
    question: str = ""  # what an undecided claim asks, if it could be read

    def __bool__(self) -> bool:
        return self.verdict == "proved"

    def __repr__(self) -> str:
        sentences = filter(None, [self.question, self.statement, self.finding])
        return f"<{self.verdict}: {' '.join(sentences)}>"

    def _repr_html_(self) -> str:
        """A notebook asks the result itself, so this one import runs against the layout."""
        from ..report.notebook import as_html

        return as_html(self)

    @property
    def exceptions(self) -> list[int] | None:
        return self.facts.get("exceptions")

    @property
    def degree(self) -> int | None:
        return self.facts.get("degree")

    @property
    def distance(self) -> int | None:
        return self.facts.get("distance")

    @property
    def dimension(self) -> int | None:
        return self.facts.get("dimension")

    @property
    def profile(self) -> list[int] | None:
        return self.facts.get("profile")

    @property
    def catastrophic(self) -> bool | None:
        return self.facts.get("catastrophic")

    @property
    def delay(self) -> int | None:
        return self.facts.get("delay")

    @property
    def t(self) -> int | None:
        return self.facts.get("t")

    @property
    def recoverable(self) -> list[int] | None:
        return self.facts.get("recoverable")

    def save(self, path: "str | os.PathLike[str]") -> None:
        if self.data is None:
            raise BadInput("an undecided claim has no certificate to save")
        write_atomically(Path(path), self.data)


def integers(value: Any) -> Any:
    """The reverse of `files.portable`."""
    if isinstance(value, dict):
        return {key: integers(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(integers, value))
    return Value(value, "").integer() if type(value) is str and DECIMAL.fullmatch(value) else value


def replay(data: bytes, engine: Engine, document: dict[str, Any] | None = None) -> Result:
    """Every result with a verdict comes from here, and so from the verifier.

    The verifier reads only `data`. Whoever wrote that may give its `document`, to spare a parse.
    """
    is_compiled = isinstance(engine, Runner) and engine.compiled
    with phase("Running the compiled engine" if is_compiled else "Replaying with flint"):
        found = verify(data, engine)
    certificate = document or parse_json(data)
    proof = {key: value for key, value in certificate["proof"].items() if key != "method"}
    if "support" in proof:  # of a binary word
        ones = set(integers(proof.pop("support")))
        code: Any = getattr(found.claim, "code", found.claim)
        proof["word"] = [int(j in ones) for j in range(code.width)]
    if "words" in proof:  # one for each column distance
        proof["word"] = proof["words"][-1]
    if found.verdict == "proved":
        proof = {key: proof[key] for key in SHOWN if key in proof}
    return Result(
        verdict=found.verdict,
        statement=found.statement,
        method=found.method,
        rests_on=found.rests_on,
        cases=found.cases,
        replayed=COMPILED not in found.trusts,
        trusts=found.trusts,
        finding=found.finding,
        witness=integers(proof) if proof or found.verdict == "refuted" else None,
        facts=found.claim.facts(),
        certificate=certificate,
        data=data,
        claim=found.claim,
    )


def undecided(reason: object, cases: int | None = None) -> Result:
    text = str(reason)
    if not isinstance(reason, UndecidedFile):
        text = text[:1].upper() + text[1:]
    return Result("undecided", f"{text}.", cases=cases)
