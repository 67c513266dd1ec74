"""The kinds `zfr` and `array-mds` in Coq. Their checkers take the columns of a block as rows."""

from dataclasses import replace
from math import log2

from ...algebra.matrices import null_space
from ...verifier.cyclotomy.pairs import is_two_primitive
from ...verifier.kinds.array_mds import ArrayMds
from ...verifier.kinds.zfr import Zfr
from ...verifier.linear import transpose
from ...verifier.record import Value
from .rows import STEP, Method, elements, eliminations, over_field, reading
from .theorem import Json, Theorem, sequence, table

MARGIN = 1e-3  # in bits, so that rounding never picks a bound that Coq would find false


def write_zfr(claim: Zfr, certificate: Json) -> Theorem:
    p, r = claim.p, claim.r
    columns = p**3 * (p + r) * STEP  # residues mod p are unary numbers
    if certificate["verdict"] == "proved":
        says = f"Z_MDS {p} {r} F"
        products = eliminations(claim.cases, p, p) // 12  # H is sparse, so most steps are skipped
        by_blocks = Method("refine (zfr_by_blocks served _).", products, columns)
        method = by_theorem(p, r, claim.field.p) or by_blocks
    else:
        says = f"~ Z_MDS {p} {r} F"
        blocks, normal = common_normal(claim, certificate["proof"])
        witness = f"(chosen := {sequence(blocks)}) (x := {elements([0, *normal])})"
        method = Method(f"refine (zfr_refuted served {witness} _).", p**2, columns)
    text = f"Definition claim : Prop := over field (fun F _ => {says}).\n"
    return over_field(claim.field, ["Statements.Zfr"], text, "Checkers.Zfr", method)


def by_theorem(p: int, r: int, q: int) -> Method | None:
    """Theorems 3.1 and 3.2, or Theorem 3.3 with the wider cases of Statements/Zfr.v."""
    if r in (3, 4) and (p, r) != (13, 4) and q == 2 and is_two_primitive(p):
        return Method("refine (zfr_by_primitive served _).", 0, p**2 * 4 * STEP)
    k = p - r
    if r in (1, 2, p - 1) or q == p:
        bits = 0.0
    elif (p - 1) * log2(r) + MARGIN < 2 * log2(q) + (r - 1) * log2(p):
        bits = p * log2(p)
    elif k * (p - 1) * log2(k) + MARGIN < 2 * r * log2(q) + k * (k - 1) * log2(p):
        bits = k * p * log2(p)
    else:
        return None
    return Method("refine (zfr_by_bound served _).", 0, (100 * p + bits**2) * STEP)


def write_array_mds(claim: ArrayMds, certificate: Json) -> Theorem:
    r, n, B = claim.r, claim.n, claim.block
    says = f"array_mds {r} {n} {B} H"
    if certificate["verdict"] == "proved":
        products = eliminations(claim.cases, r * B, r * B)
        method = Method("refine (array_by_blocks served _).", products)
    else:
        says = f"~ {says}"
        blocks, normal = common_normal(claim, certificate["proof"])
        witness = f"(chosen := {sequence(blocks)}) (x := {elements(normal)})"
        method = Method(f"refine (array_refuted served {witness} _).", (r * B) ** 2)
    text = (
        f"Definition matrix : table := {table(claim.matrix)}.\n"
        f"Definition claim : Prop :=\n"
        f"  of_matrix field ({r} * {B}) ({n} * {B}) matrix (fun F H => {says}).\n"
    )
    method = replace(method, seconds=reading(claim.field, r * n * B**2))
    return over_field(claim.field, ["Statements.ArrayClaim"], text, "Checkers.Blocks", method)


def common_normal(claim: ArrayMds, proof: Json) -> tuple[list[int], list[int]]:
    """The certificate's blocks, and a vector orthogonal to their columns; or zeros, which fail."""
    blocks = Value(proof["blocks"], "blocks").subset(claim.n, count=claim.r)
    columns = transpose(claim.blocks_matrix(blocks))
    return blocks, next(null_space(claim.field, columns), [0] * len(columns))
