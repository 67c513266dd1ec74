"""Kind `max-recoverable`: its flags, its prover and its account."""

from math import comb

from ..guard import costs
from ..guard.claims import allowed_cost
from ..guard.jobs import job_cost
from ..search.attempt import Attempt, Proof
from ..search.counting import Counter
from ..search.progress import phase
from ..search.result import Result
from ..search.workers import local_run
from ..verifier.errors import BadInput, InvalidCertificate, Undecided
from ..verifier.kinds.codes import GENERATOR
from ..verifier.kinds.matchings import largest_matching
from ..verifier.kinds.max_recoverable import MaxRecoverable
from ..verifier.wording import number
from .erasures import ROLE, cauchy_proof, draw, loss, role_notes
from .explain_codes import loss_of_data, reed_solomon
from .explaining import Account, many, short, some
from .kind import Check, Kind
from .local_groups import cheaper_layout, settle_by_groups, tell_groups
from .picture import Picture

SHORT_LOOK = costs.SECOND // 4  # on flint, for each size


def matching_for(claim: MaxRecoverable, erased: list[int]) -> list[int] | None:
    """What shows that the zeros allow this pattern, if they do."""
    if claim.role == GENERATOR:
        kept = sorted(set(range(claim.code.length)) - set(erased))
        found = largest_matching(claim.masks, kept)
        return [found[i] for i in sorted(found)] if len(found) == claim.code.dimension else None
    found = largest_matching(claim.masks, erased)
    return sorted(found, key=found.__getitem__) if len(found) == len(erased) else None


@phase("Looking for a small pattern that is lost")
def small_loss(claim: MaxRecoverable) -> tuple[list[int] | None, int]:
    """A smallest allowed pattern that is lost, if one is found soon, and the last size cleared."""
    for size in range(1, claim.size + 1):
        job = claim.code.subsets(size, False)
        if job_cost(job).chunked > SHORT_LOOK:
            return None, size - 1
        for numbers in job.dependent(0, job.span):
            # Sets that share a dependent beginning are not allowed, as smaller sizes have shown.
            erased = job.case(numbers.start)
            if matching_for(claim, erased) is not None:
                return erased, size - 1
    return None, claim.size


@phase("Finding a pattern that is lost")
def some_loss(claim: MaxRecoverable, compiled: bool) -> list[int]:
    """The two counts differ, so follow the beginnings at which they still do."""
    job = claim.code.subsets(claim.size, False)
    run, start = local_run(job, compiled), 0
    erased: list[int] = []
    for j in range(job.length):
        if len(erased) < job.size:
            stop = start + comb(job.length - j - 1, job.size - len(erased) - 1)
            if run(start, stop) == claim.allowed([*erased, j]):
                start = stop
            else:
                erased.append(j)
    return erased


def prove_max_recoverable(attempt: Attempt[MaxRecoverable]) -> Result:
    claim, code = attempt.claim, attempt.claim.code

    def refute_by(witness: Proof) -> Result:
        witness["matching"] = matching_for(claim, witness["erased"])
        return attempt.conclude("refuted", {"method": "lost-word", **witness})

    def refute(shards: list[int]) -> Result:
        result = refute_by(loss(code, shards))
        result.notes += role_notes(code)
        if claim.size > code.redundancy:
            result.notes.append(
                f"The {len(code.rows)} checks have rank {code.redundancy}, and their zeros allow "
                f"rank {claim.size}. To ask at this dimension, drop the dependent rows."
            )
        return result

    runner, layout = attempt.runner(), cheaper_layout(attempt)
    is_sparse = layout is not None and layout.local_count > 1  # too many zeros for Cauchy's form
    if is_sparse and (found := settle_by_groups(attempt, layout, refute_by)) is not None:
        return found
    try:
        claim.prepare(runner)
    except InvalidCertificate as error:
        raise BadInput(str(error)) from None
    if claim.size == code.redundancy and (proof := cauchy_proof(attempt)):
        return attempt.conclude("proved", proof)
    if not is_sparse and (found := settle_by_groups(attempt, layout, refute_by)) is not None:
        return found
    attempt.needs_enumeration()
    erased, cleared = small_loss(claim)
    if erased:
        return refute(erased)
    if claim.size > code.redundancy:
        return refute(sorted(largest_matching(claim.masks, range(code.length)).values()))
    job = code.subsets(claim.size, False)
    counter = Counter(attempt, claim.field, job_cost(job))
    counter.spent = runner.spent
    try:
        counter.afford(allowed_cost(claim) * 2, job_cost(job))  # the verifier counts them again
        runner.afford(allowed_cost(claim))  # no kernel counts the matchings
    except Undecided as error:
        so_far = f"No allowed pattern of up to {cleared} erasures is lost"
        raise Undecided(f"{error}. {so_far}" if cleared else str(error)) from None
    with phase("Counting the patterns that the zeros allow"):
        allowed = claim.allowed()
    if counter.run(job) != allowed:
        return refute(some_loss(claim, counter.compiled))
    result = counter.prove(attempt, {"method": "subsets"})
    result.replay_cost = allowed_cost(claim) + job_cost(job)
    result.notes += role_notes(code)
    return result


def tell_loss(claim: MaxRecoverable, proof: Proof) -> Account:
    code, matching = claim.code, proof["matching"]
    if claim.role == GENERATOR:
        cells, what = list(enumerate(matching)), "each data symbol has a surviving shard"
    else:
        cells, what = (
            list(zip(matching, proof["erased"], strict=True)),
            "each lost shard has a check",
        )

    def entry(cell: tuple[int, int]) -> str:
        i, j = cell[::-1] if code.is_transposed else cell
        return f"{short(code.rows[cell[0]][cell[1]])} at [{i}][{j}]"

    yield from loss_of_data(code, proof)
    yield (
        f"Other coefficients in the same places would recover that pattern, since {what} of its "
        f"own, through an entry that is not zero: {some(cells, entry)}."
    )
    yield from draw(claim, proof)


def tell(claim: MaxRecoverable, proof: Proof) -> Account:
    if proof["method"] == "lost-word":
        yield from tell_loss(claim, proof)
        return
    largest = f"No pattern of more than {many(claim.size, 'shard')} is allowed by the zeros."
    if proof["method"] == "cauchy":
        yield from reed_solomon(claim.code, proof)
        yield largest
    elif proof["method"] == "local-groups":
        yield from tell_groups(claim)
        yield largest
    else:
        cost = allowed_cost(claim)
        is_quick = cost.serial + cost.chunked <= 2 * costs.SECOND
        allowed = number(claim.allowed()) if is_quick else "a number that was counted"
        yield (
            f"{largest} Of the {many(comb(claim.code.length, claim.size), 'pattern')} of that "
            f"size, they allow {allowed}, and the code recovers just as many. Every smaller "
            "allowed pattern is part of one of these."
        )
    yield Picture("The matrix", claim.matrix)


CHECK = Check(
    "The code recovers every pattern that some matrix with the same zeros recovers.",
    [ROLE],
    lambda field, role: {"role": role},
)

KINDS = [Kind("max-recoverable", prove_max_recoverable, CHECK, draw, tell)]
