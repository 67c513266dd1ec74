"""Unwritable places, lost output, broken plug-ins and libraries, links, and odd names."""

import json
import os
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT, command, shell, write_matrix

import certify
from certify import plugins
from certify.audit import papers
from certify.readers import remembered

MDS = [[1, 1], [1, 2]]
CLAIM = '[[claim]]\ncheck = "mds"\nfield = 7\n'
LEDGER = """
from certify.audit.ledger import Ledger, fact
LEDGER = Ledger()
@LEDGER.statement("guest.sum", "A paper", "Lemma 1", "computed", formal="sum_holds")
def row():
    "One and one are two."
    yield fact("sum", 1 + 1 == 2)
"""


@pytest.fixture
def stored(cli):
    write_matrix(Path("a.txt"), MDS)
    assert cli("check mds a.txt --field 7 -o a.json").code == 0


@pytest.mark.parametrize(
    "words",
    [
        "check mds a.txt --field 7 -o shut/x",
        "check mds a.txt --field 7 --checkpoint shut/x",
        "verify a.json --checkpoint shut/x",
        "explain a.json --checkpoint shut/x",
        "export a.json -o shut/x",
        "audit --junit shut/x",
        "audit --html shut/x",
        "audit --write-corpus shut/x/y",
        "bundle -o shut/x",
    ],
)
def test_an_unwritable_folder_is_refused_before_the_work(cli, stored, monkeypatch, words):
    def refusing(path, *arguments, usual=Path.open, **options):
        if path.parent.name == "shut":
            raise PermissionError(13, "Permission denied")
        return usual(path, *arguments, **options)

    Path("shut").mkdir()
    monkeypatch.setattr(Path, "open", refusing)
    for name in "check", "verify", "export":
        monkeypatch.setattr(certify.api, name, lambda *_, **__: pytest.fail("work began"))
    monkeypatch.setattr(papers, "audit_papers", lambda *_: pytest.fail("work began"))
    done = cli(words)
    assert done.code == 2 and "cannot write shut/x" in done.err


@pytest.mark.parametrize("words", ["export a.json", "verify a.json --json", "--help"])
def test_a_short_write_is_an_error(stored, words):
    resource = pytest.importorskip("resource")
    with open("cut.txt", "w") as file:
        done = subprocess.run(
            command(*words.split()),
            stdout=file,
            stderr=subprocess.PIPE,
            env=os.environ | {"PYTHONUNBUFFERED": "1", "PYTHONDONTWRITEBYTECODE": "1"},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5, 5)),
        )
    assert done.returncode == 2 and b"too large" in done.stderr


@pytest.mark.parametrize("program", ["-m certify verify", "-m certify.verifier", "verify.pyz"])
def test_closed_output_exits_141(cli, stored, program):
    assert cli("bundle").code == 0
    words = [sys.executable, *program.split(), "a.json"]
    closed = subprocess.run(words, stderr=subprocess.PIPE, preexec_fn=lambda: os.close(1))
    reading, writing = os.pipe()
    os.close(reading)
    piped = subprocess.run(words, stderr=subprocess.PIPE, stdout=writing)
    os.close(writing)
    assert [(x.returncode, x.stderr) for x in (closed, piped)] == [(141, b"")] * 2


def with_plugin(folder, module, ledger):
    (folder / "guest").mkdir()
    (folder / "guest/__init__.py").write_text(module)
    (folder / "guest/ledger.py").write_text(ledger)
    (folder / "guest-1.dist-info").mkdir()
    (folder / "guest-1.dist-info/METADATA").write_text("Name: guest\nVersion: 1\n")
    (folder / "guest-1.dist-info/entry_points.txt").write_text("[certify.theorems]\nguest = guest")
    return os.environ | {"PYTHONPATH": os.pathsep.join([str(folder), str(ROOT)])}


@pytest.mark.parametrize("module", ["1 / 0", "raise SystemExit(0)", "PROVERS = [1]"])
def test_a_broken_module_leaves_the_other_theorems(tmp_path, module):
    done = shell("prove", "--help", env=with_plugin(tmp_path, module, ""))
    assert done.returncode == 0 and "'guest' did not load" in done.stderr
    assert all(name in done.stdout for name in plugins.provers())


def test_a_broken_ledger_fails_one_row_and_keeps_its_corpus(tmp_path):
    env = with_plugin(tmp_path, "PROVERS = []", LEDGER)
    words = ["audit", "--only", "guest", "--json", "--write-corpus", tmp_path / "corpus"]
    (row,) = json.loads(shell(*words, env=env).stdout)["rows"]
    assert not row.get("formal") and "'guest' says that sum_holds" in row["finding"]
    (tmp_path / "guest/ledger.py").write_text("1 / 0")
    done = shell(*words, env=env)
    assert done.returncode == 1 and "ZeroDivisionError" in done.stderr
    assert (tmp_path / "corpus/guest/guest.sum/record.txt").exists()


def test_flint_works_without_llvmlite(stored, tmp_path, rng):
    (tmp_path / "broken").mkdir()
    (tmp_path / "broken/llvmlite.py").write_text("raise OSError('no library')")
    env = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path / "broken"), str(ROOT)])}
    matrix = [[rng.randrange(2**61 - 1) for _ in range(9)] for _ in range(9)]
    result = certify.check("mds", matrix, field=2**61 - 1)
    result.save("a.json")
    done = shell("verify", "a.json", "--engine", "compiled", "--json", env=env)
    assert done.stderr.count("flint does the work") == 1
    assert (done.returncode, json.loads(done.stdout)["trusts"]) == (0, [])


def test_an_audit_lists_a_source_once(cli, monkeypatch):
    calls, usual = [], remembered.list_arrays
    monkeypatch.setattr(remembered, "list_arrays", lambda *a: calls.append(a) or usual(*a))
    Path("a.c").write_text("int a[2][2] = {{1, 1}, {1, 2}};\nint b[2][2] = {{1, 1}, {1, 1}};")
    Path("c.toml").write_text(CLAIM + 'file = "a.c"\npick = ["a", "b", "1"]')
    rows = cli("audit c.toml --json").json["rows"]
    assert ([row["status"] for row in rows], len(calls)) == (["proved", "refuted", "proved"], 1)


def test_a_glob_enters_each_folder_once(cli):
    for folder in "in/deep", "out":
        Path(folder).mkdir(parents=True)
        write_matrix(Path(folder, "a.txt"), MDS)
    links = {"in/up": "..", "in/deep/up": "..", "in/alias": "deep", "in/side": "../out"}
    for link, target in links.items():
        Path(link).symlink_to(target)
    Path("in/c.toml").write_text(CLAIM + 'name = "m"\nfile = "**/*.txt"')
    rows = cli("audit in/c.toml --json").json["rows"]
    assert [row["id"] for row in rows] == ["m [file=deep/a.txt]", "m [file=side/a.txt]"]


def test_a_suggested_name_survives_a_shell(cli):
    Path("q.json").write_text(json.dumps({"it's $(date)": [MDS, MDS]}))
    suggested = cli("check mds q.json --field 7").err.partition("--pick ")[2].partition(", or")[0]
    assert shlex.split(suggested) == ["it's $(date)[0]"]


def test_the_cure_of_a_stale_certificate_runs(cli, stored):
    write_matrix(Path("-d.txt"), [[1, 1], [1, 3]])
    Path("c.toml").write_text(CLAIM + 'file = "-d.txt"\ncertificate = "a.json"')
    out = cli("audit c.toml").out
    cure = out[out.index("certify check") :].splitlines()[0]
    assert cli(*shlex.split(cure)[1:]).code == 0
    assert cli("audit c.toml").code == 0
