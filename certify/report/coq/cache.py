"""The library, compiled once for each version of its sources and of Coq."""

import hashlib
import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from ...search.progress import advance, phase
from ...verifier.errors import BadInput
from . import library
from .folder import packages
from .running import Run

MATHCOMP = "mathcomp/field/all_field.vo"  # it holds a digest of each file that it requires
BIGNUMS = "Bignums/BigN/BigN.vo"


def ask_coq(flag: str) -> str:
    """Empty if there is no Coq."""
    try:
        done = subprocess.run(["coqc", flag], input="", capture_output=True, text=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return ""
    return done.stdout.strip()


def installation(modules: library.Graph) -> bytes:
    """What tells this Coq and its libraries from others. Bad input if one is missing."""

    def missing(name: str) -> BadInput:
        return BadInput(
            f"{name} is not installed, and --engine coq needs it (Coq 8.16, MathComp 1.15). "
            f"On Debian 12: apt-get install {packages(modules)}"
        )

    where = ask_coq("-where")
    if not where:
        raise missing("Coq")
    roots = [f"{where}/user-contrib", *os.environ.get("COQPATH", "").split(os.pathsep)]

    def read(file: str) -> bytes:
        paths = [Path(root, file) for root in roots if root]
        return b"".join(path.read_bytes() for path in paths if path.is_file())

    mathcomp, bignums = read(MATHCOMP), read(BIGNUMS)
    if not mathcomp:
        raise missing("MathComp")
    if not bignums and library.needs_bignums(modules):
        raise missing("Coq's library Bignums")
    return ask_coq("-print-version").encode() + mathcomp + bignums


def cache_folder(installed: bytes) -> Path:
    key = hashlib.sha256(installed)
    for path in sorted(library.SOURCES.glob("*/*.v")):
        key.update(f"{path.parent.name}/{path.name}".encode() + path.read_bytes())
    root = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return Path(root, "certify", f"coq-{key.hexdigest()[:16]}").absolute()


def digest(folder: Path, module: str) -> bytes:
    return hashlib.sha256((folder / library.file_of(module, ".vo")).read_bytes()).digest()


def is_compiled(folder: Path, module: str) -> bool:
    """The digest is written last, so a file that was cut short or damaged is compiled again."""
    try:
        return (folder / library.file_of(module, ".sha256")).read_bytes() == digest(folder, module)
    except OSError:
        return False


def start(folder: Path, module: str) -> Run:
    path = folder / library.file_of(module)
    path.parent.mkdir(exist_ok=True)
    path.write_text(library.source(module), encoding="utf-8")
    return Run(library.file_of(module), folder, folder)


def compile_missing(folder: Path, modules: library.Graph, cores: int) -> None:
    left = {module for module in modules if not is_compiled(folder, module)}
    total = len(left)
    runs: dict[str, Run] = {}
    try:
        while left:
            ready = [name for name in sorted(left - runs.keys()) if left.isdisjoint(modules[name])]
            for module in ready[: cores - len(runs)]:
                runs[module] = start(folder, module)
            time.sleep(0.02)
            for module in [name for name, run in runs.items() if run.process.poll() is not None]:
                runs.pop(module).finish()
                (folder / library.file_of(module, ".sha256")).write_bytes(digest(folder, module))
                left.remove(module)
                advance(1 - len(left) / total)
    finally:
        for run in runs.values():
            run.stop()


@contextmanager
def compiled(modules: library.Graph, cores: int) -> Iterator[Path]:
    """A folder in which these modules are compiled."""
    folder = cache_folder(installation(modules))
    with ExitStack() as stack:
        if not all(is_compiled(folder, module) for module in modules):
            import fcntl

            try:
                folder.mkdir(parents=True, exist_ok=True)
                lock = (folder / "lock").open("wb")
            except OSError:  # a read-only home only costs time
                folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="certify-")))
                lock = (folder / "lock").open("wb")
            with lock, phase("Compiling the library for Coq, once"):
                fcntl.flock(lock, fcntl.LOCK_EX)
                compile_missing(folder, modules, cores)
        yield folder
