"""Theorem modules, found through the entry-point group `certify.theorems`.

Such a module has PROVERS, a list of Prover, and may have a submodule `ledger` with a LEDGER.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module

from .parameters import Parameter, suggestion
from .search.result import Result
from .verifier.errors import BadInput, quote


@dataclass(frozen=True)
class Prover:
    """`run(options, **parameters)` is `certify prove NAME`. Its docstring is the help text."""

    name: str
    run: Callable[..., Result]
    parameters: Sequence[Parameter]


@cache
def theorem_modules() -> dict[str, str]:
    """The import path of each module, by name."""
    from importlib.metadata import entry_points

    return {point.name: point.module for point in entry_points(group="certify.theorems")}


@cache
def provers() -> dict[str, Prover]:
    modules = map(import_module, theorem_modules().values())
    return {prover.name: prover for module in modules for prover in module.PROVERS}


def find_prover(name: str) -> Prover:
    if name not in provers():
        raise BadInput(f"unknown theorem {quote(str(name))}: {suggestion(str(name), provers())}")
    return provers()[name]
