"""The pictures of a result."""

from ..kinds import KINDS
from ..kinds.kind import held_matrices
from ..kinds.picture import MOST_MATRICES, Picture
from ..search.result import Result
from ..verifier.errors import Undecided


def pictures_of(result: Result) -> list[Picture]:
    """A witness in its matrices; otherwise the matrices themselves. None if they are too large."""
    if result.claim is None or result.certificate is None:
        return []
    draw = KINDS[result.certificate["claim"]["kind"]].draw
    try:
        if result.witness is not None and draw:
            return list(draw(result.claim, result.witness))[:MOST_MATRICES]
        matrices = held_matrices(result.claim)
    except Undecided:
        return []
    titles = [f"Matrix {i}" for i in range(len(matrices))] if matrices[1:] else ["The matrix"]
    return list(map(Picture, titles, matrices))[:MOST_MATRICES]
