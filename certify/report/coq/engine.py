"""`export --to coq` and `verify --engine coq`.

Both begin with a replay, which parses the proof strictly and puts a witness into words.
"""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ...guard.budget import flag
from ...guard.costs import DEFAULT_BUDGET
from ...guard.costs.durations import SECOND, YEAR, duration
from ...search.enumeration import QUICK_WORK
from ...search.options import Options
from ...search.progress import phase
from ...search.result import Result, replay
from ...search.runner import Runner
from ...verifier.errors import Undecided
from ...verifier.parsing import parse_json
from ...verifier.replay import read_certificate
from . import KERNEL, MACHINE_INTEGERS
from .cache import compiled, installation
from .folder import write_folder
from .running import check
from .script import Script, find_writer, write_script

DEFAULT_SECONDS = 120  # what the default budget allows Coq
HOPELESS_SECONDS = 1e20


def prepare(data: bytes, options: Options) -> tuple[Script, Result | None]:
    """The script; and the result of a replay, if that is quick."""
    claim = read_certificate(data, Runner(Options(max_cases=options.max_cases), None))[0]
    certificate = parse_json(data)
    find_writer(certificate["claim"]["kind"])
    result = None
    with suppress(Undecided):
        result = replay(data, Runner(Options(max_cases=QUICK_WORK, jobs=options.jobs), None))
    with phase("Writing the theorem for Coq"):
        return write_script(claim, certificate, is_replayed=result is not None), result


def estimate(seconds: float) -> str:
    if seconds >= HOPELESS_SECONDS:
        return "Coq would take over 1e12 years"
    return f"Coq would take {duration(int(seconds * SECOND))}"


def afford(seconds: float, max_cases: int | None) -> None:
    if seconds * SECOND >= YEAR:
        raise Undecided(f"{estimate(seconds)}: use --engine flint")
    work = int(seconds / DEFAULT_SECONDS * DEFAULT_BUDGET)
    if work > (DEFAULT_BUDGET if max_cases is None else max_cases):
        raise Undecided(f"{estimate(seconds)}: allow it with {flag(work)}, or use --engine flint")


def verify_in_coq(data: bytes, runner: Runner, options: Options) -> Result:
    script, result = prepare(data, options)
    installation(script.modules)
    afford(script.seconds, options.max_cases)
    if result is None:
        result = replay(data, runner)
    with compiled(script.modules, options.workers) as library, phase("Checking in Coq"):
        axioms = check(script, library)
    result.trusts = [KERNEL, MACHINE_INTEGERS] if axioms else [KERNEL]
    return result


def export_to_coq(data: bytes, folder: Path, on_note: Callable[[str], None] | None) -> str:
    """Writes the folder. The text of its Claim.v."""
    script, result = prepare(data, Options())
    write_folder(script, folder)
    if on_note and result is None:
        on_note("the proof is long, and was not replayed: make checks it in Coq")
    if on_note and script.seconds > DEFAULT_SECONDS:
        on_note(estimate(script.seconds))
    return script.files["Claim.v"]
