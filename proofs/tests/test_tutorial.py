"""The tutorial's commands that need Coq, on this checkout's compiled proofs."""

import os
import shlex
import shutil
import time
from contextlib import nullcontext
from pathlib import Path

import coq
import pages

from certify.cli.main import run
from certify.report.coq import engine


def spare_compiling(library):
    now = time.time()
    for source in library.glob("*/*.v"):
        compiled = source.with_suffix(".vo")
        shutil.copy(coq.ROOT / compiled.relative_to(library), compiled)
        os.utime(compiled, (now, now))


def test_coq_checks_the_tutorial(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(engine, "compiled", lambda *_: nullcontext(coq.ROOT))
    monkeypatch.chdir(tmp_path)
    text = (coq.ROOT.parent / "docs/tutorial.md").read_text()
    left = sum(pages.needs_coq(line[2:]) for line in text.splitlines() if line.startswith("$ "))
    assert left
    for _, block in pages.blocks(text):
        for line, *shown in pages.steps(block):
            words = shlex.split(line, comments=True)
            if "--engine" in words:  # in this process, which has the patch
                assert run(words[1:]) == 0
                pages.find_shown(shown, capsys.readouterr().out)
            else:
                if words[0] == "make":
                    spare_compiling(Path(words[-1], "library"))
                pages.run_step(line, *shown)
            left -= pages.needs_coq(line)
            if not left:
                return
    raise AssertionError("a command for Coq was not reached")
