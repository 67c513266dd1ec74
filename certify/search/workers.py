"""Runs shards on threads, on processes or on a Dask cluster, and yields results in order."""

import os
import pickle
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator
from functools import lru_cache
from itertools import chain, islice
from typing import Any

from ..verifier.engine import Job
from ..verifier.errors import BadInput, CertifyError, printable, quote
from .compiled.runners import Run, runner_for

Shard = tuple[int, int]
Results = Generator[tuple[int, int, int | None], None, None]
RESTARTS = 5


def local_run(job: Job, compiled: bool) -> Run:
    runner = runner_for(job) if compiled else None
    return runner(job) if runner else job.run


@lru_cache(maxsize=1)
def _worker_run(payload: bytes, compiled: bool) -> Run:
    return local_run(pickle.loads(payload), compiled)  # our own job, never a user's file


def run_shard(payload: bytes, compiled: bool, shard: Shard) -> int | None:
    return _worker_run(payload, compiled)(*shard)


def _in_order(
    submit: Callable[[Shard], Any], shards: Iterator[Shard], waiting: "deque[Shard]", window: int
) -> Results:
    """A shard leaves `waiting` only with its result, so whatever is lost can be sent again."""
    futures = deque(map(submit, waiting))
    while True:
        for shard in islice(shards, window - len(waiting)):
            waiting.append(shard)
            futures.append(submit(shard))
        if not waiting:
            return
        count = futures.popleft().result()
        yield *waiting.popleft(), count


def on_this_machine(job: Job, compiled: bool, shards: Iterator[Shard], workers: int) -> Results:
    first = list(islice(shards, 2))
    shards = chain(first, shards)
    if workers == 1 or len(first) < 2:
        run = local_run(job, compiled)
        yield from ((*shard, run(*shard)) for shard in shards)
    elif compiled:
        yield from _on_threads(local_run(job, compiled), shards, workers)
    else:
        yield from _on_processes(job, shards, workers)


def _on_threads(run: Run, shards: Iterator[Shard], workers: int) -> Results:
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(workers)
    try:
        yield from _in_order(lambda shard: pool.submit(run, *shard), shards, deque(), 4 * workers)
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


_pool_job: list[Job] = []


def _run_in_pool(shard: Shard) -> int | None:
    return _pool_job[0].run(*shard)


def _join_pool(job: Job) -> None:
    """A worker gets its job once. It leaves Ctrl-C to its parent, and dies with it."""
    import multiprocessing

    _pool_job[:] = [job]

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def _on_processes(job: Job, shards: Iterator[Shard], workers: int) -> Results:
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from functools import partial

    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    waiting: deque[Shard] = deque()
    for _ in range(RESTARTS):
        pool = ProcessPoolExecutor(workers, context, _join_pool, (job,))
        try:
            send: Callable[..., Any] = pool.submit
            submit = partial(send, _run_in_pool)
            yield from _in_order(submit, shards, waiting, 4 * workers)
            return
        except BrokenProcessPool:
            continue
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
    raise CertifyError("the worker processes keep dying: try --jobs 1")


def on_cluster(
    job: Job, compiled: bool, shards: Iterator[Shard], workers: int, address: str
) -> Results:
    """Dask sends a lost worker's shards to another."""
    try:
        import distributed
    except ImportError:
        raise BadInput("--scheduler needs Dask: install certify with its extra 'dask'") from None
    if compiled:
        local_run(job, compiled)  # compile once, before local workers all try
    dask: Any = distributed
    try:
        if address == "local":
            loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "silence_logs": 50}
            loopback["scheduler_kwargs"] = {"dashboard": False}
            client = dask.Client(n_workers=workers, threads_per_worker=1, **loopback)
        else:
            client = dask.Client(address, timeout=10)
    except (OSError, ValueError) as error:
        message = f"no Dask scheduler answers at {quote(address)}: check the address"
        raise BadInput(f"{message} ({printable(error)})") from None
    with client:
        payload = client.submit(bytes, pickle.dumps(job))
        window = 4 * max(workers, sum(client.nthreads().values()))

        def submit(shard: Shard) -> Any:
            return client.submit(run_shard, payload, compiled, shard, pure=False)

        yield from _in_order(submit, shards, deque(), window)
