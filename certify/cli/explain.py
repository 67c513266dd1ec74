"""`certify explain` and `certify export`."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from .. import api
from ..kinds import KINDS
from ..report.explain import argument, explanation
from ..report.export import WRITERS
from ..search.enumeration import QUICK_WORK
from ..search.files import write_atomically
from ..search.progress import advance, phase
from ..verifier.files.parsing import parse_json, read_bytes
from ..verifier.replay import read_certificate
from . import options
from .generate import check_destination
from .output import print_block, print_json, print_note, result_json, result_lines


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


@click.command()
@click.argument("file", type=Path)
@click.option("--to", type=click.Choice(list(WRITERS)), default="text", help="The language.")
@click.option("-o", "--output", type=Path, metavar="FILE", help="Default: standard output.")
def export(file: Path, to: str, output: Path | None) -> None:
    """Write the matrices of a certificate for another system."""
    check_destination(output, file)
    data = read_bytes(file)
    with phase(f"Exporting {file.name}"):
        result = api.verify(data, max_cases=QUICK_WORK)
        claim = result.claim or read_certificate(data)[0]
        kind = KINDS[parse_json(data)["claim"]["kind"]]
        text = WRITERS[to](kind.subject(claim, result.witness))
    if result.verdict == "undecided":
        print_note("the proof is long, and was not replayed: certify verify does that")
    if output:
        write_atomically(output, text.encode())
    else:
        click.echo(text, nl=False)
