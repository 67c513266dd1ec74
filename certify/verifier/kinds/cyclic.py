"""Kinds `cyclic` and `cyclic-exceptions`: the code of prime length p with the roots α^s is MDS.

α has order p, and any r columns of the matrix (α^(s·i)) must be independent.
"""

from functools import cache, cached_property
from math import comb

from .. import limits
from ..claim import Claim, Replay, Rule
from ..cyclotomy.norms import CyclicCode, Orbits, check_norms
from ..cyclotomy.orbits import check_cover
from ..engine import Engine
from ..errors import ensure
from ..field import Field, Matrix, make_field, read_field
from ..linear import read_null_vector
from ..primes import read_length, read_prime
from ..record import Record
from ..wording import digits, exceptions_text, listing


def parity_checks(
    field: Field, alpha: int, p: int, roots: list[int], positions: list[int]
) -> Matrix:
    limits.ENTRIES.check(len(roots) * len(positions) * field.weight)
    power = cache(lambda exponent: field.lower(field.lift(alpha) ** exponent))
    return [[power(s * i % p) for i in positions] for s in roots]


class CyclicClaim(Claim):
    def __init__(self, record: Record) -> None:
        self.p = read_length(record["p"])
        self.roots = record["roots"].subset(self.p)
        ensure(0 < len(self.roots) < self.p, "there must be at least one root, and fewer than p")
        self.code = CyclicCode(self.p, self.roots)
        self.name = f"The cyclic code of length {self.p} with the roots α^s for s = "
        self.name += f"{listing(self.roots)}, where α has order {self.p},"

    @cached_property
    def cases(self) -> int:
        return comb(self.p, len(self.roots))


class Cyclic(CyclicClaim):
    def __init__(self, record: Record) -> None:
        super().__init__(record)
        self.char = read_prime(record["char"])
        ensure(self.char != self.p, "in characteristic p no α has order p: choose another")

    def sentence(self, holds: bool) -> str:
        outcome = "is MDS for every such α" if holds else "is not MDS for some such α"
        return f"{self.name} {outcome} in characteristic {digits(self.char)}."

    def proofs(self) -> dict[str, Rule]:
        return {"orbits": self.orbits}

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def orbits(self, proof: Record, engine: Engine) -> Replay:
        check_cover(self.p, self.code.size, engine.run(Orbits(self.code, make_field(self.char))))
        return Replay(self.code.lemmas)

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        field = read_field(proof["field"])
        ensure(field.p == self.char, "the witness is in another characteristic")
        alpha = proof["alpha"].integer(2, field.order)
        ensure(field.lift(alpha) ** self.p == field.one, "alpha does not have order p")
        columns = proof["cols"].subset(self.p, count=len(self.roots))
        engine.expect("cyclic witness", field, self.p, len(columns))
        matrix = parity_checks(field, alpha, self.p, self.roots, columns)
        vector = read_null_vector(proof["vector"], field, matrix)
        return Replay(
            finding=f"Over {field}, with α = {digits(alpha)}, the word with ({listing(vector)}) at "
            f"the positions {listing(columns)} is a codeword."
        )


class CyclicExceptions(CyclicClaim):
    def __init__(self, record: Record) -> None:
        super().__init__(record)
        self.exceptions = record["exceptions"].subset(None)

    def sentence(self, holds: bool) -> str:
        exceptions = exceptions_text(self.exceptions)
        return f"{self.name} is MDS in every characteristic other than {self.p}, {exceptions}."

    def facts(self) -> dict[str, object]:
        return {"exceptions": self.exceptions}

    def proofs(self) -> dict[str, Rule]:
        return {"norms": self.norms}

    def norms(self, proof: Record, engine: Engine) -> Replay:
        check_norms(self.code, self.exceptions, proof, engine)
        return Replay(self.code.lemmas)
