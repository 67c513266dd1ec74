"""Kind `mds-exceptions`: the primes of Z, or of GF(p)[x], modulo which a matrix is not MDS.

Lemma minor-divisors: they are the primes that divide a minor. So the list is exact when each of
its members is a prime that divides a minor, and every minor divides a power of their product.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain, combinations, islice
from math import comb, prod
from operator import mul

from .. import lemmas
from ..claim import Claim, Replay, Rule
from ..engine import Engine, Job
from ..errors import ensure
from ..field import Matrix
from ..linear import submatrix, transpose
from ..record import Record, Value
from ..walks.minors import starts_least_rotation
from ..wording import listing, number
from .mds import is_circulant
from .rings import Element, Ring, read_ring

BATCH_BITS = 2**22  # of the minors that are tested together
MOST_LISTED = 24  # in a sentence
Rows = tuple[int, ...]
RowSets = Iterator[tuple[Rows, list[Element]]]


@lru_cache(maxsize=4096)
def count_sets(count: int, largest: int) -> int:
    """The subsets of at most this size, the empty one included."""
    return sum(comb(count, size) for size in range(min(count, largest) + 1))


class Expansion:
    """The minors up to a size, each from those without its last row (lemma row-expansion).

    The sets of rows are numbered from 0 in the order (0), (0, 1), (0, 1, 2), …, (1), …. With
    `rotates`, only those that are least among their rotations are given (circulant-rotation).
    """

    def __init__(self, ring: Ring, matrix: Matrix, largest: int, rotates: bool) -> None:
        self.ring, self.largest, self.rotates = ring, largest, rotates
        self.rows = ring.lift_rows(matrix)
        self.height, width = len(matrix), len(matrix[0])
        self.span = count_sets(self.height, largest) - 1
        self.columns = [list(combinations(range(width), size)) for size in range(largest + 1)]
        self.terms = [self.terms_of(size, width) for size in range(1, largest + 1)]

    def terms_of(self, size: int, width: int) -> list[tuple[list[int], list[int]]]:
        """For each set of columns: places in a row followed by its negative, and the cofactors."""
        place = {columns: i for i, columns in enumerate(self.columns[size - 1])}
        return [
            (
                [j + width * ((size - 1 + t) % 2) for t, j in enumerate(columns)],
                [place[columns[:t] + columns[t + 1 :]] for t in range(size)],
            )
            for columns in self.columns[size]
        ]

    def is_wanted(self, rows: Rows, length: int) -> bool:
        """Whether a wanted set may have just these rows among the first `length`."""
        if not self.rotates:
            return True
        word = "".join("0" if i in rows else "1" for i in range(length))
        return starts_least_rotation(word, self.height)

    def row_sets(self, start: int, stop: int) -> RowSets:
        """Each set of rows from start to stop - 1, with its minors in the order of `columns`."""
        return self.longer((), [self.ring.lift(1)], start, stop)

    def longer(self, rows: Rows, minors: list[Element], start: int, stop: int) -> RowSets:
        """The sets that continue `rows`. The first of them has the number 0 here."""
        for i in range(rows[-1] + 1 if rows else 0, self.height):
            if stop <= 0 or len(rows) == self.largest:
                return
            taken = (*rows, i)
            count = count_sets(self.height - i - 1, self.largest - len(taken))
            if start < count and self.is_wanted(taken, i + 1):
                entry = (self.rows[i] + [-x for x in self.rows[i]]).__getitem__
                larger = [
                    sum(map(mul, map(entry, places), map(minors.__getitem__, cofactors)))
                    for places, cofactors in self.terms[len(rows)]
                ]
                if start <= 0 and self.is_wanted(taken, self.height):
                    yield taken, larger
                yield from self.longer(taken, larger, start - 1, stop - 1)
            start, stop = start - count, stop - count


def product_tree(values: list[Element]) -> list[list[Element]]:
    """The values, the products of pairs of them, and so on up to the product of all."""
    levels = [values]
    while len(level := levels[-1]) > 1:
        levels.append([prod(level[i : i + 2]) for i in range(0, len(level), 2)])
    return levels


def divide_a_power(ring: Ring, values: list[Element], base: Element) -> bool:
    """Whether each value is non-zero and divides a power of the base."""
    if any(value == 0 for value in values):
        return False
    remainders = [base]
    for level in reversed(product_tree(values)):
        remainders = [remainders[i // 2] % divisor for i, divisor in enumerate(level)]
    for value, remainder in zip(values, remainders, strict=True):
        exponent = 1
        while remainder != 0:
            if exponent >= ring.length(value):
                return False
            remainder, exponent = remainder * remainder % value, 2 * exponent
    return True


@dataclass(frozen=True)
class SmoothMinors(Job):
    """Every minor of a tall matrix is a unit times a product of these primes."""

    ring: Ring
    matrix: Matrix
    primes: list[int]
    rotates: bool

    @property
    def span(self) -> int:
        return count_sets(len(self.matrix), len(self.matrix[0])) - 1

    @cached_property
    def expansion(self) -> Expansion:
        return Expansion(self.ring, self.matrix, len(self.matrix[0]), self.rotates)

    @cached_property
    def product(self) -> Element:
        return product_tree(list(map(self.ring.lift, [1, *self.primes])))[-1][0]

    def run(self, start: int, stop: int) -> int | None:
        minors = chain.from_iterable(found for _, found in self.expansion.row_sets(start, stop))
        bits = max(x.bit_length() for row in self.matrix for x in row)
        size = 1 + BATCH_BITS // (64 + len(self.matrix[0]) * bits * (64 if self.ring.char else 1))
        while batch := list(islice(minors, size)):
            if not divide_a_power(self.ring, batch, self.product):
                return None
        return stop - start


def shortened(names: list[int], text: Callable[[int], str]) -> str:
    if len(names) <= MOST_LISTED:
        return ", ".join(map(text, names))
    return f"{', '.join(map(text, names[: MOST_LISTED // 2]))}, …, {text(names[-1])}"


class MdsExceptions(Claim):
    """With no list, the claim is only that the matrix is MDS somewhere. That one is refuted."""

    def __init__(self, record: Record) -> None:
        self.ring = read_ring(record["ring"])
        self.matrix = self.ring.read_matrix(record["matrix"])
        ensure(any(self.matrix), "the matrix is empty")
        self.height, self.width = len(self.matrix), len(self.matrix[0])
        self.tall = self.matrix if self.height >= self.width else transpose(self.matrix)
        self.exceptions = record["exceptions"].subset(None) if "exceptions" in record else None

    @cached_property
    def cases(self) -> int:
        return comb(self.height + self.width, self.height) - 1

    def sentence(self, holds: bool) -> str:
        subject = f"The {self.height}×{self.width} matrix over {self.ring}"
        place = "characteristic"
        if self.ring.char:
            place = f"field {self.ring}/(f), for a monic irreducible f"
        if not holds:
            return f"{subject} has a minor that is zero, so it is MDS in no {place}."
        if not self.exceptions:
            return f"{subject} is MDS in every {place}, with no exception."
        which = shortened(self.exceptions, self.ring.text)
        if len(self.exceptions) > MOST_LISTED:
            which = f"the {number(len(self.exceptions))} that the certificate lists: {which}"
        comma = "," if self.ring.char else ""
        return f"{subject} is MDS in every {place}{comma} except exactly {which}."

    def facts(self) -> dict[str, object]:
        return {"exceptions": self.exceptions}

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def proofs(self) -> dict[str, Rule]:
        if self.exceptions is None:
            return {}
        return {"divisors": self.divisors, "circulant-divisors": self.circulant_divisors}

    def refutations(self) -> dict[str, Rule]:
        return {"zero-minor": self.zero_minor} if self.exceptions is None else {}

    def divisors(self, proof: Record, engine: Engine) -> Replay:
        self.check_list(proof, engine, rotates=False)
        return Replay([lemmas.MINOR_DIVISORS, lemmas.ROW_EXPANSION])

    def circulant_divisors(self, proof: Record, engine: Engine) -> Replay:
        ensure(is_circulant(self.matrix), "the matrix is not circulant")
        self.check_list(proof, engine, rotates=True)
        return Replay([lemmas.MINOR_DIVISORS, lemmas.ROW_EXPANSION, lemmas.CIRCULANT_ROTATION])

    def check_list(self, proof: Record, engine: Engine, rotates: bool) -> None:
        ring, primes = self.ring, self.exceptions or []
        pairs = [item.items(2) for item in proof["minors"].items(len(primes))]
        minors = [self.read_minor(*pair) for pair in pairs]
        sizes = [len(rows) for rows, _ in minors]
        job = SmoothMinors(ring, self.tall, primes, rotates)
        engine.expect("ring minors", ring, self.matrix, sizes, primes, job)
        lifted = ring.lift_rows(self.matrix)
        for i, (prime, minor) in enumerate(zip(primes, minors, strict=True)):
            ensure(ring.is_prime(prime), f"exception {i} is not a prime of {ring}")
            value = ring.determinant(submatrix(lifted, *minor))
            ensure(value % ring.lift(prime) == 0, f"exception {i} does not divide its minor")
        engine.run(job)

    def zero_minor(self, proof: Record, engine: Engine) -> Replay:
        rows, columns = self.read_minor(proof["rows"], proof["cols"])
        a = submatrix(self.matrix, rows, columns)
        engine.expect("ring minors", self.ring, a, [len(a)], [])
        ensure(self.ring.determinant(self.ring.lift_rows(a)) == 0, "the minor is not zero")
        return Replay(
            finding=f"The {len(a)}×{len(a)} submatrix on rows {listing(rows)} and columns "
            f"{listing(columns)} (counted from 0) has determinant 0 in {self.ring}."
        )

    def read_minor(self, rows: Value, columns: Value) -> tuple[list[int], list[int]]:
        chosen = rows.subset(self.height)
        ensure(len(chosen) > 0, "the submatrix is empty")
        return chosen, columns.subset(self.width, count=len(chosen))
