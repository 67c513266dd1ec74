"""Kinds `inverse` and `irreducible-powers`: what a cipher asks of a layer, beside diffusion."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..claim import Claim, Replay, Rule
from ..engine import Engine, Job
from ..errors import ensure
from ..field import Field, Matrix, read_field
from ..linear import dot, native, transpose
from ..record import Record
from ..wording import digits, listing, number


def product(field: Field, a: Matrix, b: Matrix) -> Matrix:
    if field.degree == 1:
        return field.lower_rows((native(field, a) * native(field, b)).tolist())
    columns = field.lift_rows(transpose(b))
    return field.lower_rows([[dot(field, row, c) for c in columns] for row in field.lift_rows(a)])


def power(field: Field, matrix: Matrix, exponent: int) -> Matrix:
    """For an exponent of at least 1."""
    found = matrix
    for bit in f"{exponent:b}"[1:]:
        found = product(field, found, found)
        if bit == "1":
            found = product(field, found, matrix)
    return found


def characteristic_polynomial(field: Field, matrix: Matrix) -> Any:
    """det(x·I - M), by Bareiss's elimination: each pivot is a leading minor, so it is monic."""
    if field.degree == 1:
        return field.polynomial(list(map(int, native(field, matrix).charpoly().coeffs())))
    x, last = field.polynomial([0, 1]), field.polynomial([1])
    rows = [[-field.polynomial([a]) for a in row] for row in matrix]
    for i, row in enumerate(rows):
        row[i] += x
    while rows:
        (pivot, *top), *rest = rows
        rows = [
            [(pivot * a - b * c) // last for a, c in zip(row, top, strict=True)] for b, *row in rest
        ]
        last = pivot
    return last


@dataclass(frozen=True)
class Products(Job):
    """Part i is row i of A·B, which must be that of the identity."""

    field: Field
    a: Matrix
    b: Matrix

    @property
    def span(self) -> int:
        return len(self.a)

    @property
    def chunk_size(self) -> int:
        return 64 + self.span // 8

    def run(self, start: int, stop: int) -> int | None:
        identity = [[int(i == j) for j in range(self.span)] for i in range(start, stop)]
        return stop - start if product(self.field, self.a[start:stop], self.b) == identity else None


class Inverse(Claim):
    cases = None

    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.given = record["matrices"].matrices(self.field.order)
        self.a, self.b, self.size = self.given[0], self.given[-1], len(self.given[0])
        ensure(len(self.given) <= 2, "give two matrices, or one for an involution: --pick them")
        ensure(len(self.a[0]) == self.size, "only a square matrix has an inverse")

    def sentence(self, holds: bool) -> str:
        shape, verb = f"{self.size}×{self.size}", "is" if holds else "is not"
        if len(self.given) == 1:
            return f"The {shape} matrix over {self.field} {verb} its own inverse."
        return (
            f"Of the two {shape} matrices over {self.field}, the second {verb} the first's inverse."
        )

    def matrices(self) -> list[Matrix]:
        return self.given

    def proofs(self) -> dict[str, Rule]:
        return {"product": self.product}

    def refutations(self) -> dict[str, Rule]:
        return {"entry": self.entry}

    def product(self, proof: Record, engine: Engine) -> Replay:
        engine.run(Products(self.field, self.a, self.b))
        return Replay()

    def entry(self, proof: Record, engine: Engine) -> Replay:
        i, j = proof["row"].integer(0, self.size), proof["col"].integer(0, self.size)
        engine.expect("null vector", self.field, 1, self.size)
        ((value,),) = product(self.field, [self.a[i]], [[row[j]] for row in self.b])
        ensure(value != int(i == j), "that entry is the identity's")
        return Replay(
            finding=f"The product has {digits(value)} in row {i} and column {j} (counted from 0), "
            f"where the identity has {int(i == j)}."
        )


@dataclass(frozen=True)
class Powers(Job):
    """Part j is M^(j+1), whose characteristic polynomial must be irreducible."""

    field: Field
    matrix: Matrix
    most: int

    @property
    def span(self) -> int:
        return self.most

    def polynomials(self, start: int, stop: int) -> Iterator[Any]:
        current = power(self.field, self.matrix, start + 1)
        for _ in range(start, stop):
            yield characteristic_polynomial(self.field, current)
            current = product(self.field, current, self.matrix)

    def run(self, start: int, stop: int) -> int | None:
        for polynomial in self.polynomials(start, stop):
            if [times for _, times in polynomial.factor()[1]] != [1]:
                return None
        return stop - start


class IrreduciblePowers(Claim):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        self.size = len(self.matrix)
        self.up_to = record["up_to"].integer(1, 2**32) if "up_to" in record else 2 * self.size
        ensure(len(self.matrix[0]) == self.size, "only a square matrix has powers")

    @property
    def cases(self) -> int:
        return self.up_to

    def sentence(self, holds: bool) -> str:
        return (
            f"For the {self.size}×{self.size} matrix M over {self.field}, the characteristic "
            f"polynomial of M^j is {'irreducible for every' if holds else 'reducible for some'} j "
            f"from 1 to {number(self.up_to)}."
        )

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def proofs(self) -> dict[str, Rule]:
        return {"powers": self.powers}

    def refutations(self) -> dict[str, Rule]:
        return {"factor": self.factor}

    def powers(self, proof: Record, engine: Engine) -> Replay:
        engine.run(Powers(self.field, self.matrix, self.up_to))
        return Replay()

    def factor(self, proof: Record, engine: Engine) -> Replay:
        field, j = self.field, proof["power"].integer(1, self.up_to + 1)
        factor = proof["factor"].integers(field.order)
        ensure(2 <= len(factor) <= self.size and factor[-1] == 1, "that is no proper monic factor")
        engine.expect("power", field, self.size, j)
        polynomial = characteristic_polynomial(field, power(field, self.matrix, j))
        ensure((polynomial % field.polynomial(factor)).degree() < 0, "the factor does not divide")
        return Replay(
            finding=f"That of M^{j} has a factor of degree {len(factor) - 1}, with the "
            f"coefficients ({listing(factor)}), lowest first."
        )
