"""The audit gives a line for each statement, and the details when they are asked for or needed."""

import re
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote

import pytest
from support import ROOT

from certify.audit import papers
from certify.audit.ledger import fact


@pytest.fixture
def stored(monkeypatch):
    """Every statement as the corpus records it, with no evidence run."""
    rows = []
    for group, statement in papers.statements():
        row = papers.audit_statement(statement, group, skip=True)
        if not statement.slow:
            record = (ROOT / "certificates" / group / row.id / "record.txt").read_text()
            row.ok, row.covers = True, re.findall("^- (.*)", record, re.M)
            row.counterexample = "".join(re.findall("^counterexample: (.*)", record, re.M))
        rows.append(row)
    monkeypatch.setattr(papers, "audit_papers", lambda *_: iter(rows))
    return rows


@pytest.mark.parametrize("columns", [40, 80, 100, 200])
def test_the_whole_audit_fits_160_lines(cli, stored, monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    out = cli("audit").out
    assert len(out.splitlines()) <= 160
    assert max(map(len, out.splitlines()[:-1])) <= max(columns, 60)
    listed, errata = out.split("\n\nErrata:")
    assert [line[18:].split()[0] for line in listed.split("\n")] == [row.id for row in stored]
    refuted = [row.id for row in stored if row.status == "refuted"]
    assert re.findall("^  - (.*)", errata, re.M) == refuted != []
    assert not re.search(r"\brows?\b", errata.split("\n\n")[-1])


def test_verbose_gives_every_statement_whole(cli, stored):
    out = "".join(cli("audit --verbose").out.split())
    for row in stored:
        assert "".join((row.source + row.wording).split()) in out


def test_a_failure_gives_every_cause(cli, monkeypatch):
    group, statement = papers.statements()[0]
    broken = replace(statement, evidence=lambda: iter([fact("one", False), fact("two", False)]))
    monkeypatch.setattr(papers, "statements", lambda: [(group, broken)])
    done = cli("audit --jobs 1")
    assert done.code == 1
    assert "one is false" in done.out and "two is false" in done.out


@pytest.mark.parametrize(
    ("word", "meant"),
    [("udm.pascl", "udm.pascal"), ("UDM.Pascal", "udm.pascal"), ("lucas", "burst.lucas")],
)
def test_a_misspelt_id_gets_the_nearest_few(cli, word, meant):
    done = cli(f"audit --only {word}")
    offered = re.findall("'(.*?)'", done.err.split("did you mean")[1])
    assert (done.code, offered[0]) == (2, meant) and len(offered) <= 3


def test_an_id_like_none_gets_no_list(cli):
    assert cli("audit --only 12345").err.endswith("without --only to see every id\n")


def test_the_page_links_to_the_corpus(cli):
    def linked(flags):
        cli(f"audit --only udm.example --html pages/a.html {flags}".strip())
        addresses = re.findall('href="([^#].*?)"', Path("pages/a.html").read_text())
        assert not any(set(address) & set("#?") for address in addresses)
        return {Path("pages", unquote(address)).resolve() for address in addresses}

    Path("pages").mkdir()
    assert linked("") == set()
    written = linked("--write-corpus c#?")
    assert written == set(Path("c#?").resolve().glob("*/*/*")) == linked("--corpus c#?")
    lost = next(path for path in sorted(written) if path.suffix == ".json")
    lost.unlink()
    assert linked("--corpus c#?") == written - {lost}
