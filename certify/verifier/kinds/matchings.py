"""Matchings in a pattern of zeros. A column is the bit mask of the rows where it is not zero."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import comb

from ..field import Matrix

Matching = dict[int, int]  # the column of each matched row, by its place in a list of masks


def supports(matrix: Matrix) -> list[int]:
    return [sum(1 << i for i, x in enumerate(line) if x) for line in zip(*matrix, strict=True)]


def augmented(masks: Sequence[int], matching: Matching, column: int) -> Matching | None:
    """A matching with this column too, by an augmenting path. None if there is no such path."""
    queue: list[tuple[int, Matching]] = [(column, {})]  # a column that needs a row, and the moves
    seen = 0
    for j, moves in queue:
        while fresh := masks[j] & ~seen:
            row = fresh.bit_length() - 1
            seen |= 1 << row
            if row not in matching:
                return matching | moves | {row: j}
            queue.append((matching[row], moves | {row: j}))
    return None


def largest_matching(masks: Sequence[int], columns: Iterable[int]) -> Matching:
    matching: Matching = {}
    for column in columns:
        matching = augmented(masks, matching, column) or matching
    return matching


def count_matched(masks: Sequence[int], size: int, forced: Sequence[int] = ()) -> int:
    """How many sets of `size` columns, the forced ones and some of `masks`, hold a matching.

    Columns with the same zeros are alike, so it only matters how many of each sort are taken.
    """
    sorts = Counter(masks)
    columns, counts = [*sorts, *forced], list(sorts.values())
    first = largest_matching(columns, range(len(sorts), len(columns)))
    if len(first) < len(forced) or len(forced) > size:
        return 0
    total, stack = 0, [(0, len(masks), 1, first)]
    while stack:
        sort, left, ways, matching = stack.pop()  # `left` columns are of this sort or a later one
        if len(matching) == size:
            total += ways
        elif len(matching) + left >= size:
            grown: Matching | None = matching
            for taken in range(min(counts[sort], size - len(matching)) + 1):
                if grown is None:
                    break
                choices = ways * comb(counts[sort], taken)
                stack.append((sort + 1, left - counts[sort], choices, grown))
                grown = augmented(columns, grown, sort)
    return total
