"""The verifier with nothing else of certify, and under a guard that cannot be believed."""

import json
import subprocess
import sys

import pytest
from support import ROOT, edit

import certify
from certify.guard import costs
from certify.guard.budget import Budget
from certify.guard.steps import STEPS
from certify.verifier.engine import Engine
from certify.verifier.kinds import KINDS
from certify.verifier.replay import read_certificate, verify
from tools import forge, trusted

STORED = sorted(ROOT.glob("certificates/kinds/*.json"))


def test_every_kind_and_method_has_a_stored_certificate():
    stored, known = set(), set()
    for path in STORED:
        document, (claim, _, _) = json.loads(path.read_bytes()), read_certificate(path.read_bytes())
        kind = document["claim"]["kind"]
        stored.add((kind, document["proof"]["method"]))
        known |= {(kind, method) for method in [*claim.proofs(), *claim.refutations()]}
        assert certify.verify(path).verdict == document["verdict"]
    assert stored == known and {kind for kind, _ in stored} == set(KINDS)


def test_a_certificate_trusts_at_most_2000_lines_and_the_docs_list_them():
    kinds = trusted.measure()
    assert max(map(trusted.most_lines, kinds.values())) <= 2000
    assert trusted.table(kinds) in trusted.PAGE.read_text(), "run python -m tools.trusted"


def test_alone_it_has_no_budget_and_still_rejects(tmp_path):
    folder = trusted.copy_alone(tmp_path)

    def run(*words):
        command = [sys.executable, "-S", "-m", "certify.verifier", *map(str, words)]
        path = {"PYTHONPATH": str(folder / "site")}
        return subprocess.run(command, cwd=folder, env=path, capture_output=True).returncode

    good = ROOT / "certificates/kinds/mds.enumeration.json"
    (tmp_path / "false.json").write_text(
        json.dumps(edit(json.loads(good.read_bytes()), {"claim.matrix.0.0": 0}))
    )
    (tmp_path / "cut.json").write_bytes(good.read_bytes()[:-9])
    assert [run(good), run("false.json"), run("cut.json")] == [0, 1, 2]
    assert run(good, "--max-cases", "5") == 2


def outcome(data, guard):
    try:
        found = verify(data, Engine(guard))
    except certify.CertifyError as error:
        return certify.Undecided if isinstance(error, certify.Undecided) else type(error)
    return found.verdict, found.statement, found.finding, found.cases


def test_a_guard_that_gives_nonsense_changes_no_verdict(rng, monkeypatch):
    nonsense = [0, -1, None, True, 10**99, "x", [], costs.Cost(-(10**9), -1, -1, -1, -1), [-5, 0]]

    def raising(step, *facts):
        if rng.random() < 0.2:
            raise rng.choice([certify.InvalidCertificate, certify.BadInput, KeyError])("nonsense")

    documents = [json.loads(path.read_bytes()) for path in STORED]
    donors = [document["proof"] for document in documents]
    forged = [forge.mutate(edit(d, {}), rng, donors) for d in documents for _ in range(3)]
    samples = [json.dumps(document).encode() for document in documents + forged]
    honest = {data: outcome(data, Budget(10**6).hear) for data in samples}
    assert sum(found == certify.InvalidCertificate for found in honest.values()) > len(STORED)
    for step in STEPS:
        monkeypatch.setitem(STEPS, step, lambda *facts: rng.choice(nonsense))
    for data, expected in honest.items():
        if expected != certify.Undecided:
            assert outcome(data, lambda *facts: rng.choice(nonsense)) == expected
            for guard in raising, Budget().hear:
                assert outcome(data, guard) in (expected, certify.Undecided)


@pytest.mark.parametrize(("order", "k"), [(2**127 - 1, 60), (2, 700)])
def test_a_hopeless_walk_is_not_priced_to_its_end(order, k, monkeypatch):
    priced, price = [], costs.WALKS["words"]
    monkeypatch.setitem(costs.WALKS, "words", lambda *sizes: priced.append(sizes) or price(*sizes))
    claim = {"kind": "distance", "field": {"p": str(order) if order > 2 else 2}, "role": "parity"}
    claim |= {"matrix": [[1] * k], "block": 1, "at_least": 2}
    sets = [{"columns": list(range(k)), "weight": k, "walk": "words"}]
    proof = {"method": "information-sets", "sets": sets}
    result = certify.verify(
        {"format": "certify/1", "claim": claim, "verdict": "proved", "proof": proof}
    )
    assert "out of reach" in result.statement and 0 < len(priced) < 30


def test_the_products_that_test_a_word_are_charged():
    def charge(matrix):
        data = certify.check(
            "distance", matrix, field=certify.field(2**127), role="generator", at_least=99
        ).data
        heard = []
        verify(
            data, Engine(lambda step, *facts: step == "word" and heard.append(STEPS[step](*facts)))
        )
        return heard[0].serial

    assert charge([[1] * 80]) > 79 * 2 * costs.step_time(certify.field(2**127)) + 79 * 80 * 100
