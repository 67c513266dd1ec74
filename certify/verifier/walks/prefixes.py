"""The walk over K rows in all, the first few from each of L matrices, at one pivot for each case.

Let b_1, ..., b_K be the rows of case 0: those of the last matrix, then those of the one before,
and so on. A node has picked K - d rows, and together with b_1, ..., b_d they are a case that
spans. So their normals have a basis n_1, ..., n_d that is dual to b_1, ..., b_d, and the node
keeps the values on it of each row that may still be picked.

Lemma common-normals: pick one more row r, in place of b_d. That case spans exactly when the pivot
r·n_d is not zero, and the new normals are n_j - (r·n_j / r·n_d)·n_d for j < d. They are dual to
b_1, ..., b_(d-1) again. To pick b_d itself is only to drop n_d.
"""

from collections import defaultdict
from typing import NamedTuple

from ..field import Field, Matrix
from ..linear import echelon, transpose
from .entrywise import Run, entrywise

# For each matrix from the current one on, the rows that may be picked. A batch holds many nodes:
# a row is its value on n_1 at each node, then its value on n_2 at each node, and so on.
Batch = list[list[Run]]


class Place(NamedTuple):
    """Nodes in the same place take each step together. A step leads to a later place."""

    s: int  # the current matrix
    picked: int  # K - d
    rows: int  # how many more rows of the current matrix may be picked
    cases: tuple[int, ...]  # the first case below the node and the end; () if all are wanted


class Prefixes:
    """Cases are numbered as in choices.py, and `ways` is the table of that name there."""

    def __init__(self, field: Field, matrices: list[Matrix], ways: list[dict[int, int]]) -> None:
        self.L, self.N, self.K = len(matrices), len(matrices[0]), len(matrices[0][0])
        self.ways, self.on = ways, entrywise(field)
        rows = [row for a in reversed(matrices) for row in a]
        values = transpose(echelon(field, transpose(rows)) or [[0]])
        identity = [[int(i == j) for j in range(self.K)] for i in range(self.K)]
        self.root: Batch | None = None
        if values[: self.K] == identity:  # case 0 spans, and the values are coordinates in it
            packed = list(map(self.on.pack, values))
            but_last = [packed[i : i + self.N] for i in range(self.N, len(rows), self.N)]
            self.root = but_last[::-1]

    def side_by_side(self, batches: list[Batch], d: int) -> Batch:
        """One batch with all their nodes."""

        def join(runs: tuple[Run, ...]) -> Run:
            sized = [(run, len(run) // d) for run in runs]
            return self.on.join(run[j * n : j * n + n] for j in range(d) for run, n in sized)

        if len(batches) == 1:
            return batches[0]
        return [list(map(join, zip(*a, strict=True))) for a in zip(*batches, strict=True)]

    def pick_row(self, batch: Batch, d: int) -> Batch | None:
        """Pick the next row of the current matrix. None if a pivot is zero."""
        on, (row, *rest) = self.on, batch[0]
        cut = len(row) // d * (d - 1)  # the values on n_d begin here
        if on.zero in row[cut:]:
            return None
        ratios = on.times(row[:cut], on.inverses(row[cut:]) * (d - 1))
        return [
            [on.minus(x[:cut], on.times(x[cut:] * (d - 1), ratios)) for x in rows[: d - 1]]
            for rows in [rest, *batch[1:]]
        ]

    def enter(self, batch: Batch, s: int, d: int) -> tuple[Batch, int]:
        """Begin matrix s. If the later ones have fewer than d rows, pick the rest: all are b's."""
        left = min(d, (self.L - 1 - s) * self.N)
        if left < d:
            kept = [batch[0][d - left :], *batch[1:]]
            batch = [[x[: len(x) // d * left] for x in rows[:left]] for rows in kept]
        return batch, left

    def all_span(self, start: int, stop: int) -> bool | None:
        """Whether the cases from start to stop - 1 span. None if an earlier one is in the way.

        The cases below a node are first those that pick no more of the current matrix, and then
        those that pick its next row. The pivot of that row decides the first of the latter.
        """
        waiting: dict[Place, list[Batch]] = defaultdict(list)

        def wait(batch: Batch, s: int, d: int, cases: tuple[int, ...]) -> None:
            if cases and (cases[1] <= start or stop <= cases[0]):
                return
            if cases and start <= cases[0] and cases[1] <= stop:
                cases = ()
            if d:
                waiting[Place(s, self.K - d, len(batch[0]), cases)].append(batch)

        def begin(batch: Batch, s: int, d: int, cases: tuple[int, ...]) -> None:
            if s < self.L - 1:  # the last matrix has only b's
                batch, d = self.enter(batch, s, d)
                wait(batch, s, d, cases)

        if self.root is None:
            return None if start else False
        begin(self.root, 0, self.K, (0, self.ways[0][0]))
        while waiting:
            s, picked, rows, cases = place = min(waiting)
            d, staying = self.K - picked, self.ways[s + 1][picked]
            batch = self.side_by_side(waiting.pop(place), d)
            begin(batch[1:], s + 1, d, cases and (cases[0], cases[0] + staying))
            if rows and not (cases and stop <= cases[0] + staying):
                if (after := self.pick_row(batch, d)) is None:
                    return None if cases and cases[0] + staying < start else False
                wait(after, s, d - 1, cases and (cases[0] + staying, cases[1]))
        return True
