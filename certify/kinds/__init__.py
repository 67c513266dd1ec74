"""The untrusted half of every kind of claim, and the one door to their provers."""

from importlib import import_module
from typing import Any

from ..algebra import field_record
from ..readers.parameters import suggestion
from ..search.attempt import Attempt
from ..search.options import Options
from ..search.progress import phase
from ..search.result import Result, undecided
from ..verifier.errors import BadInput, Undecided, quote
from ..verifier.field import Field, Matrix
from ..verifier.walks.enumeration import Enumerable
from .kind import Check, Kind
from .tall_generator import vet_tall_generator

MODULES = [
    "mds",
    "block_mds",
    "mds_code",
    "mds_exceptions",
    "distance",
    "array_mds",
    "superregular",
    "erasures",
    "max_recoverable",
    "udm",
    "burst",
    "msr",
    "preservation",
    "element",
    "cyclic",
    "zfr",
    "all_primes",
]
KINDS: dict[str, Kind] = {
    kind.name: kind for name in MODULES for kind in import_module(f".{name}", __name__).KINDS
}
CHECKS = {name: kind.check for name, kind in KINDS.items() if kind.check}


def find_check(kind: str) -> Check:
    if not isinstance(kind, str) or kind not in CHECKS:
        raise BadInput(f"unknown kind {quote(str(kind))}: {suggestion(str(kind), CHECKS)}")
    return CHECKS[kind]


def make_claim(kind: str, field: Field, matrices: list[Matrix], **given: Any) -> dict[str, Any]:
    """The details may name another kind than the check's own."""
    check = CHECKS[kind]
    body = {check.key: matrices if check.several else matrices[0]}
    return {"kind": kind, "field": field_record(field), **check.details(field, **given), **body}


def settle(claim: dict[str, Any], options: Options | None = None, is_users: bool = False) -> Result:
    """Prove or refute a claim, given as a certificate would give it.

    `is_users` says that the matrix was read from the user, who may have meant it another way.
    """
    with phase("Building the claim and proving its field"):
        attempt: Attempt[Any] = Attempt(claim, options or Options())
    try:
        doubts = vet_tall_generator(attempt) if is_users else []
        result = KINDS[claim["kind"]].prove(attempt)
    except Undecided as error:
        return undecided(error, attempt.claim.cases)
    result.notes += doubts
    has_field = isinstance(attempt.claim, Enumerable) or "matrix" in claim
    if attempt.options.method == "exhaustive" and not has_field:
        result.notes.append(
            "This claim covers infinitely many fields, so it has no exhaustive method."
        )
    return result
