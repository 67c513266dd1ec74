"""Symmetry, chunks, workers that die, checkpoints, and machines without vector units."""

import json
import os
import platform
import signal
import subprocess
import sys
import time
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import naive
import pytest
from naive import BABYBEAR, GOLDILOCKS
from support import command, shell, write_matrix

import certify
from certify.guard.costs import Cost
from certify.guard.jobs import CHUNK_WORK, job_work
from certify.search.budgeted import chunks
from certify.search.options import Options
from certify.search.runner import Runner
from certify.search.workers import local_run
from certify.verifier.engine import Job
from certify.verifier.walks.minors import Minors, starts_least_rotation


def test_each_rotation_class_keeps_exactly_one_word():
    for n in range(1, 11):
        words = ["".join(bits) for bits in product("01", repeat=n)]
        kept = {w for w in words if all(starts_least_rotation(w[:i], n) for i in range(1, n + 1))}
        assert kept == {min(w[i:] + w[:i] for i in range(n)) for w in words}


def singular_circulant(rng, n, rows, columns):
    """A circulant over BabyBear whose first row is solved for, so that this minor is zero."""
    import flint

    p = BABYBEAR.p
    while True:
        row, place = BABYBEAR.random_matrix(rng, 1, n)[0], (columns[0] - rows[0]) % n
        points = range(len(rows) + 1)
        blocks = (
            naive.sub(naive.circulant([*row[:place], x, *row[place + 1 :]]), rows, columns)
            for x in points
        )
        values = flint.nmod_mat([[flint.nmod_mat(b, p).det()] for b in blocks], p)
        powers = flint.nmod_mat([[x**i for i in points] for x in points], p)
        for root, _ in flint.nmod_poly(powers.solve(values).entries(), p).roots():
            return naive.circulant([*row[:place], int(root), *row[place + 1 :]])


@pytest.mark.parametrize(("n", "trials"), [(5, None), (6, None), (9, 60), (12, 150), (13, 60)])
def test_a_singular_minor_in_any_rotation_class_is_found(n, trials, rng):
    field = certify.field("babybear")
    sizes = [rng.randint(1, n) for _ in range(trials or 0)]
    drawn = [[sorted(rng.sample(range(n), size)) for _ in "rc"] for size in sizes]
    for minor in drawn or naive.minors([[0] * n] * n):
        job = Minors(field, singular_circulant(rng, n, *minor), rotations=n)
        for compiled in [True] if n > 9 else [True, False]:
            run, parts = (
                local_run(job, compiled),
                chunks(job, job_work(job) // rng.randint(1, 4) + 1),
            )
            assert any(run(*chunk) is None for chunk in parts)
    clean = Minors(field, naive.circulant(BABYBEAR.random_matrix(rng, 1, n)[0]), rotations=n)
    assert local_run(clean, True)(0, clean.span) == clean.run(0, clean.span) == clean.span


@pytest.fixture
def matrices(cli, tmp_path, rng):
    """Two jobs for flint and two for the kernels, each in several chunks; one of each is false."""
    for n in 12, 14:
        a = GOLDILOCKS.random_matrix(rng, n, n)
        write_matrix(tmp_path / f"good{n}.txt", a)
        for lines in [0, 1, 2, 4, 7, 9], [1, 3, 4, 5, 6, 8, 11]:
            naive.make_singular(GOLDILOCKS, a, lines, lines)
        write_matrix(tmp_path / f"bad{n}.txt", a)


@pytest.mark.parametrize("name", ["good12", "bad12", "good14", "bad14"])
def test_the_bytes_do_not_depend_on_the_split(matrices, name):
    found = set()
    for flags in "--jobs 1", "--jobs 2", "--jobs 2 --scheduler local", "--checkpoint k":
        done = shell(*f"check mds {name}.txt --field goldilocks -o c.json --json {flags}".split())
        assert (done.returncode, "Traceback" in done.stderr) == (int("bad" in name), False)
        if "good" in name:
            assert ("the Dask cluster" in json.loads(done.stdout)["trusts"]) == ("local" in flags)
        found.add(Path("c.json").read_bytes())
    assert len(found) == 1


@dataclass(frozen=True)
class Fatal(Job):
    """Its worker is killed the first time that it meets part 3."""

    marker: str
    false_part: int | None = None
    span = 8
    cost = Cost(8 * CHUNK_WORK)

    def run(self, start, stop):
        if start == 3 and not os.path.exists(self.marker):
            Path(self.marker).touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return None if start == self.false_part else 1 << start


@pytest.mark.parametrize("scheduler", [None, "local"])
def test_a_killed_worker_loses_no_case(tmp_path, scheduler, monkeypatch):
    monkeypatch.setattr(Fatal, "__module__", "search.test_scale")
    monkeypatch.setitem(sys.modules, "search.test_scale", sys.modules[__name__])
    options = Options(jobs=2, scheduler=scheduler)
    assert Runner(options, None).run(Fatal(str(tmp_path / "a"))) == 255
    with pytest.raises(certify.InvalidCertificate, match="a case that fails"):
        Runner(options, None).run(Fatal(str(tmp_path / "b"), false_part=3))
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize("is_mds", [True, False])
def test_a_killed_command_resumes(cli, tmp_path, rng, is_mds):
    a = GOLDILOCKS.random_matrix(rng, 17, 17)
    if not is_mds:
        naive.make_singular(GOLDILOCKS, a, range(3, 11), range(8))  # in the last chunks
    write_matrix(tmp_path / "a.txt", a)
    words = "check mds a.txt --field goldilocks --json --checkpoint k -o a.json"
    child = subprocess.Popen(command(*words.split(), "--jobs", 1), stderr=subprocess.DEVNULL)
    while child.poll() is None and not (Path("k").exists() and "[" in Path("k").read_text()):
        time.sleep(0.02)
    child.kill()
    assert (child.wait(), Path("a.json").exists()) == (-signal.SIGKILL, False)
    resumed = cli(words)
    assert resumed.code == int(not is_mds)
    assert ("the checkpoint file" in resumed.json["trusts"]) == is_mds
    assert Path("a.json").read_bytes() == certify.check("mds", a, field="goldilocks").data


def test_a_checkpoint_belongs_to_its_claim_and_its_engine(cli, matrices):
    assert cli("check mds good12.txt --field goldilocks -o c.json").code == 0
    assert cli("verify c.json --engine compiled --checkpoint k --json").json["replayed"] is False
    assert cli("verify c.json --checkpoint k --json").json["trusts"] == []
    assert "trusts the checkpoint file" in cli("verify c.json --checkpoint k").out
    kept = Path("k").read_bytes()
    done = cli("check mds bad12.txt --field goldilocks --checkpoint k")
    assert (done.code, "another claim" in done.err, Path("k").read_bytes()) == (2, True, kept)
    assert cli("verify c.json --checkpoint good12.txt").code == 2


def test_a_kernel_goes_on_from_where_flint_stopped(cli, matrices):
    assert cli("check mds good12.txt --field goldilocks -o c.json").code == 0
    assert cli("verify c.json --checkpoint k").code == 0
    resumed = cli("verify c.json --engine compiled --checkpoint k --json")
    assert (resumed.code, "the checkpoint file" in resumed.json["trusts"]) == (0, True)


def test_past_the_budget_the_search_goes_on(cli, tmp_path, rng):
    a = GOLDILOCKS.random_matrix(rng, 24, 24)
    write_matrix(tmp_path / "a.txt", a)
    done = cli("check mds a.txt --field goldilocks --max-cases 1e7")
    assert (done.code, "A search of 9,999,999 of the 32,247,603,683,099 cases" in done.out) == (
        3,
        True,
    )
    naive.make_singular(GOLDILOCKS, a, [0, 5, 9, 12, 20, 23], range(18, 24))
    write_matrix(tmp_path / "a.txt", a)
    assert cli("check mds a.txt --field goldilocks --max-cases 1e7").code == 1
    write_matrix(tmp_path / "a.txt", naive.GF(2130706433).random_matrix(rng, 1, 32))
    assert cli("check mds a.txt --field koalabear --circulant").code == 1


def test_a_processor_with_no_wide_vectors_agrees(matrices, tmp_path):
    plain = os.environ | {"NUMBA_CPU_NAME": "generic", "XDG_CACHE_HOME": str(tmp_path / "cache")}
    for name in "good14", "bad14":
        words = f"check mds {name}.txt --field goldilocks --json".split()
        assert shell(*words, env=plain).stdout == shell(*words).stdout != ""
    for path in tmp_path.glob("cache/certify/all_minors*"):
        path.write_bytes(path.read_bytes()[:-100])  # a damaged kernel is rebuilt
    assert shell(*words, env=plain).returncode == 1


@pytest.mark.skipif(platform.machine() != "x86_64", reason="reads x86 assembly")
@pytest.mark.parametrize(
    ("arithmetic", "instruction"),
    [("prime32", "vpmuludq"), ("goldilocks", "vpmuludq"), ("byte", "vpminub")],
)
def test_the_lanes_become_vector_instructions(arithmetic, instruction):
    code = (
        "from certify.search.compiled import build, target;"
        "machine = target.target_machine('haswell', '+avx2');"
        f"module = build.build('minors_kernel:all_minors', '{arithmetic}', machine);"
        "print(machine.emit_assembly(module))"
    )
    haswell = os.environ | {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx2"}
    lines = subprocess.check_output(
        [sys.executable, "-c", code], env=haswell, text=True
    ).splitlines()
    assert any(instruction in line and "ymm" in line for line in lines)


@pytest.mark.parametrize(("nanoseconds", "is_here"), [(10**6, True), (10**10, False)])
def test_a_brief_job_starts_no_worker(monkeypatch, nanoseconds, is_here):
    monkeypatch.setattr(Fatal, "cost", Cost(8 * CHUNK_WORK, chunked=nanoseconds))
    monkeypatch.setattr(Fatal, "run", lambda self, start, stop: os.getpid())
    assert (Runner(Options(jobs=2), None).run(Fatal("")) == 8 * os.getpid()) == is_here
