"""Kind `block-mds`: its prover and its picture. `check mds --block` makes the claim."""

from collections.abc import Iterator
from typing import cast

from ..algebra import null_vector
from ..guard import costs
from ..guard.claims import walk_cost
from ..search.attempt import Attempt, Proof
from ..search.enumeration import QUICK_WORK, enumerate_cases
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import Job
from ..verifier.kinds.block_mds import BlockMds
from ..verifier.linear import determinant, transpose
from ..verifier.walks.choices import Choices
from .explain_minors import by_size, listed_minors
from .explaining import Account, dependence, many, named
from .how_good import how_good_is_a_layer
from .kind import Kind
from .minors import Minor
from .picture import Picture

SMALL_WORK = 10**6  # what a look at the small arrays may cost


@phase("Looking for a small singular array")
def smallest_singular_array(claim: BlockMds, work: int, largest: int) -> Minor | None:
    """Try each size in turn, while the arrays so far are within the work."""
    for size in range(1, largest + 1):
        work -= costs.small_arrays(claim.field, claim.height, claim.width, size, claim.block)
        if work < 0:
            return None
        for rows, columns in claim.places(size):
            if determinant(claim.field, claim.array(rows, columns)) == 0:
                return list(rows), list(columns)
    return None


def failing_array(claim: BlockMds, job: Choices, number: int) -> Minor:
    """The chosen blocks of A, on the block rows whose block of I was not chosen."""
    case, long_side = job.case(number), max(claim.height, claim.width)
    along = [j for j, option in enumerate(case[:long_side]) if option]
    across = [i for i, option in enumerate(case[long_side:]) if not option]
    return (along, across) if claim.height > claim.width else (across, along)


@phase("Shrinking the witness")
def shrink(claim: BlockMds, rows: list[int], columns: list[int]) -> Minor:
    """Keep only the block columns that a null vector needs, and then only the block rows."""

    def needed(blocks: list[int], vector: list[int]) -> list[int]:
        return sorted({blocks[i // claim.block] for i, x in enumerate(vector) if x})

    columns = needed(columns, null_vector(claim.field, claim.array(rows, columns)))
    rows = rows[: len(columns)]
    rows = needed(rows, null_vector(claim.field, transpose(claim.array(rows, columns))))
    return rows, columns[: len(rows)]


def prove_block_mds(attempt: Attempt[BlockMds]) -> Result:
    """Small arrays first, where the rest would take long; then every array."""
    claim = attempt.claim

    def refute(rows: list[int], columns: list[int]) -> Result:
        vector = null_vector(claim.field, claim.array(rows, columns))
        result = attempt.refute(rows=rows, cols=columns, vector=vector)
        result.notes.append(how_good_is_a_layer(claim.block))
        return result

    def refute_case(job: Job, number: int) -> Result:
        found = shrink(claim, *failing_array(claim, cast(Choices, job), number))
        return refute(*(smallest_singular_array(claim, SMALL_WORK, len(found[0])) or found))

    attempt.needs_enumeration()
    if walk_cost(claim).work > QUICK_WORK:
        work = min(SMALL_WORK, walk_cost(claim).work // 1000, attempt.runner().budget)
        if found := smallest_singular_array(claim, work, claim.largest):
            return refute(*found)
    return enumerate_cases(attempt, refute_case)


def draw(claim: BlockMds, witness: Proof) -> Iterator[Picture]:
    rows, columns = claim.lines(witness["rows"]), claim.lines(witness["cols"])
    yield Picture("The singular array of blocks", claim.matrix, rows, columns)


def tell(claim: BlockMds, proof: Proof) -> Account:
    if proof["method"] == "null-vector":
        rows, columns = proof["rows"], proof["cols"]
        yield (
            f"The array on {named('block row', rows)} and {named('block column', columns)} "
            "is singular."
        )
        lines = claim.lines(rows), claim.lines(columns)
        yield from dependence(claim.field, claim.array(rows, columns), *lines, proof["vector"])
        yield from draw(claim, proof)
    else:
        yield (
            f"The {claim.height}×{claim.width} blocks form {many(claim.cases, 'square array')}: "
            f"{by_size(claim.height, claim.width, claim.block)}. Each was checked, and no "
            "determinant is zero."
        )
        yield from listed_minors(proof, claim.height, claim.width, "block ")
        yield Picture("The matrix", claim.matrix)


KINDS = [
    Kind("block-mds", prove_block_mds, draw=draw, tell=tell),
]
