"""`certify prove burst`."""

from typing import Any

import certify
from certify.algebra import field_record
from certify.plugins import Options, Parameter, Prover, settle

from .codes import check_shape


def prove_burst(
    options: Options,
    k: int,
    n: int,
    q: Any = None,
    construction: str = "recursive",
    prefixes: bool = False,
) -> certify.Result:
    """An [n,k] code corrects every burst of n-k erasures. Without --q: over every field."""
    check_shape(k, n)
    if q is None and construction == "binomial":
        raise certify.BadInput("the binomial construction depends on the field: give --q")
    over = {"kind": "burst", "field": field_record(certify.field(q))} if q is not None else {}
    shape = {"name": construction, "k": k, "n": n}
    scope = "prefixes" if prefixes else "whole"
    return settle(
        {"kind": "burst-every-field", **over, "scope": scope, "construction": shape}, options
    )


PROVERS = [
    Prover(
        "burst",
        prove_burst,
        [
            Parameter("k", "The dimension.", required=True),
            Parameter("n", "The length.", required=True),
            Parameter("q", "The size of the field. Default: every field at once.", "text"),
            Parameter(
                "construction", "Default: recursive.", "text", choices=["recursive", "binomial"]
            ),
            Parameter("prefixes", "Claim the same of every prefix of at least k columns.", "flag"),
        ],
    )
]
