import json
from pathlib import Path

import pytest
from support import ROOT, edit

import certify
from certify.report.export import WRITERS


def one_of_each():
    found = {}
    for path in sorted((ROOT / "certificates").rglob("*.json"), key=lambda p: -p.stat().st_size):
        document = json.loads(path.read_bytes())
        found[document["claim"]["kind"], document["proof"]["method"]] = path
    return found


@pytest.mark.parametrize(("kind", "method"), one_of_each())
def test_each_kind_of_the_corpus(cli, kind, method):
    path = one_of_each()[kind, method]
    done = cli("explain", path)
    assert (done.code, done.out) == (0, certify.explain(path) + "\n")
    if kind != "zfr-all-primes":
        entries = cli("export", path).out.splitlines()[1].split()
        for language in WRITERS:
            done = cli("export", path, "--to", language)
            assert (done.code, all(x in done.out for x in entries)) == (0, True)


def test_the_witness_is_drawn(cli):
    certify.check("mds", [[1, 5, 2], [2, 1, 4]], field=7).save("a.json")
    assert "0 |[1] 5 [2]\n1 |[2] 1 [4]" in cli("explain a.json").out
    certify.check("mds-code", [[1, 0], [0, 1], [0, 2]], field=7).save("a.json")
    assert "0 | 1  0\n1 |[0][1]\n2 |[0][2]" in cli("explain a.json").out


def test_a_forgery_is_neither_explained_nor_exported(cli):
    forged = edit(certify.check("mds", [[1, 2], [3, 4]], field=7), {"claim.matrix.0.0": 0})
    Path("a.json").write_text(json.dumps(forged))
    assert [cli(f"{verb} a.json").code for verb in ("explain", "export")] == [1, 1]
