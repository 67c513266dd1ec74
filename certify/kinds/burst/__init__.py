"""Kinds `burst` and `burst-every-field`. The prover takes one pivot for each window."""

from collections.abc import Iterator
from typing import cast

from ...algebra import null_vector
from ...parameters import Parameter
from ...search.attempt import Attempt, Proof
from ...search.enumeration import enumerate_cases
from ...search.progress import advance, phase
from ...search.result import Result
from ...verifier import costs, limits
from ...verifier.engine import Job
from ...verifier.field import Field, make_field
from ...verifier.kinds.burst import Burst, BurstClaim, Windows, window
from ...verifier.kinds.primes import prime_factors
from ...verifier.linear import transpose
from ..kind import Check, Kind
from ..picture import Picture
from .bases import Dependent, Step, first_basis


def exchange_chain(attempt: Attempt[BurstClaim]) -> list[Step]:
    claim, runner = attempt.claim, attempt.runner()
    k, n, ring = claim.k, claim.n, claim.ring
    limits.ENTRIES.check(claim.step_count)
    is_plain = claim.starts_with_identity()
    if ring is None or claim.name == "recursive":
        runner.spend(costs.finding_sparse_exchanges(k, n, claim.step_count))
    else:
        runner.spend(costs.finding_dense_exchanges(ring, k, claim.step_count, is_plain))
    basis, chain, wraps, size = first_basis(claim, is_plain), [], [], 0
    prefixes = claim.lengths[1:-1]
    for start in range(n - 1):
        if (j := start + k) in prefixes:
            branch = basis.branch()
            wraps += [branch.exchange(s, j) for s in range(start, j - 1)]
            size += sum(len(offsets) for offsets, _ in wraps[len(wraps) - k + 1 :])
        chain.append(basis.exchange(start, n))
        size = limits.ENTRIES.check(size + len(chain[-1][0]))
        advance(start / n)
        if attempt.options.progress:
            attempt.options.progress(start / n)
    return chain + wraps


@phase("Building the witness")
def dependent_window(claim: BurstClaim, field: Field, start: int, length: int) -> Proof:
    matrix = transpose(window(list(claim.columns()), start, length))
    return {"length": length, "window": start, "vector": null_vector(field, matrix)}


def prove_burst(attempt: Attempt[BurstClaim]) -> Result:
    claim = attempt.claim

    def refute(job: Job, number: int) -> Result:
        walk = cast(Windows, job)
        return attempt.refute(
            **dependent_window(claim, walk.field, *next(walk.windows(number, number + 1)))
        )

    if attempt.options.method == "exhaustive" and isinstance(claim, Burst):
        return enumerate_cases(cast(Attempt[Burst], attempt), refute, hunt=False)
    try:
        with phase(f"Exchanging columns through {claim.n:,} windows"):
            chain = exchange_chain(attempt)
        return attempt.prove("exchange", chain=chain)
    except Dependent as found:
        field = claim.ring or make_field(prime_factors(abs(found.pivot) or 2)[0])
        witness = dependent_window(claim, field, found.start, found.length)
        return attempt.refute(**({} if claim.ring else {"char": field.p}), **witness)


def draw(claim: BurstClaim, witness: Proof) -> Iterator[Picture]:
    columns = {(witness["window"] + d) % witness["length"] for d in range(claim.k)}
    yield Picture("The dependent window", claim.matrices()[0], range(claim.k), columns)


CHECK = Check(
    "Any k cyclically consecutive columns of a k×n generator are independent.",
    [Parameter("prefixes", "Claim the same of every prefix of at least k columns.", "flag")],
    lambda field, prefixes=False: {"scope": "prefixes" if prefixes else "whole"},
)
ARGUMENTS = {
    "exchange": (
        "The first window is a basis. For each window, the certificate writes the next column"
        " as a combination of it, with a unit weight on its first column. The verifier checks"
        " each combination, so each window is a basis in turn."
    ),
}


KINDS = [
    Kind("burst", prove_burst, CHECK, draw, ARGUMENTS),
    Kind("burst-every-field", prove_burst, draw=draw, arguments=ARGUMENTS),
]
