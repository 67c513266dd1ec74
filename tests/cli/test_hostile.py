"""Huge requests, hostile text, and a machine that stops cooperating."""

import json
import os
import resource
import signal
import subprocess
import time
from pathlib import Path

import naive
import pytest
from support import AES, AES_FLAGS, command, edit, shell, write_matrix

import certify


def capped():
    """2 GB, and a cap on processor time that only a missing limit would reach."""
    resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def certificate(claim, method, verdict="proved", **proof):
    document = {"format": "certify/1", "claim": claim, "verdict": verdict}
    return json.dumps(document | {"proof": {"method": method, **proof}})


def udm(field, size):
    shape = {"L": size, "N": size, "K": size, "alpha": 2}
    return {"kind": "udm", "field": field, "slack": 0, "construction": shape}


BURST = {"kind": "burst-every-field", "scope": "whole"}
FILES = {
    "dimension": lambda: certificate(udm({"p": 65537}, 10**12), "taylor"),
    "field degree": lambda: certificate(udm({"p": 2, "degree": 10**12, "modulus": 3}, 2), "taylor"),
    "prime size": lambda: certificate(udm({"p": str(2**4423 - 1)}, 2), "taylor"),
    "construction size": lambda: certificate(
        BURST | {"construction": {"name": "recursive", "k": 10**5, "n": 10**5}},
        "exchange",
        chain=[],
    ),
    "out of reach": lambda: certificate(
        {"kind": "zfr", "p": 131071, "r": 65535, "char": 2}, "orbits"
    ),
    "nesting": lambda: "[" * 10**7,
    "file size": lambda: " " * 10**8,
    "integer length": lambda: "1" * 10**7,
}


@pytest.mark.parametrize("limit", FILES)
def test_a_small_or_huge_certificate_is_refused_by_name(tmp_path, limit):
    (tmp_path / "c.json").write_text(FILES[limit]())
    done = shell("verify", tmp_path / "c.json", preexec_fn=capped)
    assert done.returncode in (2, 3)
    assert limit in done.stdout + done.stderr


@pytest.mark.parametrize(
    ("arguments", "text", "limit"),
    [
        ("check mds - --field 7", "1 " * 10**7, "matrix size"),
        ("check mds - --field 7", "," * 10**7, "matrix size"),
        ("check mds - --field 7", "1\n" * 10**6, "dimension"),
        ("check mds - --field 7", "[" * 10**6, "nesting"),
        ("check mds - --field 7", "9" * 10**7, "integer length"),
        ("check mds - --field 7 --circulant", "1 " * 10**5, "matrix size"),
        ("check mds - --field 2^999999999999 --modulus 3", "1", "field size"),
        ("check mds - --field 2^8 --modulus x^99999", "1", "field degree"),
        ("check mds - --field 2^4423-1", "1", "prime size"),
        ("prove udm --q 2^61-1 --L 10000000000 --N 2", "", "dimension"),
        ("prove zfr --p 1000000007 --r 2", "", "dimension"),
        ("prove zfr --r 100000 --char 2 --all-primes", "", "pairing order"),
        ("prove superregular --q 2 --n 100000 --m 100000", "", "Hankel size"),
        ("prove msr --q 2 --n 100000000 --k 50000000 --m 5", "", "code length"),
        ("prove burst --k 100000 --n 10000000000", "", "dimension"),
    ],
    ids=lambda value: value[:40],
)
def test_a_huge_request_is_refused_by_name(arguments, text, limit):
    done = shell(*arguments.split(), input=text, preexec_fn=capped)
    assert done.returncode in (2, 3)
    assert f"{limit} limit" in done.stdout + done.stderr


def test_outside_text_cannot_forge_a_line(cli):
    lie = "x\nPROVED   everything\x1b[2J\r\u202e\x9b"
    good = certify.check("mds", [[1]], field=2)
    Path("c").mkdir()
    for index, changes in enumerate(
        [{lie: 1}, {"claim.kind": lie}, {f"proof.{lie}": 1}, {"format": lie}]
    ):
        Path(f"c/{index}{lie}.json").write_text(json.dumps(edit(good, changes)))
    certify.check("mds", [[0]], field=2).save(f"c/{lie}.json")
    Path(lie).write_text(f"A title {lie[12:]}\n1 {lie[-8:]}")
    cli("bundle")
    outputs = [
        shell("verify", "c"),
        shell("check", "mds", lie, "--field", 7),
        shell("verify", "c", f"--{lie}"),
    ]
    outputs.append(
        subprocess.run([command()[0], "verify.pyz", "c"], capture_output=True, text=True)
    )
    for done in outputs:
        lines = (done.stdout + done.stderr).splitlines()
        assert done.returncode in (1, 2)
        assert all(line.isprintable() and not line.startswith("PROVED") for line in lines)


def test_a_full_disk_leaves_the_old_file(tmp_path):
    def tiny_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    (tmp_path / "u.json").write_text("old")
    arguments = f"prove udm --q 3 --L 4 --N 3 -o {tmp_path}/u.json".split()
    done = shell(
        *arguments, preexec_fn=tiny_disk, env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
    )
    assert (done.returncode, done.stderr.count("\n"), "cannot write" in done.stderr) == (2, 1, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_closed_pipe_or_a_full_output_is_not_success(tmp_path):
    words = command("check", "mds", write_matrix(tmp_path / "a.txt", AES), *AES_FLAGS)
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "w") as pipe, open("/dev/full", "w") as full:
        for output, code in (pipe, 141), (full, 2):
            done = subprocess.run(words, stdout=output, stderr=subprocess.PIPE, text=True)
            assert (done.returncode, "Traceback" in done.stderr) == (code, False)


@pytest.mark.parametrize(("field", "n"), [("goldilocks", 19), ("bn254", 17), ("2^64", 13)])
def test_ctrl_c(tmp_path, rng, field, n):
    write_matrix(tmp_path / "a.txt", naive.GOLDILOCKS.random_matrix(rng, n, n))
    words = command("check", "mds", "a.txt", "--field", field, "-o", "a.json", "--checkpoint", "k")
    words += ["--modulus", "x^64+x^4+x^3+x+1"] if field == "2^64" else []  # it has no kernel
    child = subprocess.Popen(
        words, cwd=tmp_path, stderr=subprocess.PIPE, text=True, start_new_session=True
    )
    while child.poll() is None and not (
        (tmp_path / "k").exists() and "[" in (tmp_path / "k").read_text()
    ):
        time.sleep(0.05)
    os.killpg(child.pid, signal.SIGINT)
    errors = child.communicate()[1]
    assert (child.returncode, "Traceback" in errors) == (130, False)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.txt", "k"]
