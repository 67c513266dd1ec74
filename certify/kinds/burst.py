"""Kinds `burst` and `burst-every-field`. The prover takes one pivot for each window."""

from collections.abc import Iterator
from itertools import islice
from typing import Any, cast

from ..algebra import inverse, null_vector
from ..parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.enumeration import enumerate_cases
from ..search.progress import advance, phase
from ..search.result import Result
from ..verifier import costs, limits
from ..verifier.engine import Job
from ..verifier.field import Field, Matrix, make_field
from ..verifier.kinds.burst import Burst, BurstClaim, Windows, window
from ..verifier.kinds.primes import prime_factors
from ..verifier.linear import determinant, transpose
from .kind import Check, Kind
from .picture import Picture

Step = tuple[list[int], list[int]]


class Dependent(Exception):
    def __init__(self, start: int, length: int, pivot: int = 0) -> None:
        self.start, self.length, self.pivot = start, length, pivot


class Basis:
    """The inverse of a window, as the coordinates of each unit vector. Column s has slot s mod
    k."""

    def __init__(self, claim: BurstClaim, coordinates: list[Any]) -> None:
        self.claim, self.coordinates = claim, coordinates

    def exchange(self, column: list[tuple[int, Any]], start: int, length: int) -> Step:
        claim, ring, slot = self.claim, self.claim.ring, start % self.claim.k
        zero, lower = (ring.zero, ring.lower) if ring else (0, int)
        weights = sum((self.coordinates[i] * x for i, x in column), claim.vector([]))
        pivot = weights[slot]
        if pivot == zero or (not ring and abs(pivot) != 1):
            raise Dependent(start + 1, length, lower(pivot))
        change = (weights - claim.vector([1]).left_shift(slot)) * (pivot**-1 if ring else pivot)
        self.coordinates = [
            v if (x := v[slot]) == zero else v - change * x for v in self.coordinates
        ]
        terms = [((j - slot) % claim.k, x) for j, x in enumerate(weights.coeffs()) if x != zero]
        terms.sort(key=lambda term: term[0])
        return [offset for offset, _ in terms], [lower(x) for _, x in terms]


def exchange_chain(attempt: Attempt[BurstClaim]) -> list[Step]:
    claim, runner = attempt.claim, attempt.runner()
    k, n, ring = claim.k, claim.n, claim.ring
    limits.ENTRIES.check(claim.step_count)
    is_plain = claim.starts_with_identity()
    runner.spend(costs.finding_exchanges(ring, k, claim.step_count, is_plain))
    first: Matrix = list(islice(claim.columns(), k))
    if ring and not is_plain:
        if determinant(ring, first) == 0:
            raise Dependent(0, n)
        first = inverse(ring, first)
    lift = ring.lift if ring else int
    columns = [[(i, lift(x)) for i, x in enumerate(column) if x] for column in claim.columns()]
    basis, chain, wraps, size = Basis(claim, list(map(claim.vector, first))), [], [], 0
    for start in range(n - 1):
        if (j := start + k) in claim.lengths[1:-1]:
            branch = Basis(claim, basis.coordinates)
            wraps += [branch.exchange(columns[(s + k) % j], s, j) for s in range(start, j - 1)]
            size += sum(len(offsets) for offsets, _ in wraps[len(wraps) - k + 1 :])
        chain.append(basis.exchange(columns[(start + k) % n], start, n))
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
