"""The kinds `burst` and `burst-every-field` in Coq."""

from dataclasses import replace

from ...verifier.field import make_field
from ...verifier.kinds.burst import Burst, BurstClaim, BurstEveryField
from ...verifier.primes import read_prime
from ...verifier.record import Value
from .fields import name_field
from .rows import COMPUTE, STEP, Method, elements, eliminations, over_field, reading
from .theorem import Json, Theorem, table

STATEMENTS = ["Statements.Burst"]
CHECKER = "Checkers.Burst"


def write_burst(claim: Burst, certificate: Json) -> Theorem:
    proof, is_proved = certificate["proof"], certificate["verdict"] == "proved"
    k, n = claim.k, claim.n
    says = goodness(claim) if is_proved else f"~ {goodness(claim)}"
    if claim.given:
        text = (
            f"Definition matrix : table := {table(claim.given)}.\n"
            f"Definition claim : Prop := of_matrix field {k} {n} matrix (fun F G => {says} G).\n"
        )
        method = by_windows(claim) if is_proved else by_null_vector(claim, "burst_refuted", proof)
        method = replace(method, seconds=method.seconds + reading(claim.field, k * n))
        return over_field(claim.field, STATEMENTS, text, CHECKER, method)
    if claim.name == "binomial":  # it is always good, so Coq refuses any refutation
        m = 0
        while claim.field.p**m < max(k, n - k):
            m += 1
        matrix = f"binomial_matrix F (characteristic field) {m} {k} {n}"
        method = Method(f"refine (binomial_over {str(claim.prefixes).lower()} served _).")
    else:
        matrix = f"recursive_matrix F {k} {n}"
        method = Method(f"refine (recursive_over {scope(claim)} served _).", 0, comparing(claim))
        if not is_proved:
            method = by_null_vector(claim, "recursive_refuted", proof)
    text = f"Definition claim : Prop := over field (fun F _ => {says} ({matrix})).\n"
    return over_field(claim.field, STATEMENTS, text, CHECKER, method)


def write_burst_every_field(claim: BurstEveryField, certificate: Json) -> Theorem:
    says = f"forall F : fieldType, {goodness(claim)} (recursive_matrix F {claim.k} {claim.n})"
    if certificate["verdict"] == "proved":
        tactics = f"refine (recursive_checked {scope(claim)} _)."
        proof = f"Theorem holds : claim.\nProof.\n{tactics}\n{COMPUTE}\nQed.\n"
        text = f"Definition claim : Prop := {says}.\n"
        return Theorem(STATEMENTS, text, [CHECKER], proof, comparing(claim))
    field = make_field(read_prime(Value(certificate["proof"]["char"], "char")))
    method = by_null_vector(claim, "recursive_refuted", certificate["proof"])
    tactics = f"refine (refuted_somewhere (p := {field.p}%num) _).\n{method.tactics}"
    theorem = over_field(field, STATEMENTS, "", CHECKER, replace(method, tactics=tactics))
    # The field is a witness here, and no part of the claim.
    text = f"Definition claim : Prop := ~ {says}.\n"
    return replace(theorem, claim=text, proof=name_field(field) + theorem.proof)


def goodness(claim: BurstClaim) -> str:
    return "all_prefixes_good" if claim.prefixes else "good"


def scope(claim: BurstClaim) -> str:
    return "(prefixes := true)" if claim.prefixes else "(prefixes := false)"


def comparing(claim: BurstClaim) -> float:
    """Seconds to compare each shorter prefix with the recursive matrix of its length."""
    shorter = len(claim.lengths) - 1
    return (claim.k * shorter**2 + 10) * claim.n * 10 * STEP


def by_windows(claim: Burst) -> Method:
    k, cases = claim.k, claim.cases
    tactics = f"refine (burst_by_windows {scope(claim)} served _)."
    return Method(tactics, eliminations(cases, k, k), cases * k**2 * claim.n * STEP / 2)


def by_null_vector(claim: BurstClaim, lemma: str, proof: Json) -> Method:
    tactics = (
        f"refine ({lemma} {scope(claim)} served (j := {int(proof['length'])})"
        f" (s := {int(proof['window'])})\n  (x := {elements(proof['vector'])}) _)."
    )
    return Method(tactics, claim.k**2, claim.k * claim.n**2 * 2 * STEP)
