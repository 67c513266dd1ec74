import argparse
import shutil
import sys

from . import c_programs, python_programs
from .compare import compare


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.differential")
    parser.add_argument("--programs", type=int, default=2000, help="half in each language")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    if not shutil.which("cc"):
        parser.error("there is no C compiler: install one as cc")
    half = options.programs // 2
    programs = c_programs.generate(half, options.seed)
    programs += python_programs.generate(options.programs - half, options.seed)
    counts, faults = compare(programs)
    for fault in faults:
        print(fault, end="\n\n")
    print(f"{len(programs)} programs:", ", ".join(f"{n} {word}" for word, n in counts.items()))
    return 1 if faults else 0


sys.exit(main())
