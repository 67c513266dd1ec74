"""Prices that follow from a parsed claim, before anything large is built."""

from typing import Any

from ..verifier import limits
from . import costs
from .costs import Cost
from .jobs import job_cost


def code_cost(code: Any) -> Cost:
    """The dimension, the generator and the checks of a linear code."""
    bases = costs.code_bases(code.field, code.shape, code.width, code.role == "parity")
    if not hasattr(code, "supports"):
        return bases
    is_past = code.shape[0] * code.shape[1] > limits.ENTRIES.most  # and so never made dense
    return checks_cost(code) if is_past else checks_cost(code) + bases


def checks_cost(code: Any) -> Cost:
    """The part of that which gives the dimension, and tells whether a word is in the code."""
    if hasattr(code, "supports"):
        given = costs.spans(code.width, code.supports)
        if code.role == "generator":
            return given + costs.null_supports(min(code.shape), code.width)
        return given
    if code.role == "generator" or (code.role == "parity" and code.shape[1] < code.shape[0]):
        return code_cost(code)
    return costs.code_checks(code.field, code.shape, code.width, code.role == "parity")


def form_cost(claim: Any) -> Cost:
    """The systematic form of an `mds-code`."""
    return Cost() if claim.role == "parity" else costs.systematic_form(claim.field, claim.code.rows)


def allowed_cost(claim: Any) -> Cost:
    """Counting the patterns that the zeros of a `max-recoverable` claim allow."""
    if claim.check_masks:
        return costs.matched_sets(claim.check_masks, claim.size)
    return costs.matched_sets(claim.masks, claim.code.dimension)


def large_cost(lift: Any) -> Cost:
    """The minors of a lifted matrix that Hadamard's bound does not cover."""
    return costs.integer_minors(lift.height, lift.width, lift.large_sizes, lift.bound.bit_length())


def blocks_cost(claim: Any, count: int) -> Cost:
    """Building so many blocks of an array code. Those of `array-mds` are in the file."""
    return costs.zfr_blocks(claim.p, claim.r, count) if type(claim).__name__ == "Zfr" else Cost()


def udm_matrices_cost(claim: Any) -> Cost:
    return Cost() if claim.given else costs.hasse_rows(claim.field, claim.L, claim.N, claim.K)


def generator_cost(claim: Any) -> Cost:
    """The block Toeplitz generator of an `msr` claim."""
    return costs.generator(claim.field, claim.q, claim.n, claim.k, claim.m, bool(claim.given))


def gabidulin_cost(claim: Any) -> Cost:
    """The rank of the points' Moore matrix, and two reduced echelon forms."""
    field, n, k = claim.field, claim.n, claim.k
    moore = costs.powers(field, n * (n + k), claim.q) + costs.naming(field, n * (n + 3 * k))
    forms = costs.elimination(field, n, n) + costs.elimination(field, k, n) * 3
    return generator_cost(claim) + moore + forms


def _setup_cost(claim: Any) -> Cost:
    """What both the walk and the list of determinants need first."""
    match type(claim).__name__:
        case "MdsCode":
            return form_cost(claim)
        case "ArrayMds" | "Zfr":
            return blocks_cost(claim, claim.n)
        case "Udm":
            return udm_matrices_cost(claim)
        case "Burst":
            return costs.burst_columns(claim.size)
        case "Msr":
            q, size = claim.q if claim.by_rank else 1, claim.total
            pool = costs.channel_pool(claim.field, q, claim.n, size, claim.pool_size, claim.cases)
            return generator_cost(claim) + pool
    return Cost()


def walk_cost(claim: Any) -> Cost:
    """The walk over every case of an enumerable claim, with its setting up."""
    field = claim.field
    match type(claim).__name__:
        case "MdsCode":
            walk = costs.minors(field, claim.k, claim.n - claim.k)
        case "BlockMds":
            count, size = claim.height + claim.width, claim.largest * claim.block
            walk = costs.choices(field, claim.cases + 1, size, size, count * claim.block, count)
        case "ArrayMds" | "Zfr":
            size, pool = claim.r * claim.block, claim.n * claim.block
            walk = costs.choices(field, claim.cases, size, size, pool, claim.n)
        case "Udm":
            walk = costs.udm_walk(field, claim.cases, claim.L, claim.N, claim.K, claim.total)
        case "Burst":
            walk = costs.windows(claim.ring or field, claim.cases, claim.k)
        case "Msr":
            size = claim.total
            walk = costs.choices(field, claim.cases, size, size, claim.pool_size, claim.m + 1)
        case _:
            walk = job_cost(claim.job())
    return _setup_cost(claim) + walk


def listing_cost(claim: Any) -> Cost:
    """The determinant of every case."""
    field, count = claim.field, claim.cases
    match type(claim).__name__:
        case "MdsCode":
            listing = costs.listed_columns(field, claim.k, claim.n)
        case "BlockMds":
            listing = costs.determinants(field, count, claim.largest * claim.block)
        case "ArrayMds" | "Zfr":
            listing = costs.listed_blocks(field, count, claim.r * claim.block, claim.n)
        case "Udm":
            listing = costs.listed_choices(field, count, claim.K, claim.L, claim.L * claim.N)
        case "Burst":
            listing = costs.determinants(claim.ring or field, count, claim.k)
        case "Msr":
            listing = costs.listed_choices(field, count, claim.total, claim.m + 1, claim.n)
        case _:
            listing = costs.listed_minors(field, claim.height, claim.width)
    return _setup_cost(claim) + listing
