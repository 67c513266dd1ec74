"""Disables each check of the verifier in turn, and demands that some test fails.

    python -m tools.ensures [FILE ...]

A check is a call of `ensure`, or of a limit's `check`. One traced run of the tests finds those that
make each check fire. Then, in a copy of the project, the check is replaced by a call that does
nothing, and those tests run again. This module is also the pytest plugin that does the tracing.
"""

import ast
import json
import os
import shutil
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent.parent
TESTS = [
    "tests/verifier",
    "tests/cli/test_commands.py",
    "--ignore=tests/verifier/test_forgeries.py",
]
FOLDERS = ["certify", "theorems", "tests", "certificates", "examples", "benchmarks", "tools"]
Site = tuple[Path, ast.Call]


def pytest_configure() -> None:
    """Log the test, and the two lines of the verifier, behind each error that is made."""
    from certify.verifier.errors import CertifyError

    def logged(self: Any, *arguments: Any) -> None:
        frames = traceback.extract_stack(limit=4)[:2]
        places = [f"{Path(frame.filename).resolve()}:{frame.lineno}" for frame in frames]
        test = os.environ.get("PYTEST_CURRENT_TEST", "").rpartition(" ")[0]
        with open(os.environ["ENSURES_LOG"], "a") as log:
            log.write(json.dumps([test, places]) + "\n")
        Exception.__init__(self, *arguments)

    CertifyError.__init__ = logged  # type: ignore[method-assign]


def sites() -> Iterator[Site]:
    for path in sorted((ROOT / "certify/verifier").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text())):
            name = ast.unparse(node.func) if isinstance(node, ast.Call) else ""
            if isinstance(node, ast.Call) and (name == "ensure" or name.startswith("limits.")):
                yield path, node


def disabled(path: Path, call: ast.Call) -> str:
    """The file, with this call giving back its first argument."""
    tree = ast.parse(path.read_text())
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and ast.dump(node, include_attributes=True) == ast.dump(
            call, include_attributes=True
        ):
            node.func = ast.parse("lambda first, *rest: first", mode="eval").body
    return ast.unparse(tree)


def pytest(folder: Path, *arguments: str, timeout: int | None = None) -> int:
    words = [sys.executable, "-m", "pytest", "-q", "-x", "-p", "no:cacheprovider", *arguments]
    return subprocess.run(words, cwd=folder, capture_output=True, timeout=timeout).returncode


def is_noticed(site: Site, tests: list[str]) -> bool:
    with tempfile.TemporaryDirectory() as name:
        copy = Path(name)
        for folder in FOLDERS:
            shutil.copytree(ROOT / folder, copy / folder)
        shutil.copy(ROOT / "pyproject.toml", copy)
        (copy / site[0].relative_to(ROOT)).write_text(disabled(*site))
        is_limit = ast.unparse(site[1].func) != "ensure"
        try:
            code = pytest(copy, *tests, timeout=40 if is_limit else 300) if tests else 0
        except subprocess.TimeoutExpired:
            return is_limit  # without its limit, the test does not end
        if code in (2, 3, 4, 5):
            raise RuntimeError(f"the tests of {site[0]}:{site[1].lineno} do not run in a copy")
        return code != 0


def main() -> int:
    with tempfile.NamedTemporaryFile("r") as log:
        os.environ["ENSURES_LOG"] = log.name
        if pytest(ROOT, "-p", "tools.ensures", "-n", "auto", *TESTS):
            print("The tests fail as they are.")
            return 1
        fired: dict[str, dict[str, None]] = {}
        for test, places in map(json.loads, log):
            for place in places:
                fired.setdefault(place, {})[test] = None

    def survives(site: Site) -> bool:
        path, call = site
        lines = range(call.lineno, (call.end_lineno or call.lineno) + 1)
        tests = [test for line in lines for test in fired.get(f"{path.resolve()}:{line}", ())]
        if is_noticed(site, tests):
            return False
        print(f"{path.relative_to(ROOT)}:{call.lineno}: disabled unnoticed", flush=True)
        return True

    only = {Path(name).resolve() for name in sys.argv[1:]}
    every = [site for site in sites() if not only or site[0].resolve() in only]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        unnoticed = sum(pool.map(survives, every))
    ensures = sum(ast.unparse(call.func) == "ensure" for _, call in every)
    print(f"{ensures} calls of ensure and {len(every) - ensures} limits; {unnoticed} unnoticed.")
    return int(unnoticed > 0)


if __name__ == "__main__":
    sys.exit(main())
