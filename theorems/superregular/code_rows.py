"""Section VI: the construction of MSR codes, its examples and its table."""

from collections.abc import Sequence
from itertools import combinations
from typing import cast

import certify
from certify.algebra import Field, is_primitive
from certify.audit.ledger import Evidence, Ledger, Step, counterexample, fact, fails, holds
from certify.plugins import by_method
from certify.verifier.kinds.element import is_normal
from certify.verifier.kinds.msr import Msr

from . import paper
from .codes import construction
from .computations import singular_channels
from .elements import primes_of
from .matrix_rows import PROOF
from .paper import PAPER, TABLE, element_claim, formula_blocks, printed, theorem_field
from .provers import paper_degree

LEDGER = Ledger()
statement = LEDGER.statement

LEAST_DEGREES = {  # [n, k, m]: with any α, and with a primitive normal α
    (2, 1, 1): (3, 3),
    (2, 1, 2): (3, 3),
    (3, 2, 2): (5, 5),
    (3, 1, 2): (7, 7),
    (4, 2, 1): (7, 8),
}


def table_field(n: int, k: int, m: int) -> tuple[Field, int]:
    _, degree, modulus, alpha = TABLE[n, k, m]
    return certify.field(2**degree, modulus), alpha


def table_code(n: int, k: int, m: int, rows: Sequence[int]) -> certify.Result:
    field, alpha = table_field(n, k, m)
    return certify.prove("msr", q=2, n=n, k=k, m=m, rows=rows, field=field, alpha=alpha)


def is_formula(name: str, field: Field, q: int, alpha: int, n: int, m: int) -> Step:
    arguments = field, q, alpha, n, m, range(n)
    return fact(f"{name}: the T_j are (15)", construction(*arguments) == formula_blocks(*arguments))


def is_about(
    result: certify.Result, field: Field, q: int, alpha: int, n: int, m: int, rows: Sequence[int]
) -> bool:
    """The certificate speaks of the blocks that the paper's formula gives."""
    claim = cast(Msr, result.claim)
    has_field = (claim.field.modulus, claim.q, claim.by_rank) == (field.modulus, q, True)
    return has_field and claim.matrices() == formula_blocks(field, q, alpha, n, m, rows)


def is_primitive_normal(field: Field, alpha: int) -> bool:
    return is_primitive(field, alpha, primes_of(field)) and is_normal(field, field.lift(alpha))


@statement(
    "msr.construction", PAPER, "Theorem 6", "instances", lemmas=PROOF, formal="msr_construction"
)
def theorem_six() -> Evidence:
    """For a primitive normal α of degree q^(n(m+2)-1), any k rows of the T_j give an MSR code."""
    for q, n, m in (2, 2, 1), (3, 2, 1), (2, 2, 2), (2, 3, 1), (4, 2, 0):
        field, alpha = theorem_field(q, n, m)
        name, agree = f"GF({q}^{paper_degree(q, n, m)})", True
        yield is_formula(name, field, q, alpha, n, m)
        element = by_method(element_claim(field, alpha), "order", primes=primes_of(field))
        yield holds(f"the element of {name}", element)
        for rows in (chosen for size in range(1, n) for chosen in combinations(range(n), size)):
            k = len(rows)
            code = {"q": q, "n": n, "k": k, "m": m, "rows": rows, "field": field, "alpha": alpha}
            result = certify.prove("msr", method="exhaustive", **code)
            yield holds(f"q={q}, [{n},{k},{m}], rows {list(rows)}", result)
            agree &= is_about(result, field, q, alpha, n, m, rows)
        yield fact(f"{name}: the codes are those rows", agree)


@statement(
    "msr.example-421",
    PAPER,
    "Example 2",
    "refuted",
    matters="Do not use this generator. It fails on exactly one of its 1,451 channels. The "
    "theorems and Table I are untouched: the same field and α give an MSR code with rows 0 and 2.",
    lemmas=PROOF,
)
def example_two() -> Evidence:
    """The printed [4,2,1] generator over GF(2^11), from rows 0 and 1, is MSR."""
    field, alpha = table_field(4, 2, 1)
    result, G = table_code(4, 2, 1, (0, 1)), printed(field, alpha, paper.GENERATOR_421)
    yield fact("the generator is the printed one", cast(Msr, result.claim).generator == G)
    yield fact("α is primitive and normal", is_primitive_normal(field, alpha))
    yield counterexample(fails("rows 0 and 1", result), result.finding)
    blocks = [[row[:4] for row in G[:2]], [row[4:] for row in G[:2]]]
    is_only = singular_channels(field, blocks) == [(result.witness or {})["channel"]]
    yield fact("exactly one channel of 1451 loses rank", is_only and result.cases == 1451)
    yield holds("rows 0 and 2", mended := table_code(4, 2, 1, (0, 2)))
    yield fact("rows 0 and 2 are those of (15)", is_about(mended, field, 2, alpha, 4, 1, (0, 2)))


@statement("msr.example-322", PAPER, "Example 3", "proved", lemmas=PROOF)
def example_three() -> Evidence:
    """The printed [3,2,2] generator over GF(2^11), from rows 0 and 2, is MSR."""
    field, alpha = table_field(3, 2, 2)
    result, G = table_code(3, 2, 2, (0, 2)), printed(field, alpha, paper.GENERATOR_322)
    yield fact("the generator is the printed one", cast(Msr, result.claim).generator == G)
    yield fact("α is primitive and normal", is_primitive_normal(field, alpha))
    yield holds("rows 0 and 2", result)


@statement("msr.table-fields", PAPER, "Table I", "proved", lemmas=PROOF)
def table_fields() -> Evidence:
    """Each α of the table is primitive and normal, and gives an MSR code for some choice of
    rows."""
    for n, k, m in TABLE:
        name, (field, alpha) = f"[{n},{k},{m}]", table_field(n, k, m)
        yield is_formula(name, field, 2, alpha, n, m)
        yield fact(f"{name}: α is primitive and normal", is_primitive_normal(field, alpha))
        for rows in combinations(range(n), k):
            if result := table_code(n, k, m, rows):
                break
        yield holds(f"{name}, rows {list(rows)}", result)
        yield fact(f"{name}: the code is those rows", is_about(result, field, 2, alpha, n, m, rows))


@statement(
    "msr.table-bounds",
    PAPER,
    "Table I",
    "refuted",
    matters="Very little: it is a misprint. The printed field is larger than Theorem 5 needs, so "
    "it is still enough.",
    lemmas=(),
)
def table_bounds() -> Evidence:
    """The table's column of bounds follows the formula M = q^(n(m+2)-1)."""
    for (n, k, m), (bound, *_) in TABLE.items():
        name, M = f"[{n},{k},{m}]", paper_degree(2, n, m)
        if (n, k, m) == (2, 1, 1):
            text = f"For {name} it prints GF(2^{bound}), and the formula gives GF(2^{M})."
            yield counterexample(fact(f"{name} is printed with twice M", bound == 2 * M), text)
        else:
            yield fact(f"{name} follows the formula", bound == M)


@statement(
    "msr.small-fields",
    "Not in the paper",
    "beside Table I of Mahmood, Badr and Khisti",
    "proved",
    lemmas=PROOF,
)
def small_fields() -> Evidence:
    """For each code of Table I, the same construction is MSR over a smaller field than the one that
    the table calls achievable, both with any α and with a primitive normal α."""
    field, alpha = table_field(2, 1, 1)
    yield is_formula("GF(2^5)", field, 2, alpha, 2, 1)
    for (n, k, m), degrees in LEAST_DEGREES.items():
        for normal, degree in zip((False, True), degrees, strict=True):
            name = f"[{n},{k},{m}], {'primitive normal' if normal else 'any'} α"
            result = certify.prove("msr", q=2, n=n, k=k, m=m, smallest=True, normal=normal)
            claim = cast(Msr, result.claim)
            field, alpha, rows = claim.field, claim.alpha, claim.rows
            yield holds(f"{name}, GF(2^{field.degree})", result)
            yield fact(
                f"{name}: modulus {field.modulus:#x}, α={alpha}, rows {rows}",
                field.degree == degree < TABLE[n, k, m][1]
                and is_about(result, field, 2, alpha, n, m, rows)
                and (not normal or is_primitive_normal(field, alpha)),
            )
