"""The ledger against the committed corpus. After a deliberate change, run `make corpus`."""

import shutil
import subprocess
import sys
from dataclasses import replace
from itertools import islice

import pytest
from support import ROOT

import certify
from certify.audit import papers
from certify.audit.corpus import compare_corpus
from certify.audit.ledger import Statement, counterexample, fact, holds
from certify.verifier.kinds import udm

CORPUS = ROOT / "certificates"
DECLARED = {statement.id: (group, statement) for group, statement in papers.statements()}
QUICK = [id for id, (_, statement) in DECLARED.items() if not statement.slow]


@pytest.mark.parametrize("id", QUICK)
def test_the_row_matches_its_record(id):
    (row,) = papers.audit_papers([id])
    compare_corpus(CORPUS, [row], [id])
    assert row.problems == []
    assert row.ok


def test_no_row_has_disappeared_or_changed_its_wording():
    assert {path.parent.name for path in CORPUS.glob("*/*/record.txt")} == set(DECLARED)
    for id, (group, statement) in DECLARED.items():
        record = (CORPUS / group / id / "record.txt").read_text()
        assert f"status: {statement.status}\nsays: {statement.wording}\n" in record, id


@pytest.mark.parametrize("group", sorted({group for group, _ in DECLARED.values()}))
def test_the_bundled_verifier_replays_the_corpus(cli, group):
    files = [f for f in CORPUS.glob(f"{group}/*/*.json") if f.parent.name in QUICK]
    cli("bundle -o verify.pyz")
    out = subprocess.check_output([sys.executable, "-O", "verify.pyz", *files], text=True)
    assert out.count("File: ") == len(files) > 0


def test_the_corpus_is_small():
    assert sum(path.stat().st_size for path in CORPUS.rglob("*")) < 5 * 10**6


@pytest.fixture
def audit(cli, tmp_path):
    """Audits rows against a copy of the corpus."""
    shutil.copytree(CORPUS / "udm", tmp_path / "corpus/udm")
    return lambda only: cli(f"audit --corpus corpus --only {only}")


def change(monkeypatch, id, **changes):
    rows = [(g, replace(s, **changes) if s.id == id else s) for g, s in papers.statements()]
    monkeypatch.setattr(papers, "statements", lambda: rows)


def test_a_deleted_file_fails(audit, tmp_path):
    assert audit("udm.example").code == 0
    (tmp_path / "corpus/udm/udm.example/the-printed-matrices.json").unlink()
    done = audit("udm.example")
    assert (done.code, "the-printed-matrices.json is missing" in done.out) == (1, True)


def test_an_edited_file_fails_even_if_it_is_valid(audit, tmp_path):
    certify.prove("udm", q=3, L=2, N=3).save(
        tmp_path / "corpus/udm/udm.example/the-printed-matrices.json"
    )
    done = audit("udm.example")
    assert (done.code, "the-printed-matrices.json differs" in done.out) == (1, True)


def test_a_weakened_claim_fails(audit, monkeypatch):
    from theorems.udm.ledger import closure as ledger

    check = ledger.check
    monkeypatch.setattr(ledger, "check", lambda q, matrices: check(q, matrices, slack=1))
    done = audit("udm.triangular")
    assert (done.code, "DIFFERS instances udm.triangular" in done.out) == (1, True)


def test_weakened_wording_and_lost_instances_fail(audit, monkeypatch):
    evidence = DECLARED["udm.shorten"][1].evidence
    change(monkeypatch, "udm.shorten", evidence=lambda: islice(evidence(), 3))
    assert "q7-l6-n3.json is in the corpus" in audit("udm.shorten").out
    change(monkeypatch, "udm.delta", wording="Something less.")
    assert "record.txt differs" in audit("udm.delta").out


def test_a_row_that_disappears_fails(audit, monkeypatch):
    rows = [row for row in papers.statements() if row[1].id != "udm.slack-bound"]
    monkeypatch.setattr(papers, "statements", lambda: rows)
    done = audit("udm.sl")
    assert (done.code, "udm.slack-bound" in done.out, "no longer in" in done.out) == (1, True, True)


def test_a_construction_with_one_wrong_entry_fails(cli, monkeypatch):
    rows = udm.hasse_rows

    def wrong(field, beta, N, K):
        a = rows(field, beta, N, K)
        a[0][-1] *= beta != 1
        return a

    monkeypatch.setattr(udm, "hasse_rows", wrong)
    done = cli("audit --only udm.pascal --json")
    assert (done.code, done.json["rows"][0]["ok"], done.json["rows"][0]["status"]) == (
        1,
        False,
        "failed",
    )


def test_writing_the_corpus_repeats_it_and_removes_what_is_stale(cli, tmp_path):
    cli("audit --only udm.shorten --write-corpus new")
    (tmp_path / "new/udm/udm.shorten/stale.json").write_text("{}")
    cli("audit --only udm.shorten --write-corpus new")

    def read(root):
        return {path.name: path.read_bytes() for path in root.glob("udm/udm.shorten/*")}

    assert read(tmp_path / "new") == read(CORPUS)


def taylor():
    return holds("q=3", certify.prove("udm", q=3, L=4, N=3))


@pytest.mark.parametrize(
    ("status", "steps", "lemmas", "problem"),
    [
        ("instances", lambda: [taylor()], ("root-count",), "circular"),
        ("computed", lambda: [], (), "no evidence"),
        ("computed", lambda: [fact("a", False)], (), "a is false"),
        ("computed", lambda: [taylor()], (), "certificates exactly when"),
        ("proved", lambda: [fact("a", True)], (), "certificates exactly when"),
        ("refuted", lambda: [fact("a", True)], (), "counterexample exactly when"),
        ("refuted", lambda: [counterexample(fact("a", False), "text")], (), "a is false"),
    ],
)
def test_statuses_are_not_blurred(status, steps, lemmas, problem):
    row = papers.audit_statement(Statement("x", "", "", status, "", steps, lemmas=lemmas))
    assert (row.ok, row.status, problem in row.problems[0]) == (False, "failed", True)


def test_a_slow_row_runs_only_by_its_id(cli, monkeypatch):
    change(monkeypatch, "udm.delta", slow=True)
    skipped = cli("audit --only udm.del --json")
    assert (skipped.code, skipped.json["rows"][0]["ok"]) == (0, None)
    assert skipped.json["rows"][0]["status"] == "computed"
    assert cli("audit --only udm.delta --json").json["rows"][0]["ok"] is True
    assert cli("audit --only udm.nothing").code == 2
