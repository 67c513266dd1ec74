"""Distances of sparse codes: whole commands beside dist-m4ri, or a count over a folder of codes.

The folder has JSON files laid out as those of unitaryfoundation/qldpc-challenge are.
"""

import argparse
import json
import multiprocessing
import resource
import shutil
import signal
import subprocess
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from types import FrameType
from typing import Any, TypeVar

import certify
from certify.guard.jobs import job_cost
from certify.kinds.sparse.symmetry import find_swap, find_symmetries
from certify.search.compiled.loading import load
from certify.verifier.binary import Checks, Supports, dense
from certify.verifier.engine import Engine
from certify.verifier.record import Value
from certify.verifier.walks.clusters import Clusters, read_orbits

from .measure import command, header, row, scratch_folder

T = TypeVar("T")
Terms = list[tuple[int, int]]
# Bivariate bicycle codes: a torus (l, m, twist), on which x^l·y^twist = y^m = 1, two polynomials
# in x and y, and the distance.
BICYCLES = {
    "[[144,12,12]]": ((12, 6, 0), [(3, 0), (0, 1), (0, 2)], [(0, 3), (1, 0), (2, 0)], 12),
    "[[162,8,14]]": ((9, 9, -3), [(0, 0), (1, 0), (-1, 3)], [(0, 0), (0, 1), (3, -1)], 14),
    "[[288,12,18]]": ((12, 12, 0), [(3, 0), (0, 2), (0, 7)], [(0, 3), (1, 0), (2, 0)], 18),
}
PEER_REACH = 14  # the greatest distance that dist-m4ri is given
SETTLED, LIGHTER, HEAVIER = "settled", "LIGHTER than its file says", "HEAVIER than its file says"


def bicycle(torus: tuple[int, int, int], a: Terms, b: Terms) -> tuple[Supports, Supports]:
    rings, m, twist = torus
    half = rings * m

    def block(terms: Terms, cell: int, sign: int, offset: int) -> list[int]:
        points = [(cell // m + sign * i, cell % m + sign * j) for i, j in terms]
        return [offset + x % rings * m + (y - x // rings * twist) % m for x, y in points]

    hx = [block(a, cell, 1, 0) + block(b, cell, 1, half) for cell in range(half)]
    hz = [block(b, cell, -1, 0) + block(a, cell, -1, half) for cell in range(half)]
    return hx, hz


def tanner() -> Supports:
    shifts = [[5**i * 2**j for j in range(5)] for i in range(3)]
    return [
        [31 * j + (r + s) % 31 for j, s in enumerate(each)] for each in shifts for r in range(31)
    ]


def write_market(name: str, rows: Supports, width: int) -> None:
    entries = [f"{i + 1} {j + 1} 1" for i, each in enumerate(rows) for j in sorted(each)]
    head = [
        "%%MatrixMarket matrix coordinate integer general",
        f"{len(rows)} {width} {len(entries)}",
    ]
    Path(name).write_text("\n".join([*head, *entries, ""]))


def with_cpu(work: Callable[[], T]) -> tuple[T, float]:
    """The result, and the CPU seconds of the processes that it ran."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    return work(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def peer_sides(distance: int) -> float:
    """Seconds for both sides. With smax=0 it keeps no confinement profile."""
    began = time.perf_counter()
    for checks, trivial in ("x", "z"), ("z", "x"):
        given = f"method=2 finH={checks}.mtx finG={trivial}.mtx wmax={distance}"
        words = f"dist_m4ri {given} smax=0 threads=1 timeout=1000000 debug=0".split()
        said = subprocess.check_output(words, text=True)
        if said.split()[-3:-1] != [str(distance)] * 2:
            raise SystemExit(f"dist_m4ri gave '{said.strip()}', and the distance is {distance}")
    return time.perf_counter() - began


def timed(arguments: str, distance: int) -> tuple[str, float]:
    """A whole command on one core, and its CPU seconds. An untimed run checks its answer."""
    command(f"check {arguments} -o found.json", repeat=1)
    if json.loads(Path("found.json").read_text())["claim"]["distance"] != distance:
        raise SystemExit(f"certify check {arguments} did not find the distance {distance}")
    timing, cpu = with_cpu(lambda: command(f"check {arguments} --jobs 1"))
    return str(timing), cpu / 3


def commands() -> None:
    header("code", "whole command", "its CPU", "dist-m4ri", "its CPU", "ratio of CPU")
    for name, (torus, a, b, distance) in BICYCLES.items():
        for file, rows in zip(("x.mtx", "z.mtx"), bicycle(torus, a, b), strict=True):
            write_market(file, rows, 2 * len(rows))
        timing, cpu = timed("css-distance x.mtx z.mtx", distance)
        beside = ["", "", ""]
        if distance <= PEER_REACH and shutil.which("dist_m4ri"):
            taken, peer_cpu = with_cpu(partial(peer_sides, distance))
            beside = [f"{taken:.1f} s", f"{peer_cpu:.1f} s", f"{peer_cpu / cpu:.0f}×"]
        row(name, timing, f"{cpu:.2f} s", *beside)
    write_market("h.mtx", tanner(), 155)
    timing, cpu = timed("distance h.mtx --field 2 --as parity-check", 20)
    row("Tanner's [155,64,20]", timing, f"{cpu:.2f} s", "", "", "")


def is_hopeless(x: Supports, z: Supports, width: int, distance: int, limit: float) -> bool:
    """By the estimate for the walks below this distance. A shallow walk is priced first."""
    spaces = [Checks(x, width), Checks(z, width)]
    orbits = read_orbits(Value(find_symmetries([x, z], width), "symmetries"), spaces, Engine())
    sides = [(spaces[1], x)] if find_swap(x, z, width) else [(spaces[1], x), (spaces[0], z)]
    for bound in sorted({min(distance, 24), distance}):
        jobs = [Clusters(h.rows, trivial, orbits, h.heaviest_below(bound)) for h, trivial in sides]
        if sum(job_cost(job).compiled for job in jobs) > limit * 10**9:
            return True
    return False


class OutOfTime(BaseException):
    """No handler of ordinary errors catches it."""


def out_of_time(number: int, frame: FrameType | None) -> None:
    raise OutOfTime


def settle(path: Path, limit: float) -> tuple[str, Any, float]:
    """The outcome, the least weight that was found, and the CPU seconds of `certify.check`."""
    code = json.loads(path.read_text())
    x, z, width, stated = code["checks"]["X"], code["checks"]["Z"], code["n"], code["distance"]["d"]
    if stated > 8 and is_hopeless(x, z, width, stated, limit):
        return "skipped", None, 0.0
    pair, began = [dense(x, width), dense(z, width)], time.process_time()
    signal.signal(signal.SIGPROF, out_of_time)
    try:
        signal.setitimer(signal.ITIMER_PROF, limit)
        result = certify.check("css-distance", pair, field=2, jobs=1, max_cases=10**18)
        signal.setitimer(signal.ITIMER_PROF, 0)
    except OutOfTime:
        return "out of time", None, limit
    taken = time.process_time() - began
    if result.verdict != "proved":
        return result.verdict, None, taken
    found: Any = result.facts["distance"]
    return SETTLED if found == stated else LIGHTER if found < stated else HEAVIER, found, taken


def board(folder: Path, limit: float) -> None:
    paths, outcomes = sorted(folder.glob("*.json")), Counter[str]()
    if not paths:
        raise SystemExit(f"{folder} has no JSON file: give the board's folder 'codes'")
    load("clusters")
    header("file", "outcome", "distance", "CPU")
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("fork")) as pool:
        results = pool.map(partial(settle, limit=limit), paths)
        for path, (outcome, found, taken) in zip(paths, results, strict=True):
            outcomes[outcome] += 1
            row(path.name, outcome, found or "", f"{taken:.2f} s")
    print(f"\nOf {len(paths)} codes, at {limit:g} s of CPU on one core for each:")
    for outcome, count in outcomes.most_common():
        print(f"  {count} {outcome}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="count the codes that are settled")
    parser.add_argument("--limit", type=float, default=60, help="CPU seconds for each code")
    given = parser.parse_args()
    if not 0 < given.limit < 10**9:
        parser.error("--limit must be a positive number of seconds")
    if given.folder:
        board(given.folder, given.limit)
    else:
        with scratch_folder():
            commands()


if __name__ == "__main__":
    main()
