"""Hermite interpolation: the symbols of the Pascal matrices are Taylor coefficients of the message.

That is Corollary 13 of the second paper. Both functions take O(K) field operations for each symbol.
"""

from certify.algebra import Field, Matrix
from certify.verifier.kinds.udm import Point


def hasse_points(field: Field, blocks: list[Matrix], K: int) -> list[Point] | None:
    """The point of each block, if all are Hasse rows and no two points coincide."""
    if K < 2:
        return None
    points = [rows[0][1] if rows[0][0] else None for rows in blocks]
    if len(set(points)) < len(points):
        return None
    for beta, rows in zip(points, blocks, strict=True):
        if not _are_hasse_rows(field, beta, rows, K):
            return None
    return points


def _are_hasse_rows(field: Field, beta: Point, rows: Matrix, K: int) -> bool:
    """As a series in x, row n at beta is x^n / (1 - beta·x)^(n+1). Infinity is 0, reversed."""
    if beta is None:
        return _are_hasse_rows(field, 0, [row[::-1] for row in rows], K)
    expected = field.polynomial([1])
    divisor = expected - field.polynomial([0, beta])
    for row in rows:
        series = field.polynomial(row)
        if (series * divisor).truncate(K) != expected:
            return False
        expected = series.left_shift(1).truncate(K)
    return True


def interpolate(field: Field, expansions: dict[Point, list[int]], K: int) -> list[int]:
    """The polynomial of degree below K whose expansions begin so. Only K symbols are read."""
    leading = expansions.get(None, [])[:K]
    missing = K - len(leading)
    top = field.polynomial([0] * missing + leading[::-1])

    # Newton's form: `found` fits the points so far, and so does found + any multiple of `modulus`.
    found, modulus = field.polynomial([]), field.polynomial([1])
    for beta, symbols in expansions.items():
        symbols = symbols[:missing]
        if beta is None or not symbols:
            continue
        missing -= len(symbols)
        linear = field.polynomial([0, 1]) - field.polynomial([beta])
        local = linear ** len(symbols)
        error = (field.polynomial(symbols).compose(linear) - found) % local
        _, inverse, _ = (modulus % local).xgcd(local)
        found += modulus * (error * inverse % local)
        modulus *= local

    message = top + (found - top) % modulus
    return [field.lower(message[k]) for k in range(K)]
