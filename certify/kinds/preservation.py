"""Kind `preservation`: its prover, its matrix of exponents and its argument."""

from ..search.attempt import Attempt, Proof
from ..search.result import Result
from ..verifier import limits
from ..verifier.kinds.preservation import Preservation, exponents, greatest_degree
from .kind import Kind, Subject

FEW_MINORS = 30_000  # so few are walked at once, which rests on a simpler lemma


def prove_preservation(attempt: Attempt[Preservation]) -> Result:
    claim = attempt.claim
    method = attempt.options.method
    walks = method == "exhaustive" or (method == "auto" and claim.cases <= FEW_MINORS)
    restated = attempt.restated(degree=greatest_degree(claim.q, claim.n, claim.m))
    return restated.prove("degrees" if walks else "closed-form")


def subject(claim: Preservation, witness: Proof | None) -> Subject:
    size = claim.n * (claim.m + 1)
    limits.ENTRIES.check(size * size * (1 + size * claim.q.bit_length() // 256))
    caption = "Exponents e: the entries of T are α^e, but 0 stands for an entry that is zero."
    return Subject(None, [exponents(claim.q, claim.n, claim.m)], caption)


ARGUMENTS = {
    "closed-form": (
        "Whatever the A_t are, column operations turn a minor of the product into a "
        "polynomial in α whose degrees are those of a minor of T. Each such minor has a single "
        "heaviest term, and none is heavier than the diagonal of T, whose exponents the verifier "
        "adds up. So the polynomial is not zero, and α is not a root of so low a degree."
    ),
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
