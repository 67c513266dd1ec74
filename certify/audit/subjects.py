"""The matrices that `export` writes for a claim."""

from dataclasses import dataclass
from typing import Any

from ..verifier.claim import Claim
from ..verifier.errors import BadInput
from ..verifier.field import Field, Matrix


@dataclass(frozen=True)
class Subject:
    field: Field | None  # None: the integers
    matrices: list[Matrix]
    caption: str


def subject_of(claim: Claim, proof: Any) -> Subject:
    if not (matrices := claim.matrices()):
        raise BadInput("this claim is about no particular matrix: there is nothing to export")
    field = getattr(claim, "field", None)
    return Subject(field, matrices, f"Over {field or 'the integers'}.")
