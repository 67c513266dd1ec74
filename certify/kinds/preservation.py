"""Kind `preservation`: its prover, its matrix of exponents and its account."""

from ..search.attempt import Attempt, Proof
from ..search.result import Result
from ..verifier import limits
from ..verifier.kinds.preservation import Preservation, exponents, greatest_degree
from .explaining import Account, many, short, some
from .kind import Kind, Subject
from .picture import Picture

FEW_MINORS = 30_000  # so few are walked at once, which rests on a simpler lemma
FEW_BITS = 256  # longer exponents are not built only to be shown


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


def tell(claim: Preservation, proof: Proof) -> Account:
    q, n, m = claim.q, claim.n, claim.m
    size = n * (m + 1)
    yield (
        f"T is {size}×{size}, and has {many(claim.cases, 'non-trivial minor')}. Each is a "
        "polynomial in α with a single term of highest degree"
        + (", which was found for each." if proof["method"] == "degrees" else ".")
    )
    powers = [2 * R - n * m for R in range(size) if 2 * (R // n) >= m]
    diagonal = some(powers, lambda e: f"{short(q)}^{e}", between=" + ")
    yield (
        f"The exponents on the diagonal of T add up to {diagonal} = "
        f"{short(greatest_degree(q, n, m))}. No minor has a degree above {short(claim.degree)}."
    )
    yield (
        f"Whatever the A_t are, a non-trivial minor of the product keeps such a term. So it is a "
        f"non-zero polynomial over GF({short(q)}), of too low a degree to have α as a root."
    )
    if size * q.bit_length() <= FEW_BITS:
        yield Picture(
            "The exponents of α in T, with 0 for an entry that is zero", exponents(q, n, m)
        )


KINDS = [
    Kind("preservation", prove_preservation, tell=tell, subject=subject),
]
