"""Closes in on a distance from both sides: light words from above, and plans from below.

The verifier's own walks are the search. Where one fails it gives a lighter word, and a new plan.
"""

from bisect import bisect_left
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...algebra import null_vector
from ...guard import costs
from ...guard.claims import code_cost
from ...guard.costs import SECOND, Cost
from ...guard.jobs import job_cost, job_work
from ...search.attempt import Attempt, Proof
from ...search.enumeration import first_failure
from ...search.progress import phase
from ...search.result import Result, undecided
from ...search.runner import Runner
from ...search.workers import Results
from ...verifier.engine import CaseFails, Job
from ...verifier.errors import BadInput, CertifyError, Undecided
from ...verifier.kinds.distance import Distance
from ...verifier.kinds.distance.divisors import weight_divisor
from ...verifier.linear import echelon, submatrix
from ...verifier.walks.light_words import LightWords
from ...verifier.walks.subsets import Subsets
from ...verifier.walks.supports import LightSupports
from ..minors import structural_proof
from .plans import COMPILING, Plan, Planner, price
from .sampling import Sampler

CHOOSING = SECOND // 2  # for the information sets
SHORT_LOOK = SECOND // 2  # at the sets of columns of each size
SAMPLING = 3 * SECOND  # for light words, at most
SAMPLING_SHARE = 16  # and at most one part in so many of the proof that is in view
PARTIAL = 40 * SECOND  # by default, for a bound that will not settle the claim

Walked = dict[tuple[Any, ...], tuple[int, int, list[str]]]


class Remembering(Runner):
    """Skips a walk that has passed on this engine, with a bound that is at least as high."""

    walked: Walked  # the bound, the count, and what that run trusted
    aim: int  # where it costs no more, a walk stops at any word below this weight
    deepest: int  # the most groups that a message has, in any walk of the plan

    def sweep(self, job: Job, end: int) -> Results:
        """The short walks that lead up to the deepest are not worth starting a cluster for."""
        options = self.options
        is_short = costs.nanoseconds(job_cost(job), compiled=self.compiled) < SECOND
        if isinstance(job, LightWords | LightSupports) and job.size < self.deepest and is_short:
            self.options = replace(options, scheduler=None)
        try:
            yield from super().sweep(job, end)
        finally:
            self.options = options

    def run(self, job: Job) -> int:
        if not isinstance(job, LightWords | LightSupports):
            return super().run(job)
        key = type(job), tuple(job.information), job.size, self.compiled
        if key not in self.walked or self.walked[key][0] < job.least:
            if self.aim > job.least and job_work(
                higher := replace(job, least=self.aim)
            ) <= job_work(job):
                job = higher
            self.walked[key] = job.least, super().run(job), list(self.trusts)
        _, count, trusts = self.walked[key]
        for what in trusts:
            self.trust(what)
        return count


class Round(Attempt[Distance]):
    """The claim with one bound put in. It shares the search's checkpoint and finished walks."""

    def __init__(self, search: "Search", key: str, bound: int) -> None:
        attempt = search.attempt
        kept = {k: v for k, v in attempt.record.items() if k not in ("distance", "at_least")}
        self.record, self.options, self.owner = kept | {key: bound}, attempt.options, attempt.owner
        self.search = search

    def runner(self, compiled: bool = False) -> Runner:
        runner = Remembering(self.options, self.owner, compiled)
        runner.walked, runner.aim = self.search.walked, self.search.aim
        runner.deepest = self.search.deepest
        return runner


def is_compiled(cost: Cost) -> bool:
    return cost.sharded > COMPILING and cost.compiled < cost.sharded


def finding_time(plan: Plan) -> int:
    return costs.nanoseconds(plan.cost, compiled=is_compiled(plan.cost))


def word_on(job: Subsets, blocks: list[int]) -> list[int]:
    """A word that is zero outside these dependent blocks."""
    columns = [b * job.block + j for b in blocks for j in range(job.block)]
    vector = null_vector(job.field, submatrix(job.checks, range(len(job.checks)), columns))
    entries = dict(zip(columns, vector, strict=True))
    return [entries.get(j, 0) for j in range(len(job.checks[0]))]


def word_of(failure: CaseFails, compiled: bool) -> list[int]:
    """The word of the first failing part, which does not depend on the shards."""
    job, part = failure.job, first_failure(failure, compiled)
    if isinstance(job, LightWords | LightSupports) and (word := job.light_word(part, part + 1)):
        return word
    if isinstance(job, Subsets) and (blocks := job.dependent_set(part, part + 1)):
        return word_on(job, blocks)
    raise CertifyError("a walk fails where flint finds no light word")


class Search:
    def __init__(self, attempt: Attempt[Distance]) -> None:
        self.attempt, self.claim, self.code = attempt, attempt.claim, attempt.claim.code
        self.sampler = Sampler(self.code)
        self.walked: Walked = {}
        self.deepest = 0

    @property
    def aim(self) -> int:
        """The lower bound that would settle the claim."""
        return self.sampler.weight if self.claim.is_exact else self.claim.distance

    @property
    def is_refuted(self) -> bool:
        return self.sampler.weight < self.aim

    @cached_property
    def planner(self) -> Planner:
        """It has information sets, unless the columns alone are done before one could be made."""
        code, sampler = self.code, self.sampler
        self.attempt.runner().afford(Cost(serial=sampler.form_time))
        divisor = weight_divisor(code.field, code.generator, code.block)
        plain = Planner(code, [], divisor)
        if any(price(plan.cost) < plain.form.serial for plan in plain.candidates(self.aim)):
            return plain
        return Planner(code, sampler.information_sets(CHOOSING), divisor)

    def conclude(self, proof: Proof, compiled: bool = False) -> Result:
        if not self.claim.is_exact:
            return Round(self, "at_least", self.aim).conclude("proved", proof, compiled)
        proof = proof | {"word": self.sampler.word}
        return Round(self, "distance", self.aim).conclude("proved", proof, compiled)

    def by_structure(self) -> Result | None:
        """In an MDS code, the shortest word at either end touches the fewest blocks."""
        field, basis, runner = self.code.field, self.claim.shorter_basis, self.attempt.runner()
        if self.attempt.options.method == "exhaustive" or field.order < self.code.width - 1:
            return None
        if (r := len(basis)) < 2:
            return None
        runner.afford(costs.systematic_form(field, basis))
        rows = echelon(field, basis)
        if rows[r - 1][r - 1] != 1:
            return None
        proof = structural_proof(field, [row[r:] for row in rows], runner)
        if proof is None:
            return None
        self.sampler.offer(rows[-1] if basis is self.code.generator else null_vector(field, rows))
        return None if self.is_refuted else self.conclude(proof)

    def try_few_columns(self) -> None:
        """In a long code with few checks, a few dependent columns are met sooner than sampled."""
        code = self.code
        for size in range(3, self.aim) if self.sampler.by_checks else []:
            job = code.subsets(size, strict=True)
            end = min(job.span, job.span * SHORT_LOOK // max(1, job_cost(job).sharded))
            if blocks := job.dependent_set(0, end):
                self.sampler.offer(word_on(job, blocks))
            if blocks or end < job.span:
                return

    @phase("Looking for light words")
    def sample(self) -> None:
        sampler, planner = self.sampler, self.planner
        while not self.is_refuted:
            time = min(SAMPLING, finding_time(planner.plan(self.aim)) // SAMPLING_SHARE)
            if (sampler.samples + 1) * sampler.form_time > time:
                return
            sampler.sample()

    def shortfall(self, plan: Plan) -> Undecided | None:
        try:
            self.attempt.runner(is_compiled(plan.cost)).afford(plan.cost)
        except Undecided as error:
            return error
        return None

    def within_budget(self) -> int:
        """The highest lower bound that the budget reaches. Every non-zero word weighs 1."""

        def is_beyond(bound: int) -> bool:
            plan = self.planner.plan(bound)
            is_long = self.attempt.options.max_cases is None and finding_time(plan) > PARTIAL
            return is_long or self.shortfall(plan) is not None

        if self.shortfall(self.planner.plan(self.aim)) is None:
            return self.aim
        return 1 + bisect_left(range(2, self.aim), True, key=is_beyond)

    def bounds(self, lower: int, trusts: list[str], reason: Undecided) -> Result:
        upper = self.sampler.weight
        result = undecided(
            f"the {self.claim.quantity} is at least {lower} and at most {upper}. "
            f"To settle {'it' if self.claim.is_exact else 'the claim'}, {reason}"
        )
        result.facts = self.claim.facts() | {"distance": None, "bounds": [lower, upper]}
        result.witness, result.trusts = {"word": self.sampler.word}, trusts
        result.notes.append(self.claim.describe(self.sampler.word))
        if trusts:
            result.notes.append(f"The lower bound trusts {' and '.join(trusts)}.")
        if lower > 1:
            result.notes.append(f"For a certificate of the lower bound, give --at-least {lower}.")
        return result

    def step(self) -> Result | None:
        """Prove as much as the budget allows. None, if a lighter word turns up."""
        bound = self.within_budget()
        plan, rest = self.planner.plan(bound), self.shortfall(self.planner.plan(self.aim))
        compiled = is_compiled(plan.cost)
        self.deepest = max((each["weight"] for each in plan.proof.get("sets", [])), default=0)
        try:
            if rest is None:
                result = self.conclude(plan.proof, compiled)
                result.replay_cost = plan.cost
                return result
            partial = Round(self, "at_least", bound).conclude("proved", plan.proof, compiled)
            return self.bounds(bound, partial.trusts, rest)
        except Undecided as error:
            return self.bounds(1, [], rest or error)
        except CaseFails as failure:
            before = self.sampler.weight
            self.sampler.offer(word_of(failure, compiled))
            if self.sampler.weight == before:
                raise CertifyError("a walk fails at a word that is not light") from None
            return None

    def settle(self) -> Result:
        if not self.is_refuted and (result := self.by_structure()) is not None:
            return result
        if not self.is_refuted:
            self.attempt.needs_enumeration()
            self.try_few_columns()
            self.sample()
        while not self.is_refuted:
            if (result := self.step()) is not None:
                return result
        return self.attempt.conclude("refuted", {"method": "light-word", "word": self.sampler.word})


def prove_distance(attempt: Attempt[Distance]) -> Result:
    claim = attempt.claim
    attempt.runner().afford(code_cost(claim.code))
    if claim.code.dimension == 0 and claim.is_exact:
        raise BadInput(
            "the code holds only the zero word, so it has no distance: check --as and the field"
        )
    if claim.code.dimension == 0 or (not claim.is_exact and claim.distance <= 1):
        return attempt.prove("columns")
    return Search(attempt).settle()
