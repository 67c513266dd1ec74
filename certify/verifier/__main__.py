"""The standalone verifier: `python -m certify.verifier FILE`, or `python verify.pyz FILE`."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

from .engine import DEFAULT_BUDGET, Engine, Job
from .errors import CertifyError, ensure, printable
from .files.parsing import read_bytes
from .files.paths import certificate_files, overall_exit_code
from .replay import verify
from .words import number

LABELS = {1: "INVALID", 2: "ERROR", 3: "UNDECIDED"}


def count(text: str) -> int:
    """A whole number, which may be written as 2e11."""
    if "/" in text or len(text.lower().partition("e")[2]) > 4:
        raise ValueError(text)
    return int(Fraction(text))


class Watched(Engine):
    """Shows, on a terminal, how far each enumeration has come."""

    def results(self, job: Job) -> Iterator[tuple[int, int, int | None]]:
        for start, stop, count in super().results(job):
            if sys.stderr.isatty():
                share = "" if count is None or stop == job.span else f"{100 * stop // job.span}%"
                print(f"{share:4}", end="\r", file=sys.stderr, flush=True)
            yield start, stop, count


def report(path: Path, expect: str | None, budget: int) -> int:
    try:
        found = verify(read_bytes(path), Watched(budget))
        ensure(expect in (None, found.verdict), f"the claim is {found.verdict}, not {expect}")
    except CertifyError as error:
        print(f"{LABELS[error.exit_code]:8} {printable(path)}: {printable(error)}")
        return error.exit_code
    cases = "" if found.cases is None else f"{number(found.cases)} cases; "
    basis = f"Method: {found.method}; {cases}lemmas: {', '.join(found.rests_on) or 'none'}."
    print(f"{found.verdict.upper():8} {found.statement}")
    for line in filter(None, [found.finding, basis, f"File: {printable(path)}"]):
        print(f"{'':8} {line}")
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="verify", description="Replay certificates with flint.")
    parser.add_argument("paths", nargs="+", type=Path, metavar="FILE_OR_DIR")
    parser.add_argument("--expect", choices=["proved", "refuted"])
    parser.add_argument("--max-cases", type=count, default=DEFAULT_BUDGET, metavar="N")
    options = parser.parse_args()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python would wait for flint to return
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)
    try:
        files = [file for path in options.paths for file in certificate_files(path)]
        return overall_exit_code([report(f, options.expect, options.max_cases) for f in files])
    except CertifyError as error:
        print(f"error: {error}", file=sys.stderr)
        return error.exit_code
    except OSError as error:  # a closed pipe, or a full disk
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        print(f"error: {error.strerror}", file=sys.stderr)
        return 2
    except Exception as error:
        print(f"internal fault: {printable(repr(error))}", file=sys.stderr)
        return 4


if __name__ == "__main__":
    sys.exit(main())
