"""The kinds `superregular` and `preservation`."""

from math import comb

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
    r, c, is_proved = claim.height, claim.width, certificate["verdict"] == "proved"
    sense = "triangular_superregular" if claim.is_triangular else "superregular"
    text = (
        f"{name_field(claim.field)}\n"
        f"Definition rows : table := {table(claim.matrix)}.\n\n"
        "Definition claim : Prop := "
        f"{'is' if is_proved else 'is_not'}_{sense} field {r} {c} rows.\n"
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
    statements, tactics = STATEMENTS, f"refine ({applied}).\n"
    if claim.is_triangular:
        statements = [*STATEMENTS, "Statements.GivenTriangular"]
        checkers.append("Checkers.Triangle")
        if is_proved:
            full = "refine (triangle_checked served _ _). vm_cast_no_check (erefl true).\n"
            tactics = full + tactics
    numbers = arithmetic(claim.field, products + r * c // 4)
    proof = f"{numbers.text}\n{witnesses}Theorem holds : claim.\nProof.\n{tactics}"
    seconds = 2 + numbers.seconds + minors.reading_seconds(text + witnesses)
    if claim.has_zeros:
        seconds += products * (r + c) * LOOKING_UP
    checkers += numbers.checkers
    return Theorem(
        statements, text, checkers, proof + COMPUTE, seconds, numbers.has_machine_integers
    )


def _by_null_vector(claim: Superregular, proof: Record) -> tuple[str, int]:
    """The proof, with the columns in the order of the matching, and the products that it takes."""
    r, c = claim.height, claim.width
    rows = proof["rows"].subset(r)
    columns = proof["cols"].subset(c, count=len(rows))
    vector = proof["vector"].integers(claim.field.order, count=len(rows))
    if claim.is_triangular:
        applied = (
            f"@triangle_refuted numbers field {r} {c} rows served {sequence(rows)}%N\n"
            f"  {sequence(columns)}%N\n  {sequence(vector)}%num _"
        )
        return applied, len(rows) ** 2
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
