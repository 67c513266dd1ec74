"""A Dask cluster on loopback, in a process of its own.

Dask's workers import the main module of the process that starts them. Here that is never the
user's script, which therefore needs no `__main__` guard, and may itself run in a daemon.
"""

import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ..verifier.errors import BadInput, printable
from .children import command

READY, FAILED = "ready: ", "failed: "
OTHER_CLUSTER = ("DASK_SCHEDULER_ADDRESS", "DASK_SCHEDULER_FILE")


@contextmanager
def local_cluster(workers: int) -> Iterator[Callable[[], str]]:
    """Starts it, and gives the function that waits for its address."""
    with subprocess.Popen(
        command(__name__, str(workers)),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env={name: value for name, value in os.environ.items() if name not in OTHER_CLUSTER},
        text=True,
        errors="replace",
    ) as host:

        def address() -> str:
            cause = "its process ended"
            for line in host.stdout or ():
                if line.startswith(READY):
                    return line.removeprefix(READY).strip()
                if line.startswith(FAILED):
                    cause = printable(line.removeprefix(FAILED).strip())
                    break
            raise BadInput(
                f"the local Dask cluster did not start ({cause}): "
                "check Dask's configuration, or leave out --scheduler"
            )

        try:
            yield address
        finally:
            host.kill()  # Dask's workers end with the process that started them


def main(workers: str) -> None:
    """Serve until standard input closes."""
    report = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)  # nobody reads what the workers print
    if sys.platform == "linux":  # the workers then share one import of Dask
        os.environ.setdefault("DASK_DISTRIBUTED__WORKER__MULTIPROCESSING_METHOD", "forkserver")
    try:
        import distributed

        cluster = distributed.LocalCluster(
            n_workers=int(workers),
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address="127.0.0.1:0",
            scheduler_kwargs={"dashboard": False},
        )
    except Exception as error:
        print(FAILED + printable(error), file=report, flush=True)
        return
    with cluster:
        print(READY + cluster.scheduler_address, file=report, flush=True)
        sys.stdin.read()
