"""`check distance` against GAP's GUAVA, and the flint replay of each certificate.

Each is timed on its call alone, and as a whole command with its start-up. The clock is the wall's,
because MinimumWeight runs another program. Both must find the same distance.
"""

import json
import os
import shutil
import subprocess
import tempfile
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from unittest import mock

import flint

import certify
from certify.kinds.kind import Subject
from certify.report.export import to_gap
from certify.verifier.field import Field

from .measure import Matrix, command, header, row, scratch_folder, seconds, write

GAP = ["gap", "-q", "-A"]
# MinimumWeight takes only GF(2) and GF(3). Elsewhere the distribution beats MinimumDistance.
CALLS = {
    "MinimumWeight": "MinimumWeight(C)",
    "WeightDistribution": "PositionNonZero(WeightDistribution(C), 1) - 1",
}


@dataclass(frozen=True)
class Code:
    name: str
    field: Field
    flags: str
    generator: Matrix
    guava: str  # a key of CALLS


def extended_residue(q: int, p: int) -> Matrix:
    """An extended quadratic-residue code, where q has order (p - 1)/2 modulo p."""
    _, factors = flint.nmod_poly([-1] + [0] * (p - 1) + [1], q).factor()
    g = min([int(c) for c in f.coeffs()] for f, _ in factors if f.degree() == p // 2)
    shifts = [[0] * i + g + [0] * (p - len(g) - i) for i in range(p - len(g) + 1)]
    return [[*shift, -sum(shift) % q] for shift in shifts]


def sparse_polynomials(field: Field, exponents: list[int], length: int) -> Matrix:
    """The polynomials with these exponents, at the first powers of x."""
    return [[field.lower(field.lift(2) ** (e * j)) for j in range(length)] for e in exponents]


def codes() -> list[Code]:
    two, three, byte = certify.field(2), certify.field(3), certify.field(256, 0x11D)
    return [
        Code("[104,52] over GF(2)", two, "--field 2", extended_residue(2, 103), "MinimumWeight"),
        Code("[48,24] over GF(3)", three, "--field 3", extended_residue(3, 47), "MinimumWeight"),
        Code("[60,30] over GF(3)", three, "--field 3", extended_residue(3, 59), "MinimumWeight"),
        Code(
            "[64,3] over GF(2^8)",
            byte,
            "--field 2^8 --modulus 0x11d",
            sparse_polynomials(byte, [0, 1, 5], 64),
            "WeightDistribution",
        ),
    ]


def has_guava() -> bool:
    """Without its compiled programs, GUAVA falls back on a function that would not finish."""
    if not shutil.which(GAP[0]):
        return False
    script = """Print(LoadPackage("guava", false) = true and
        Filename(DirectoriesPackagePrograms("guava"), "minimum-weight") <> fail);"""
    return subprocess.check_output(GAP, input=script, text=True).strip().endswith("true")


def guava(code: Code) -> tuple[int, float, float]:
    """The distance, the seconds of the call, and those of the whole command."""
    script = f"""LoadPackage("guava", false);; {to_gap(Subject(code.field, [code.generator], ""))}
        ConvertToMatrixRep(M, {code.field.order});; C := GeneratorMatCode(M, F);;
        t := NanosecondsSinceEpoch();; d := {CALLS[code.guava]};;
        Print("\\n", d, " ", NanosecondsSinceEpoch() - t);"""
    began = time.perf_counter()
    distance, nanoseconds = subprocess.check_output(GAP, input=script, text=True).split()[-2:]
    return int(distance), int(nanoseconds) / 10**9, time.perf_counter() - began


def main() -> None:
    compared = has_guava()
    if not compared:
        print("GUAVA is not installed, and is skipped.")
    header("code", "distance", "call", "GUAVA", "ratio", "command", "GAP", "ratio", "flint replay")
    for code in codes():
        write("code.txt", code.generator)
        check = f"check distance code.txt {code.flags} --as generator"
        command(f"{check} -o code.json", repeat=1)
        distance = json.loads(Path("code.json").read_text())["claim"]["distance"]
        ask = partial(certify.check, "distance", code.generator, field=code.field, role="generator")
        call, whole = seconds(ask), command(check)
        their_call = their_whole = ["", ""]
        if compared:
            found, inner, outer = guava(code)
            if found != distance:
                raise SystemExit(f"GUAVA finds {found}, not {distance}, for {code.name}")
            their_call = [f"{code.guava}, {inner:.2f} s", f"{inner / call:.1f}×"]
            their_whole = [f"{outer:.2f} s", f"{outer / whole.seconds:.1f}×"]
        replay = command("verify code.json", repeat=1)
        row(code.name, distance, f"{call:.2f} s", *their_call, whole, *their_whole, replay)
        Path("code.json").unlink()

    write("code.txt", codes()[0].generator)
    with tempfile.TemporaryDirectory() as cold, mock.patch.dict(os.environ, XDG_CACHE_HOME=cold):
        first = command("check distance code.txt --field 2 --as generator", repeat=1)
    print(f"\nThe first command for [104,52], which compiles its kernel: {first}.")


if __name__ == "__main__":
    with scratch_folder():
        main()
