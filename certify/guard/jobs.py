"""The price of each of the verifier's jobs. They go by name, so that no kind need be loaded."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from ..verifier.engine import Job
from . import costs
from .costs import Cost

CHUNK_WORK = 2**19  # the cases in one chunk on flint


def _choices(job: Any) -> Cost:
    if shape := job.prefix_shape:
        L, N, K = shape
        return costs.udm_walk(job.field, job.span, L, N, K, job.caps[-1])
    size, pool = len(job.vectors[0]), len(job.vectors)
    return costs.choices(job.field, job.span, job.caps[-1], size, pool, len(job.stages))


def _determining(job: Any) -> Cost:
    n, times = max(job.stages[0]), len(job.stages)
    return costs.determining(job.field, job.span, n, job.first, times, len(job.vectors))


def _light_words(job: Any) -> Cost:
    groups = list(map(len, job.groups))
    return costs.words_walk(job.field, groups, job.length, job.block, job.size, job.least)


def _light_supports(job: Any) -> Cost:
    groups = [len(members) for _, members in job.groups]
    return costs.supports_walk(job.field, groups, job.length, job.block, job.size, job.least)


def _clusters(job: Any) -> Cost:
    """Its tree is sampled once, and the estimate is kept beside the job's own tables."""
    if "estimated_nodes" not in vars(job):
        vars(job)["estimated_nodes"] = costs.cluster_nodes(job)
    return costs.clusters(job, job.estimated_nodes)


def _patterns(job: Any) -> Cost:
    if "estimated_counts" not in vars(job):
        vars(job)["estimated_counts"] = costs.pattern_counts(job)
    return costs.patterns(job, *job.estimated_counts)


def one_set(code: Any, over: Any) -> Cost:
    """One set of positions of a cyclic code, in this field or over the integers."""
    return costs.one_set(code.p, len(code.given_roots), over, code.prefers_blocks(over))


def norms_cost(code: Any) -> Cost:
    """From the claim alone, so that a refusal can name a budget that suffices."""
    return one_set(code, None) * costs.orbit_count(code.p, code.size)


def _shape(job: Any) -> tuple[int, int]:
    return len(job.matrix), len(job.matrix[0])


JOBS: dict[str, Callable[[Any], Cost]] = {
    "Minors": lambda job: costs.minors(job.field, *_shape(job), job.rotations),
    "NontrivialMinors": lambda job: costs.nontrivial_minors(job.field, job.minors, *_shape(job)),
    "HeaviestTerms": lambda job: costs.heaviest_terms(
        job.minors, len(job.matrix[0]), job.matrix[-1][-1].bit_length()
    ),
    "SmoothMinors": lambda job: costs.smooth_minors(
        job.ring.char, job.matrix, job.primes, job.rotates
    ),
    "Choices": _choices,
    "Determining": _determining,
    "ColumnWeights": costs.column_trellis,
    "FreeWeights": lambda job: costs.free_trellis(job.field, job.blocks),
    "Independent": lambda job: costs.independent_choices(
        job.field, job.span, job.total, len(job.vectors[0]), len(job.vectors), len(job.stages)
    ),
    "Subsets": lambda job: costs.subsets(
        job.field, len(job.checks), job.length, job.block, job.size
    ),
    "LightWords": _light_words,
    "LightSupports": _light_supports,
    "Clusters": _clusters,
    "Collisions": lambda job: costs.collisions(
        job.width, len(job.checks), job.most, job.kept, job.is_anchored
    ),
    "Patterns": _patterns,
    "Products": lambda job: costs.layer_product(job.field, job.span, job.chunk_size),
    "Powers": lambda job: costs.layer_powers(job.field, len(job.matrix), job.span),
    "Windows": lambda job: costs.windows(job.field, job.span, len(job.columns[0])),
    "Orbits": lambda job: costs.orbits(job.code.p, job.code.size, one_set(job.code, job.field)),
    "Norms": lambda job: norms_cost(job.code),
    "Pairings": lambda job: costs.pairings(job.p, job.r),
    "Lines": lambda job: costs.pairing_lines(job.r, job.span),
}


def job_cost(job: Job) -> Cost:
    """A job of the search, which is not in the table, has a `cost` of its own."""
    cost: Cost = JOBS.get(type(job).__name__, attrgetter("cost"))(job)
    return cost


def job_work(job: Job) -> int:
    return job_cost(job).work


def chunk_work(job: Any) -> int:
    """How much of its work makes one chunk on flint. The walk over prefixes does more in one."""
    if type(job).__name__ in ("ColumnWeights", "FreeWeights"):  # all parts meet the same states
        return max(1, job_work(job))
    if not getattr(job, "uses_prefixes", False):
        return CHUNK_WORK
    return CHUNK_WORK * max(1, costs.prefixes_gain(job.field, job.span, *job.prefix_shape))
