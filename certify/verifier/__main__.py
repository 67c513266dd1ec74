"""The standalone verifier: `python -m certify.verifier FILE`, or `python verify.pyz FILE`."""

import argparse
import io
import os
import signal
import sys
from contextlib import nullcontext
from pathlib import Path

from .engine import Engine
from .errors import CertifyError, ensure, printable
from .parsing import read_bytes
from .paths import certificate_files, overall_exit_code
from .replay import verify
from .wording import number

try:
    from ..guard.standalone import add_flags, guarded
except ImportError:  # the verifier was copied alone, and runs with no budget
    HAS_GUARD = False
else:
    HAS_GUARD = True

LABELS = {1: "INVALID", 2: "ERROR", 3: "UNDECIDED"}
CLOSED_PIPE = 141


def report(path: Path, options: argparse.Namespace) -> int:
    try:
        data, expect = read_bytes(path), options.expect
        with guarded(data, options) if HAS_GUARD else nullcontext() as guard:
            found = verify(data, Engine(guard))
        ensure(expect in (None, found.verdict), f"the claim is {found.verdict}, not {expect}")
    except CertifyError as error:
        print(f"{LABELS[error.exit_code]:8} {printable(path)}: {printable(error)}")
        return error.exit_code
    cases = "" if found.cases is None else f"{number(found.cases)} cases; "
    basis = f"Method: {found.method}; {cases}lemmas: {', '.join(found.rests_on) or 'none'}."
    print(f"{found.verdict.upper():8} {found.statement}")
    for line in filter(None, [found.finding, basis, f"File: {printable(path)}"]):
        print(f"{'':8} {line}")
    if options.show:
        from .showing import shown

        print(*shown(found.claim), sep="\n")
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="verify", description="Replay certificates with flint.")
    parser.add_argument("paths", nargs="+", type=Path, metavar="FILE_OR_DIR")
    parser.add_argument("--expect", choices=["proved", "refuted"])
    parser.add_argument("--show", action="store_true", help="also print the claim's matrices")
    if HAS_GUARD:
        add_flags(parser)
    options = parser.parse_args()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python would wait for flint to return
    if sys.stdout is None:
        return CLOSED_PIPE
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)
    try:
        files = [file for path in options.paths for file in certificate_files(path)]
        return overall_exit_code([report(file, options) for file in files])
    except CertifyError as error:
        print(f"error: {error}", file=sys.stderr)
        return error.exit_code
    except OSError as error:  # a closed pipe, or a full disk
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return CLOSED_PIPE
        print(f"error: {error.strerror}", file=sys.stderr)
        return 2
    except Exception as error:
        print(f"internal fault: {printable(repr(error))}", file=sys.stderr)
        return 4


if __name__ == "__main__":
    sys.exit(main())
