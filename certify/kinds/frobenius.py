"""Recognises A[i][j] = r_i·s_j·(x_i − t·y_j)/(x_i − y_j), in any order of rows and columns."""

from collections.abc import Iterator
from contextlib import suppress
from functools import reduce
from itertools import combinations, combinations_with_replacement, permutations
from math import lcm, prod
from typing import Any

import flint

from ..algebra import null_space
from ..search.attempt import Proof
from ..search.files import portable
from ..search.progress import phase
from ..verifier.engine import Engine
from ..verifier.errors import InvalidCertificate
from ..verifier.field import Field, Matrix, Scalar
from ..verifier.linear import transpose
from ..verifier.record import Record, Value
from ..verifier.structure.frobenius import Element, check_frobenius
from ..verifier.walks.minors import wide

Polynomial = Any
Form = list[tuple[tuple[int, ...], Scalar]]  # monomials, as their variables, with coefficients
CUBICS = [m for m in combinations_with_replacement(range(3), 3) if len(set(m)) > 1]
QUARTICS: list[tuple[int, ...]] = list(combinations_with_replacement(range(3), 4))
ON_A_CUBIC = 7  # so many columns, with the three unit vectors, lie on at most one cubic
SMOOTH_BITS = 20  # the order of the points is found if its prime factors but one are this short


def constants(field: Field, a: Matrix) -> Polynomial | None:
    """Without scales, A − c and A − c·t are Cauchy. This is the quadratic with those two roots."""
    lines = [[field.polynomial([0, 1]) - field.polynomial([x]) for x in row[:6]] for row in a[:3]]
    common = field.polynomial([])
    for columns in combinations(range(len(lines[0])), 3):
        minor = field.polynomial([])  # of 1/(z − A), cleared of its denominators
        for k, order in enumerate(permutations(columns)):
            pairs = zip(lines, order, strict=True)
            term = prod(line[j] for line, pivot in pairs for j in columns if j != pivot)
            minor += term if k in (0, 3, 4) else -term
        common = common.gcd(minor)
        if common.degree() < 2:
            return None
    for factor in (factor for line in lines for factor in line):
        while common.gcd(factor).degree() == 1:
            common //= factor
    return common if common.degree() == 2 else None


def node(field: Field, rows: Matrix) -> list[Scalar] | None:
    """The scales of three rows, with the first as 1.

    As y runs, the column (r_i·(x_i − t·y)/(x_i − y)) traces a plane cubic through the unit
    vectors. It passes through (r_i) at both 0 and ∞, so that is its singular point.
    """
    points = field.lift_rows(transpose([row[: 2 * ON_A_CUBIC] for row in rows]))
    values = [[u[i] * u[j] * u[k] for i, j, k in CUBICS] for u in points]
    if len(cubics := list(null_space(field, field.lower_rows(values)))) != 1:
        return None
    cubic: Form = list(zip(CUBICS, map(field.lift, cubics[0]), strict=True))
    slopes: list[Form] = [
        [(m[:k] + m[k + 1 :], c) for m, c in cubic for k in range(3) if m[k] == i] for i in range(3)
    ]
    multiples = []  # quartics that vanish at the singular point
    for form, degree in zip([cubic, *slopes], (1, 2, 2, 2), strict=True):
        for factor in combinations_with_replacement(range(3), degree):
            multiples.append(quartic := [field.zero] * len(QUARTICS))
            for monomial, coefficient in form:
                quartic[QUARTICS.index(tuple(sorted(monomial + factor)))] += coefficient
    found = list(null_space(field, field.lower_rows(multiples)))
    if len(found) != 1 or not all(found[0][:3]):
        return None
    return [field.lift(x) / field.lift(found[0][0]) for x in found[0][:3]]


def row_scales(field: Field, a: Matrix) -> list[Scalar] | None:
    scales: list[Scalar] = []
    for row in a[2:]:
        if (three := node(field, [a[0], a[1], row])) is None:
            return None
        scales += three[2:] if scales else three
    return scales


def common_order(points: list[Element], modulus: Polynomial, group: int) -> int:
    """An exponent that takes every point to 1, for points in a group of the order given."""
    factors = [int(factor) for factor, _ in flint.fmpz(group).factor_smooth(SMOOTH_BITS)]

    def extended(exponent: int, point: Element) -> int:
        if point.pow_mod(exponent, modulus).is_one():
            return exponent
        order = group
        for factor in factors:
            while order % factor == 0 and point.pow_mod(order // factor, modulus).is_one():
                order //= factor
        return lcm(exponent, order)

    return reduce(extended, points, 1)


def scaled_proof(field: Field, a: Matrix, rs: list[Scalar], ss: list[Scalar]) -> Proof | None:
    """The proof, if these are the scales up to a constant. It is not yet checked."""

    def plain(i: int, j: int) -> int:
        return field.lower(field.lift(a[i][j]) / (rs[i] * ss[j]))

    corner = [[plain(i, j) for j in range(min(6, len(ss)))] for i in range(min(6, len(rs)))]
    if (quadratic := constants(field, wide(corner))) is None:
        return None
    factors = [factor for factor, _ in quadratic.factor()[1]]
    w = field.polynomial([0, 1])
    modulus = quadratic if factors[0].degree() == 2 else w
    c = (w - factors[0]) if modulus == w else w
    ct = -field.polynomial([field.lower(quadratic[1])]) - c
    degree = modulus.degree()

    def divided(top: Element, bottom: Element) -> Element:
        return top * bottom.pow_mod(field.order**degree - 2, modulus) % modulus

    def ratio(i: int, j: int) -> Element:
        """y_j / x_i."""
        entry = field.polynomial([plain(i, j)])
        return divided(entry - c, entry - ct)

    def names(element: Element) -> list[int]:
        return [field.lower(element[k]) for k in range(degree)]

    if c.degree() < 0:
        c, ct = ct, c
    ys = [ratio(0, j) for j in range(len(ss))]
    xs = [divided(ys[0], ratio(i, 0)) for i in range(len(rs))]
    group = field.order - 1 if degree == 1 else field.order + 1  # the ratios have norm 1
    return {
        "modulus": names(modulus),
        "t": names(divided(ct, c)),
        "exponent": common_order(xs + [divided(y, ys[0]) for y in ys], modulus, group),
        "row_points": list(map(names, xs)),
        "column_points": list(map(names, ys)),
        "row_scales": [names(c * field.polynomial([field.lower(r)])) for r in rs],
        "column_scales": [names(field.polynomial([field.lower(s)])) for s in ss],
    }


def scalings(field: Field, a: Matrix) -> Iterator[tuple[list[Scalar], list[Scalar]]]:
    """No scales, and then the only ones that the matrix can have."""
    yield [field.one] * len(a), [field.one] * len(a[0])
    is_large = min(len(a), len(a[0])) >= ON_A_CUBIC
    rs = row_scales(field, a) if is_large else None
    if rs and (ss := row_scales(field, transpose(a[: 2 * ON_A_CUBIC]))):
        yield rs, ss


@phase("Looking for Frobenius's form")
def frobenius_proof(field: Field, a: Matrix, engine: Engine) -> Proof | None:
    """A corner of the matrix decides, so that one without the form costs next to nothing."""
    if min(len(a), len(a[0])) < 3 or not all(map(all, a)):
        return None
    for rs, ss in scalings(field, a):
        if proof := scaled_proof(field, a, rs, ss):
            with suppress(InvalidCertificate):
                check_frobenius(field, a, Record(Value(portable(proof), "proof")), engine)
                return {"method": "frobenius", **proof}
    return None
