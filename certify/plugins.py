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
from .search.progress import advance, phase, say
from .search.result import Result
from .verifier import limits
from .verifier.errors import BadInput, printable, quote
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

    points = entry_points(group="certify.theorems")
    return {point.name: point.value.partition(":")[0].strip() for point in points}


def warn_broken(what: str, error: BaseException) -> None:
    say(f"{what} did not load ({printable(repr(error))[:300]}): mend or uninstall its package")


@cache
def provers() -> dict[str, Prover]:
    found: dict[str, Prover] = {}
    for name, module in theorem_modules().items():
        try:
            found |= {prover.name: prover for prover in import_module(module).PROVERS}
        except (Exception, SystemExit) as error:  # one module must not hide the others
            warn_broken(f"the theorem module {quote(name)}", error)
    return found


def find_prover(name: str) -> Prover:
    if name not in provers():
        raise BadInput(f"unknown theorem {quote(str(name))}: {suggestion(str(name), provers())}")
    return provers()[name]
