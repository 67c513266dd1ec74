"""Kind `mds-exceptions`, which is `check mds --ring`: its prover, its picture and its account."""

import random
from collections import Counter
from collections.abc import Iterator
from typing import Any

from ..algebra.factoring import easy_factors, into_primes, sieve_cost
from ..guard import costs
from ..guard.budget import Budget
from ..guard.costs import Cost
from ..guard.jobs import job_cost
from ..readers.rings import NAMING
from ..search.attempt import Attempt, Proof
from ..search.progress import advance, counted, phase
from ..search.result import Result
from ..verifier.errors import BadInput, Undecided
from ..verifier.field import Matrix
from ..verifier.kinds.mds import is_circulant
from ..verifier.kinds.mds_exceptions import MOST_LISTED, Expansion, MdsExceptions, SmoothMinors
from ..verifier.kinds.rings import Ring
from ..verifier.limits import FILE_SIZE
from ..verifier.linear import submatrix
from ..verifier.wording import number
from .explaining import Account, Table, cut, many, named, places, short
from .kind import Kind, Subject
from .picture import Picture

Place = tuple[tuple[int, ...], tuple[int, ...]]  # rows and columns
QUICK_LOOK = costs.SECOND  # for a small minor that is zero, before all minors are budgeted
SAMPLE = 32  # minors, from which the time to factor them all is told
LEAST_BYTES = 24  # that an exception and its minor take in a long certificate


def ring_claim(ring: Ring, matrix: Matrix, block: int = 1) -> dict[str, Any]:
    if block != 1:
        raise BadInput("--ring is for single entries: leave out --block, or give --field")
    return {"kind": "mds-exceptions", "ring": {"char": ring.char}, "matrix": matrix}


def distinct_minors(claim: MdsExceptions, largest: int, rotates: bool) -> dict[int, Place]:
    """The names of the minors up to a size, without signs, and a place of each. It stops at 0."""
    walk = Expansion(claim.ring, claim.tall, largest, rotates)
    total, done = costs.visited_minors(claim.tall, largest, rotates), 0
    is_turned = claim.height < claim.width
    found: dict[int, Place] = {}
    with phase(f"Expanding the minors up to size {largest}"):
        for rows, minors in walk.row_sets(0, walk.span):
            for columns, minor in zip(walk.columns[len(rows)], minors, strict=True):
                place = (columns, rows) if is_turned else (rows, columns)
                found.setdefault(abs(claim.ring.lower(minor)), place)
            if 0 in found:
                break
            done += len(minors)
            advance(min(1, done / total))
    return found


def small_zero(claim: MdsExceptions, rotates: bool) -> Place | None:
    """A smallest minor that is zero, among the sizes that are quickly seen."""
    for i, row in enumerate(claim.matrix):
        if 0 in row:
            return (i,), (row.index(0),)
    for size in range(2, min(len(claim.tall[0]), 5)):
        cost = costs.ring_expansion(claim.ring.char, claim.tall, size, rotates)
        if cost.serial > QUICK_LOOK:
            break
        if place := distinct_minors(claim, size, rotates).get(0):
            return place
    return None


def quick_minor(claim: MdsExceptions, place: Place, times: int = 1) -> int | None:
    """Its name. None if so many of its size are not quickly computed."""
    ring, a = claim.ring, submatrix(claim.matrix, *place)
    if costs.witnesses(ring.char, a, [len(a)], []).serial * times > QUICK_LOOK:
        return None
    return abs(ring.lower(ring.determinant(ring.lift_rows(a))))


def likely_factoring(claim: MdsExceptions, rotates: bool) -> Cost:
    """Of all the minors, if they differ and are as long as a few of the commonest size."""
    rng, height, width = random.Random(0), claim.height, claim.width
    size = max(1, (height + 1) * (width + 1) // (height + width + 2))
    sample = Cost()
    for _ in range(SAMPLE):
        place = tuple(rng.sample(range(height), size)), tuple(rng.sample(range(width), size))
        name = quick_minor(claim, place, SAMPLE) or 0
        sample += costs.easy_factoring(claim.ring.char, name.bit_length())
    return sample * (costs.visited_minors(claim.tall, len(claim.tall[0]), rotates) // SAMPLE)


def find_exceptions(ring: Ring, minors: dict[int, Place], budget: Budget) -> dict[int, Place]:
    """Each prime of a minor, with the least minor that it divides."""
    lengths = Counter(map(int.bit_length, minors))
    budget.spend(costs.total(costs.easy_factoring(ring.char, b) * lengths[b] for b in lengths))
    found: dict[int, Place] = {}
    hard: dict[int, Place] = {}  # factors that may be composite
    with phase(f"Factoring {number(len(minors))} different minors"):
        for name in counted(sorted(minors), len(minors)):
            if ring.char:
                factors = [ring.lower(f) for f, _ in ring.lift(name).factor()[1]]
            else:
                factors = [q for q, _ in easy_factors(name)]
            for factor in factors:
                is_prime = ring.char or name.bit_length() <= 64
                (found if is_prime else hard).setdefault(factor, minors[name])
            if len(found) * LEAST_BYTES > FILE_SIZE.most:
                raise Undecided(
                    f"there are over {number(len(found) - 1)} exceptions, which is past the "
                    f"{FILE_SIZE.name} limit of a certificate: check one field with --field"
                )
    budget.spend(sieve_cost([(part, 1) for part in hard]))
    with phase(f"Splitting {number(len(hard))} factors into primes"):
        for part, place in counted(hard.items(), len(hard)):
            for prime, _ in into_primes([(part, 1)]):
                found.setdefault(prime, place)
    return found


def refute(attempt: Attempt[MdsExceptions], place: Place) -> Result:
    if "exceptions" in attempt.record:
        attempt = Attempt(ring_claim(attempt.claim.ring, attempt.claim.matrix), attempt.options)
    return attempt.conclude("refuted", {"method": "zero-minor", "rows": place[0], "cols": place[1]})


def prove_exceptions(attempt: Attempt[MdsExceptions]) -> Result:
    attempt.needs_enumeration()
    claim, budget = attempt.claim, attempt.runner()
    ring, tall, size = claim.ring, claim.tall, len(claim.tall[0])
    rotates = attempt.options.method == "auto" and size > 1 and is_circulant(claim.matrix)
    if place := small_zero(claim, rotates):
        return refute(attempt, place)
    search = costs.ring_expansion(ring.char, tall, size, rotates)
    search += costs.kept_minors(ring.char, tall, rotates)
    replay = job_cost(SmoothMinors(ring, tall, [], rotates))
    try:
        budget.afford(search, replay)
    except Undecided:
        leading = tuple(range(size)), tuple(range(size))
        if quick_minor(claim, leading) == 0:
            return refute(attempt, leading)
        budget.afford(search, likely_factoring(claim, rotates), replay)  # to tell the whole time
        raise
    budget.spend(search)
    minors = distinct_minors(claim, size, rotates)
    if 0 in minors:
        return refute(attempt, minors[0])
    found = find_exceptions(ring, minors, budget)
    primes = sorted(found)
    method = "circulant-divisors" if rotates else "divisors"
    result = attempt.restated(exceptions=primes).prove(method, minors=[found[q] for q in primes])
    if len(primes) > MOST_LISTED:
        result.notes.append("The whole list is 'exceptions' in --json, and in the certificate.")
    return result


def draw(claim: MdsExceptions, witness: Proof) -> Iterator[Picture]:
    yield Picture("The singular submatrix", claim.matrix, witness["rows"], witness["cols"])


def subject(claim: MdsExceptions, witness: Proof | None) -> Subject:
    char = claim.ring.char
    naming = f": {NAMING.format(char)}" if char else ""
    return Subject(None, [claim.matrix], f"Over {claim.ring}{naming}.", char)


def tell(claim: MdsExceptions, proof: Proof) -> Account:
    ring, primes = claim.ring, claim.exceptions or []
    if proof["method"] == "zero-minor":
        rows, columns = proof["rows"], proof["cols"]
        yield (
            f"The {len(rows)}×{len(rows)} submatrix on {named('row', rows)} and "
            f"{named('column', columns)} has determinant 0 in {ring} itself, and so modulo "
            "every prime."
        )
        yield from draw(claim, proof)
        return

    def row(prime: int, place: list[list[int]]) -> list[str]:
        minor = ring.determinant(ring.lift_rows(submatrix(claim.matrix, *place)))
        values = prime, ring.lower(minor), ring.lower(minor // ring.lift(prime))
        texts = [cut(ring.text(value), 20) for value in values]
        return [texts[0], *(places(lines, 22) for lines in place), *texts[1:]]

    minors = f"each of the {many(claim.cases, 'minor')}"
    if proof["method"] == "circulant-divisors":
        minors = f"a minor of each class under rotation, which covers all {number(claim.cases)},"
    if primes:
        kind = "irreducible" if ring.char else "prime"
        yield (
            f"Exceptions: {number(len(primes))}. Each is proved {kind}, and divides a minor, which "
            "is therefore zero modulo it:"
        )
        header = [
            "exception",
            "rows",
            "columns",
            "±minor" if ring.char > 2 else "minor",
            "quotient",
        ]
        yield Table(header, map(row, primes, proof["minors"]), len(primes), "exception", most=24)
        yield (
            f"There is no other, since {minors} was expanded and divides a power of the product of "
            "the exceptions."
        )
    else:
        yield f"No prime divides a minor, since {minors} was expanded and is a unit of {ring}."
    naming = f", with base-{short(ring.char)} digits as coefficients" if ring.char else ""
    yield Picture(f"The matrix{naming}", claim.matrix)


KINDS = [Kind("mds-exceptions", prove_exceptions, None, draw, tell, subject)]
