"""Kind `msr`: an [n, k, m] convolutional code keeps full rank through every channel.

A channel is a subspace of GF(q)^n for each t from 0 to m. Those up to t have total dimension at
most k(t+1), and exactly that at t = m. The block Toeplitz generator of G_0, ..., G_m, times the
diagonal of their bases, must be invertible. The Hamming metric takes coordinate subspaces only.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property

from ... import lemmas, limits
from ...claim import Replay, Rule
from ...engine import Engine
from ...errors import ensure
from ...field import Field, Matrix, Scalar, read_field
from ...linear import check_null, dot, echelon, rank, read_witness
from ...record import Record, Value
from ...walks.choices import Choices
from ...walks.enumeration import Enumerable
from ...wording import digits, listing
from .encoder import channel_stages, encode, read_metric, weigh
from .encoder import toeplitz as toeplitz
from .subspaces import Vector, count_subspaces, ground_rank, moore_matrix


def hankel_blocks(
    field: Field, q: int, alpha: int, n: int, m: int, rows: list[int]
) -> list[Matrix]:
    """These rows of each T_j, where T_j[r][s] = α^(q^(nj+r+s))."""
    powers = [field.lift(alpha)]
    while len(powers) < n * (m + 2) - 1:
        powers.append(powers[-1] ** q)
    names = list(map(field.lower, powers))
    return [[names[n * j + r : n * j + r + n] for r in rows] for j in range(m + 1)]


def count_channels(q: int, n: int, k: int, m: int) -> int:
    limits.CODE_LENGTH.check(n * (m + 1))
    limits.CHANNEL_COUNT.check(n * n * (m + 1) * (q - 1).bit_length() // 4)
    counts, ways = [count_subspaces(q, n, size) for size in range(n + 1)], [1]
    for t in range(m + 1):
        before, ways = ways, [0] * (k * (t + 1) + 1)
        for used, count in enumerate(before):
            for size in range(min(n + 1, len(ways) - used)):
                ways[used + size] += count * counts[size]
    return ways[-1]


class Msr(Enumerable):
    def __init__(self, record: Record) -> None:
        self.field = field = read_field(record["field"])
        self.by_rank, self.q = read_metric(record, field)
        self.given: list[Matrix] = []
        if "blocks" in record:
            self.given = record["blocks"].matrices(field.order)
            self.m, self.k, self.n = len(self.given) - 1, len(self.given[0]), len(self.given[0][0])
        else:
            with Record(record["construction"]) as shape:
                self.n, self.m = shape["n"].integer(), shape["m"].integer()
                self.rows = shape["rows"].subset(self.n)
                self.k, self.alpha = len(self.rows), shape["alpha"].integer(0, field.order)
        ensure(0 < self.k < self.n, "a code needs 0 < k < n: each block is k×n")
        self.channels = count_channels(self.q if self.by_rank else 1, self.n, self.k, self.m)
        self.total = self.k * (self.m + 1)

    @property
    def cases(self) -> int:
        return self.channels

    def sentence(self, holds: bool) -> str:
        subject = f"The [{self.n},{self.k},{self.m}] code over {self.field}"
        if not self.given:
            subject += f", from rows {listing(self.rows)} of the T_j with α = {digits(self.alpha)}"
            subject += f" and q = {digits(self.q)},"
        if self.by_rank and not holds and self.q**self.n > self.field.order:
            # Past n = M the Singleton bound is lower, and a code that loses rank may still meet it.
            loss = f"loses rank through some channel over GF({digits(self.q)})"
            if self.m:
                return f"{subject} {loss}."
            return f"{subject} has rank distance below {self.n - self.k + 1}: it {loss}."
        if not self.by_rank:
            name = "m-MDS"
        elif self.m:
            name = f"MSR over GF({digits(self.q)})"
        else:
            name = f"MRD over GF({digits(self.q)})"
        if holds:
            return f"{subject} is {name}: it keeps full rank through every channel."
        return f"{subject} is not {name}: it loses rank through some channel."

    def matrices(self) -> list[Matrix]:
        if self.given:
            return self.given
        limits.ENTRIES.check(self.n * (self.m + 2) * self.q.bit_length() * self.field.weight // 16)
        return hankel_blocks(self.field, self.q, self.alpha, self.n, self.m, self.rows)

    @cached_property
    def generator(self) -> Matrix:
        return toeplitz(self.matrices())

    @cached_property
    def walk(self) -> tuple[Choices, list[tuple[int, Vector]]]:
        """Each t is a stage. Also gives the block and the basis vector behind each column."""
        n, k, m = self.n, self.k, self.m
        sizes = [
            range(max(0, self.total - k * t - n * (m - t)), min(n, k * t + k) + 1)
            for t in range(m + 1)
        ]
        ground = self.q if self.by_rank else 1
        stages, pool, columns = channel_stages(self.field, self.generator, ground, sizes)
        return Choices(self.field, columns, stages, [k * t + k for t in range(m + 1)]), pool

    def job(self) -> Choices:
        return self.walk[0]

    def walk_lemmas(self) -> Sequence[str]:
        return [lemmas.COMMON_NORMALS]

    @property
    def pool_size(self) -> int:
        """At most a vector for each line of each block."""
        return (self.m + 1) * count_subspaces(self.q if self.by_rank else 1, self.n, 1)

    def determinants(self) -> Iterator[int]:
        return self.job().determinants()

    def proofs(self) -> dict[str, Rule]:
        return {"enumeration": self.enumeration, "gabidulin": self.gabidulin}

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def read_subspace(self, value: Value) -> Matrix:
        ensure(value.length() <= self.n, "a basis has more than n vectors")
        basis = [item.integers(self.field.order, count=self.n) for item in value.items()]
        if self.by_rank:
            entries = {x for vector in basis for x in vector}
            in_ground = all(self.field.lift(x) ** self.q == self.field.lift(x) for x in entries)
            ensure(in_ground, "the channel is not over the ground field")
        else:
            ensure(all(sum(vector) == 1 for vector in basis), "the channel is not of coordinates")
        ensure(not basis or rank(self.field, basis) == len(basis), "a basis is not independent")
        return basis

    def codeword(self, word: list[int]) -> list[Scalar]:
        return [x for packet in self.packets(word) for x in packet]

    def packets(self, word: list[int]) -> list[list[Scalar]]:
        return encode(self.field, self.matrices(), word, self.m + 1)

    def weight(self, word: list[int]) -> int:
        """The sum rank, or the Hamming weight, of the codeword of this source word."""
        ground = self.q if self.by_rank else 1
        return sum(weigh(self.field, ground, packet) for packet in self.packets(word))

    def gabidulin(self, proof: Record, engine: Engine) -> Replay:
        field, q = self.field, self.q
        ensure(self.by_rank and self.m == 0, "a Gabidulin code has one block, and the rank metric")
        engine.expect("gabidulin", self)
        points = list(map(field.lift, proof["points"].integers(field.order, count=self.n)))
        ensure(ground_rank(field, q, points) == self.n, "the points are dependent")
        powers = echelon(field, moore_matrix(field, q, points, self.k))
        ensure(powers == echelon(field, self.generator), "the points give another code")
        return Replay([lemmas.MOORE_RANK, lemmas.GABIDULIN])

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        field, n = self.field, self.n
        engine.expect("channel", self, "word" in proof)
        channel = [self.read_subspace(item) for item in proof["channel"].items(self.m + 1)]
        sizes = list(map(len, channel))
        is_channel = all(sum(sizes[: t + 1]) <= self.k * (t + 1) for t in range(self.m + 1))
        ensure(is_channel and sum(sizes) == self.total, "the dimensions are not a channel's")
        vector = read_witness(proof["vector"], field, self.total)
        sent = self.codeword(vector)
        for t, basis in enumerate(channel):
            block = sent[t * n : t * n + n]
            check_null(field, (dot(field, block, map(field.lift, v)) for v in basis))
        spans = "; ".join(" ".join(f"({listing(v)})" for v in basis) or "none" for basis in channel)
        finding = (
            f"The channel of dimensions ({listing(sizes)}), with the bases {spans}, sends the "
            f"source word ({listing(vector)}) to zero."
        )
        if "word" in proof:
            word = proof["word"].integers(self.field.order, count=self.total)
            ensure(
                any(word[: self.k]), "the word starts with a zero block, so it shows no distance"
            )
            weight, best = self.weight(word), (self.n - self.k) * (self.m + 1) + 1
            ensure(weight < best, "the word does not have a low weight")
            finding += " That word" if word == vector else f" The source word ({listing(word)})"
            name = "sum rank" if self.by_rank else "weight"
            finding += f" has {name} {weight}, where {best} is claimed."
            if self.by_rank:
                return Replay([lemmas.MOORE_RANK], finding)
        return Replay(finding=finding)
