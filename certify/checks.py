"""The kinds of `check`: which parameters each takes, and the claim that a user's matrices make."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from .parameters import Parameter, suggestion
from .readers.fields import parse_order
from .search.fields import field_record
from .search.kinds.mds import has_identity_block
from .verifier.errors import BadInput, quote
from .verifier.field import Field, Matrix
from .verifier.kinds.roles import GENERATOR, ROLES


@dataclass(frozen=True)
class Check:
    help: str
    parameters: Sequence[Parameter] = ()
    details: Callable[..., dict[str, Any]] = lambda field: {}  # the rest of the claim
    several: bool = False  # it takes a list of matrices
    key: str = "matrix"  # under which the claim holds what was read
    notes: Callable[..., list[str]] = lambda matrices, **given: []  # on a default that was taken


def _mds_details(field: Field, block: int = 1) -> dict[str, Any]:
    if block < 1:
        raise BadInput("--block must be at least 1")
    return {"kind": "block-mds", "block": block} if block > 1 else {}


def _role_notes(matrices: list[Matrix], role: str | None = None) -> list[str]:
    if role is not None or has_identity_block(matrices[0]):
        return []
    k, n = sorted([len(matrices[0]), len(matrices[0][0])])
    return [
        f"The matrix was read as the whole generator of a code of length {n} and dimension {k}, "
        "though it has no identity in it. If it holds only the rows that compute the parity "
        "shards, give --as parity."
    ]


def _msr_details(field: Field, ground: Any = None, metric: str = "rank") -> dict[str, Any]:
    p, degree = (field.p, 1) if ground is None else parse_order(ground)
    return {"ground": p**degree, "metric": metric}


CHECKS = {
    "mds": Check(
        "Every square submatrix is invertible.",
        [Parameter("block", "Claim it of every square array of N×N blocks.")],
        _mds_details,
    ),
    "mds-code": Check(
        "The code is MDS: any k columns of its k×n generator are independent.",
        [
            Parameter(
                "role",
                "What the matrix is. parity: only the rows that compute the parity shards. "
                "Default: generator.",
                "text",
                choices=ROLES,
                spelling="as",
            )
        ],
        lambda field, role=GENERATOR: {} if role == GENERATOR else {"role": role},
        notes=_role_notes,
    ),
    "array-mds": Check(
        "A parity-check matrix, in blocks of columns, gives an MDS array code.",
        [Parameter("block", "The number of columns in a block.", required=True)],
        lambda field, block: {"block": block},
    ),
    "superregular": Check("Every minor is non-zero, unless its zeros force it to be zero."),
    "msr": Check(
        "The blocks G_0, ..., G_m, between blank lines, give an MSR code. One block: an MRD code.",
        [
            Parameter("ground", "The size of the ground field. Default: the prime field.", "text"),
            Parameter("metric", "hamming checks m-MDS.", "text", choices=["rank", "hamming"]),
        ],
        _msr_details,
        several=True,
        key="blocks",
    ),
    "burst": Check(
        "Any k cyclically consecutive columns of a k×n generator are independent.",
        [Parameter("prefixes", "Claim the same of every prefix of at least k columns.", "flag")],
        lambda field, prefixes=False: {"scope": "prefixes" if prefixes else "whole"},
    ),
    "udm": Check(
        "The matrices, between blank lines, are universally decodable.",
        [Parameter("slack", "How many rows beyond K the decoder may need. Default: 0.")],
        lambda field, slack=0: {"slack": slack},
        several=True,
        key="matrices",
    ),
}


def find_check(kind: str) -> Check:
    if not isinstance(kind, str) or kind not in CHECKS:
        raise BadInput(f"unknown kind {quote(str(kind))}: {suggestion(str(kind), CHECKS)}")
    return CHECKS[kind]


def make_claim(kind: str, field: Field, matrices: list[Matrix], **given: Any) -> dict[str, Any]:
    """The details may name another kind than the check's own."""
    check = CHECKS[kind]
    body = {check.key: matrices if check.several else matrices[0]}
    return {"kind": kind, "field": field_record(field), **check.details(field, **given), **body}
