"""Reports on the terminal, for a person or as JSON."""

import json
from typing import Any

import click

from ..kinds.bits import with_positions
from ..readers.field_names import with_field_names
from ..report.coq import KERNEL
from ..search.progress import Phase
from ..search.result import Result
from ..verifier.errors import printable
from ..verifier.wording import number

COLOURS = {"PROVED": "green", "REFUTED": "red", "INVALID": "red", "ERROR": "red"}
EXIT_CODES = {"proved": 0, "refuted": 1, "undecided": 3}
LONGEST_LINE = 2000


def print_block(label: str, lines: list[str]) -> None:
    """Only a label starts in the first column, so no outside text can pass for a verdict."""
    lines = [printable(line) for line in lines if line]
    click.echo(
        f"{click.style(f'{label:8}', fg=COLOURS.get(label, 'yellow'), bold=True)} {lines[0]}"
    )
    for line in lines[1:]:
        if len(line) > LONGEST_LINE:
            line = f"{line[:LONGEST_LINE]}… (--json has it all)"
        click.echo(f"{'':{max(8, len(label))}} {line}")


def print_note(text: str) -> None:
    click.echo(f"note: {printable(with_field_names(text))}", err=True)


class Notes:
    """A listener that prints the notes of a job, and none of its progress."""

    def changed(self, phases: list[Phase]) -> None:
        pass

    def note(self, words: str) -> None:
        print_note(words)


def print_json(value: dict[str, Any]) -> None:
    click.echo(json.dumps(value))


def result_lines(result: Result) -> list[str]:
    """For a person. The JSON has the verifier's sentences as they are."""
    if result.verdict == "undecided":
        lines = [result.question, result.statement, *result.notes]
    else:
        finding = with_positions(result.finding, getattr(result.claim, "field", None))
        lines = [result.statement, finding, *result.notes, *grounds(result)]
    return [with_field_names(line) for line in lines if line]


def grounds(result: Result) -> list[str]:
    cases = "" if result.cases is None else f", covering {number(result.cases)} case"
    if result.cases not in (None, 1):
        cases += "s"
    lemmas = f" Rests on: {', '.join(result.rests_on)}." if result.rests_on else ""
    basis = f"Method: {result.method}{cases}.{lemmas}" if result.verdict == "proved" else ""
    replay = "Replayed with flint." if result.replayed else "Not replayed with flint."
    if KERNEL in result.trusts:
        replay = "Checked in Coq."
    trusts = f" This result trusts {' and '.join(result.trusts)}." if result.trusts else ""
    return [basis, replay + trusts]


def result_json(result: Result) -> dict[str, Any]:
    keys = ["verdict", "statement", "method", "rests_on", "cases", "replayed", "trusts", "witness"]
    found = {key: getattr(result, key) for key in [*keys, "finding", "notes", "assumed"]}
    if result.verdict == "undecided":
        found["question"] = result.question
    return found | result.facts
