"""A field in Coq: its name for the claim, and an arithmetic that is proved to serve it."""

from dataclasses import dataclass

from ...verifier.errors import BadInput
from ...verifier.field import Field


@dataclass(frozen=True)
class Arithmetic:
    checkers: list[str]
    text: str  # defines `numbers : arithmetic`, and proves `served : serves numbers field`
    seconds: float  # for that, and for the products that were asked for
    has_machine_integers: bool = False


def name_field(field: Field) -> str:
    """The first definition of a claim."""
    if field.degree == 1:
        return f"Definition field := prime_field {field.p}.\n"
    if field.p == 2:
        return f"Definition field := binary_field {field.modulus}.\n"
    raise BadInput(f"Coq covers prime fields and GF(2^m), and not yet {field}: use --engine flint")


def arithmetic(field: Field, products: int) -> Arithmetic:
    """For a checker that takes so many steps of a·x − b·y."""
    bits = field.order.bit_length()
    if field.degree > 1:
        text = (
            f"Definition numbers := bits {field.modulus}.\n"
            "Lemma served : serves numbers field. Proof. exact: bits_serve. Qed.\n"
        )
        return Arithmetic(["Checkers.BinaryField"], text, products * bits**2 * 5e-8)
    text = (
        f"Definition numbers := residues {field.p}.\n"
        "Lemma served : serves numbers field. Proof. exact: residues_serve. Qed.\n"
    )
    return Arithmetic(["Checkers.Residues"], text, products * bits**2 * 1e-7)
