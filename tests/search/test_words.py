"""The walk over light words, on flint and on the kernels, against the definition."""

import random
from itertools import product

import pytest

from certify.verifier import costs_words
from certify.verifier.field import make_field
from certify.verifier.walks.words import LightWords

FIELDS = [(2,), (3,), (2, 2, 7), (5,), (7,), (2, 3, 11), (3, 2, 10)]


def random_code(rng, field, k, length, block):
    information = sorted(rng.sample(range(length * block), k))
    rows = [[rng.randrange(field.order) for _ in range(length * block)] for _ in range(k)]
    for i, row in enumerate(rows):
        for j, column in enumerate(information):
            row[column] = int(i == j)
    return rows, information


def weight(word, block):
    return sum(any(word[i : i + block]) for i in range(0, len(word), block))


def words_by_definition(field, rows, information, block, size):
    """Every word with so many non-zero groups whose last non-zero message symbol is 1."""
    columns = list(zip(*field.lift_rows(rows), strict=True))
    for message in product(range(field.order), repeat=len(rows)):
        used = {column // block for column, x in zip(information, message, strict=True) if x}
        if len(used) == size and [x for x in message if x][-1] == 1:
            scalars = list(map(field.lift, message))
            yield [
                field.lower(sum((x * y for x, y in zip(scalars, c, strict=True)), field.zero))
                for c in columns
            ]


@pytest.mark.parametrize("numbers", FIELDS)
@pytest.mark.parametrize("table", [0, 1500, 2**25])
def test_flint_meets_every_word_once(numbers, table, monkeypatch):
    monkeypatch.setattr(costs_words, "TABLE_BYTES", table)
    rng, field = random.Random(f"{numbers} {table}"), make_field(*numbers)
    k = {2: 7, 3: 5, 4: 4}.get(field.order, 3)
    for block in 1, 2, 3:
        rows, information = random_code(rng, field, k, k + 2, block)
        for size in range(1, k + 2):
            expected = sorted(words_by_definition(field, rows, information, block, size))
            least = rng.randint(size, k + 3)
            job = LightWords(field, rows, information, block, size, least)
            words = [job.word(part) for part in range(job.span)]
            assert sorted(words) == expected
            for _ in range(20 if words else 0):
                start = rng.randrange(job.span)
                stop = rng.randint(start + 1, min(job.span, start + rng.choice([1, 5, 999])))
                light = [word for word in words[start:stop] if weight(word, block) < least]
                assert job.run(start, stop) == (None if light else stop - start)
                assert job.light_word(start, stop) == (light[0] if light else None)
