"""The pivot step and the least words of Statements/Minors.v are those of the verifier's walk."""

import random
from itertools import product

import coq

from certify.verifier.field import make_field
from certify.verifier.walks.minors import starts_least_rotation, with_column


def test_the_pivot_step_is_the_verifiers():
    rng = random.Random(1)
    terms, expected = [], []
    for p, height, width in product((2, 7, 31), (2, 3, 5), (1, 2, 6)):
        a = [[rng.randrange(p) for _ in range(width)] for _ in range(height)]
        a[0][0] = rng.randrange(1, p)
        terms.append(f"with_column_table {p} {height - 1} {width - 1} {coq.sequence(a)}")
        field = make_field(p)
        expected.append([list(map(field.lower, row)) for row in with_column(field.lift_rows(a))])
    assert coq.evaluate("Examples.Minors", *terms) == expected


def test_the_walk_reaches_exactly_the_least_words():
    words = ["".join(letters) for n in range(1, 8) for letters in product("01", repeat=n)]
    listed = coq.sequence([[("false", "true")[int(x)] for x in word] for word in words])
    reached = [
        all(starts_least_rotation(word[: i + 1], len(word)) for i in range(len(word)))
        for word in words
    ]
    assert coq.evaluate("Examples.Minors", f"map is_least {listed}") == [reached]
