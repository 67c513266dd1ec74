"""Dask clusters that are not as they should be. Each is started here, on loopback."""

import os
import shutil
import subprocess
import sys
import time
from itertools import repeat

import pytest
from support import AES, ROOT, command, shell

import certify
from certify.search.cluster import on_cluster
from certify.search.local_cluster import local_cluster

pytest.importorskip("distributed")

WITHOUT = "import sys; sys.modules['certify'] = None\n"
NODE = """
import asyncio, sys, distributed
async def serve(address):
    here = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    node = distributed.Worker(address, nthreads=1, **here) if address else None
    async with node or distributed.Scheduler(port=0, **here) as running:
        print(running.address, flush=True)
        await running.finished()
asyncio.run(serve(sys.argv[1]))
"""
SCRIPT = """
import certify
print("once")
result = certify.verify("c.json", scheduler="local", jobs=1)
print(result.verdict, result.trusts)
"""


@pytest.fixture
def start():
    """Starts a scheduler, or a worker of the one at an address. It has the certify in `folder`."""
    nodes = []

    def node(address="", folder=ROOT):
        words = [sys.executable, "-c", (WITHOUT if folder is None else "") + NODE, address]
        quiet = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
        nodes.append(process := subprocess.Popen(words, cwd=folder, **quiet))
        process.address = process.stdout.readline().strip()
        assert process.address.startswith("tcp://127.0.0.1:")
        return process

    yield node
    for process in nodes:
        process.kill()
        process.communicate()


@pytest.fixture
def certificate(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    a = [[pow(i + j + 1, -1, 101) for j in range(8)] for i in range(8)]
    certify.check("mds", a, field=101, method="exhaustive").save("c.json")
    return "c.json"


def endless(address, checkpoint=None):
    """The results of one small chunk, over and over."""
    from certify.verifier.replay import read_certificate

    claim = read_certificate(certify.check("mds", AES, field=256, modulus=283).data)[0]
    return on_cluster(claim.job(), False, repeat((0, 1)), 1, address, checkpoint)


def drain(results):
    deadline = time.monotonic() + 30
    while time.monotonic() < deadline:
        next(results)


def test_it_says_that_it_waits_and_then_what_is_missing(start, certificate):
    address = start().address
    words = command("verify", certificate, "--scheduler", address)
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
        try:
            assert "waiting for a worker" in run.stderr.readline()
            worker = start(address, folder=None)
            said = "".join(run.communicate(timeout=30))
        finally:
            run.kill()
    assert (run.returncode, f"{worker.address} has no certify" in said) == (2, True)


def test_other_source_is_refused_even_when_it_joins_late(start, tmp_path):
    shutil.copytree(ROOT / "certify", tmp_path / "certify")
    address = start().address
    start(address, folder=tmp_path)  # the same source in another place
    results = endless(address)
    assert next(results) == (0, 1, 1)
    with (tmp_path / "certify/verifier/field.py").open("a") as file:
        print("# edited", file=file)
    other = start(address, folder=tmp_path)
    refusal = f"worker at {other.address} has certify {certify.__version__} .source"
    with pytest.raises(certify.BadInput, match=refusal):
        drain(results)
    with pytest.raises(certify.BadInput, match=refusal):
        next(endless(address))


def test_a_late_worker_without_certify_and_a_scheduler_that_stops(start, capfd):
    scheduler = start()
    start(scheduler.address)
    results = endless(scheduler.address)
    next(results)
    bare = start(scheduler.address, folder=None)
    with pytest.raises(certify.BadInput, match="has no certify"):
        drain(results)
    bare.kill()
    results = endless(scheduler.address, "kept.json")
    next(results)
    scheduler.kill()
    with pytest.raises(certify.BadInput, match=r"scheduler at .* stopped.*checkpoint kept\.json"):
        drain(results)
    assert "Traceback" not in capfd.readouterr().err


def test_a_scheduler_without_certify_or_without_tls(start, certificate):
    address = start(folder=None).address
    causes = {"tcp": "has no certify", "tls": "needs TLS", "nonsense": "check the address"}
    for scheme, cause in causes.items():
        given = scheme + address.removeprefix("tcp")
        done = shell("verify", certificate, "--scheduler", given)
        said = done.stdout + done.stderr
        assert (done.returncode, cause in said, "Traceback" in said) == (2, True, False), said


def test_local_needs_no_guard_and_ignores_another_cluster(start, certificate, tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    other = os.environ | {"DASK_SCHEDULER_ADDRESS": start(folder=None).address}
    done = subprocess.run([sys.executable, "script.py"], env=other, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("once\nproved ['the Dask cluster']\n", "")


def test_the_jobs_of_other_kinds_give_the_same_results_on_a_cluster():
    names = ["delay.patterns", "t-value.prefixes", "column-distance.channels"]
    names += ["irreducible-powers.powers", "max-recoverable.local-groups"]
    with local_cluster(1) as address:
        there = {"scheduler": address(), "jobs": 1}
        for name in names:
            result = certify.verify(ROOT / f"certificates/kinds/{name}.json", **there)
            assert (result.verdict, result.trusts) == ("proved", ["the Dask cluster"]), name
        # This matrix has order 3, so a job fails on a worker.
        result = certify.check("irreducible-powers", [[0, 1], [1, 1]], field=2, **there)
        assert (result.verdict, result.witness["power"]) == ("refuted", 3)
