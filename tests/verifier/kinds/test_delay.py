"""The kind delay, against its definition."""

import random
from itertools import combinations

import pytest
from naive import SMALL, transpose
from support import DROP, rejects, write_matrix

import certify
from certify.guard import costs
from certify.kinds import delay as prover
from certify.verifier.walks.patterns import Patterns
from theorems.burst import recursive
from tools.delays import LATE, PROMPT


def is_allowed(erased, n, burst, scattered, window):
    for start in range(n - window + 1):
        lost = [j for j in erased if start <= j < start + window]
        is_burst = not lost or lost[-1] - lost[0] + 1 == len(lost) <= burst
        if not is_burst and len(lost) > scattered:
            return False
    return True


def allowed_patterns(n, *channel):
    every = (erased for size in range(n + 1) for erased in combinations(range(n), size))
    return [erased for erased in every if is_allowed(erased, n, *channel)]


def naive_wait(f, g, erased, i):
    unit, seen = [int(i == row) for row in range(len(g))], []
    for j, column in enumerate(transpose(g)):
        if j not in erased:
            seen.append(column)
        if f.rank([*seen, unit]) == f.rank(seen):
            return j - i
    return None


def naive_delay(f, g, *channel):
    patterns = allowed_patterns(len(g[0]), *channel)
    waits = [naive_wait(f, g, erased, i) for erased in patterns for i in range(len(g))]
    return None if None in waits else max(waits)


@pytest.mark.parametrize("f", SMALL[:3], ids=str)
@pytest.mark.parametrize("guesses", [True, False])
def test_against_the_definition(f, guesses, monkeypatch):
    if not guesses:  # so the walk must find the worst pattern
        monkeypatch.setattr(prover, "likely_patterns", lambda job: [[0]])
    rng, found = random.Random(f.q), set()
    for _ in range(40):
        k, n = rng.randint(1, 3), rng.randint(4, 8)
        g = f.random_matrix(rng, k, n)
        burst, scattered, window = rng.randint(1, 3), rng.randint(0, 2), rng.randint(2, n)
        result = certify.check(
            "delay", g, **f.args, burst=burst, scattered=scattered, window=window
        )
        assert result.delay == naive_delay(f, g, burst, scattered, window)
        erased, symbol = result.witness["erased"], result.witness["symbol"]
        assert is_allowed(erased, n, burst, scattered, window)
        assert naive_wait(f, g, erased, symbol) == result.delay
        assert result.verdict == ("refuted" if result.delay is None else "proved")
        assert f"symbol {symbol}" in certify.explain(result)
        found.add(result.delay)
    assert None in found
    assert len(found) > 3


def walk(n, *channel):
    return Patterns(certify.field(2), [[1] * n], *channel, n)


def walked(job):
    return [erased for first in range(job.span) for erased in job.patterns(first)]


def test_every_allowed_pattern_begins_one_that_is_walked():
    for channel in (2, 0, 8), (3, 2, 5), (0, 2, 4), (1, 0, 1), (3, 1, 2), (8, 0, 8):
        patterns = walked(walk(8, *channel))
        beginnings = {tuple(erased[:i]) for erased in patterns for i in range(9)}
        assert beginnings == set(allowed_patterns(8, *channel))


def test_the_patterns_are_estimated_closely():
    for shape in (30, 4, 0, 30), (20, 5, 3, 20), (30, 3, 0, 8), (20, 4, 2, 8), (16, 0, 3, 10):
        job = walk(*shape)
        assert 1 / 2 < costs.pattern_counts(job)[0] / len(walked(job)) < 2, shape


def test_a_hopeless_walk_is_undecided_with_a_bound():
    result = certify.check("delay", [[1] * 400], field=2, burst=3, window=9)
    assert result.verdict == "undecided"
    assert "The delay is at least 3" in result.statement
    assert certify.check("delay", [[1] * 400], field=2, burst=3, window=3).verdict == "refuted"


def test_the_flags():
    assert certify.check("delay", LATE, field=2, burst=2, window=99).delay == 4
    claim = certify.check("delay", PROMPT, field=2, burst=9, scattered=9).certificate["claim"]
    assert (claim["burst"], claim["scattered"], claim["window"]) == (5, 5, 5)
    for flags, message in [
        ({}, "give --burst"),
        ({"burst": 0}, "loses nothing"),
        ({"burst": -1}, "negative"),
        ({"burst": 1, "window": 0}, "--window"),
    ]:
        with pytest.raises(certify.BadInput, match=message):
            certify.check("delay", PROMPT, field=2, **flags)


def test_each_check_fires():
    proved = certify.check("delay", PROMPT, field=2, burst=2)
    rejects(proved, {"claim.matrix": transpose(PROMPT)}, "tall")
    rejects(proved, {"claim.burst": 0}, "loses nothing")
    rejects(proved, {"claim.delay": 0}, "at least 1")
    rejects(proved, {"claim.delay": DROP}, "must give the delay")
    rejects(proved, {"claim.delay": 4}, "not a null vector")
    rejects(proved, {"claim.delay": 2}, "a case that fails")
    rejects(proved, {"proof.erased": [0, 2]}, "does not allow")
    rejects(proved, {"proof.erased": [0, 1, 2]}, "does not allow")
    rejects(proved, {"proof.vector": [0, 0, 0]}, "zero at the symbol")
    rejects(proved, {"claim.matrix": [[0] * 1449] * 1449}, "matrix size", certify.Undecided)
    refuted = certify.check("delay", PROMPT, field=2, burst=3)
    rejects(refuted, {"claim.delay": 3}, "gives no delay")
    rejects(refuted, {"proof.erased": []}, "not a null vector")


def test_cores_and_a_checkpoint(tmp_path):
    given = {"field": 2, "burst": 21, "jobs": 2, "checkpoint": tmp_path / "saved"}
    first, again = (certify.check("delay", recursive(34, 55), **given) for _ in range(2))
    assert (first.delay, first.trusts) == (34, [])
    assert (again.data, again.trusts) == (first.data, ["the checkpoint file"])


def test_the_command_and_a_claims_file(cli, tmp_path):
    write_matrix(tmp_path / "g.txt", PROMPT)
    assert cli("check delay g.txt --field 2 --burst 2 -o g.json --json").json["delay"] == 3
    assert "1 0 0 1 0" in cli("export g.json --to text").out
    claim = '[[claim]]\ncheck = "delay"\nfile = "g.txt"\nfield = 2\ncertificate = "g.json"\n'
    for burst, delay, code in (2, 3, 0), (2, 4, 1), (1, 3, 1):
        (tmp_path / "claims.toml").write_text(f"{claim}burst = {burst}\ndelay = {delay}\n")
        assert cli("audit claims.toml").code == code
