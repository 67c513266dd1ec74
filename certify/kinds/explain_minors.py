"""Why no minor of a matrix is zero, for every kind that comes down to it."""

from collections.abc import Iterator
from itertools import combinations, product
from math import comb

from ..search.attempt import Proof
from ..verifier.field import Field, Matrix
from ..verifier.kinds.mds import is_circulant
from ..verifier.structure.lifting import Lift
from ..verifier.wording import number
from .explaining import Account, determinants, many, places, short, some, vector


def by_size(height: int, width: int, block: int = 1) -> str:
    """How many square submatrices, or arrays of blocks, there are of each size."""

    def of_size(size: int) -> str:
        count = comb(height, size) * comb(width, size)
        return f"{number(count)} of size {size * block}"

    return some(range(1, min(height, width) + 1), of_size, room=170)


def listed_minors(proof: Proof, height: int, width: int, unit: str = "") -> Account:
    def cases() -> Iterator[list[str]]:
        for size in range(1, min(height, width) + 1):
            sets = combinations(range(height), size), combinations(range(width), size)
            yield from ([places(rows), places(columns)] for rows, columns in product(*sets))

    yield from determinants(proof, [f"{unit}rows", f"{unit}columns"], cases())


def tell_cauchy(field: Field, a: Matrix, proof: Proof) -> Account:
    us, vs = proof["row_points"], proof["column_points"]

    def slope(point: list[int]) -> str:
        x, y = map(field.lift, point)
        return short(field.lower(y / x)) if point[0] else "∞"

    yield "A is a Cauchy matrix: A[i][j] = 1/det(u_i, v_j), with these points."
    yield f"Rows, u_i: {some(us, vector)}."
    yield f"Columns, v_j: {some(vs, vector)}."
    (u0, u1), (v0, v1) = us[-1], vs[-1]
    det = field.lower(field.lift(u0) * field.lift(v1) - field.lift(u1) * field.lift(v0))
    yield (
        f"That holds at each of its {many(len(us) * len(vs), 'entry', 'entries')}. For the last, "
        f"the determinant is {short(u0)}·{short(v1)} − {short(u1)}·{short(v0)} = {short(det)}, "
        f"and 1/{short(det)} = {short(a[-1][-1])} = A[{len(us) - 1}][{len(vs) - 1}]."
    )
    yield (
        f"No slope repeats among the rows ({some(us, slope, 60)}), nor among the columns "
        f"({some(vs, slope, 60)}). So no minor of A is zero."
    )


def tell_entries(field: Field, a: Matrix, proof: Proof) -> Account:
    entries = [x for row in a for x in row]
    yield (
        f"A is a single {'row' if len(a) == 1 else 'column'}, so its minors are its entries: "
        f"{some(entries)}. None is zero."
    )


def tell_frobenius(field: Field, a: Matrix, proof: Proof) -> Account:
    def element(value: list[int]) -> str:
        return short(value[0]) + (f"+{short(value[1])}w" if any(value[1:]) else "")

    where = ""
    if len(lower := proof["modulus"]) == 2:
        modulus = f"w² + {short(lower[1])}w + {short(lower[0])}"
        where = f", in the quadratic extension by a root w of {modulus}"
    yield (
        f"A[i][j] = u_i·v_j·(x_i − t·y_j)/(x_i − y_j) at each entry, with t = "
        f"{element(proof['t'])}{where}."
    )
    for name, key in ("x", "row_points"), ("y", "column_points"):
        yield f"Points {name}: {some(proof[key], element, 66)}."
    for name, key in ("u", "row_scales"), ("v", "column_scales"):
        yield f"Scales {name}: {some(proof[key], element, 66)}."
    yield (
        f"The {len(a) + len(a[0])} points differ and no scale is zero, so a minor is zero only "
        f"where ∏x = t·∏y. Every x has the same power N = {short(proof['exponent'])}, and so has "
        f"every y. The N-th powers of the two sides differ at each size up to "
        f"{min(len(a), len(a[0]))}, so no minor of A is zero."
    )


def tell_lifting(field: Field, a: Matrix, proof: Proof) -> Account:
    lift = Lift(field, a)
    classes = ", at least one of each class under rotation" if is_circulant(lift.matrix) else ""
    yield (
        f"Read as the integers nearest to zero, the entries of A are at most {short(lift.bound)} "
        f"in absolute value. Row 0 is {vector(lift.matrix[0])}."
    )
    yield (
        f"Its minors were checked modulo the prime {proof['prime']}{classes}. None of the "
        f"{number(comb(lift.height + lift.width, lift.height) - 1)} is zero there, so none is "
        "zero as an integer."
    )
    if size := lift.large_sizes.start - 1:
        bits = (((size * lift.bound**2) ** size).bit_length() + 1) // 2
        yield (
            f"By Hadamard's bound, a minor of size up to {size} has at most {bits} bits and is "
            f"below the field's prime, which has {field.p.bit_length()}. So it is not zero in the "
            "field."
        )
    if lift.large_sizes:
        yield (
            f"The minors of size {places(lift.large_sizes)} are past Hadamard's bound, and were "
            "computed as integers. The field's prime divides none."
        )


STRUCTURE = {
    "cauchy": tell_cauchy,
    "entries": tell_entries,
    "frobenius": tell_frobenius,
    "lifting": tell_lifting,
}
