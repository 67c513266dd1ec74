"""What a result says, and the limit of a pool."""

import concurrent.futures
from pathlib import Path
from types import SimpleNamespace

import pytest

import certify
from certify.search import workers
from certify.verifier import limits


def test_a_path_at_the_start_of_a_sentence_stays_as_typed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = Path("my matrix.txt")
    header = "%%MatrixMarket matrix coordinate integer general"
    path.write_text(f"{header}\n{limits.DIMENSION.most + 1} 2 1\n1 1 1\n")
    result = certify.check("mds", path, field=5)
    assert result.verdict == "undecided"
    assert result.statement.startswith("my matrix.txt: ")


@pytest.mark.parametrize(("platform", "size"), [("win32", 61), ("darwin", 128)])
def test_a_pool_is_capped_on_windows(monkeypatch, platform, size):
    monkeypatch.setattr(concurrent.futures, "ProcessPoolExecutor", lambda count, *_: count)
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform=platform))
    assert workers.process_pool(128, None) == size
