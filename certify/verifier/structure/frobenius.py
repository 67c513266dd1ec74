"""A matrix with A[i][j] = r_i·s_j·(x_i − t·y_j)/(x_i − y_j) has a formula for every minor."""

from typing import Any

from ..engine import Engine
from ..errors import ensure
from ..field import Field, Matrix
from ..record import Record

Element = Any  # of the points' field: a polynomial over the matrix's field, below the modulus


def check_frobenius(field: Field, a: Matrix, proof: Record, engine: Engine) -> None:
    """The hypotheses of lemma frobenius-determinant, in the field F[w]/(modulus)."""
    height, width = len(a), len(a[0])
    ensure(width > 0, "a square generator has no Frobenius form")
    exponent = proof["exponent"].integer(low=1, below=field.order**2)
    engine.expect("frobenius", field, height, width, exponent)
    lower = proof["modulus"].integers(field.order)
    ensure(len(lower) in (1, 2), "the points' modulus must have degree 1 or 2")
    modulus = field.polynomial([*lower, 1])
    factors = modulus.factor()[1]
    ensure(factors[0][0] == modulus, "the points' modulus is reducible")

    def elements(key: str, count: int) -> list[Element]:
        return list(map(field.polynomial, proof[key].matrix(field.order, (count, len(lower)))))

    xs, ys = elements("row_points", height), elements("column_points", width)
    rs, ss = elements("row_scales", height), elements("column_scales", width)
    t = field.polynomial(proof["t"].integers(field.order, count=len(lower)))
    zero, one = field.polynomial([]), field.polynomial([1])
    names = {tuple(map(field.lower, point.coeffs())) for point in xs + ys}
    ensure(len(names) == height + width, "two points coincide")
    ensure(all(scale != zero for scale in rs + ss), "a scale is zero")
    ensure(t != one, "t is 1")
    for i, (x, r, row) in enumerate(zip(xs, rs, a, strict=True)):
        differences = (
            (field.polynomial([entry]) * (x - y) - r * s * (x - t * y)) % modulus
            for entry, y, s in zip(row, ys, ss, strict=True)
        )
        ensure(all(d == zero for d in differences), f"row {i} does not have Frobenius's form")

    def common_power(points: list[Element]) -> Element:
        first, *others = (point.pow_mod(exponent, modulus) for point in points)
        ensure(all(other == first for other in others), "the powers of the points differ")
        return first

    x_power, y_power = common_power(xs), common_power(ys)
    left, right = one, t.pow_mod(exponent, modulus)
    for size in range(1, min(height, width) + 1):
        left, right = left * x_power % modulus, right * y_power % modulus
        ensure(left != right, f"t does not rule out a zero minor of size {size}")
