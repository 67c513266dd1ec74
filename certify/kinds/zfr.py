"""Kinds `zfr` and `zfr-exceptions`: an array code, searched through its cyclic code."""

from ..search.attempt import Attempt
from ..search.enumeration import QUICK_WORK
from ..search.result import Result
from ..verifier.engine import CaseFails
from ..verifier.kinds.cyclic.norms import Orbits
from ..verifier.kinds.cyclic.orbits import orbits
from ..verifier.kinds.cyclic.pairs import Pairings, is_two_primitive
from ..verifier.kinds.zfr import Zfr
from .array_mds import draw, prove_array_mds, singular_blocks
from .cyclic import ARGUMENTS, by_orbits, early_witness, prove_exceptions
from .kind import Kind


def prefers_pairing(attempt: Attempt[Zfr], job: Orbits) -> bool:
    """Where the criterion applies, the orbits are slow or past the budget, and it is cheaper."""
    claim, quick = attempt.claim, min(attempt.runner().budget, QUICK_WORK)
    applies = claim.field.p == 2 and claim.r > 2 and is_two_primitive(claim.p)
    return applies and job.work > max(quick, Pairings(claim.p, claim.r).work)


def by_pairing(attempt: Attempt[Zfr], job: Orbits) -> Result | list[int]:
    """A proof, or dependent blocks."""
    pairings = Pairings(attempt.claim.p, attempt.claim.r)
    if found := early_witness(attempt, job, pairings):
        return job.code.flip(found)
    try:
        return attempt.prove("pairing")
    except CaseFails as failure:
        heads = orbits(pairings.p, pairings.r - 1, failure.start, failure.stop)
        return next(sorted([*head, x]) for head, _ in heads for x in pairings.completions(head))


def prove_zfr(attempt: Attempt[Zfr]) -> Result:
    claim = attempt.claim
    if attempt.options.method == "exhaustive":
        return prove_array_mds(attempt, hunt=False)
    job = Orbits(claim.code, claim.field)
    if prefers_pairing(attempt, job):
        found = by_pairing(attempt, job)
    elif isinstance(found := by_orbits(attempt, job), list):
        found = claim.code.flip(found)
    if isinstance(found, Result):
        return found
    return attempt.refute(**singular_blocks(attempt, found))


PAIRING = (
    "With 2 primitive mod p, r blocks are dependent in characteristic 2 exactly when the values "
    "of (r-1)! forms fall an even number of times in each class. The verifier finds one set of "
    "r - 1 blocks in each orbit of x ↦ ax + c, counts that they cover every such set, and finds "
    "an odd class for each further block."
)


KINDS = [
    Kind("zfr", prove_zfr, draw=draw, arguments={**ARGUMENTS, "pairing": PAIRING}),
    Kind("zfr-exceptions", prove_exceptions, arguments=ARGUMENTS),
]
