"""Z(p, r) for larger r: block determinants, the hunt for a witness, and the method `pairing`."""

from itertools import combinations
from math import comb

import flint
import pytest
from support import rejects

import certify
from certify.guard.jobs import job_work
from certify.kinds.dependent_sets import packed_test
from certify.plugins import by_method
from certify.search.enumeration import QUICK_WORK
from certify.verifier.cyclotomy.blocks import classes
from certify.verifier.cyclotomy.norms import CyclicCode, Orbits
from certify.verifier.cyclotomy.pairs import Pairings
from certify.verifier.engine import CaseFails
from certify.verifier.field import make_field


def columns(p, r, blocks):
    """From the definition."""
    cosets = {frozenset(y for y in range(p) if (x**r - y**r) % p == 0) for x in range(p)}
    chosen = [(i, C) for i in blocks for C in cosets if -i % p not in C]
    return [[int((row - i) % p in C) for row in range(1, p)] for i, C in chosen]


def is_dependent(p, r, blocks, q=2):
    return flint.nmod_mat(columns(p, r, blocks), q).rank() < p - 1


def code_of(p, r):
    return CyclicCode(p, classes(p, r)[1], is_array=True)


def by_pairing(p, r):
    return by_method({"kind": "zfr", "p": p, "r": r, "char": 2}, "pairing")


@pytest.mark.parametrize(("p", "r"), [(5, 4), (11, 5), (13, 3), (13, 4), (13, 6)])
def test_every_completion_against_the_ranks(p, r):
    job = Pairings(p, r)
    dependent = {s for s in combinations(range(p), r) if is_dependent(p, r, s)}
    for head in combinations(range(p), r - 1):
        expected = [x for x in range(p) if tuple(sorted((*head, x))) in dependent]
        assert list(job.completions(head)) == expected
    assert job.run(0, job.span) == (None if dependent else comb(p, r - 1))


def test_completions_with_lanes_of_two_bytes():
    job, head = Pairings(67, 6), (0, 1, 2, 3, 28)
    expected = [x for x in range(67) if x not in head and is_dependent(67, 6, (*head, x))]
    assert job.width == 2 and expected and list(job.completions(head)) == expected


@pytest.mark.parametrize(("p", "r"), [(19, 3), (67, 3), (29, 4), (53, 4), (61, 5)])
def test_the_pairing_proves_what_the_orbits_prove(p, r):
    result, other = by_pairing(p, r), certify.prove("zfr", p=p, r=r, char=2)
    assert (other.method, other.statement) == ("orbits", result.statement)
    assert list(result.rests_on) == ["pairing-criterion", "orbit-count"]


@pytest.mark.parametrize(("p", "r"), [(13, 4), (11, 5), (19, 6), (37, 6), (61, 6), (67, 6)])
def test_the_pairing_fails_at_the_exceptions(p, r):
    with pytest.raises(CaseFails):
        by_pairing(p, r)


def test_pairing_rejections(monkeypatch):
    good = by_pairing(29, 4)
    rejects(good, {"claim.char": 17}, "needs characteristic 2")
    rejects(good, {"claim.r": 2}, "needs r > 2")
    rejects(good, {"claim.p": 17}, "2 is not primitive mod 17")
    rejects(good, {"claim.p": 13}, "a case that fails")
    rejects(good, {"claim.r": 28}, "out of reach", certify.Undecided)
    monkeypatch.setattr(Pairings, "span", 1)
    rejects(good, {}, "do not cover")


def test_the_pairing_serves_where_the_orbits_are_slow_or_past_the_budget():
    assert certify.prove("zfr", p=1061, r=4, char=2).method == "pairing"
    assert certify.prove("zfr", p=61, r=5, char=2, max_cases=10**5).method == "pairing"
    for p, char in (61, 3), (71, 2):  # 2 is not primitive mod 71
        assert certify.prove("zfr", p=p, r=5, char=char, max_cases=10**5).method != "pairing"


def test_a_failed_pairing_gives_the_witness():
    assert job_work(Pairings(67, 6)) < QUICK_WORK < job_work(Orbits(code_of(67, 6), make_field(2)))
    result = certify.prove("zfr", p=67, r=6, char=2, jobs=1)
    assert not result and is_dependent(67, 6, result.certificate["proof"]["blocks"])


@pytest.mark.parametrize(("p", "r"), [(2, 1), (5, 4), (7, 1), (7, 3), (13, 4), (13, 12), (19, 6)])
def test_blocks_and_norms_give_the_same_certificates(p, r, monkeypatch):
    found = []
    for by_blocks in True, False:
        monkeypatch.setattr(CyclicCode, "prefers_blocks", lambda *_, way=by_blocks: way)
        listed = certify.prove("zfr", p=p, r=r, jobs=1)
        found.append(listed.data)
        for q in 2, 3, 5, 7, p, 2**64 + 13:
            job = Orbits(code_of(p, r), make_field(q))
            assert job.run(0, job.span) == (None if q in listed.exceptions else comb(p, r))
    assert found[0] == found[1]


def test_the_blocks_serve_where_they_are_narrow(rng):
    code = code_of(31, 10)
    assert code.prefers_blocks(None) and not code_of(1009, 3).prefers_blocks(make_field(2))
    assert not CyclicCode(31, code.given_roots).prefers_blocks(None)
    for _ in range(5):
        blocks = sorted(rng.sample(range(31), 10))
        expected = abs(flint.fmpz_mat(columns(31, 10, blocks)).det()) ** 10
        assert code.norm(blocks) == code.reduced_norm(blocks) == expected


@pytest.mark.parametrize(("p", "r"), [(7, 3), (7, 6), (11, 5), (13, 4)])
def test_packed_columns_against_the_ranks(p, r):
    code = code_of(p, r)
    holds = packed_test(code)
    for blocks in combinations(range(p), r):
        assert holds(code.flip(blocks)) != is_dependent(p, r, blocks)


@pytest.mark.parametrize(("p", "r", "q"), [(401, 40, 2), (101, 20, 2), (61, 30, 5)])
def test_a_witness_is_found_past_the_budget(p, r, q):
    assert job_work(Orbits(code_of(p, r), make_field(q))) > 10**12
    result = certify.prove("zfr", p=p, r=r, char=q)
    assert result.verdict == "refuted"
    assert p > 200 or is_dependent(p, r, result.certificate["proof"]["blocks"], q)
    assert certify.prove("zfr", p=p, r=r, char=q).data == result.data


def test_a_cyclic_witness_is_found_past_the_budget():
    roots = [0, 1, 3, 7, 12, 20, 30, 44, 65, 80]
    for given in roots, sorted(set(range(127)) - set(roots)):
        assert certify.prove("cyclic", p=127, roots=given, char=2).verdict == "refuted"


def test_a_hunt_that_finds_nothing_decides_nothing():
    for q in 1009, 2**61 - 1:
        assert certify.prove("zfr", p=101, r=20, char=q, max_cases=10**5).verdict == "undecided"


def test_the_norms_are_the_same_on_two_cores_and_resume(tmp_path, monkeypatch):
    alone = certify.prove("zfr", p=19, r=6, jobs=1)
    monkeypatch.setattr("certify.guard.jobs.CHUNK_WORK", 2**13)
    for resumed in False, True:
        result = certify.prove("zfr", p=19, r=6, jobs=2, checkpoint=tmp_path / "saved")
        assert (result.data, "the checkpoint file" in result.trusts) == (alone.data, resumed)
