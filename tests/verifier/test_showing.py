"""`--show` of the standalone verifier."""

import json
import sys

import pytest
from support import ROOT

import certify
from certify.verifier.__main__ import main


@pytest.fixture
def show(monkeypatch, capsys):
    monkeypatch.setattr("signal.signal", lambda *_: None)

    def run(path, *flags):
        monkeypatch.setattr(sys, "argv", ["verify", str(path), *flags])
        assert main() == 0
        return [line.strip() for line in capsys.readouterr().out.splitlines()]

    return run


def test_it_prints_the_matrices_of_the_claim(show, tmp_path):
    certify.check("mds", [[1, 2**61], [3, 4]], field=2**127 - 1).save(tmp_path / "a.json")
    assert show(tmp_path / "a.json", "--show")[-3:] == ["The matrix:", f"1 {2**61}", "3 4"]
    assert "The matrix:" not in show(tmp_path / "a.json")
    certify.prove("udm", q=3, L=3, N=2).save(tmp_path / "b.json")
    assert show(tmp_path / "b.json", "--show")[-3:] == ["Matrix 2:", "1 1", "0 1"]


@pytest.mark.parametrize(("name", "key"), [("css-distance", "z"), ("distance", "supports")])
def test_a_sparse_claim_is_shown_by_its_ones(show, name, key):
    path = ROOT / f"certificates/kinds/{name}.clusters.json"
    rows = [" ".join(map(str, row)) for row in json.loads(path.read_bytes())["claim"][key]]
    assert show(path, "--show")[-len(rows) :] == rows


def test_a_claim_with_no_matrix_to_print_keeps_its_verdict(show, tmp_path):
    lines = show(ROOT / "certificates/kinds/primitive-normal.order.json", "--show")
    assert lines[-1] == "The claim is about no particular matrix."
    certify.prove("udm", q=1021, L=1000, N=100).save(tmp_path / "a.json")
    assert "not shown: they are past the matrix size" in show(tmp_path / "a.json", "--show")[-1]
