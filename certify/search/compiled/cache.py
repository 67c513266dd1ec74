"""Keeps compiled kernels on disk and loads them.

Importing numba takes longer than a 16×16 matrix does, so a warm start uses llvmlite alone. A cold
one runs numba in another process, which none of the user's settings reach, and whose crash is an
error here.
"""

import ctypes
import hashlib
import os
import re
import threading
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import llvmlite
import llvmlite.binding as llvm

from ...verifier.errors import BadInput, CertifyError, printable
from ..children import command
from ..files import write_atomically
from ..progress import phase
from .kernels import KERNELS
from .target import processor, target_machine

POINTER, WORD = ctypes.c_void_p, ctypes.c_uint64
SIGNATURE = ctypes.CFUNCTYPE(ctypes.c_int64, POINTER, POINTER, POINTER, WORD, WORD, POINTER)
LOCK = threading.Lock()
FOLDER = Path(__file__).absolute().parent
RELATIVE_IMPORT = re.compile(r"^ *from (\.+)([\w.]*) import (\([^)]*\)|.*)", re.M)


def sources(kernel: str) -> list[bytes]:
    """The text of the builder, of the kernel's module, and of whatever of ours they import."""
    module = KERNELS[kernel].split(":")[0]
    todo, found = [FOLDER / "build.py", FOLDER / f"{module}.py"], {}
    while todo:
        path = todo.pop()
        if path in found or not path.is_file():
            continue
        found[path] = path.read_bytes()
        for dots, name, members in RELATIVE_IMPORT.findall(found[path].decode()):
            base = path.parents[len(dots) - 1].joinpath(*name.split("."))
            todo += [base.with_suffix(".py"), base / "__init__.py"]
            if base.is_dir():
                todo += [base / f"{member}.py" for member in re.findall(r"\w+", members)]
    return list(found.values())


def numba_version() -> str:
    """The text of the file that states it, which is read much faster than any metadata."""
    spec = find_spec("numba")
    if spec is None or spec.origin is None:
        return ""
    with suppress(OSError):
        return Path(spec.origin).with_name("_version.py").read_text()
    from importlib.metadata import version

    return version("numba")


def cache_path(kernel: str, arithmetic: str | None) -> Path:
    tools = numba_version(), llvmlite.__version__, llvm.get_process_triple(), processor()
    key = hashlib.sha256(repr((tools, KERNELS[kernel])).encode())
    for source in sources(kernel):
        key.update(source)
    root = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return Path(root, "certify", f"{kernel}-{arithmetic or 'plain'}-{key.hexdigest()[:16]}.o")


def compile_apart(kernel: str, arithmetic: str | None) -> bytes:
    """numba reads its settings from the environment, and from a file in the working folder."""
    import subprocess

    cpu, features = processor()
    clean = {k: v for k, v in os.environ.items() if not k.startswith(("NUMBA_", "LLVMLITE_"))}
    clean |= {"NUMBA_CPU_NAME": cpu, "NUMBA_CPU_FEATURES": features}
    words = command(f"{__package__}.build", KERNELS[kernel], arithmetic or "", cpu, features)
    try:
        done = subprocess.run(words, input=b"", capture_output=True, env=clean, cwd=FOLDER)
    except OSError as error:
        cause = f"Python did not start: {error}"
    else:
        code = re.search(rb"^object code: ([0-9a-f]+)\.", done.stdout, re.M)
        if code and done.returncode == 0:
            return bytes.fromhex(code[1].decode())
        lines = done.stderr.decode(errors="replace").strip().splitlines()
        if lines and os.environ.get("CERTIFY_TRACEBACK"):
            raise CertifyError("\n".join(lines))
        cause = lines[-1][:300] if lines else f"the compiler ended with status {done.returncode}"
    raise CertifyError(
        f"numba could not compile the kernel '{kernel}' ({printable(cause)}): "
        "reinstall numba and llvmlite. CERTIFY_TRACEBACK=1 shows more"
    )


def object_code(kernel: str, arithmetic: str | None) -> bytes:
    """A file starts with the digest of its code, so a damaged one is rebuilt and never run."""
    path = cache_path(kernel, arithmetic)
    with suppress(OSError):
        stored = path.read_bytes()
        if hashlib.sha256(stored[32:]).digest() == stored[:32]:
            return stored[32:]
    with phase("Compiling a kernel"):
        code = compile_apart(kernel, arithmetic)
    with suppress(OSError, BadInput):  # a read-only home only costs time
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, hashlib.sha256(code).digest() + code)
    return code


@cache
def _load(kernel: str, arithmetic: str | None) -> tuple[Any, Any]:
    code = object_code(kernel, arithmetic)
    loader = llvm.create_mcjit_compiler(llvm.parse_assembly(""), target_machine(*processor()))
    loader.add_object_file(llvm.ObjectFileRef.from_data(code))
    loader.finalize_object()
    return SIGNATURE(loader.get_function_address("kernel")), loader  # the loader owns the code


def load(kernel: str, arithmetic: str | None = None) -> Any:
    """A kernel of the table, in one of the arithmetics of arithmetic.py or in none."""
    with LOCK:
        return _load(kernel, arithmetic)[0]
