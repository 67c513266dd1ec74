"""The degrees in α of the entries and minors of Section V, each from its definition."""

from itertools import combinations, pairwise, permutations, product

from flint import nmod_poly

from certify.algebra import (
    Field,
    Matrix,
    echelon,
    expansion,
    identity,
    inverse,
    make_field,
    multiply,
    submatrix,
    transpose,
)


def minor_degrees(p: int, q: int, n: int, m: int) -> list[int]:
    """Each non-trivial minor of T is expanded in full, as a polynomial. Zero has degree -1."""
    size, zero = n * (m + 1), nmod_poly([], p)

    def below(first: int, minors: dict[int, nmod_poly]) -> list[int]:
        """`minors` are those on some rows before `first`, by the mask of their columns."""
        found = []
        for R in range(first, size):
            larger: dict[int, nmod_poly] = {}
            for (mask, minor), C in product(minors.items(), range(n * (m - R // n), size)):
                if not mask >> C & 1:
                    term = minor.left_shift(q ** (R + C - n * m))
                    total = larger.get(mask | 1 << C, zero)
                    is_odd = (mask >> C).bit_count() % 2
                    larger[mask | 1 << C] = total - term if is_odd else total + term
            found += [minor.degree() for minor in larger.values()] + below(R + 1, larger)
        return found

    return below(0, {0: zero + 1})


def is_hankel_and_moore(field: Field, F: Matrix, n: int, m: int) -> bool:
    """Property 3, over the prime field: each column of blocks is the last one, moved down."""
    last = [row[-n:] for row in F]
    moved = ([[0] * n] * (n * (m - t)) + last[: n * (t + 1)] for t in range(m + 1))
    is_hankel = [[x for part in parts for x in part] for parts in zip(*moved, strict=True)] == F
    pairs = pairwise(field.lift_rows(last))
    return is_hankel and all(lower == [x**field.p for x in upper] for upper, lower in pairs)


class NormalBasis:
    """Reads an element as a linearized polynomial in a normal α, over the prime field."""

    def __init__(self, field: Field, alpha: int) -> None:
        self.field, self.ground = field, make_field(field.p)
        conjugates = [field.lower(field.lift(alpha) ** field.p**i) for i in range(field.degree)]
        self.change = inverse(self.ground, list(map(self.digits, conjugates)))
        self.known: dict[int, list[int]] = {}

    def digits(self, x: int) -> list[int]:
        return list(expansion(x, self.field.p, self.field.degree))

    def coefficients(self, x: int) -> list[int]:
        if x not in self.known:
            (self.known[x],) = multiply(self.ground, [self.digits(x)], self.change)
        return self.known[x]

    def degree(self, x: int) -> int:
        return max((i for i, c in enumerate(self.coefficients(x)) if c), default=-1)

    def degrees_grow(self, column: Matrix) -> bool:
        """Properties 4 and 5, for F_0, ..., F_m in one column of blocks."""
        n, rows = len(column[0]), [list(map(self.degree, row)) for row in column]
        is_bounded = all(s <= d < s + n for s, row in enumerate(rows) for d in row)
        down = all(a < b for degrees in transpose(rows) for a, b in pairwise(degrees))
        across = all(max(rows[s]) < min(rows[s + n]) for s in range(len(rows) - n))
        return is_bounded and down and across

    def degrees_sort(self, column: Matrix) -> bool:
        """Lemma 3: for any of its columns, an M from the first row sorts every row."""
        n = len(column[0])
        for chosen in (c for size in range(1, n + 1) for c in combinations(range(n), size)):
            part, size = submatrix(column, range(len(column)), chosen), len(chosen)
            tracked = zip(part[0], identity(size), strict=True)
            form = echelon(self.ground, [self.coefficients(f)[::-1] + e for f, e in tracked])
            M = transpose([row[-size:] for row in reversed(form)])
            for row in multiply(self.field, part, M):
                if not all(a < b for a, b in pairwise([-1, *map(self.degree, row)])):
                    return False
        return True


def trivial_iff_no_staircase(F: Matrix, n: int, m: int) -> bool:
    """Property 6, up to 4×4: a minor of F has a non-zero term exactly when its zero blocks stay
    above the antidiagonal."""
    places = range(n * (m + 1))
    for size in range(1, min(len(places), 4) + 1):
        for R, C in product(combinations(places, size), repeat=2):
            terms = (
                all(F[r][c] for r, c in zip(R, order, strict=True)) for order in permutations(C)
            )
            if any(terms) != all(r // n + c // n >= m for r, c in zip(R, C[::-1], strict=True)):
                return False
    return True
