"""The walk over the supports of light words, for fields too large to list the words.

Lemma support-zeros. Let V be a space of words and b a block, and let V' hold the words of V that
are zero on b. A word of V with at most t non-zero blocks among b and the later ones lies in V' and
has at most t among the later ones, or else has at most t - 1 there. If V' = V, it is the first.
So the walk branches on each block in turn, and loses a dimension or one of t at every branch.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from math import comb

from ..engine import Job
from ..field import Field, Matrix, Scalar
from ..linear import dot

Vectors = list[list[Scalar]]


@dataclass(frozen=True)
class LightSupports(Job):
    """Every word whose message has exactly `size` non-zero groups has `least` non-zero blocks.

    Row i is 1 on column information[i], where the other rows are 0; these columns ascend. A group
    is the rows whose such columns share a block. A part is a support: a set of `size` groups. It
    fails if its rows span a non-zero word with fewer than `least - size` non-zero other blocks.
    """

    field: Field
    rows: Matrix
    information: list[int]
    block: int
    size: int
    least: int

    @cached_property
    def groups(self) -> list[tuple[int, list[int]]]:
        """The block of each group, and its rows."""
        runs = groupby(range(len(self.rows)), lambda i: self.information[i] // self.block)
        return [(block, list(members)) for block, members in runs]

    @property
    def length(self) -> int:
        return len(self.rows[0]) // self.block

    @property
    def span(self) -> int:
        return comb(len(self.groups), self.size)

    @cached_property
    def lifted(self) -> Vectors:
        return self.field.lift_rows(self.rows)

    def support(self, part: int) -> list[int]:
        """The groups g_1 < g_2 < ... for which C(g_1, 1) + C(g_2, 2) + ... is this number."""
        chosen: list[int] = []
        for group in reversed(range(len(self.groups))):
            if (before := comb(group, self.size - len(chosen))) <= part:
                chosen.append(group)
                part -= before
        return chosen[::-1]

    def run(self, start: int, stop: int) -> int | None:
        return stop - start if self.light_word(start, stop) is None else None

    def light_word(self, start: int, stop: int) -> list[int] | None:
        """A non-zero word with fewer than `least` non-zero blocks, if one of these parts fails."""
        field, block = self.field, self.block
        for part in range(start, stop):
            inside = dict(self.groups[group] for group in self.support(part))
            rows = [self.lifted[i] for members in inside.values() for i in members]
            columns = [list(column) for column in zip(*rows, strict=True)]
            outside = [b for b in range(self.length) if b not in inside]
            blocks = [columns[b * block : (b + 1) * block] for b in outside]
            message = light_message(field, len(rows), blocks, self.least - 1 - self.size)
            if message is not None:
                return [field.lower(dot(field, message, column)) for column in columns]
        return None


def light_message(
    field: Field, dimension: int, blocks: list[Vectors], spare: int
) -> list[Scalar] | None:
    """A non-zero vector that is orthogonal to all but at most `spare` of these blocks."""
    zero = [field.zero] * dimension
    blocks = [block for block in blocks if any(column != zero for column in block)]
    whole = [[*zero[:i], field.one, *zero[i + 1 :]] for i in range(dimension)]
    stack = [(whole, 0, spare)]
    while stack:
        basis, b, spare = stack.pop()
        while spare >= 0:
            if b + spare >= len(blocks):
                return basis[0]
            rest = basis
            for column in blocks[b]:
                rest = orthogonal(field, rest, column)
            b += 1
            if len(rest) < len(basis):
                if rest:
                    stack.append((rest, b, spare))
                spare -= 1
    return None


def orthogonal(field: Field, basis: Vectors, column: list[Scalar]) -> Vectors:
    """A basis of the vectors in this span that are orthogonal to the column."""
    kept, pivot, pivot_value = [], None, field.one
    for vector in basis:
        value = dot(field, vector, column)
        if value == field.zero:
            kept.append(vector)
        elif pivot is None:
            pivot, pivot_value = vector, value
        else:
            ratio = value / pivot_value
            kept.append([x - ratio * y for x, y in zip(vector, pivot, strict=True)])
    return kept
