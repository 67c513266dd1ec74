"""Closes in on a distance from both sides: light words from above, and plans from below.

The verifier's own walks are the search. Where one fails it gives a lighter word, and a new plan.
"""

from bisect import bisect_left
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...algebra import null_vector
from ...guard import costs
from ...guard.budget import is_out_of_reach
from ...guard.claims import checks_cost, code_cost
from ...guard.costs import SECOND, Cost
from ...guard.jobs import job_cost, job_work
from ...search.attempt import Attempt, Proof
from ...search.enumeration import first_failure
from ...search.progress import phase
from ...search.result import Result, undecided
from ...search.runner import Runner
from ...search.workers import Results
from ...verifier.binary import ones
from ...verifier.engine import CaseFails, Job
from ...verifier.errors import BadInput, CertifyError, Undecided
from ...verifier.kinds.distance import Distance
from ...verifier.kinds.distance.divisors import weight_divisor
from ...verifier.linear import echelon
from ...verifier.walks.clusters import Clusters
from ...verifier.walks.collisions import Collisions
from ...verifier.walks.light_words import LightWords
from ...verifier.walks.subsets import Subsets
from ...verifier.walks.supports import LightSupports
from ..bits import with_positions
from ..minors import structural_proof
from ..questions import LOWER_BOUND
from .binary_code import FEW_ROWS, SMALL, BinaryCode, can_write, has_packed_checks
from .colliding import failing_support
from .plans import COMPILING, Plan, Planner, price
from .sampling import Sampler, word_on

CHOOSING = SECOND // 2  # for the information sets
SAMPLING = 3 * SECOND  # for light words, at most
SAMPLING_SHARE = 16  # and at most one part in so many of the proof that is in view
PROBING = SECOND // 4  # for a low bound, ahead of a proof that is SAMPLING_SHARE times as long
THOROUGH = 30  # so many information sets seldom miss a word that a short tree would find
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
        if isinstance(job, Collisions) and options.scheduler is None:
            _ = job.table  # filled before the workers fork, so that they share it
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
    return cost.chunked > COMPILING and cost.compiled < cost.chunked


def finding_time(plan: Plan) -> int:
    return costs.nanoseconds(plan.cost, compiled=is_compiled(plan.cost))


class Search:
    def __init__(self, attempt: Attempt[Distance]) -> None:
        self.attempt, self.claim, self.code = attempt, attempt.claim, attempt.claim.code
        self.sampler = Sampler(self.code)
        self.binary = BinaryCode(self.code) if has_packed_checks(self.claim) else None
        self.walked: Walked = {}
        self.deepest = self.samples = self.sampled_time = 0

    @property
    def aim(self) -> int:
        """The lower bound that would settle the claim."""
        return self.sampler.weight if self.claim.is_exact else self.claim.distance

    @property
    def is_refuted(self) -> bool:
        return self.sampler.weight < self.aim

    @property
    def wants_generator(self) -> bool:
        """Information sets do not pay in a long code whose checks are few, or sparse."""
        code = self.code
        if not can_write(code, code.dimension):
            return False
        is_sparse = self.binary is not None and self.binary.is_sparse and code.dimension > FEW_ROWS
        return code.dimension * code.width <= SMALL or not (self.sampler.by_checks or is_sparse)

    @cached_property
    def planner(self) -> Planner:
        """It has information sets, unless another proof is done before one could be made."""
        code, sampler = self.code, self.sampler
        if not self.wants_generator:
            return Planner(code, [], 1, self.binary)
        self.attempt.runner().afford(code_cost(code), Cost(serial=sampler.form_time))
        divisor = weight_divisor(code.field, code.generator, code.block)
        plain = Planner(code, [], divisor)
        is_quick = any(price(plan.cost) < plain.form.serial for plan in plain.candidates(self.aim))
        sets = [] if is_quick else sampler.information_sets(CHOOSING)
        return Planner(code, sets, divisor, self.binary)

    @property
    def witness(self) -> Proof:
        """The lightest word so far, stored as the claim is."""
        word = self.lightest_word()
        return {"support": self.code.support(word)} if self.claim.is_sparse else {"word": word}

    def lightest_word(self) -> list[int]:
        if not self.sampler.word:
            self.attempt.runner().afford(Cost(serial=self.sample_time))
            self.sample()
        return self.sampler.word

    def conclude(self, proof: Proof, compiled: bool = False) -> Result:
        if not self.claim.is_exact:
            return Round(self, "at_least", self.aim).conclude("proved", proof, compiled)
        return Round(self, "distance", self.aim).conclude("proved", proof | self.witness, compiled)

    def by_structure(self) -> Result | None:
        """In an MDS code, the shortest word at either end touches the fewest blocks."""
        field, runner = self.code.field, self.attempt.runner()
        if self.attempt.options.method == "exhaustive" or field.order < self.code.width - 1:
            return None
        basis = self.claim.shorter_basis
        if (r := len(basis)) < 2:
            return None
        runner.afford(costs.systematic_form(field, basis))
        rows = echelon(field, basis)
        if rows[r - 1][r - 1] != 1:
            return None
        proof = structural_proof(field, [row[r:] for row in rows], runner)
        if proof is None:
            return None
        is_generator = 2 * self.code.dimension <= self.code.width
        self.sampler.offer(rows[-1] if is_generator else null_vector(field, rows))
        return None if self.is_refuted else self.conclude(proof)

    @property
    def sample_time(self) -> int:
        return self.binary.sample_time if self.binary else self.sampler.form_time

    def sample(self) -> None:
        sampler = self.sampler
        below = min(sampler.weight, self.aim)
        self.samples += 1
        self.sampled_time += self.sample_time
        if self.binary:
            sampler.offer_support(self.binary.sample(below))
        else:
            sampler.sample(below)

    def first_word(self) -> None:
        """In the order that was given, where a code often shows its lightest words."""
        code, sampler, runner = self.code, self.sampler, self.attempt.runner()
        if sampler.by_checks and (self.wants_generator or not self.binary):
            runner.afford(Cost(serial=sampler.form_time))
            sampler.information_set(list(range(code.length)))
        elif self.wants_generator or not self.binary:
            runner.afford(code_cost(code))
            for row in code.generator:
                sampler.offer(row)
        elif self.sample_time < SAMPLING:
            self.sample()

    @phase("Looking for light words")
    def look(self) -> None:
        while not self.is_refuted:
            time = min(SAMPLING, finding_time(self.planner.plan(self.aim)) // SAMPLING_SHARE)
            if self.sampled_time + self.sample_time > time:
                return
            self.sample()

    def probe(self) -> None:
        """Quick proofs of low bounds, each of which fails if sampling has missed a light word."""
        while not self.is_refuted:
            plan = self.planner.plan(self.aim)
            is_thorough = plan.proof["method"] == "clusters" and self.samples >= THOROUGH
            if is_thorough or finding_time(plan) < SAMPLING_SHARE * PROBING:
                return
            bound = self.highest(PROBING + checks_cost(self.code).serial * 4)
            plan = self.planner.plan(bound)
            if bound == 1 or plan.proof["method"] == "information-sets":  # those start light
                return
            low = Round(self, "at_least", bound)
            low.options = replace(low.options, scheduler=None, checkpoint=None, progress=None)
            try:
                low.conclude("proved", plan.proof, is_compiled(plan.cost))
            except CaseFails as failure:
                self.learn(failure, is_compiled(plan.cost))
            except Undecided:
                return
            else:
                return

    def learn(self, failure: CaseFails, compiled: bool) -> None:
        """Keep the word of the first failing part, which does not depend on the chunks."""
        sampler, before = self.sampler, self.sampler.weight
        job, part = failure.job, first_failure(failure, compiled)
        if isinstance(job, LightWords | LightSupports) and (word := job.light_word(part, part + 1)):
            sampler.offer(word)
        elif isinstance(job, Subsets) and (blocks := job.dependent_set(part, part + 1)):
            sampler.offer(word_on(self.code, sampler.entries(blocks)))
        elif isinstance(job, Collisions):
            sampler.offer_support(failing_support(job, part))
        elif isinstance(job, Clusters):
            from ...search.compiled.clusters_runner import bad_word

            found = bad_word(job, part, part + 1) if compiled else job.bad_word(part, part + 1)
            sampler.offer_support(list(ones(found or 0)))
        if sampler.weight == before:
            raise CertifyError("a walk fails where flint finds no lighter word")

    def shortfall(self, plan: Plan) -> Undecided | None:
        try:
            self.attempt.runner(is_compiled(plan.cost)).afford(plan.cost)
        except Undecided as error:
            return error
        return None

    def highest(self, time: int | None) -> int:
        """The highest bound below the aim that this time and the budget reach. Every non-zero word
        weighs 1. High bounds are the dearest to price, so the search doubles from below."""

        def is_beyond(bound: int) -> bool:
            plan = self.planner.plan(bound)
            is_long = time is not None and finding_time(plan) > time
            return is_long or self.shortfall(plan) is not None

        low = 1
        while 2 * low < self.aim and not is_beyond(2 * low):
            low *= 2
        return low + bisect_left(range(low + 1, min(2 * low, self.aim)), True, key=is_beyond)

    def within_budget(self) -> int:
        if self.shortfall(self.planner.plan(self.aim)) is None:
            return self.aim
        return self.highest(PARTIAL if self.attempt.options.max_cases is None else None)

    def bounds(self, lower: int, trusts: list[str], reason: Undecided) -> Result:
        word, upper = self.lightest_word(), self.sampler.weight
        result = undecided(
            f"the {self.claim.quantity} is at least {lower} and at most {upper}. "
            f"To settle {'it' if self.claim.is_exact else 'the claim'}, {reason}"
        )
        result.facts = self.claim.facts() | {"distance": None, "bounds": [lower, upper]}
        result.witness, result.trusts = {"word": word}, trusts
        result.notes.append(with_positions(self.claim.describe(word), self.claim.field))
        if trusts:
            result.notes.append(f"The lower bound trusts {' and '.join(trusts)}.")
        if lower > 1:
            result.notes.append(f"For a certificate of the lower bound, give --at-least {lower}.")
        elif self.claim.is_exact and is_out_of_reach(reason):
            result.notes.append(LOWER_BOUND)
        return result

    def step(self) -> Result | None:
        """Prove as much as the budget allows. None, if a lighter word turns up."""
        if not self.sampler.word and (
            self.claim.is_exact or self.shortfall(self.planner.plan(self.aim))
        ):
            self.lightest_word()
            return None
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
            self.learn(failure, compiled)
            return None

    def settle(self) -> Result:
        self.first_word()
        if not self.is_refuted and (result := self.by_structure()) is not None:
            return result
        if not self.is_refuted:
            self.attempt.needs_enumeration()
            self.look()
            self.probe()
        while not self.is_refuted:
            if (result := self.step()) is not None:
                return result
        return self.attempt.conclude("refuted", {"method": "light-word", **self.witness})


def prove_distance(attempt: Attempt[Distance]) -> Result:
    claim = attempt.claim
    attempt.runner().afford(checks_cost(claim.code))
    if claim.code.dimension == 0 and claim.is_exact:
        raise BadInput(
            "the code holds only the zero word, so it has no distance: check --as and the field"
        )
    if claim.code.dimension == 0 or (not claim.is_exact and claim.distance <= 1):
        return attempt.prove("columns")
    return Search(attempt).settle()
