"""Breaks each construction and bound of `theorems/` in turn, and demands that its rows fail.

    python -m tools.mutants [THEOREM ...]

The stored corpus is not consulted. A first run, with nothing broken, finds the rows that call each
target, so that none of them can be left out of its table unseen.
"""

import multiprocessing
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache, partial
from importlib import import_module
from typing import Any
from unittest import mock

from certify.audit.ledger import Statement
from certify.audit.papers import audit_statement, statements

from .breaks import Break, Function, Target

THEOREMS = ["udm", "zfr", "superregular", "burst"]
PATIENCE = 120  # seconds; a row that never ends has not passed


@cache
def targets(theorem: str) -> list[Target]:
    return list(import_module(f".{theorem}", __package__).TARGETS)


@cache
def rows(theorem: str) -> dict[str, Statement]:
    return {s.id: s for group, s in statements() if group == theorem and not s.slow}


@contextmanager
def replaced(function: Function, wrapper: Break) -> Iterator[None]:
    """Under every name that a module of the project has for it."""
    with ExitStack() as stack:
        for name, module in list(sys.modules.items()):
            if name.split(".")[0] in ("theorems", "certify"):
                for key in [key for key, value in vars(module).items() if value is function]:
                    stack.enter_context(mock.patch.object(module, key, partial(wrapper, function)))
        yield


def callers(theorem: str, id: str) -> list[str]:
    """What is wrong with the table's account of this row."""
    called: set[Function] = set()

    def watch(function: Function, *arguments: Any, **keywords: Any) -> Any:
        called.add(function)
        return function(*arguments, **keywords)

    with ExitStack() as stack:
        for function in {target.function for target in targets(theorem)}:
            stack.enter_context(replaced(function, watch))
        if not audit_statement(rows(theorem)[id]).ok:
            return [f"{id} fails with nothing broken"]
    listed = {t.function for t in targets(theorem) if id in (*t.rows, *t.users)}
    return [f"{id} calls {f.__name__}, and its table does not say so" for f in called - listed]


def survivor(theorem: str, target_index: int, break_index: int, id: str) -> list[str]:
    target = targets(theorem)[target_index]
    wrapper = target.breaks[break_index]

    def give_up(*_: object) -> None:
        raise TimeoutError

    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(PATIENCE)
    with replaced(target.function, wrapper):
        is_ok = audit_statement(rows(theorem)[id], stop_early=True).ok
    return [f"{id} survives {target.function.__name__}: {wrapper.__name__}"] if is_ok else []


def untargeted(theorem: str) -> list[str]:
    module = import_module(f"theorems.{theorem}")
    covered = {target.function for target in targets(theorem) if target.rows and target.breaks}
    public = [getattr(module, name) for name in module.__all__ if name.islower()]
    return [f"no mutant breaks {f.__name__}" for f in public if callable(f) and f not in covered]


def call(task: Callable[[], list[str]]) -> list[str]:
    return task()


def main(theorems: list[str]) -> int:
    problems = [problem for theorem in theorems for problem in untargeted(theorem)]
    traced = [partial(callers, theorem, id) for theorem in theorems for id in rows(theorem)]
    runs = [
        partial(survivor, theorem, t, b, id)
        for theorem in theorems
        for t, target in enumerate(targets(theorem))
        for b in range(len(target.breaks))
        for id in target.rows
    ]
    # A process for each run, so that nothing cached under one mutant reaches the next.
    with multiprocessing.get_context("fork").Pool(maxtasksperchild=1) as pool:
        for found in pool.imap_unordered(call, traced + runs):
            problems += found
    mutants = {(t.function, b) for name in theorems for t in targets(name) for b in t.breaks}
    print(*sorted(problems), sep="\n")
    print(f"{len(mutants)} mutants, in {len(runs)} runs of a row; {len(problems)} problems.")
    return int(bool(problems))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or THEOREMS))
