"""The mutants of `theorems.udm`."""

from contextlib import suppress
from math import factorial
from typing import Any

import certify
from certify.verifier.kinds.udm import hasse_rows, pascal_points
from theorems import udm
from theorems.udm import arcs, codec, construction, exhaust, hermite, symbolic, transformations

from .breaks import (
    Function,
    Target,
    changes_entry,
    drops_last,
    drops_row_of_each,
    loosens,
    one_less,
    one_more,
    returns,
    returns_input,
)


def rows(names: str) -> list[str]:
    return [f"udm.{name}" for name in names.split()]


def three_pascal_matrices(function: Function, N: int, K: int | None = None) -> Any:
    return udm.pascal(2, 3, N, K)


def dual_loses_a_point(function: Function, field: Any, dual: bool = False) -> Any:
    return function(field, dual)[:-1] if dual else function(field)


def repeats_a_matrix(function: Function, *arguments: Any) -> Any:
    found = function(*arguments)
    return [*found[:-1], found[0]]


def swaps_factors(function: Function, field: Any, A: Any, B: Any) -> Any:
    return function(field, B, A)


def mirrors_nothing(function: Function, field: Any, A: Any, B: Any) -> Any:
    return A, B


def misses_some_flags(function: Function, field: Any, start: Any, N: int, K: int) -> Any:
    found = list(function(field, start, N, K))
    return found[:-1] if len(start) == N - 1 else found


def ordinary_derivative(function: Function, f: Any, n: int) -> Any:
    return factorial(n) * function(f, n)


def ignores_surplus(function: Function, field: Any, matrices: Any, prefixes: Any) -> Any:
    left, cut = len(matrices[0][0]), []
    for prefix in prefixes:
        cut.append(prefix[:left])
        left -= len(cut[-1])
    return function(field, matrices, cut)


def guesses(function: Function, field: Any, matrices: Any, prefixes: Any) -> Any:
    with suppress(certify.BadInput):
        return function(field, matrices, prefixes)
    return [0] * len(matrices[0][0])


def takes_any_rows(function: Function, field: Any, blocks: Any, K: int) -> Any:
    return [block[0][1] if block[0][0] else None for block in blocks]


# A_0, A_1 and A_2 are the same for every α, and these rows use no other matrix.
THREE_MATRICES = rows("delta uniqueness")
LONGER = rows("example pascal taylor tensor reed-solomon hyperoval uniqueness-full other")
PASCAL = THREE_MATRICES + LONGER
# `check` compares given matrices with Hasse rows, but these rows take no verdict from that.
ENUMERATED = rows(
    "identity-reversal closure triangular tensor-closure normal-form shorten slack slack-bound"
)
SEARCHES = rows("bound bound-odd uniqueness uniqueness-full")
WRONG_MATRICES = [drops_last, drops_row_of_each, changes_entry]
UNCHANGED_OR_WRONG = [returns_input, *WRONG_MATRICES]

TARGETS = [
    Target(udm.pascal, WRONG_MATRICES, PASCAL),
    Target(hasse_rows, [changes_entry], PASCAL, ENUMERATED),
    Target(pascal_points, [drops_last], PASCAL),
    Target(construction.generator_of_points, [returns(1)], LONGER, THREE_MATRICES),
    # Without its guard the construction is the same for every L ≤ q+1.
    Target(
        construction.check_parameters,
        [returns(None)],
        ["udm.pascal"],
        [id for id in PASCAL if id != "udm.pascal"],
    ),
    Target(symbolic.hasse, [ordinary_derivative], rows("taylor")),
    Target(udm.right_factor, UNCHANGED_OR_WRONG, rows("closure tensor-closure normal-form")),
    Target(udm.triangular_factors, UNCHANGED_OR_WRONG, rows("triangular tensor-closure")),
    Target(udm.tensor_power, UNCHANGED_OR_WRONG, rows("tensor tensor-closure")),
    Target(
        transformations.kronecker, [returns_input, changes_entry], rows("tensor tensor-closure")
    ),
    # A power of one matrix does not depend on the order of its factors.
    Target(transformations.kronecker, [swaps_factors], rows("tensor"), rows("tensor-closure")),
    Target(udm.normal_form, UNCHANGED_OR_WRONG, rows("normal-form")),
    Target(transformations.mirror, [mirrors_nothing], rows("normal-form")),
    Target(udm.shorten, UNCHANGED_OR_WRONG, rows("shorten reed-solomon")),
    Target(udm.hyperoval, [drops_last, dual_loses_a_point, changes_entry], rows("hyperoval")),
    Target(udm.elliptic, [three_pascal_matrices, *WRONG_MATRICES], rows("slack")),
    Target(arcs.slack_one, [drops_last, drops_row_of_each, repeats_a_matrix], rows("slack-bound")),
    Target(exhaust.are_udms, [returns(False), returns(True)], SEARCHES),
    Target(exhaust.flags, [returns([]), misses_some_flags], SEARCHES),
    Target(exhaust.greatest_length, [loosens, one_more, one_less], rows("bound bound-odd")),
    Target(exhaust.completions, [drops_last, changes_entry], rows("uniqueness uniqueness-full")),
    Target(udm.encode, WRONG_MATRICES, rows("decoding")),
    Target(udm.decode, [drops_last, changes_entry, ignores_surplus, guesses], rows("decoding")),
    Target(codec.eliminate, [drops_last, changes_entry], rows("decoding")),
    Target(hermite.interpolate, [drops_last, changes_entry], rows("decoding")),
    Target(hermite.hasse_points, [takes_any_rows], rows("decoding")),
]
