"""Coq's checkers are proved sound. Here they also accept every true claim about small codes."""

import random
from itertools import combinations

import coq

MODULES = "Checkers.Codes"
NAMES = "(map BinNat.N.of_nat)"


def bad_words(width, checks, trivial):
    """By brute force, the lightest first."""
    sums = {frozenset()}
    for row in trivial:
        sums |= {word ^ frozenset(row) for word in sums}
    for weight in range(1, width + 1):
        for word in map(frozenset, combinations(range(width), weight)):
            if word not in sums and all(len(word & set(row)) % 2 == 0 for row in checks):
                yield sorted(word)


def circulant_sides():
    """Two circulants side by side, with the shift of both halves as a symmetry."""
    rng = random.Random(0)
    for size in [3, 4, 5, 6, 7] * 8:
        a, b = (rng.sample(range(size), rng.randint(1, 3)) for _ in "ab")

        def rows(left, right, sign, size=size):
            return [
                [(i + sign * j) % size for j in left]
                + [size + (i + sign * j) % size for j in right]
                for i in range(size)
            ]

        shift = [half + (j + 1) % size for half in (0, size) for j in range(size)]
        yield 2 * size, rows(a, b, 1), rng.choice([[], rows(b, a, -1)]), rng.choice([[], [shift]])


def test_the_walk_accepts_the_distance_and_no_more():
    terms = []
    for width, checks, trivial, symmetries in circulant_sides():
        if word := next(bad_words(width, checks, trivial), None):
            parts = checks, trivial, symmetries
            code = " ".join(f"(map {NAMES} {coq.sequence(part)})" for part in parts)
            exact = f"check_side_exactly {width} {code} ({NAMES} {coq.sequence(word)}) {len(word)}"
            terms.append(f"({exact}, check_side {width} {code} {len(word) + 1})")
    assert len(terms) > 20
    assert coq.evaluate(MODULES, *terms) == [(True, False)] * len(terms)
