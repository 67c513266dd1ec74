"""The walk over light words, on flint and on the kernels, against the definition."""

import pickle
import random
from dataclasses import replace
from itertools import pairwise, product

import pytest

from certify.guard import costs
from certify.search.budgeted import Budgeted
from certify.search.compiled.runners import runner_for
from certify.search.enumeration import first_failure
from certify.search.options import Options
from certify.search.runner import Runner
from certify.verifier.engine import CaseFails
from certify.verifier.field import make_field
from certify.verifier.walks.light_words import LightWords

FIELDS = [(2,), (3,), (2, 2, 7), (5,), (7,), (2, 3, 11), (3, 2, 10)]


def random_code(rng, field, k, length, block):
    information = sorted(rng.sample(range(length * block), k))
    rows = [[rng.randrange(field.order) for _ in range(length * block)] for _ in range(k)]
    for i, row in enumerate(rows):
        for j, column in enumerate(information):
            row[column] = int(i == j)
    return rows, information


def compiled(job):
    return runner_for(job)(job)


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
def test_every_word_is_met_once(numbers, table, monkeypatch):
    monkeypatch.setattr("certify.guard.costs.distance.KERNEL_TABLE_BYTES", table // 4)
    monkeypatch.setattr("certify.verifier.walks.light_words.TABLE_BYTES", table)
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
            kernel = compiled(job) if words else None
            for _ in range(20 if words else 0):
                start = rng.randrange(job.span)
                stop = rng.randint(start + 1, min(job.span, start + rng.choice([1, 5, 999])))
                light = [word for word in words[start:stop] if weight(word, block) < least]
                assert job.run(start, stop) == (None if light else stop - start)
                assert kernel(start, stop) == (None if light else stop - start)
                assert job.light_word(start, stop) == (light[0] if light else None)


# field, block, k, blocks outside the information set, size: every shape of scan, and the tiled one
SHAPES = [
    ((2,), 1, 20, 64, 5),
    ((2,), 1, 20, 65, 4),
    ((2,), 1, 18, 200, 5),
    ((2,), 2, 14, 40, 4),
    ((2,), 3, 12, 70, 3),
    ((2,), 8, 24, 20, 2),
    ((2, 2, 7), 1, 9, 30, 4),
    ((2, 4, 0x13), 1, 6, 20, 3),
    ((2, 8, 0x11D), 1, 5, 12, 2),
    ((2, 16, 0x1002B), 1, 3, 8, 2),
    ((3,), 1, 12, 64, 5),
    ((3,), 1, 12, 128, 4),
    ((3,), 2, 10, 30, 3),
    ((3, 2, 10), 1, 6, 20, 3),
    ((7,), 1, 8, 25, 4),
    ((13,), 1, 6, 130, 3),
    ((257,), 1, 5, 12, 2),
    ((65521,), 1, 2, 8, 2),
]


def planted(rng, field, block, k, outside, size, where):
    """A job whose only word below `least` is at a chosen part, with weight least - 1."""
    rows = [
        [int(i == j) for j in range(k)]
        + [rng.randrange(field.order) for _ in range(outside * block)]
        for i in range(k)
    ]
    job = LightWords(field, rows, list(range(k)), block, size, size + 2)
    part = where(job.span)
    word = job.word(part)
    last = max(i for i in range(k) if word[i])
    column = rng.choice([k, len(word) - 1, rng.randrange(k, len(word))])
    for j in range(k, len(word)):
        entry = field.lift(rows[last][j]) - field.lift(word[j]) + field.lift(int(j == column))
        rows[last][j] = field.lower(entry)
    return LightWords(field, rows, list(range(k)), block, size, size + 2), part


@pytest.mark.parametrize(("numbers", "block", "k", "outside", "size"), SHAPES)
def test_a_planted_word_fails_its_chunk_alone(numbers, block, k, outside, size):
    rng, field = random.Random(f"{numbers} {block} {outside}"), make_field(*numbers)
    for where in (lambda span: 0), (lambda span: span - 1), rng.randrange:
        job, part = planted(rng, field, block, k, outside, size, where)
        assert weight(job.word(part), block) == size + 1
        cuts = sorted({0, job.span, *(rng.randrange(job.span) for _ in range(4))})
        lenient = replace(job, least=size + 1)
        runs = [(compiled(job), compiled(lenient))]
        if field.order < 1000:
            runs.append((job.run, lenient.run))
        for run, lenient_run in runs:
            for start, stop in [*pairwise(cuts), (0, part), (part, part + 1), (part + 1, job.span)]:
                assert run(start, stop) == (None if start <= part < stop else stop - start)
            assert lenient_run(0, job.span) == job.span


@pytest.mark.parametrize("numbers", [(2**31 - 1,), (2**127 - 1,), (2, 32, 0x10000008D)])
def test_a_large_field_runs_on_flint(numbers):
    field, rng = make_field(*numbers), random.Random(1)
    job, part = planted(rng, field, 1, 3, 4, 2, lambda span: span - 9)
    assert runner_for(job) is None
    assert job.run(part - 5, part) == 5
    assert job.run(part - 5, part + 5) is None
    assert job.light_word(part - 5, part + 5) == job.word(part)


def test_a_kernel_refuses_parts_that_the_job_lacks():
    job = LightWords(make_field(2), [[1, 0, 1], [0, 1, 1]], [0, 1], 1, 1, 2)
    with pytest.raises(IndexError):
        compiled(job)(0, 3)


def test_no_words():
    for rows, information in ([], []), ([[1, 1]], [0]):
        assert Budgeted().run(LightWords(make_field(2), rows, information, 1, 2, 5)) == 0


def test_the_full_space_has_no_other_columns():
    rows = [[int(i == j) for j in range(4)] for i in range(4)]
    for least, expected in (2, 12), (3, None), (2**70, None), (0, 12):
        job = LightWords(make_field(3), rows, [0, 1, 2, 3], 1, 2, least)
        assert job.run(0, 12) == compiled(job)(0, 12) == expected


def test_a_binary_code_of_dimension_52_fits_the_default_budget():
    sizes = [*range(1, 9), *range(1, 8)]
    Budgeted().afford(
        *(costs.words_walk(make_field(2), [1] * 52, 104, 1, size, 20) for size in sizes)
    )


def test_threads_and_a_checkpoint(tmp_path):
    job, part = planted(random.Random(2), make_field(2), 1, 48, 64, 8, lambda span: span - 2)
    options = Options(jobs=2, checkpoint=tmp_path / "checkpoint")
    for resumed in False, True:
        runner = Runner(options, "a claim", compiled=True)
        with pytest.raises(CaseFails) as failure:
            runner.run(job)
        assert first_failure(failure.value, compiled=True) == part
        assert ("the checkpoint file" in runner.trusts) == resumed
    copy = pickle.loads(pickle.dumps(job))
    assert compiled(copy)(part - 9, part) == copy.run(part - 9, part) == 9
