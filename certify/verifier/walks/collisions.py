"""The walk over sums of a few columns, for a long binary code with few checks.

Lemma collisions: a word is two different sets of columns with the same sum. So keep the sums of
at most `kept` columns in a table, and look up those of the larger sets.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import chain, combinations
from math import comb
from operator import xor

from .. import lemmas
from ..binary import Checks, Span, Supports, pack, syndromes
from ..engine import Engine, Job
from ..errors import ensure
from ..record import Record


def shifts_down(checks: Checks) -> bool:
    """Whether a word that starts with a zero stays a word when it moves one place down."""
    rows, but_last = list(map(pack, checks.rows)), 2 ** (checks.width - 1) - 1
    but_first = Span(row >> 1 for row in rows)
    return all(row & but_last in but_first for row in rows)


def check_collisions(checks: Checks, distance: int, proof: Record, engine: Engine) -> list[str]:
    """No non-zero word weighs less than this. Gives the lemmas that this rests on."""
    most, rests_on = checks.heaviest_below(distance), [lemmas.COLLISIONS]
    kept = proof["kept"].integer(below=most // 2 + 1)
    is_anchored = proof["start"].choice(["first", "any"]) == "first"
    if is_anchored:
        engine.expect("spans", checks.width, checks.rows, checks.rows)
        ensure(shifts_down(checks), "a word does not stay a word when it is shifted down")
        rests_on.append(lemmas.SHIFTED_WORDS)
    if most:
        engine.run(Collisions(checks.rows, checks.width, most, kept, is_anchored))
    if most < min(distance - 1, checks.width):
        rests_on.append(lemmas.EVEN_WEIGHTS)
    return rests_on


@dataclass(frozen=True)
class Collisions(Job):
    """No non-zero word has at most `most` columns. If it is anchored, none that holds column 0.

    Part j looks up the sets whose least column, apart from an anchor, is j. Part 0 also has the
    anchor alone; or, with no anchor, the words that are two sets of the table.
    """

    checks: Supports
    width: int
    most: int
    kept: int
    is_anchored: bool

    @property
    def span(self) -> int:
        return self.width

    @cached_property
    def columns(self) -> list[int]:
        return syndromes(self.checks, self.width)

    def sums(self, base: int, first: int, size: int) -> Iterator[int]:
        """The base plus each set of so many columns, from the column `first` on."""
        if size == 0:
            return iter([base])
        columns = self.columns

        def completed(head: tuple[int, ...]) -> Iterator[int]:
            total = reduce(xor, [columns[j] for j in head], base)
            return map(total.__xor__, columns[head[-1] + 1 if head else first :])

        return chain.from_iterable(map(completed, combinations(range(first, self.width), size - 1)))

    @cached_property
    def table(self) -> set[int]:
        first = 1 if self.is_anchored else 0
        return set(chain.from_iterable(self.sums(0, first, size) for size in range(self.kept + 1)))

    def holds(self, part: int) -> bool:
        table, columns = self.table, self.columns
        if self.is_anchored and part == 0:
            return columns[0] not in table
        if part == 0 and len(table) < sum(comb(self.width, s) for s in range(self.kept + 1)):
            return False
        if self.is_anchored:
            base, sizes = columns[0] ^ columns[part], range(self.most - self.kept - 1)
        else:  # these sets are larger than any in the table, and so differ from them
            base, sizes = columns[part], range(self.kept, self.most - self.kept)
        return all(table.isdisjoint(self.sums(base, part + 1, size)) for size in sizes)

    def run(self, start: int, stop: int) -> int | None:
        return stop - start if all(map(self.holds, range(start, stop))) else None
