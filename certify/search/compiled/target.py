"""The processor that kernels are compiled for."""

import os
from typing import Any

import llvmlite.binding as llvm


def processor() -> tuple[str, str]:
    """The name and features of the CPU.

    Of numba's settings, only NUMBA_CPU_NAME=generic is followed. Any other name might abort LLVM,
    or give instructions that this processor lacks.
    """
    if os.environ.get("NUMBA_CPU_NAME") == "generic":
        return "generic", ""
    return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()


def target_machine(name: str, features: str) -> Any:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    return target.create_target_machine(name, features, opt=3, codemodel="jitdefault", jit=True)
