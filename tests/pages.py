"""Reads a page of the manual as a user would, and types its commands into a shell.

In a `console` block, each `$` line must exit 0, or as its `# exit N` says. The lines after it must
appear in its output. A block that follows "Save this as `NAME`:" is that file.
"""

import re
import shlex
import subprocess
import sys
from pathlib import Path

BLOCK = re.compile(r"(?:Save\sthis\sas\s`([\w.]+)`:\n\n)?^```(\w+)\n(.*?)^```", re.M | re.S)
PROGRAMS = f"""python() {{ {shlex.quote(sys.executable)} "$@"; }}
certify() {{ python -m certify "$@"; }}
"""


def blocks(text):
    """Saves each file in the current folder when it is reached, and yields the other blocks."""
    for name, language, block in BLOCK.findall(text):
        if name:
            Path(name).write_text(block)
        else:
            yield language, block


def steps(block):
    return [step.splitlines() for step in re.split(r"^\$ ", block, flags=re.M)[1:]]


def needs_coq(line):
    return line.startswith("make -C") or "--engine coq" in line


def run_step(line, *shown):
    done = subprocess.run(
        ["bash", "-o", "pipefail", "-c", PROGRAMS + line], capture_output=True, text=True
    )
    code = int((re.findall(r"# exit (\d)", line) or [0])[0])
    assert done.returncode == code, (line, done.stdout, done.stderr)
    find_shown(shown, done.stdout)


def find_shown(shown, output):
    for expected in shown:
        assert expected.strip().rstrip("…") in output, (expected, output)
