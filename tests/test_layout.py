"""Imports point one way, and the verifier keeps its own rules."""

import ast
import pkgutil
import re
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib import import_module
from importlib.util import resolve_name

from support import AES, ROOT

import certify.kinds
import certify.verifier.kinds
from certify.verifier import lemmas

# Each part imports only itself, the parts before it, and the libraries beside it.
ORDER = {
    "verifier": ["flint"],
    "guard": ["flint"],
    "algebra": ["flint"],
    "readers": ["flint"],
    "search": ["flint", "numpy", "numba", "llvmlite", "distributed", "dask"],
    "kinds": ["flint"],
    "report": ["jinja2"],
    "plugins": [],
    "api": [],
    "audit": [],
    "cli": ["click"],
}
ENTRIES = ["certify", "certify.__main__"]
FORWARDING = ["certify.parameters", "certify.search.kinds"]  # released import paths
VIEW = "certify.report.notebook"  # a notebook asks a Result itself for its HTML
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in ROOT.glob("certify/**/*.py")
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


def modules_imported(path):
    names = {name if name in MODULES else name.rpartition(".")[0] for name in imports(path)}
    return names & MODULES.keys()


def loaded_by(*arguments):
    code = "import sys, certify.cli.main as m; assert not m.run(sys.argv[1:]); print(*sys.modules)"
    output = subprocess.check_output([sys.executable, "-c", code, *arguments], text=True, cwd=ROOT)
    return set(output.splitlines()[-1].split())


def test_no_file_lies_loose():
    top = {name for name in MODULES if name.count(".") < 2} - {*ENTRIES, *FORWARDING}
    assert top == {f"certify.{part}" for part in ORDER}


def test_imports_follow_the_order():
    parts = list(ORDER)
    for module, path in MODULES.items():
        if module not in [*ENTRIES, *FORWARDING]:
            part = module.split(".")[1]
            before = [f"certify.{name}" for name in parts[: parts.index(part) + 1]]
            allowed = [*before, *ORDER[part], "certify.__version__", *sys.stdlib_module_names]
            if module == "certify.verifier.__main__":
                allowed.append("certify.guard")
            if module == "certify.search.result":
                allowed.append(VIEW)
            assert [name for name in imports(path) if not is_under(name, allowed)] == [], path


def test_a_released_path_only_forwards_and_is_not_used():
    for module in FORWARDING:
        _, *forwards, names = ast.parse(MODULES[module].read_text()).body
        assert all(isinstance(node, ast.ImportFrom) for node in forwards)
        assert ast.unparse(names).startswith("__all__ = ")
    for path in [*MODULES.values(), *ROOT.glob("theorems/**/*.py")]:
        assert not modules_imported(path) & set(FORWARDING), path


def test_no_modules_import_each_other():
    """The top package is left out: it imports the API only when a name is used."""
    graph = {name: modules_imported(path) - {"certify"} for name, path in MODULES.items()}
    graph["certify.search.result"].remove(VIEW)
    assert set(TopologicalSorter(graph).static_order()) == set(MODULES)


def test_the_table_of_kinds_is_true():
    table = certify.kinds.TABLE
    assert table == {
        kind.name: (module, kind.check is not None)
        for module, _ in table.values()
        for kind in import_module(f"certify.kinds.{module}").KINDS
    }


def test_a_command_imports_only_the_kinds_that_it_uses():
    kinds = {f"certify.kinds.{entry.module}" for entry in certify.kinds.TABLE.values()}
    assert not kinds & loaded_by("--version")
    loaded = loaded_by("check", "mds", "examples/aes.txt", "--field", "2^8", "--modulus", "0x11b")
    assert kinds & loaded == {"certify.kinds.mds", "certify.kinds.mds_exceptions"}  # for --ring


def test_the_core_and_the_search_know_no_kind():
    verifier = ROOT / "certify/verifier"
    core = [path for path in verifier.glob("*.py") if path.name != "replay.py"]
    for path in [*core, *verifier.glob("walks/*.py"), *ROOT.glob("certify/search/**/*.py")]:
        assert not [name for name in imports(path) if is_under(name, ["certify.verifier.kinds"])]


def test_each_kind_has_both_halves():
    assert set(certify.kinds.KINDS) == set(certify.verifier.kinds.KINDS)


def test_the_theorems_use_only_what_the_docs_offer():
    page = (ROOT / "docs/extending.md").read_text()
    offered = [
        f"{module}.{name}"
        for module, names in re.findall(r"^\| `(certify\.[\w.]+)` \|(.*)", page, re.M)
        for name in re.findall(r"`(\w+)[`(]", names)
    ]
    for name in offered:
        assert pkgutil.resolve_name(":".join(name.rsplit(".", 1))) is not None
    own = ["theorems", "certify.verifier.kinds", "certify.verifier.lemmas", "flint", "sympy"]
    own.append("certify.verifier.cyclotomy")  # what the kinds of cyclic codes share
    for path in ROOT.glob("theorems/**/*.py"):
        for name in set(imports(path)) - {"certify"}:
            assert is_under(name, [*offered, *own, *sys.stdlib_module_names]), (path, name)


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
    assert not {"numba", "numpy", "sympy", "llvmlite", "jinja2"} & set(loaded)
