"""Options that several commands share."""

from collections.abc import Sequence
from pathlib import Path

import click

from ..readers.parameters import Parameter


def declared(parameters: Sequence[Parameter], hidden: bool = False) -> list[click.Parameter]:
    return [
        click.Option(
            [parameter.flag, parameter.name],
            help=parameter.help + (" Required." if parameter.required else ""),
            is_flag=parameter.type == "flag" or None,
            hidden=hidden,
            metavar="|".join(parameter.choices)
            or {"integer": "N", "integers": "N,N"}.get(parameter.type),
        )
        for parameter in parameters
    ]


def as_json() -> click.Parameter:
    return click.Option(["--json", "as_json"], is_flag=True, help="Print one JSON object.")


def running() -> list[click.Parameter]:
    return [
        click.Option(["--max-cases"], metavar="N", help="The budget, in word-sized cases."),
        click.Option(["--jobs"], type=int, metavar="N", help="How many cores. Default: all."),
        click.Option(["--scheduler"], metavar="local|ADDRESS", help="Run on a Dask cluster."),
        click.Option(
            ["--checkpoint"], type=Path, metavar="FILE", help="Keep progress, and resume."
        ),
        as_json(),
    ]


def generating() -> list[click.Parameter]:
    methods = click.Choice(["auto", "exhaustive", "structural"])
    return [
        click.Option(["-o", "--output"], type=Path, metavar="FILE", help="Write the certificate."),
        click.Option(["--method"], type=methods, default="auto", help="How to prove it."),
        *running(),
    ]
