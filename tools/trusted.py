"""Counts the lines that a replay loads in the verifier alone, and writes the table of trust.md.

    python -m tools.trusted

Each kind replays its certificates from certificates/kinds/, which has one for every method.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Collection
from pathlib import Path

from certify.verifier.kinds import KINDS

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs/trust.md"
TABLE = re.compile(r"^\| kind \| lines \|.*\n(?:\|.*\n)+", re.MULTILINE)
# The site is left out, or an installed certify would stand in for the copy.
REPLAY = """
import json, sys
sys.path[:0] = [".", {flint!r}]
from certify.verifier.__main__ import main
code = main()
files = [m.__file__ for name, m in sys.modules.items() if name.startswith("certify.")]
print(json.dumps(files))
sys.exit(code)
"""


def copy_alone(folder: Path) -> Path:
    """The verifier with nothing else of certify, and a folder that holds only flint."""
    import flint

    shutil.copytree(ROOT / "certify/verifier", folder / "certify/verifier")
    (folder / "site").mkdir()
    package = Path(flint.__file__).parent
    for part in [package, *package.parent.glob("python_flint*")]:
        (folder / "site" / part.name).symlink_to(part)
    return folder


def loaded(folder: Path, certificate: Path) -> dict[str, int]:
    """The lines of each file that this certificate loads."""
    code = REPLAY.format(flint=str(folder / "site"))
    words = [sys.executable, "-I", "-S", "-X", "utf8", "-c", code, str(certificate)]
    output = subprocess.check_output(words, cwd=folder, text=True, encoding="utf-8")
    verifier = (folder / "certify/verifier").resolve()
    files = [(folder / name).resolve() for name in json.loads(output.splitlines()[-1])]
    return {f.relative_to(verifier).as_posix(): len(f.read_bytes().splitlines()) for f in files}


def measure() -> dict[str, list[dict[str, int]]]:
    """For each kind, what each of its certificates loads."""
    with tempfile.TemporaryDirectory() as name:
        folder = copy_alone(Path(name))
        stored = {kind: ROOT.glob(f"certificates/kinds/{kind}.*.json") for kind in KINDS}
        return {kind: [loaded(folder, path) for path in paths] for kind, paths in stored.items()}


def most_lines(replays: list[dict[str, int]]) -> int:
    return max(sum(files.values()) for files in replays)


def table(kinds: dict[str, list[dict[str, int]]]) -> str:
    def row(title: str, replays: list[dict[str, int]], hidden: Collection[str]) -> str:
        shown = {n for files in replays for n in files if n not in hidden and files[n] > 1}
        names = sorted(name.removesuffix("__init__.py") for name in shown)
        return f"| {title} | {most_lines(replays):,} | {', '.join(names)} |\n"

    every = [files for replays in kinds.values() for files in replays]
    core = {name: lines for name, lines in every[0].items() if all(name in own for own in every)}
    rows = [row(f"`{kind}`", replays, core) for kind, replays in kinds.items()]
    head = "| kind | lines | files, beside the core |\n|---|--:|---|\n"
    return head + row("the core", [core], ()) + "".join(rows)


if __name__ == "__main__":
    text = table(measure())
    PAGE.write_text(TABLE.sub(lambda _: text, PAGE.read_text()))
    print(text, end="")
