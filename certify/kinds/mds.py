"""Kind `mds`: its flags, its prover, its picture and its account."""

from collections.abc import Iterator
from typing import Any

from ..algebra import null_vector
from ..readers.flags import RING
from ..readers.parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.result import Result
from ..verifier.errors import BadInput
from ..verifier.field import Field
from ..verifier.kinds.mds import Mds, is_circulant
from ..verifier.linear import submatrix
from ..verifier.walks.minors import Minors
from .explain_minors import STRUCTURE, by_size, listed_minors
from .explaining import Account, dependence, many, named, vector
from .how_good import how_good_is_a_layer
from .kind import Check, Kind
from .mds_exceptions import ring_claim
from .minors import Minor, has_identity_block, settle_minors
from .picture import Picture

LARGEST_CIRCULANT = 40  # no budget reaches a larger one, with symmetry or without


def prove_mds(attempt: Attempt[Mds]) -> Result:
    claim, a = attempt.claim, attempt.claim.matrix

    def refute(minor: Minor) -> Result:
        vector = null_vector(claim.field, submatrix(a, *minor))
        result = attempt.refute(rows=minor[0], cols=minor[1], vector=vector)
        if has_identity_block(a):
            result.notes.append(
                "The matrix has an identity block. If it is a generator or parity-check matrix, "
                "ask whether its code is MDS: certify check mds-code."
            )
        else:
            result.notes.append(how_good_is_a_layer())
        return result

    rotates = attempt.options.method == "auto" and not claim.listed and is_circulant(a)
    symmetric = Minors(claim.field, a, rotations=len(a))
    shortcut = ("circulant", symmetric) if rotates and len(a) <= LARGEST_CIRCULANT else None
    result = settle_minors(attempt, a, refute, shortcut)
    if len(a) == 1 < len(a[0]):
        result.notes.append(
            "This is a single row. If it stands for more, give --circulant or --columns N."
        )
    return result


def draw(claim: Mds, witness: Proof) -> Iterator[Picture]:
    yield Picture("The singular submatrix", claim.matrix, witness["rows"], witness["cols"])


def tell(claim: Mds, proof: Proof) -> Account:
    method, height, width = proof["method"], claim.height, claim.width
    if method == "null-vector":
        rows, columns = proof["rows"], proof["cols"]
        place = f"{named('row', rows)} and {named('column', columns)}"
        if len(rows) == 1:
            yield f"The entry in {place} is 0, and an entry is a 1×1 minor."
        else:
            yield f"The {len(rows)}×{len(rows)} submatrix on {place} is singular."
            a = submatrix(claim.matrix, rows, columns)
            yield from dependence(claim.field, a, rows, columns, proof["vector"])
        yield from draw(claim, proof)
        return
    cases = many(claim.cases, "square submatrix", "square submatrices")
    yield f"The matrix A has {cases}: {by_size(height, width)}."
    if method in STRUCTURE:
        yield from STRUCTURE[method](claim.field, claim.matrix, proof)
    elif method == "circulant":
        yield (
            f"It is the circulant with the first row {vector(claim.matrix[0])}. One set of columns "
            f"from each class under j ↦ j + 1 mod {width} was checked with every set of rows, "
            "and no determinant is zero."
        )
    else:
        yield "Each was checked, and no determinant is zero."
        yield from listed_minors(proof, height, width)
    yield Picture("The matrix", claim.matrix)


def _mds_details(field: Field, block: int = 1) -> dict[str, Any]:
    if block < 1:
        raise BadInput("--block must be at least 1")
    return {"kind": "block-mds", "block": block} if block > 1 else {}


CHECK = Check(
    "Every square submatrix is invertible.",
    [Parameter("block", "Claim it of every square array of N×N blocks."), RING],
    _mds_details,
    over_ring=ring_claim,
)

KINDS = [
    Kind("mds", prove_mds, CHECK, draw, tell),
]
