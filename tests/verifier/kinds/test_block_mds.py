import random
from itertools import combinations, product

import naive
import pytest
from support import AES, rejects, replay

import certify
from certify.audit.pictures import pictures_of
from certify.guard.claims import walk_cost
from certify.guard.jobs import job_cost
from certify.kinds import block_mds
from certify.report.explain import explanation
from certify.search.workers import local_run


def lines(blocks, B):
    return [i * B + j for i in blocks for j in range(B)]


def arrays(a, B):
    r, c = len(a) // B, len(a[0]) // B
    for size in range(1, min(r, c) + 1):
        for rows, columns in product(combinations(range(r), size), combinations(range(c), size)):
            yield list(rows), list(columns), naive.sub(a, lines(rows, B), lines(columns, B))


def in_bits(f, a):
    """Each entry becomes the binary matrix of the product by it."""
    bits = range(f.degree)
    return [[f.mul(x, 1 << j) >> i & 1 for x in row for j in bits] for row in a for i in bits]


def random_claims(count):
    rng = random.Random(1)
    for _ in range(count):
        order, modulus, f = rng.choice(
            [(p, None, naive.GF(p)) for p in (2, 7, 31)] + [(16, 19, naive.GF(2, 4, 19))]
        )
        a = f.random_matrix(rng, 2 * rng.randint(1, 3), 2 * rng.randint(1, 3))
        yield f, a, certify.check("mds", a, field=order, modulus=modulus, block=2)


def test_the_verdict_and_the_least_witness_follow_the_definition():
    sizes = set()
    for f, a, result in random_claims(120):
        singular = [(r, c) for r, c, array in arrays(a, 2) if f.rank(array) < len(array)]
        assert bool(result) == (not singular)
        if singular:
            assert (result.witness["rows"], result.witness["cols"]) == singular[0]
        else:
            determinants = [f.det(array) for _, _, array in arrays(a, 2)]
            assert result.certificate["proof"]["determinants"] == determinants
        sizes.add(len(singular[0][0]) if singular else 0)
    assert sizes >= {0, 1, 2}


def test_block_form_each_case_of_the_walk_is_one_array():
    for f, a, result in random_claims(40):
        claim, job = result.claim, result.claim.job()
        assert walk_cost(claim) == job_cost(job)
        holds = {(tuple(r), tuple(c)): f.rank(x) == len(x) for r, c, x in arrays(a, 2)}
        holds[(), ()] = True
        for number in range(job.span):
            rows, columns = block_mds.failing_array(claim, job, number)
            assert holds.pop((tuple(rows), tuple(columns))) == bool(job.run(number, number + 1))
            if not job.run(number, number + 1):
                array = claim.array(*block_mds.shrink(claim, rows, columns))
                assert f.rank(array) < len(array) == len(array[0])
        assert not holds


def test_a_walk_too_long_to_list_on_both_engines():
    f = naive.GF(2, 4, 19)
    a = in_bits(f, [[f.inv(i ^ j) for j in range(8, 16)] for i in range(8)])
    result = certify.check("mds", a, field=2, block=4)
    assert result and result.cases == 12869 and "block-form" in result.rests_on
    assert "block-form" in "".join(explanation(result))
    job = result.claim.job()
    assert local_run(job, True)(0, job.span) == 12870
    rejects(result, {"claim.matrix": a[:28] + a[:4]}, "a case that fails")


def test_a_small_witness_is_found_far_past_the_budget():
    a = naive.GF(65537).random_matrix(random.Random(2), 60, 60)
    a[41][10:12] = a[40][10:12]
    witness = certify.check("mds", a, field=65537, block=2).witness
    assert (witness["rows"], witness["cols"]) == ([20], [5])


def test_blocks_of_one_are_the_plain_claim():
    plain = certify.check("mds", AES, field=256, modulus=283)
    assert certify.check("mds", AES, field=256, modulus=283, block=1).data == plain.data
    assert certify.check("mds", in_bits(naive.GF(2, 8, 283), AES), field=2, block=8)


@pytest.mark.parametrize(("block", "words"), [(3, "common divisor of 4 and 4"), (0, "at least 1")])
def test_a_wrong_block_size_is_bad_input(block, words):
    with pytest.raises(certify.BadInput, match=words):
        certify.check("mds", AES, field=7, block=block)


def test_a_refutation_is_drawn_and_cannot_be_bent():
    result = certify.check("mds", [[1, 0, 1, 1], [0, 1, 1, 1]], field=2, block=2)
    assert "block rows 0 and block columns 1 " in replay(result.data).finding
    (picture,) = pictures_of(result)
    assert (picture.rows, picture.columns) == ([0, 1], [2, 3])
    rejects(result, {"proof.rows": [], "proof.cols": [], "proof.vector": []}, "is empty")
    rejects(result, {"proof.cols": [0]}, "not a null vector")
    rejects(result, {"proof.cols": [0, 1]}, "length 1")
    rejects(result, {"claim.block": 1}, "at least 2")
    rejects(result, {"claim.block": 4}, "does not divide")
