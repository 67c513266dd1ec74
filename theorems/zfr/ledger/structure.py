"""Sections II and IV: the matrices of Z(p, r), its codecs, and its cyclic code."""

from itertools import combinations, product

import certify
from certify.algebra import (
    Matrix,
    expansion,
    identity,
    multiply,
    null_space,
    rank,
    submatrix,
    transpose,
)
from certify.audit.ledger import Evidence, Ledger, fact, fails, holds

from ...samples import Samples
from .. import computations
from ..code import decode, encode, generator_matrix, parity_check_matrix, recover
from ..computations import distance, to_cyclic
from ..definitions import checks, failing_characteristics
from .source import BY_NORMS, PAPER

LEDGER = Ledger()
statement = LEDGER.statement

SHAPES = [(p, r) for p in (3, 5, 7, 11, 13, 19, 31) for r in range(1, p) if (p - 1) % r == 0]
PRIMITIVE = [
    (5, 2, 2),
    (7, 2, 3),
    (7, 3, 3),
    (7, 3, 5),
    (11, 5, 2),
    (13, 3, 2),
    (13, 4, 2),
]  # p, r, q


def in_blocks(word: list[int], b: int) -> Matrix:
    return [word[i : i + b] for i in range(0, len(word), b)]


@statement("zfr.example", PAPER, "Example 2.1", "computed")
def printed_example() -> Evidence:
    """H(7,3) is as printed."""
    printed = ["10100001010100", "10011001000001", "01010110000100"]
    printed += ["10000100100101", "01010000011001", "01000101010010"]
    yield fact("H(7,3)", parity_check_matrix(7, 3) == [list(map(int, row)) for row in printed])


@statement("zfr.systematic", PAPER, "Section II", "computed")
def systematic() -> Evidence:
    """Every unit vector is a column of H, which so has rank p-1."""
    for p, r in SHAPES:
        H = parity_check_matrix(p, r)
        columns = transpose(H)
        yield fact(
            f"p={p}, r={r}", checks(p, r) == H and all(e in columns for e in identity(p - 1))
        )


@statement("zfr.row-weight", PAPER, "Proposition 2.1", "computed")
def row_weight() -> Evidence:
    """Each row of H has p-r+1 ones, the least that an MDS code allows."""
    for p, r in SHAPES:
        weights = list(map(sum, parity_check_matrix(p, r)))
        yield fact(f"p={p}, r={r}", weights == [p - r + 1] * (p - 1))
    for p, r, q in (5, 2, 2), (7, 2, 3), (7, 3, 3):
        field = certify.field(q)
        G = list(null_space(field, checks(p, r)))
        lightest = distance(field, G, (p - 1) // r)
        yield fact(f"p={p}, r={r}, q={q}: no check is lighter", lightest == p - r + 1)


@statement("zfr.generator", PAPER, "Sections I and II", "computed")
def generator() -> Evidence:
    """The systematic generator has r+1 non-zero entries in each row. Where Z(p,r) is MDS that is
    the least possible, and any r erased blocks are recovered."""
    for p, r in (shape for shape in SHAPES if shape[0] <= 13):
        G, H, size = generator_matrix(p, r), checks(p, r), (p - r) * (p - 1) // r
        columns = transpose(G)
        yield fact(
            f"p={p}, r={r}",
            [len(row) - row.count(0) for row in G] == [r + 1] * size
            and all(unit in columns for unit in identity(size))
            and not any(sum(x * y for x, y in zip(g, h, strict=True)) for g in G for h in H),
        )
    for p, r, q in (5, 2, 4), (7, 3, 9), (7, 3, 7), (7, 6, 2), (13, 3, 2):
        field, b = certify.field(q), (p - 1) // r
        message = Samples(field, "erasures").matrix(1, (p - r) * b)
        word = in_blocks(multiply(field, message, generator_matrix(p, r, q))[0], b)
        yield fact(f"p={p}, r={r}, q={q}: encoding", word == encode(q, p, r, message[0]))
        yield fact(
            f"p={p}, r={r}, q={q}: no word is lighter", distance(field, checks(p, r), b) == r + 1
        )
        patterns = combinations(range(p), r)
        words = ([None if i in lost else x for i, x in enumerate(word)] for lost in patterns)
        yield fact(
            f"p={p}, r={r}, q={q}: erasures", all(recover(q, p, r, x) == word for x in words)
        )


@statement("zfr.subfield", PAPER, "Proposition 2.2", "instances", lemmas=BY_NORMS)
def subfield() -> Evidence:
    """Only the characteristic of the field decides whether Z(p,r) is MDS."""
    for (p, r), q in product([(7, 3), (13, 3)], [2, 3]):
        agrees = fails if q in failing_characteristics(p, r) else holds
        for order in q, q * q:
            result = certify.check(
                "array-mds", checks(p, r), field=certify.field(order), block=(p - 1) // r
            )
            yield agrees(f"Z({p},{r}) over GF({order})", result)


def maps_onto_cyclic_code(p: int, r: int, q: int) -> Evidence:
    """f is linear by its formula, so it is enough to follow a basis."""
    small, field, b = certify.field(q), computations.cyclotomic_field(q, p), (p - 1) // r

    def dimension(words: Matrix) -> int:
        return rank(small, [[d for x in word for d in expansion(x, q, p - 1)] for word in words])

    units = [to_cyclic(q, p, r, unit) for unit in identity(p * b)]
    supports = [[i for i, x in enumerate(image) if x] for image in units]
    yield fact(
        f"p={p}, r={r}, q={q}: f keeps weights, and is onto K^p",
        supports == [[j // b] for j in range(p * b)]
        and dimension(units) == p * b
        and all(x**q**b == x for image in field.lift_rows(units) for x in image),
    )
    images = [to_cyclic(q, p, r, word) for word in null_space(small, checks(p, r))]
    H = computations.cyclic_parity_check(q, p, r)
    yield fact(
        f"p={p}, r={r}, q={q}: f takes one code onto the other",
        not any(map(any, multiply(field, images, transpose(H))))
        and dimension(images) == b * (p - rank(field, H)),
    )


@statement(
    "zfr.cyclic-equivalence", PAPER, "Lemmas 4.1 to 4.4, Proposition 4.3, Corollary 4.6", "computed"
)
def cyclic_equivalence() -> Evidence:
    """For primitive q, the map f keeps weights and takes Z(p,r) onto the cyclic code over
    K = GF(q^b) whose roots are α^(ω^j). So the two have the same distance."""
    for p, r, q in PRIMITIVE:
        yield from maps_onto_cyclic_code(p, r, q)
        d = distance(certify.field(q), checks(p, r), (p - 1) // r)
        field, H = computations.cyclotomic_field(q, p), computations.cyclic_parity_check(q, p, r)
        yield fact(
            f"p={p}, r={r}, q={q}: distance {d}",
            d == distance(field, H, 1)
            and (d == r + 1) == (q not in failing_characteristics(p, r))
            and computations.periods_form_a_basis(q, p, r),
        )


@statement("zfr.distance-three", PAPER, "Corollary 4.5", "computed")
def distance_three() -> Evidence:
    """For r ≥ 2 and primitive q the distance is at least 3, and the decoder corrects any one
    block."""
    for p, r, q in PRIMITIVE:
        field, H, b = certify.field(q), checks(p, r), (p - 1) // r
        pairs = combinations(in_blocks(list(range(p * b)), b), 2)
        is_far = all(rank(field, submatrix(H, range(p - 1), x + y)) == 2 * b for x, y in pairs)
        basis = list(null_space(field, H))
        message = Samples(field, "word").matrix(1, len(basis))
        word = in_blocks(multiply(field, message, basis)[0], b)
        errors = product(range(p), product(range(q), repeat=b))
        corrected = all(
            decode(q, p, r, [*word[:i], list(x), *word[i + 1 :]]) == word for i, x in errors
        )
        yield fact(f"p={p}, r={r}, q={q}", is_far and corrected)
