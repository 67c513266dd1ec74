"""The kind `msr` in Coq."""

from math import comb

from ...verifier.errors import BadInput
from ...verifier.kinds.msr import Msr
from .rows import COMPUTE, STEP, Method, elements, eliminations, over_field, reading
from .theorem import Json, Theorem, sequence, table


def write_msr(claim: Msr, certificate: Json) -> Theorem:
    if claim.by_rank and claim.q != claim.field.p:
        raise BadInput(
            f"Coq covers msr in the rank metric over the prime field GF({claim.field.p}), and not "
            f"yet over the ground field GF({claim.q}): use --engine flint"
        )
    is_proved, n, k, m = certificate["verdict"] == "proved", claim.n, claim.k, claim.m
    negation = "" if is_proved else "~ "
    says = f"\n  (fun F G => {negation}passes_every_channel how {n} {k} {m} G).\n"
    metric = f"rank_over {claim.q}" if claim.by_rank else "hamming"
    text = f"Definition how : metric := {metric}.\n"
    if claim.given:
        text += (
            f"Definition blocks : seq table := [:: {'; '.join(map(table, claim.given))}].\n"
            f"Definition claim : Prop := of_blocks how {n} {k} {m} field blocks{says}"
        )
        source, per_entry = "msr_given", 2
    else:
        text += (
            f"Definition q : positive := {claim.q}.\n"
            f"Definition rows : seq nat := {sequence(claim.rows)}.\n"
            f"Definition alpha := {claim.alpha}%num.\n"
            f"Definition claim : Prop := of_construction how {n} {k} field q rows alpha{says}"
        )
        source, per_entry = "msr_constructed", 2 + n * (m + 2) * claim.q.bit_length() // 2
    per_column = claim.total * n * per_entry
    if is_proved:
        check = by_channels(claim, per_column)
    else:
        check = by_null_vector(claim, certificate["proof"], per_column)
    method = Method(
        f"refine ({source} served _ _). {COMPUTE}\n{check.tactics}",
        check.products,
        check.seconds + reading(claim.field, len(claim.given) * k * n),
    )
    return over_field(claim.field, ["Statements.MsrClaim"], text, "Checkers.Channels", method)


def relations(claim: Msr, size: int) -> float:
    """The seconds to try every combination of so many vectors, with numbers in unary."""
    if not claim.by_rank:
        return 0
    return float(claim.q) ** size * claim.n * size * (size + claim.q**2) * STEP


def by_channels(claim: Msr, per_column: int) -> Method:
    """Coq takes every set of vectors, so it meets a subspace once for each of its bases."""
    K, times = claim.total, claim.m + 1
    vectors = int(float(claim.q) ** claim.n) if claim.by_rank else claim.n
    pool = vectors * times
    sets = comb(pool, K)
    seconds = pool**2 * claim.n * STEP + sets * K * (K + times) * 10 * STEP
    seconds += sets * relations(claim, min(K, claim.n)) / 4
    fitting = sets // times if claim.by_rank else claim.cases
    products = pool * per_column + eliminations(fitting, K, K)
    return Method("refine (msr_by_channels _).", products, seconds)


def by_null_vector(claim: Msr, proof: Json, per_column: int) -> Method:
    bases = [[list(map(int, v)) for v in basis] for basis in proof["channel"]]
    channel = sequence(f"({t}, {sequence(v)})" for t, basis in enumerate(bases) for v in basis)
    return Method(
        f"refine (msr_refuted (ch := {channel}%N) (x := {elements(proof['vector'])}) _).",
        claim.total * (per_column + claim.total),
        sum(relations(claim, len(basis)) for basis in bases),
    )
