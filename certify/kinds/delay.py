"""Kind `delay`: its flags, its prover, its picture and its account."""

from collections.abc import Iterator
from random import Random
from typing import Any, NamedTuple

from ..algebra import null_space
from ..guard import costs
from ..readers.parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import CaseFails
from ..verifier.errors import BadInput, Undecided
from ..verifier.field import Field
from ..verifier.kinds.delay import Delay
from ..verifier.linear import transpose
from ..verifier.walks.patterns import Patterns
from .explaining import Account, many, named, sums, word_text
from .kind import Check, Kind
from .picture import Picture

MOST_DRAWN = 100  # random patterns


class Holdup(NamedTuple):
    wait: int  # n, if a symbol is never determined
    erased: list[int]


def holdup(job: Patterns, erased: list[int]) -> Holdup:
    waits = job.waits(erased)
    return Holdup(job.span if waits is None else max(waits), erased)


def likely_patterns(job: Patterns) -> Iterator[list[int]]:
    """From each position, all that the channel can lose. Then some at random."""
    n, rng = job.span, Random(0)
    for first in range(n):
        erased: list[int] = []
        for position in range(first, n):
            if job.allows(erased, position):
                erased.append(position)
        yield erased
    if job.scattered < 2 and job.window == n:
        return
    for _ in range(MOST_DRAWN):
        erased, chance = [], rng.uniform(max(1, job.scattered) / job.window, 1) ** 2
        for position in range(rng.randrange(len(job.matrix)), n):
            if job.allows(erased, position) and (not erased or rng.random() < chance):
                erased.append(position)
        yield erased


@phase("Looking for a bad pattern")
def first_guess(attempt: Attempt[Delay]) -> Holdup:
    """The worst of the likely patterns, of which about a second's worth are tried."""
    claim, job = attempt.claim, attempt.claim.job
    each = costs.one_pattern(claim.field, claim.k, claim.n, 0) + costs.python_steps(5 * claim.n)
    attempt.runner().afford(each * 2)
    worst = Holdup(0, [])
    for tried, erased in enumerate(likely_patterns(job), 1):
        worst = max(worst, holdup(job, erased), key=lambda found: found.wait)
        if worst.wait == claim.n or tried * each.serial > costs.SECOND:
            break
    return worst


@phase("Finding a worse pattern")
def worse_than(wait: int, job: Patterns, failure: CaseFails) -> Holdup:
    firsts = range(failure.start, failure.stop)
    found = (holdup(job, erased) for first in firsts for erased in job.patterns(first))
    return next(each for each in found if each.wait > wait)


def arrived(claim: Delay, erased: list[int], end: int) -> list[int]:
    return sorted(set(range(min(end, claim.n))) - set(erased))


def witness(claim: Delay, worst: Holdup) -> Proof:
    """A symbol that waits so long, and a source that holds it and looks like zero until then."""
    waits = claim.job.waits(worst.erased)
    symbols = range(claim.k) if waits is None else [waits.index(worst.wait)]
    columns = transpose(claim.matrix)
    seen = [columns[j] for j in arrived(claim, worst.erased, symbols[0] + worst.wait)]
    sources = null_space(claim.field, seen or [[0] * claim.k])
    symbol, source = next((i, u) for u in sources for i in symbols if u[i])
    return {"erased": worst.erased, "symbol": symbol, "vector": source}


def prove_delay(attempt: Attempt[Delay]) -> Result:
    """The replay is the search: where it fails, it has met a worse pattern."""
    claim, worst = attempt.claim, first_guess(attempt)
    while worst.wait < claim.n:
        attempt.needs_enumeration()
        proof = witness(claim, worst)
        try:
            return attempt.restated(delay=worst.wait).prove("patterns", **proof)
        except CaseFails as failure:
            worst = worse_than(worst.wait, claim.job, failure)
        except Undecided as error:
            raise Undecided(
                f"the delay is at least {worst.wait}: symbol {proof['symbol']} waits so long after "
                f"losing the {named('position', worst.erased)}. For the exact value, {error}"
            ) from None
    record = {key: value for key, value in attempt.record.items() if key != "delay"}
    refutation = {"method": "lost-symbol", **witness(claim, worst)}
    return Attempt[Delay](record, attempt.options).conclude("refuted", refutation)


def draw(claim: Delay, witness: Proof) -> Iterator[Picture]:
    title = "The lost positions, as columns of the generator"
    yield Picture(title, claim.matrix, range(claim.k), witness["erased"])


def tell(claim: Delay, proof: Proof) -> Account:
    erased, symbol, source = proof["erased"], proof["symbol"], proof["vector"]
    end = symbol + (claim.delay or claim.n)
    seen, columns = arrived(claim, erased, end), transpose(claim.matrix)
    loss = f"the {named('position', erased)}" if erased else "nothing"
    until = f" before position {end}" if claim.delay else ""
    yield (
        f"The channel may lose {loss}. Then the source {word_text(claim.field, source)}, "
        f"whose symbol {symbol} is "
        f"not 0, gives 0 in all that arrives{until}, as the zero source does."
    )
    if seen:
        yield sums(claim.field, [columns[j] for j in seen], source, lambda i: f"position {seen[i]}")
    if claim.delay:
        yield (
            f"So symbol {symbol} waits for {many(claim.delay, 'position')} after its own. None "
            "waits longer: every allowed pattern to which no later erasure can be added was "
            "checked, and losing less never delays a symbol."
        )
    else:
        yield f"So symbol {symbol} is never determined."
    yield from draw(claim, proof)


def _details(
    field: Field, burst: int, scattered: int = 0, window: int | None = None
) -> dict[str, Any]:
    if min(burst, scattered) < 0:
        raise BadInput("--burst and --scattered must not be negative")
    if window is not None and window < 1:
        raise BadInput("--window must be at least 1")
    return {"burst": burst, "scattered": scattered, "window": window}


def _within_length(claim: dict[str, Any]) -> dict[str, Any]:
    n = len(claim["matrix"][0])
    sizes = {key: claim[key] for key in ("burst", "scattered")} | {"window": claim["window"] or n}
    return claim | {key: min(size, n) for key, size in sizes.items()}


CHECK = Check(
    "How long a symbol of a streaming code can wait, with a worst pattern of erasures.",
    [
        Parameter("burst", "A window may lose one run of at most N positions.", required=True),
        Parameter("scattered", "Or it may lose any N positions. Default: 0."),
        Parameter("window", "A window is N consecutive positions. Default: the length."),
    ],
    _details,
    finish=_within_length,
)

KINDS = [Kind("delay", prove_delay, CHECK, draw, tell)]
