"""The mutants of `theorems.zfr`."""

from typing import Any

from theorems.zfr import bounds, code, computations

from .breaks import (
    Function,
    Target,
    changes_entry,
    drops_column,
    drops_last,
    loosens,
    one_less,
    one_more,
    returns,
    returns_input,
)


def forgets_signs(function: Function, *arguments: Any) -> Any:
    """Right in characteristic 2 alone."""
    return [[abs(x) for x in row] for row in function(*arguments)]


def fills_with_zeros(function: Function, field: Any, p: int, r: int, received: Any) -> Any:
    return [block or [0] * ((p - 1) // r) for block in received]


def gives_zero_word(function: Function, *arguments: Any) -> Any:
    """A codeword, but not the one that was meant."""
    return [[0] * len(block) for block in function(*arguments)]


def reverses(function: Function, *arguments: Any) -> Any:
    return function(*arguments)[::-1]


def doubles(function: Function, *arguments: Any) -> Any:
    return 2 * function(*arguments)


MATRIX = [drops_last, drops_column, changes_entry]
BOUND = [loosens, one_more, one_less]
CYCLIC = ["cyclic.norm", "cyclic.bound"]

TARGETS = [
    Target(
        code.parity_check_matrix,
        MATRIX,
        ["zfr.example", "zfr.systematic", "zfr.row-weight", "zfr.r3", "zfr.r4"],
    ),
    Target(code.generator_matrix, [*MATRIX, forgets_signs], ["zfr.generator"]),
    Target(code.encode, [returns_input, gives_zero_word, *MATRIX], ["zfr.generator"]),
    Target(
        code.recover,
        [returns_input, fills_with_zeros, gives_zero_word, changes_entry],
        ["zfr.generator"],
    ),
    Target(code.decode, [returns_input, gives_zero_word, changes_entry], ["zfr.distance-three"]),
    # The prover prints this bound beside its result, where zfr.any-characteristic does not read it.
    Target(bounds.zfr_bound, BOUND, ["zfr.large-characteristic"], ["zfr.any-characteristic"]),
    Target(
        bounds.norm_bound, BOUND, ["zfr.large-characteristic", *CYCLIC], ["zfr.any-characteristic"]
    ),
    Target(bounds.cyclic_bound, BOUND, ["cyclic.bound"]),
    Target(computations.conjugates, [returns(1), one_more, doubles], ["zfr.conjugacy", *CYCLIC]),
    Target(computations.norm, [one_more, doubles, returns(1)], CYCLIC),
    Target(
        computations.to_cyclic, [returns_input, changes_entry, reverses], ["zfr.cyclic-equivalence"]
    ),
    Target(
        computations.cyclic_parity_check, [drops_last, changes_entry], ["zfr.cyclic-equivalence"]
    ),
    Target(
        computations.distance,
        [one_more, one_less],
        ["zfr.row-weight", "zfr.generator", "zfr.cyclic-equivalence"],
    ),
    Target(computations.pairs_off, [returns(True), returns(False)], ["zfr.pairing"]),
]
