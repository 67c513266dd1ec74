"""Light words of a binary code, from seeded random information sets."""

from collections.abc import Iterable, Iterator
from itertools import islice
from random import Random

from ...verifier.binary import Span, Supports, ones, pack, syndromes

MOST_SUMMED = 2**32  # bits, in the sums of two words of one information set


def _dependencies(columns: Iterable[int], low: int) -> Iterator[int]:
    """Eliminate on the bits from `low` up. Each column that vanishes there gives its other bits."""
    pivots: dict[int, int] = {}
    for column in columns:
        while (pivot := pivots.get(top := column.bit_length())) is not None:
            column ^= pivot
        if top > low:
            pivots[top] = column
        else:
            yield column


def _tests(checks: Supports, trivial: Supports, width: int) -> Supports:
    """Rows such that a word passes them too exactly when it is a sum of the trivial rows."""
    columns = (column << width | 1 << j for j, column in enumerate(syndromes(trivial, width)))
    span, found = Span(map(pack, checks)), []
    for vector in _dependencies(columns, width):
        if rest := span.reduce(vector):
            span.basis[rest.bit_length()] = rest
            found.append(list(ones(rest)))
    return found


def _orders(checks: Supports, width: int) -> Iterator[list[int]]:
    """Orders of the columns: in turn a random one, and one that spreads from a random column
    along the checks. The second finds the straight words of a code with a geometry."""
    random, order = Random(0), list(range(width))
    rows_of = [list(ones(column)) for column in syndromes(checks, width)]
    while True:
        random.shuffle(order)
        yield order
        near, unseen, met = [order[0]], set(order[1:]), set()
        for j in near:
            found = []
            for i in rows_of[j]:
                if i not in met:
                    met.add(i)
                    found += [column for column in checks[i] if column in unseen]
                    unseen.difference_update(checks[i])
            random.shuffle(found)
            near += found
        yield near + [j for j in order if j in unseen]


def lightest_so_far(checks: Supports, trivial: Supports, width: int) -> Iterator[list[int]]:
    """After each information set, the support of the lightest word yet that passes the checks and
    is no sum of the trivial rows. It ends only if there is no such word.

    A set gives the words with one of its columns, and then the sums of a light one and another.
    """
    tests = _tests(checks, trivial, width) if trivial else []
    low, mask = width + len(tests), 2**width - 1
    parts = zip(syndromes(checks, width), syndromes(tests, width), strict=True)
    columns = [syndrome << low | tag << width | 1 << j for j, (syndrome, tag) in enumerate(parts)]
    best, weight = 0, width + 1
    least = 2**width if trivial else 1  # of the vectors whose word is not trivial
    for order in _orders(checks, width):
        vectors = list(_dependencies([columns[j] for j in order], low))
        words = [vector & mask for vector in vectors]
        wanted = [vector for vector in vectors if vector >= least]
        if not wanted:
            return
        wanted.sort(key=lambda vector: (vector & mask).bit_count())
        if (wanted[0] & mask).bit_count() < weight:
            best = wanted[0] & mask
            weight = best.bit_count()
        paired = min(len(checks), width) // 8  # as dear as the elimination of a dense matrix
        for vector in wanted[: 1 + min(paired, MOST_SUMMED // (len(words) * width))]:
            word = vector & mask
            for other, tagged in zip(words, vectors, strict=True):
                if (word ^ other).bit_count() < weight and vector ^ tagged >= least:
                    best = word ^ other
                    weight = best.bit_count()
        yield sorted(ones(best))


def lightest(
    checks: Supports, trivial: Supports, width: int, below: int | None, trials: int
) -> list[int] | None:
    """The best of so many information sets, or the first that weighs less than `below`."""
    support = None
    for support in islice(lightest_so_far(checks, trivial, width), max(1, trials)):
        if below is not None and len(support) < below:
            break
    return support
