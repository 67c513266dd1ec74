"""Ways to break a construction or a bound. Each gives the wrong answer for one call."""

import copy
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

Function = Callable[..., Any]
Break = Callable[..., Any]  # takes the true function, and then the arguments of the call


@dataclass(frozen=True)
class Target:
    """Under each break, every one of `rows` must fail.

    `users` are the other rows that call the function: their statements hold for whatever it gives,
    since they take it only as a sample. A function may be the target of several entries.
    """

    function: Function
    breaks: Sequence[Break]
    rows: Sequence[str]
    users: Sequence[str] = ()


def _last_matrix(value: list[Any]) -> list[Any]:
    while isinstance(value[-1], list) and value[-1] and isinstance(value[-1][-1], list):
        value = value[-1]
    return value


def returns_input(function: Function, *arguments: Any, **keywords: Any) -> Any:
    return next(x for x in (*arguments, *keywords.values()) if isinstance(x, list))


def drops_last(function: Function, *arguments: Any, **keywords: Any) -> Any:
    """The last row of a matrix, the last matrix of a list, or the last entry of a vector."""
    return list(function(*arguments, **keywords))[:-1]


def drops_row_of_each(function: Function, *arguments: Any, **keywords: Any) -> Any:
    return [matrix[:-1] for matrix in function(*arguments, **keywords)]


def drops_column(function: Function, *arguments: Any, **keywords: Any) -> Any:
    return [row[:-1] for row in function(*arguments, **keywords)]


def changes_entry(function: Function, *arguments: Any, **keywords: Any) -> Any:
    """The very last entry becomes 0, or 1 if it was 0, so it stays in the field."""
    value = copy.deepcopy(list(function(*arguments, **keywords)))
    matrix = _last_matrix(value)
    row = matrix[-1] if isinstance(matrix[-1], list) else matrix
    row[-1] = int(not row[-1])
    return value


def takes_characteristic(function: Function, field: Any, q: int, *arguments: Any) -> Any:
    """The ground field becomes the prime field, which only a q that is not prime shows."""
    return function(field, field.p, *arguments)


def loosens(function: Function, *arguments: Any, **keywords: Any) -> Any:
    return 10**99


def one_more(function: Function, *arguments: Any, **keywords: Any) -> Any:
    return function(*arguments, **keywords) + 1


def one_less(function: Function, *arguments: Any, **keywords: Any) -> Any:
    return function(*arguments, **keywords) - 1


def returns(value: Any) -> Break:
    def constant(function: Function, *arguments: Any, **keywords: Any) -> Any:
        return copy.deepcopy(value)

    constant.__name__ = f"returns {value}"
    return constant
