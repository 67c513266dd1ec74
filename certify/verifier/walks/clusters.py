"""The walk over clusters of columns, for a binary code with sparse checks (lemma clusters).

A word is *bad* if it passes the checks and is no sum of the trivial rows. No proper, non-empty
part of a lightest bad word passes the checks. So while a part of it fails a check, the word holds
another column of that check, and the walk tries each of them in turn.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from .. import lemmas
from ..binary import Checks, Span, Supports, ones, pack, syndromes
from ..engine import Engine, Job
from ..errors import ensure
from ..record import Value

PARTS = 2**20  # for each orbit
# The syndrome and the columns of a cluster, the columns that it may still take, and how many.
Node = tuple[int, int, int, int]


def read_permutation(value: Value, width: int) -> list[int]:
    permutation = value.integers(width, count=width)
    ensure(len(set(permutation)) == width, f"{value.place} is not a permutation")
    return permutation


def read_orbits(value: Value, matrices: list[Checks], engine: Engine) -> Supports:
    """The orbits of the columns, the largest first, under symmetries that keep each row space."""
    width = matrices[0].width
    engine.expect("symmetries", matrices, value.length())
    permutations = [read_permutation(item, width) for item in value.items()]
    is_kept = all(checks.maps_into(checks, each) for each in permutations for checks in matrices)
    ensure(is_kept, "a permutation is no symmetry of the code")
    orbits, seen = [], set()
    for first in range(width):
        if first not in seen:
            orbit = [first]
            seen.add(first)
            for column in orbit:
                images = sorted({permutation[column] for permutation in permutations} - seen)
                seen.update(images)
                orbit += images
            orbits.append(orbit)
    return sorted(orbits, key=len, reverse=True)


def check_clusters(
    checks: Checks, trivial: Supports, orbits: Supports, distance: int, engine: Engine
) -> list[str]:
    """No bad word weighs less than this. Gives the lemmas that this rests on."""
    most = checks.heaviest_below(distance)
    if most:
        engine.run(Clusters(checks.rows, trivial, orbits, most))
    rests_on = [lemmas.CLUSTERS]
    if len(orbits) < checks.width:
        rests_on.append(lemmas.COLUMN_SYMMETRY)
    if most < min(distance - 1, checks.width):
        rests_on.append(lemmas.EVEN_WEIGHTS)
    return rests_on


@dataclass(frozen=True)
class Clusters(Job):
    """No bad word has at most `most` columns.

    A lightest one may be taken to hold the first column of an orbit, and none of an earlier orbit
    (lemma column-symmetry). Each node shares its range of parts among its children.
    """

    checks: Supports
    trivial: Supports
    orbits: Supports
    most: int

    @property
    def span(self) -> int:
        return len(self.orbits) * PARTS

    @property
    def chunk_size(self) -> int:
        return 1 + self.span // 32

    @cached_property
    def rows(self) -> list[int]:
        return list(map(pack, self.checks))

    @cached_property
    def columns(self) -> list[int]:
        return syndromes(self.checks, sum(map(len, self.orbits)))

    @cached_property
    def column_weight(self) -> int:
        return max(map(int.bit_count, self.columns))

    @cached_property
    def sums(self) -> Span:
        return Span(map(pack, self.trivial))

    def roots(self) -> Iterator[Node]:
        free = 2 ** len(self.columns) - 1
        for first, *others in self.orbits:
            free ^= 1 << first
            yield self.columns[first], 1 << first, free, self.most - 1
            free ^= pack(others)

    def children(self, node: Node) -> list[Node]:
        """Branch on the failed check with the fewest free columns. Each bars its column from
        the branches after it. A column mends at most `column_weight` checks."""
        syndrome, word, free, left = node
        if not syndrome:
            return []
        rows, columns, mendable = self.rows, self.columns, (left - 1) * self.column_weight
        found = []
        for j in ones(min([rows[i] & free for i in ones(syndrome)], key=int.bit_count)):
            free ^= 1 << j
            if (after := syndrome ^ columns[j]).bit_count() <= mendable:
                found.append((after, word | 1 << j, free, left - 1))
        return found

    def nodes(self, start: int, stop: int) -> Iterator[Node]:
        """The subtrees of these parts. One that is not shared out belongs to its first part."""
        for root, first in zip(self.roots(), range(0, stop, PARTS), strict=False):
            stack = [(root, first, first + PARTS)]
            while stack:
                node, first, last = stack.pop()
                if last <= start or stop <= first:
                    continue
                children = [] if start <= first and last <= stop else self.children(node)
                if 0 < (count := len(children)) <= last - first:
                    ends = [first + (last - first) * i // count for i in range(count + 1)]
                    stack += reversed(list(zip(children, ends, ends[1:], strict=False)))
                elif start <= first:
                    yield node

    def bad_word(self, start: int, stop: int) -> int | None:
        for subtree in self.nodes(start, stop):
            stack = [subtree]
            while stack:
                node = syndrome, word, _, _ = stack.pop()
                if syndrome == 0 and word not in self.sums:
                    return word
                stack += self.children(node)
        return None

    def run(self, start: int, stop: int) -> int | None:
        return stop - start if self.bad_word(start, stop) is None else None
