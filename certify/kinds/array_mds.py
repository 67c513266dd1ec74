"""Kind `array-mds`: its flags, its prover and its picture."""

from collections.abc import Iterator
from itertools import combinations
from typing import cast

from ..algebra import null_vector
from ..guard import costs
from ..readers.parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.enumeration import enumerate_cases
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import Job
from ..verifier.kinds.array_mds import ArrayMds
from ..verifier.walks.choices import Choices
from .explaining import Account, dependence, determinants, many, named, places
from .kind import Check, Kind
from .picture import Picture


@phase("Building the witness")
def singular_blocks(attempt: Attempt[ArrayMds], blocks: list[int]) -> Proof:
    claim, size = attempt.claim, attempt.claim.r * attempt.claim.block
    attempt.runner(compiled=True).afford(costs.finding_null_vector(claim.field, size))
    return {"blocks": blocks, "vector": null_vector(claim.field, claim.blocks_matrix(blocks))}


def prove_array_mds(attempt: Attempt[ArrayMds], hunt: bool = True) -> Result:
    def refute(job: Job, number: int) -> Result:
        blocks = [i for i, option in enumerate(cast(Choices, job).case(number)) if option]
        return attempt.refute(**singular_blocks(attempt, blocks))

    return enumerate_cases(attempt, refute, hunt)


def draw(claim: ArrayMds, witness: Proof) -> Iterator[Picture]:
    (matrix,) = claim.matrices()
    yield Picture(
        "The singular blocks", matrix, range(len(matrix)), claim.columns(witness["blocks"])
    )


def tell_blocks(claim: ArrayMds, proof: Proof) -> Account:
    """Without a picture, since a constructed matrix may be too large to build."""
    size = claim.r * claim.block
    if proof["method"] == "null-vector":
        blocks = proof["blocks"]
        columns = claim.columns(blocks)
        yield (
            f"The {size}×{size} submatrix on {named('block', blocks)}, that is on "
            f"{named('column', columns)}, is singular."
        )
        a = claim.blocks_matrix(blocks)
        yield from dependence(claim.field, a, range(size), columns, proof["vector"])
    else:
        yield (
            f"The claim covers {many(claim.cases, 'set')} of {claim.r} of the {claim.n} blocks. "
            f"Each is a {size}×{size} matrix, each was checked, and no determinant is zero."
        )
        cases = ([places(blocks, 50)] for blocks in combinations(range(claim.n), claim.r))
        yield from determinants(proof, ["blocks"], cases)


def tell(claim: ArrayMds, proof: Proof) -> Account:
    yield from tell_blocks(claim, proof)
    yield from draw(claim, proof) if "blocks" in proof else [Picture("The matrix", claim.matrix)]


CHECK = Check(
    "A parity-check matrix, in blocks of columns, gives an MDS array code.",
    [Parameter("block", "The number of columns in a block.", required=True)],
    lambda field, block: {"block": block},
)


KINDS = [
    Kind("array-mds", prove_array_mds, CHECK, draw, tell),
]
