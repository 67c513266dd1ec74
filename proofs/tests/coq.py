"""Ask Coq about the compiled proofs."""

import ast
import re
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def run(script, root=ROOT):
    """What Coq prints for a script that may require the compiled files under root."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "Query.v")
        path.write_text("Set Printing Depth 100000000. Set Printing Width 100000.\n" + script)
        command = ["coqc", "-q", "-w", "-all", "-Q", str(root), "Certify", str(path)]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


def evaluate(modules, *terms):
    """The value of each term, made of sequences, pairs, booleans and natural numbers.

    modules is what the terms need, as in "Statements.Udm Examples.Udm". All take one run of Coq.
    """
    script = "From mathcomp Require Import all_ssreflect all_algebra.\n"
    script += f"From Certify Require Import {modules}.\nLocal Open Scope nat_scope.\n"
    script += "".join(f"Eval vm_compute in ({term}).\n" for term in terms)
    printed = re.findall(r"^\s*= (.*?)\n\s*: ", run(script), re.S | re.M)
    assert len(printed) == len(terms)
    return [parse(text) for text in printed]


def sequence(items):
    """A Coq sequence. Lists and tuples within it are sequences too."""
    written = (sequence(item) if isinstance(item, list | tuple) else str(item) for item in items)
    return f"[:: {'; '.join(written)}]" if items else "[::]"


def parse(text):
    for coq, python in ("[::", "["), (";", ","), ("true", "True"), ("false", "False"):
        text = text.replace(coq, python)
    return ast.literal_eval(text)
