"""Kinds `distance` and `branch-number`: how few non-zero blocks a non-zero codeword can have.

The claim is a lower bound. Where it is exact, each proof also gives a word that meets the bound.
Each method imports its own walk, so that a certificate loads no other.
"""

from typing import TYPE_CHECKING

from ... import lemmas
from ...claim import Claim, Replay, Rule
from ...engine import Engine
from ...errors import ensure
from ...field import Matrix, read_field
from ...linear import transpose
from ...record import Record
from ...structure.cauchy import check_cauchy
from ...wording import listing, number
from ..codes import PARITY, ROLES, LinearCode
from .divisors import weight_divisor

if TYPE_CHECKING:
    from ...binary import Checks


class Distance(Claim):
    cases = None
    quantity = "minimum distance"

    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.block = record["block"].integer(low=1)
        self.is_exact = "at_least" not in record
        self.distance = record["distance" if self.is_exact else "at_least"].integer()
        self.bound = number(self.distance)
        self.is_binary = self.field.order == 2 and self.block == 1
        self.is_sparse = self.is_binary and "supports" in record
        self.code = self.read_code(record)

    def read_code(self, record: Record) -> LinearCode:
        if self.is_sparse:
            from .sparse import SparseCode

            return SparseCode(record)
        matrix = record["matrix"].matrix(self.field.order)
        return LinearCode(self.field, matrix, record["role"].choice(ROLES), self.block)

    @property
    def matrix(self) -> Matrix:
        return self.code.matrix

    def value(self, holds: bool) -> str:
        if not holds:
            return f"below {self.bound}"
        return f"exactly {self.bound}" if self.is_exact else f"at least {self.bound}"

    def sentence(self, holds: bool) -> str:
        code = self.code
        if code.dimension == 0:
            return f"{code} is the zero code: no non-zero word weighs less than {self.bound}."
        return f"{code} has dimension {code.dimension} and minimum distance {self.value(holds)}."

    def facts(self) -> dict[str, object]:
        return {"distance": self.distance, "dimension": self.code.dimension}

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def proofs(self) -> dict[str, Rule]:
        return {
            "columns": self.columns,
            "information-sets": self.information_sets,
            "cauchy": self.cauchy,
            "clusters": self.clusters,
            "collisions": self.collisions,
        }

    def refutations(self) -> dict[str, Rule]:
        return {"light-word": self.light_word}

    def describe(self, word: list[int]) -> str:
        support = self.code.support(word)
        values = [x for b in support for x in word[b * self.block : (b + 1) * self.block]]
        shown = "1" if set(values) == {1} else f"({listing(values)})"
        places = "positions" if self.block == 1 else "blocks"
        return (
            f"A codeword of weight {len(support)} is {shown} on the {places} {listing(support)} "
            "(counted from 0), and zero elsewhere."
        )

    def read_word(self, proof: Record, engine: Engine) -> tuple[list[int], int]:
        if self.is_sparse:
            support = set(proof["support"].subset(self.code.width))
            word = [int(j in support) for j in range(self.code.width)]
        else:
            word = proof["word"].integers(self.field.order, count=self.code.width)
        ensure(any(word), "the word is zero")
        engine.expect("word", self.code, word)
        ensure(self.code.contains(word), "the word is not in the code")
        return word, len(self.code.support(word))

    def light_word(self, proof: Record, engine: Engine) -> Replay:
        engine.expect("checks", self.code)
        word, weight = self.read_word(proof, engine)
        ensure(weight < self.distance, "the word is not lighter than the claim")
        return Replay(finding=self.describe(word))

    def upper_bound(self, proof: Record, engine: Engine, needs: str = "code") -> str:
        """Every proof starts here. An exact distance needs a word of that weight."""
        engine.expect(needs, self.code)
        if not self.is_exact:
            return ""
        word, weight = self.read_word(proof, engine)
        ensure(weight == self.distance, "the word's weight is not the distance")
        return self.describe(word)

    def least_weight(self, proof: Record, engine: Engine) -> tuple[int, list[str]]:
        """A lower bound that is enough, where every weight is a multiple of the divisor."""
        if "divisor" not in proof:
            return self.distance, []
        divisor = proof["divisor"].integer(low=2)
        engine.expect("divisor", self.code.dimension, self.code.length)
        ensure(
            weight_divisor(self.field, self.code.generator, self.block) % divisor == 0,
            f"the generator does not show that {number(divisor)} divides every weight",
        )
        return before_rounding(self.distance, divisor), [lemmas.DIVISIBLE_WEIGHTS]

    def columns(self, proof: Record, engine: Engine) -> Replay:
        """A light word is a dependence among that many blocks of the checks, or among any more."""
        finding = self.upper_bound(proof, engine)
        least, rests_on = self.least_weight(proof, engine)
        code, size = self.code, least - 1
        if size > 0 and code.dimension > 0:
            ensure(size * self.block <= len(code.checks), "the claim is past the Singleton bound")
            engine.run(code.subsets(size, strict=True))
            rests_on.append(lemmas.COMMON_NORMALS)
        return Replay([lemmas.INDEPENDENT_COLUMNS, *rests_on], finding)

    def information_sets(self, proof: Record, engine: Engine) -> Replay:
        from .information import check_information_sets

        finding = self.upper_bound(proof, engine)
        least, rests_on = self.least_weight(proof, engine)
        used = check_information_sets(self.code, least, proof["sets"], engine)
        return Replay([*used, *rests_on], finding)

    def binary_checks(self, engine: Engine) -> "Checks":
        from ...binary import Checks
        from .sparse import check_rows

        ensure(self.is_binary, "this method is for a code over GF(2), with no blocks")
        rows = check_rows(self.code)
        engine.expect("spans", self.code.width, rows)
        return Checks(rows, self.code.width)

    def clusters(self, proof: Record, engine: Engine) -> Replay:
        from ...walks.clusters import check_clusters, read_orbits

        finding, checks = self.upper_bound(proof, engine, "checks"), self.binary_checks(engine)
        orbits = read_orbits(proof["symmetries"], [checks], engine)
        return Replay(check_clusters(checks, [], orbits, self.distance, engine), finding)

    def collisions(self, proof: Record, engine: Engine) -> Replay:
        from ...walks.collisions import check_collisions

        finding, checks = self.upper_bound(proof, engine, "checks"), self.binary_checks(engine)
        return Replay(check_collisions(checks, self.distance, proof, engine), finding)

    @property
    def shorter_basis(self) -> Matrix:
        """Either shows that the code is MDS, if any so many of its columns are independent."""
        code = self.code
        return code.generator if 2 * code.dimension <= code.width else code.checks

    def cauchy(self, proof: Record, engine: Engine) -> Replay:
        """A word of an MDS code has more non-zero entries than the code has checks."""
        from .information import systematic_rows

        finding = self.upper_bound(proof, engine)
        k, n, basis = self.code.dimension, self.code.width, self.shorter_basis
        ensure(0 < k < n, "the zero code and the full space have no Cauchy form")
        ensure((self.distance - 1) * self.block <= n - k, "no MDS code has so high a distance")
        r = len(basis)
        engine.expect("systematic form", self.field, basis)
        engine.expect("cauchy", self.field, r, n - r)
        rows = systematic_rows(self.field, basis, list(range(r)))
        check_cauchy(self.field, [row[r:] for row in rows], proof)
        used = [lemmas.INDEPENDENT_COLUMNS, lemmas.SYSTEMATIC_FORM, lemmas.CAUCHY_DETERMINANT]
        return Replay(used, finding)


def before_rounding(distance: int, divisor: int) -> int:
    """The least number that rounds up to a multiple of the divisor that is at least `distance`."""
    return (distance - 1) // divisor * divisor + 1


class BranchNumber(Distance):
    """The distance of the words (x, M·x). For the linear branch number, M is transposed first."""

    def read_code(self, record: Record) -> LinearCode:
        self.type = record["type"].choice(["differential", "linear"])
        self.quantity = f"{self.type} branch number"
        self.given, self.is_sparse = record["matrix"].matrix(self.field.order), False
        self.layer = transpose(self.given) if self.type == "linear" else self.given
        self.image = "Mᵀ·x" if self.type == "linear" else "M·x"
        height, width = len(self.matrix), len(self.matrix[0])
        ensure(
            height % self.block == 0 and width % self.block == 0,
            f"the block size {number(self.block)} does not divide both sides of the "
            f"{height}×{width} matrix: give --block a common divisor of {height} and {width}",
        )
        return LinearCode(self.field, self.layer, PARITY, self.block)

    @property
    def matrix(self) -> Matrix:
        return self.given

    def facts(self) -> dict[str, object]:
        return {"distance": self.distance}

    def sentence(self, holds: bool) -> str:
        subject = f"The {len(self.matrix)}×{len(self.matrix[0])} matrix M over {self.field}"
        parts = "entries" if self.block == 1 else f"blocks of {self.block}"
        return (
            f"{subject} has {self.quantity} {self.value(holds)}, counting the non-zero {parts} "
            f"of x and {self.image} together."
        )

    def describe(self, word: list[int]) -> str:
        x, y = word[: len(self.layer[0])], word[len(self.layer[0]) :]
        return (
            f"The input x = ({listing(x)}) has the output {self.image} = ({listing(y)}): "
            f"weight {len(self.code.support(x))} + {len(self.code.support(y))}."
        )
