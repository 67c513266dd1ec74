"""How a job is to be run."""

import os
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..verifier.errors import BadInput

METHODS = ("auto", "exhaustive", "structural")
CORES: ContextVar[int | None] = ContextVar("cores", default=None)  # where `jobs` is not given


@dataclass(frozen=True)
class Options:
    method: str = "auto"
    max_cases: int | None = None
    jobs: int | None = None
    scheduler: str | None = None
    checkpoint: str | Path | None = None
    progress: Callable[[float], None] | None = None  # is told the share that is done
    on_claim: Callable[[dict[str, Any]], None] | None = None  # is told each one, before any work

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise BadInput(f"the method must be one of: {', '.join(METHODS)}")
        if self.max_cases is not None and (type(self.max_cases) is not int or self.max_cases < 0):
            raise BadInput("--max-cases must be a whole number")
        if self.jobs is not None and (type(self.jobs) is not int or not 1 <= self.jobs <= 1024):
            raise BadInput("--jobs must be a whole number from 1 to 1024")

    @property
    def workers(self) -> int:
        if cores := self.jobs or CORES.get():
            return cores
        affinity = getattr(os, "sched_getaffinity", None)
        return len(affinity(0)) if affinity else os.cpu_count() or 1
