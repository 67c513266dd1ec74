"""Kind `mds-code`: its flags, its prover and its picture."""

from collections.abc import Iterator
from itertools import combinations

from ..algebra import null_vector
from ..guard.claims import form_cost
from ..readers.parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.result import Result
from ..verifier.field import Matrix
from ..verifier.kinds.codes import GENERATOR, PARITY, PARITY_CHECK, ROLES
from ..verifier.kinds.mds_code import MdsCode
from ..verifier.linear import submatrix
from .explain_codes import systematic_form
from .explain_minors import STRUCTURE
from .explaining import Account, combination, determinants, many, named, places, sums, vector
from .how_good import how_good_is_a_code
from .kind import Check, Kind
from .minors import Minor, has_identity_block, settle_minors
from .picture import Picture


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
        vector = null_vector(claim.field, submatrix(claim.code.rows, range(k), columns))
        result = attempt.refute(cols=columns, vector=vector)
        result.notes += doubts_of_role(claim) or [how_good_is_a_code(claim.role)]
        return result

    attempt.runner().afford(form_cost(claim))
    if claim.role != PARITY and not claim.is_systematic:
        return refute(([], []))
    return settle_minors(attempt, claim.parity(), refute)


def draw(claim: MdsCode, witness: Proof) -> Iterator[Picture]:
    lines, across = witness["cols"], range(claim.k)
    if claim.role == GENERATOR:
        rows, columns = (lines, across) if claim.code.is_transposed else (across, lines)
        yield Picture(f"The dependent {claim.lines}", claim.matrix, rows, columns)
    else:
        checks = "(P | -I)" if claim.role == PARITY else "the parity checks"
        yield Picture(f"The lost shards, as columns of {checks}", claim.code.rows, across, lines)


def tell_dependent(claim: MdsCode, proof: Proof) -> Account:
    lines, weights = proof["cols"], proof["vector"]
    line, across = ("row", "column") if claim.code.is_transposed else ("column", "row")
    total = combination(zip(lines, weights, strict=True), f"{line} ")
    if claim.role == GENERATOR:
        yield f"Take {named(line, lines)}. With the weights {vector(weights)}, {total} is 0:"
    else:
        order, checks = (
            (" (data first)", "(P | -I)") if claim.role == PARITY else ("", "the checks")
        )
        yield (
            f"Losing {named('shard', lines)}{order} loses data, since the shards that are left "
            f"cannot tell the zero word from the word that is {vector(weights)} on them."
        )
        yield f"That is a codeword, since {total} of {checks} is 0:"
    a = submatrix(claim.code.rows, range(claim.k), lines)
    yield sums(claim.field, a, weights, lambda i: f"{across} {i}")
    yield from draw(claim, proof)


def tell(claim: MdsCode, proof: Proof) -> Account:
    method, k, n = proof["method"], claim.k, claim.n
    if method == "null-vector":
        yield from tell_dependent(claim, proof)
        return
    lines = "columns of (P | -I)" if claim.role == PARITY else claim.lines
    sets = f"The claim covers {many(claim.cases, 'set')} of {k} of the {n} {lines}"
    if method == "enumeration":
        yield f"{sets}. Each was checked, and no determinant is zero."
        cases = ([places(columns, 50)] for columns in combinations(range(n), k))
        yield from determinants(proof, [claim.lines], cases)
    elif k == n:
        yield f"{sets}. The reduced echelon form is the identity, so they are independent."
    else:
        yield f"{sets}. They are independent if no minor of A is zero."
        source = "the transpose" if claim.code.is_transposed else "the matrix"
        a = claim.parity()
        yield "A is P, the parity rows." if claim.role == PARITY else systematic_form(a, source)
        yield from STRUCTURE[method](claim.field, a, proof)
    yield Picture("The matrix", claim.matrix)


def _role_notes(matrices: list[Matrix], role: str | None = None) -> list[str]:
    if role is not None or has_identity_block(matrices[0]):
        return []
    k, n = sorted([len(matrices[0]), len(matrices[0][0])])
    return [
        f"The matrix was read as the whole generator of a code of length {n} and dimension {k}, "
        "though it has no identity in it. If it holds only the rows that compute the parity "
        "shards, give --as parity."
    ]


CHECK = Check(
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
)


KINDS = [
    Kind("mds-code", prove_mds_code, CHECK, draw, tell),
]
