"""Kinds `burst` and `burst-every-field`. The prover takes one pivot for each window."""

from collections.abc import Iterator
from typing import Any, cast

from ...algebra import null_vector
from ...guard import costs
from ...readers.parameters import Parameter
from ...search.attempt import Attempt, Proof
from ...search.enumeration import enumerate_cases
from ...search.progress import advance, phase
from ...search.result import Result
from ...verifier import limits
from ...verifier.engine import Job
from ...verifier.field import Field, make_field
from ...verifier.kinds.burst import Burst, BurstClaim, Windows, window
from ...verifier.linear import submatrix, transpose
from ...verifier.primes import prime_factors
from ..explaining import Account, Table, combination, dependence, determinants, many, places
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
    columns = set(window_columns(claim, witness["window"], witness["length"]))
    yield Picture("The dependent window", claim.matrices()[0], range(claim.k), columns)


def window_columns(claim: BurstClaim, start: int, length: int) -> list[int]:
    return [(start + d) % length for d in range(claim.k)]


def window_text(claim: BurstClaim, start: int, length: int) -> str:
    prefix = f" of the first {length}" if length < claim.n else ""
    return places(window_columns(claim, start, length), 30) + prefix


def tell_dependent(claim: BurstClaim, proof: Proof) -> Account:
    start, length, k = proof["window"], proof["length"], claim.k
    field, columns = claim.ring or make_field(proof["char"]), window_columns(claim, start, length)
    where = "The" if claim.ring else f"Over {field}, the"
    yield f"{where} window on the columns {window_text(claim, start, length)} is singular."
    (picture,) = draw(claim, proof)
    a = submatrix(claim.matrices()[0], range(k), columns)
    yield from dependence(field, a, range(k), columns, proof["vector"])
    if length > k:
        prefix = " in that prefix" if length < claim.n else ""
        yield (
            f"So{prefix} a burst of {many(length - k, 'erasure')} from position "
            f"{(start + k) % length}, which leaves just those columns, cannot be corrected."
        )
    yield picture


def tell_exchanges(claim: BurstClaim, chain: list[Any]) -> Account:
    def row(step: tuple[int, int], link: list[list[int]]) -> list[str]:
        (start, length), (offsets, weights) = step, link
        terms = zip([(start + d) % length for d in offsets], weights, strict=True)
        target = (start + claim.k) % length
        return [window_text(claim, start, length), f"c{target} = {combination(terms, 'c', 38)}"]

    first = "the identity" if claim.starts_with_identity() else "invertible"
    weight = "not 0" if claim.ring else "±1, in integers"
    yield f"The first window is {first}."
    if chain:
        yield (
            f"In each of {many(len(chain), 'step')}, the next column is a combination of a window, "
            f"whose first column has a weight that is {weight}. So it can take that one's place:"
        )
        rows = map(row, claim.steps(), chain)
        yield Table(["window", "next column"], rows, len(chain), "step", most=8)


def tell(claim: BurstClaim, proof: Proof) -> Account:
    if proof["method"] == "null-vector":
        yield from tell_dependent(claim, proof)
        return
    yield f"The claim covers {many(claim.cases, 'window')} of {many(claim.k, 'column')}."
    if proof["method"] == "exchange":
        yield from tell_exchanges(claim, proof["chain"])
    else:
        yield "Each was checked, and no determinant is zero."
        cases = ([window_text(claim, s, j)] for j in claim.lengths for s in range(j))
        yield from determinants(proof, ["window"], cases)
    yield Picture("The matrix", claim.matrices()[0])


CHECK = Check(
    "Any k cyclically consecutive columns of a k×n generator are independent.",
    [Parameter("prefixes", "Claim the same of every prefix of at least k columns.", "flag")],
    lambda field, prefixes=False: {"scope": "prefixes" if prefixes else "whole"},
)

KINDS = [
    Kind("burst", prove_burst, CHECK, draw, tell),
    Kind("burst-every-field", prove_burst, draw=draw, tell=tell),
]
