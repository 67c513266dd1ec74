"""The walk over the codewords whose message has a given number of non-zero groups.

A part is one word, up to a scalar: its last non-zero message symbol is 1. Words are numbered by
their last non-zero group, then by that group's message, then likewise by the groups before it. So
the words that lie within the first g groups come first, and one table of short sums, negated,
serves every head: a word is head - tail, which is non-zero just where the two differ.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby

from ..engine import Job
from ..field import Field, Matrix, expansion

TABLE_BYTES = 2**25


class Packing:
    """A word as one integer: a lane for each block, in which each base-p digit has its own bits."""

    def __init__(self, field: Field, length: int, block: int) -> None:
        self.p, self.degree = field.p, field.degree
        self.bits = 1 if field.p == 2 else field.p.bit_length() + 1  # room for a sum of two
        digits = block * field.degree
        self.lane = 1 if digits * self.bits == 1 else digits * self.bits + 1  # a spare bit on top
        self.places = [b * self.lane + d * self.bits for b in range(length) for d in range(digits)]
        self.ones: int = sum(1 << place for place in self.places)
        self.excess: int = self.ones * (2 ** (self.bits - 1) - field.p)
        self.spare = sum(1 << (b + 1) * self.lane - 1 for b in range(length))
        self.filled = self.spare - (self.spare >> self.lane - 1)  # every bit but the spare ones

    def pack(self, word: Iterable[int]) -> int:
        digits = (d for name in word for d in expansion(name, self.p, self.degree))
        return sum(d << place for d, place in zip(digits, self.places, strict=True))

    def add(self, x: int, y: int) -> int:
        if self.p == 2:
            return x ^ y
        reach_p = ((x + y + self.excess) >> self.bits - 1) & self.ones
        return x + y - reach_p * self.p

    def distance(self, head: int, tails: list[int]) -> int:
        """The fewest blocks in which a tail differs from the head."""
        if self.lane == 1:
            return min([(head ^ tail).bit_count() for tail in tails])
        filled, spare = self.filled, self.spare  # a lane that is not 0 carries into its spare bit
        return min([(((head ^ tail) + filled) & spare).bit_count() for tail in tails])


def word_counts(q: int, groups: list[int], size: int) -> list[list[int]]:
    """At [s][g], how many messages have s non-zero groups, all among the first g.

    The last row, where s is `size`, counts up to a scalar.
    """
    counts = [[1] * (len(groups) + 1)]
    for s in range(1, size + 1):
        row = [0]
        for g, rows in enumerate(groups):
            messages = (q**rows - 1) // (q - 1 if s == size else 1)
            row.append(row[g] + messages * counts[s - 1][g])
        counts.append(row)
    return counts


def word_bits(field: Field, columns: int) -> int:
    """About the length of a packed word."""
    if field.order == 2:
        return columns
    return columns * (1 + field.degree * (1 if field.p == 2 else field.p.bit_length() + 1))


def word_bytes(field: Field, columns: int) -> int:
    return 48 + word_bits(field, columns) // 7


def kept_words(field: Field, columns: int) -> int:
    """How many packed words a table may hold."""
    return 1 + TABLE_BYTES // word_bytes(field, columns)


def tail_count(counts: list[list[int]], depth: int) -> int:
    """The words of so many groups that leave room for the other groups after them."""
    size, groups = len(counts) - 1, len(counts[0]) - 1
    return counts[depth][max(0, groups - size + depth)]


def deepest(counts: list[list[int]], room: int) -> int:
    """The most groups that a tail can have, in a table of so many words."""
    depth = 0
    while depth + 2 < len(counts) and tail_count(counts, depth + 1) <= room:
        depth += 1
    return depth


def tail_depth(field: Field, columns: int, counts: list[list[int]]) -> int:
    return deepest(counts, kept_words(field, columns))


@dataclass(frozen=True)
class LightWords(Job):
    """Every word with `size` non-zero groups in its message has at least `least` non-zero blocks.

    The rows are independent, and a group is those whose information columns share a block.
    """

    field: Field
    rows: Matrix
    information: list[int]
    block: int
    size: int
    least: int

    @cached_property
    def groups(self) -> list[list[int]]:
        by_block = groupby(range(len(self.rows)), lambda i: self.information[i] // self.block)
        return [list(group) for _, group in by_block]

    @cached_property
    def counts(self) -> list[list[int]]:
        return word_counts(self.field.order, list(map(len, self.groups)), self.size)

    @property
    def length(self) -> int:
        return len(self.rows[0]) // self.block if self.rows else 0

    @property
    def span(self) -> int:
        return self.counts[-1][-1]

    @cached_property
    def packing(self) -> Packing:
        return Packing(self.field, self.length, self.block)

    @cached_property
    def multiple(self) -> Callable[[int, int], int]:
        """A row times a scalar, packed."""
        field, pack = self.field, self.packing.pack

        @lru_cache(maxsize=kept_words(field, self.length * self.block))
        def multiple(i: int, scalar: int) -> int:
            return pack(field.lower(field.lift(scalar) * field.lift(x)) for x in self.rows[i])

        return multiple

    def terms(self, size: int, group: int, option: int) -> list[tuple[int, int]]:
        """The rows and scalars of one non-zero message of the last of `size` groups."""
        q, rows, message = self.field.order, self.groups[group], option + 1
        if size == self.size:  # only the numbers whose leading digit is 1
            power = 1
            while option >= power:
                option, power = option - power, power * q
            message = power + option
        return [(i, c) for i, c in zip(rows, expansion(message, q, len(rows)), strict=True) if c]

    def plus(self, word: int, terms: Iterable[tuple[int, int]]) -> int:
        for i, scalar in terms:
            word = self.packing.add(word, self.multiple(i, scalar))
        return word

    def choice(self, size: int, number: int) -> tuple[int, int, int]:
        """The last group of a word with `size` groups, its option, and the number of the rest."""
        group = bisect_right(self.counts[size], number) - 1
        return group, *divmod(number - self.counts[size][group], self.counts[size - 1][group])

    @cached_property
    def depth(self) -> int:
        """How many groups a tail has. Any number below `size` gives the same verdict."""
        return tail_depth(self.field, self.length * self.block, self.counts)

    @cached_property
    def tails(self) -> list[int]:
        """Minus each word of `depth` groups, in order, as far as they leave room for a head."""
        table, add, field = [0], self.packing.add, self.field
        for size in range(1, self.depth + 1):
            shorter, table = table, []
            for group in range(size - 1, len(self.groups) - self.size + size):
                before = shorter[: self.counts[size - 1][group]]
                for option in range(field.order ** len(self.groups[group]) - 1):
                    terms = self.terms(size, group, option)
                    word = self.plus(0, ((i, field.lower(-field.lift(c))) for i, c in terms))
                    table += [add(word, tail) for tail in before]
        return table

    def heads(self, head: int, size: int, start: int, stop: int) -> Iterator[tuple[int, list[int]]]:
        """Complete a head by the words of `size` groups with these numbers: heads, with tails."""
        if size == self.depth:
            yield head, self.tails[start:stop]
            return
        while start < stop:
            group, option, rest = self.choice(size, start)
            count = min(self.counts[size - 1][group] - rest, stop - start)
            longer = self.plus(head, self.terms(size, group, option))
            yield from self.heads(longer, size - 1, rest, rest + count)
            start += count

    def run(self, start: int, stop: int) -> int | None:
        count = 0
        for head, tails in self.heads(0, self.size, start, stop):
            if self.packing.distance(head, tails) < self.least:
                return None
            count += len(tails)
        return count

    def word(self, part: int) -> list[int]:
        """The word of one part, straight from the rows."""
        field = self.field
        word = [field.zero] * len(self.rows[0])
        for size in range(self.size, 0, -1):
            group, option, part = self.choice(size, part)
            for i, scalar in self.terms(size, group, option):
                factor = field.lift(scalar)
                word = [x + factor * field.lift(y) for x, y in zip(word, self.rows[i], strict=True)]
        return list(map(field.lower, word))

    def light_word(self, start: int, stop: int) -> list[int] | None:
        """The first word that is too light. This is slow, so narrow the parts first."""
        for word in map(self.word, range(start, stop)):
            if len({j // self.block for j, x in enumerate(word) if x}) < self.least:
                return word
        return None
