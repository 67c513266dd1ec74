"""The price of each step that a rule announces, by its name.

A list is the step's own price, followed by those of later steps. They too must fit, so that a
refusal comes early and names a budget that suffices.
"""

from collections import Counter
from collections.abc import Callable
from functools import cache
from typing import Any

from . import claims, costs
from .costs import Cost
from .jobs import job_cost, norms_cost

TOO_MANY = 10**30  # cases


def _listing(claim: Any) -> list[Cost]:
    later = [claims.walk_cost(claim)] if type(claim).__name__ == "Superregular" else []
    return [claims.listing_cost(claim), *later]


def _lifted_minors(lift: Any, job: Any) -> list[Cost]:
    """Even to count the large minors of a huge matrix takes long, so its walk is priced first."""
    walk = job_cost(job)
    return [claims.large_cost(lift) if walk.work < TOO_MANY else Cost(), walk]


def _exchange(claim: Any, terms: int, is_plain: bool) -> Cost:
    if claim.ring is None or claim.name == "recursive":
        return costs.sparse_exchange(claim.k, claim.n, claim.step_count, terms)
    return costs.dense_exchange(claim.ring, claim.k, claim.n, claim.size, terms, is_plain)


def _degrees(claim: Any) -> list[Cost]:
    largest = claim.q ** (claim.n * (claim.m + 2) - 2)  # the last of the exponents
    return [
        Cost(),
        costs.heaviest_terms(claim.cases, claim.n * (claim.m + 1), largest.bit_length()),
    ]


def _channel(claim: Any, has_word: bool) -> Cost:
    witness = costs.channel_witness(claim.field, claim.q, claim.n, claim.k, claim.m, has_word)
    return claims.generator_cost(claim) + witness


def _blocks_witness(claim: Any) -> Cost:
    size = claim.r * claim.block
    return claims.blocks_cost(claim, claim.r) + costs.null_vector(claim.field, size, size)


def _word(code: Any, word: list[int]) -> Cost:
    """A check in a reduced basis has at most one more non-zero entry than the code's dimension."""
    if hasattr(code, "supports"):
        return costs.python_steps(code.width + sum(map(len, code.packed.rows)))
    if code.role != "parity-check" and 2 * code.dimension < code.width:
        return costs.elimination(code.field, code.dimension + 1, code.width)
    weight = len(word) - word.count(0)
    if code.role == "parity-check":  # the rows are taken as they are given
        checks, terms = code.shape[0], weight
    else:
        checks, terms = code.redundancy, min(weight, code.dimension + 1)
    products = costs.null_vector(code.field, checks, terms)
    return products + costs.lifting(code.field, weight) + costs.python_steps(checks * weight)


def _zeros(code: Any) -> Cost:
    height = len(code.matrix[0] if code.is_transposed else code.matrix)
    return costs.matching(height, code.length)


def _walks_of_sets(code: Any, sets: list[Any], least: int) -> list[Cost]:
    """The lightest messages are priced first, and the pricing stops once it is hopeless."""

    @cache
    def price(walk: str, groups: tuple[int, ...], size: int) -> Cost:
        return costs.WALKS[walk](code.field, list(groups), code.length, code.block, size, least)

    groups = [tuple(Counter(j // code.block for j in each.columns).values()) for each in sets]
    walks, setup = [], Cost()
    for size in range(1, max((each.weight for each in sets), default=0) + 1):
        for each, sizes in zip(sets, groups, strict=True):
            if size <= each.weight:
                walks.append(price(each.walk, sizes, size))
                setup += costs.distance_estimate(code.dimension, size)
                if walks[-1].work > TOO_MANY:
                    return [Cost(costs.HOPELESS)]
    return [setup, costs.in_turn(walks)]


STEPS: dict[str, Callable[..., Cost | list[Cost]]] = {
    # Any kind
    "fields": costs.named_fields,
    "chunk": lambda job, start: Cost(),  # the job has paid
    "job": job_cost,
    "jobs ahead": lambda *jobs: [Cost(), *map(job_cost, jobs)],
    "walk ahead": lambda claim: [Cost(), claims.walk_cost(claim)],
    "listing": _listing,
    "null vector": costs.null_vector,
    # Minors
    "cauchy": costs.cauchy,
    "frobenius": costs.frobenius,
    "centring": costs.centring,
    "lifted minors": _lifted_minors,
    "ring minors": lambda ring, matrix, sizes, primes, *jobs: [
        costs.witnesses(ring.char, matrix, sizes, primes),
        *map(job_cost, jobs),
    ],
    # Linear codes
    "code": claims.code_cost,
    "checks": claims.checks_cost,
    "word": _word,
    "code form": claims.form_cost,
    "systematic form": costs.systematic_form,
    "columns": costs.shard_columns,
    "divisor": costs.distance_divisor,
    "information sets": costs.distance_forms,
    "walks of sets": _walks_of_sets,
    "spans": costs.spans,
    "symmetries": lambda matrices, count: (
        costs.spans(matrices[0].width, *(each.rows for each in matrices)) * count
    ),
    "binomials": costs.binomials,
    "zeros": _zeros,
    "allowed patterns": lambda claim, job: [claims.allowed_cost(claim), job_cost(job)],
    "blocks witness": _blocks_witness,
    "local groups": lambda *facts: [costs.local_groups(*facts), costs.excess_walk(*facts)],
    # Cipher layers
    "power": costs.one_power,
    # The papers' kinds
    "hasse rows": costs.hasse_rows,
    "pascal points": costs.pascal_points,
    "udm matrices": claims.udm_matrices_cost,
    "channel": _channel,
    "gabidulin": claims.gabidulin_cost,
    "column words": lambda claim: costs.column_words(
        claim.field, claim.blocks, claim.ground, len(claim.profile)
    ),
    "channels ahead": lambda claim, j, lost: costs.lossy_channels(
        claim.field, claim.ground, claim.n, claim.k, j + 1, lost
    ),
    "free word": lambda claim, symbols: costs.free_word(claim.field, claim.blocks, symbols),
    "degrees": _degrees,
    "primitive": costs.primitive_normal,
    "exchange": _exchange,
    "window": costs.dependent_window,
    "hidden symbol": costs.hidden_symbol,
    "cyclic witness": costs.cyclic_witness,
    "listed orbits": lambda code, primes: [
        costs.listed_orbits(code.p, code.size, primes),
        norms_cost(code),
    ],
    "pairing ahead": lambda *facts: [Cost(), costs.pairing_proof(*facts)],
    "pairing forms": costs.pairing_forms,
    "pairing node": costs.pairing_node,
}
