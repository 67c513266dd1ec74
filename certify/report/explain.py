"""The argument of a certificate, in words."""

import textwrap

from ..kinds import KINDS
from ..search.result import Result
from ..verifier import lemmas
from .pictures import pictures_of

SHARED = {
    "enumeration": (
        "The verifier derives every case from the claim, and recomputes each of them in exact"
        " arithmetic. None fails."
    ),
    "null-vector": (
        "One case is enough. The certificate names it, and gives a vector that is not zero. "
        "The verifier checks that the case belongs to the claim, and that the product is "
        "zero."
    ),
}
LEMMAS = {
    lemmas.PIVOT_SPLIT: "after a pivot, the larger minors are the minors of a smaller matrix",
    lemmas.CIRCULANT_ROTATION: "rotating rows and columns together keeps a minor, up to sign",
    lemmas.SYSTEMATIC_FORM: "the code of (I | A) is MDS exactly when no minor of A is zero",
    lemmas.BLOCK_FORM: "the square arrays of blocks of A are the choices of blocks of (A | I)",
    lemmas.CAUCHY_DETERMINANT: "no minor of a Cauchy matrix is zero",
    lemmas.FROBENIUS_DETERMINANT: "a minor of Frobenius's form is zero only where ∏x = t·∏y",
    lemmas.LIFTING: "an integer that is not zero, and is smaller than p, is not zero mod p",
    lemmas.COMMON_NORMALS: "vectors span the space exactly when only 0 is orthogonal to them all",
    lemmas.ERASED_COLUMNS: "a pattern is recoverable exactly when its columns are independent",
    lemmas.ALLOWED_PATTERNS: "some matrix with these zeros recovers a pattern that has a matching",
    lemmas.MINOR_DIVISORS: "a matrix is MDS modulo a prime exactly when that divides no minor",
    lemmas.NORM_ORBITS: "a characteristic fails when it divides a norm, which an orbit shares",
    lemmas.NORM_DUALITY: "complementary roots and positions have the same norm, up to a power of p",
    lemmas.BLOCK_NORM: "the determinant of r blocks of H is an r-th root of that reduced norm",
    lemmas.PAIRING_CRITERION: "with 2 primitive, blocks are dependent exactly when forms pair off",
    lemmas.PAIRING_TREE: "a bad point of a node lies in one of its branches, or p is a suspect",
    lemmas.PAIRING_SYMMETRY: "permuting the unknowns, or conjugating ω, keeps a point bad",
    lemmas.ROW_EXPANSION: "expanding along a row gives the non-trivial minors from smaller ones",
    lemmas.LEADING_TERM: "a single heaviest term of T's minor survives in the product's",
    lemmas.CLOSED_DEGREE: "each minor of T has one heaviest term, no heavier than T's diagonal",
    lemmas.PRIMITIVE_TEST: "an order that divides no maximal divisor of N is N",
    lemmas.EXCHANGE: "a vector with a unit weight on a member of a basis can replace it",
    lemmas.INDEPENDENT_COLUMNS: "a codeword is a dependence among blocks of the parity checks",
    lemmas.INFORMATION_SETS: "a word that is heavy on each information set is heavy in all",
    lemmas.DIVISIBLE_WEIGHTS: "the rows of a generator show that 2, 3 or 4 divides every weight",
    lemmas.SUPPORT_ZEROS: "a light word on a support is found by choosing its zeros elsewhere",
    lemmas.ROOT_COUNT: "a polynomial with more roots than its degree is zero",
}


def explanation(result: Result) -> list[str]:
    """The lines that follow the verdict."""
    if result.certificate is None or result.method is None:
        return []
    lines = ["", *textwrap.wrap(argument(result.certificate["claim"]["kind"], result.method), 96)]
    if result.rests_on:
        lines += ["", "It rests on these lemmas, which docs/lemmas.md proves:"]
        lines += [f"  {name}: {LEMMAS[name]}." for name in result.rests_on]
    pictures = pictures_of(result)
    if any(picture.rows for picture in pictures):
        lines += ["", "The witness is in [brackets]."]
    for picture in pictures:
        lines += ["", *picture.lines()]
    return lines


def argument(kind: str, method: str) -> str:
    return {**SHARED, **KINDS[kind].arguments}[method]
