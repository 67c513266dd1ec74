"""The matrices that a program's comments hold."""

import re

from ..found import Array, Cell, Found
from .program import Program

ROW = re.compile(
    r"^[ \t/*#%!\[{|]*+((?:(?:0x)?[0-9a-fA-F]++[ \t,]*+){2,}+)[ \]}|,;]*+(?:\*/)?$", re.MULTILINE
)


def comment_blocks(program: Program) -> list[tuple[int, int]]:
    """Comments on consecutive lines are one block."""
    blocks: list[tuple[int, int]] = []
    for start, end in program.comments:
        if blocks and re.fullmatch(r"[ \t]*\n[ \t]*", program.text[blocks[-1][1] : start][:200]):
            start = blocks.pop()[0]
        blocks.append((start, end))
    return blocks


def commented_matrices(text: str, blocks: list[tuple[int, int]]) -> list[Found]:
    found = []
    for start, end in blocks:
        runs: list[list[list[Cell]]] = []
        last = -2
        for row in ROW.finditer(text[start:end]):
            if row.start() != last + 1:
                runs.append([])
            words = re.finditer(r"\w+", row[1])
            runs[-1].append([Cell(w[0], start + row.start(1) + w.start()) for w in words])
            last = row.end()
        for run in runs:
            if len(run) > 1 and len(run[0]) > 1 and len({len(row) for row in run}) == 1:
                rows: Array = [[*row] for row in run]
                found.append(Found("comment", run[0][0].offset, rows, argument_of="a comment"))
    return found
