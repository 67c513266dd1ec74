"""Kinds `zfr` and `zfr-exceptions`: the array code Z(p, r) is MDS.

cyclotomy/blocks.py builds H(p, r). Any r of its p blocks must form an invertible matrix.
"""

from functools import cached_property
from math import comb

from .. import lemmas
from ..claim import Claim, Replay, Rule
from ..cyclotomy.blocks import classes as classes
from ..cyclotomy.blocks import parity_check as parity_check
from ..cyclotomy.norms import CyclicCode, Orbits, check_norms
from ..cyclotomy.orbits import check_cover
from ..cyclotomy.pairs import Pairings, is_two_primitive
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix, make_field
from ..primes import read_length, read_prime
from ..record import Record
from ..wording import digits, exceptions_text
from .array_mds import ArrayMds


def read_code(record: Record) -> tuple[int, int, CyclicCode]:
    """p, r, and the cyclic code whose norms are powers of H's determinants (lemma block-norm)."""
    p, r = read_length(record["p"]), record["r"].integer(low=1)
    ensure((p - 1) % r == 0, f"r must divide p - 1 = {p - 1}")
    return p, r, CyclicCode(p, classes(p, r)[1], is_array=True)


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

    def blocks_matrix(self, blocks: list[int]) -> Matrix:
        return parity_check(self.p, self.r, blocks)

    def proofs(self) -> dict[str, Rule]:
        return {"enumeration": self.enumeration, "orbits": self.orbits, "pairing": self.pairing}

    def orbits(self, proof: Record, engine: Engine) -> Replay:
        check_cover(self.p, self.code.size, engine.run(Orbits(self.code, self.field)))
        return Replay([lemmas.BLOCK_NORM, *self.code.lemmas])

    def pairing(self, proof: Record, engine: Engine) -> Replay:
        ensure(self.field.p == 2, "the pairing criterion needs characteristic 2")
        ensure(self.r > 2, "the pairing criterion needs r > 2")
        ensure(is_two_primitive(self.p), f"2 is not primitive mod {self.p}")
        check_cover(self.p, self.r - 1, engine.run(Pairings(self.p, self.r)))
        return Replay([lemmas.PAIRING_CRITERION, lemmas.ORBIT_COUNT])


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
        check_norms(self.code, self.exceptions, proof, engine)
        return Replay([lemmas.BLOCK_NORM, *self.code.lemmas])
