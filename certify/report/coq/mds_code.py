"""Kind `mds-code` in Coq. The claim is about the user's matrix, and never its systematic form."""

from dataclasses import replace

from ...verifier.errors import ensure
from ...verifier.kinds.codes import PARITY
from ...verifier.kinds.mds_code import MdsCode
from ...verifier.linear import echelon
from ...verifier.record import Value
from .minors import Check, about_matrix, by_minors, by_null_vector
from .theorem import Json, Theorem, sequence, table


def write_mds_code(claim: MdsCode, certificate: Json) -> Theorem:
    k, n, proof = claim.k, claim.n, certificate["proof"]
    term, lines = "A", "columns of A"
    if claim.role == PARITY:
        term, lines = "(row_mx A (- 1%:M))%R", "columns of (A | -I)"
    elif claim.code.is_transposed:
        term, lines = "(A^T)%R", "rows of A"
    body = f"any_columns_independent {term}"
    if certificate["verdict"] == "proved":
        comment = f"Any {k} {lines} are independent."
        if claim.role == PARITY:
            check = by_minors("parity_sound", claim.field, k, n - k, proof)
        else:
            check = on_users_matrix(claim, by_systematic_form(claim, proof))
    else:
        comment, body = f"Some {k} {lines} are dependent.", f"~ {body}"
        columns = sequence(Value(proof["cols"], "cols").subset(n))
        lemma = f"not_code_sound numbers field {k} {n} {columns}%N"
        check = on_users_matrix(claim, by_null_vector(lemma, claim.field, proof))
    return about_matrix(claim.field, claim.matrix, comment, body, check)


def on_users_matrix(claim: MdsCode, check: Check) -> Check:
    """From a check of the k×n matrix that the role gives."""
    k, n = claim.k, claim.n
    if claim.role == PARITY:
        return replace(check, sound=f"(@checks_sound numbers field {k} {n - k} _ _ {check.sound})")
    if claim.code.is_transposed:
        return replace(check, sound=f"(@transpose_sound numbers field {k} {n} _ _ {check.sound})")
    return check


def by_systematic_form(claim: MdsCode, proof: Json) -> Check:
    """The echelon form of (G | I) is (I | parity | transform), with transform·G = (I | parity)."""
    k, n = claim.k, claim.n
    extended = [row + [int(i == j) for j in range(k)] for i, row in enumerate(claim.code.rows)]
    reduced = echelon(claim.field, extended)
    ensure(reduced[-1][k - 1] == 1, f"the claim is false: the first {claim.lines} are dependent")
    check = by_minors("code_sound", claim.field, k, n - k, proof, "transform parity ")
    witnesses = (
        f"Definition transform : table := {table(row[n:] for row in reduced)}.\n"
        f"Definition parity : table := {table(row[k:n] for row in reduced)}.\n"
    )
    return Check(check.sound, witnesses + check.witnesses, check.products + k * k * n)
