"""What the writers share whose checkers ask whether rows span the space (Checkers/Rows.v)."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ...verifier.field import Field
from .fields import arithmetic, name_field
from .theorem import Theorem, sequence

COMPUTE = "vm_cast_no_check (erefl true)."
STEP = 2e-8  # seconds to pass one item of a list, or one unit of a natural number
LITERAL = 1e-5  # seconds to read one bit of the user's numbers


@dataclass(frozen=True)
class Method:
    """Tactics that leave one computation, and what it takes."""

    tactics: str
    products: int = 0
    seconds: float = 0  # beside the products


def elements(vector: Iterable[Any]) -> str:
    return f"{sequence(map(int, vector))}%num"


def eliminations(cases: int, height: int, width: int) -> int:
    """The products that they take, at most."""
    return cases * width**2 * (3 * height - width) // 6


def reading(field: Field, entries: int) -> float:
    return entries * (field.order.bit_length() + 10) * LITERAL


def over_field(
    field: Field, statements: list[str], claim: str, checker: str, method: Method
) -> Theorem:
    numbers = arithmetic(field, method.products)
    return Theorem(
        ["Statements.Concrete", *statements],
        name_field(field) + claim,
        ["Checkers.Arithmetic", *numbers.checkers, checker],
        f"{numbers.text}\nTheorem holds : claim.\nProof.\n{method.tactics}\n{COMPUTE}\nQed.\n",
        numbers.seconds + method.seconds,
        numbers.has_machine_integers,
    )
