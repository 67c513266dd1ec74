"""The matrix of a linear function that the user's own program computes."""

import random
from collections.abc import Callable
from typing import Any

from ..algebra import standard_field
from ..verifier.errors import BadInput, quote
from ..verifier.field import Field, Matrix
from ..verifier.linear import dot, transpose
from .entries import check_shape
from .fields import parse_order, whole_number
from .objects import as_list, element, field_of_object
from .stated_field import Asked

TRIALS = 24


def matrix_of(function: Callable[[list[int]], Any], n: int, field: Any) -> Matrix:
    """The matrix M with function(x) = M·x, on lists of n integers, from the unit vectors.

    Seeded trials compare the function with M. That is a test of linearity, and no proof.
    """
    over = field if isinstance(field, Field) else standard_field(*parse_order(field))
    n = whole_number(n, "n")
    if n < 1 or not callable(function):
        raise BadInput("matrix_of takes a function, and the length of its argument, from 1 up")
    at_zero = _value(function, [0] * n, over)
    check_shape(len(at_zero), n)
    if any(at_zero):
        raise BadInput("the function is not linear, since f(0) is not 0: give f(x) - f(0)")

    def value(x: list[int]) -> list[int]:
        if len(y := _value(function, x, over)) != len(at_zero):
            raise BadInput("the function returns lists of different lengths: give it one length")
        return y

    matrix = transpose([value([int(i == j) for i in range(n)]) for j in range(n)])
    rows = over.lift_rows(matrix)
    for x in _trials(over, n):
        lifted = list(map(over.lift, x))
        if value(x) != [over.lower(dot(over, row, lifted)) for row in rows]:
            at = quote(", ".join(map(hex, x[:8])))
            raise BadInput(
                f"the function is not linear over {over}, as the list that begins {at} shows: "
                "check the field and its modulus"
            )
    return matrix


def _trials(field: Field, n: int) -> list[list[int]]:
    """Multiples of unit vectors test scaling, and full vectors test sums. -1 finds overflows."""
    rng = random.Random(0)
    trials = [[1] * n, [field.order - 1] * n]
    for _ in range(TRIALS):
        place, scale = rng.randrange(n), rng.randrange(1, field.order)
        trials.append([scale if i == place else 0 for i in range(n)])
        trials.append([rng.randrange(field.order) for _ in range(n)])
    return trials


def _value(function: Callable[[list[int]], Any], x: list[int], field: Field) -> list[int]:
    result = function(list(x))  # a copy, which the function may change
    if result is None:
        raise BadInput("the function returns None: if it works in place, return its argument")
    items = list(result) if isinstance(result, bytes | bytearray) else as_list(result)
    if not items:
        raise BadInput(
            "the function returns no list of integers: return one, with an entry or more"
        )
    field_of_object(result, Asked(field))
    try:
        return [element(field, item) for item in items]
    except BadInput as error:
        raise BadInput(f"the function returns a bad entry: {error}") from None
