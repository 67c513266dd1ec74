"""`certify export`."""

from pathlib import Path

import click

from .. import api
from ..report.export import WRITERS
from ..search.files import shell_path, write_atomically
from ..search.progress import phase
from ..verifier.errors import BadInput, printable
from . import options
from .generate import check_destination
from .output import print_note


@click.command(
    cls=options.Command,
    params=[
        options.file_argument(["file"], type=Path),
        click.Option(
            ["--to"], type=click.Choice([*WRITERS, "coq"]), default="text", help="The language."
        ),
        options.path_flag(
            options.OUTPUT, "-o", "--output", help="Default: standard output. For coq, a folder."
        ),
    ],
)
def export(file: Path, to: str, output: Path | None) -> None:
    """Write the matrices of a certificate for another system, or its theorem for Coq."""
    folder = output if to == "coq" else None
    if to != "coq":
        check_destination(output, file)
    elif folder is None:
        raise BadInput("--to coq writes a folder: name it with -o")
    notes: list[str] = []
    with phase(f"Exporting {file.name}"):
        text = api.export(file, to, folder=folder, on_note=notes.append)
    for note in notes:
        print_note(note)
    if folder:
        click.echo(
            f"Wrote {printable(folder)}. Check it with: make -C {printable(shell_path(folder))}"
        )
    elif output:
        write_atomically(output, text.encode())
    else:
        click.echo(text, nl=False)
