"""The prover of `array-mds`."""

from typing import cast

from ...verifier.engine import Job
from ...verifier.kinds.array_mds import ArrayMds
from ...verifier.linear import elimination_work
from ...verifier.walks.choices import Choices
from ..algebra import null_vector
from ..attempt import Attempt, Proof
from ..enumeration import enumerate_cases
from ..result import Result


def singular_blocks(attempt: Attempt[ArrayMds], blocks: list[int]) -> Proof:
    claim, size = attempt.claim, attempt.claim.r * attempt.claim.block
    attempt.runner(compiled=True).afford(elimination_work(claim.field, size, size))
    return {"blocks": blocks, "vector": null_vector(claim.field, claim.blocks_matrix(blocks))}


def prove_array_mds(attempt: Attempt[ArrayMds], hunt: bool = True) -> Result:
    def refute(job: Job, number: int) -> Result:
        blocks = [i for i, option in enumerate(cast(Choices, job).case(number)) if option]
        return attempt.refute(**singular_blocks(attempt, blocks))

    return enumerate_cases(attempt, refute, hunt)
