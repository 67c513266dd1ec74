"""Kind `primitive-normal`: its prover and its argument."""

from ..factoring import group_primes
from ..search.attempt import Attempt, Proof
from ..search.result import Result
from ..verifier.kinds.element import PrimitiveNormal
from .kind import Kind, Subject


def prove_primitive_normal(attempt: Attempt[PrimitiveNormal]) -> Result:
    return attempt.prove("order", primes=group_primes(attempt.claim.field))


def subject(claim: PrimitiveNormal, witness: Proof | None) -> Subject:
    return Subject(claim.field, [[[claim.alpha]]], f"The element, in {claim.field}.")


ARGUMENTS = {
    "order": (
        "The certificate lists the primes of the order of the group. The verifier proves "
        "them, checks that no smaller power of the element is 1, and computes the rank of its"
        " conjugates."
    ),
}


KINDS = [
    Kind("primitive-normal", prove_primitive_normal, arguments=ARGUMENTS, subject=subject),
]
