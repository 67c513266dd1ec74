"""Lets the public functions take numpy arrays and their like, where they work on lists."""

from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")


def _plain(value: Any) -> Any:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, list | tuple):
        return [x if type(x) is int else _plain(x) for x in value]
    return int(value) if hasattr(value, "__index__") and type(value) is not bool else value


def on_lists(function: Callable[P, R]) -> Callable[P, R]:
    @wraps(function)
    def call(*arguments: P.args, **keywords: P.kwargs) -> R:
        return function(*_plain(arguments), **{key: _plain(x) for key, x in keywords.items()})

    return call
