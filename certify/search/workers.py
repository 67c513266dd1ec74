"""Runs chunks on this machine's threads or processes, and yields results in order."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator
from itertools import chain, islice
from operator import methodcaller
from typing import TYPE_CHECKING, Any

from ..verifier.engine import Job
from ..verifier.errors import CertifyError
from .children import die_with_parent
from .compiled.runners import Run, has_kernel, runner_for

if TYPE_CHECKING:
    from concurrent.futures import Executor

Chunk = tuple[int, int]
Results = Generator[tuple[int, int, int | None], None, None]
RESTARTS = 5
MOST_ON_WINDOWS = 61  # Python refuses a larger pool of processes there


def local_run(job: Job, compiled: bool) -> Run:
    runner = runner_for(job) if compiled and has_kernel(job) else None
    return runner(job) if runner else job.run


def in_order(
    submit: Callable[[Chunk], Any],
    chunks: Iterator[Chunk],
    waiting: "deque[Chunk]",
    window: Callable[[], int],
    result: Callable[[Any], int | None] = methodcaller("result"),
) -> Results:
    """A chunk leaves `waiting` only with its result, so whatever is lost can be sent again."""
    futures = deque(map(submit, waiting))
    while True:
        for chunk in islice(chunks, max(0, window() - len(waiting))):
            waiting.append(chunk)
            futures.append(submit(chunk))
        if not waiting:
            return
        count = result(futures.popleft())
        yield *waiting.popleft(), count


def may_have_children() -> bool:
    """A daemon, such as a worker of the user's own multiprocessing.Pool, may not."""
    import multiprocessing

    return not multiprocessing.current_process().daemon


def on_this_machine(job: Job, compiled: bool, chunks: Iterator[Chunk], workers: int) -> Results:
    first = list(islice(chunks, 2))
    chunks = chain(first, chunks)
    if workers == 1 or len(first) < 2 or not (compiled or may_have_children()):
        run = local_run(job, compiled)
        yield from ((*chunk, run(*chunk)) for chunk in chunks)
    elif compiled:
        yield from _on_threads(local_run(job, compiled), chunks, workers)
    else:
        yield from _on_processes(job, chunks, workers)


def _on_threads(run: Run, chunks: Iterator[Chunk], workers: int) -> Results:
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(workers)
    try:
        yield from in_order(
            lambda chunk: pool.submit(run, *chunk), chunks, deque(), lambda: 4 * workers
        )
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


inherited: list[Any] = []  # in a worker, what its pool was given


def _run_in_pool(chunk: Chunk) -> int | None:
    job: Job = inherited[0]
    return job.run(*chunk)


def _join_pool(work: object, parent: int) -> None:
    """A worker gets its work once. It leaves Ctrl-C to its parent, and dies with it."""
    import multiprocessing

    inherited[:] = [work]

    def watch() -> None:
        if process := multiprocessing.parent_process():
            process.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    die_with_parent(parent)
    if os.name != "posix":
        threading.Thread(target=watch, daemon=True).start()


def process_pool(workers: int, work: object) -> "Executor":
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    if sys.platform == "win32":
        workers = min(workers, MOST_ON_WINDOWS)
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    return ProcessPoolExecutor(workers, context, _join_pool, (work, os.getpid()))


def _on_processes(job: Job, chunks: Iterator[Chunk], workers: int) -> Results:
    from concurrent.futures.process import BrokenProcessPool
    from functools import partial

    waiting: deque[Chunk] = deque()
    for _ in range(RESTARTS):
        pool = process_pool(workers, job)
        try:
            send: Callable[..., Any] = pool.submit
            submit = partial(send, _run_in_pool)
            yield from in_order(submit, chunks, waiting, lambda: 4 * workers)
            pool.shutdown()  # one that is still closing when Python 3.11 exits prints a traceback
            return
        except BrokenProcessPool:
            continue
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
    raise CertifyError("the worker processes keep dying: try --jobs 1")
