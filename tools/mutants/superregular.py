"""The constructions and bounds of Mahmood, Badr and Khisti, and the rows that must notice them."""

from typing import Any

from certify.verifier.kinds.msr import hankel_blocks
from certify.verifier.kinds.preservation import exponents
from theorems.samples import Samples
from theorems.superregular.codes import column_sum_rank, construction, gabidulin, hankel_matrix
from theorems.superregular.provers import paper_degree

from . import streaming
from .breaks import (
    Function,
    Target,
    changes_entry,
    drops_column,
    drops_last,
    drops_row_of_each,
    loosens,
    one_less,
    one_more,
    returns,
    takes_characteristic,
)


def random_blocks(function: Function, field: Any, *arguments: Any) -> Any:
    """In a large field these are super-regular too, so only the formula tells them apart."""
    samples = Samples(field, "mutant")
    return [samples.matrix(len(T), len(T[0])) for T in function(field, *arguments)]


def conjugates_alpha(function: Function, field: Any, q: int, alpha: int, *arguments: Any) -> Any:
    """Every Frobenius exponent is one too high, which changes no verdict."""
    return function(field, q, field.lower(field.lift(alpha) ** q), *arguments)


def reverses(function: Function, *arguments: Any) -> Any:
    """The order of the rows, or of the blocks."""
    return function(*arguments)[::-1]


def doubles(function: Function, *arguments: Any) -> Any:
    return 2 * function(*arguments)


MATRICES = [f"superregular.{name}" for name in ("hankel", "degree", "sorting", "preservation")]
MATRICES += ["superregular.example"]
CODES = ["msr.construction", "msr.table-fields", "msr.small-fields"]
EXAMPLES = ["msr.example-421", "msr.example-322"]
DISTANCES = ["msr.recovery", "msr.profile", "msr.criterion"]

TARGETS = [
    *streaming.TARGETS,
    Target(gabidulin, [drops_last, drops_column, changes_entry, reverses], ["mrd.gabidulin"]),
    Target(
        column_sum_rank, [returns(0), one_more, one_less, loosens], ["mrd.gabidulin", *DISTANCES]
    ),
    Target(
        hankel_blocks,
        [random_blocks, conjugates_alpha, changes_entry],
        [*MATRICES, *CODES, *EXAMPLES],
        users=DISTANCES,
    ),
    Target(
        construction,
        [random_blocks, drops_last, drops_row_of_each],
        [*MATRICES, *CODES],
        users=DISTANCES,
    ),
    Target(hankel_matrix, [drops_last, changes_entry, reverses], MATRICES),
    Target(gabidulin, [takes_characteristic], ["mrd.gabidulin"]),
    Target(column_sum_rank, [takes_characteristic], ["mrd.gabidulin", "msr.criterion"]),
    Target(hankel_matrix, [takes_characteristic], ["superregular.hankel", "superregular.degree"]),
    Target(construction, [takes_characteristic], ["superregular.hankel", "msr.construction"]),
    Target(hankel_blocks, [takes_characteristic], ["superregular.hankel", "msr.construction"]),
    Target(exponents, [drops_last, changes_entry], ["superregular.degree"]),
    Target(
        paper_degree,
        [one_more, one_less, doubles, loosens],
        ["superregular.degree", "superregular.example", "msr.table-bounds"],
        users=["msr.construction"],
    ),
]
