"""Options that several commands share."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from ..parameters import Parameter


class Count(click.ParamType):  # type: ignore[type-arg, unused-ignore]
    """1000000, 1_000_000, 1,000,000, 1e6, 2.5e9 or 10^6."""

    name = "N"

    def convert(self, value: Any, param: Any, ctx: Any) -> int:
        text = re.sub("[_,]", "", str(value).lower())
        if found := re.fullmatch(r"([0-9]{1,400})(?:\.([0-9]{1,20}))?(?:e\+?([0-9]{1,3}))?", text):
            tail = found[2] or ""
            return int(int(found[1] + tail) * 10 ** int(found[3] or 0) // 10 ** len(tail))
        if found := re.fullmatch(r"([0-9]{1,9})(?:\^|\*\*)([0-9]{1,3})", text):
            return int(int(found[1]) ** int(found[2]))
        self.fail("give a whole number, such as 1000000 or 1e12", param, ctx)


def declared(parameters: Sequence[Parameter]) -> list[click.Parameter]:
    return [
        click.Option(
            [parameter.flag, parameter.name],
            help=parameter.help + (" Required." if parameter.required else ""),
            is_flag=parameter.type == "flag",
            metavar="|".join(parameter.choices)
            or {"integer": "N", "integers": "N,N"}.get(parameter.type),
        )
        for parameter in parameters
    ]


def as_json() -> click.Parameter:
    return click.Option(["--json", "as_json"], is_flag=True, help="Print one JSON object.")


def running() -> list[click.Parameter]:
    return [
        click.Option(["--max-cases"], type=Count(), help="The budget, in word-sized cases."),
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
