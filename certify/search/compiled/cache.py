"""Keeps compiled kernels on disk and loads them.

Importing numba takes longer than a 16×16 matrix does, so a warm start uses llvmlite alone.
"""

import ctypes
import hashlib
import os
import threading
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import llvmlite
import llvmlite.binding as llvm

from ...verifier.errors import BadInput
from ..files import write_atomically

POINTER, WORD = ctypes.c_void_p, ctypes.c_uint64
SIGNATURE = ctypes.CFUNCTYPE(ctypes.c_int64, POINTER, POINTER, POINTER, WORD, WORD, POINTER)
LOCK = threading.Lock()


def processor() -> tuple[str, str]:
    """The name and features of the CPU. numba's own variables override them."""
    name = os.environ.get("NUMBA_CPU_NAME")
    features = "" if name else llvm.get_host_cpu_features().flatten()
    return name or llvm.get_host_cpu_name(), os.environ.get("NUMBA_CPU_FEATURES", features)


def target_machine() -> Any:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    name, features = processor()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    return target.create_target_machine(name, features, opt=3, codemodel="jitdefault", jit=True)


def cache_path(kernel: str, arithmetic: str) -> Path:
    key = hashlib.sha256(repr((llvmlite.__version__, processor())).encode())
    for source in sorted(Path(__file__).parent.glob("*.py")):
        key.update(source.read_bytes())
    root = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    return Path(root, "certify", f"{kernel}-{arithmetic}-{key.hexdigest()[:16]}.o")


def object_code(kernel: str, arithmetic: str) -> bytes:
    """A file starts with the digest of its code, so a damaged one is rebuilt and never run."""
    path = cache_path(kernel, arithmetic)
    with suppress(OSError):
        stored = path.read_bytes()
        if hashlib.sha256(stored[32:]).digest() == stored[:32]:
            return stored[32:]
    from .build import build

    machine = target_machine()
    code = bytes(machine.emit_object(build(kernel, arithmetic, machine)))
    with suppress(OSError, BadInput):  # a read-only home only costs time
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, hashlib.sha256(code).digest() + code)
    return code


@cache
def _load(kernel: str, arithmetic: str) -> tuple[Any, Any]:
    code = object_code(kernel, arithmetic)
    machine = target_machine()
    loader = llvm.create_mcjit_compiler(llvm.parse_assembly(""), machine)
    loader.add_object_file(llvm.ObjectFileRef.from_data(code))
    loader.finalize_object()
    return SIGNATURE(loader.get_function_address("kernel")), loader  # the loader owns the code


def load(kernel: str, arithmetic: str) -> Any:
    with LOCK:
        return _load(kernel, arithmetic)[0]
