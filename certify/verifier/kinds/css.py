"""Kind `css-distance`: the least weight of a logical operator of a CSS code.

An operator of side x passes the Z checks and is no sum of X checks. Side z swaps the two.
"""

from functools import cached_property

from .. import lemmas, limits
from ..binary import Checks, dense, is_orthogonal, pack, read_supports, syndromes
from ..claim import Claim, Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix, make_field
from ..record import Record
from ..walks.clusters import check_clusters, read_orbits, read_permutation
from ..wording import listing, number

OTHER = {"x": "z", "z": "x"}


class CssDistance(Claim):
    cases = None

    def __init__(self, record: Record) -> None:
        self.field = make_field(2)
        self.width = limits.DIMENSION.check(record["length"].integer(low=1))
        self.rows = {side: read_supports(record[side], self.width) for side in OTHER}
        self.sides = [record["side"].choice(OTHER)] if "side" in record else list(OTHER)
        self.is_exact = "at_least" not in record
        self.distance = record["distance" if self.is_exact else "at_least"].integer()

    @cached_property
    def checks(self) -> dict[str, Checks]:
        return {side: Checks(rows, self.width) for side, rows in self.rows.items()}

    @property
    def dimension(self) -> int:
        return self.width - self.checks["x"].span.rank - self.checks["z"].span.rank

    def sentence(self, holds: bool) -> str:
        subject = (
            f"The CSS code of length {self.width}, with {len(self.rows['x'])} X checks and "
            f"{len(self.rows['z'])} Z checks, has dimension {self.dimension}"
        )
        value = f"below {number(self.distance)}"
        if holds:
            value = f"{'exactly' if self.is_exact else 'at least'} {number(self.distance)}"
        if len(self.sides) == 2:
            return f"{subject} and distance {value}."
        return (
            f"{subject}, and its lightest logical {self.sides[0].upper()} operator weighs {value}."
        )

    def facts(self) -> dict[str, object]:
        return {"distance": self.distance, "dimension": self.dimension}

    def matrices(self) -> list[Matrix]:
        return [dense(rows, self.width) for rows in self.rows.values()]

    def proofs(self) -> dict[str, Rule]:
        return {"clusters": self.clusters}

    def refutations(self) -> dict[str, Rule]:
        return {"light-word": self.light_word}

    def prepare(self, engine: Engine) -> None:
        """The matrices are those of a code, and it has a logical operator."""
        engine.expect("spans", self.width, self.rows["x"], self.rows["z"])
        columns = syndromes(self.rows["z"], self.width)
        for i, row in enumerate(self.rows["x"]):
            failed = 0
            for j in row:
                failed ^= columns[j]
            pair = f"X check {i} and Z check {failed.bit_length() - 1} (counted from 0)"
            ensure(failed == 0, f"{pair} do not commute: give the two matrices of one CSS code")
        ensure(self.dimension > 0, "the code has no logical qubit, and so no distance")

    def describe(self, side: str, support: list[int]) -> str:
        return (
            f"A logical {side.upper()} operator of weight {len(support)} acts on the qubits "
            f"{listing(support)} (counted from 0)."
        )

    def read_operator(self, proof: Record) -> tuple[int, str]:
        """The weight of the proof's logical operator, and a sentence."""
        side, support = proof["side"].choice(self.sides), proof["support"].subset(self.width)
        ensure(is_orthogonal(self.rows[OTHER[side]], support), "the operator fails a check")
        ensure(pack(support) not in self.checks[side].span, "the operator is a sum of checks")
        return len(support), self.describe(side, support)

    def light_word(self, proof: Record, engine: Engine) -> Replay:
        self.prepare(engine)
        weight, finding = self.read_operator(proof)
        ensure(weight < self.distance, "the operator is not lighter than the claim")
        return Replay(finding=finding)

    def clusters(self, proof: Record, engine: Engine) -> Replay:
        self.prepare(engine)
        finding, sides, rests_on = "", self.sides, []
        if self.is_exact:
            weight, finding = self.read_operator(proof)
            ensure(weight == self.distance, "the operator's weight is not the distance")
        x, z = self.checks["x"], self.checks["z"]
        if "swap" in proof:  # it takes the operators of each side to those of the other
            engine.expect("symmetries", [x, z], 1)
            swap = read_permutation(proof["swap"], self.width)
            ensure(x.maps_into(z, swap) and z.maps_into(x, swap), "the swap keeps no code")
            sides, rests_on = sides[:1], [lemmas.SIDE_SWAP]
        orbits = read_orbits(proof["symmetries"], [x, z], engine)
        for side in sides:
            checks = self.checks[OTHER[side]]
            rests_on += check_clusters(checks, self.rows[side], orbits, self.distance, engine)
        return Replay(sorted(set(rests_on)), finding)
