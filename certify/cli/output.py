"""Reports on the terminal, for a person or as JSON."""

import json
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import click

from ..search.result import Result
from ..verifier.errors import printable
from ..verifier.words import number

COLOURS = {"PROVED": "green", "REFUTED": "red", "INVALID": "red", "ERROR": "red"}
EXIT_CODES = {"proved": 0, "refuted": 1, "undecided": 3}
LONGEST_LINE = 2000


def print_block(label: str, lines: list[str]) -> None:
    """Only a label starts in the first column, so no outside text can pass for a verdict."""
    lines = [printable(line) for line in lines if line]
    lines[1:] = [
        x[:LONGEST_LINE] + "… (--json has it all)" * (len(x) > LONGEST_LINE) for x in lines[1:]
    ]
    click.echo(
        f"{click.style(f'{label:8}', fg=COLOURS.get(label, 'yellow'), bold=True)} {lines[0]}"
    )
    for line in lines[1:]:
        click.echo(f"{'':{max(8, len(label))}} {line}")


def print_note(text: str) -> None:
    click.echo(f"note: {printable(text)}", err=True)


def print_json(value: dict[str, Any]) -> None:
    click.echo(json.dumps(value))


def result_lines(result: Result) -> list[str]:
    if result.verdict == "undecided":
        return [result.statement, *result.notes]
    cases = "" if result.cases is None else f", covering {number(result.cases)} case"
    cases += "s" * (result.cases not in (None, 1))
    lemmas = f" Rests on: {', '.join(result.rests_on)}." if result.rests_on else ""
    basis = f"Method: {result.method}{cases}.{lemmas}" if result.verdict == "proved" else ""
    replay = "Replayed with flint." if result.replayed else "Not replayed with flint."
    trusts = f" This result trusts {' and '.join(result.trusts)}." if result.trusts else ""
    return [result.statement, result.finding, *result.notes, basis, replay + trusts]


def result_json(result: Result) -> dict[str, Any]:
    keys = ["verdict", "statement", "method", "rests_on", "cases", "replayed", "trusts", "witness"]
    found = {key: getattr(result, key) for key in [*keys, "finding", "notes"]}
    return found | result.facts


@contextmanager
def progress_bar() -> Iterator[Callable[[float], None] | None]:
    """A bar with the time left, on a terminal, once the work has taken a second."""
    if not sys.stderr.isatty():
        yield None
        return
    began, shown = time.monotonic(), list[Any]()
    with ExitStack() as stack:

        def update(share: float) -> None:
            if not shown and time.monotonic() - began > 1:
                from rich.console import Console
                from rich.progress import Progress

                bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
                shown.extend([bar, bar.add_task("Working", total=1)])
            if shown:
                shown[0].update(shown[1], completed=share)

        yield update
