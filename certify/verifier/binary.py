"""Binary matrices by their supports. A vector is the integer whose bit j is its entry j."""

from collections.abc import Iterable, Iterator

from . import limits
from .errors import ensure
from .record import Value

Supports = list[list[int]]  # for each row, the columns of its ones


def read_supports(value: Value, width: int) -> Supports:
    ensure(limits.DIMENSION.check(value.length()) > 0, f"{value.place} has no row")
    rows = [item.subset(width) for item in value.items()]
    limits.ENTRIES.check(sum(map(len, rows)))
    return rows


def dense(rows: Supports, width: int) -> list[list[int]]:
    limits.ENTRIES.check(len(rows) * width)
    return [[int(j in ones) for j in range(width)] for ones in map(set, rows)]


def pack(support: Iterable[int]) -> int:
    """The places must differ."""
    return sum(1 << j for j in support)


def ones(vector: int) -> Iterator[int]:
    """Its support, from the highest place down."""
    while vector:
        place = vector.bit_length() - 1
        yield place
        vector ^= 1 << place


def syndromes(rows: Supports, width: int) -> list[int]:
    """Each column, as a vector with an entry for each row."""
    columns = [0] * width
    for i, row in enumerate(rows):
        for j in row:
            columns[j] |= 1 << i
    return columns


def is_orthogonal(rows: Supports, support: list[int]) -> bool:
    """Whether the word with this support passes every one of these checks."""
    word = set(support)
    return all(len(word.intersection(row)) % 2 == 0 for row in rows)


class Span:
    """The sums of some vectors. No two vectors of its basis have the same highest one."""

    def __init__(self, vectors: Iterable[int]) -> None:
        self.basis: dict[int, int] = {}
        for vector in vectors:
            if rest := self.reduce(vector):
                self.basis[rest.bit_length()] = rest

    def reduce(self, vector: int) -> int:
        while (pivot := self.basis.get(vector.bit_length())) is not None:
            vector ^= pivot
        return vector

    def __contains__(self, vector: int) -> bool:
        return self.reduce(vector) == 0

    @property
    def rank(self) -> int:
        return len(self.basis)


class Checks:
    """A binary matrix, and the span of its rows."""

    def __init__(self, rows: Supports, width: int) -> None:
        self.rows, self.width = rows, width
        self.span = Span(map(pack, rows))

    def heaviest_below(self, distance: int) -> int:
        """The most that a word below this weight, which passes the checks, can weigh.

        If the checks add up to all ones, every word has an even weight (lemma even-weights).
        """
        most = max(0, min(distance - 1, self.width))
        return most - most % 2 if 2**self.width - 1 in self.span else most

    def maps_into(self, other: "Checks", permutation: list[int]) -> bool:
        """Whether moving each column j to permutation[j] takes these rows into the other span."""
        return all(pack(permutation[j] for j in row) in other.span for row in self.rows)
