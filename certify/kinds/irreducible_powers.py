"""Kind `irreducible-powers`: its flags, its prover and its account."""

from typing import Any

from ..guard import costs
from ..readers.parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.enumeration import first_failure
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import CaseFails
from ..verifier.errors import BadInput
from ..verifier.field import Field
from ..verifier.kinds.layers import IrreduciblePowers, Powers
from ..verifier.wording import number
from .explaining import Account, many, vector
from .kind import Check, Kind
from .picture import Picture

NO_ATTACK = (
    "Irreducibility is only a sufficient condition against subspace trails, so this does not show "
    "that a cipher with this layer is weak."
)


def least_factor(claim: IrreduciblePowers, j: int) -> list[int] | None:
    """A proper monic factor for M^j: of the least degree, and the first of those."""
    (polynomial,) = Powers(claim.field, claim.matrix, j).polynomials(j - 1, j)
    factors = [list(map(claim.field.lower, f.coeffs())) for f, _ in polynomial.factor()[1]]
    least = min(factors, key=lambda factor: (len(factor), factor))
    return least if len(least) <= claim.size else None


def prove_irreducible_powers(attempt: Attempt[IrreduciblePowers]) -> Result:
    """M itself comes first: most matrices fail there, even where all the powers cost too much."""
    claim, j = attempt.claim, 1
    attempt.runner().afford(costs.layer_powers(claim.field, claim.size, 1))
    with phase("Factoring the characteristic polynomial"):
        factor = least_factor(claim, j)
    if factor is None:
        try:
            return attempt.prove("powers")
        except CaseFails as failure:
            j = first_failure(failure) + 1
        factor = least_factor(claim, j)
    result = attempt.conclude("refuted", {"method": "factor", "power": j, "factor": factor})
    if j > 1:
        result.notes.append(f"The search found no smaller j: to prove that, give --up-to {j - 1}.")
    result.notes.append(NO_ATTACK)
    return result


def tell(claim: IrreduciblePowers, proof: Proof) -> Account:
    if proof["method"] == "factor":
        j, factor = proof["power"], proof["factor"]
        yield (
            f"The characteristic polynomial of M^{j} has degree {claim.size}. It is a multiple of "
            f"the polynomial of degree {len(factor) - 1} with the coefficients {vector(factor)}, "
            f"lowest first. So M^{j} maps some proper subspace, other than zero, into itself."
        )
        yield NO_ATTACK
    else:
        yield (
            f"The claim covers {many(claim.up_to, 'power')} of M, up to M^{number(claim.up_to)}. "
            f"The characteristic polynomial of each, of degree {claim.size}, was factored, and is "
            "irreducible. So none of them maps a proper subspace, other than zero, into itself."
        )
    yield Picture("M", claim.matrix)


def _details(field: Field, up_to: int | None = None) -> dict[str, Any]:
    if up_to is None:
        return {}
    if not 1 <= up_to < 2**32:
        raise BadInput("--up-to must be at least 1, and below 2^32")
    return {"up_to": up_to}


CHECK = Check(
    "The characteristic polynomial of each of M, M^2, M^3, … is irreducible.",
    [Parameter("up_to", "The last power. Default: twice the size.")],
    _details,
)

KINDS = [Kind("irreducible-powers", prove_irreducible_powers, CHECK, tell=tell)]
