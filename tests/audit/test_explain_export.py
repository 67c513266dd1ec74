import json
import shutil
import subprocess
from pathlib import Path

import naive
import pytest
from support import AES, ROOT, edit

import certify
from certify.report.explain import LEMMAS, argument
from certify.report.export import WRITERS
from certify.verifier import lemmas


def one_of_each():
    found = {}
    for path in sorted((ROOT / "certificates").rglob("*.json"), key=lambda p: -p.stat().st_size):
        document = json.loads(path.read_bytes())
        found[document["claim"]["kind"], document["proof"]["method"]] = path
    return found


def test_every_lemma_has_its_words():
    assert set(LEMMAS) == {value for key, value in vars(lemmas).items() if key.isupper()}


@pytest.mark.parametrize(("kind", "method"), one_of_each())
def test_each_kind_of_the_corpus(cli, kind, method):
    path = one_of_each()[kind, method]
    done = cli("explain", path)
    assert (done.code, argument(kind, method)[:40] in done.out) == (0, True)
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


@pytest.mark.parametrize("language", ["text", "latex", "json"])
def test_an_export_reads_back(cli, language):
    for result in certify.prove("udm", q=9, L=4, N=2, K=3), certify.check("mds", AES, field=97):
        result.save("a.json")
        cli(f"export a.json --to {language} -o m.txt")
        assert cli("verify a.json --matrix m.txt").code == 0


def test_the_numpy_export_runs(cli):
    a = [[1, 2**200], [3, 4]]
    certify.check("mds", a, field="bn254").save("a.json")
    names = {}
    exec(cli("export a.json --to numpy").out, names)
    assert names["M"].tolist() == a


@pytest.mark.skipif(not shutil.which("gap"), reason="GAP is not installed")
@pytest.mark.parametrize(
    "f", [naive.GF(7), naive.AES_FIELD, naive.GF(3, 2, 10), naive.LARGE[3]], ids=repr
)
def test_gap_finds_the_same_ranks(cli, f, rng):
    a = f.times(f.random_matrix(rng, 4, 2), f.random_matrix(rng, 2, 4))
    certify.check("mds", a, **f.args).save("a.json")
    minors = list(naive.minors(a))
    lists = [[[i + 1 for i in lines] for lines in minor] for minor in minors]
    script = f'for m in {lists} do Print(RankMat(M{{m[1]}}{{m[2]}}), "\\n"); od;'
    out = subprocess.check_output(
        ["gap", "-q"], input=cli("export a.json --to gap").out + script, text=True
    )
    assert list(map(int, out.split())) == [f.rank(naive.sub(a, *minor)) for minor in minors]
