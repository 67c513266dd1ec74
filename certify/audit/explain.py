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
    "null-vector": "One case is enough. The certificate names it, and gives a vector that is not "
    "zero. The verifier checks that the case belongs to the claim, and that the product is zero.",
}
LEMMAS = {
    lemmas.PIVOT_SPLIT: "after a pivot, the larger minors are the minors of a smaller matrix",
    lemmas.CIRCULANT_ROTATION: "rotating rows and columns together keeps a minor, up to sign",
    lemmas.SYSTEMATIC_FORM: "the code of (I | A) is MDS exactly when no minor of A is zero",
    lemmas.CAUCHY_DETERMINANT: "no minor of a Cauchy matrix is zero",
    lemmas.COMMON_NORMALS: "vectors span the space exactly when only 0 is orthogonal to them all",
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
