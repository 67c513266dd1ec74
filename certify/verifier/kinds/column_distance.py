"""Kind `column-distance`: for each j, the least weight of the packets up to time j, over the
inputs whose first block is not zero."""

from .. import lemmas, limits
from ..claim import Claim, Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix, read_field
from ..record import Record
from ..walks.goals import Determining
from ..wording import digits, listing
from .msr.encoder import channel_stages, encode, read_metric, toeplitz, weigh
from .msr.trellis import ColumnWeights


class ColumnDistance(Claim):
    cases = None

    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        by_rank, q = read_metric(record, self.field)
        self.ground = q if by_rank else 1
        self.blocks = record["blocks"].matrices(self.field.order)
        self.m, self.k, self.n = len(self.blocks) - 1, len(self.blocks[0]), len(self.blocks[0][0])
        ensure(self.k <= self.n, "a code needs k ≤ n: each block is k×n")
        self.profile = record["profile"].integers(None)
        ensure(len(self.profile) > 0, "the profile is empty")
        limits.ENTRIES.check(self.k * self.n * len(self.profile) ** 2)

    def sentence(self, holds: bool) -> str:
        metric = (
            "Hamming metric" if self.ground == 1 else f"rank metric over GF({digits(self.ground)})"
        )
        return (
            f"The [{self.n},{self.k},{self.m}] code over {self.field} has the column distances "
            f"{listing(self.profile)} at the times from 0 to {len(self.profile) - 1}, "
            f"in the {metric}."
        )

    def facts(self) -> dict[str, object]:
        return {"profile": self.profile}

    def matrices(self) -> list[Matrix]:
        return self.blocks

    def proofs(self) -> dict[str, Rule]:
        return {"trellis": self.trellis, "channels": self.channels}

    def upper_bounds(self, proof: Record, engine: Engine) -> Replay:
        """Each distance is reached by an input of its own."""
        engine.expect("column words", self)
        for j, item in enumerate(proof["words"].items(len(self.profile))):
            source = item.integers(self.field.order, count=self.k * (j + 1))
            ensure(any(source[: self.k]), "an input starts with a zero block")
            packets = encode(self.field, self.blocks, source, j + 1)
            weights = [weigh(self.field, self.ground, packet) for packet in packets]
            ensure(sum(weights) == self.profile[j], f"input {j} does not reach its distance")
        finding = f"The input ({listing(source)}) gives packets of the weights {listing(weights)}."
        return Replay([lemmas.MOORE_RANK] if self.ground > 1 else [], finding)

    def trellis(self, proof: Record, engine: Engine) -> Replay:
        reached = self.upper_bounds(proof, engine)
        blocks = self.blocks[: len(self.profile)]
        engine.run(ColumnWeights(self.field, blocks, self.ground, self.profile))
        return Replay([lemmas.TRELLIS, *reached.rests_on], reached.finding)

    def channel_job(self, j: int, lost: int) -> Determining:
        """The first block is determined through each channel up to time j that loses so much."""
        k, n = self.k, self.n
        blocks = [*self.blocks, *[[[0] * n] * k] * j][: j + 1]
        kept = n * (j + 1) - lost
        sizes = [range(max(0, n - lost), min(n, kept) + 1)] * (j + 1)
        stages, _, columns = channel_stages(self.field, toeplitz(blocks), self.ground, sizes)
        return Determining(self.field, columns, stages, kept, k)

    def channels(self, proof: Record, engine: Engine) -> Replay:
        reached = self.upper_bounds(proof, engine)
        for j, distance in enumerate(self.profile):
            if distance > max(self.profile[:j], default=0):  # a later distance is never smaller
                engine.expect("channels ahead", self, j, distance - 1)
                engine.run(self.channel_job(j, distance - 1))
        used = [lemmas.CHANNELS, lemmas.COMMON_NORMALS, *reached.rests_on]
        return Replay(used, reached.finding)
