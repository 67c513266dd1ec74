"""The statements of Mahmood, Badr and Khisti's paper."""

from collections.abc import Iterator
from itertools import combinations, product

import certify
from certify.algebra import Field, Matrix, field_record, group_primes, is_primitive, multiply, rank
from certify.audit.ledger import Evidence, Ledger, counterexample, fact, fails, holds
from certify.plugins import by_method, settle
from certify.verifier.kinds.element import is_normal

from ..samples import Samples
from . import computations
from .codes import column_sum_rank, construction, gabidulin, hankel_matrix
from .computations import block_diagonal, invertible_matrices
from .provers import paper_degree

PAPER = (
    "Mahmood, Badr and Khisti, "
    "Convolutional Codes with Maximum Column Sum Rank for Network Streaming"
)
LEDGER = Ledger()
statement = LEDGER.statement

SHAPES = [(2, 2, 1), (3, 2, 1), (4, 2, 1), (2, 2, 2), (2, 3, 1), (2, 4, 1), (2, 3, 2)]  # q, n, m
TABLE = {  # [n, k, m]: the printed bound, and the degree, modulus and α of the printed field
    (4, 2, 1): (2048, 11, 0x805, 3),
    (3, 2, 2): (2048, 11, 0x805, 3),
    (3, 1, 2): (2048, 11, 0x805, 3),
    (2, 1, 2): (128, 7, 0x89, 9),
    (2, 1, 1): (64, 5, 0x25, 3),
}
# Published factors of the Fermat numbers F_7 to F_10. The verifier proves them, and the cofactors.
FERMAT_FACTORS = [59649589127497217, 1238926361552897, 2424833, 45592577, 6487031809]
FERMAT_FACTORS += [7455602825647884208337395736200454918783366342657]
FERMAT_FACTORS += [4659775785220018543264560743076778192897]


def small_codes() -> Iterator[tuple[str, Field, list[list[Matrix]]]]:
    """Arbitrary codes whose G_0 has full rank, and one of the construction's, MSR or not."""
    for order, n, k, m in (8, 2, 1, 1), (8, 2, 1, 2), (9, 2, 1, 1), (8, 3, 1, 1), (8, 3, 2, 1):
        field = certify.field(order)
        samples = Samples(field, "codes")
        codes = [[samples.matrix(k, n) for _ in range(m + 1)] for _ in range(12 // k**2)]
        codes.append(construction(field, field.p, field.p + 1, n, m, range(k)))
        yield f"[{n},{k},{m}] over GF({order})", field, [G for G in codes if rank(field, G[0]) == k]


def is_maximal(field: Field, blocks: list[Matrix]) -> bool:
    best = (len(blocks[0][0]) - len(blocks[0])) * len(blocks) + 1
    return column_sum_rank(field, field.p, blocks) == best


def primitive_normal(field: Field) -> int:
    samples, primes = Samples(field, "alpha"), group_primes(field)
    while True:
        alpha = samples.element()
        if is_primitive(field, alpha, primes) and is_normal(field, field.lift(alpha)):
            return alpha


def element_claim(field: Field, alpha: int) -> dict[str, object]:
    return {"kind": "primitive-normal", "field": field_record(field), "alpha": alpha}


def printed_code(n: int, k: int, m: int, rows: tuple[int, ...]) -> certify.Result:
    _, degree, modulus, alpha = TABLE[n, k, m]
    given = {"field": 2**degree, "modulus": modulus, "alpha": alpha, "rows": rows}
    return certify.prove("msr", q=2, n=n, k=k, m=m, **given)


@statement("mrd.gabidulin", PAPER, "Theorem 1", "instances")
def gabidulin_codes() -> Evidence:
    """A Gabidulin generator keeps full rank through every channel of rank k."""
    for q, M, n, k in (2, 4, 4, 2), (2, 5, 4, 3), (2, 6, 5, 2), (3, 3, 3, 2), (4, 3, 3, 1):
        field = certify.field(q**M)
        G = gabidulin(field, q, [field.p**i for i in range(n)], k)
        yield holds(f"q={q}, M={M}, n={n}, k={k}", certify.check("msr", [G], field=field, ground=q))


@statement("msr.recovery", PAPER, "Theorem 2", "computed")
def recovery() -> Evidence:
    """s_0 can be recovered after any loss of rank below the column sum rank, and not after some
    loss that equals it."""
    for name, field, codes in small_codes():
        losses = [computations.least_fatal_loss(field, G) for G in codes]
        yield fact(
            f"{len(codes)} codes {name}",
            losses == [column_sum_rank(field, field.p, G) for G in codes],
        )


@statement("msr.profile", PAPER, "Lemma 1", "computed")
def profile() -> Evidence:
    """A column sum rank that is maximal at j is maximal before j."""
    for name, field, codes in small_codes():
        profiles = [[is_maximal(field, G[: j + 1]) for j in range(len(G))] for G in codes]
        label = f"{len(codes)} codes {name}, {sum(p[-1] for p in profiles)} maximal"
        yield fact(label, all(p == sorted(p, reverse=True) for p in profiles))


@statement("msr.criterion", PAPER, "Theorem 3", "computed")
def criterion() -> Evidence:
    """A code keeps full rank through every channel exactly when its column sum rank is maximal."""
    for name, field, codes in small_codes():
        by_channels = [bool(certify.check("msr", G, field=field)) for G in codes]
        by_words = [is_maximal(field, G) for G in codes]
        yield fact(f"{len(codes)} codes {name}, {sum(by_words)} maximal", by_channels == by_words)


@statement("superregular.hankel", PAPER, "Theorem 4", "instances")
def hankel() -> Evidence:
    """For a primitive α of degree q^(n(m+2)-1), the block Hankel matrix T is super-regular."""
    for q, n, m in (2, 1, 2), (3, 1, 1), (2, 2, 1), (2, 2, 2), (2, 3, 1):
        field = certify.field(q ** paper_degree(q, n, m))
        T = hankel_matrix(field, q, primitive_normal(field), n, m)
        yield holds(f"q={q}, n={n}, m={m}", certify.check("superregular", T, field=field))


@statement("superregular.degree", PAPER, "Lemma 2", "instances")
def degree() -> Evidence:
    """As a polynomial in α, each non-trivial minor of T has degree from 1 to q^(n(m+2)-1) - 1."""
    for q, n, m in SHAPES:
        yield holds(f"q={q}, n={n}, m={m}", result := certify.prove("superregular", q=q, n=n, m=m))
        D, M = result.degree or 0, paper_degree(q, n, m)
        yield fact(f"q={q}, n={n}, m={m}: D={D}, M={M}", 1 <= D < M)


@statement("superregular.sorting", PAPER, "Lemma 3, Properties 3 to 6", "computed")
def sorting() -> Evidence:
    """The blocks T_j·A are Moore matrices whose degrees grow from block to block, and column
    operations over GF(q) sort the degrees. A non-trivial minor has a staircase of zeros."""
    for q, n, m in (2, 2, 2), (3, 2, 1), (2, 3, 1):
        every = invertible_matrices(certify.field(q), list(range(q)), n)
        yield fact(
            f"q={q}, n={n}, m={m}, every A",
            all(computations.degrees_can_be_sorted(q, A, m) for A in every),
        )
    yield fact("the staircase, n=2, m=2", computations.trivial_iff_blocks_crowd(2, 2))


@statement("superregular.preservation", PAPER, "Theorem 5", "instances")
def preservation() -> Evidence:
    """T·diag(A_0, …, A_m) is super-regular for all invertible A_t over GF(q), at the paper's
    degree."""
    for q, n, m in SHAPES:
        yield holds(f"q={q}, n={n}, m={m}", result := certify.prove("superregular", q=q, n=n, m=m))
        yield fact(f"q={q}, n={n}, m={m}: M > D", 0 < (result.degree or 0) < paper_degree(q, n, m))
    for q, n, m in (2, 2, 1), (3, 1, 1):
        field = certify.field(q ** paper_degree(q, n, m))
        T = hankel_matrix(field, q, primitive_normal(field), n, m)
        every = product(list(invertible_matrices(field, list(range(q)), n)), repeat=m + 1)
        products = (multiply(field, T, block_diagonal(A)) for A in every)
        label = f"q={q}, n={n}, m={m}, every A in GF({q}^{field.degree})"
        yield fact(label, all(certify.check("superregular", F, field=field) for F in products))


@statement("superregular.example", PAPER, "Example 1", "proved")
def example_one() -> Evidence:
    """With the printed A_0 and A_1, and a primitive normal α of GF(2^2048), the product is
    super-regular."""
    field, alpha = certify.field(2**2048), 2**2029  # x^2029 has trace 1
    A_0 = [[0, 1, 1, 0], [1, 0, 0, 0], [1, 0, 1, 0], [0, 0, 0, 1]]
    A_1 = [[1, 0, 0, 1], [1, 1, 1, 0], [0, 1, 0, 1], [0, 1, 0, 0]]
    primes = group_primes(field, known=FERMAT_FACTORS)
    yield holds("the element", by_method(element_claim(field, alpha), "order", primes=primes))
    F = multiply(field, hankel_matrix(field, 2, alpha, 4, 1), block_diagonal([A_0, A_1]))
    yield holds("the product for this element", certify.check("superregular", F, field=field))
    yield holds(
        "the product for every element", result := certify.prove("superregular", q=2, n=4, m=1)
    )
    yield fact("2048 is above the degree D", (result.degree or 2048) < 2048)


@statement("msr.construction", PAPER, "Theorem 6", "instances")
def theorem_six() -> Evidence:
    """For a primitive normal α of degree q^(n(m+2)-1), any k rows of the T_j give an MSR code."""
    for n, m in (2, 1), (2, 2), (3, 1):
        field = certify.field(2 ** paper_degree(2, n, m))
        alpha = primitive_normal(field)
        yield holds(f"the element of GF(2^{field.degree})", settle(element_claim(field, alpha)))
        for rows in (chosen for size in range(1, n) for chosen in combinations(range(n), size)):
            k = len(rows)
            result = certify.prove("msr", q=2, n=n, k=k, m=m, rows=rows, field=field, alpha=alpha)
            yield holds(f"[{n},{k},{m}], rows {list(rows)}", result)


@statement(
    "msr.example-421",
    PAPER,
    "Example 2 and Table I",
    "refuted",
    matters="Do not use this generator. The theorems are untouched, and the same field and α "
    "do give an "
    "MSR code with rows 0 and 2.",
)
def example_two() -> Evidence:
    """The printed [4,2,1] generator over GF(2^11), from rows 0 and 1, is MSR."""
    result = printed_code(4, 2, 1, (0, 1))
    yield counterexample(fails("rows 0 and 1", result), result.finding)
    yield holds("rows 0 and 2", printed_code(4, 2, 1, (0, 2)))


@statement("msr.example-322", PAPER, "Example 3", "proved")
def example_three() -> Evidence:
    """The printed [3,2,2] generator over GF(2^11), from rows 0 and 2, is MSR."""
    yield holds("rows 0 and 2", printed_code(3, 2, 2, (0, 2)))


@statement("msr.table-fields", PAPER, "Table I", "proved")
def table_fields() -> Evidence:
    """Each field and α of the table gives an MSR code, for some choice of rows."""
    for n, k, m in TABLE:
        for rows in combinations(range(n), k):
            if result := printed_code(n, k, m, rows):
                break
        yield holds(f"[{n},{k},{m}], rows {list(rows)}", result)


@statement(
    "msr.table-bounds",
    PAPER,
    "Table I",
    "refuted",
    matters="Very little. The printed field is larger than the theorem needs, so it is still "
    "enough.",
)
def table_bounds() -> Evidence:
    """The table's column of bounds follows the formula M = q^(n(m+2)-1)."""
    for (n, k, m), (printed, *_) in TABLE.items():
        if printed != (M := paper_degree(2, n, m)):
            text = f"For [{n},{k},{m}] it prints GF(2^{printed}), and the formula gives GF(2^{M})."
            yield counterexample(fact(f"[{n},{k},{m}] is printed too large", printed > M), text)


@statement(
    "msr.small-fields", "Not in the paper", "beside Table I of Mahmood, Badr and Khisti", "proved"
)
def small_fields() -> Evidence:
    """For each code of Table I, the same construction is MSR over a smaller field than the
    table's."""
    for (n, k, m), (_, printed, *_) in TABLE.items():
        result = certify.prove("msr", q=2, n=n, k=k, m=m, smallest=True)
        yield holds(f"[{n},{k},{m}] over GF(2^{result.degree})", result)
        yield fact(
            f"[{n},{k},{m}]: below the table's GF(2^{printed})",
            (result.degree or printed) < printed,
        )
