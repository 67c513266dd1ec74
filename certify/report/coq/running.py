"""Runs coqc, and tells a refusal from a run that only failed."""

import re
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...search.children import command
from ...verifier.errors import CertifyError, InvalidCertificate, Undecided, printable
from .axioms import CLOSED, assumed
from .script import Script

# coqc exits with 1 after any error, so only its words tell these from a refusal.
EXHAUSTED = re.compile(r"Stack overflow|Out of memory|User interrupt", re.I)
BROKEN = re.compile(
    r"Anomaly|Syntax error|Lexer|was not found|Cannot find a physical|Unable to locate|Cannot load"
    r"|inconsistent assumptions|corrupt|magic number|version number|System error|when parsing",
    re.I,
)


class Run:
    """coqc on one file. It ends when this process does."""

    def __init__(self, file: str, folder: Path, library: Path) -> None:
        self.file, self.log = file, folder / f"{file}.log"
        flags = ["-q", "-w", "-all", "-noglob", "-Q", str(library), "Certify"]
        with self.log.open("wb") as log:
            self.process = subprocess.Popen(
                command(f"{__package__}.launch", *flags, file),
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=log,
            )

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()

    def finish(self, is_proof: bool = False) -> None:
        """Raises unless Coq accepts the file. Only the certificate's own proof can be refused."""
        try:
            status = self.process.wait()
        finally:
            self.stop()
        if status == 0:
            return
        printed = " ".join(self.log.read_text(errors="replace").split())
        if status < 0:
            raise Undecided(f"Coq was ended by signal {-status}, perhaps for lack of memory")
        if EXHAUSTED.search(printed):
            raise Undecided("Coq ran out of stack or memory, or was interrupted")
        words = printable(printed[:300])
        if is_proof and status == 1 and "Error:" in printed and not BROKEN.search(printed):
            raise InvalidCertificate(f"Coq refuses the proof: {words}")
        raise CertifyError(f"Coq failed on {self.file}, with status {status}: {words}")


@contextmanager
def written(script: Script) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="certify-") as folder:
        for name, text in script.files.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        yield Path(folder)


def check(script: Script, library: Path) -> list[str]:
    """Coq checks `holds : claim` against a compiled library. What the proof assumes."""
    with written(script) as folder:
        for name in script.files:
            Run(name, folder, library).finish(is_proof=name == "Proof.v")
        printed = (folder / "assumptions.out").read_text(encoding="utf-8")
    names = assumed(printed)
    if not names and printed.strip() != CLOSED:
        raise CertifyError("Coq did not say what the proof assumes")
    if others := [name for name in names if name not in script.axioms]:
        raise CertifyError(f"the proof in Coq assumes {printable(others[0])}, which it may not")
    return names
