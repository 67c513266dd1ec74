"""Kinds `distance` and `branch-number`: their flags."""

from typing import Any

from ...readers.parameters import Parameter
from ...verifier.errors import BadInput
from ...verifier.field import Field, Matrix
from ...verifier.kinds.codes import ROLES
from ..kind import Check, Kind
from .account import draw, tell
from .prover import prove_distance


def _bound(block: int, at_least: int | None) -> dict[str, Any]:
    """An exact claim starts at 0, and the search puts in what it finds."""
    if block < 1:
        raise BadInput("--block must be at least 1")
    if at_least is not None and at_least < 0:
        raise BadInput("--at-least must not be negative")
    return {"block": block} | ({"distance": 0} if at_least is None else {"at_least": at_least})


def _distance(
    field: Field, role: str, block: int = 1, at_least: int | None = None
) -> dict[str, Any]:
    return {"role": role, **_bound(block, at_least)}


def _branch_number(
    field: Field, block: int = 1, linear: bool = False, at_least: int | None = None
) -> dict[str, Any]:
    return {"type": "linear" if linear else "differential", **_bound(block, at_least)}


def _layer_notes(matrices: list[Matrix], **given: Any) -> list[str]:
    if len(matrices[0]) == 1 < len(matrices[0][0]):
        return ["This is a single row. If it stands for more, give --circulant or --columns N."]
    return []


ROLE = Parameter(
    "role",
    "What the matrix is: generator, parity-check, or parity for only the rows that compute the "
    "parity shards.",
    "text",
    required=True,
    choices=ROLES,
    spelling="as",
)
BLOCK = Parameter("block", "A symbol is N columns, and a weight counts non-zero symbols.")
AT_LEAST = Parameter("at_least", "Prove or refute only that it is at least N.")
LINEAR = Parameter("linear", "The linear branch number, which is that of the transpose.", "flag")

DISTANCE = Check(
    "The minimum distance of the code, with a lightest word.",
    [ROLE, BLOCK, AT_LEAST],
    _distance,
    is_sparse=True,
)
BRANCH_NUMBER = Check(
    "The least weight of x and M·x together, for x ≠ 0.",
    [BLOCK, LINEAR, AT_LEAST],
    _branch_number,
    notes=_layer_notes,
)

KINDS = [
    Kind("distance", prove_distance, DISTANCE, draw, tell),
    Kind("branch-number", prove_distance, BRANCH_NUMBER, draw, tell),
]
