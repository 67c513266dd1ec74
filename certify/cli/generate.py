"""`certify prove` and `certify check`. Their subcommands come from the provers and the kinds."""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, cast

import click

from .. import api
from ..guard import costs
from ..guard.budget import flag
from ..guard.claims import walk_cost
from ..guard.jobs import job_cost
from ..kinds import CHECKS
from ..kinds.on_demand import OnDemand
from ..plugins import provers
from ..readers.flags import FIELD, FORM
from ..search.files import check_writable, shell_path
from ..search.options import Options
from ..search.progress import advance, phase
from ..search.result import Result
from ..verifier import limits
from ..verifier.errors import BadInput, printable
from ..verifier.walks.enumeration import Enumerable
from . import options
from .output import (
    EXIT_CODES,
    print_block,
    print_json,
    print_note,
    result_json,
    result_lines,
)
from .screen import TYPING

# These claims are about the matrix itself, and not about the code that its rows span.
OF_THE_ENTRIES = ("mds", "superregular", "branch-number", "irreducible-powers")


def matrix_input(name: str) -> Path | bytes:
    if name != "-":
        return Path(name)
    if sys.stdin is None:
        raise BadInput("standard input is closed: name a file")
    with phase(TYPING if sys.stdin.isatty() else "Reading standard input"):
        return sys.stdin.buffer.read(limits.FILE_SIZE.most + 1)


def matrix_inputs(names: Sequence[str]) -> Path | bytes | list[Path | bytes]:
    """One file, or the two of a CSS code."""
    if len(names) > 2:
        raise BadInput(f"there are {len(names)} files: give one, or the X and then the Z checks")
    if list(names) == ["-", "-"]:
        raise BadInput("standard input is one file: give - once, with --pick X,Z")
    return list(map(matrix_input, names)) if names[1:] else matrix_input(names[0])


def check_destination(output: Path | None, *inputs: object) -> None:
    """Fail before the work, not after it."""
    if output is None:
        return
    if str(output) == "-":
        raise BadInput("standard output holds the report: name a file to write to")
    if output.is_dir() or not output.resolve().parent.is_dir():
        raise BadInput(f"cannot write {printable(output)}: name a file in a folder that exists")
    if any(isinstance(x, Path) and x.resolve() == output.resolve() for x in inputs):
        raise BadInput(f"{printable(output)} is also an input: choose another name to write to")
    check_writable(output)


def replay_cost(result: Result) -> costs.Cost:
    """Unless the prover says otherwise, what is left to be replayed is an enumeration."""
    from ..verifier.kinds.mds import Mds

    if result.replay_cost is not None:
        return result.replay_cost
    claim = result.claim
    if isinstance(claim, Mds) and result.method == "circulant":
        return job_cost(claim.circulant_job())
    return walk_cost(claim) if isinstance(claim, Enumerable) else costs.Cost()


def next_step(result: Result, output: Path | None) -> str:
    if result.data is None:
        return ""
    if result.replayed:
        return f"Certificate: {output}" if output else ""
    cost = replay_cost(result)
    time, budget = costs.how_long(cost, Options().workers), ""
    if cost.work > costs.DEFAULT_BUDGET or cost.memory > costs.DEFAULT_MEMORY:
        budget = f" {flag(cost.work, cost.memory)}"
    if output:
        return f"To replay it: certify verify {shell_path(output)}{budget}  # {time}"
    return f"To replay it, add -o FILE, and then run: certify verify FILE{budget}  # {time}"


def report(
    doing: str, run: Callable[..., Result], /, output: Path | None, as_json: bool, **given: Any
) -> int:
    check_destination(output, given.get("checkpoint"))
    check_writable(given.get("checkpoint"))
    with phase(doing):
        result = run(progress=advance, **given)
    if output and result.data is not None:
        result.save(output)
    if as_json:
        print_json(result_json(result))
        if result.data is not None and not result.replayed:
            print_note(next_step(result, output))
    else:
        print_block(result.verdict.upper(), [*result_lines(result), next_step(result, output)])
    return EXIT_CODES[result.verdict]


class Prove(click.Group):
    """Loads the theorem modules only when one is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(provers())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if (prover := provers().get(cmd_name)) is None:
            return None
        return options.Command(
            cmd_name,
            callback=partial(report, f"Proving {cmd_name}", partial(api.prove, cmd_name)),
            params=[*options.declared(prover.parameters), *options.generating()],
            help=prover.run.__doc__,
        )


def run_check(kind: str, file: str, second: str | None = None, **given: Any) -> int:
    matrix = matrix_inputs([file] if second is None else [file, second])
    check_destination(given["output"], *(matrix if isinstance(matrix, list) else [matrix]))
    doing = f"Checking {'the matrix' if file == '-' else Path(file).name}"
    return report(doing, partial(api.check, kind, matrix, on_note=print_note), **given)


def idle_flags(kind: str) -> set[str]:
    """Those that are of no use to this kind, and that its help leaves out."""
    spec, idle = CHECKS[kind], set()
    if spec.key != "blocks":
        idle.add("octal")
    if spec.of_pair:  # it is over GF(2)
        idle |= {"field", "modulus", "root", "limbs", "bytes"}
    if spec.several or kind in OF_THE_ENTRIES:
        idle.add("span")
    return idle


def check_command(kind: str) -> click.Command:
    spec = CHECKS[kind]
    hidden = idle_flags(kind)
    parameters = options.declared([*FIELD, *spec.parameters], hidden=hidden)
    parameters += options.declared(FORM, options.READING, hidden)
    files, usage = [options.file_argument(["file"])], "FILE may be - for standard input."
    if spec.of_pair:
        files = [
            options.file_argument(["file"], metavar="HX"),
            options.file_argument(["second"], required=False, metavar="[HZ]"),
        ]
        usage = "Give the X checks and then the Z checks, or one file with --pick X,Z."
    return options.Command(
        kind,
        callback=partial(run_check, kind),
        params=[*files, *parameters, *options.generating()],
        help=f"{spec.help}\n\n{usage}",
    )


prove = Prove("prove", help="Prove a paper's construction for your parameters.")
check = click.Group(
    "check",
    commands=cast(dict[str, click.Command], OnDemand(CHECKS.keys, check_command)),
    help="Prove or refute a claim about your own matrix.",
)
