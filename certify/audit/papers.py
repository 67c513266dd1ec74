"""Runs the ledgers of the installed theorem modules."""

import time
from collections.abc import Iterator, Sequence
from functools import partial
from importlib import import_module
from importlib.util import find_spec

from ..plugins import phase, theorem_modules, warn_broken
from ..report.pictures import pictures_of
from ..report.rows import Row, select
from ..search.progress import counted
from ..search.tasks import run_tasks
from ..verifier.errors import quote
from .ledger import UNLOADED, Evidence, Statement, Step


def statements() -> list[tuple[str, Statement]]:
    """Every statement, with the name of its module."""
    found = []
    for group, module in theorem_modules().items():
        try:
            if hasattr(import_module(module), "__path__") and find_spec(f"{module}.ledger"):
                found += [(group, s) for s in import_module(f"{module}.ledger").LEDGER.statements]
        except (Exception, SystemExit) as error:  # one module must not hide the others
            warn_broken(f"the ledger of {quote(group)}", error)
            found.append((group, _unloaded(group, module, error)))
    return found


def _unloaded(group: str, module: str, error: BaseException) -> Statement:
    """A statement that fails, so that an audit cannot pass with a ledger left out."""

    def evidence() -> Evidence:
        raise ImportError(repr(error))

    wording = "The ledger of this module loads."
    return Statement(f"{group}.{UNLOADED}", module, "its ledger", "computed", wording, evidence)


def _is_plugin(group: str) -> bool:
    module = theorem_modules().get(group)
    return module is not None and not module.startswith("theorems.")


def audit_papers(only: Sequence[str] = (), jobs: int = 0) -> Iterator[Row]:
    """With `jobs`, that many cores are shared among the statements. Without, they take turns."""
    declared = statements()
    wanted = select([statement.id for _, statement in declared], only)
    chosen = [
        (statement, group, statement.slow and statement.id not in only)
        for group, statement in declared
        if statement.id in wanted
    ]

    def audit(statement: Statement, group: str, skip: bool) -> Row:
        with phase(statement.id):
            started = time.monotonic()
            row = audit_statement(statement, group, skip)
            row.seconds = time.monotonic() - started
        for result in row.certificates.values():
            result.claim = None  # flint's objects cannot pass between processes
        return row

    tasks = [partial(audit, *arguments) for arguments in chosen]
    is_slow = any(statement.slow and not skip for statement, _, skip in chosen)
    yield from counted(run_tasks(tasks, jobs or None, apart=bool(jobs) and not is_slow), len(tasks))


def audit_statement(
    statement: Statement, group: str = "", skip: bool = False, stop_early: bool = False
) -> Row:
    status = statement.status
    row = Row(statement.id, statement.wording, status, status, None if skip else True, group)
    row.source, row.matters = f"{statement.paper}, {statement.place}", statement.matters
    if statement.formal and _is_plugin(group):
        row.finding = (
            f"The plug-in {quote(group)} says that {statement.formal} proves this formally. "
            "That is its own word: the proof is not one of certify's, and was not checked."
        )
    else:
        row.formal = statement.formal
    if skip:
        return row
    try:
        for step in statement.evidence():
            _record(row, statement, step)
            if stop_early and not row.ok:
                break
    except Exception as error:  # one statement that breaks must not hide the others
        row.status = "failed"
        row.differ(f"its evidence could not be produced: {error!r}")
    if row.ok and (problem := _blurred_status(row)):
        row.status = "failed"
        row.differ(problem)
    return row


def _record(row: Row, statement: Statement, step: Step) -> None:
    result = step.result
    if step.label in row.covers:
        raise ValueError(f"the label '{step.label}' is used twice")
    row.covers.append(step.label)
    if not step.ok:
        is_undecided = result is not None and result.verdict == "undecided"
        row.status = "undecided" if is_undecided and row.status != "failed" else "failed"
        detail = "is false" if result is None else f"is {result.verdict}: {result.statement}"
        row.differ(f"{step.label} {detail} {'' if result is None else result.finding}".strip())
    if result is not None and result.data is not None:
        row.certificates[step.label] = result
        if circle := set(result.rests_on) & set(statement.lemmas):
            raise ValueError(f"{step.label} is circular: it rests on {', '.join(circle)}")
        if not result.replayed:
            raise ValueError(f"{step.label} was not replayed with flint")
    if step.counterexample and step.ok:
        row.counterexample = f"{row.counterexample} {step.counterexample}".strip()
        row.pictures += step.pictures or ([] if result is None else pictures_of(result))


def _blurred_status(row: Row) -> str:
    """Why the evidence does not amount to the recorded status, if it does not."""
    if not row.covers:
        return "it has no evidence"
    if bool(row.counterexample) != (row.recorded == "refuted"):
        return "a statement has a counterexample exactly when it is refuted"
    if row.recorded != "refuted" and bool(row.certificates) == (row.recorded == "computed"):
        return "a statement has certificates exactly when it is not merely computed"
    return ""
