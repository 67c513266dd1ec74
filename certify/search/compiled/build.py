"""Compiles a kernel with numba into self-contained object code, in a process of its own."""

from importlib import import_module
from typing import Any

import llvmlite.binding as llvm
from numba import cfunc, types

from .arithmetic import ARITHMETIC
from .target import target_machine
from .wide_arithmetic import Wide, wide_prime


def build_module(entry: str, arithmetic: str | None) -> Any:
    """An LLVM module whose only public function is `kernel`. See kernels.py for the entry."""
    source, name = entry.split(":")
    make = getattr(import_module(f".{source}", __package__), name)
    if arithmetic is None:
        body, word = make(), types.uint64
    elif arithmetic.startswith("wide"):
        body, word = make(wide_prime), Wide(int(arithmetic.removeprefix("wide")))
    else:
        cross, word = ARITHMETIC[arithmetic]
        body = make(cross)
    ints, u64 = types.CPointer(types.int64), types.uint64
    signature = types.int64(
        types.CPointer(word), ints, ints, u64, u64, types.CPointer(types.uint32)
    )
    function = cfunc(signature, error_model="numpy", _nrt=False)(body)
    module = llvm.parse_assembly(function.inspect_llvm())
    module.get_function(function.native_name).name = "kernel"
    for defined in module.functions:
        if not defined.is_declaration and defined.name != "kernel":
            defined.linkage = "internal"
    return module


def build(entry: str, arithmetic: str | None, machine: Any) -> Any:
    """Strip what would tie the code to numba's run time: error paths that nothing reaches."""
    module = build_module(entry, arithmetic)
    passes = llvm.create_new_module_pass_manager()
    passes.add_ipsccp_pass()
    passes.add_simplify_cfg_pass()
    passes.add_global_dead_code_eliminate_pass()
    passes.run(module, llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(2)))
    needs = [
        f.name for f in module.functions if f.is_declaration and not f.name.startswith("llvm.")
    ]
    if needs:
        raise RuntimeError(f"the kernel {entry} is not self-contained: it needs {needs}")
    return module


def main(entry: str, arithmetic: str, cpu: str, features: str) -> None:
    """Print the code in hexadecimal, on a line of its own."""
    machine = target_machine(cpu, features)
    code = machine.emit_object(build(entry, arithmetic or None, machine))
    print(f"\nobject code: {bytes(code).hex()}.")
