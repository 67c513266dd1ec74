"""The method `local-groups` of `max-recoverable`: when it pays, its losses, and its account."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations
from typing import cast

from ..algebra import null_vector
from ..guard import costs
from ..guard.claims import allowed_cost
from ..search.attempt import Attempt, Proof
from ..search.counting import QUICK
from ..search.enumeration import first_failure
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import CaseFails
from ..verifier.errors import InvalidCertificate
from ..verifier.field import Matrix
from ..verifier.kinds.codes import PARITY_CHECK
from ..verifier.kinds.max_recoverable import MaxRecoverable
from ..verifier.linear import determinant, submatrix
from ..verifier.structure.local_groups import Group, split_rows
from ..verifier.walks.goals import Independent
from .explaining import Account, Table, many, places


@dataclass(frozen=True)
class Layout:
    groups: dict[Group, Matrix]
    shared: int  # how many global rows there are
    setup: costs.Cost
    walk: costs.Cost

    @property
    def local_count(self) -> int:
        return sum(map(bool, self.groups.values()))


def cheaper_layout(attempt: Attempt[MaxRecoverable]) -> Layout | None:
    """The local groups of the checks, if there are any, and they beat the walk over all sets."""
    claim, field = attempt.claim, attempt.claim.field
    if claim.role != PARITY_CHECK or attempt.options.method == "exhaustive":
        return None
    try:
        groups, shared = split_rows(claim.matrix)
    except InvalidCertificate:
        return None
    if not any(groups.values()):
        return None
    claim.prepare(attempt.runner(), needs_rank=False)
    facts = field, groups, len(shared)
    layout = Layout(groups, len(shared), costs.local_groups(*facts), costs.excess_walk(*facts))
    ours = layout.setup + layout.walk
    other = costs.subsets(field, claim.size, claim.code.length, 1, claim.size) + allowed_cost(claim)
    time = ours.serial + ours.chunked
    # A quick proof on flint is better than a quicker one that trusts the compiled engine.
    is_cheaper = time < other.serial + (other.chunked if time <= QUICK else other.compiled)
    return layout if is_cheaper and ours.work < costs.HOPELESS else None


@phase("Checking the local groups")
def singular_head(claim: MaxRecoverable, layout: Layout) -> tuple[Group, Group] | None:
    """A group with δ local rows, and δ of its columns on which those are singular."""
    for group, local in layout.groups.items():
        for head in combinations(group, len(local)) if local else []:
            if not determinant(claim.field, submatrix(local, range(len(local)), head)):
                return group, head
    return None


def around(layout: Layout, group: Group, head: Group) -> list[int] | None:
    """An allowed pattern with a shard for each row that it meets, of which only `head` lie in this
    group. Its matrix is singular, as the group's rows are. None if the others have no room."""
    erased, left = list(head), layout.shared
    for other, local in layout.groups.items():
        if other != group and (excess := min(left, len(other) - len(local))):
            erased += other[: len(local) + excess]
            left -= excess
    return None if left else sorted(erased)


def failing_pattern(layout: Layout, failure: CaseFails) -> list[int]:
    """The walk has a vector for each δ + 1 columns of each group, in lexicographic order."""
    circuits = [
        columns
        for group, local in layout.groups.items()
        for columns in combinations(group, len(local) + 1)
    ]
    options = cast(Independent, failure.job).choices.case(first_failure(failure))
    return sorted({j for option in options for index in option for j in circuits[index]})


def loss_within(attempt: Attempt[MaxRecoverable], shards: list[int]) -> Proof:
    """As `erasures.loss`, but from the few checks that meet these shards."""
    claim = attempt.claim
    rows = [row for row in submatrix(claim.matrix, range(len(claim.matrix)), shards) if any(row)]
    attempt.runner().afford(costs.finding_null_vector(claim.field, len(shards)))
    word = [0] * claim.code.length
    for j, x in zip(shards, null_vector(claim.field, rows), strict=True):
        word[j] = x
    return {"erased": claim.code.support(word), "word": word}


def settle_by_groups(
    attempt: Attempt[MaxRecoverable], layout: Layout | None, refute: Callable[[Proof], Result]
) -> Result | None:
    """None too where a group's rows are not MDS, and that alone does not refute the claim."""
    if layout is None:
        return None
    attempt.runner().afford(layout.setup)
    if singular := singular_head(attempt.claim, layout):
        erased = around(layout, *singular)
        return refute(loss_within(attempt, erased)) if erased else None
    try:
        result = attempt.prove("local-groups")
    except CaseFails as failure:
        return refute(loss_within(attempt, failing_pattern(layout, failure)))
    result.replay_cost = layout.setup + layout.walk
    return result


def tell_groups(claim: MaxRecoverable) -> Account:
    groups, shared = split_rows(claim.matrix)
    yield (
        f"The checks are {many(len(shared), 'global row')} with no zero, and local rows on "
        "disjoint groups of shards. A group's local rows are MDS, so it mends as many erasures as "
        "it has rows:"
    )
    rows = ([places(group, 50), str(len(local))] for group, local in groups.items())
    yield Table(["shards", "local rows"], rows, len(groups), "group", most=8)
    total = claim.size - sum(map(len, groups.values()))
    if total:
        yield (
            f"The zeros allow {many(total, 'erasure')} beyond those, in any groups. Each leaves a "
            "word of its group's own code, and in every such case the global rows were found to "
            "tell those words apart."
        )
