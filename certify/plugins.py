"""What theorem modules are offered, and how they are found: through an entry point.

Its group is `certify.theorems`. Such a module has PROVERS, a list of Prover, and may have
a submodule `ledger` with a LEDGER.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from .guard.budget import Budget
from .kinds import settle
from .kinds.candidates import first_proved
from .readers.elements import element_of
from .readers.fields import parse_modulus, parse_order
from .readers.parameters import Parameter, suggestion
from .search.attempt import Attempt
from .search.options import Options
from .search.progress import advance, phase
from .search.result import Result
from .verifier import limits
from .verifier.errors import BadInput, quote
from .verifier.field import Field
from .verifier.wording import number

__all__ = [
    "Options",
    "Parameter",
    "Prover",
    "advance",
    "afford",
    "by_method",
    "first_proved",
    "limits",
    "number",
    "parse_element",
    "parse_order",
    "phase",
    "settle",
]


@dataclass(frozen=True)
class Prover:
    """`run(options, **parameters)` is `certify prove NAME`. Its docstring is the help text.

    Where it searches among claims, `choices(parameters, claim)` gives the further parameters that
    make it build this one, which a stored certificate proves.
    """

    name: str
    run: Callable[..., Result]
    parameters: Sequence[Parameter]
    choices: Callable[[dict[str, Any], dict[str, Any]], dict[str, Any]] = lambda given, claim: {}


def by_method(claim: dict[str, Any], method: str, **proof: Any) -> Result:
    """Prove a claim by this method and with these keys, where no search is wanted."""
    return Attempt(claim, Options()).prove(method, **proof)


def parse_element(field: Field, text: object, name: str) -> int:
    """An integer or a polynomial, as a user types it."""
    return element_of(field, parse_modulus(text, field.p, name))


def afford(field: Field, products: int) -> None:
    """Raises Undecided if so many products in the field are past the default budget."""
    Budget().afford(products * field.weight)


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
