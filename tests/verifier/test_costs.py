"""What a refusal tells, memory, and the walks that must not waste work."""

import json
import re
import shutil
import sys
from pathlib import Path

import pytest
from naive import GOLDILOCKS
from support import replay

import certify
from certify.guard import costs
from certify.guard.costs import Cost
from certify.search.budgeted import Budgeted
from certify.search.files import dump, portable
from certify.search.options import Options
from certify.search.runner import Runner
from certify.verifier import field
from certify.verifier.__main__ import main
from certify.verifier.record import Value
from certify.verifier.replay import read_claim
from certify.verifier.walks.normals import WordNormals
from tools.edges import proved

STORED = Path(__file__).parent / "stored"
DOCUMENTS = list(map(json.loads, (STORED / "certify-1.jsonl").read_text().splitlines()))
TRINOMIAL = {"p": 2, "degree": 1279, "modulus": 2**1279 + 2**216 + 1}


def suggested(error):
    first, exponent = re.search(r"--max-cases (\d)e(\d+)", str(error)).groups()
    return int(first) * 10 ** int(exponent)


@pytest.mark.parametrize(
    ("seconds", "words"),
    [
        (0, "less than a second"),
        (1, "about a second"),
        (97, "about 97 seconds"),
        (2400, "about 40 minutes"),
        (5 * 3600, "about 5 hours"),
        (123 * 86_400, "about 120 days"),
        (4 * 10**40, "about 1e33 years"),
    ],
)
def test_durations(seconds, words):
    assert costs.duration(seconds * 10**9) == words


def test_only_chunks_are_shared_among_cores():
    hour, runner = 3600 * 10**9, Runner(Options(jobs=2), None)
    walk = costs.walk(1, 8 * hour, hour)
    assert Budgeted().how_long(walk) == "about 8 hours on 1 core"
    assert runner.how_long(walk) == "about 4 hours on 2 cores"
    assert Runner(Options(jobs=2), None, True).how_long(walk) == "about 30 minutes on 2 cores"
    assert runner.how_long(Cost(serial=8 * hour)) == "about 8 hours on 1 core"


@pytest.mark.parametrize("document", DOCUMENTS, ids=lambda d: d["claim"]["kind"])
def test_the_flag_that_is_told_suffices(document, monkeypatch):
    monkeypatch.setattr(costs, "FREE", 100)
    try:
        found = replay(document, budget=0)
    except certify.Undecided as error:
        found = replay(document, budget=suggested(error))
    assert found.verdict == document["verdict"]


@pytest.mark.parametrize("budget", [costs.DEFAULT_BUDGET, 5 * 10**10])
def test_memory_is_refused_on_either_engine_and_a_flag_allows_it(budget):
    Budgeted(budget).afford(costs.memory(1_500_000_000))
    with pytest.raises(certify.Undecided, match="up to 2 GB of memory") as refused:
        Budgeted(budget).afford(costs.memory(1_600_000_000))
    Budgeted(suggested(refused.value)).afford(costs.memory(1_600_000_000))


def test_a_long_row_over_a_large_field_is_refused_for_its_memory():
    claim = {"kind": "mds-code", "field": TRINOMIAL, "matrix": [[3] + [1] * (2**17 - 1)] * 2}
    with pytest.raises(certify.Undecided, match="GB of memory"):
        replay(dump(portable(proved(claim, "entries"))))


def test_a_field_is_charged_before_it_is_proved(monkeypatch):
    monkeypatch.setattr(field, "_proved_fields", None)
    large = {"p": 2, "degree": 4096, "modulus": 1}
    with pytest.raises(certify.Undecided, match="seconds on 1 core"):
        replay(proved({"kind": "mds", "field": large, "matrix": [[1]]}, "entries"), budget=10**6)


def test_the_standalone_verifier_takes_the_flag_that_it_tells(tmp_path, monkeypatch, capsys, rng):
    path = tmp_path / "a.json"
    certify.check("mds", GOLDILOCKS.random_matrix(rng, 8, 8), field="goldilocks").save(path)
    monkeypatch.setattr(sys, "argv", ["verify", str(path), "--max-cases", "1e4"])
    assert main() == 3
    assert re.search("on 1 core.*allow it with --max-cases 2e4$", capsys.readouterr().out)
    monkeypatch.setattr(sys, "argv", ["verify", str(path), "--max-cases", "2e4"])
    assert main() == 0


def test_a_result_that_is_not_replayed_tells_how_long_that_takes(cli, tmp_path, rng):
    (tmp_path / "a.txt").write_text(str(GOLDILOCKS.random_matrix(rng, 14, 14)))
    done = cli("check mds a.txt --field goldilocks -o a.json")
    assert re.search(r"To replay it: certify verify a.json +# about \w+ seconds? on", done.out)


def pascal_job(L, K, slack):
    shape = {"L": L, "N": 1, "K": K, "alpha": 3}
    claim = {"kind": "udm", "field": {"p": 65537}, "slack": slack, "construction": shape}
    return read_claim(Value(claim, "claim")).job()


def test_a_forced_tail_is_one_elimination(monkeypatch):
    calls, left = [], WordNormals.left

    def logged(self, basis, option):
        calls.append(len(option))
        return left(self, basis, option)

    monkeypatch.setattr(WordNormals, "cut", None)
    monkeypatch.setattr(WordNormals, "left", logged)
    assert pascal_job(L=64, K=63, slack=1).run(0, 1) == 1
    assert calls == [64]


def test_only_states_that_can_be_reached_are_stored():
    assert pascal_job(L=2048, K=1, slack=2047).ways == [{s: 1} for s in range(2049)]


CAUCHY = [[pow(i + j + 1, -1, 65537) for j in range(12)] for i in range(12)]
RESUMED = {
    "minors": lambda **more: certify.check("mds", CAUCHY, field=65537, **more),
    "choices": lambda **more: certify.prove("udm", q=7, L=8, N=12, **more),
}


@pytest.mark.parametrize("walk", RESUMED)
def test_a_checkpoint_of_the_first_release_resumes(walk, tmp_path):
    """Each was stopped after its first chunk. Never regenerate them."""
    path = Path(shutil.copy(STORED / f"{walk}.checkpoint", tmp_path))
    ((key, (reached, _)),) = json.loads(path.read_text())["jobs"].items()
    result = RESUMED[walk](method="exhaustive", checkpoint=path, jobs=1)
    assert (result.verdict, result.trusts) == ("proved", ["the checkpoint file"])
    span = result.claim.job().span
    assert 0 < reached < span
    assert json.loads(path.read_text())["jobs"] == {key: [span, span]}
