"""The walk over all minors of a matrix, at about one product each.

Lemma pivot-split: let the top left entry of A be non-zero. The minors of A that avoid column 0
are those of `without_column(A)`. The others are, up to non-zero factors, the minors of
`with_column(A)`, counting the empty one. So the minors of an r×c matrix are the C(r+c, r) leaves
of a binary tree, and none is zero exactly when no top left entry in that tree is zero.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from math import comb
from operator import mul, sub

from ..engine import LARGEST_CHUNK, Job
from ..field import Field, Matrix, Scalar
from ..linear import transpose
from .logarithms import Logarithms, fastest

Rows = list[list[Scalar]]


def wide(a: Matrix) -> Matrix:
    """The transpose has the same minors, and a wide matrix has the cheaper way down its tree."""
    return transpose(a) if len(a) > len(a[0]) else a


def without_column(a: Rows, count: int = 1) -> Rows:
    return [row[count:] for row in a]


def with_column(a: Rows) -> Rows:
    """Clear row 0 with column 0, drop that row, and move that column to the end."""
    inverse = a[0][0] ** -1
    ratios = [x * inverse for x in a[0][1:]]
    return [
        [x - row[0] * ratio for x, ratio in zip(row[1:], ratios, strict=True)] + [row[0]]
        for row in a[1:]
    ]


class Lanes:
    """One entry of many matrices of the same shape, so that they take each step together."""

    def __init__(self, values: list[Scalar]) -> None:
        self.values = values

    def __mul__(self, other: "Lanes") -> "Lanes":
        return Lanes(list(map(mul, self.values, other.values)))

    def __sub__(self, other: "Lanes") -> "Lanes":
        return Lanes(list(map(sub, self.values, other.values)))

    def __pow__(self, exponent: int) -> "Lanes":
        return Lanes([x**exponent for x in self.values])


def side_by_side(batches: list[Rows]) -> Rows:
    if len(batches) == 1:
        return batches[0]
    return [
        [Lanes(list(chain.from_iterable(x.values for x in xs))) for xs in zip(*rows, strict=True)]
        for rows in zip(*batches, strict=True)
    ]


def no_minor_is_zero(field: Field | Logarithms, matrices: list[Rows]) -> bool:
    """Walk the trees of these matrices, the largest shapes first."""
    waiting: dict[tuple[int, int], list[Rows]] = defaultdict(list)
    for a in matrices:
        waiting[len(a), len(a[0])].append([[Lanes([x]) for x in row] for row in a])
    while waiting:
        rows, columns = max(waiting, key=sum)
        a = side_by_side(waiting.pop((rows, columns)))
        is_line = rows == 1 or columns == 1  # its minors are its entries
        entries = chain.from_iterable(a) if is_line else [a[0][0]]
        if any(field.zero in entry.values for entry in entries):
            return False
        if not is_line:
            waiting[rows, columns - 1].append(without_column(a))
            waiting[rows - 1, columns].append(with_column(a))
    return True


def starts_least_rotation(word: str, n: int) -> bool:
    """False only if the word begins no word of length n that is the least of its rotations."""
    if len(word) == n:
        return all(word[i:] + word[:i] >= word for i in range(1, n))
    return len(word) > n or all(word[i:] >= word[:-i] for i in range(1, len(word)))


@dataclass(frozen=True)
class Minors(Job):
    """The leaves of the tree, numbered with `without_column` first.

    The word of a node has a 0 for each step without a column, and a 1 for each step with it. Its
    first letters therefore spell a set of columns of the matrix. With `rotations` = n, only the
    sets that are least among their rotations are visited (lemma circulant-rotation).
    """

    field: Field
    matrix: Matrix
    rotations: int = 0

    @cached_property
    def span(self) -> int:
        return comb(len(self.matrix) + len(self.matrix[0]), len(self.matrix))

    @cached_property
    def root(self) -> Rows:
        return self.field.lift_rows(self.matrix)

    def nodes(
        self, start: int, stop: int, depth: int, on: Field | Logarithms | None = None
    ) -> Iterator[tuple[Rows, str] | None]:
        """Nodes, at least this deep, whose leaves are those from start to stop - 1.

        None stands for a zero pivot on the way down. The scalars are flint's, or those of `on`.
        """
        on = on or self.field
        root = self.root if on is self.field else on.lift_rows(self.matrix)
        stack, n = [(root, 0, "", 0, self.span)], self.rotations
        while stack:
            a, skipped, word, first, last = stack.pop()  # the node is a, less its first columns
            if not a or skipped == len(a[0]):
                continue
            if start <= first and last <= stop and len(word) >= depth:
                yield without_column(a, skipped), word
            elif a[0][skipped] == on.zero:
                yield None
            else:
                width, word = len(a[0]) - skipped, word[:n]  # later letters do not matter
                middle = first + (last - first) * width // (len(a) + width)
                if middle < stop and starts_least_rotation(word + "1", n):
                    stack.append(
                        (with_column(without_column(a, skipped)), 0, word + "1", middle, last)
                    )
                if start < middle and starts_least_rotation(word + "0", n):
                    stack.append((a, skipped + 1, word + "0", first, middle))

    def run(self, start: int, stop: int) -> int | None:
        batch: list[Rows] = []
        size, on = 0, fastest(self.field)
        for node in self.nodes(start, stop, self.rotations, on):
            if node is None:
                return None
            batch.append(a := node[0])
            size += comb(len(a) + len(a[0]), len(a))
            if size >= LARGEST_CHUNK:  # this bounds the memory
                if not no_minor_is_zero(on, batch):
                    return None
                batch, size = [], 0
        return stop - start if no_minor_is_zero(on, batch) else None
