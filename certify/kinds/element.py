"""Kind `primitive-normal`: its prover and its account."""

from ..algebra.factoring import group_primes
from ..search.attempt import Attempt, Proof
from ..search.result import Result
from ..verifier.kinds.element import PrimitiveNormal
from .explaining import Account, Table, short, some
from .kind import Kind, Subject


def prove_primitive_normal(attempt: Attempt[PrimitiveNormal]) -> Result:
    return attempt.prove("order", primes=group_primes(attempt.claim.field))


def subject(claim: PrimitiveNormal, witness: Proof | None) -> Subject:
    return Subject(claim.field, [[[claim.alpha]]], f"The element, in {claim.field}.")


def tell(claim: PrimitiveNormal, proof: Proof) -> Account:
    field, primes, x = claim.field, proof["primes"], claim.field.lift(claim.alpha)
    order = field.order - 1
    yield (
        f"The multiplicative group has order N = {short(order)}, whose primes are exactly "
        f"{some(primes)}. With α = {short(claim.alpha)}, no α^(N/ℓ) is 1, so α has order N:"
    )
    rows = ([short(prime), short(field.lower(x ** (order // prime)))] for prime in primes)
    yield Table(["prime ℓ", "α^(N/ℓ)"], rows, len(primes), "prime", most=10)
    conjugates = some(range(field.degree), lambda i: short(field.lower(x ** (field.p**i))))
    yield (
        f"Its {field.degree} conjugates α^({short(field.p)}^i) are {conjugates}. Their "
        f"coefficients form a matrix of rank {field.degree}, so α is normal."
    )


KINDS = [
    Kind("primitive-normal", prove_primitive_normal, tell=tell, subject=subject),
]
