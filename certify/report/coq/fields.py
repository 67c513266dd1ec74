"""A field in Coq: its name for the claim, and an arithmetic that is proved to serve it."""

from dataclasses import dataclass

from ...verifier.errors import BadInput
from ...verifier.field import Field
from . import primes
from .theorem import sequence

# Beyond this, a prime field computes on Bignums, and the proof rests on axioms.
SECONDS_WITHOUT_AXIOMS = 60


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
        return Arithmetic(["Checkers.BinaryField"], text, products * bits**2 * 1.7e-7)
    steps = primes.chain(field.p)
    proving = sum(primes.products(step) * plain_seconds(step.p) for step in steps)
    checker, name, seconds = "Residues", "residues", products * plain_seconds(field.p)
    has_machine_integers = seconds > SECONDS_WITHOUT_AXIOMS
    if has_machine_integers:
        checker, name = "BigResidues", "big_residues"
        seconds = products * (bits * 1e-7 + bits**2 * 4e-10)
    text = (
        f"{prove_prime(field.p, steps)}"
        f"Definition numbers := {name} {field.p}.\n"
        f"Lemma served : serves numbers field. Proof. exact ({name}_serve is_prime). Qed.\n"
    )
    checkers = ["Checkers.Pocklington", f"Checkers.{checker}"]
    return Arithmetic(checkers, text, proving + seconds, has_machine_integers)


def plain_seconds(p: int) -> float:
    """For one step of a·x − b·y modulo p, on Coq's binary integers."""
    return 1e-6 + p.bit_length() ** 2 * 1.2e-7


def prove_prime(p: int, steps: list[primes.Step]) -> str:
    written = sequence(f"\n  ({s.p}, {s.base}, {sequence(s.factors)})" for s in steps)
    return (
        f"Definition prime_steps : seq (N * N * seq N) := {written}%num.\n"
        f"Lemma is_prime : prime (nat_of_bin {p}%num).\n"
        f"Proof.\nrefine (prime_by_chain prime_steps {p}%num _).\n"
        "vm_cast_no_check (erefl true).\nQed.\n"
    )
