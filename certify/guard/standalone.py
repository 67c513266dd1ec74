"""What the standalone verifier takes from the guard: --max-cases, a diagnosis, and progress."""

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import Any

from .budget import Budget
from .damage import diagnosed


def count(text: str) -> int:
    """A whole number, which may be written as 2e11."""
    if "/" in text or len(text.lower().partition("e")[2]) > 4:
        raise ValueError(text)
    return int(Fraction(text))


def add_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--max-cases", type=count, metavar="N")


@contextmanager
def guarded(data: bytes, options: argparse.Namespace) -> Iterator[Callable[..., None]]:
    """A guard for one certificate. On a terminal it shows how far each enumeration has come."""
    budget, is_watched = Budget(options.max_cases), sys.stderr.isatty()

    def hear(step: str, *facts: Any) -> None:
        if step == "chunk" and is_watched:
            job, start = facts
            print(f"{100 * start // job.span:2}%", end="\r", file=sys.stderr, flush=True)
        budget.hear(step, *facts)

    with diagnosed(data):
        yield hear
