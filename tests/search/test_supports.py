"""The walk over supports, on flint and on its kernel, against a list of all the words."""

import random
from itertools import combinations, pairwise, product

import pytest

from certify.guard.jobs import job_work
from certify.search.budgeted import Budgeted
from certify.search.compiled.runners import runner_for
from certify.search.options import Options
from certify.search.runner import Runner
from certify.verifier.engine import CaseFails
from certify.verifier.field import make_field
from certify.verifier.linear import dot, echelon
from certify.verifier.walks.supports import LightSupports

SMALL = [(2,), (3,), (5,), (2, 2, 7), (3, 2, 10), (2, 3, 11)]
LARGE = [(2**31 - 2**27 + 1,), (2**61 - 1,), (2**64 - 2**32 + 1,), (2**127 - 1,)]
LARGE += [(2, 8, 0x11B), (2, 12, 0x1053), (2, 32, 0x10000008D)]


def random_code(rng, field, k, length, block, density):
    information = sorted(rng.sample(range(length * block), k))
    rows = [
        [rng.randrange(field.order) * (rng.random() < density) for _ in range(length * block)]
        for _ in range(k)
    ]
    for i, row in enumerate(rows):
        for j, column in enumerate(information):
            row[column] = int(i == j)
    return rows, information


def encode(field, rows, message):
    lifted = list(map(field.lift, message))
    return [field.lower(dot(field, lifted, map(field.lift, c))) for c in zip(*rows, strict=True)]


def blocks_of(word, block):
    return {j // block for j, x in enumerate(word) if x}


def runs(job):
    maker = runner_for(job)
    assert (maker is not None) == (job.field.is_word or job.field.order <= 2**16)
    return [job.run, maker(job)] if maker else [job.run]


def test_the_supports_are_all_the_sets_in_order():
    rows = [[int(i == j) for j in range(7)] for i in range(7)]
    for size in range(1, 9):
        job = LightSupports(make_field(2), rows, list(range(7)), 1, size, 1)
        expected = sorted(combinations(range(7), size), key=lambda s: s[::-1])
        assert [tuple(job.support(part)) for part in range(job.span)] == expected


@pytest.mark.parametrize("numbers", SMALL)
def test_each_part_agrees_with_a_list_of_all_the_words(numbers):
    field, rng, seen = make_field(*numbers), random.Random(str(numbers)), set()
    for _ in range(25):
        block, length = rng.choice([1, 1, 2, 3]), rng.randint(2, 9)
        k = rng.randint(1, min(length * block, {2: 7, 3: 5, 4: 4, 5: 4}.get(field.order, 3)))
        rows, information = random_code(rng, field, k, length, block, rng.choice([0.4, 1, 1]))
        words = [
            ({information[i] // block for i in range(k) if m[i]}, encode(field, rows, m))
            for m in product(range(field.order), repeat=k)
            if any(m)
        ]
        homes = sorted({column // block for column in information})
        for size in range(1, len(homes) + 1):
            supports = sorted(combinations(homes, size), key=lambda s: s[::-1])
            lightest = [
                size + min(len(blocks_of(w, block) - set(s)) for on, w in words if on <= set(s))
                for s in supports
            ]
            for least in range(1, length + 3):
                job = LightSupports(field, rows, information, block, size, least)
                assert job.span == len(supports) and job_work(job) > 0
                cuts = sorted({0, job.span, *rng.choices(range(job.span), k=3)})
                for start, stop in pairwise(cuts):
                    holds = min(lightest[start:stop]) >= least
                    seen.add(holds)
                    for run in runs(job):
                        assert run(start, stop) == (stop - start if holds else None)
                    if not holds:
                        word = job.light_word(start, stop)
                        assert 0 < len(blocks_of(word, block)) < least
                        assert word == encode(field, rows, [word[j] for j in information])
    assert seen == {True, False}


def cauchy_code(field, k, width):
    """It is MDS, so a word has at most k - 1 zeros."""
    inverse = [
        [field.one / (field.lift(i) - field.lift(j)) for j in range(k, width)] for i in range(k)
    ]
    return [
        [int(i == j) for j in range(k)] + row for i, row in enumerate(field.lower_rows(inverse))
    ]


@pytest.mark.parametrize("block", [1, 2])
@pytest.mark.parametrize("numbers", LARGE)
def test_a_planted_word_fails_its_own_support(numbers, block):
    field, rng = make_field(*numbers), random.Random(str(numbers))
    groups, length = 4, 10
    k, information = groups * block, list(range(groups * block))
    for size in range(1, groups + 1):
        rows = cauchy_code(field, k, length * block)
        distance = length - groups + 1
        for least, holds in (distance, True), (distance + 1, False):
            job = LightSupports(field, rows, information, block, size, least)
            assert {run(0, job.span) for run in runs(job)} == {job.span if holds else None}
        support = sorted(rng.sample(range(groups), size))
        on = {*support, *rng.sample(range(groups, length), 1)}
        word = [rng.randrange(1, field.order) * (j // block in on) for j in range(length * block)]
        rows[support[0] * block] = word
        job = LightSupports(field, echelon(field, rows), information, block, size, size + 2)
        (part,) = (part for part in range(job.span) if job.support(part) == support)
        for run in runs(job):
            assert run(part, part + 1) is None and run(0, job.span) is None
        found = job.light_word(part, part + 1)
        assert 0 < len(blocks_of(found, block)) <= size + 1
        assert found == encode(field, job.rows, found[:k])


def test_the_engines_run_it_in_chunks():
    field = make_field(65537)
    rows, information = cauchy_code(field, 8, 16), list(range(8))
    for engine in Budgeted(), Runner(Options(jobs=2), "claim", compiled=True):
        assert engine.run(LightSupports(field, rows, information, 1, 4, 9)) == 70
        job = LightSupports(field, rows, information, 1, 4, 10)
        with pytest.raises(CaseFails) as failure:
            engine.run(job)
        assert sum(map(bool, job.light_word(failure.value.start, failure.value.stop))) == 9
