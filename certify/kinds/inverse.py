"""Kind `inverse`: its prover, its picture and its account."""

from collections.abc import Iterator

from ..search.attempt import Attempt, Proof
from ..search.enumeration import first_failure
from ..search.result import Result
from ..verifier.engine import CaseFails
from ..verifier.field import Matrix
from ..verifier.kinds.layers import Inverse, product
from .explaining import SUM_ROOM, Account, Gallery, worked_sum
from .kind import Check, Kind
from .picture import Picture


def prove_inverse(attempt: Attempt[Inverse]) -> Result:
    claim = attempt.claim
    try:
        return attempt.prove("product")
    except CaseFails as failure:
        i = first_failure(failure)
    (row,) = product(claim.field, [claim.a[i]], claim.b)
    j = next(j for j, value in enumerate(row) if value != int(i == j))
    return attempt.conclude("refuted", {"method": "entry", "row": i, "col": j})


def titles(claim: Inverse) -> list[str]:
    return ["A", "B"] if claim.given[1:] else ["A", "A again"]


def draw(claim: Inverse, witness: Proof) -> Iterator[Picture]:
    (first, second), every = titles(claim), range(claim.size)
    yield Picture(first, claim.a, [witness["row"]], every)
    yield Picture(second, claim.b, every, [witness["col"]])


def tell(claim: Inverse, proof: Proof) -> Account:
    name = "A·B" if claim.given[1:] else "A·A"
    if proof["method"] == "entry":
        i, j = proof["row"], proof["col"]
        yield f"In row {i} and column {j}, the identity has {int(i == j)}, and {name} has:"
        yield worked_sum(claim.field, claim.a[i], [row[j] for row in claim.b], SUM_ROOM)
        yield Gallery(draw(claim, proof), 2)
    else:
        yield f"Every entry of {name} was computed, and the product is the identity."
        yield Gallery(map(Picture, titles(claim), claim.given), len(claim.given))


def _notes(matrices: list[Matrix]) -> list[str]:
    if matrices[1:]:
        return []
    return [
        "Only one matrix was read, so the claim is that it is an involution: A·A = I. To compare "
        "it with another, give both, with a blank line between them or as --pick A,B."
    ]


CHECK = Check(
    "Two matrices are each other's inverse; or one is its own.",
    several=True,
    key="matrices",
    notes=_notes,
)

KINDS = [Kind("inverse", prove_inverse, CHECK, draw, tell)]
