"""Imports point one way, and the verifier keeps its own rules."""

import ast
import re
import subprocess
import sys
from importlib.util import resolve_name

import pytest
from support import AES, ROOT

from certify.verifier import lemmas

GLUE = ["certify.api", "certify.checks", "certify.inputs", "certify.parameters", "certify.plugins"]
CORE = ["certify.verifier", "certify.search", "certify.readers"]
ALLOWED = {
    "certify/verifier": ["certify.verifier", "flint"],
    "certify/search": [*CORE[:2], "flint", "numpy", "numba", "llvmlite", "sympy", "distributed"],
    "certify/readers": ["certify.verifier", "certify.readers", "flint"],
    "certify/audit": [*CORE, *GLUE, "certify.audit", "jinja2"],
    "certify/cli": ["certify", "click", "rich"],
    "theorems": ["certify", "theorems", "flint", "sympy"],
}


def imports(path):
    package = ".".join(path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def is_under(name, parents):
    return any(f"{name}.".startswith(f"{parent}.") for parent in parents)


@pytest.mark.parametrize("folder", ALLOWED)
def test_imports_follow_the_table(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for name in imports(path):
            assert is_under(name, [*ALLOWED[folder], *sys.stdlib_module_names]), (path, name)


def test_nothing_imports_upwards():
    for path in [*ROOT.glob("certify/**/*.py"), *ROOT.glob("theorems/**/*.py")]:
        is_cli = path.parent.name == "cli" or path == ROOT / "certify/__main__.py"
        banned = ([] if is_cli else ["certify.cli"]) + ["theorems"] * path.is_relative_to(
            ROOT / "certify"
        )
        assert not [name for name in imports(path) if is_under(name, banned)], path


def test_the_verifier_is_exact_and_has_no_guard_that_vanishes():
    for path in (ROOT / "certify/verifier").rglob("*.py"):
        assert "random" not in imports(path)
        for node in ast.walk(ast.parse(path.read_text())):
            assert not isinstance(node, ast.Assert), path
            assert not (isinstance(node, ast.Constant) and isinstance(node.value, float)), path
            assert getattr(node, "id", "") not in ("float", "__debug__", "eval", "exec"), path
            assert getattr(node, "attr", "") != "is_probable_prime", path
            assert not (isinstance(node, ast.ImportFrom) and "certify" in (node.module or "")), path


def test_no_error_is_built_and_dropped():
    for path in [*ROOT.glob("certify/**/*.py"), *ROOT.glob("theorems/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
                name = ast.unparse(node.value.func).split(".")[-1]
                assert not re.search("^error$|Error$|BadInput|Invalid|Undecided|CaseFails", name), (
                    path
                )


def test_nothing_calls_is_zero():
    """python-flint 0.9 says that an nmod zero, and an fmpz zero, are not zero."""
    for path in [*ROOT.glob("certify/**/*.py"), *ROOT.glob("theorems/**/*.py")]:
        assert ".is_zero(" not in path.read_text(), path


def test_every_lemma_is_proved_in_the_docs():
    names = {value for key, value in vars(lemmas).items() if key.isupper()}
    assert names == set(re.findall(r"^### (\S+)$", (ROOT / "docs/lemmas.md").read_text(), re.M))


def test_a_small_job_loads_nothing_heavy():
    code = (
        "import sys, certify, certify.cli.main;"
        f"certify.check('mds', {AES}, field=256, modulus=283);"
        "certify.prove('udm', q=3, L=4, N=3); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "flint" in loaded
    assert not {"numba", "numpy", "sympy", "llvmlite", "rich", "jinja2"} & set(loaded)
