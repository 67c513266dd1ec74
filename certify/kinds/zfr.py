"""Kinds `zfr` and `zfr-exceptions`: an array code, searched through its cyclic code."""

from ..search.attempt import Attempt
from ..search.result import Result
from ..verifier.kinds.cyclic.norms import Orbits
from ..verifier.kinds.zfr import Zfr
from .array_mds import draw, prove_array_mds, singular_blocks
from .cyclic import ARGUMENTS, by_orbits, prove_exceptions
from .kind import Kind


def prove_zfr(attempt: Attempt[Zfr]) -> Result:
    claim = attempt.claim
    if attempt.options.method == "exhaustive":
        return prove_array_mds(attempt, hunt=False)
    found = by_orbits(attempt, Orbits(claim.code, claim.field))
    if isinstance(found, Result):
        return found
    return attempt.refute(**singular_blocks(attempt, claim.code.flip(found)))


KINDS = [
    Kind("zfr", prove_zfr, draw=draw, arguments=ARGUMENTS),
    Kind("zfr-exceptions", prove_exceptions, arguments=ARGUMENTS),
]
