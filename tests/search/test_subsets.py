"""The walk over sets of blocks, on flint and compiled, against a rank for each set."""

import random
from itertools import combinations

import pytest

from certify.algebra import make_field, rank, submatrix
from certify.search.compiled.runners import runner_for
from certify.verifier.walks.subsets import Subsets

FIELDS = [(2,), (3,), (2, 2, 7), (3, 2, 10), (2**61 - 1,)]


def jobs(field, count):
    rng = random.Random(field.order)
    for _ in range(count):
        block, length = rng.choice([1, 1, 2, 3]), rng.randint(1, 8)
        height, zero_rows = rng.randint(1, 5 * block), rng.choice([0, 0, 0, 62])
        entries = [0, 1, field.order - 1, rng.randrange(field.order)]
        checks = [[0] * (length * block)] * zero_rows
        checks += [[rng.choice(entries) for _ in range(length * block)] for _ in range(height)]
        size = rng.randint(0, min(length, 1 + height // block))
        job = Subsets(field, checks, block, size, rng.random() < 0.3)
        start = rng.randrange(job.span)
        yield job, 0, job.span
        yield job, start, rng.randint(start + 1, job.span)


def dependent_sets(job, start, stop):
    for blocks in list(combinations(range(job.length), job.size))[start:stop]:
        columns = [j * job.block + i for j in blocks for i in range(job.block)]
        a = submatrix(job.checks, range(len(job.checks)), columns)
        if columns and rank(job.field, a) < len(columns):
            yield list(blocks)


@pytest.mark.parametrize("numbers", FIELDS)
def test_both_engines_count_the_independent_sets(numbers):
    for job, start, stop in jobs(make_field(*numbers), 80):
        lost = list(dependent_sets(job, start, stop))
        expected = None if lost and job.strict else stop - start - len(lost)
        assert job.run(start, stop) == expected
        assert job.dependent_set(start, stop) == (lost[0] if lost else None)
        if job.size:
            assert runner_for(job)(job)(start, stop) == expected
