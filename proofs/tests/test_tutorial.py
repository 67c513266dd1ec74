"""The tutorial's commands that need Coq. tests/test_docs.py runs the rest."""

import coq
import pages


def test_coq_checks_the_tutorial(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)
    text = (coq.ROOT.parent / "docs/tutorial.md").read_text()
    checked = []
    for _, block in pages.blocks(text[: text.index("## Keep it true in CI")]):
        for line, *shown in pages.steps(block):
            pages.run_step(line, *shown)
            if pages.needs_coq(line):
                checked.append(line)
    assert len(checked) == 2
