"""`certify explain`."""

from pathlib import Path
from typing import Any

import click

from .. import api
from ..kinds.explaining import cut
from ..search.files import check_writable
from ..search.progress import advance, phase
from ..verifier.errors import BadInput, InvalidCertificate, printable
from ..verifier.parsing import read_bytes
from . import options
from .output import COLOURS, print_json, result_json

LONGEST_ERROR = 1000


@click.command(
    cls=options.Command,
    params=[options.file_argument(["file"], type=Path), *options.running(options.REPLAY)],
)
def explain(file: Path, as_json: bool, **given: Any) -> int:
    """Replay a certificate, and tell why it holds or where it fails, and what was trusted."""
    from ..report.explain import explanation
    from ..report.wrapping import wrap

    try:
        check_writable(given["checkpoint"])
        data = read_bytes(file)
        with phase(f"Verifying {file.name}"):
            result = api.verify(data, progress=advance, **given)
    except (InvalidCertificate, BadInput) as error:
        if as_json:
            raise
        click.echo("\n".join(wrap(cut(printable(error), LONGEST_ERROR), "  ", "error: ")), err=True)
        return error.exit_code
    with phase(f"Explaining {file.name}"):
        text = "\n".join(explanation(result, data))
    if as_json:
        print_json(result_json(result) | {"explanation": text})
    else:
        label = result.verdict.upper()
        styled = click.style(label, fg=COLOURS.get(label, "yellow"), bold=True)
        click.echo(styled + text.removeprefix(label))
    return 3 if result.verdict == "undecided" else 0
