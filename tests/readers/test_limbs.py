"""Numbers in limbs, in the layouts that libraries have."""

import random

import pytest

import certify

BN254 = certify.field("bn254").p
SEEDED = random.Random(1)
NUMBERS = [SEEDED.randrange(BN254) for _ in range(4)]


def words(numbers, size, count):
    return [x >> size * i & 2**size - 1 for x in numbers for i in range(count)]


def shown(array, **flags):
    return certify.show(f"M = {array}\n", field="bn254", **flags)["matrix"]


def test_words_that_run_together():
    rows = [words(NUMBERS[:2], 64, 4), words(NUMBERS[2:], 64, 4)]
    assert shown(rows, limbs=True) == [NUMBERS[:2], NUMBERS[2:]]
    assert shown(words(NUMBERS, 64, 4), limbs=True, circulant=True)[0] == NUMBERS
    for array, flags in (rows, {}), (words(NUMBERS, 64, 4), {"circulant": True}):
        with pytest.raises(certify.BadInput, match="--limbs"):
            shown(array, **flags)


@pytest.mark.parametrize(("size", "count"), [(51, 5), (29, 9), (8, 32)])
def test_other_sizes_are_not_taken_for_entries(size, count):
    rows = [words([x], size, count) for x in NUMBERS]
    with pytest.raises(certify.BadInput, match=f"{size}-bit limbs"):
        shown(rows)
    if size == 8:
        assert shown(rows, limbs=True) == [NUMBERS[:2], NUMBERS[2:]]
    else:
        with pytest.raises(certify.BadInput, match="write each number whole"):
            shown(rows, limbs=True)


def test_highest_word_first():
    rows = [[0, 0, 0, x] for x in (1, 2, 3, 4)]
    with pytest.raises(certify.BadInput, match="limbs"):
        shown(rows)
    with pytest.raises(certify.BadInput, match="highest word"):
        shown(rows, limbs=True)
