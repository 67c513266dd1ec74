"""Kinds `cyclic` and `cyclic-exceptions`, whose search by orbits serves `zfr` too."""

from collections.abc import Iterator
from contextlib import closing

from ..algebra import field_of_root, field_record, null_vector
from ..algebra.factoring import into_primes, sieve_cost
from ..guard import costs
from ..guard.jobs import job_cost, job_work
from ..search.attempt import Attempt, Proof
from ..search.enumeration import QUICK_WORK
from ..search.progress import advance, counted, phase
from ..search.result import Result
from ..verifier import limits
from ..verifier.cyclotomy.norms import Orbits
from ..verifier.engine import CaseFails, Job
from ..verifier.errors import Undecided
from ..verifier.field import make_field
from ..verifier.kinds.cyclic import Cyclic, CyclicClaim, CyclicExceptions, parity_checks
from ..verifier.kinds.zfr import Zfr, ZfrExceptions
from .dependent_sets import hunt
from .explain_norms import tell_norms, tell_orbits
from .explaining import Account, dependence, named, short
from .kind import Kind, Subject
from .norms import FindNorms, find_norms
from .picture import Picture

LONGEST_HUNT = 4 * costs.SECOND
FEW_ENTRIES = 10**5  # larger parity checks are not built only to be shown


def failing_set(job: Orbits, start: int, stop: int) -> list[int] | None:
    """Among these candidates; as it stands in the orbits, before any duality."""
    return next((list(s) for s, _ in job.code.orbits(start, stop) if not job.holds(s)), None)


def early_witness(attempt: Attempt[Cyclic | Zfr], job: Orbits, planned: Job) -> list[int] | None:
    """A short hunt before a long proof, and past the budget. A quick proof is its own search."""
    budget = attempt.runner().budget
    if job_work(planned) <= min(budget, QUICK_WORK):
        return None
    share = job_cost(planned).chunked // 16 if job_work(planned) <= budget else budget * costs.CASE
    return hunt(job, min(share, LONGEST_HUNT))


def by_orbits(attempt: Attempt[Cyclic | Zfr], job: Orbits) -> Result | list[int]:
    """A proof, or a set that fails."""
    if found := early_witness(attempt, job, job):
        return found
    try:
        return attempt.prove("orbits")
    except CaseFails as failure:
        return failing_set(job, failure.start, failure.stop) or []


def prove_cyclic(attempt: Attempt[Cyclic]) -> Result:
    claim, ground = attempt.claim, make_field(attempt.claim.char)
    found = by_orbits(attempt, Orbits(claim.code, ground))
    if isinstance(found, Result):
        return found
    p, q, columns = claim.p, claim.char, claim.code.flip(found)
    with phase("Building the witness"):
        common = ground.polynomial([1] * p).gcd(ground.polynomial(claim.code.delta(found)))
        field, alpha = field_of_root(q, common, p)
        if claim.code.is_dual:  # the complementary minor is that of the inverse root
            alpha = field.lower(field.lift(alpha) ** -1)
        vector = null_vector(field, parity_checks(field, alpha, p, claim.roots, columns))
    return attempt.refute(field=field_record(field), alpha=alpha, cols=columns, vector=vector)


def prove_exceptions(attempt: Attempt[CyclicExceptions | ZfrExceptions]) -> Result:
    """The exceptions come out of the computation, and replace those of the claim."""
    claim, runner, progress = attempt.claim, attempt.runner(), attempt.options.progress
    job = FindNorms(claim.code)
    norms, covered, hint = [], 0, "One characteristic is far cheaper: give --char"
    try:
        runner.spend(job_cost(job))
    except Undecided as error:
        raise Undecided(f"{error}. {hint}") from None
    with phase("Computing the norms"), closing(find_norms(job, attempt.options)) as results:
        for positions, size, factors in results:
            try:
                runner.spend(sieve_cost(factors))
            except Undecided as error:
                raise Undecided(f"the norms would not factor: {error}. {hint}") from None
            norms.append((positions, factors))
            covered += size
            advance(covered / claim.cases)
            if progress:
                progress(covered / claim.cases)
    orbits = []
    with phase(f"Factoring {len(norms):,} norms"):
        for positions, factors in counted(norms, len(norms)):
            found = dict(into_primes(factors))
            orbits.append(
                {"set": positions, "primes": list(found), "exponents": list(found.values())}
            )
    exceptions = sorted({q for orbit in orbits for q in orbit["primes"]})
    return attempt.restated(exceptions=exceptions).prove("norms", orbits=orbits)


def subject(claim: CyclicClaim, witness: Proof | None) -> Subject:
    """The claim fixes no field. A refutation has one; else any with an α of order p serves."""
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


def draw(claim: Cyclic, witness: Proof) -> Iterator[Picture]:
    (matrix,) = subject(claim, witness).matrices
    yield Picture("The dependent columns", matrix, range(len(matrix)), witness["cols"])


def tell(claim: Cyclic, proof: Proof) -> Account:
    if proof["method"] == "orbits":
        yield from tell_orbits(claim.code, claim.char)
        return
    field, alpha, columns = make_field(**proof["field"]), proof["alpha"], proof["cols"]
    yield (
        f"In {field}, α = {short(alpha)} has order {claim.p}. The parity checks have α^(s·i) in "
        f"column i, in a row for each s. Their submatrix on {named('column', columns)} is singular."
    )
    a = parity_checks(field, alpha, claim.p, claim.roots, columns)
    yield from dependence(field, a, range(len(a)), columns, proof["vector"])
    if claim.p * len(a) * field.weight <= FEW_ENTRIES:
        yield from draw(claim, proof)


def tell_exceptions(claim: CyclicExceptions | ZfrExceptions, proof: Proof) -> Account:
    return tell_norms(claim.code, claim.exceptions, proof)


KINDS = [
    Kind("cyclic", prove_cyclic, draw=draw, tell=tell, subject=subject),
    Kind("cyclic-exceptions", prove_exceptions, tell=tell_exceptions, subject=subject),
]
