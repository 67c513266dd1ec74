"""Kind `mds` in Coq, and the parts of its proofs that `mds-code` shares."""

import re
from dataclasses import dataclass
from math import comb

from ...verifier.field import Field, Matrix
from ...verifier.kinds.mds import Mds
from ...verifier.record import Value
from . import fields
from .theorem import Json, Theorem, sequence, table

STATEMENTS = ["Statements.Matrices", "Statements.Minors", "Statements.Concrete"]
CHECKERS = ["Checkers.Arithmetic", "Checkers.Tables", "Checkers.Mds", "Checkers.MdsCode"]


@dataclass(frozen=True)
class Check:
    sound: str  # a proof that the check `decides` the claim; `numbers` and `field` are in scope
    witnesses: str  # the definitions that it names
    products: int


def write_mds(claim: Mds, certificate: Json) -> Theorem:
    r, c, proof = claim.height, claim.width, certificate["proof"]
    if certificate["verdict"] == "proved":
        comment = "Every square submatrix of A is invertible."
        check = by_minors("mds_sound", claim.field, r, c, proof)
        return about_matrix(claim.field, claim.matrix, comment, "no_zero_minor A", check)
    rows = Value(proof["rows"], "rows").subset(r)
    columns = Value(proof["cols"], "cols").subset(c)
    lines = f"{sequence(rows)}%N {sequence(columns)}%N"
    check = by_null_vector(f"not_mds_sound numbers field {r} {c} {lines}", claim.field, proof)
    comment = "Some square submatrix of A is singular."
    return about_matrix(claim.field, claim.matrix, comment, "~ no_zero_minor A", check)


def by_minors(lemma: str, field: Field, r: int, c: int, proof: Json, witnesses: str = "") -> Check:
    """Coq has Cauchy's form and the walk. Every other method gives way to the walk."""
    sound = f"(@{lemma} numbers field {r} {c} {witnesses}method)"
    if proof["method"] != "cauchy":
        return Check(sound, "Definition method := by_walk.\n", comb(r + c, r))
    us = Value(proof["row_points"], "row_points").matrix(field.order, (r, 2))
    vs = Value(proof["column_points"], "column_points").matrix(field.order, (c, 2))
    text = f"Definition method := by_cauchy {table(us)} {table(vs)}.\n"
    return Check(sound, text, 2 * r * c + (r * r + c * c) // 2)


def by_null_vector(lemma: str, field: Field, proof: Json) -> Check:
    vector = Value(proof["vector"], "vector").integers(field.order)
    text = f"Definition null_vector : seq N := {sequence(vector)}%num.\n"
    return Check(f"(@{lemma} null_vector)", text, len(vector) ** 2)


def about_matrix(field: Field, matrix: Matrix, comment: str, body: str, check: Check) -> Theorem:
    """The claim that `body` holds of the matrix, which it calls A."""
    r, c = len(matrix), len(matrix[0])
    claim = (
        f"{fields.name_field(field)}\n"
        f"Definition rows : table := {table(matrix)}.\n\n"
        f"(** {comment} *)\n"
        f"Definition claim : Prop := of_matrix field {r} {c} rows (fun F A => {body}).\n"
    )
    numbers = fields.arithmetic(field, check.products + r * c // 4)
    proof = (
        f"{numbers.text}\n{check.witnesses}\n"
        "Theorem holds : claim.\nProof.\n"
        f"refine (@table_checked numbers field {r} {c} _ _ served {check.sound} rows _).\n"
        "vm_cast_no_check (erefl true).\nQed.\n"
    )
    seconds = 3 + numbers.seconds + reading_seconds(claim + check.witnesses)
    checkers = CHECKERS + numbers.checkers
    return Theorem(STATEMENTS, claim, checkers, proof, seconds, numbers.has_machine_integers)


def reading_seconds(text: str) -> float:
    """Coq reads a number in a time that grows with the square of its length."""
    return sum(1e-4 + len(digits) ** 2 * 1.5e-6 for digits in re.findall(r"[0-9]+", text))
