"""The exported folder, the cache, and what counts as Coq's verdict."""

import json
import os
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import coq
import pytest

import certify
from certify.cli.main import run
from certify.report.coq import KERNEL, axioms, cache, engine, folder, library, running, script

SOUND = "Theorem holds : claim. Proof. reflexivity. Qed."
UNGUARDED = "Unset Guard Checking. Fixpoint f (n : nat) : claim := f n. Definition holds := f 0."
ON_WORDS = """From Coq Require Import Uint63.
Theorem holds : claim. Proof. exact (let _ := add_spec in eq_refl). Qed."""


def tiny(proof, claim="1 = 1", allowed=(), sentence="One is one."):
    """With no MathComp to load."""
    files = {
        "Claim.v": f"{script.comment(sentence)}Definition claim : Prop := {claim}.\n",
        "Proof.v": f"Require Import Claim.\n{proof}\n",
        "Check.v": script.CHECK.format(imports=""),
    }
    return script.Script(files, {}, list(allowed), 0)


def make(path):
    return subprocess.run(["make", "-C", path], capture_output=True, text=True, check=False)


@pytest.mark.parametrize(
    ("written", "error"),
    [
        (tiny(SOUND), None),
        (tiny(SOUND, sentence='a *) b (* c " d (*)'), None),
        (tiny(ON_WORDS, allowed=axioms.MACHINE_INTEGERS), None),
        (tiny(SOUND, claim="1 = 2"), certify.InvalidCertificate),
        (tiny(ON_WORDS), certify.CertifyError),
        (tiny("Theorem holds : claim. Admitted."), certify.CertifyError),
        (tiny("Axiom holds : claim.", allowed=axioms.MACHINE_INTEGERS), certify.CertifyError),
        (tiny("Theorem holds : True. Proof. exact I. Qed."), certify.CertifyError),
        (tiny(f"Definition claim := 1 = 1. {SOUND}", claim="1 = 2"), certify.CertifyError),
        (tiny("Theorem holds : claim. Proof. exact no_such_lemma. Qed."), certify.CertifyError),
        (tiny(UNGUARDED), certify.CertifyError),
    ],
)
def test_the_engine_and_make_accept_the_same(written, error, tmp_path):
    folder.write_folder(written, tmp_path / "out")
    assert (make(tmp_path / "out").returncode == 0) == (error is None)
    if error is None:
        assert bool(running.check(written, tmp_path)) == bool(written.axioms)
    else:
        with pytest.raises(error) as raised:
            running.check(written, tmp_path)
        assert type(raised.value) is error


def test_a_killed_coq_decides_nothing(tmp_path):
    (tmp_path / "Proof.v").write_text("Goal True. do 1000000 (do 1000000 idtac). Admitted.\n")
    started = running.Run("Proof.v", tmp_path, tmp_path)
    started.process.kill()
    with pytest.raises(certify.Undecided, match="signal 9"):
        started.finish(is_proof=True)


def test_a_long_list_has_the_stack_that_it_needs(tmp_path):
    items = "cons tt (" * 40_000 + "nil" + ")" * 40_000
    assert running.check(tiny(f"Definition long := {items}.\n{SOUND}"), tmp_path) == []


@pytest.fixture
def small_library(tmp_path, monkeypatch):
    sources = tmp_path / "sources" / "Proofs"
    sources.mkdir(parents=True)
    (sources / "A.v").write_text("Definition a := 1.\n")
    (sources / "B.v").write_text("From Certify.Proofs Require Import A.\nDefinition b := a.\n")
    (sources / "Unused.v").write_text("This is not Coq.\n")
    monkeypatch.setattr(library, "SOURCES", sources.parent)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return sources


def build(_=None):
    with cache.compiled(library.needed(["Proofs.B"]), 2) as built:
        assert "= 1" in coq.run("Require Certify.Proofs.B. Compute B.b.", built)
        return built


def test_the_library_is_compiled_once_and_mended(small_library, monkeypatch):
    started, start = [], cache.start
    monkeypatch.setattr(cache, "start", lambda *given: started.append(given[1]) or start(*given))
    with ThreadPoolExecutor(3) as pool:
        (built,) = set(pool.map(build, range(3)))
    assert started == ["Proofs.A", "Proofs.B"]
    (built / "Proofs/A.vo").write_bytes(b"cut short")
    assert build() == built
    assert started[2:] == ["Proofs.A"]
    (small_library / "A.v").write_text("Definition a := 0 + 1.\n")
    assert build() != built


def test_an_interrupted_compilation_is_taken_up_again(small_library, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(cache, "advance", interrupt)
        with pytest.raises(KeyboardInterrupt):
            build()
    assert cache.is_compiled(build(), "Proofs.B")


def test_a_cache_that_cannot_be_written_only_costs_time(small_library, tmp_path):
    (tmp_path / "cache").write_text("a file")
    assert not build().exists()


def test_coq_ends_with_the_process_that_started_it(tmp_path):
    (tmp_path / "Slow.v").write_text("Goal True. do 1000000 (do 1000000 idtac). Admitted.\n")
    code = (
        "import pathlib, time; from certify.report.coq.running import Run\n"
        "here = pathlib.Path.cwd(); print(Run('Slow.v', here, here).process.pid); time.sleep(1)"
    )
    env = os.environ | {"PYTHONPATH": str(coq.ROOT.parent)}
    pid = int(subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, env=env))
    for _ in range(300):
        try:
            with open(f"/proc/{pid}/stat") as status:
                if ") Z " in status.read():
                    return
        except OSError:
            return
        time.sleep(0.1)
    os.kill(pid, 9)
    pytest.fail("coqc went on")


def test_make_prints_the_claim_and_fails_after_an_edit(tmp_path):
    out = tmp_path / "out"
    text = certify.export(certify.check("mds", [[1, 2], [3, 4]], field=7), "coq", folder=out)
    for source in sorted(out.glob("library/*/*.v")):  # to spare compiling them again
        compiled = source.with_suffix(".vo")
        shutil.copy(coq.ROOT / compiled.relative_to(out / "library"), compiled)
    now = time.time()
    for compiled in out.glob("library/*/*.vo"):
        os.utime(compiled, (now, now))
    done = make(out)
    assert done.returncode == 0, done.stderr
    assert "claim =" in done.stdout
    assert axioms.CLOSED in done.stdout
    assert "[:: 3; 4]" in text
    (out / "Claim.v").write_text(text.replace("[:: 3; 4]", "[:: 3; 6]"))
    done = make(out)
    assert done.returncode != 0
    assert "Proof.v" in done.stderr


def test_the_command_and_a_claims_file_use_coq(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(engine, "compiled", lambda *_: nullcontext(coq.ROOT))
    monkeypatch.chdir(tmp_path)
    certify.check("mds", [[1, 2], [3, 6]], field=7).save("singular.json")
    assert run(["verify", "singular.json", "--engine", "coq", "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert (report["verdict"], report["trusts"]) == ("refuted", [KERNEL])
    (tmp_path / "claims.toml").write_text(
        '[[claim]]\nname = "a"\ncheck = "mds"\nmatrix = [[1, 2], [3, 4]]\n'
        'field = 7\nengine = "coq"\n'
    )
    assert run(["audit", "claims.toml", "--json"]) == 0
    assert KERNEL in capsys.readouterr().out
