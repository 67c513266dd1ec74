"""Kind `udm`: universally decodable matrices, given in full or as the Pascal construction.

L matrices of size N×K are UDMs with slack g when, for all v_l from 0 to N with sum K + g, the
first v_l rows of each A_l together have rank K.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from math import perm

from flint import fmpz

from .. import lemmas, limits
from ..claim import Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Field, Matrix, read_field
from ..linear import read_null_vector
from ..record import Record
from ..walks.choices import Choices, prefix_stages
from ..walks.enumeration import Enumerable
from ..wording import digits, listing

Point = int | None  # an element of the field, or None for infinity


def hasse_rows(field: Field, beta: Point, N: int, K: int) -> Matrix:
    """Row n reads the n-th Hasse derivative at beta: its entry k is C(k, n)·beta^(k-n)."""
    if beta is None:
        return [[int(k == K - 1 - n) for k in range(K)] for n in range(N)]
    b, rows, above = field.lift(beta), [], [field.zero] * K
    for n in range(N):
        row = [field.zero if n else field.one]
        for k in range(K - 1):
            row.append(b * row[k] + above[k])  # Pascal's rule
        rows.append(list(map(field.lower, above := row)))
    return rows


def pascal_points(field: Field, alpha: int, L: int) -> list[Point]:
    """0, infinity, 1, alpha, alpha², ..."""
    points: list[Point] = [0, None]
    power = field.one
    while len(points) < L:
        points.append(field.lower(power))
        power *= field.lift(alpha)
    return points[:L]


def count_tuples(L: int, N: int, total: int) -> int:
    """Inclusion and exclusion: the sum over j of (-1)^j C(L, j) C(total - j(N+1) + L-1, L-1)."""
    total = min(total, L * N - total)
    count = term = fmpz.bin_uiui(total + L - 1, L - 1)
    for j, left in enumerate(range(total, N, -(N + 1))):
        term = -term * (L - j) * perm(left, N + 1) // ((j + 1) * perm(left + L - 1, N + 1))
        count += term
    return int(count)


def prefix_choices(field: Field, matrices: list[Matrix], total: int) -> Choices:
    L, N = len(matrices), len(matrices[0])
    stages = prefix_stages(L, N)
    return Choices(field, [row for matrix in matrices for row in matrix], stages, [total] * L)


class Udm(Enumerable):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.given: list[Matrix] = []
        if "matrices" in record:
            self.given = record["matrices"].matrices(self.field.order)
            self.L, self.N, self.K = len(self.given), len(self.given[0]), len(self.given[0][0])
        else:
            with Record(record["construction"]) as shape:
                self.L, self.N, self.K = (
                    limits.DIMENSION.check(shape[key].integer(low=1)) for key in "LNK"
                )
                self.alpha = shape["alpha"].integer(1, self.field.order)
        self.slack = record["slack"].integer()
        self.total = self.K + self.slack
        ensure(self.N <= self.K, f"UDMs need N ≤ K, and these are {self.N}×{self.K}")
        ensure(
            self.total <= self.L * self.N,
            f"the claim has no cases: K plus the slack is more than L·N = {self.L * self.N}",
        )
        limits.DIMENSION.check(self.total)

    @cached_property
    def cases(self) -> int:
        return count_tuples(self.L, self.N, self.total)

    @property
    def listed(self) -> bool:
        return self.slack == 0 and super().listed  # with slack, the cases are not square

    def sentence(self, holds: bool) -> str:
        subject = f"The {self.L} matrices of size {self.N}×{self.K} over {self.field}"
        if not self.given:
            subject += f", from the Pascal construction with α = {digits(self.alpha)},"
        slack = f" with slack {self.slack}" if self.slack else ""
        if holds:
            return f"{subject} are universally decodable{slack}."
        return f"{subject} are not universally decodable{slack}."

    def matrices(self) -> list[Matrix]:
        if self.given:
            return self.given
        limits.ENTRIES.check(self.L * self.N * self.K * self.field.weight)
        points = pascal_points(self.field, self.alpha, self.L)
        return [hasse_rows(self.field, beta, self.N, self.K) for beta in points]

    def job(self) -> Choices:
        limits.ENTRIES.check(self.L * self.N * self.total)
        return prefix_choices(self.field, self.matrices(), self.total)

    def walk_lemmas(self) -> Sequence[str]:
        return [lemmas.COMMON_NORMALS]

    def determinants(self) -> Iterator[int]:
        return self.job().determinants()

    def proofs(self) -> dict[str, Rule]:
        return {"enumeration": self.enumeration, "taylor": self.taylor}

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def taylor(self, proof: Record, engine: Engine) -> Replay:
        """A null vector would be a polynomial of degree below K with K roots."""
        if self.given:
            engine.expect("hasse rows", self.field, self.L, self.N, self.K)
            points = [
                None if item.raw == "infinity" else item.integer(0, self.field.order)
                for item in proof["points"].items(self.L)
            ]
            for s, (beta, matrix) in enumerate(zip(points, self.given, strict=True)):
                rows = hasse_rows(self.field, beta, self.N, self.K)
                ensure(matrix == rows, f"matrix {s} is not the Hasse rows at its point")
        else:
            engine.expect("pascal points", self.field, self.L)
            points = pascal_points(self.field, self.alpha, self.L)
        ensure(len(set(points)) == self.L, "two points coincide")
        return Replay([lemmas.ROOT_COUNT])

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        prefixes = proof["prefixes"].integers(self.N + 1, count=self.L)
        ensure(sum(prefixes) == self.total, f"the prefixes must add up to {self.total}")
        engine.expect("udm matrices", self)
        engine.expect("null vector", self.field, self.total, self.K)
        rows = [row for v, a in zip(prefixes, self.matrices(), strict=True) for row in a[:v]]
        vector = read_null_vector(proof["vector"], self.field, rows)
        return Replay(
            finding=f"The first ({listing(prefixes)}) rows of the matrices have the common null "
            f"vector ({listing(vector)})."
        )
