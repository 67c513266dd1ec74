"""Kinds `column-distance` and `free-distance`: their flags, and the claims that they make."""

from typing import Any

from ...readers.fields import parse_order
from ...readers.parameters import Parameter
from ...verifier import limits
from ...verifier.errors import BadInput
from ...verifier.field import Field
from ..kind import Check, Kind
from .account import tell_free, tell_profile
from .prover import prove_free, prove_profile


def _profile_details(
    field: Field, metric: str | None = None, ground: Any = None, up_to: int | None = None
) -> dict[str, Any]:
    if ground is not None and metric is None:
        raise BadInput("--ground is for the rank metric: give --metric rank too")
    if up_to is not None and up_to < 0:
        raise BadInput("--up-to must not be negative")
    p, degree = (field.p, 1) if ground is None else parse_order(ground)
    return {"ground": p**degree, "metric": metric or "hamming", "up_to": up_to}


def _with_profile(claim: dict[str, Any]) -> dict[str, Any]:
    """The profile starts as zeros, and the search puts in what it finds."""
    up_to = claim.pop("up_to")
    times = len(claim["blocks"]) if up_to is None else up_to + 1
    limits.ENTRIES.check(times**2)
    return claim | {"profile": [0] * times}


COLUMN = Check(
    "The column distances of a convolutional code, beside their Singleton bound.",
    [
        Parameter("metric", "Default: hamming.", "text", choices=["hamming", "rank"]),
        Parameter("ground", "The size of the ground field. Default: the prime field.", "text"),
        Parameter("up_to", "The last time of the profile. Default: the memory m."),
    ],
    _profile_details,
    several=True,
    key="blocks",
    finish=_with_profile,
)
FREE = Check(
    "The free distance of a convolutional encoder, and whether it is catastrophic.",
    details=lambda field: {"distance": 0},
    several=True,
    key="blocks",
)

KINDS = [
    Kind("column-distance", prove_profile, COLUMN, tell=tell_profile),
    Kind("free-distance", prove_free, FREE, tell=tell_free),
]
