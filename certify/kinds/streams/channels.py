"""Column distances in a large field: a channel that hides a first block gives a light input."""

from collections.abc import Iterator

from ...algebra import null_space
from ...guard import costs
from ...search.enumeration import first_failure
from ...search.runner import Runner
from ...verifier.engine import CaseFails
from ...verifier.kinds.column_distance import ColumnDistance
from ...verifier.kinds.msr.encoder import encode, weigh
from ...verifier.linear import echelon


def channels_cost(claim: ColumnDistance, j: int, lost: int) -> costs.Cost:
    shape = claim.n, claim.k, j + 1
    return costs.total(costs.lossy_channels(claim.field, claim.ground, *shape, lost))


def _weight(claim: ColumnDistance, word: list[int]) -> int:
    packets = encode(claim.field, claim.blocks, word, len(word) // claim.k)
    return sum(weigh(claim.field, claim.ground, packet) for packet in packets)


def _extended(claim: ColumnDistance, word: list[int]) -> list[int]:
    """One more block, which clears its packet at each pivot of G_0. The first spares one pivot."""
    field, k, first = claim.field, claim.k, claim.blocks[0]
    pivots = [row.index(1) for row in echelon(field, first)]
    if not word:
        system = [[row[j] for row in first] for j in pivots[: k - 1]]
        return next(null_space(field, system or [[0] * k]))
    packet = encode(field, claim.blocks, word, len(word) // k + 1)[-1]
    system = [[*(row[j] for row in first), field.lower(packet[j])] for j in pivots]
    return word + next(x for x in null_space(field, system or [[0] * (k + 1)]) if x[-1])[:-1]


def _hidden_word(claim: ColumnDistance, runner: Runner, j: int, lost: int) -> list[int] | None:
    """An input that weighs at most `lost` up to time j, if there is one."""
    runner.expect("channels ahead", claim, j, lost)
    job = claim.channel_job(j, lost)
    try:
        runner.run(job)
    except CaseFails as failure:
        rows = job.choices.rows(first_failure(failure))
        return next(x for x in null_space(claim.field, rows) if any(x[: claim.k]))
    return None


def lightest_by_channels(claim: ColumnDistance, runner: Runner) -> Iterator[tuple[int, list[int]]]:
    """Each column distance, with an input. Its two bounds close in, from the cheaper side."""
    lower, word = 0, list[int]()
    runner.expect("column words", claim)
    for j in range(len(claim.profile)):
        runner.spend(costs.echelon(claim.field, claim.k, claim.n) * 2)
        word = _extended(claim, word)
        while lower < (upper := _weight(claim, word)):
            lost = min(upper - 1, lower, key=lambda lost: channels_cost(claim, j, lost).work)
            if lighter := _hidden_word(claim, runner, j, lost):
                word = lighter
            else:
                lower = lost + 1
        yield lower, word
