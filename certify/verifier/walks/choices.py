"""The walk over choices of vectors that must span the whole space.

A case picks one option, a list of vectors, at each stage. Cases that begin alike share the work:
a node keeps a basis of the normals, the vectors orthogonal to all that is picked so far, and a
case spans exactly when no normal is left (lemma common-normals). Choices of the first rows of
several matrices have a faster walk, in prefixes.py.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import TYPE_CHECKING, Any

from ..engine import Job
from ..field import Field, Matrix
from ..linear import determinant

if TYPE_CHECKING:
    from .prefixes import Prefixes

Option = Sequence[int]  # indices into the pool of vectors
Stage = dict[int, list[Option]]  # the options of each size, the smallest size first


def prefix_stages(L: int, N: int) -> list[Stage]:
    """Each of L matrices of N rows is a stage, whose options are its first v rows."""
    return [{v: [range(s * N, s * N + v)] for v in range(N + 1)} for s in range(L)]


def prefixes_pay(field: Field, cases: int, L: int, N: int, K: int) -> bool:
    """Whether the walk over prefixes is the faster. Either walk gives the same verdict."""
    if L > 100:  # each chunk steps through every pair of matrices
        return False
    beats_matrices = 8 * cases >= L * L * N * K and (field.order <= 16 or K <= 2 * L)
    return beats_matrices or not field.is_word


@dataclass(frozen=True)
class Choices(Job):
    """Cases have at most caps[s] vectors after stage s, and caps[-1] in all.

    They are numbered in lexicographic order: by size and then by option, stage after stage.
    """

    field: Field
    vectors: Matrix
    stages: list[Stage]
    caps: list[int]

    @cached_property
    def ways(self) -> list[dict[int, int]]:
        """ways[s][used]: how many cases go on from this many vectors before stage s.

        A state is left out if the stages before it cannot supply so many vectors.
        """
        most = list(accumulate(map(max, self.stages), initial=0))
        ways = [{self.caps[-1]: 1}]
        for s in reversed(range(len(self.stages))):
            before: dict[int, int] = {}
            for used, count in ways[-1].items():
                for size, options in self.stages[s].items():
                    if 0 <= used - size <= most[s] and used <= self.caps[s]:
                        before[used - size] = before.get(used - size, 0) + count * len(options)
            ways.append(before)
        return ways[::-1]

    @property
    def span(self) -> int:
        return self.ways[0][0]

    @cached_property
    def prefix_shape(self) -> tuple[int, int, int] | None:
        """(L, N, K), if the cases are all the ways to take K first rows of L matrices, each N×K."""
        L, K = len(self.stages), len(self.vectors[0])
        N, extra = divmod(len(self.vectors), L)
        fits = not extra and N <= K and self.caps == [K] * L
        return (L, N, K) if fits and self.stages == prefix_stages(L, N) else None

    @property
    def uses_prefixes(self) -> bool:
        shape = self.prefix_shape
        return shape is not None and prefixes_pay(self.field, self.span, *shape)

    @property
    def chunk_size(self) -> int:
        """The walk over prefixes holds many cases at once, each of up to K² values."""
        return min(super().chunk_size, 1 + 2**24 // len(self.vectors[0]) ** 2)

    @cached_property
    def prefixes(self) -> "Prefixes | None":
        if not self.prefix_shape or not self.uses_prefixes:
            return None
        from .prefixes import Prefixes  # only UDMs load it

        L, N, _ = self.prefix_shape
        matrices = [self.vectors[s * N : s * N + N] for s in range(L)]
        return Prefixes(self.field, matrices, self.ways)

    def branches(
        self, s: int, used: int, first: int, start: int, stop: int
    ) -> Iterator[tuple[Option, int]]:
        """The options at a node that lead to cases from start to stop - 1, with their first."""
        for size, options in self.stages[s].items():
            if used + size > self.caps[s] or first >= stop:
                return
            if count := self.ways[s + 1].get(used + size, 0):
                low, high = max(0, (start - first) // count), (stop - first + count - 1) // count
                for index in range(low, min(high, len(options))):
                    yield options[index], first + index * count
                first += count * len(options)

    def case(self, number: int) -> list[Option]:
        """The option that this case picks at each stage."""
        picked, used, first = [], 0, 0
        for s in range(len(self.stages)):
            ((option, first),) = self.branches(s, used, first, number, number + 1)
            picked.append(option)
            used += len(option)
        return picked

    def forced_tail(self, s: int, used: int) -> Option:
        """All the vectors that are still to be picked, at a node with only one case below it."""
        tail: list[int] = []
        while used + len(tail) < self.caps[-1]:
            ((option, _),) = self.branches(s, used + len(tail), 0, 0, 1)
            tail += option
            s += 1
        return tuple(tail)

    def rows(self, number: int) -> Matrix:
        return [self.vectors[i] for option in self.case(number) for i in option]

    def determinants(self) -> Iterator[int]:
        return (determinant(self.field, self.rows(number)) for number in range(self.span))

    @cached_property
    def normals(self) -> Any:
        """`whole` is the root, `cut` gives a child, and `left` only counts its normals."""
        if self.field.order == 2:
            return PackedSpans(self.vectors)
        from .normals import ScalarNormals, WordNormals

        if self.field.is_word:
            return WordNormals(self.field, self.vectors, self.caps[-1])
        return ScalarNormals(self.field, self.vectors)

    def run(self, start: int, stop: int) -> int | None:
        if self.prefixes and (holds := self.prefixes.all_span(start, stop)) is not None:
            return stop - start if holds else None
        return self.walk(start, stop, self.normals, spare=0)

    def walk(self, start: int, stop: int, normals: Any, spare: int) -> int | None:
        """Each case may leave at most `spare` normals."""
        stack, forced_tail = [(0, 0, 0, normals.whole)], lru_cache(2**10)(self.forced_tail)
        while stack:
            s, used, first, basis = stack.pop()
            for option, number in self.branches(s, used, first, start, stop):
                after = used + len(option)
                if self.ways[s + 1][after] == 1:  # one case, so one elimination
                    if normals.left(basis, (*option, *forced_tail(s + 1, after))) > spare:
                        return None
                elif (rest := normals.cut(basis, option) if option else basis) is not None:
                    stack.append((s + 1, after, number, rest))
        return stop - start


class PackedSpans:
    """Over GF(2) a vector is one integer. A node keeps a basis of what is picked, by its highest
    ones, and has a normal for each place that is not among them."""

    def __init__(self, vectors: Matrix) -> None:
        self.length, self.whole = len(vectors[0]), dict[int, int]()
        self.vectors = [int("".join(map(str, vector)), 2) for vector in vectors]

    def cut(self, basis: dict[int, int], option: Option) -> dict[int, int] | None:
        basis = basis.copy()
        for index in option:
            vector = self.vectors[index]
            while pivot := basis.get(vector.bit_length()):
                vector ^= pivot
            if vector:
                basis[vector.bit_length()] = vector
        return basis if len(basis) < self.length else None

    def left(self, basis: dict[int, int], option: Option) -> int:
        larger = self.cut(basis, option)
        return 0 if larger is None else self.length - len(larger)
