"""The kind `udm` in Coq."""

from ...verifier.kinds.udm import Udm
from .rows import COMPUTE, STEP, Method, elements, eliminations, over_field, reading
from .theorem import Json, Theorem, sequence, table


def write_udm(claim: Udm, certificate: Json) -> Theorem:
    proof, is_proved = certificate["proof"], certificate["verdict"] == "proved"
    shape, entries = f"{claim.L} {claim.N} {claim.K}", claim.L * claim.N * claim.K
    negation = "" if is_proved else "~ "
    says = f"(fun F A => {negation}decodable {claim.slack} A)"
    if claim.given:
        tables = "; ".join(map(table, claim.given))
        text = (
            f"Definition matrices : seq table := [:: {tables}].\n"
            f"Definition claim : Prop := of_matrices field {shape} matrices {says}.\n"
        )
        source = Method("refine (udm_given served _ _).", 0, reading(claim.field, entries))
    else:
        text = (
            f"Definition alpha := {claim.alpha}%num.\n"
            f"Definition claim : Prop := of_pascal field {shape} alpha {says}.\n"
        )
        source = Method("refine (udm_constructed served _ _).", entries)
    if is_proved and proof["method"] == "taylor" and not claim.given:
        method = Method("refine (pascal_by_points _ _ served _ _).", claim.L**2 // 2)
    else:
        check = check_tables(claim, proof, is_proved)
        method = Method(
            f"{source.tactics} {COMPUTE}\n{check.tactics}",
            source.products + check.products,
            source.seconds + check.seconds,
        )
    return over_field(claim.field, ["Statements.UdmClaim"], text, "Checkers.Udm", method)


def check_tables(claim: Udm, proof: Json, is_proved: bool) -> Method:
    L, N, K = claim.L, claim.N, claim.K
    if not is_proved:
        prefixes, vector = sequence(map(int, proof["prefixes"])), elements(proof["vector"])
        tactics = f"refine (udm_refuted (v := {prefixes}) (x := {vector}) _)."
        return Method(tactics, claim.total * K, L * (L + N**2) * STEP)
    if proof["method"] == "taylor":
        points = sequence("None" if x == "infinity" else f"Some {int(x)}" for x in proof["points"])
        tactics = f"refine (udm_by_points (points := {points}%num) _)."
        return Method(tactics, L**2 + 2 * L * N * K, L * N * K * (N + K) * STEP)
    stacking = claim.cases * L * (L + N) * 10 * STEP
    return Method("refine (udm_by_cases _).", eliminations(claim.cases, claim.total, K), stacking)
