"""A matrix, with the cells of a witness marked."""

from collections.abc import Collection
from dataclasses import dataclass

from ..readers.sparse_matrix import AnyMatrix
from ..verifier.wording import digits

MOST_LINES, MOST_MATRICES, MOST_DIGITS = 48, 12, 12


def marked_first(count: int, marked: Collection[int]) -> list[int]:
    """Then the neighbours of the first that is marked."""
    chosen, first = set(marked), min(marked, default=0)
    return sorted(range(count), key=lambda i: (i not in chosen, abs(i - first)))


@dataclass(frozen=True)
class Picture:
    """The marked cells are those in both the marked rows and the marked columns."""

    title: str
    matrix: AnyMatrix
    rows: Collection[int] = ()
    columns: Collection[int] = ()

    def shown(self) -> tuple[list[int], list[int]]:
        """The rows and columns that fit."""
        rows = marked_first(len(self.matrix), self.rows)[:MOST_LINES]
        return sorted(rows), sorted(marked_first(len(self.matrix[0]), self.columns)[:MOST_LINES])

    @property
    def caption(self) -> str:
        if max(len(self.matrix), len(self.matrix[0])) > MOST_LINES:
            return f"{self.title} (part of {len(self.matrix)}×{len(self.matrix[0])})"
        return self.title

    def cell(self, i: int, j: int) -> tuple[str, bool]:
        text = digits(self.matrix[i][j])
        short = text if len(text) <= MOST_DIGITS else f"{text[:5]}…{text[-4:]}"
        return short, i in self.rows and j in self.columns

    def lines(self) -> list[str]:
        """As text, with the marked cells in brackets."""
        return [self.caption, *self.grid(*self.shown())]

    def grid(self, rows: list[int], columns: list[int]) -> list[str]:
        """The numbers of these columns, and then a line for each of these rows."""
        cells = [[self.cell(i, j) for j in columns] for i in rows]
        width = max(len(str(columns[-1])), *(len(text) for row in cells for text, _ in row))
        margin = len(str(rows[-1]))
        lines = [" " * (margin + 2) + "".join(f" {j:>{width}} " for j in columns)]
        for i, row in zip(rows, cells, strict=True):
            texts = (f"[{x:>{width}}]" if marked else f" {x:>{width}} " for x, marked in row)
            lines.append(f"{i:>{margin}} |" + "".join(texts))
        return [line.rstrip() for line in lines]
