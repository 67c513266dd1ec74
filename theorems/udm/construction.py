"""The Pascal construction: Proposition 9 of the first paper, Proposition 12 of the second."""

from typing import Any

import certify
from certify.algebra import Field, Matrix, field_record, primitive_element
from certify.plugins import Options, Parameter, Prover, limits, settle
from certify.verifier.kinds.udm import hasse_rows, pascal_points


def check_parameters(field: Field, L: int, N: int, K: int) -> None:
    if L < 1 or N < 1 or not N <= K <= L * N:
        raise certify.BadInput("UDMs need L ≥ 1, N ≥ 1 and N ≤ K ≤ L·N: mend --L, --N or --K")
    most = field.order + 1
    if most < L and 2 <= K <= 2 * N:
        raise certify.BadInput(
            f"no such UDMs exist: for 2 ≤ K ≤ 2N, the bound is L ≤ q+1 = {most}. "
            "Lower --L, or raise --q"
        )
    if most < L:
        raise certify.BadInput(
            f"such UDMs may exist, but not by this construction, which needs L ≤ q+1 = {most}. "
            "Lower --L, or raise --q"
        )


def generator_of_points(field: Field, L: int) -> int:
    """The least primitive element. Where q - 1 will not factor, one of order at least L - 2."""
    limits.DIMENSION.check(L)
    if field.order < 2**200:
        try:
            return primitive_element(field)
        except certify.Undecided:
            pass
    first = field.p if field.degree > 1 else 2
    return next(a for a in range(first, field.order) if len(set(pascal_points(field, a, L))) == L)


def pascal(field: Any, L: int, N: int, K: int | None = None) -> list[Matrix]:
    """The L matrices of size N×K, for the least primitive element."""
    field, K = certify.field(field), N if K is None else K
    check_parameters(field, L, N, K)
    points = pascal_points(field, generator_of_points(field, L), L)
    return [hasse_rows(field, beta, N, K) for beta in points]


def prove_udm(
    options: Options, q: Any, L: int, N: int, K: int | None = None, modulus: Any = None
) -> certify.Result:
    """The Pascal construction gives L universally decodable N×K matrices over GF(q)."""
    field, K = certify.field(q, modulus), N if K is None else K
    check_parameters(field, L, N, K)
    construction = {"L": L, "N": N, "K": K, "alpha": generator_of_points(field, L)}
    claim = {"kind": "udm", "field": field_record(field), "slack": 0, "construction": construction}
    return settle(claim, options)


PROVERS = [
    Prover(
        "udm",
        prove_udm,
        [
            Parameter("q", "The size of the field: a prime power.", "text", required=True),
            Parameter("L", "The number of matrices, at most q+1.", required=True),
            Parameter("N", "The number of rows of each.", required=True),
            Parameter("K", "The number of columns. Default: N."),
            Parameter("modulus", "The field's modulus. Default: the least one.", "text"),
        ],
    )
]
