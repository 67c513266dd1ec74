"""The kinds `superregular` and `preservation`."""

from math import comb

from ...verifier.errors import BadInput
from ...verifier.kinds.preservation import Preservation
from ...verifier.kinds.superregular import Superregular
from ...verifier.record import Record, Value
from . import minors
from .fields import arithmetic, name_field
from .theorem import Json, Theorem, sequence, table

STATEMENTS = ["Statements.Concrete", "Statements.GivenSuperregular"]
COMPUTE = "vm_cast_no_check (erefl true). Qed.\n"
LOOKING_UP = 5e-8  # seconds for each row or column, to find an entry and a smaller minor


def write_superregular(claim: Superregular, certificate: Json) -> Theorem:
    if claim.is_triangular:
        raise BadInput(
            "Coq's checker does not cover superregular --triangular: use --engine flint. For a "
            "triangle with no zero, the claim without --triangular is the same, and is covered"
        )
    r, c, is_proved = claim.height, claim.width, certificate["verdict"] == "proved"
    text = (
        f"{name_field(claim.field)}\n"
        f"Definition rows : table := {table(claim.matrix)}.\n\n"
        "Definition claim : Prop := "
        f"{'is_superregular' if is_proved else 'is_not_superregular'} field {r} {c} rows.\n"
    )
    checkers, witnesses = ["Checkers.Arithmetic", "Checkers.Expansion"], ""
    if not is_proved:
        applied, products = _by_null_vector(claim, Record(Value(certificate["proof"], "proof")))
    elif claim.has_zeros:
        applied = f"@superregular_checked numbers field {r} {c} rows served _"
        products = sum(size * comb(r, size) * comb(c, size) for size in range(min(r, c) + 1))
    else:
        check = minors.by_minors("mds_sound", claim.field, r, c, certificate["proof"])
        mds = f"@table_checked numbers field {r} {c} _ _ served {check.sound} rows _"
        applied, products = f"@mds_superregular field {r} {c} rows ({mds})", check.products
        checkers, witnesses = checkers + minors.CHECKERS, check.witnesses
    numbers = arithmetic(claim.field, products + r * c // 4)
    proof = f"{numbers.text}\n{witnesses}Theorem holds : claim.\nProof.\nrefine ({applied}).\n"
    seconds = 2 + numbers.seconds + minors.reading_seconds(text + witnesses)
    if claim.has_zeros:
        seconds += products * (r + c) * LOOKING_UP
    checkers += numbers.checkers
    return Theorem(
        STATEMENTS, text, checkers, proof + COMPUTE, seconds, numbers.has_machine_integers
    )


def _by_null_vector(claim: Superregular, proof: Record) -> tuple[str, int]:
    """The proof, with the columns in the order of the matching, and the products that it takes."""
    r, c = claim.height, claim.width
    rows = proof["rows"].subset(r)
    columns = proof["cols"].subset(c, count=len(rows))
    vector = proof["vector"].integers(claim.field.order, count=len(rows))
    matching = proof["matching"].integers(len(rows), count=len(rows))
    applied = (
        f"@zero_minor_checked numbers field {r} {c} rows served {sequence(rows)}%N\n"
        f"  {sequence(columns[j] for j in matching)}%N\n"
        f"  {sequence(vector[j] for j in matching)}%num _"
    )
    return applied, len(rows) ** 2


def write_preservation(claim: Preservation, certificate: Json) -> Theorem:
    """Either method needs the degree of the theorem for all parameters (lemma closed-degree)."""
    text = (
        f"Definition q : N := {claim.q}.\n"
        f"Definition n : nat := {claim.n}.\n"
        f"Definition m : nat := {claim.m}.\n"
        f"Definition degree : N := {claim.degree}.\n"
        "Definition claim : Prop := preserved_above q n m degree.\n"
    )
    proof = f"Theorem holds : claim.\nProof. apply: preservation_checked. {COMPUTE}"
    seconds = 2 + (claim.n * (claim.m + 2)) ** 3 * claim.q.bit_length() ** 2 * 1e-8
    return Theorem(STATEMENTS, text, ["Checkers.Preservation"], proof, seconds)
