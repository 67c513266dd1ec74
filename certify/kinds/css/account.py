"""The picture and the account of a CSS distance: an operator from above, clusters from below."""

from collections.abc import Iterator

from ...readers.sparse_matrix import Sparse
from ...search.attempt import Proof
from ...verifier.kinds.css import OTHER, CssDistance
from ..explaining import Account, many, named
from ..picture import Picture


def _pictures(claim: CssDistance, side: str, support: list[int]) -> Iterator[Picture]:
    """The operator, and where it meets the checks that it must pass."""
    title = f"The logical {side.upper()} operator"
    yield Picture(title, Sparse(claim.width, [support]), [0], support)
    checks, qubits = claim.rows[OTHER[side]], set(support)
    met = [i for i, row in enumerate(checks) if qubits.intersection(row)]
    yield Picture(f"The {OTHER[side].upper()} checks", Sparse(claim.width, checks), met, support)
    yield Picture(f"The {side.upper()} checks", Sparse(claim.width, claim.rows[side]))


def _matrices(claim: CssDistance) -> Iterator[Picture]:
    for side, rows in claim.rows.items():
        yield Picture(f"The {side.upper()} checks", Sparse(claim.width, rows))


def draw(claim: CssDistance, witness: Proof) -> Iterator[Picture]:
    return _pictures(claim, witness["side"], [j for j, x in enumerate(witness["word"]) if x])


def _tell_operator(claim: CssDistance, side: str, support: list[int]) -> str:
    qubits = set(support)
    met = sum(1 for row in claim.rows[OTHER[side]] if qubits.intersection(row))
    return (
        f"{side.upper()} on the {named('qubit', support)} is a logical operator of weight "
        f"{len(support)}. It meets {many(met, f'{OTHER[side].upper()} check')}, each in an even "
        f"number of qubits, and it is no sum of {side.upper()} checks."
    )


def _tell_bound(claim: CssDistance, proof: Proof) -> Account:
    if claim.distance <= 1:
        yield "An operator that is no sum of checks acts on at least one qubit."
        return
    types = " or ".join(side.upper() for side in claim.sides)
    yield (
        f"No logical {types} operator weighs less than {claim.distance}. Any proper part of a "
        "lightest one fails a check, and the rest holds another qubit of that check. Every "
        "cluster that grows in this way from one qubit, and could still pass the checks below "
        "that weight, was followed. None is a logical operator."
    )
    if count := len(proof["symmetries"]):
        yield (
            f"The code is kept by {many(count, 'permutation')} of the qubits, so the clusters "
            "start from only one qubit of each orbit."
        )
    if "swap" in proof:
        yield "A permutation exchanges the X checks with the Z checks, so one side serves for both."


def tell(claim: CssDistance, proof: Proof) -> Account:
    x, z = (checks.span.rank for checks in claim.checks.values())
    yield (
        f"The X checks commute with the Z checks. Their ranks are {x} and {z}, so the dimension "
        f"is {claim.width} − {x} − {z} = {claim.dimension}."
    )
    if "support" in proof:
        yield _tell_operator(claim, proof["side"], proof["support"])
    if proof["method"] == "clusters":
        yield from _tell_bound(claim, proof)
    if "support" in proof:
        yield from _pictures(claim, proof["side"], proof["support"])
    else:
        yield from _matrices(claim)
