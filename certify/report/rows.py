"""The outcome of an audit: one row for each statement or claim."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any

from ..kinds.picture import Picture
from ..search.result import Result
from ..verifier.errors import BadInput, printable, quote

NEAREST = 3
STATUSES = {
    "proved": "certificates cover the whole statement",
    "instances": "certificates cover the listed parameters only",
    "computed": "recomputed exactly, with no certificate",
    "refuted": "a counterexample was found",
}


@dataclass
class Row:
    id: str
    wording: str
    recorded: str
    status: str  # what this run found
    ok: bool | None  # None: not run
    group: str = ""  # the theorem module
    source: str = ""
    covers: list[str] = field(default_factory=list)
    certificates: dict[str, Result] = field(default_factory=dict)
    counterexample: str = ""
    matters: str = ""
    pictures: list[Picture] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    formal: str | None = None  # the name of its Coq theorem; an audit does not run Coq
    finding: str = ""  # the witness of a proved claim, such as a lightest word
    cure: str = ""  # the command that makes a stale certificate again
    table: list[str] = field(default_factory=list)  # lines whose columns are aligned
    facts: dict[str, Any] = field(default_factory=dict)
    seconds: float = field(default=0.0, compare=False)

    def differ(self, problem: str) -> None:
        self.ok = False
        self.problems.append(problem)


def matches(id: str, only: Sequence[str], ids: Sequence[str]) -> bool:
    """A word that is an id selects that one alone. Any other is a prefix."""
    return not only or any(id == word if word in ids else id.startswith(word) for word in only)


def nearest(word: str, ids: Sequence[str]) -> list[str]:
    """Those that hold the word, and then those that are spelt like it."""
    by_lower = {id.lower(): id for id in ids}
    holding = [id for id in ids if word and word.lower() in id.lower()]
    alike = [by_lower[id] for id in get_close_matches(word.lower(), by_lower, NEAREST)]
    return list(dict.fromkeys(holding + alike))[:NEAREST]


def select(ids: Sequence[str], only: Sequence[str], noun: str = "statement") -> set[str]:
    for word in only:
        if not word or not any(id.startswith(word) for id in ids):
            cure = "run the audit without --only to see every id"
            if near := nearest(word, ids):
                cure = "did you mean " + " or ".join(f"'{printable(id)}'" for id in near) + "?"
            raise BadInput(f"--only {quote(word)} matches no {noun}: {cure}")
    return {id for id in ids if matches(id, only, ids)}


def exit_code(rows: list[Row]) -> int:
    bad = {row.status for row in rows if row.ok is False}
    return 0 if not bad else 3 if bad == {"undecided"} else 1
