"""Information sets and light words, by seeded chance. Nothing here needs to be complete."""

from itertools import combinations
from random import Random

from ...guard import costs
from ...search.progress import phase
from ...verifier.field import Matrix
from ...verifier.kinds.codes import LinearCode, orthogonal_basis
from ...verifier.linear import echelon, submatrix

MOST_SETS, MOST_TRIES = 48, 24


class Sampler:
    """Makes systematic forms, and keeps the lightest word that any of them shows."""

    def __init__(self, code: LinearCode) -> None:
        self.code, self.random = code, Random(0)
        self.width = code.width
        self.by_checks = 0 < 2 * code.redundancy < code.dimension  # they are the quicker to reduce
        height = code.redundancy if self.by_checks else code.dimension
        self.form_time = costs.distance_forms(code.field, height, self.width, 1).serial
        if self.by_checks:
            self.form_time += costs.python_steps(3 * code.dimension * self.width).serial
        self.word: list[int] = []
        self.weight = code.length + 1
        self.samples = 0
        for row in code.generator:
            self.offer(row)

    def offer(self, word: list[int]) -> None:
        weight = len(self.code.support(word))
        if weight < self.weight:
            self.word, self.weight = word, weight

    def form(self, blocks: list[int]) -> tuple[list[int], Matrix]:
        """The first information set among the blocks in this order, and its rows."""
        code, rows = self.code, range(self.code.dimension)
        order = [b * code.block + j for b in blocks for j in range(code.block)]
        if self.by_checks:  # the first information set is what the last basis of the checks leaves
            order.reverse()
            checks = echelon(code.field, submatrix(code.checks, range(code.redundancy), order))
            columns = sorted(set(order) - {order[row.index(1)] for row in checks})
            form = orthogonal_basis(code.field, checks, self.width)[::-1]
        else:
            form = echelon(code.field, submatrix(code.generator, rows, order))
            columns = sorted(order[row.index(1)] for row in form)
        form = submatrix(form, rows, sorted(range(self.width), key=order.__getitem__))
        for row in form:
            self.offer(row)
        return columns, form

    def shuffled(self) -> list[int]:
        return self.random.sample(range(self.code.length), self.code.length)

    def greedy_sets(self, blocks: list[int], most: int) -> tuple[list[int], list[list[int]]]:
        """Sets that each take untouched blocks first, and how many touched ones each needs."""
        overlaps: list[int] = []
        sets: list[list[int]] = []
        touched: set[int] = set()
        while len(sets) < most and len(touched) < len(blocks):
            columns = self.form(sorted(blocks, key=touched.__contains__))[0]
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

    def sample(self) -> None:
        """One more random information set. Over GF(2), the sums of two of its rows too."""
        self.samples += 1
        rows = self.form(self.shuffled())[1]
        if self.code.field.order == 2 and self.code.block == 1:
            packed = [int("".join(map(str, row)), 2) for row in rows]
            sums = (a ^ b for a, b in combinations(packed, 2))
            if lightest := min(sums, key=int.bit_count, default=0):
                self.offer(list(map(int, f"{lightest:0{self.width}b}")))
