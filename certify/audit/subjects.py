"""The matrices that `export` writes for a claim."""

from dataclasses import dataclass
from typing import Any

from ..search.fields import field_of_root
from ..verifier import limits
from ..verifier.claim import Claim
from ..verifier.errors import BadInput
from ..verifier.field import Field, Matrix, make_field
from ..verifier.kinds.all_primes import AllPrimes
from ..verifier.kinds.cyclic import Cyclic, CyclicClaim, parity_checks
from ..verifier.kinds.element import PrimitiveNormal
from ..verifier.kinds.preservation import Preservation, exponents
from ..verifier.kinds.zfr import parity_check


@dataclass(frozen=True)
class Subject:
    field: Field | None  # None: the integers
    matrices: list[Matrix]
    caption: str


def _cyclic(claim: CyclicClaim, witness: dict[str, Any] | None) -> Subject:
    """The claim fixes no field. A refutation has one; else any with an element of order p
    serves."""
    p, positions = claim.p, list(range(claim.p))
    if not isinstance(claim, Cyclic):
        limits.ENTRIES.check(p * len(claim.roots))
        powers = [[s * i % p for i in positions] for s in claim.roots]
        return Subject(None, [powers], f"Exponents e: the entries are α^e, for α of order {p}.")
    if witness:
        field, alpha = make_field(**witness["field"]), witness["alpha"]
    else:
        field, alpha = field_of_root(claim.char, make_field(claim.char).polynomial([1] * p), p)
    matrix = parity_checks(field, alpha, p, claim.roots, positions)
    return Subject(field, [matrix], f"The parity checks over {field}, with α = {alpha}.")


def subject_of(claim: Claim, witness: dict[str, Any] | None) -> Subject:
    if isinstance(claim, CyclicClaim):
        return _cyclic(claim, witness)
    if isinstance(claim, Preservation):
        caption = "Exponents e: the entries of T are α^e, but 0 stands for an entry that is zero."
        return Subject(None, [exponents(claim.q, claim.n, claim.m)], caption)
    if isinstance(claim, PrimitiveNormal):
        return Subject(claim.field, [[[claim.alpha]]], f"The element, in {claim.field}.")
    if isinstance(claim, AllPrimes) and claim.exceptions:
        p = claim.exceptions[0]
        matrix = parity_check(p, claim.r, range(p))
        return Subject(
            make_field(2), [matrix], f"H({p},{claim.r}) over GF(2), the least exception."
        )
    if not (matrices := claim.matrices()):
        raise BadInput("this claim is about no particular matrix: there is nothing to export")
    field = getattr(claim, "field", None)
    return Subject(field, matrices, f"Over {field or 'the integers'}.")
