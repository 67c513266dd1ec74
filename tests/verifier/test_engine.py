"""The budget, and chunks that must cover the whole."""

import pytest
from naive import GOLDILOCKS
from support import replay

import certify
from certify.search.budgeted import chunks
from certify.verifier.engine import Engine
from certify.verifier.walks.minors import Minors


@pytest.fixture
def job(rng):
    return Minors(certify.field("goldilocks"), GOLDILOCKS.random_matrix(rng, 5, 5))


@pytest.mark.parametrize(
    ("results", "message"),
    [
        ([], "stop short"),
        ([(0, 100, 100)], "stop short"),
        ([(0, 100, 100), (101, 252, 151)], "gap"),
        ([(0, 100, 100), (100, 50, 0), (50, 252, 202)], "overlap"),
        ([(0, 100, 100), (0, 100, 100), (100, 252, 152)], "gap"),
        ([(0, 100, 100), (100, 252, None)], "a case that fails"),
    ],
)
def test_chunks_must_cover_the_job(job, results, message):
    engine = Engine()
    engine.results = lambda job: iter(results)
    with pytest.raises(certify.InvalidCertificate, match=message):
        engine.run(job)


@pytest.mark.parametrize("work", [1, 7, 251, 252, 10**9])
def test_chunks_are_a_partition(job, work):
    assert [n for start, stop in chunks(job, work) for n in range(start, stop)] == list(range(252))


def test_over_the_budget_is_undecided_even_when_the_claim_is_false(rng):
    proved = certify.check("mds", GOLDILOCKS.random_matrix(rng, 8, 8), field="goldilocks")
    assert replay(proved.certificate, budget=12870).verdict == "proved"
    proved.certificate["claim"]["matrix"][0][0] = 0
    with pytest.raises(certify.Undecided, match=r"the work of 12,870 cases.*--max-cases"):
        replay(proved.certificate, budget=12869)


def test_a_case_in_a_large_field_weighs_more(rng):
    proved = certify.check("mds", GOLDILOCKS.random_matrix(rng, 8, 8), field="bn254")
    with pytest.raises(certify.Undecided):
        replay(proved.certificate, budget=12870)
