"""Words of a binary code, as two sets of columns with the same sum."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import chain, combinations, islice
from operator import xor
from random import Random

from ...verifier.walks.collisions import Collisions


def sums(columns: list[int], places: Sequence[int], size: int, base: int = 0) -> Iterator[int]:
    """The base plus each set of so many of these columns, in the order of `combinations`."""
    if size == 0:
        return iter([base])
    chosen = [columns[j] for j in places]

    def completed(head: tuple[int, ...]) -> Iterator[int]:
        total = reduce(xor, [chosen[i] for i in head], base)
        return map(total.__xor__, chosen[head[-1] + 1 if head else 0 :])

    return chain.from_iterable(map(completed, combinations(range(len(chosen)), size - 1)))


def sets_with_sum(
    columns: list[int], places: Sequence[int], sizes: Sequence[int], total: int
) -> Iterator[tuple[int, ...]]:
    for size in sizes:
        pairs = zip(combinations(places, size), sums(columns, places, size), strict=True)
        yield from (chosen for chosen, each in pairs if each == total)


def colliding_support(
    columns: list[int], weight: int, is_anchored: bool, steps: int, random: Random
) -> list[int]:
    """A word of this weight that two random halves of the columns share, or else nothing.

    It looks up at most so many sums. Where words shift down, column 0 is taken to be in the word.
    """
    anchor, base = ([0], columns[0]) if is_anchored else ([], 0)
    places = list(range(len(anchor), len(columns)))
    random.shuffle(places)
    left, right = places[::2], places[1::2]
    kept = (weight - len(anchor)) // 2
    looked = weight - len(anchor) - kept
    table = set(islice(sums(columns, left, kept), steps // 4))
    total = next(
        filter(table.__contains__, islice(sums(columns, right, looked, base), steps)), None
    )
    if total is None:
        return []
    first = next(sets_with_sum(columns, left, [kept], total))
    second = next(sets_with_sum(columns, right, [looked], total ^ base))
    return sorted([*anchor, *first, *second])


def failing_support(job: Collisions, part: int) -> list[int]:
    """The word that makes this part fail."""
    columns, kept_sizes = job.columns, range(job.kept + 1)
    kept_places, later = range(job.is_anchored, job.width), range(part + 1, job.width)
    if not job.is_anchored and part == 0:
        seen: set[int] = set()
        for total in chain.from_iterable(sums(columns, kept_places, size) for size in kept_sizes):
            if total in seen:
                one, other = islice(sets_with_sum(columns, kept_places, kept_sizes, total), 2)
                return sorted(set(one) ^ set(other))
            seen.add(total)
    head, sizes = {part}, range(job.kept, job.most - job.kept)
    if job.is_anchored:
        head, sizes = {0, part}, range(job.most - job.kept - 1 if part else 1)
    base = reduce(xor, [columns[j] for j in head])
    for size in sizes:
        found = next(filter(job.table.__contains__, sums(columns, later, size, base)), None)
        if found is not None:
            one = next(sets_with_sum(columns, kept_places, kept_sizes, found))
            other = next(sets_with_sum(columns, later, [size], found ^ base))
            return sorted(set(one) ^ head.union(other))
    return []
