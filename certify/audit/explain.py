"""The argument of a certificate, in words."""

import textwrap

from ..search.result import Result
from ..verifier import lemmas
from .pictures import pictures_of

METHODS = {
    "enumeration": "The verifier derives every case from the claim, and recomputes each of them "
    "in exact arithmetic. None fails.",
    "circulant": "The matrix is circulant, so minors come in classes under rotation. The verifier "
    "recomputes at least one minor of each class. None is zero.",
    "cauchy": "The certificate gives a point of the plane for each row and each column. The "
    "verifier checks that each entry is 1 over the determinant of its two points, and that no two "
    "row points, nor two column points, are proportional.",
    "entries": "What must be checked is a single row or column, whose minors are its entries. "
    "None is zero.",
    "taylor": "Row n of each matrix reads the n-th Hasse derivative of a polynomial at one point, "
    "and the verifier checks that the points are distinct.",
    "orbits": "A determinant of the cyclic code vanishes in this characteristic exactly when the "
    "characteristic divides its norm, and the norm is constant on the orbits of x ↦ ax + c. The "
    "verifier finds one set of each orbit, counts that they cover every set, and tests each.",
    "norms": "The certificate has one set of each orbit of x ↦ ax + c, with its factors. The "
    "verifier counts that the orbits cover every set, recomputes each norm, and proves each "
    "factor prime. The code fails in exactly those characteristics.",
    "pairing-tree": "Z(p,r) fails exactly when some forms pair off at a point mod p. The tree "
    "splits that event into linear equations over Z[ω], with p unknown, until they force a zero "
    "or a repeat. A step can go wrong only at the primes of one integer, and the verifier settles "
    "each of those primes by itself.",
    "degrees": "Whatever the A_t are, column operations turn a minor of the product into a "
    "polynomial in α whose degrees are those of a minor of T. The verifier finds, for each "
    "non-trivial minor of T, the heaviest term and how many terms tie with it. None ties, so the "
    "polynomial is not zero, and α is not a root of so low a degree.",
    "order": "The certificate lists the primes of the order of the group. The verifier proves "
    "them, checks that no smaller power of the element is 1, and computes the rank of its "
    "conjugates.",
    "exchange": "The first window is a basis. For each window, the certificate writes the next "
    "column as a combination of it, with a unit weight on its first column. The verifier checks "
    "each combination, so each window is a basis in turn.",
    "null-vector": "One case is enough. The certificate names it, and gives a vector that is not "
    "zero. The verifier checks that the case belongs to the claim, and that the product is zero.",
}
LEMMAS = {
    lemmas.PIVOT_SPLIT: "after a pivot, the larger minors are the minors of a smaller matrix",
    lemmas.CIRCULANT_ROTATION: "rotating rows and columns together keeps a minor, up to sign",
    lemmas.SYSTEMATIC_FORM: "the code of (I | A) is MDS exactly when no minor of A is zero",
    lemmas.BLOCK_FORM: "the square arrays of blocks of A are the choices of blocks of (A | I)",
    lemmas.CAUCHY_DETERMINANT: "no minor of a Cauchy matrix is zero",
    lemmas.COMMON_NORMALS: "vectors span the space exactly when only 0 is orthogonal to them all",
    lemmas.NORM_ORBITS: "a characteristic fails when it divides a norm, which an orbit shares",
    lemmas.NORM_DUALITY: "complementary roots and positions have the same norm, up to a power of p",
    lemmas.BLOCK_NORM: "the determinant of r blocks of H is an r-th root of that reduced norm",
    lemmas.PAIRING_CRITERION: "with 2 primitive, blocks are dependent exactly when forms pair off",
    lemmas.PAIRING_TREE: "a bad point of a node lies in one of its branches, or p is a suspect",
    lemmas.PAIRING_SYMMETRY: "permuting the unknowns, or conjugating ω, keeps a point bad",
    lemmas.ROW_EXPANSION: "expanding along a row gives the non-trivial minors from smaller ones",
    lemmas.LEADING_TERM: "a single heaviest term of T's minor survives in the product's",
    lemmas.PRIMITIVE_TEST: "an order that divides no maximal divisor of N is N",
    lemmas.EXCHANGE: "a vector with a unit weight on a member of a basis can replace it",
    lemmas.ROOT_COUNT: "a polynomial with more roots than its degree is zero",
}


def explanation(result: Result) -> list[str]:
    """The lines that follow the verdict."""
    lines = ["", *textwrap.wrap(METHODS.get(result.method or "", ""), 96)]
    if result.rests_on:
        lines += ["", "It rests on these lemmas, which docs/lemmas.md proves:"]
        lines += [f"  {name}: {LEMMAS[name]}." for name in result.rests_on]
    pictures = pictures_of(result)
    if any(picture.rows for picture in pictures):
        lines += ["", "The witness is in [brackets]."]
    for picture in pictures:
        lines += ["", *picture.lines()]
    return lines
