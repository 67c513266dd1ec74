"""The arithmetic of the pairing tree, over O = Z[ω] with ω of order r. See docs/lemmas.md.

A point has r - 1 coordinates in O, and is stored as their φ(r) integer coefficients each. The
forms are Σ x_s·ω^π(s), one for each permutation π of 1, ..., r - 1. A point mod p is *bad* when
its coordinates are distinct and non-zero and the forms pair off up to powers of ω. A node of the
tree is a lattice of points, given by its Hermite basis.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import permutations
from math import gcd, prod
from operator import mul
from typing import Any

from flint import fmpz_mat, fmpz_poly

from ...cyclotomy.pairs import is_two_primitive
from ...engine import Job
from ...field import Matrix
from ...primes import prime_factors

Lattice = tuple[tuple[int, ...], ...]


def as_lattice(rows: list[list[Any]]) -> Lattice:
    return tuple(tuple(map(int, row)) for row in rows)


def is_in_scope(p: int, r: int) -> bool:
    """For a prime p: it is 1 mod r, and 2 is primitive."""
    return p % r == 1 and is_two_primitive(p)


@lru_cache(maxsize=2**16)
def suspects(index: int, r: int) -> list[int]:
    return [p for p in prime_factors(index) if is_in_scope(p, r)]


@lru_cache(maxsize=2**16)
def roots_of_unity(p: int, r: int) -> list[int]:
    """Every ω of order r mod a prime in scope."""
    return [pow(2, (p - 1) // r * a, p) for a in range(r) if gcd(a, r) == 1]


class Forms:
    def __init__(self, r: int) -> None:
        cyclotomic = fmpz_poly.cyclotomic(r)
        self.r, self.phi = r, int(cyclotomic.degree())
        powers = (fmpz_poly([0] * k + [1]) % cyclotomic for k in range(r))
        self.powers: Matrix = [[int(power[j]) for j in range(self.phi)] for power in powers]
        self.exponents = list(permutations(range(1, r)))
        size = (r - 1) * self.phi
        self.whole: Lattice = tuple(tuple(int(i == j) for j in range(size)) for i in range(size))
        # multiples[f][k] takes a point to the coefficients of ω^k times form f.
        self.multiples = [
            [
                fmpz_mat([self.powers[(e + j + k) % r] for e in pi for j in range(self.phi)])
                for k in range(r)
            ]
            for pi in self.exponents
        ]

    def is_degenerate(self, lattice: Lattice) -> bool:
        """On all of it, a coordinate is zero or two are equal."""
        places = range(0, len(lattice[0]), self.phi)
        coordinates = {tuple(row[s : s + self.phi] for row in lattice) for s in places}
        return len(coordinates | {((0,) * self.phi,) * len(lattice)}) < self.r

    def odd_groups(self, lattice: Lattice) -> dict[int, list[Any]]:
        """Group the forms that agree on the lattice up to a power of ω.

        Gives the first form of each group of odd size, with its r multiples on the lattice.
        """
        basis, sizes = fmpz_mat([list(row) for row in lattice]), Counter[int]()
        groups: dict[int, list[Any]] = {}
        for f, multiples in enumerate(self.multiples):
            values = basis * multiples[0]
            first = next((g for g in groups if values in groups[g]), f)
            if first == f:
                groups[f] = [basis * multiple for multiple in multiples]
            sizes[first] += 1
        return {f: groups[f] for f in groups if sizes[f] % 2}

    def equations(self, odd: dict[int, list[Any]], form: int) -> list[Any]:
        """At a bad point, this form's value meets that of another odd group."""
        return [odd[form][0] - multiple for f in odd if f != form for multiple in odd[f]]

    def solve(self, lattice: Lattice, equation: Any) -> tuple[int, Lattice]:
        """The index in O of the equation's values, and the lattice where it is zero."""
        rows = [[*values, *row] for values, row in zip(equation.tolist(), lattice, strict=True)]
        form, phi = fmpz_mat(rows).hnf().tolist(), self.phi
        return int(prod(form[i][i] for i in range(phi))), as_lattice([x[phi:] for x in form[phi:]])

    @cached_property
    def symmetries(self) -> list[Any]:
        """Permute the coordinates, and replace ω by ω^a."""
        r, phi = self.r, self.phi
        return [
            fmpz_mat(
                [
                    [0] * (s * phi) + self.powers[a * j % r] + [0] * ((r - 2 - s) * phi)
                    for s in order
                    for j in range(phi)
                ]
            )
            for order in permutations(range(r - 1))
            for a in range(r)
            if gcd(a, r) == 1
        ]

    def images(self, lattice: Lattice) -> Iterator[Lattice]:
        basis = fmpz_mat([list(row) for row in lattice])
        return (as_lattice((basis * symmetry).hnf().tolist()) for symmetry in self.symmetries)

    def is_bad(self, point: list[int], omega: int, p: int) -> bool:
        if len({0, *point}) < self.r:
            return False
        powers = [pow(omega, k, p) for k in range(1, self.r)]
        values = sorted(pow(sum(map(mul, point, pi)), self.r, p) for pi in permutations(powers))
        return values[::2] == values[1::2]

    def has_bad_point(self, line: Lattice, p: int) -> bool:
        """A line is one projective point mod p, for each choice of ω. Every choice is tried."""
        for omega in roots_of_unity(p, self.r):
            powers, places = [omega**j for j in range(self.phi)], range(0, len(line[0]), self.phi)
            points = ([sum(map(mul, row[s:], powers)) % p for s in places] for row in line)
            if self.is_bad(next(filter(any, points), []), omega, p):
                return True
        return False

    def bad_primes(self, line: Lattice, form: int) -> set[int] | None:
        """The primes in scope where the line holds a bad point. None if the form's group is
        even."""
        odd = self.odd_groups(line)
        if form not in odd:
            return None
        indices = {abs(int(equation.det())) for equation in self.equations(odd, form)}
        primes = {p for index in indices for p in suspects(index, self.r)}
        return {p for p in primes if self.has_bad_point(line, p)}


@dataclass(frozen=True)
class Lines(Job):
    """The last level of the tree: these lines have bad points only at the settled primes."""

    r: int
    lines: list[tuple[Lattice, int]]
    settled: list[int]

    @property
    def span(self) -> int:
        return len(self.lines)

    @cached_property
    def forms(self) -> Forms:
        return Forms(self.r)

    def run(self, start: int, stop: int) -> int | None:
        for line, form in self.lines[start:stop]:
            primes = self.forms.bad_primes(line, form)
            if primes is None or not primes <= set(self.settled):
                return None
        return stop - start
