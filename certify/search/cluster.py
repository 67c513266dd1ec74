"""Runs chunks on a Dask cluster, each of whose processes must have this very certify."""

import logging
import pickle
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ..verifier.engine import Job
from ..verifier.errors import BadInput, CertifyError, printable, quote
from .compiled.runners import Run
from .identity import IDENTITY
from .local_cluster import local_cluster
from .progress import phase, say
from .workers import Chunk, Results, in_order, local_run

CONNECT_SECONDS = 10
ANSWER_SECONDS = 60  # a scheduler that is silent for so long is taken to have stopped
LOOK_SECONDS = 1  # between looks at the list of workers
LOGGERS = ["distributed", "distributed.client"]


@lru_cache(maxsize=1)
def _worker_run(payload: bytes, compiled: bool) -> Run:
    return local_run(pickle.loads(payload), compiled)  # our own job, never a user's file


def run_chunk(payload: bytes, compiled: bool, chunk: Chunk) -> int | None:
    return _worker_run(payload, compiled)(*chunk)


def _messengers() -> tuple[Callable[..., Any], Callable[..., Any]]:
    """Dask sends inner functions whole, so these two run even where certify is missing."""

    def installed() -> str:
        from importlib import import_module

        try:
            version = import_module("certify").__version__
        except (ImportError, AttributeError):
            return "no certify"
        try:
            import_module("certify.search.cluster")
            return str(import_module("certify.search.identity").IDENTITY)
        except ImportError as error:
            if (error.name or "").startswith("certify"):
                return f"certify {version} (other source)"
            return f"a certify that does not load ({error})"

    def checked_chunk(wanted: str, *arguments: Any) -> tuple[str, str, int | None]:
        """Every result says who made it, so a worker that joins late is checked too."""
        from importlib import import_module

        worker, found = import_module("distributed").get_worker().address, installed()
        if found != wanted:
            return worker, found, None
        return worker, found, import_module("certify.search.cluster").run_chunk(*arguments)

    return installed, checked_chunk


def _require_same(who: str, found: str) -> None:
    if found != IDENTITY:
        raise BadInput(
            f"the Dask {printable(who)} has {printable(found)}: "
            f"install this {IDENTITY} there, and restart it"
        )


class Cluster:
    def __init__(self, client: Any, address: str) -> None:
        self.client, self.address = client, address
        self.installed, self.checked_chunk = _messengers()
        self.threads, self.looked = 0, 0.0

    def check(self) -> None:
        """Before any work is sent: the scheduler, and the workers that are there."""
        with phase("Checking the Dask scheduler"):
            found = self.client.run_on_scheduler(self.installed)
        _require_same(f"scheduler at {self.address}", found)
        self.await_workers()
        with phase("Checking the Dask workers"):
            answers = self.client.run(self.installed, on_error="ignore")  # one may just have left
        for worker, found in answers.items():
            _require_same(f"worker at {worker}", found)

    def count_threads(self) -> int:
        self.threads = sum(self.client.nthreads(callback_timeout=ANSWER_SECONDS).values())
        self.looked = time.monotonic()
        return self.threads

    def await_workers(self) -> None:
        """A cluster may grow on demand, or be restarting a worker, so this never gives up."""
        if self.count_threads():
            return
        with phase("Waiting for a Dask worker"):
            note_at: float | None = time.monotonic() + 2 * LOOK_SECONDS
            while not self.count_threads():
                if note_at is not None and time.monotonic() > note_at:
                    say(
                        f"waiting for a worker: the Dask scheduler at {printable(self.address)} "
                        f"has none. Start one with 'dask worker {printable(self.address)}'."
                    )
                    note_at = None
                time.sleep(LOOK_SECONDS / 5)

    def result(self, future: Any) -> int | None:
        while True:
            if time.monotonic() - self.looked > LOOK_SECONDS:
                self.await_workers()
            with suppress(TimeoutError):
                worker, found, count = future.result(timeout=LOOK_SECONDS)
                break
        _require_same(f"worker at {worker}", found)
        return None if count is None else int(count)

    def results(self, job: Job, compiled: bool, chunks: Iterator[Chunk], workers: int) -> Results:
        """Dask sends a lost worker's chunks to another."""
        payload = self.client.submit(bytes, pickle.dumps(job))

        def submit(chunk: Chunk) -> Any:
            arguments = IDENTITY, payload, compiled, chunk
            return self.client.submit(self.checked_chunk, *arguments, pure=False)

        def window() -> int:
            return 4 * max(workers, self.threads)

        yield from in_order(submit, chunks, deque(), window, self.result)


@contextmanager
def _quiet_logs() -> Iterator[None]:
    """Dask logs a traceback for each failure that we report in a line."""
    levels = {logger: logger.level for logger in map(logging.getLogger, LOGGERS)}
    for logger in levels:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for logger, level in levels.items():
            logger.setLevel(level)


def _connect(address: str) -> Any:
    from distributed import Client

    client = Client.__new__(Client)  # one that fails to start must be closed, or it hangs at exit
    try:
        client.__init__(address, timeout=CONNECT_SECONDS, set_as_default=False)
        return client
    except Exception as error:
        _disconnect(client)
        if isinstance(error, TypeError) and address.startswith(("tls://", "wss://")):
            raise BadInput(
                f"the Dask scheduler at {quote(address)} needs TLS, which is not configured: "
                "set distributed.comm.tls in Dask's configuration"
            ) from None
        message = f"no Dask scheduler answers at {quote(address)}: check the address"
        raise BadInput(f"{message} ({printable(error)})") from None


def _disconnect(client: Any) -> None:
    with suppress(Exception):  # the outcome is already known
        client.close(timeout=1)


def _open(stack: ExitStack, address: str, workers: int) -> Cluster:
    is_local = address == "local"
    with phase("Starting a Dask cluster" if is_local else "Connecting to the Dask scheduler"):
        started = stack.enter_context(local_cluster(workers)) if is_local else None
        import distributed  # noqa: F401  (while the cluster starts; it sets the levels of its logs)

        stack.enter_context(_quiet_logs())
        address = started() if started else address
        client = _connect(address)
        stack.callback(_disconnect, client)
    return Cluster(client, address)


@contextmanager
def _named_failures(cluster: Cluster) -> Iterator[None]:
    from distributed import KilledWorker

    try:
        yield
    except KilledWorker:
        raise BadInput("the Dask workers keep dying: see their logs and their memory") from None
    except CertifyError:
        raise
    except Exception as error:
        is_lost = isinstance(error, OSError | CancelledError)
        if not is_lost and cluster.client.status == "running":
            raise
        raise BadInput(
            f"the Dask scheduler at {quote(cluster.address)} stopped, or its connection was lost: "
            "start it, and run the command again"
        ) from None


def on_cluster(
    job: Job,
    compiled: bool,
    chunks: Iterator[Chunk],
    workers: int,
    address: str,
    checkpoint: str | Path | None = None,
) -> Results:
    """`checkpoint` is only named, in the error when the cluster fails."""
    if find_spec("distributed") is None:
        raise BadInput("--scheduler needs Dask: install certify with its extra 'dask'")
    if compiled:
        local_run(job, compiled)  # compile once, before local workers all try
    try:
        with ExitStack() as stack:
            cluster = _open(stack, address, workers)
            with _named_failures(cluster):
                cluster.check()
                yield from cluster.results(job, compiled, chunks, workers)
    except BadInput as error:
        if checkpoint is None:
            raise
        kept = f"The checkpoint {printable(checkpoint)} keeps the work that is done"
        raise BadInput(f"{error}. {kept}") from None
