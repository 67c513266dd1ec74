"""A matrix of small integers over a large prime field is checked modulo a 64-bit prime."""

from collections.abc import Iterator
from itertools import combinations

import flint

from .. import lemmas
from ..engine import Engine
from ..errors import ensure
from ..field import Field, Matrix, make_field
from ..linear import submatrix
from ..record import Record
from ..walks.minors import Minors, wide
from .circulant import is_circulant


class Lift:
    """The integers nearest to zero that give a matrix over GF(p)."""

    def __init__(self, field: Field, a: Matrix) -> None:
        self.p = p = field.p
        self.matrix = [[x - p if 2 * x > p else x for x in row] for row in a]
        self.height, self.width = len(a), len(a[0])
        self.bound = max(abs(x) for row in self.matrix for x in row)
        size, most = 1, min(self.height, self.width)
        while size <= most and (size * self.bound**2) ** size < p**2:  # Hadamard's bound, squared
            size += 1
        self.large_sizes = range(size, most + 1)

    def modulo(self, prime: int) -> Matrix:
        return [[x % prime for x in row] for row in self.matrix]

    def job(self, prime: int) -> Minors:
        rotations = self.width if is_circulant(self.matrix) else 0
        return Minors(make_field(prime), wide(self.modulo(prime)), rotations)

    def large_zeros(self) -> Iterator[tuple[list[int], list[int]]]:
        """The minors of the sizes past the bound are computed. These are the multiples of p."""
        for size in self.large_sizes:
            for rows in combinations(range(self.height), size):
                for columns in combinations(range(self.width), size):
                    minor = flint.fmpz_mat(submatrix(self.matrix, rows, columns)).det()
                    if int(minor) % self.p == 0:
                        yield list(rows), list(columns)


def check_lifting(field: Field, a: Matrix, proof: Record, engine: Engine) -> list[str]:
    """The hypotheses of lemma lifting. The lemmas that were used are returned."""
    ensure(field.degree == 1, "only a matrix over a prime field can be lifted")
    ensure(len(a[0]) > 0, "a square generator has nothing to lift")
    prime = proof["prime"].integer(below=2**64)
    engine.expect("centring", field, len(a), len(a[0]))
    lift = Lift(field, a)
    job = lift.job(prime)
    engine.expect("lifted minors", lift, job)
    ensure(not any(lift.large_zeros()), "the claim is false: a minor past the bound is zero")
    engine.run(job)
    rotation = [lemmas.CIRCULANT_ROTATION] if job.rotations else []
    return [lemmas.LIFTING, lemmas.PIVOT_SPLIT, *rotation]
