"""Kind `udm`: its flags, its prover, its picture and its account."""

from collections.abc import Iterable, Iterator
from typing import cast

from ..algebra import null_vector
from ..readers.parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.enumeration import enumerate_cases
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import Job
from ..verifier.field import Matrix
from ..verifier.kinds.udm import Point, Udm, hasse_rows, pascal_points
from ..verifier.walks.choices import Choices
from .explaining import Account, Gallery, determinants, many, short, some, sums, vector, word_text
from .kind import Check, Kind
from .picture import MOST_MATRICES, Picture

FEW_ENTRIES = 10_000  # a larger constructed matrix is not built only to be shown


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


def first_matrices(claim: Udm) -> Iterator[Picture]:
    matrices: Iterable[Matrix] = claim.given
    if not claim.given and claim.N * claim.K * claim.field.weight <= FEW_ENTRIES:
        points = pascal_points(claim.field, claim.alpha, min(claim.L, MOST_MATRICES))
        matrices = (hasse_rows(claim.field, beta, claim.N, claim.K) for beta in points)
    return (Picture(f"Matrix {index}", a) for index, a in enumerate(matrices))


def tell_dependent(claim: Udm, proof: Proof) -> Account:
    prefixes, weights, matrices = proof["prefixes"], proof["vector"], claim.matrices()
    used = [index for index, v in enumerate(prefixes) if v]
    taken = some(used, lambda index: f"{prefixes[index]} of matrix {index}")
    yield (
        f"Take the first rows of the matrices: {taken}. Together that is "
        f"{many(claim.total, 'row')} of rank below {claim.K}, since each is orthogonal to "
        f"{word_text(claim.field, weights)}:"
    )
    lines = [(index, i) for index in used for i in range(prefixes[index])]
    rows = [matrices[index][i] for index, i in lines]
    yield sums(claim.field, rows, weights, lambda n: "matrix {}, row {}".format(*lines[n]))
    pictures = (
        Picture(f"Matrix {index}", matrices[index], range(prefixes[index]), range(claim.K))
        for index in used
    )
    yield Gallery(pictures, claim.L)


def tell(claim: Udm, proof: Proof) -> Account:
    if proof["method"] == "null-vector":
        yield from tell_dependent(claim, proof)
        return
    ways = (
        f"The claim covers {many(claim.cases, 'way')} to take {many(claim.total, 'row')} from the "
        f"tops of the {many(claim.L, 'matrix', 'matrices')}."
    )
    if proof["method"] == "taylor":
        points = proof.get("points") or pascal_points(claim.field, claim.alpha, claim.L)
        listed = some(points, lambda beta: "∞" if beta in (None, "infinity") else short(beta), 220)
        yield ways
        yield (
            f"Read a vector as a polynomial of degree below {claim.K}. Row n of each matrix gives "
            f"its n-th Hasse derivative at one point. The points, in order, are {listed}."
        )
        yield (
            f"No two are equal. So a null vector of such rows would have "
            f"{many(claim.total, 'root')}, counted with multiplicity, and only 0 has so many."
        )
    else:
        yield f"{ways} Each was checked, and has rank {claim.K}."
        if claim.listed:
            job = claim.job()
            cases = ([vector([*map(len, job.case(n))], 50)] for n in range(claim.cases))
            yield from determinants(proof, ["rows of each matrix"], cases)
    yield Gallery(first_matrices(claim), claim.L)


CHECK = Check(
    "The matrices, between blank lines, are universally decodable.",
    [Parameter("slack", "How many rows beyond K the decoder may need. Default: 0.")],
    lambda field, slack=0: {"slack": slack},
    several=True,
    key="matrices",
)

KINDS = [
    Kind("udm", prove_udm, CHECK, draw, tell),
]
