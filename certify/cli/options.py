"""Flags that several commands share, the headings of the help, and what a shell completes."""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import click

from ..readers.parameters import Parameter

CLAIM, FIELD, READING = "The claim", "The field", "Reading the file"
SEARCH, REPLAY, OUTPUT = "The search", "The replay", "The output"
AUDIT = "What to audit"
HEADINGS = (AUDIT, CLAIM, FIELD, READING, SEARCH, REPLAY, OUTPUT)
OF_THE_FIELD = ("field", "modulus", "ring", "q", "char", "all_primes")


class Flag(click.Option):
    def __init__(self, heading: str, *names: str, **settings: Any) -> None:
        super().__init__(names, **settings)
        self.heading = heading


class Command(click.Command):
    """Its help lists each flag under its heading."""

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        sections: dict[str, list[tuple[str, str]]] = {heading: [] for heading in HEADINGS}
        for parameter in self.get_params(ctx):
            if isinstance(parameter, click.Option) and (record := parameter.get_help_record(ctx)):
                heading = parameter.heading if isinstance(parameter, Flag) else OUTPUT
                sections[heading].append(record)
        for heading, records in sections.items():
            if records:
                with formatter.section(heading):
                    formatter.write_dl(records)


def files(ctx: click.Context, parameter: click.Parameter, typed: str) -> list[Any]:
    """Tells the shell to complete a path in its own way."""
    from click.shell_completion import CompletionItem

    return [CompletionItem(typed, type="file")]


def one_of(names: Iterable[str]) -> Callable[..., list[str]]:
    """Completes a value that the API checks, with its own words for a wrong one."""
    return lambda ctx, parameter, typed: [name for name in names if name.startswith(typed)]


file_argument = partial(click.Argument, shell_complete=files)


def path_flag(heading: str, *names: str, metavar: str = "FILE", **settings: Any) -> Flag:
    return Flag(heading, *names, type=Path, metavar=metavar, shell_complete=files, **settings)


def declared(
    parameters: Sequence[Parameter], heading: str = CLAIM, hidden: Collection[str] = ()
) -> list[click.Parameter]:
    """A hidden flag is still accepted."""
    return [
        Flag(
            FIELD if parameter.name in OF_THE_FIELD else heading,
            parameter.flag,
            parameter.name,
            help=parameter.help + (" Required." if parameter.required else ""),
            is_flag=parameter.type == "flag" or None,
            hidden=parameter.name in hidden,
            metavar="|".join(parameter.choices)
            or {"integer": "N", "integers": "N,N"}.get(parameter.type),
            shell_complete=one_of(parameter.choices),
        )
        for parameter in parameters
    ]


def as_json() -> click.Parameter:
    return Flag(OUTPUT, "--json", "as_json", is_flag=True, help="Print one JSON object.")


def jobs(heading: str) -> click.Parameter:
    return Flag(heading, "--jobs", type=int, metavar="N", help="How many cores. Default: all.")


def running(heading: str) -> list[click.Parameter]:
    return [
        Flag(heading, "--max-cases", metavar="N", help="The budget, in cases."),
        jobs(heading),
        Flag(heading, "--scheduler", metavar="local|ADDRESS", help="Run on a Dask cluster."),
        path_flag(heading, "--checkpoint", help="Keep progress, and resume."),
        as_json(),
    ]


def generating() -> list[click.Parameter]:
    methods = click.Choice(["auto", "exhaustive", "structural"])
    return [
        path_flag(OUTPUT, "-o", "--output", help="Write the certificate."),
        Flag(SEARCH, "--method", type=methods, default="auto", help="How to prove it."),
        *running(SEARCH),
    ]
