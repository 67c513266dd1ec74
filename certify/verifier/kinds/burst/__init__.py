"""Kinds `burst` and `burst-every-field`: any k cyclically consecutive columns are independent.

With the scope "prefixes", the same holds for the first j columns, for each j from k to n. A
window is named by its first column and by that length j.
"""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from ... import lemmas, limits
from ...claim import Claim, Replay, Rule
from ...engine import Engine, Job
from ...errors import ensure
from ...field import Field, Matrix, make_field, read_field
from ...linear import determinant, read_null_vector, transpose
from ...primes import read_prime
from ...record import Record, Value
from ...walks.enumeration import Enumerable
from ...wording import listing
from .columns import Bits, Ones, Polynomials
from .constructions import binomial_columns, recursive_columns, recursive_ones, unit_columns


def window(columns: Matrix, start: int, length: int) -> Matrix:
    """Its columns, as the rows of a square matrix."""
    return [columns[(start + d) % length] for d in range(len(columns[0]))]


class BurstClaim(Claim):
    ring: Field | None  # where the weights lie; None is the integers

    def read_shape(self, record: Record, field: Field | None) -> None:
        self.prefixes = record["scope"].choice(["whole", "prefixes"]) == "prefixes"
        self.given: Matrix = []
        if field and "matrix" in record:
            self.given, self.ring, self.name = record["matrix"].matrix(field.order), field, ""
            self.k, self.n = len(self.given), len(self.given[0])
        else:
            with Record(record["construction"]) as shape:
                names = ["recursive", "binomial"] if field else ["recursive"]
                self.name = shape["name"].choice(names)
                self.k, self.n = (limits.DIMENSION.check(shape[key].integer(low=1)) for key in "kn")
            self.ring = None
            if field:
                self.ring = make_field(field.p)  # a larger field changes no determinant
        ensure(self.k <= self.n, f"a k×n generator needs k ≤ n, and this is {self.k}×{self.n}")
        self.size = self.k * self.n
        if field and self.name == "binomial" and field.p > 256:  # its residues are large
            self.size *= 5 + field.p.bit_length() // 32
        limits.CONSTRUCTION.check(self.size)
        self.lengths = range(self.k if self.prefixes else self.n, self.n + 1)

    @property
    def cases(self) -> int:
        return sum(self.lengths)

    def says(self, holds: bool, where: str) -> str:
        subject = " ".join(filter(None, [f"The {self.k}×{self.n}", self.name, "matrix"]))
        run, prefix = f"{self.k} cyclically consecutive columns", f"of at least {self.k} columns"
        if holds and self.prefixes:
            return (
                f"{subject}, with every prefix {prefix}, is good {where}: "
                f"any {run} are independent."
            )
        if holds:
            return f"{subject} is good {where}: any {run} are independent."
        if self.prefixes:
            return (
                f"{subject} has a prefix {prefix} that is not good {where}: "
                f"some {run} are dependent."
            )
        return f"{subject} is not good {where}: some {run} are dependent."

    def columns(self) -> Iterator[list[int]]:
        if self.name == "binomial" and self.ring:
            return binomial_columns(self.k, self.n, self.ring.p)
        return iter(transpose(self.given)) if self.given else recursive_columns(self.k, self.n)

    def matrices(self) -> list[Matrix]:
        return [transpose(list(self.columns()))]

    def held_columns(self) -> Ones | Bits | Polynomials:
        if self.ring is None or self.name == "recursive":
            return Ones(recursive_ones(self.k, self.n), self.ring)
        if self.ring.order == 2:
            return Bits(self.columns())
        return Polynomials(self.columns(), self.ring)

    def starts_with_identity(self) -> bool:
        if not self.given:
            return True  # every construction does
        pairs = zip(islice(self.columns(), self.k), unit_columns(self.k), strict=True)
        return all(column == unit for column, unit in pairs)

    def steps(self) -> Iterator[tuple[int, int]]:
        """Each window that is to be exchanged for the next. A prefix needs only those that wrap."""
        yield from ((start, self.n) for start in range(self.n - 1))
        for j in self.lengths[1:-1]:
            yield from ((start, j) for start in range(j - self.k, j - 1))

    @property
    def step_count(self) -> int:
        return self.n - 1 + len(self.lengths[1:-1]) * (self.k - 1)

    @abstractmethod
    def read_weights(self, value: Value, count: int) -> list[int]:
        """The weights of one step, of which the first must be a unit."""

    def exchange(self, proof: Record, engine: Engine) -> Replay:
        """The next column is a combination of a basis, with a unit weight on its first column."""
        chain = [item.pair() for item in proof["chain"].items(self.step_count)]
        terms, is_plain = sum(offsets.length() for offsets, _ in chain), self.starts_with_identity()
        engine.expect("exchange", self, terms, is_plain)
        if self.ring and not is_plain:
            first = list(islice(self.columns(), self.k))
            ensure(determinant(self.ring, first) != 0, "the first window is not a basis")
        columns = self.held_columns()
        for (start, length), (places, values) in zip(self.steps(), chain, strict=True):
            offsets = places.subset(self.k)
            ensure(offsets[:1] == [0], "a step puts no weight on the first column of its window")
            weights = self.read_weights(values, len(offsets))
            chosen, target = [(start + d) % length for d in offsets], (start + self.k) % length
            ensure(columns.gives(chosen, weights, target), "a step does not give the next column")
        return Replay([lemmas.EXCHANGE])

    def dependent_window(self, proof: Record, engine: Engine, field: Field) -> str:
        engine.expect("window", field, self.k, self.size)
        length = proof["length"].integer(self.lengths.start, self.n + 1)
        start = proof["window"].integer(0, length)
        matrix = transpose(window(list(self.columns()), start, length))
        vector = read_null_vector(proof["vector"], field, matrix)
        end = (start + self.k) % length
        columns = f"The columns from {start} to {(end - 1) % length}"
        if start + self.k > length:
            columns = f"The columns from {start}, round the end, to {(end - 1) % length}"
        if length < self.n:
            columns += f" of the first {length}"
        found = f"{columns} (counted from 0) have the null vector ({listing(vector)})."
        if length == self.k:
            return found
        burst = f"a burst of length {length - self.k} from position {end}"
        return f"{found} So {burst} cannot be corrected."


@dataclass(frozen=True)
class Windows(Job):
    """A determinant for each window, numbered by its length and then by its first column."""

    field: Field
    columns: Matrix
    lengths: range

    @property
    def span(self) -> int:
        return sum(self.lengths)

    def windows(self, start: int, stop: int) -> Iterator[tuple[int, int]]:
        for length in self.lengths:
            yield from ((first, length) for first in range(max(start, 0), min(stop, length)))
            start, stop = start - length, stop - length

    def determinants(self, start: int, stop: int) -> Iterator[int]:
        return (
            determinant(self.field, window(self.columns, *w)) for w in self.windows(start, stop)
        )

    def run(self, start: int, stop: int) -> int | None:
        return stop - start if all(self.determinants(start, stop)) else None


class Burst(BurstClaim, Enumerable):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.read_shape(record, self.field)

    def sentence(self, holds: bool) -> str:
        return self.says(holds, f"over {self.field}")

    def job(self) -> Windows:
        return Windows(self.ring or self.field, list(self.columns()), self.lengths)

    def walk_lemmas(self) -> Sequence[str]:
        return []

    def determinants(self) -> Iterator[int]:
        return self.job().determinants(0, self.cases)

    def read_weights(self, value: Value, count: int) -> list[int]:
        weights = value.integers((self.ring or self.field).order, count)
        ensure(weights[0] != 0, "a step has a zero weight on the first column of its window")
        return weights

    def proofs(self) -> dict[str, Rule]:
        return {"enumeration": self.enumeration, "exchange": self.exchange}

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        return Replay(finding=self.dependent_window(proof, engine, self.ring or self.field))


class BurstEveryField(BurstClaim):
    def __init__(self, record: Record) -> None:
        self.read_shape(record, None)

    def sentence(self, holds: bool) -> str:
        return self.says(holds, "over every field" if holds else "over some field")

    def read_weights(self, value: Value, count: int) -> list[int]:
        weights = value.signed_integers(count)
        ensure(abs(weights[0]) == 1, "over the integers, the first weight of a step must be ±1")
        return weights

    def proofs(self) -> dict[str, Rule]:
        return {"exchange": self.exchange}

    def refutations(self) -> dict[str, Rule]:
        return {"null-vector": self.null_vector}

    def null_vector(self, proof: Record, engine: Engine) -> Replay:
        field = make_field(read_prime(proof["char"]))
        return Replay(finding=f"Take {field}. {self.dependent_window(proof, engine, field)}")
