"""Section V: the matrix T, and its products with matrices over the ground field."""

from itertools import product

import certify
from certify.algebra import Field, determinant, multiply, submatrix
from certify.audit.ledger import Evidence, Ledger, Step, fact, holds
from certify.plugins import by_method
from certify.verifier.kinds.preservation import exponents
from certify.verifier.lemmas import LEADING_TERM

from ..samples import Samples
from . import degrees, paper
from .codes import hankel_matrix
from .computations import block_diagonal, frames, invertible_matrices, is_superregular
from .elements import primes_of, primitive_normals
from .paper import PAPER, element_claim, formula_hankel, printed, theorem_field
from .provers import paper_degree

LEDGER = Ledger()
statement = LEDGER.statement

PROOF = (LEADING_TERM,)  # the paper's own argument for Lemma 2, and for all that rests on it
SHAPES = [(2, 2, 1), (3, 2, 1), (4, 2, 1), (2, 2, 2), (2, 3, 1), (2, 4, 1), (2, 3, 2)]  # q, n, m


def is_formula(field: Field, q: int, alpha: int, n: int, m: int) -> Step:
    agree = hankel_matrix(field, q, alpha, n, m) == formula_hankel(field, q, alpha, n, m)
    return fact(f"q={q}, n={n}, m={m}: T is (14)", agree)


@statement(
    "superregular.hankel",
    PAPER,
    "Theorem 4",
    "instances",
    lemmas=PROOF,
    formal="superregular_hankel",
)
def hankel() -> Evidence:
    """For a primitive α of degree q^(n(m+2)-1), the block Hankel matrix T is super-regular."""
    for q, n, m in (2, 2, 1), (2, 1, 2), (3, 1, 1), (3, 2, 1), (2, 2, 2), (2, 3, 1), (4, 1, 1):
        field, alpha = theorem_field(q, n, m)
        yield is_formula(field, q, alpha, n, m)
        T = hankel_matrix(field, q, alpha, n, m)
        yield holds(f"q={q}, n={n}, m={m}", certify.check("superregular", T, field=field))


@statement(
    "superregular.degree", PAPER, "Lemma 2", "instances", lemmas=PROOF, formal="superregular_degree"
)
def degree() -> Evidence:
    """As a polynomial in α, each non-trivial minor of T has degree from 1 to q^(n(m+2)-1) - 1."""
    for q, n, m in SHAPES:
        name, field = f"q={q}, n={n}, m={m}", certify.field(3**20 if q == 3 else 2**32)
        alpha = Samples(field, "alpha").element()
        yield is_formula(field, q, alpha, n, m)
        found, M = degrees.minor_degrees(field.p, q, n, m), paper_degree(q, n, m)
        D = max(found)
        is_within = min(found) >= 1 and D < M == q ** (n * m + 2 * n - 1)
        yield fact(f"{name}: {len(found)} minors expanded, D={D}, M={M}", is_within)
        methods = "exhaustive", "structural"
        proofs = [certify.prove("superregular", q=q, n=n, m=m, method=x) for x in methods]
        agree = all((proof.degree, proof.cases) == (D, len(found)) for proof in proofs)
        T, x = hankel_matrix(field, q, alpha, n, m), field.lift(alpha)
        powers = [[e and field.lower(x**e) for e in row] for row in exponents(q, n, m)]
        yield fact(f"{name}: the heaviest terms give the same D", agree and powers == T)
        # A minor that is non-zero at one α is not the zero polynomial.
        yield holds(f"{name}, at one α", certify.check("superregular", T, field=field))


@statement("superregular.sorting", PAPER, "Lemma 3, Properties 3 to 6", "computed")
def sorting() -> Evidence:
    """The blocks T_j·A are Moore matrices whose degrees grow from block to block, and column
    operations over GF(q) sort the degrees. A non-trivial minor has a staircase of zeros."""
    for q, n, m in (2, 2, 2), (3, 2, 1), (2, 3, 1):
        name, field = f"q={q}, n={n}, m={m}", certify.field(q ** (n * (m + 2)))
        alpha = next(primitive_normals(field, q))
        T, basis = hankel_matrix(field, q, alpha, n, m), degrees.NormalBasis(field, alpha)
        every = invertible_matrices(field, list(range(q)), n)
        products = [multiply(field, T, block_diagonal([A] * (m + 1))) for A in every]
        is_moore = all(degrees.is_hankel_and_moore(field, F, n, m) for F in products)
        yield fact(f"{name}, every A: Moore blocks", is_moore)
        columns = [[row[-n:] for row in F] for F in products]
        yield fact(f"{name}, every A: degrees grow", all(map(basis.degrees_grow, columns)))
        yield fact(f"{name}, every A: degrees sort", all(map(basis.degrees_sort, columns)))
        yield fact(f"{name}: the staircase", degrees.trivial_iff_no_staircase(products[-1], n, m))


@statement(
    "superregular.preservation",
    PAPER,
    "Theorem 5",
    "instances",
    lemmas=PROOF,
    formal="superregular_preservation",
)
def preservation() -> Evidence:
    """T·diag(A_0, …, A_m) is super-regular for all invertible A_t over GF(q), at the paper's
    degree."""
    for q, n, m in (2, 2, 1), (3, 2, 1), (2, 2, 2), (2, 3, 1):
        name, (field, alpha) = f"q={q}, n={n}, m={m}", theorem_field(q, n, m)
        yield is_formula(field, q, alpha, n, m)
        T, samples = hankel_matrix(field, q, alpha, n, m), Samples(certify.field(q), "channels")
        for index in 1, 2, 3:
            F = multiply(field, T, block_diagonal([samples.invertible(n) for _ in range(m + 1)]))
            yield holds(f"{name}, product {index}", certify.check("superregular", F, field=field))
        if (n, m) == (2, 1):
            every = list(product(frames(field, n), repeat=m + 1))
            products = [multiply(field, T, block_diagonal(A)) for A in every]
            are_distinct = len(set(map(str, products))) == (q * (q + 1) // 2) ** 2
            yield fact(
                f"{name}, all {len(every)} products up to the order and scale of columns",
                are_distinct and all(is_superregular(field, F) for F in products),
            )


@statement("superregular.example", PAPER, "Example 1", "proved", lemmas=PROOF)
def example_one() -> Evidence:
    """With the printed A_0 and A_1, and a primitive normal α of GF(2^2048), the product is
    super-regular."""
    yield fact("M is 2048", paper_degree(2, 4, 1) == 2048)
    field, alpha = certify.field(2**2048), 2**2029  # x^2029 has trace 1
    T = hankel_matrix(field, 2, alpha, 4, 1)
    F = multiply(field, T, block_diagonal([paper.A_0, paper.A_1]))
    yield fact("the product is the printed one", printed(field, alpha, paper.PRODUCT) == F)
    D = submatrix(F, [1, 2, 4, 5], [3, 4, 5, 6])
    yield fact("the submatrix D is the printed one", printed(field, alpha, paper.MINOR) == D)
    ours, theirs = multiply(field, D, paper.SORTER), printed(field, alpha, paper.SORTED_MINOR)
    differences = {
        (i, j): ours[i][j] for i, j in product(range(4), repeat=2) if ours[i][j] != theirs[i][j]
    }
    ((third, fourth),) = printed(field, alpha, ["3 4"])
    yield fact(
        "D·M is as printed, but its first column ends in α^[3], α^[4] and not α^[0], α^[1]",
        differences == {(2, 0): third, (3, 0): fourth},
    )
    yield fact("D·M is invertible", determinant(field, ours) != 0)
    element = by_method(element_claim(field, alpha), "order", primes=primes_of(field))
    yield holds("the element", element)
    yield holds("the product for this element", certify.check("superregular", F, field=field))
