"""The provers of `column-distance` and `free-distance`."""

from bisect import bisect
from collections.abc import Iterator
from dataclasses import replace

from ...guard import costs
from ...guard.costs import Cost
from ...search.attempt import Attempt
from ...search.progress import phase
from ...search.result import Result, undecided
from ...verifier.errors import Undecided
from ...verifier.kinds.column_distance import ColumnDistance
from ...verifier.kinds.free_distance import FreeDistance
from ...verifier.kinds.msr.trellis import ColumnWeights, FreeWeights
from ..explaining import some
from .account import singleton_bound
from .channels import channels_cost, lightest_by_channels
from .paths import light_path_weight, lightest_columns, lightest_return

Found = list[tuple[int, list[int]]]  # the first column distances, each with an input
INSTANT = 10**5  # cases: no other method is worth a try
BRIEF = 5 * 10**6  # cases: what is spent on the start of a profile whose end is out of reach


def _with_search(replay: Cost) -> Cost:
    """The search walks the trellis too, and remembers how it reached each state."""
    return replace(replay * 3, memory=3 * replay.memory)


def _trellis_cost(claim: ColumnDistance, times: int) -> Cost:
    """The walk drops the paths that reach the last distance, so its price needs a bound on that."""
    shape = claim.field, claim.blocks[:times], claim.ground
    job = ColumnWeights(*shape, [0] * times)
    if costs.sampling_pays(job):
        job = ColumnWeights(*shape, [light_path_weight(job, times, costs.SAMPLED_PATHS)] * times)
    walks = _with_search(costs.column_trellis(job, is_search=True))
    return walks + costs.column_words(*shape, times)


def _by_trellis(claim: ColumnDistance, times: int) -> Found:
    with phase("Searching the trellis"):
        trellis = ColumnWeights(claim.field, claim.blocks[:times], claim.ground, [])
        return list(lightest_columns(trellis, times))


def _by_channels(
    attempt: Attempt[ColumnDistance], most: int | None
) -> Iterator[tuple[int, list[int]]]:
    """It spends at most so much, and little once the last time is seen to be out of reach."""
    claim, runner = attempt.claim, attempt.runner()
    runner.budget = runner.budget if most is None else most
    last = len(claim.profile) - 1
    for distance, word in lightest_by_channels(claim, runner):
        yield distance, word
        if channels_cost(claim, last, distance).work > runner.budget:
            runner.budget = min(runner.budget, runner.spent + (BRIEF if most is None else 0))


def conclude_profile(attempt: Attempt[ColumnDistance], method: str, found: Found) -> Result:
    profile = [distance for distance, _ in found]
    result = attempt.restated(profile=profile).prove(method, words=[word for _, word in found])
    bound = singleton_bound(attempt.claim)
    short = [j for j, most in enumerate(bound) if profile[j] < most]
    verdict = f"first falls short at time {short[0]}" if short else "meets it"
    result.notes.append(f"The Singleton bound is {some(bound)}: the profile {verdict}.")
    return result


def _out_of_budget(attempt: Attempt[ColumnDistance], found: Found, refusal: Undecided) -> Result:
    """What was reached, and the price of the cheaper way to go on."""
    claim, runner = attempt.claim, attempt.runner()
    times, brief = len(claim.profile), min(BRIEF, runner.budget)
    reach = bisect(range(1, times), brief, key=lambda first: _trellis_cost(claim, first).work)
    if reach > len(found):
        found = _by_trellis(claim, reach)
    reached = [distance for distance, _ in found]
    heaviest = (reached[-1] if reached else 1) + (claim.n - claim.k) * (times - len(reached))
    channels = channels_cost(claim, times - 1, min(heaviest, claim.n * times) - 1) * 3
    try:
        runner.afford(min(_trellis_cost(claim, times), channels, key=lambda cost: cost.work))
    except Undecided as whole:
        refusal = whole
    result = undecided(refusal)
    result.facts = {"profile": None, "reached": reached}
    if reached:
        result.notes.append(
            f"The search reached time {len(reached) - 1}, with the column distances "
            f"{some(reached)}: --up-to {len(reached) - 1} asks for only these."
        )
    return result


def prove_profile(attempt: Attempt[ColumnDistance]) -> Result:
    """The price of the channels depends on the answer, so they get what the trellis would take."""
    attempt.needs_enumeration()
    claim, found = attempt.claim, Found()
    times = len(claim.profile)
    trellis, budget = _trellis_cost(claim, times), attempt.runner().budget
    fits = trellis.work <= budget and trellis.memory <= costs.memory_allowed(budget)
    if not fits or trellis.work > INSTANT:
        try:
            for each in _by_channels(attempt, trellis.work // 4 if fits else None):
                found.append(each)
            return conclude_profile(attempt, "channels", found)
        except Undecided as refusal:
            if not fits:
                return _out_of_budget(attempt, found, refusal)
    return conclude_profile(attempt, "trellis", _by_trellis(claim, times))


def prove_free(attempt: Attempt[FreeDistance]) -> Result:
    attempt.needs_enumeration()
    field, blocks = attempt.claim.field, attempt.claim.blocks
    try:
        attempt.runner().afford(_with_search(costs.free_trellis(field, blocks)))
    except Undecided as refusal:
        rows = range(attempt.claim.k)
        upper = min(sum(x != 0 for block in blocks for x in block[i]) for i in rows)
        result = undecided(refusal)
        result.facts = {"distance": None, "catastrophic": None}
        result.notes.append(
            f"A row of G(D) shows that the free distance is at most {upper}. Each distance that "
            "column-distance finds is a lower bound."
        )
        return result
    with phase("Searching the trellis"):
        distance, word = lightest_return(FreeWeights(field, blocks, 1, 0))
    return attempt.restated(distance=distance).prove("trellis", word=word)
