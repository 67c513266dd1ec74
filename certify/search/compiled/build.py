"""Compiles a kernel with numba into a self-contained object file. Only a cold cache loads this."""

from typing import Any

import llvmlite.binding as llvm
from numba import cfunc, types

from .arithmetic import ARITHMETIC
from .choices_kernel import choices
from .expansion_kernel import expansion
from .minors_kernel import all_minors, small_minors

KERNELS = {
    "all_minors": all_minors,
    "small_minors": small_minors,
    "choices": choices,
    "expansion": expansion,
}


def build_module(kernel: str, arithmetic: str) -> Any:
    """An LLVM module whose only public function is `kernel`."""
    cross, word = ARITHMETIC[arithmetic]
    ints, u64 = types.CPointer(types.int64), types.uint64
    signature = types.int64(
        types.CPointer(word), ints, ints, u64, u64, types.CPointer(types.uint32)
    )
    function = cfunc(signature, error_model="numpy", _nrt=False)(KERNELS[kernel](cross))
    module = llvm.parse_assembly(function.inspect_llvm())
    module.get_function(function.native_name).name = "kernel"
    for defined in module.functions:
        if not defined.is_declaration and defined.name != "kernel":
            defined.linkage = "internal"
    return module


def build(kernel: str, arithmetic: str, machine: Any) -> Any:
    """Strip what would tie the code to numba's run time: error paths that nothing reaches."""
    module = build_module(kernel, arithmetic)
    passes = llvm.create_new_module_pass_manager()
    passes.add_ipsccp_pass()
    passes.add_simplify_cfg_pass()
    passes.add_global_dead_code_eliminate_pass()
    passes.run(module, llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(2)))
    needs = [
        f.name for f in module.functions if f.is_declaration and not f.name.startswith("llvm.")
    ]
    if needs:
        raise RuntimeError(f"the kernel {kernel} is not self-contained: it needs {needs}")
    return module
