"""Kinds `zfr` and `zfr-exceptions`: an array code, searched through its cyclic code."""

from math import factorial

from ..guard.jobs import job_work
from ..search.attempt import Attempt, Proof
from ..search.enumeration import QUICK_WORK
from ..search.result import Result
from ..verifier.cyclotomy.norms import Orbits
from ..verifier.cyclotomy.orbits import orbits
from ..verifier.cyclotomy.pairs import Pairings, is_two_primitive
from ..verifier.engine import CaseFails
from ..verifier.kinds.zfr import Zfr
from .array_mds import draw, prove_array_mds, singular_blocks, tell_blocks
from .cyclic import by_orbits, early_witness, prove_exceptions, tell_exceptions
from .explain_norms import tell_orbits
from .explaining import Account, many
from .kind import Kind
from .picture import Picture

MOST_ENTRIES = 2**21  # a larger H is not built only to be shown


def prefers_pairing(attempt: Attempt[Zfr], job: Orbits) -> bool:
    """Where the criterion applies, the orbits are slow or past the budget, and it is cheaper."""
    claim, quick = attempt.claim, min(attempt.runner().budget, QUICK_WORK)
    applies = claim.field.p == 2 and claim.r > 2 and is_two_primitive(claim.p)
    return applies and job_work(job) > max(quick, job_work(Pairings(claim.p, claim.r)))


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


def tell_pairing(claim: Zfr) -> Account:
    p, r = claim.p, claim.r
    yield (
        f"2 is primitive mod {p}. So {r} blocks are dependent in characteristic 2 exactly when the "
        f"values of {many(factorial(r - 1), 'form')} fall an even number of times in each of the "
        f"{claim.block + 1} classes mod {p}."
    )
    yield (
        f"One set of {r - 1} blocks from each orbit of x ↦ ax + c was tried with each of the other "
        f"{p - r + 1} blocks, which covers all {many(claim.cases, 'set')} of {r}. Each has a class "
        "with an odd count."
    )


def tell(claim: Zfr, proof: Proof) -> Account:
    p, r, method = claim.p, claim.r, proof["method"]
    yield (
        f"The parity checks H({p},{r}) have {many(p - 1, 'row')}, and {p} blocks of "
        f"{many(claim.block, 'column')}."
    )
    if method == "orbits":
        yield from tell_orbits(claim.code, claim.field.p)
    elif method == "pairing":
        yield from tell_pairing(claim)
    else:
        yield from tell_blocks(claim, proof)
    if p * p * claim.block <= MOST_ENTRIES:
        if "blocks" in proof:
            yield from draw(claim, proof)
        else:
            yield Picture(f"H({p},{r})", claim.matrices()[0])


KINDS = [
    Kind("zfr", prove_zfr, draw=draw, tell=tell),
    Kind("zfr-exceptions", prove_exceptions, tell=tell_exceptions),
]
