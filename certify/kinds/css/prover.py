"""Closes in on a CSS distance: light operators from above, and clusters from below.

The verifier's own walk is the search. Where it fails it gives a lighter operator, and a new bound.
"""

from dataclasses import replace

from ...guard import costs
from ...guard.budget import is_out_of_reach
from ...guard.costs import SECOND, Cost
from ...guard.jobs import job_cost
from ...search.attempt import Attempt, Proof
from ...search.enumeration import first_failure
from ...search.progress import phase
from ...search.result import Result, undecided
from ...search.runner import COMPILED_BUDGET, Runner
from ...verifier.binary import Supports, is_orthogonal, ones
from ...verifier.engine import CaseFails, Engine, Job
from ...verifier.errors import BadInput, CertifyError, InvalidCertificate, Undecided
from ...verifier.kinds.css import OTHER, CssDistance
from ...verifier.record import Value
from ...verifier.walks.clusters import Clusters, read_orbits
from ..questions import LOWER_BOUND
from ..sparse.light import lightest_so_far
from ..sparse.symmetry import find_swap, find_symmetries

ON_FLINT = 3 * SECOND  # a longer walk goes to the compiled engine
FIRST_LOOK = SECOND // 100  # for light operators, before any tree is sampled
TRIAL = SECOND // 2000  # the least that an information set counts for
SAMPLING = 10 * SECOND  # for light operators, at most
SAMPLING_SHARE = 16  # and at most one part in so many of the walk that is in view
IN_VAIN = 3 * SECOND // 2  # for each of the two bounds, where they will not settle the claim
TINY = 3  # up to this distance, symmetries would cost more than they save


def is_compiled(cost: Cost) -> bool:
    return cost.chunked > ON_FLINT


def finding_time(cost: Cost) -> int:
    return costs.nanoseconds(cost, compiled=is_compiled(cost))


class Remembering(Runner):
    """Skips a walk that has passed on this engine, with a bound that is at least as high."""

    search: "Search"

    def run(self, job: Job) -> int:
        priced = next(each for each in self.search.jobs.values() if each == job)
        for passed, compiled, trusts in self.search.walked:
            is_same = compiled == self.compiled and replace(passed, most=priced.most) == priced
            if is_same and priced.most <= passed.most:
                for what in trusts:
                    self.trust(what)
                return job.span
        count = super().run(priced)
        self.search.walked.append((priced, self.compiled, list(self.trusts)))
        return count


class Round(Attempt[CssDistance]):
    """The claim with one bound put in. It shares the search's checkpoint and finished walks."""

    def __init__(self, search: "Search", key: str, bound: int) -> None:
        attempt = search.attempt
        kept = {k: v for k, v in attempt.record.items() if k not in ("distance", "at_least")}
        self.record, self.options, self.owner = kept | {key: bound}, attempt.options, attempt.owner
        self.search = search

    def runner(self, compiled: bool = False) -> Runner:
        runner = Remembering(self.options, self.owner, compiled)
        runner.search = self.search
        return runner


class Search:
    """What it finds depends on the claim alone: every time here is an estimate, not a clock's."""

    def __init__(self, attempt: Attempt[CssDistance]) -> None:
        self.attempt, self.claim = attempt, attempt.claim
        rows, width = self.claim.rows, self.claim.width
        self.sides = self.claim.sides  # those that must be searched
        self.samplers = {s: lightest_so_far(rows[OTHER[s]], rows[s], width) for s in self.sides}
        self.side, self.support = self.sides[0], next(self.samplers[self.sides[0]])
        self.sampled = 0  # nanoseconds
        self.proof: Proof = {"method": "clusters", "symmetries": []}
        self.orbits: Supports = []
        self.jobs: dict[tuple[str, int], Clusters] = {}  # each keeps the sample of its tree
        self.walked: list[tuple[Clusters, bool, list[str]]] = []

    @property
    def aim(self) -> int:
        """The lower bound that would settle the claim."""
        return len(self.support) if self.claim.is_exact else self.claim.distance

    @property
    def is_refuted(self) -> bool:
        return len(self.support) < self.aim

    @property
    def operator(self) -> Proof:
        return {"side": self.side, "support": self.support}

    def sample(self, until: int) -> None:
        """Go on through the information sets, until so much time has gone on them in all."""
        width = self.claim.width
        while self.sampled < until and not self.is_refuted:
            for side in self.sides:
                if len(support := next(self.samplers[side])) < len(self.support):
                    self.side, self.support = side, support
                height = min(len(self.claim.rows[OTHER[side]]), width)
                self.sampled += max(TRIAL, width * (1000 + 15 * height) * (1000 + width) // 1000)

    @phase("Looking for symmetries")
    def use_symmetries(self) -> None:
        rows, width = self.claim.rows, self.claim.width
        if self.aim > TINY and self.attempt.options.method != "exhaustive":
            self.proof["symmetries"] = find_symmetries(list(rows.values()), width)
            if self.sides[1:] and (swap := find_swap(rows["x"], rows["z"], width)):
                self.proof["swap"], self.sides = swap, self.sides[:1]
        symmetries = Value(self.proof["symmetries"], "symmetries")
        self.orbits = read_orbits(symmetries, list(self.claim.checks.values()), Engine())

    def cost(self, bound: int) -> Cost:
        """Of the walks which show that no operator weighs less than this."""
        rows, parts = self.claim.rows, []
        for side in self.sides:
            if most := self.claim.checks[OTHER[side]].heaviest_below(bound):
                job = Clusters(rows[OTHER[side]], rows[side], self.orbits, most)
                parts.append(job_cost(self.jobs.setdefault((side, most), job)))
        return costs.in_turn(parts)

    @phase("Looking for light operators")
    def sample_for_walk(self) -> None:
        """The longer the walk, the more a lighter operator would save."""
        while not self.is_refuted:
            cost = self.cost(self.aim)
            most = IN_VAIN if cost.work > COMPILED_BUDGET else SAMPLING
            until = min(most, finding_time(cost) // SAMPLING_SHARE)
            if self.sampled >= until:
                return
            self.sample(min(until, 8 * self.sampled))

    def shortfall(self, bound: int) -> Undecided | None:
        cost = self.cost(bound)
        try:
            self.attempt.runner(is_compiled(cost)).afford(cost)
        except Undecided as error:
            return error
        return None

    def within_budget(self) -> int:
        """The highest bound below the aim that is worth a walk. Every operator weighs 1."""
        bound, has_budget = 1, self.attempt.options.max_cases is not None
        while bound + 1 < self.aim and self.shortfall(bound + 1) is None:
            if not has_budget and costs.nanoseconds(self.cost(bound + 1), compiled=True) > IN_VAIN:
                break
            bound += 1
        return bound

    def bounds(self, lower: int, trusts: list[str], reason: Undecided) -> Result:
        claim, upper = self.claim, len(self.support)
        quantity = "its distance is"
        if not claim.sides[1:]:
            quantity = f"its lightest logical {self.side.upper()} operator weighs"
        result = undecided(
            f"the CSS code of length {claim.width} has dimension {claim.dimension}, and {quantity} "
            f"at least {lower} and at most {upper}. "
            f"To settle {'it' if claim.is_exact else 'the claim'}, {reason}"
        )
        qubits = set(self.support)
        word = [int(j in qubits) for j in range(claim.width)]
        result.facts = {"distance": None, "dimension": claim.dimension, "bounds": [lower, upper]}
        result.witness, result.trusts = {"side": self.side, "word": word}, trusts
        result.notes.append(claim.describe(self.side, self.support))
        if trusts:
            result.notes.append(f"The lower bound trusts {' and '.join(trusts)}.")
        if lower > 1:
            result.notes.append(f"For a certificate of the lower bound, give --at-least {lower}.")
        elif claim.is_exact and is_out_of_reach(reason):
            result.notes.append(LOWER_BOUND)
        return result

    def take_operator(self, failure: CaseFails, compiled: bool) -> None:
        """That of the first failing part, which depends on neither the chunks nor the engine."""
        part = first_failure(failure, compiled)
        side, job = next((side, job) for (side, _), job in self.jobs.items() if job is failure.job)
        word = job.bad_word(part, part + 1)
        if word is None or word.bit_count() >= len(self.support):
            raise CertifyError("a walk fails where the verifier finds no lighter operator")
        self.side, self.support = side, sorted(ones(word))

    def step(self) -> Result | None:
        """Prove as much as the budget allows. None, if a lighter operator turns up."""
        rest = self.shortfall(self.aim)
        bound = self.aim if rest is None else self.within_budget()
        cost = self.cost(bound)
        compiled = is_compiled(cost)
        key, proof = "at_least", self.proof
        if rest is None and self.claim.is_exact:
            key, proof = "distance", proof | self.operator
        try:
            result = Round(self, key, bound).conclude("proved", proof, compiled)
        except Undecided as error:
            return self.bounds(1, [], rest or error)
        except CaseFails as failure:
            self.take_operator(failure, compiled)
            return None
        if rest is not None:
            return self.bounds(bound, result.trusts, rest)
        result.replay_cost = cost
        return result

    def settle(self) -> Result:
        self.sample(FIRST_LOOK)
        if not self.is_refuted:
            self.attempt.needs_enumeration()
            self.use_symmetries()
            self.sample_for_walk()
        while not self.is_refuted:
            if (result := self.step()) is not None:
                return result
        return self.attempt.conclude("refuted", {"method": "light-word", **self.operator})


def prove_css(attempt: Attempt[CssDistance]) -> Result:
    claim = attempt.claim
    try:
        claim.prepare(attempt.runner())
    except InvalidCertificate as error:
        raise BadInput(_fault(claim, error)) from None
    return Search(attempt).settle()


def _fault(claim: CssDistance, error: InvalidCertificate) -> str:
    """The verifier names a pair that does not commute, with the cure. The other fault is k = 0."""
    rows = claim.rows
    if claim.dimension or not all(is_orthogonal(rows["z"], row) for row in rows["x"]):
        return str(error)
    x, z = (checks.span.rank for checks in claim.checks.values())
    return (
        f"{error}: the checks have the ranks {x} and {z} on {claim.width} qubits, so k = 0. Give "
        "only the stabilisers, with no logical operator among the rows"
    )
