"""What the writer of a kind gives: a claim in Coq, its proof, and what checking it will take."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

Json = dict[str, Any]


@dataclass(frozen=True)
class Theorem:
    """A module is named below `Certify`, as in "Statements.Concrete"."""

    statements: list[str]  # the modules that the claim imports, all from Statements
    claim: str  # the user's numbers, and then `Definition claim : Prop`
    checkers: list[str]  # the other modules that the proof imports
    proof: str  # its witnesses and lemmas, and then `Theorem holds : claim`
    seconds: float  # an estimate
    has_machine_integers: bool = False  # the proof rests on their axioms


# From the parsed claim and the whole certificate, which has not been replayed.
Writer = Callable[[Any, Json], Theorem]


def sequence(items: Iterable[Any]) -> str:
    """Lists within it are sequences too."""
    written = [sequence(x) if isinstance(x, list | tuple) else str(x) for x in items]
    return f"[:: {'; '.join(written)}]" if written else "[::]"


def table(rows: Iterable[Iterable[int]]) -> str:
    """Rows of binary numbers, one to a line."""
    return "[::\n" + ";\n".join(f"  {sequence(row)}" for row in rows) + "\n]%num"
