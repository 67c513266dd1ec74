"""Kind `t-value`: its prover, its picture and its account.

A net's strength is m - t: so many first rows are independent, however they are shared out.
"""

from bisect import bisect_left
from collections.abc import Iterator
from typing import cast

from ..algebra import null_vector
from ..guard import costs
from ..guard.jobs import job_cost
from ..search.attempt import Attempt, Proof
from ..search.compiled.encoding import is_supported
from ..search.enumeration import first_failure, is_quick
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import CaseFails
from ..verifier.errors import Undecided
from ..verifier.field import Matrix
from ..verifier.kinds.t_value import TValue
from ..verifier.linear import transpose
from ..verifier.walks.choices import Choices
from ..verifier.walks.goals import Independent
from .explaining import Account, Gallery, many, some, sums, word_text
from .kind import Check, Kind
from .picture import Picture

PROBE, SLICES = costs.SECOND // 10, 16  # a probe's time, and in how many places it looks
PATIENCE = 5 * costs.SECOND  # for a bound, where the exact value is past the default budget


def first_rows(claim: TValue, prefixes: list[int]) -> Matrix:
    return [row for v, a in zip(prefixes, claim.given, strict=True) for row in a[:v]]


def dependence(claim: TValue, failure: CaseFails, compiled: bool = False) -> Proof:
    """The rows of a failing case, without the last of each matrix where they have no weight."""
    job = failure.job
    choices = job.choices if isinstance(job, Independent) else cast(Choices, job)
    sizes = list(map(len, choices.case(first_failure(failure, compiled))))
    weights = iter(null_vector(claim.field, transpose(first_rows(claim, sizes))))
    parts = [[next(weights) for _ in range(size)] for size in sizes]
    for part in parts:
        while part and not part[-1]:
            part.pop()
    return {"prefixes": list(map(len, parts)), "vector": [x for part in parts for x in part]}


def probe(claim: TValue, strength: int) -> Proof | None:
    """Dependent rows, if a few slices of the walk meet any. A short walk is covered whole."""
    job = claim.job(strength)
    time = job_cost(job).chunked
    if time // job.span > PROBE:
        return None
    length = 1 + job.span * PROBE // (SLICES * time)
    starts = sorted({job.span * i // SLICES for i in range(SLICES)})
    for start, end in zip(starts, [*starts[1:], job.span], strict=True):
        stop = min(start + length, end)
        if job.run(start, stop) is None:
            return dependence(claim, CaseFails(job, start, stop))
    return None


def most_strength(claim: TValue, witness: Proof) -> int:
    return len(witness["vector"]) - 1 if witness else claim.m


@phase("Looking for dependent rows")
def first_guess(claim: TValue) -> Proof:
    """Few dependent rows, or none. Small strengths come first, as their walks are cheap."""
    witness: Proof = {}
    low = 0
    while low < (high := most_strength(claim, witness)):
        strength = min(2 * low + 1, (low + high + 1) // 2)
        if found := probe(claim, strength):
            witness = found
        else:
            low = strength
    return witness


def compiles(claim: TValue, strength: int) -> bool:
    """Only the walk of the UDMs has a kernel."""
    if strength < claim.m or not is_supported(claim.field):
        return False
    return not is_quick(claim.field, job_cost(claim.job(strength)).work)


def reachable_strength(attempt: Attempt[TValue], below: int) -> int:
    """The greatest that is proved within the budget. Its walk may raise `CaseFails`."""
    runner = attempt.runner()

    def is_too_costly(strength: int) -> bool:
        cost = job_cost(attempt.claim.job(strength))
        try:
            runner.afford(cost)
        except Undecided:
            return True
        return attempt.options.max_cases is None and cost.chunked > PATIENCE

    if strength := bisect_left(range(1, below), True, key=is_too_costly):
        runner.run(attempt.claim.job(strength))
    return strength


def settle_at(attempt: Attempt[TValue], witness: Proof, compiled: bool) -> Result:
    """That the witness is a smallest one. Raises `CaseFails` if a smaller one is met."""
    m, strength = attempt.claim.m, most_strength(attempt.claim, witness)
    try:
        proof = {"method": "prefixes", **witness}
        return attempt.restated(t=m - strength).conclude("proved", proof, compiled)
    except Undecided as error:
        most = m - reachable_strength(attempt, strength)
        bounds = f"the t-value is at least {m - strength} and at most {most}"
        raise Undecided(f"{bounds}. To prove that it is {m - strength}, {error}") from None


def prove_t_value(attempt: Attempt[TValue]) -> Result:
    """The replay is the search: where it fails, it has met fewer dependent rows."""
    attempt.needs_enumeration()
    claim, witness = attempt.claim, first_guess(attempt.claim)
    while True:
        compiled = compiles(claim, most_strength(claim, witness))
        try:
            return settle_at(attempt, witness, compiled)
        except CaseFails as failure:
            witness = dependence(claim, failure, compiled and isinstance(failure.job, Choices))


def draw(claim: TValue, witness: Proof) -> Iterator[Picture]:
    for index, (a, v) in enumerate(zip(claim.given, witness["prefixes"], strict=True)):
        if v:
            yield Picture(f"Matrix {index}", a, range(v), range(claim.m))


def tell(claim: TValue, proof: Proof) -> Account:
    if strength := claim.m - claim.t:
        yield (
            f"There are {many(claim.job(strength).span, 'way')} to take {many(strength, 'row')} "
            f"from the tops of the {many(claim.s, 'matrix', 'matrices')}. Each was checked, and "
            f"gives independent rows. So t is at most {claim.m} − {strength} = {claim.t}."
        )
    if not claim.t:
        yield Gallery((Picture(f"Matrix {i}", a) for i, a in enumerate(claim.given)), claim.s)
        return
    prefixes, weights = proof["prefixes"], proof["vector"]
    used = [index for index, v in enumerate(prefixes) if v]
    taken = some(used, lambda index: f"{prefixes[index]} of matrix {index}")
    yield (
        f"For t = {claim.t - 1}, take these first rows: {taken}. With the weights "
        f"{word_text(claim.field, weights)} they add up to 0 in each column, "
        f"so t is at least {claim.t}:"
    )
    columns = transpose(first_rows(claim, prefixes))
    yield sums(claim.field, columns, weights, lambda j: f"column {j}")
    yield Gallery(draw(claim, proof), claim.s)


CHECK = Check(
    "The t-value of the digital net of the square matrices, between blank lines.",
    details=lambda field: {"t": 0},
    several=True,
    key="matrices",
)

KINDS = [Kind("t-value", prove_t_value, CHECK, draw, tell)]
