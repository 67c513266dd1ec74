"""Runs the ledgers of the installed theorem modules."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from importlib.util import find_spec

from ..plugins import advance, phase, theorem_modules
from ..report.pictures import pictures_of
from ..report.rows import Row, select
from .ledger import Statement, Step


def statements() -> list[tuple[str, Statement]]:
    """Every statement, with the name of its module."""
    found = []
    for group, module in theorem_modules().items():
        if hasattr(import_module(module), "__path__") and find_spec(f"{module}.ledger"):
            found += [(group, s) for s in import_module(f"{module}.ledger").LEDGER.statements]
    return found


def audit_papers(only: Sequence[str] = ()) -> Iterator[Row]:
    declared = statements()
    wanted = select([statement.id for _, statement in declared], only)
    chosen = [(group, statement) for group, statement in declared if statement.id in wanted]
    for done, (group, statement) in enumerate(chosen, 1):
        with phase(statement.id):
            row = audit_statement(statement, group, statement.slow and statement.id not in only)
        advance(done / len(chosen))
        yield row


def audit_statement(
    statement: Statement, group: str = "", skip: bool = False, stop_early: bool = False
) -> Row:
    status = statement.status
    row = Row(statement.id, statement.wording, status, status, None if skip else True, group)
    row.source, row.matters = f"{statement.paper}, {statement.place}", statement.matters
    row.formal = statement.formal
    if skip:
        return row
    try:
        for step in statement.evidence():
            _record(row, statement, step)
            if stop_early and not row.ok:
                break
    except Exception as error:  # one row that breaks must not hide the others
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
        return "a row has a counterexample exactly when it is refuted"
    if row.recorded != "refuted" and bool(row.certificates) == (row.recorded == "computed"):
        return "a row has certificates exactly when it is not merely computed"
    return ""
