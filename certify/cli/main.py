"""The `certify` command: its subcommands, and how every way of ending becomes an exit code."""

import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from importlib import import_module
from typing import cast

import click

from .. import __version__
from ..kinds.on_demand import OnDemand
from ..search.progress import Listener, listening
from ..verifier.errors import CertifyError, printable
from .crashes import OUT_OF_MEMORY
from .output import Notes, print_json
from .supervisor import INTERRUPTED, supervise

MODULES = {
    "prove": "generate",
    "check": "generate",
    "show": "show",
    "verify": "verify",
    "explain": "explain",
    "export": "export",
    "audit": "audit",
    "bundle": "verify",
}


def load_command(name: str) -> click.Command:
    return cast(click.Command, getattr(import_module(f".{MODULES[name]}", __package__), name))


@click.group(
    commands=cast(dict[str, click.Command], OnDemand(MODULES.keys, load_command)),
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="certify")
def cli() -> None:
    """Exact, replayable certificates for coding theory.

    Exit codes: 0 proved or valid, 1 refuted or invalid, 2 bad input, 3 undecided, 4 a fault.
    """


def fail(code: int, message: str, arguments: Sequence[str]) -> int:
    label = {3: "undecided", 4: "internal fault"}.get(code, "error")
    click.echo(f"{label}: {printable(message)}", err=True)
    if "--json" in arguments:
        print_json({"verdict": "undecided" if code == 3 else None, "error": message})
    return code


def run(arguments: Sequence[str], listener: Listener | None = None) -> int:
    """Run one command in this process, and give its exit code."""
    try:
        with listening(listener or Notes()), cli.make_context("certify", [*arguments]) as context:
            return int(cli.invoke(context) or 0)
    except click.exceptions.Exit as done:
        return int(done.exit_code)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return 2
    except click.UsageError as error:
        command = error.ctx.command_path if error.ctx else "certify"
        return fail(2, f"{error.format_message()} See '{command} --help'.", arguments)
    except CertifyError as error:
        return fail(error.exit_code, str(error), arguments)
    except MemoryError:
        return fail(3, OUT_OF_MEMORY, arguments)
    except OSError:
        raise
    except (Exception, SystemExit) as error:  # a library's sys.exit is no verdict
        if os.environ.get("CERTIFY_TRACEBACK"):
            raise
        return fail(4, f"{error!r}. Please report it; CERTIFY_TRACEBACK=1 shows where.", arguments)


def run_to_the_end(arguments: Sequence[str], listener: Listener) -> int:
    """Also the endings that concern the process: Ctrl-C, and output that cannot be written."""
    try:
        code = run(arguments, listener)
        sys.stdout.flush()
        return code
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        return 141
    except OSError as error:
        with suppress(OSError):
            print(f"error: {printable(error)}", file=sys.stderr, flush=True)
        return 2
    except BaseException:  # Python's own exit code would be 1, which means "refuted"
        sys.excepthook(*sys.exc_info())
        return 4


def _honest_stdout() -> None:
    """Output that is lost must raise an error, which two kinds of stream would not."""
    stream = sys.stdout
    if stream is None:  # it was closed, and now acts as a closed pipe
        reading, writing = os.pipe()
        os.close(reading)
        if writing != 1:
            os.dup2(writing, 1)
            os.close(writing)
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(io.FileIO(1, "w", closefd=False)), "utf-8")
    elif isinstance(getattr(stream, "buffer", None), io.FileIO):
        # Under PYTHONUNBUFFERED, the rest of a short write is dropped.
        buffer = io.BufferedWriter(io.FileIO(stream.fileno(), "w", closefd=False))
        sys.stdout = io.TextIOWrapper(buffer, stream.encoding, line_buffering=True)


def main() -> None:
    if instruction := os.environ.get("_CERTIFY_COMPLETE"):
        from .completion import complete

        sys.exit(complete(cli, instruction))
    _honest_stdout()
    sys.set_int_max_str_digits(0)  # counts of cases are exact, and input has its own limit
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    arguments = sys.argv[1:]
    supervise(partial(run_to_the_end, arguments), partial(fail, arguments=arguments))
