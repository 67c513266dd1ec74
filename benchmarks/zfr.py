"""The norm method against one flint rank for each set of blocks, and Z(p,r) for larger r."""

import random
from math import comb

import flint

from theorems.zfr import parity_check_matrix

from .measure import command, header, row, scratch_folder, seconds

LARGER = [
    ("--p 401 --r 40 --char 2", "refuted", 1),
    ("--p 101 --r 20 --char 2", "refuted", 1),
    ("--p 67 --r 6 --char 2", "refuted", 1),
    ("--p 139 --r 6 --char 2", "proved", 0),
    ("--p 163 --r 6 --char 2", "proved", 0),
    ("--p 31 --r 10", "every exception", 0),
]


def rank_loop(p: int, r: int, sample: int = 300) -> float:
    rng, b = random.Random(0), (p - 1) // r
    columns = list(map(list, zip(*parity_check_matrix(p, r), strict=True)))
    sets = [rng.sample(range(p), r) for _ in range(sample)]

    def loop() -> None:
        for blocks in sets:
            flint.nmod_mat([c for i in blocks for c in columns[i * b : i * b + b]], 2).rank()

    return seconds(loop) / sample * comb(p, r)


def main() -> None:
    header("command", "whole command, with its replay", "rank loop", "ratio")
    timing, loop = command("prove zfr --p 101 --r 5 --char 2"), rank_loop(101, 5)
    row(
        "prove zfr --p 101 --r 5 --char 2",
        timing,
        f"{loop:,.0f} s",
        f"{loop / timing.seconds:,.0f}×",
    )
    row("prove zfr --p 61 --r 5", command("prove zfr --p 61 --r 5"), "", "")
    header("command", "outcome", "whole command, with its replay")
    for flags, outcome, code in LARGER:
        row(f"prove zfr {flags}", outcome, command(f"prove zfr {flags}", repeat=1, expect=[code]))


if __name__ == "__main__":
    with scratch_folder():
        main()
