"""A certificate's matrices, with the cells of its witness marked."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from typing import Any

from ..search.result import Result
from ..verifier.errors import Undecided
from ..verifier.field import Matrix
from ..verifier.kinds.roles import GENERATOR, PARITY
from ..verifier.linear import transpose
from ..verifier.words import digits
from .subjects import subject_of

MOST_LINES, MOST_MATRICES, MOST_DIGITS = 48, 12, 12


@dataclass(frozen=True)
class Picture:
    """The marked cells are those in both the marked rows and the marked columns."""

    title: str
    matrix: Matrix
    rows: Collection[int] = ()
    columns: Collection[int] = ()

    def shown(self) -> tuple[list[int], list[int]]:
        """The rows and columns that fit, the marked ones first."""

        def fit(count: int, marked: Collection[int]) -> list[int]:
            chosen = set(marked)
            return sorted(sorted(range(count), key=lambda i: i not in chosen)[:MOST_LINES])

        return fit(len(self.matrix), self.rows), fit(len(self.matrix[0]), self.columns)

    @property
    def caption(self) -> str:
        is_cut = max(len(self.matrix), len(self.matrix[0])) > MOST_LINES
        return self.title + (f" (part of {len(self.matrix)}×{len(self.matrix[0])})" * is_cut)

    def cell(self, i: int, j: int) -> tuple[str, bool]:
        text = digits(self.matrix[i][j])
        short = text if len(text) <= MOST_DIGITS else f"{text[:5]}…{text[-4:]}"
        return short, i in self.rows and j in self.columns

    def lines(self) -> list[str]:
        """As text, with the marked cells in brackets."""
        rows, columns = self.shown()
        cells = [[self.cell(i, j) for j in columns] for i in rows]
        width = max(len(str(columns[-1])), *(len(text) for row in cells for text, _ in row))
        margin = len(str(rows[-1]))
        lines = [self.caption, " " * (margin + 2) + "".join(f" {j:>{width}} " for j in columns)]
        for i, row in zip(rows, cells, strict=True):
            texts = (f"[{x:>{width}}]" if marked else f" {x:>{width}} " for x, marked in row)
            lines.append(f"{i:>{margin}} |" + "".join(texts))
        return [line.rstrip() for line in lines]


def _submatrix(claim: Any, witness: dict[str, Any]) -> Iterator[Picture]:
    yield Picture("The singular submatrix", claim.matrix, witness["rows"], witness["cols"])


def _lines(claim: Any, witness: dict[str, Any]) -> Iterator[Picture]:
    lines, across = witness["cols"], range(claim.k)
    if claim.role == GENERATOR:
        rows, columns = (lines, across) if claim.code.is_transposed else (across, lines)
        yield Picture(f"The dependent {claim.lines}", claim.matrix, rows, columns)
    else:
        checks = "(P | -I)" if claim.role == PARITY else "the parity checks"
        yield Picture(f"The lost shards, as columns of {checks}", claim.code.columns, across, lines)


def _block_array(claim: Any, witness: dict[str, Any]) -> Iterator[Picture]:
    rows, columns = claim.lines(witness["rows"]), claim.lines(witness["cols"])
    yield Picture("The singular array of blocks", claim.matrix, rows, columns)


def _prefixes(claim: Any, witness: dict[str, Any]) -> Iterator[Picture]:
    for index, (a, v) in enumerate(zip(claim.matrices(), witness["prefixes"], strict=True)):
        if v or claim.L <= MOST_MATRICES:
            yield Picture(f"Matrix {index}", a, range(v), range(claim.K))


def _blocks(claim: Any, witness: dict[str, Any]) -> Iterator[Picture]:
    (matrix,) = claim.matrices()
    yield Picture(
        "The singular blocks", matrix, range(len(matrix)), claim.columns(witness["blocks"])
    )


def _positions(claim: Any, witness: dict[str, Any]) -> Iterator[Picture]:
    (matrix,) = subject_of(claim, witness).matrices
    yield Picture("The dependent columns", matrix, range(len(matrix)), witness["cols"])


def _channel(claim: Any, witness: dict[str, Any]) -> Iterator[Picture]:
    word, places = witness["vector"], range(claim.total)
    columns = [claim.column(t, v) for t, basis in enumerate(witness["channel"]) for v in basis]
    yield Picture("The generator", claim.generator)
    used = [i for i in places if word[i]]
    yield Picture("Through the channel: dependent rows", transpose(columns), used, places)


def _window(claim: Any, witness: dict[str, Any]) -> Iterator[Picture]:
    columns = {(witness["window"] + d) % witness["length"] for d in range(claim.k)}
    yield Picture("The dependent window", claim.matrices()[0], range(claim.k), columns)


WITNESSES: dict[str, Callable[[Any, dict[str, Any]], Iterator[Picture]]] = {
    "mds": _submatrix,
    "block-mds": _block_array,
    "mds-code": _lines,
    "udm": _prefixes,
    "burst": _window,
    "burst-every-field": _window,
    "superregular": _submatrix,
    "msr": _channel,
    "array-mds": _blocks,
    "zfr": _blocks,
    "cyclic": _positions,
}


def pictures_of(result: Result) -> list[Picture]:
    """A witness in its matrices; otherwise the matrices themselves. None if they are too large."""
    if result.claim is None or result.certificate is None:
        return []
    draw = WITNESSES.get(result.certificate["claim"]["kind"])
    try:
        if result.witness is not None and draw:
            return list(draw(result.claim, result.witness))[:MOST_MATRICES]
        matrices = result.claim.matrices()
    except Undecided:
        return []
    titles = [f"Matrix {i}" for i in range(len(matrices))] if matrices[1:] else ["The matrix"]
    return list(map(Picture, titles, matrices))[:MOST_MATRICES]
