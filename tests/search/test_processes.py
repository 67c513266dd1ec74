"""Worker processes, inside the programs that users write."""

import subprocess
import sys
import time
from pathlib import Path

import pytest
from naive import GOLDILOCKS

import certify

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="forks, and reads /proc")

IN_A_POOL = """
import multiprocessing, certify
def replay(path):
    return certify.verify(path, jobs=2).verdict
with multiprocessing.get_context("fork").Pool(1) as pool:
    print(pool.apply(replay, ["c.json"]))
"""
STUCK = """
import os
from certify.search.workers import on_this_machine
class Stuck:
    def run(self, start, stop):
        os.write(1, b"%d\\n" % os.getpid())
        return sum(range(10**10))  # one call, which lets no other thread run
list(on_this_machine(Stuck(), False, iter([(0, 1), (1, 2)]), 2))
"""


def test_a_replay_runs_inside_a_daemon(tmp_path, rng):
    a = GOLDILOCKS.random_matrix(rng, 12, 12)
    certify.check("mds", a, field="goldilocks").save(tmp_path / "c.json")
    out = subprocess.check_output([sys.executable, "-c", IN_A_POOL], cwd=tmp_path, text=True)
    assert out == "proved\n"


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def test_busy_workers_die_with_their_parent():
    with subprocess.Popen([sys.executable, "-c", STUCK], stdout=subprocess.PIPE) as parent:
        workers = [int(parent.stdout.readline()) for _ in range(2)]
        parent.kill()
    deadline = time.monotonic() + 10
    while any(map(is_running, workers)) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not any(map(is_running, workers))
