"""`certify export`."""

from pathlib import Path

import click

from .. import api
from ..report.export import WRITERS
from ..search.files import write_atomically
from ..search.progress import phase
from .generate import check_destination
from .output import print_note


@click.command()
@click.argument("file", type=Path)
@click.option("--to", type=click.Choice(list(WRITERS)), default="text", help="The language.")
@click.option("-o", "--output", type=Path, metavar="FILE", help="Default: standard output.")
def export(file: Path, to: str, output: Path | None) -> None:
    """Write the matrices of a certificate for another system."""
    check_destination(output, file)
    notes: list[str] = []
    with phase(f"Exporting {file.name}"):
        text = api.export(file, to, on_note=notes.append)
    for note in notes:
        print_note(note)
    if output:
        write_atomically(output, text.encode())
    else:
        click.echo(text, nl=False)
