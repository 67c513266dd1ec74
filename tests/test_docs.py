"""Runs what the README and the docs show, and follows their links.

pages.py says how a block is run. Blocks marked `sh` install the project or take minutes.
"""

import json
import re
import sys
from types import SimpleNamespace

import pages
import pytest
from support import ROOT

import certify
from certify import kinds
from certify.audit.papers import audit_statement, statements
from certify.verifier import limits
from certify.verifier.kinds import KINDS

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_page(page, cli, tmp_path):
    if page.name != "tutorial.md":  # which must work with no checkout
        for name in "examples", "certificates":
            (tmp_path / name).symlink_to(ROOT / name)
    text = page.read_text()
    for name, anchor in re.findall(r"\]\(([\w./-]+\.(?:md|svg)|(?=#))#?([\w-]*)\)", text):
        target = (page.parent / name).read_text() if name else text
        assert not anchor or anchor in anchors(target), (name, anchor)
    for language, block in pages.blocks(text):
        if language == "console":
            for line, *shown in pages.steps(block):
                if not pages.needs_coq(line):  # proofs/tests/test_tutorial.py runs those
                    pages.run_step(line, *shown)
        elif language == "json":
            assert certify.verify(json.loads(block)).verdict == json.loads(block)["verdict"]
        elif language == "toml" and "[[claim]]" in block:
            (tmp_path / "claims.toml").write_text(block)
            assert cli("audit claims.toml").code == 0
        elif language == "python":
            run_python(block)


def anchors(text):
    headings = re.findall(r"^#+ (.*)", text.lower(), re.M)
    return [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


def run_python(block):
    names = {}
    exec(block, names)
    for name, value in names.items():
        if name.startswith("test_"):
            value()
        if name == "LEDGER":
            assert all(audit_statement(statement).ok for statement in value.statements)


def test_the_docs_name_every_kind_limit_and_erratum():
    format_page, jobs, errata = (
        (ROOT / f"docs/{n}.md").read_text() for n in ("format", "long-jobs", "errata")
    )
    assert all(re.search(f"^## .*`{kind}`", format_page, re.M) for kind in KINDS)
    assert all(
        f"| {x.name} |" in jobs for x in vars(limits).values() if isinstance(x, limits.Limit)
    )
    refuted = {statement.id for _, statement in statements() if statement.status == "refuted"}
    assert set(re.findall(r"^### `(.*?)`", errata, re.M)) == refuted


def test_the_readme_names_every_check_and_counts_the_audit():
    text = " ".join((ROOT / "README.md").read_text().split())
    assert all(f"`{name}`" in text for name, entry in kinds.TABLE.items() if entry.has_check)
    assert f"checks {len(list(statements()))} statements" in text


def test_the_new_kind_of_the_manual_works(monkeypatch):
    blocks = re.findall(
        r"```python\n(# certify/.*?)```", (ROOT / "CONTRIBUTING.md").read_text(), re.S
    )
    trusted, untrusted = {}, {}
    exec(blocks[0], trusted)
    exec(blocks[1], untrusted)
    (kind,) = untrusted["KINDS"]
    module = SimpleNamespace(Invertible=trusted["Invertible"])
    monkeypatch.setitem(sys.modules, "certify.verifier.kinds.invertible", module)
    monkeypatch.setitem(KINDS, kind.name, ("invertible", "Invertible"))
    monkeypatch.setitem(sys.modules, "certify.kinds.invertible", SimpleNamespace(KINDS=[kind]))
    monkeypatch.setitem(kinds.TABLE, kind.name, kinds.Entry("invertible", has_check=True))
    assert certify.verify(certify.check("invertible", [[1, 2], [3, 4]], field=5))
    assert certify.check("invertible", [[1, 2], [2, 4]], field=5).verdict == "refuted"
    assert "determinant is 3" in certify.explain(certify.check("invertible", [[3]], field=5))
