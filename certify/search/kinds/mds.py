"""The provers of `mds` and `mds-code`."""

from collections.abc import Callable
from typing import cast

from ...verifier.engine import Job
from ...verifier.field import Matrix
from ...verifier.kinds.mds import Mds, is_circulant
from ...verifier.kinds.mds_code import MdsCode
from ...verifier.kinds.roles import PARITY, PARITY_CHECK
from ...verifier.linear import submatrix, transpose
from ...verifier.walks.minors import Minors
from ..algebra import null_vector
from ..attempt import Attempt
from ..enumeration import QUICK_WORK, enumerate_cases
from ..minors import (
    COMPILED,
    Minor,
    failing_minor,
    shrink,
    smallest_zero_minor,
    structural_proof,
)
from ..result import Result

LARGEST_CIRCULANT = 40  # no budget reaches a larger one, with symmetry or without


def settle_minors(
    attempt: Attempt[Mds | MdsCode],
    a: Matrix,
    refute: Callable[[Minor], Result],
    shortcut: tuple[str, Job] | None = None,
) -> Result:
    """Structure first; then small minors, where the rest would take long; then every minor."""
    field, runner, anything = attempt.claim.field, attempt.runner(compiled=True), len(a) + 1
    if attempt.options.method != "exhaustive" and (proof := structural_proof(field, a, runner)):
        return attempt.conclude("proved", proof)
    if not a[0]:
        return attempt.prove("enumeration", cases=1, determinants=[*attempt.claim.determinants()])
    work = Minors(field, a).work
    early = min(work // 1000 if work > QUICK_WORK else 0, runner.budget)
    if minor := smallest_zero_minor(field, a, early, below=anything):
        return refute(minor)

    def refute_part(job: Job, number: int) -> Result:
        rows, columns = failing_minor(cast(Minors, job), number)  # in the wide matrix
        minor = shrink(field, a, (columns, rows) if len(a) > len(a[0]) else (rows, columns))
        return refute(smallest_zero_minor(field, a, COMPILED, below=len(minor[0])) or minor)

    return enumerate_cases(attempt, refute_part, shortcut=shortcut)


def has_identity_block(a: Matrix) -> bool:
    """Among the lines of its longer side are all the unit vectors, as in a generator matrix."""
    lines = a if len(a) > len(a[0]) else transpose(a)
    units = {line.index(1) for line in lines if sum(line) == 1}
    return len(a) != len(a[0]) and len(units) == len(lines[0]) > 1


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


def doubts_of_role(claim: MdsCode) -> list[str]:
    """Signs that a refutation comes from the way in which the matrix was read."""
    if claim.role == PARITY and has_identity_block(claim.matrix):
        return [
            "The matrix has an identity block. If it is more than the parity rows, give "
            "--as generator or --as parity-check."
        ]
    if claim.role == PARITY_CHECK and (rank := len(claim.reduced)) < claim.k:
        return [
            f"The {claim.k} rows have rank {rank}, so the code has dimension {claim.n - rank}. "
            "To ask whether it is MDS at that dimension, drop the dependent rows."
        ]
    return []


def prove_mds_code(attempt: Attempt[MdsCode]) -> Result:
    claim, k = attempt.claim, attempt.claim.k

    def refute(minor: Minor) -> Result:
        units = [i for i in range(k) if i not in minor[0]]
        if claim.role == PARITY:  # the identity comes last
            columns = minor[1] + [claim.n - k + i for i in units]
        else:
            columns = units + [k + j for j in minor[1]]
        vector = null_vector(claim.field, submatrix(claim.code.columns, range(k), columns))
        result = attempt.refute(cols=columns, vector=vector)
        result.notes += doubts_of_role(claim)
        return result

    claim.spend_on_form(attempt.runner())
    if claim.role != PARITY and not claim.is_systematic:
        return refute(([], []))
    return settle_minors(attempt, claim.parity(), refute)
