"""The cache of kernels: what its key holds, and what may never reach it."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from naive import GOLDILOCKS
from support import ROOT, shell, write_matrix

from certify.search.compiled import cache

SETTINGS = {
    "NUMBA_CPU_NAME": "nonsense",
    "NUMBA_CPU_FEATURES": "+nonsense",
    "NUMBA_DISABLE_JIT": "1",
    "NUMBA_OPT": "0",
    "NUMBA_LOOP_VECTORIZE": "0",
}


@pytest.fixture
def words(tmp_path, monkeypatch, rng):
    """A command that needs a kernel."""
    monkeypatch.chdir(tmp_path)
    write_matrix(tmp_path / "a.txt", GOLDILOCKS.random_matrix(rng, 14, 14))
    return ["check", "mds", "a.txt", "--field", "goldilocks"]


def test_no_setting_of_numba_reaches_a_kernel(words, tmp_path):
    usual = cache.object_code("all_minors", "goldilocks")
    name = cache.cache_path("all_minors", "goldilocks").name
    Path(".numba_config.yaml").write_text("disable_jit: 1\nboundscheck: 1\ndebuginfo: 1\n")
    done = shell(*words, env=os.environ | SETTINGS | {"XDG_CACHE_HOME": "cold"})
    assert (done.returncode, "numba" in done.stderr.lower()) == (0, False)
    assert (tmp_path / "cold/certify" / name).read_bytes()[32:] == usual


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("import os; os.write(2, b'LLVM ERROR: no'); os._exit(1)", "LLVM ERROR: no"),
        ("import os; os._exit(0)", "status 0"),
        ("import os; os.kill(os.getpid(), 9)", "status -9"),
        ("raise ImportError('Numba needs another NumPy')", "another NumPy"),
    ],
)
def test_a_compiler_that_fails_leaves_the_work_to_flint(words, tmp_path, fault, cause, rng):
    write_matrix(tmp_path / "a.txt", GOLDILOCKS.random_matrix(rng, 9, 9))
    assert shell(*words, "-o", "a.json").returncode == 0
    words = ["verify", "a.json", "--engine", "compiled"]
    (tmp_path / "broken/numba").mkdir(parents=True)
    (tmp_path / "broken/numba/__init__.py").write_text(fault)
    path = os.pathsep.join([str(tmp_path / "broken"), str(ROOT)])
    done = shell(*words, env=os.environ | {"PYTHONPATH": path, "XDG_CACHE_HOME": "cold"})
    assert (done.returncode, "Traceback" in done.stderr) == (0, False)
    assert "Replayed with flint." in done.stdout and "compiled" not in done.stdout
    assert "could not compile" in done.stderr and cause in done.stderr
    assert not list(tmp_path.glob("cold/**/*.o"))


def test_the_key_holds_the_sources_that_matter(tmp_path, monkeypatch):
    folder = shutil.copytree(cache.FOLDER, tmp_path / "compiled")
    monkeypatch.setattr(cache, "FOLDER", folder)

    def rebuilt_after(name, line="# edited"):
        before = {kernel: cache.cache_path(kernel, "byte") for kernel in cache.KERNELS}
        with (folder / name).open("a") as file:
            print(line, file=file)
        return {kernel for kernel in before if cache.cache_path(kernel, "byte") != before[kernel]}

    assert rebuilt_after("choices_kernel.py") == {"choices"}
    assert rebuilt_after("arithmetic.py") == rebuilt_after("build.py") == set(cache.KERNELS)
    assert "all_minors" in rebuilt_after("layout.py")
    assert rebuilt_after("kernels.py") == rebuilt_after("extra.py") == set()
    rebuilt_after("expansion_kernel.py", "from . import (\n    extra,\n)")
    assert rebuilt_after("extra.py") == {"expansion"}


def test_the_key_holds_the_versions(monkeypatch):
    from importlib.metadata import version

    assert version("numba") in cache.numba_version()
    paths = {cache.cache_path("choices", "byte")}
    monkeypatch.setattr(cache, "numba_version", lambda: "0.1")
    paths.add(cache.cache_path("choices", "byte"))
    monkeypatch.setattr(cache.llvmlite, "__version__", "0.1")
    assert len(paths | {cache.cache_path("choices", "byte")}) == 3


def test_a_kernel_may_need_no_field(tmp_path):
    """In a copy of the package, whose own kernel must be the one that is compiled."""
    shutil.copytree(ROOT / "certify", tmp_path / "certify")
    (tmp_path / "certify/search/compiled/sum_kernel.py").write_text(
        "def add():\n    return lambda words, ints, stack, a, b, table: a + b\n"
    )
    code = (
        "import sys; from certify.search.compiled import cache;"
        "cache.KERNELS['sum'] = 'sum_kernel:add';"
        "print(cache.load('sum')(None, None, None, 40, 2, None), 'numba' in sys.modules)"
    )
    cold = os.environ | {"XDG_CACHE_HOME": str(tmp_path)}
    out = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, env=cold, text=True)
    assert out == "42 False\n"
