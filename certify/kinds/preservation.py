"""Kind `preservation`: its prover, its matrix of exponents and its argument."""

from ..search.attempt import Attempt, Proof
from ..search.progress import phase
from ..search.result import Result
from ..verifier.field import Matrix
from ..verifier.kinds.preservation import Preservation, exponents
from .kind import Kind, Subject


@phase("Finding the largest degree")
def heaviest_matching(weights: Matrix) -> int:
    """The greatest weight of any partial matching: the largest degree of any minor."""
    best = {0: 0}
    for row in weights:
        for mask, weight in list(best.items()):
            for j, x in enumerate(row):
                if x and not mask >> j & 1:
                    best[mask | 1 << j] = max(best.get(mask | 1 << j, 0), weight + x)
    return max(best.values())


def prove_preservation(attempt: Attempt[Preservation]) -> Result:
    claim = attempt.claim
    attempt.runner().afford(claim.cost)
    degree = heaviest_matching(exponents(claim.q, claim.n, claim.m))
    return attempt.restated(degree=degree).prove("degrees")


def subject(claim: Preservation, witness: Proof | None) -> Subject:
    caption = "Exponents e: the entries of T are α^e, but 0 stands for an entry that is zero."
    return Subject(None, [exponents(claim.q, claim.n, claim.m)], caption)


ARGUMENTS = {
    "degrees": (
        "Whatever the A_t are, column operations turn a minor of the product into a "
        "polynomial in α whose degrees are those of a minor of T. The verifier finds, for "
        "each non-trivial minor of T, the heaviest term and how many terms tie with it. None "
        "ties, so the polynomial is not zero, and α is not a root of so low a degree."
    ),
}


KINDS = [
    Kind("preservation", prove_preservation, arguments=ARGUMENTS, subject=subject),
]
