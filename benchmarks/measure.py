"""Timing of whole commands, and of the plain loops that they are compared with."""

import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, contextmanager
from dataclasses import dataclass
from math import comb
from pathlib import Path

import flint

GOLDILOCKS, BABYBEAR = 2**64 - 2**32 + 1, 2**31 - 2**27 + 1
TIP5_COLUMN = [61402, 1108, 28750, 33823, 7454, 43244, 53865, 12034]
TIP5_COLUMN += [56951, 27521, 41351, 40901, 12021, 59689, 26798, 17845]
RPO_ROW = [7, 23, 8, 26, 13, 10, 9, 7, 6, 22, 21, 8]
Matrix = list[list[int]]
# A child's peak memory starts from its parent's, so a small process launches the command.
LAUNCHER = """
import os, sys, time
began = time.perf_counter()
quiet = [(os.POSIX_SPAWN_OPEN, fd, os.devnull, os.O_WRONLY, 0) for fd in (1, 2)]
words = [sys.executable, *sys.argv[1:]]
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
pid = os.posix_spawn(sys.executable, words, os.environ, file_actions=quiet)
_, status, usage = os.wait4(pid, 0)
print(time.perf_counter() - began, usage.ru_maxrss, os.waitstatus_to_exitcode(status))
"""


@dataclass(frozen=True)
class Timing:
    seconds: float
    megabytes: float  # the peak of the largest process
    code: int

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def command(arguments: str, repeat: int = 3, expect: Sequence[int] = (0,)) -> Timing:
    """The median of whole `certify` commands, start-up included."""
    timings = []
    for _ in range(repeat):
        words = [sys.executable, "-S", "-c", LAUNCHER, "-m", "certify", *arguments.split()]
        elapsed, kilobytes, code = subprocess.check_output(words).split()
        if int(code) not in expect:
            raise SystemExit(f"certify {arguments} exited with {int(code)}")
        timings.append(Timing(float(elapsed), int(kilobytes) / 1024, int(code)))
    return sorted(timings, key=lambda timing: timing.seconds)[repeat // 2]


def seconds(work: Callable[[], object], repeat: int = 3) -> float:
    """The median time of a call."""
    times = []
    for _ in range(repeat):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return sorted(times)[repeat // 2]


@contextmanager
def scratch_folder() -> Iterator[None]:
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        yield


def write(name: str, matrix: Matrix) -> None:
    Path(name).write_text("".join(" ".join(map(str, row)) + "\n" for row in matrix))


def random_matrix(p: int, n: int, seed: int = 0) -> Matrix:
    rng = random.Random(seed)
    return [[rng.randrange(p) for _ in range(n)] for _ in range(n)]


def circulant(row: list[int]) -> Matrix:
    return [row[-i:] + row[:-i] for i in range(len(row))]


def determinant_loop(p: int, a: Matrix, sample: int = 20_000) -> float:
    """Seconds for one flint determinant per minor, from a uniform sample of the minors."""
    rng, n = random.Random(0), len(a)
    sizes = rng.choices(range(1, n + 1), [comb(n, s) ** 2 for s in range(1, n + 1)], k=sample)
    minors = [(rng.sample(range(n), s), rng.sample(range(n), s)) for s in sizes]

    def loop() -> None:
        for rows, columns in minors:
            flint.nmod_mat([[a[i][j] for j in columns] for i in rows], p).det()

    return seconds(loop) / sample * (comb(2 * n, n) - 1)


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")
