"""Kinds `zfr` and `zfr-exceptions`: the array code Z(p, r) is MDS.

The classes mod p are {0} and the cosets of the r-th roots of unity, in order of their least
members. H(p, r) has a row for each l from 1 to p - 1. Its block i has a column for each class C
that does not hold -i, with a 1 where l - i is in C. Any r blocks must form an invertible matrix.
"""

from collections.abc import Iterable
from functools import cached_property
from math import comb

from .. import costs, lemmas, limits
from ..claim import Claim, Replay, Rule
from ..costs import Cost
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix, make_field
from ..record import Record
from ..words import digits
from .array_mds import ArrayMds
from .cyclic import exceptions_text, read_length
from .cyclic.norms import CyclicCode, Orbits, check_cover, check_norms
from .primes import read_prime


def classes(p: int, r: int) -> list[list[int]]:
    """Two residues are in one class when their r-th powers agree."""
    found: dict[int, list[int]] = {}
    for x in range(p):
        found.setdefault(pow(x, r, p), []).append(x)
    return list(found.values())


def parity_check(p: int, r: int, blocks: Iterable[int]) -> Matrix:
    """These blocks of H(p, r)."""
    cosets, blocks = classes(p, r), list(blocks)
    width = len(blocks) * (p - 1) // r
    limits.CONSTRUCTION.check(p * width)
    rows = [[0] * width for _ in range(p)]
    supports = ([(i + x) % p for x in coset] for i in blocks for coset in cosets)
    for j, support in enumerate(support for support in supports if 0 not in support):
        for row in support:
            rows[row][j] = 1
    return rows[1:]


def read_code(record: Record) -> tuple[int, int, CyclicCode]:
    """p, r, and the cyclic code whose norms are powers of H's determinants (lemma block-norm)."""
    p, r = read_length(record["p"]), record["r"].integer(low=1)
    ensure((p - 1) % r == 0, f"r must divide p - 1 = {p - 1}")
    return p, r, CyclicCode(p, classes(p, r)[1])


class Zfr(ArrayMds):
    def __init__(self, record: Record) -> None:
        self.p, self.r, self.code = read_code(record)
        self.field = make_field(read_prime(record["char"]))
        self.n, self.block = self.p, (self.p - 1) // self.r

    def sentence(self, holds: bool) -> str:
        outcome = "is MDS" if holds else "is not MDS"
        return f"Z({self.p},{self.r}) {outcome} in characteristic {digits(self.field.p)}."

    def matrices(self) -> list[Matrix]:
        return [parity_check(self.p, self.r, range(self.p))]

    def blocks_cost(self, count: int) -> Cost:
        return costs.zfr_blocks(self.p, self.r, count)

    def blocks_matrix(self, blocks: list[int]) -> Matrix:
        return parity_check(self.p, self.r, blocks)

    def proofs(self) -> dict[str, Rule]:
        return {"enumeration": self.enumeration, "orbits": self.orbits}

    def orbits(self, proof: Record, engine: Engine) -> Replay:
        check_cover(self.code, engine.run(Orbits(self.code, self.field)))
        return Replay([lemmas.BLOCK_NORM, *self.code.lemmas])


class ZfrExceptions(Claim):
    def __init__(self, record: Record) -> None:
        self.p, self.r, self.code = read_code(record)
        self.exceptions = record["exceptions"].subset(None)

    @cached_property
    def cases(self) -> int:
        return comb(self.p, self.r)

    def sentence(self, holds: bool) -> str:
        exceptions = exceptions_text(self.exceptions)
        return f"Z({self.p},{self.r}) is MDS in every characteristic, {exceptions}."

    def facts(self) -> dict[str, object]:
        return {"exceptions": self.exceptions}

    def matrices(self) -> list[Matrix]:
        return [parity_check(self.p, self.r, range(self.p))]

    def proofs(self) -> dict[str, Rule]:
        return {"norms": self.norms}

    def norms(self, proof: Record, engine: Engine) -> Replay:
        """The listed factors are those of the integer determinant of the r blocks."""
        check_norms(self.code, self.r, self.exceptions, proof, engine)
        return Replay([lemmas.BLOCK_NORM, *self.code.lemmas])
