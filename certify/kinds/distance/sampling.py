"""Information sets and light words, by seeded chance. Nothing here needs to be complete."""

from itertools import combinations
from random import Random

from ...algebra import null_vector
from ...guard import costs
from ...search.progress import phase
from ...verifier.field import Matrix
from ...verifier.kinds.codes import LinearCode
from ...verifier.linear import echelon, submatrix, transpose

MOST_SETS, MOST_TRIES = 48, 24


def word_on(code: LinearCode, columns: list[int]) -> list[int]:
    """A word that is zero outside these columns, which are dependent in the checks."""
    checks = code.checks or [[0] * code.width]
    vector = null_vector(code.field, submatrix(checks, range(len(checks)), columns))
    entries = dict(zip(columns, vector, strict=True))
    return [entries.get(j, 0) for j in range(code.width)]


class Sampler:
    """Makes systematic forms, and keeps the lightest word that it is shown.

    It reduces the checks where they are the fewer by far, and then it writes no generator.
    """

    def __init__(self, code: LinearCode) -> None:
        self.code, self.random = code, Random(0)
        self.width = code.width
        self.by_checks = 2 * code.redundancy < code.dimension
        height = code.redundancy if self.by_checks else code.dimension
        self.form_time = costs.distance_forms(code.field, max(1, height), self.width, 1).serial
        self.word: list[int] = []
        self.weight = code.length + 1

    def offer(self, word: list[int]) -> None:
        weight = len(self.code.support(word))
        if weight < self.weight:
            self.word, self.weight = word, weight

    def offer_support(self, support: list[int]) -> None:
        """Of a binary word."""
        if 0 < len(support) < self.weight:
            ones = set(support)
            self.offer([int(j in ones) for j in range(self.width)])

    def entries(self, blocks: list[int]) -> list[int]:
        return [b * self.code.block + j for b in blocks for j in range(self.code.block)]

    def reduced_generator(self, blocks: list[int]) -> tuple[list[int], Matrix]:
        """The first information set among the blocks in this order, and its rows."""
        code, rows, order = self.code, range(self.code.dimension), self.entries(blocks)
        form = echelon(code.field, submatrix(code.generator, rows, order))
        columns = sorted(order[row.index(1)] for row in form)
        form = submatrix(form, rows, sorted(range(self.width), key=order.__getitem__))
        for row in form:
            self.offer(row)
        return columns, form

    def reduced_checks(self, blocks: list[int]) -> tuple[list[int], dict[int, list[int]]]:
        """The last basis among the columns of the checks, and each other column in that basis.

        The others are the first information set.
        """
        code, order = self.code, self.entries(blocks)[::-1]
        permuted = submatrix(code.checks, range(code.redundancy), order)
        form = echelon(code.field, permuted) if permuted else []
        basis = [order[row.index(1)] for row in form]
        others = dict(zip(order, transpose(form) if form else [[] for _ in order], strict=True))
        for j in basis:
            del others[j]

        def support(j: int) -> list[int]:
            return [j] + [pivot for pivot, x in zip(basis, others[j], strict=True) if x]

        best = min(others, key=lambda j: len({i // code.block for i in support(j)}))
        self.offer(word_on(code, sorted(support(best))))
        return basis, others

    def information_set(self, blocks: list[int]) -> list[int]:
        """The first one among the blocks in this order. Its lightest row is kept."""
        if self.by_checks:
            return sorted(self.reduced_checks(blocks)[1])
        return self.reduced_generator(blocks)[0]

    def shuffled(self) -> list[int]:
        return self.random.sample(range(self.code.length), self.code.length)

    def greedy_sets(self, blocks: list[int], most: int) -> tuple[list[int], list[list[int]]]:
        """Sets that each take untouched blocks first, and how many touched ones each needs."""
        overlaps: list[int] = []
        sets: list[list[int]] = []
        touched: set[int] = set()
        while len(sets) < most and len(touched) < len(blocks):
            columns = self.information_set(sorted(blocks, key=touched.__contains__))
            own = {j // self.code.block for j in columns}
            if own <= touched:
                break
            overlaps.append(len(own & touched))
            sets.append(columns)
            touched |= own
        return overlaps, sets

    @phase("Choosing information sets")
    def information_sets(self, time: int) -> list[list[int]]:
        """Sets that overlap little, from as many orders of the blocks as fit in the time."""
        forms = max(2, time // self.form_time)
        most, code = min(forms, MOST_SETS), self.code
        overlaps, sets = self.greedy_sets(list(range(code.length)), most)
        disjoint = min(most, code.length // -(-code.dimension // code.block))
        for _ in range(min(MOST_TRIES, forms // len(sets) - 1)):
            if overlaps[:disjoint] == [0] * disjoint:
                break
            others, other_sets = self.greedy_sets(self.shuffled(), most)
            if [*others, code.length] < [*overlaps, code.length]:
                overlaps, sets = others, other_sets
        return sets

    def parallel_columns(self, weight: int) -> None:
        """Two columns that are parallel, but for a few random ones, make a word with those."""
        field, (basis, others) = self.code.field, self.reduced_checks(self.shuffled())
        spanning = max(0, weight - 2) * self.code.block
        seen: dict[tuple[int, ...], int] = {}
        for j, column in others.items():
            rest = column[spanning:]
            if lead := next(filter(None, rest), 0):
                scale = field.lift(lead) ** -1
                direction = tuple(field.lower(scale * field.lift(x)) for x in rest)
                if (other := seen.setdefault(direction, j)) != j:
                    self.offer(word_on(self.code, sorted([*basis[:spanning], other, j])))
                    return

    def sample(self, below: int) -> None:
        """One more random information set, and some sums of two of its rows."""
        if self.by_checks:
            self.parallel_columns(below - 1)
            return
        rows = self.reduced_generator(self.shuffled())[1]
        if self.code.field.order == 2 and self.code.block == 1:
            packed = [int("".join(map(str, row)), 2) for row in rows]
            sums = (a ^ b for a, b in combinations(packed, 2))
            if lightest := min(sums, key=int.bit_count, default=0):
                self.offer(list(map(int, f"{lightest:0{self.width}b}")))
