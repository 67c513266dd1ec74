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


def loaded(folder: Path, kind: str) -> dict[str, int]:
    """The lines of each file that the methods of this kind load, all taken together."""
    certificates = sorted(ROOT.glob(f"certificates/kinds/{kind}.*.json"))
    code = REPLAY.format(flint=str(folder / "site"))
    words = [sys.executable, "-I", "-S", "-X", "utf8", "-c", code, *map(str, certificates)]
    output = subprocess.check_output(words, cwd=folder, text=True, encoding="utf-8")
    verifier = (folder / "certify/verifier").resolve()
    files = [(folder / name).resolve() for name in json.loads(output.splitlines()[-1])]
    return {f.relative_to(verifier).as_posix(): len(f.read_bytes().splitlines()) for f in files}


def measure() -> dict[str, dict[str, int]]:
    with tempfile.TemporaryDirectory() as name:
        folder = copy_alone(Path(name))
        return {kind: loaded(folder, kind) for kind in KINDS}


def table(kinds: dict[str, dict[str, int]]) -> str:
    def row(title: str, files: dict[str, int], shown: set[str]) -> str:
        names = {n.removesuffix("__init__.py") for n in shown if files[n] > 1}
        return f"| {title} | {sum(files.values()):,} | {', '.join(sorted(names))} |\n"

    first = next(iter(kinds.values()))
    core = {name: first[name] for name in first if all(name in own for own in kinds.values())}
    rows = [row(f"`{kind}`", files, files.keys() - core.keys()) for kind, files in kinds.items()]
    head = "| kind | lines | files, beside the core |\n|---|--:|---|\n"
    return head + row("the core", core, set(core)) + "".join(rows)


if __name__ == "__main__":
    text = table(measure())
    PAGE.write_text(TABLE.sub(lambda _: text, PAGE.read_text()))
    print(text, end="")
