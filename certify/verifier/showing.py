"""The matrices of a claim as the verifier read them, for `--show`. No rule loads this."""

from collections.abc import Iterator

from .claim import Claim
from .errors import Undecided
from .field import Matrix
from .wording import digits

ONES = "by the columns of each row's ones, counted from 0"


def titled(claim: Claim) -> list[tuple[str, Matrix]]:
    """A CSS claim keeps supports by side, in `rows`, and a sparse code keeps `supports`."""
    if isinstance(sides := getattr(claim, "rows", None), dict):
        return [(f"The {side.upper()} checks, {ONES}", rows) for side, rows in sides.items()]
    if supports := getattr(getattr(claim, "code", None), "supports", None):
        return [(f"The matrix, {ONES}", supports)]
    matrices = claim.matrices()
    if len(matrices) == 1:
        return [("The matrix", matrices[0])]
    return [(f"Matrix {i}", matrix) for i, matrix in enumerate(matrices)]


def shown(claim: Claim) -> Iterator[str]:
    try:
        tables = titled(claim)
    except Undecided as error:  # the verdict stands
        yield f"The matrices are not shown: they are {error}."
        return
    if not tables:
        yield "The claim is about no particular matrix."
    for title, rows in tables:
        yield f"{title}:"
        yield from ("  " + (" ".join(map(digits, row)) or "none") for row in rows)
