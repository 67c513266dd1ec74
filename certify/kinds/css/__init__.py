"""Kind `css-distance`: its flags, and the claim that they make."""

from dataclasses import replace
from typing import Any

from ...readers.parameters import Parameter
from ...readers.sparse_matrix import AnyMatrix, as_sparse
from ...search.attempt import Proof
from ...verifier.errors import BadInput
from ...verifier.kinds.css import CssDistance
from ..kind import Check, Kind, Subject, own_matrices
from .account import draw, tell
from .prover import prove_css


def _claim(
    x: AnyMatrix, z: AnyMatrix, side: str | None = None, at_least: int | None = None
) -> dict[str, Any]:
    """An exact claim starts at 0, and the search puts in what it finds."""
    if at_least is not None and at_least < 0:
        raise BadInput("--at-least must not be negative")
    claim: dict[str, Any] = {"kind": "css-distance", "length": len(x[0])}
    claim |= {"x": as_sparse(x).supports, "z": as_sparse(z).supports}
    if side is not None:
        claim["side"] = side
    return claim | ({"distance": 0} if at_least is None else {"at_least": at_least})


def _subject(claim: CssDistance, witness: Proof | None) -> Subject:
    from ...readers.captions import PAIR  # only an export needs it

    return replace(own_matrices(claim, witness), caption=f"Over {claim.field}. {PAIR}")


SIDE = Parameter(
    "side",
    "Only the logical operators of this type. Those of x pass HZ, and are no sum of rows of HX.",
    "text",
    choices=("x", "z"),
)
AT_LEAST = Parameter("at_least", "Prove or refute only that it is at least N.")
CHECK = Check(
    "The distance of a quantum CSS code, with a lightest logical operator.",
    [SIDE, AT_LEAST],
    of_pair=_claim,
)

KINDS = [Kind("css-distance", prove_css, CHECK, draw, tell, _subject)]
