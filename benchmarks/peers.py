"""certify against GAP and PARI/GP, each with one determinant or rank for each case.

GAP gets compressed matrices, and both take RPO's determinants over the integers, where its entries
are small. Their own clocks time the loop alone, and their counts of good cases are checked.
"""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import comb
from statistics import median
from unittest import mock

import certify
from certify.kinds.kind import Subject
from certify.report.export import to_gap
from certify.search.options import Options
from certify.search.runner import Runner
from certify.verifier.field import Field
from certify.verifier.linear import transpose
from certify.verifier.walks.minors import Minors
from theorems import burst, udm, zfr

from .measure import (
    GOLDILOCKS,
    RPO_ROW,
    Matrix,
    circulant,
    command,
    header,
    random_matrix,
    row,
    scratch_folder,
    seconds,
    write,
)

ROUNDS, LONG = 9, 1.5  # a peer that takes LONG seconds runs only once


@dataclass(frozen=True)
class Task:
    name: str
    ours: Callable[[], object]
    field: Field | None  # None: the peers take integer determinants, which is faster for them
    matrix: Matrix
    gap: str  # each loop counts its cases in `good`
    pari: str
    cases: int


def minors(name: str, ours: Callable[[], object], field: Field | None, a: Matrix) -> Task:
    n, reduce = len(a), ("", "") if field else (f" mod {GOLDILOCKS}", f" % {GOLDILOCKS}")
    gap = f"""for s in [1..{n}] do sets := Combinations([1..{n}], s);
        for r in sets do B := TransposedMat(M{{r}}); for c in sets do
        if not IsZero(DeterminantMat(B{{c}}){reduce[0]}) then good := good + 1; fi; od; od; od;"""
    pari = f"""for(s = 1, {n}, forsubset([{n}, s], r, B = vecextract(M, r, 2^{n} - 1);
        forsubset([{n}, s], c, good += matdet(vecextract(B, c)){reduce[1]} != 0)))"""
    return Task(name, ours, field, a, gap, pari, comb(2 * n, n) - 1)


def tasks() -> list[Task]:
    whirlpool, rpo = circulant([1, 1, 4, 1, 8, 5, 2, 9]), circulant(RPO_ROW)
    byte, two = certify.field(256, 0x11D), certify.field(2)
    return [
        minors(
            "Whirlpool, 8×8", lambda: certify.check("mds", whirlpool, field=byte), byte, whirlpool
        ),
        minors("RPO, 12×12", lambda: certify.check("mds", rpo, field=GOLDILOCKS), None, rpo),
        Task(
            "UDMs, q=7, L=8, N=12",
            lambda: certify.prove("udm", q=7, L=8, N=12, method="exhaustive"),
            certify.field(7),
            [line for a in udm.pascal(7, 8, 12) for line in a],
            """for v in OrderedPartitions(20, 8) do
            if RankMat(M{Concatenation(List([1..8], l -> [12*l-11..12*l-13+v[l]]))}) = 12
            then good := good + 1; fi; od;""",
            """M = M~; forsubset([19, 7], s, b = concat([[0], Vec(s), [20]]);
            rows = concat(vector(8, l, [12*l-11..12*l-13+b[l+1]-b[l]]));
            good += matrank(vecextract(M, rows)) == 12)""",
            comb(19, 7),
        ),
        Task(
            "Z(37,4) over GF(2)",
            lambda: certify.prove("zfr", p=37, r=4, char=2),
            two,
            transpose(zfr.parity_check_matrix(37, 4)),
            """for s in Combinations([1..37], 4) do
            if RankMat(M{Concatenation(List(s, i -> [9*i-8..9*i]))}) = 36
            then good := good + 1; fi; od;""",
            """M = M~; forsubset([37, 4], s,
            good += matrank(vecextract(M, concat(vector(4, i, [9*s[i]-8..9*s[i]])))) == 36)""",
            comb(37, 4),
        ),
        Task(
            "burst, 400×1024 over GF(2)",
            lambda: certify.prove("burst", k=400, n=1024, q=2),
            two,
            transpose(burst.recursive(400, 1024)),
            """for s in [0..1023] do if RankMat(M{List([s..s+399], j -> j mod 1024 + 1)}) = 400
            then good := good + 1; fi; od;""",
            """M = M~; for(s = 0, 1023,
            good += matrank(vecextract(M, vector(400, j, (s+j) % 1024 + 1))) == 400)""",
            1024,
        ),
    ]


def gap_script(task: Task) -> str:
    setup = to_gap(Subject(task.field, [task.matrix], ""))
    compress = f"ConvertToMatrixRep(M, {task.field.order});;" if task.field else ""
    loop = f'good := 0;; t := Runtime();; {task.gap} Print(good, " ", Runtime() - t);'
    return setup + compress + loop


def pari_script(task: Task) -> str:
    entries = f"matconcat({task.matrix}~)"
    field, element = task.field, "n"
    if field:
        element = f"Mod(n, {field.p})"
    if field and field.degree > 1:
        element = f"subst(Pol(digits(n, 2)), x, ffgen(Mod(1, 2) * Pol(digits({field.modulus}, 2))))"
    setup = f"M = apply(n -> {element}, {entries}); good = 0; t = getabstime();"
    return f'{{{setup} {task.pari}; print(good, " ", getabstime() - t)}}\n'


PEERS = {
    "GAP": (["gap", "-q", "-A"], gap_script),
    "PARI/GP": (["gp", "-q", "-f", "-s", "1G"], pari_script),
}


def peer_run(name: str, task: Task) -> float:
    words, script = PEERS[name]
    good, milliseconds = subprocess.check_output(words, input=script(task), text=True).split()
    if int(good) != task.cases:
        raise SystemExit(f"{name} finds {good} good cases of {task.cases} in {task.name}")
    return int(milliseconds) / 1000


def medians(task: Task, peers: list[str]) -> list[float]:
    """Of certify and each peer. They take turns, so that a slow moment falls on all alike."""
    ours: list[float] = []
    theirs: dict[str, list[float]] = {name: [] for name in peers}
    for _ in range(ROUNDS):
        ours.append(seconds(task.ours))
        for name, times in theirs.items():
            if not times or times[0] < LONG:
                times.append(peer_run(name, task))
    return [median(ours), *map(median, theirs.values())]


def main() -> None:
    present = [name for name, (words, _) in PEERS.items() if shutil.which(words[0])]
    for name in PEERS.keys() - present:
        print(f"{name} is not installed, and is skipped.")
    header("task", "certify, with its replay", *present, "ratio")
    times = {}
    for task in tasks():
        if not task.ours():
            raise SystemExit(f"{task.name} was not proved")
        ours, *theirs = medians(task, present)
        times[task.name] = theirs
        ratio = f"{min(theirs) / ours:,.1f}×" if theirs else ""
        row(task.name, f"{ours:.4f} s", *(f"{t:.3f} s" for t in theirs), ratio)
    starts = [seconds(partial(subprocess.run, PEERS[name][0], input=b"")) for name in present]
    row("start-up", f"{command('--version').seconds:.2f} s", *(f"{t:.2f} s" for t in starts), "")

    job = Minors(certify.field(GOLDILOCKS), circulant(RPO_ROW))
    search = seconds(lambda: Runner(Options(jobs=1), None, compiled=True).run(job), repeat=9)
    print(f"\nThe compiled search of all of RPO's minors, on one core: {search * 1000:.1f} ms.")
    if present:
        print(f"That is {min(times['RPO, 12×12']) / search:,.0f}× the faster peer.")
    check = "check mds a.txt --field goldilocks --method exhaustive"
    with tempfile.TemporaryDirectory() as cold, mock.patch.dict(os.environ, XDG_CACHE_HOME=cold):
        write("a.txt", random_matrix(GOLDILOCKS, 14))
        first, second = (command(check, repeat=1) for _ in range(2))
    print(
        f"Compiling a kernel, once: {first.seconds - second.seconds:.1f} s, "
        f"{first.megabytes:.0f} MB."
    )


if __name__ == "__main__":
    with scratch_folder():
        main()
