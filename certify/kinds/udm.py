"""Kind `udm`: its flags, its prover, its picture and its arguments."""

from collections.abc import Iterator
from typing import cast

from ..algebra import null_vector
from ..parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.enumeration import enumerate_cases
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import Job
from ..verifier.kinds.udm import Point, Udm, hasse_rows, pascal_points
from ..verifier.walks.choices import Choices
from .kind import Check, Kind
from .picture import MOST_MATRICES, Picture


@phase("Looking for Taylor structure")
def taylor_points(claim: Udm) -> list[Point] | None:
    """Distinct points at which the matrices are the Hasse rows. Row 0 is (1, beta, beta², ...)."""
    if not claim.given:
        points = pascal_points(claim.field, claim.alpha, claim.L)
    else:
        points = [a[0][1] if claim.K > 1 and a[0][0] else None for a in claim.given]
        for beta, matrix in zip(points, claim.given, strict=True):
            if matrix != hasse_rows(claim.field, beta, claim.N, claim.K):
                return None
    return points if len(set(points)) == claim.L else None


def prove_udm(attempt: Attempt[Udm]) -> Result:
    claim, points = attempt.claim, taylor_points(attempt.claim)
    if points and attempt.options.method != "exhaustive":
        named = ["infinity" if beta is None else beta for beta in points]
        return attempt.prove("taylor", **({"points": named} if claim.given else {}))

    def refute(job: Job, number: int) -> Result:
        walk = cast(Choices, job)
        prefixes = [len(option) for option in walk.case(number)]
        return attempt.refute(prefixes=prefixes, vector=null_vector(claim.field, walk.rows(number)))

    return enumerate_cases(attempt, refute, hunt=not points)


def draw(claim: Udm, witness: Proof) -> Iterator[Picture]:
    for index, (a, v) in enumerate(zip(claim.matrices(), witness["prefixes"], strict=True)):
        if v or claim.L <= MOST_MATRICES:
            yield Picture(f"Matrix {index}", a, range(v), range(claim.K))


CHECK = Check(
    "The matrices, between blank lines, are universally decodable.",
    [Parameter("slack", "How many rows beyond K the decoder may need. Default: 0.")],
    lambda field, slack=0: {"slack": slack},
    several=True,
    key="matrices",
)
ARGUMENTS = {
    "taylor": (
        "Row n of each matrix reads the n-th Hasse derivative of a polynomial at one point, "
        "and the verifier checks that the points are distinct."
    ),
}


KINDS = [
    Kind("udm", prove_udm, CHECK, draw, ARGUMENTS),
]
