"""`certify show`."""

from pathlib import Path
from typing import Any

import click

from .. import api
from ..kinds import CHECKS
from ..readers.field_names import with_field_names
from ..readers.flags import FIELD, FORM, RING
from ..readers.sparse_matrix import Sparse
from ..search.progress import phase
from ..verifier.errors import BadInput, printable
from . import options
from .generate import matrix_inputs
from .output import print_json, print_note


def ignored_flags() -> list[click.Parameter]:
    """Those that state a claim, so that a `check` command becomes a `show` by its first words."""
    parameters = {p.name: p for spec in CHECKS.values() for p in spec.parameters if p != RING}
    return options.declared(list(parameters.values()), hidden=parameters)


def print_arrays(arrays: list[dict[str, Any]]) -> None:
    rows = [["", "name", "shape", "line", "field", ""]]
    for array in arrays:
        also = f"also {', '.join(array['aliases'][:3])}" if array["aliases"] else ""
        note = "; ".join(filter(None, [also, array["note"]]))
        field = with_field_names(array["field"] or "")
        cells = [array["number"], array["name"], array["size"], array["line"], field]
        rows.append([printable(cell or "-") for cell in cells] + [printable(note)])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())


def print_matrices(shown: dict[str, Any]) -> None:
    over = with_field_names(shown["field"]) if shown["field"] else shown.get("ring")
    caption = f"Over {over or 'the integers'}."
    if "columns" in shown:
        from ..report.export.supports import market  # a small matrix starts without the exports

        for key in (key for key in ("supports", "X", "Z") if key in shown):
            click.echo(market(Sparse(shown["columns"], shown[key]), caption), nl=False)
        return
    blocks = ("\n".join(" ".join(map(str, row)) for row in a) for a in shown["matrices"])
    click.echo(f"# {caption}\n" + "\n\n".join(blocks))


@click.command(
    cls=options.Command,
    params=[
        options.file_argument(["file"]),
        options.file_argument(["second"], required=False, metavar="[HZ]"),
        *options.declared([*FIELD, RING, *FORM], options.READING),
        options.Flag(
            options.READING,
            "--kind",
            shell_complete=options.one_of(CHECKS),
            help="Read as this check does: some take several matrices.",
        ),
        *ignored_flags(),
        options.as_json(),
    ],
)
def show(file: str, second: str | None, as_json: bool, **given: Any) -> None:
    """List the matrices in a file. With any flag of check, print the one that it would read."""
    if second is not None:
        if given["kind"] not in (None, "css-distance"):
            raise BadInput("only css-distance reads two files: give one")
        given["kind"] = "css-distance"
    matrix = matrix_inputs([file] if second is None else [file, second])
    with phase(f"Reading {'the matrix' if file == '-' else Path(file).name}"):
        shown = api.show(matrix, **given)
    if as_json:
        print_json(shown)
    elif "arrays" in shown:
        print_arrays(shown["arrays"])
    else:
        for note in shown["notes"]:
            print_note(note)
        print_matrices(shown)
