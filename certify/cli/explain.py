"""`certify explain`."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from .. import api
from ..report.explain import argument, explanation
from ..search.progress import advance, phase
from ..verifier.files.parsing import parse_json, read_bytes
from . import options
from .output import print_block, print_json, result_json, result_lines


@click.command(params=[click.Argument(["file"], type=Path), *options.running()])
def explain(file: Path, as_json: bool, **given: Any) -> int:
    """Replay a certificate, tell its argument in words, and draw its witness."""
    data = read_bytes(file)
    with phase(f"Verifying {file.name}"):
        result = api.verify(data, progress=advance, **given)
    with phase(f"Explaining {file.name}"):
        lines = explanation(result)
    if result.verdict == "undecided":
        with suppress(KeyError, TypeError):
            document = parse_json(data)
            method = argument(document["claim"]["kind"], document["proof"]["method"])
            lines = ["", f"Its argument, which has not been checked, would be this. {method}"]
    if as_json:
        print_json(result_json(result) | {"explanation": "\n".join(lines).strip()})
    else:
        print_block(result.verdict.upper(), result_lines(result))
        click.echo("\n".join(lines))
    return 3 if result.verdict == "undecided" else 0
