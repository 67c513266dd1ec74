"""Shares the cores among whole tasks, such as the statements of an audit."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextvars import Context, copy_context
from typing import Any, TypeVar

from ..verifier.errors import CertifyError
from .options import CORES
from .workers import inherited, may_have_children, process_pool

T = TypeVar("T")


def run_tasks(tasks: Sequence[Callable[[], T]], cores: int | None, apart: bool) -> Iterator[T]:
    """Their results, in order. They run in processes of their own if `apart`, and if they can."""
    workers = min(cores or 1, len(tasks))
    if not (apart and workers > 1 and sys.platform == "linux" and may_have_children()):
        yield from (copy_context().run(_on_cores, cores, task) for task in tasks)
        return
    from concurrent.futures.process import BrokenProcessPool

    pool = process_pool(workers, (tasks, (cores or 1) // workers))
    try:
        yield from pool.map(_run_in_pool, range(len(tasks)))
        pool.shutdown()  # a pool that is still closing as Python exits can print a traceback
    except BrokenProcessPool:
        raise CertifyError("a worker process died: try --jobs 1") from None
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _on_cores(cores: int | None, task: Callable[[], T]) -> T:
    CORES.set(cores)
    return task()


def _run_in_pool(index: int) -> Any:
    """In an empty context, since only the parent shows progress."""
    tasks, cores = inherited[0]
    return Context().run(_on_cores, cores, tasks[index])
