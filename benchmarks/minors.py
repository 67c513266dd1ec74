"""Whole commands against one flint determinant per minor."""

from itertools import count
from math import comb

import certify

from .measure import (
    BABYBEAR,
    GOLDILOCKS,
    TIP5_COLUMN,
    Matrix,
    circulant,
    command,
    determinant_loop,
    header,
    random_matrix,
    row,
    scratch_folder,
    write,
)


def compare(name: str, p: int, a: Matrix, arguments: str) -> None:
    write("a.txt", a)
    check = f"check mds a.txt --field {p} -o a.json"
    command(check, repeat=1)  # warms the cache of kernels, and writes the certificate
    timing, loop = command(arguments.replace("CHECK", check)), determinant_loop(p, a)
    each = loop / comb(2 * len(a), len(a)) * 1e6
    row(name, timing, f"{loop:,.0f} s ({each:.1f} µs a minor)", f"{loop / timing.seconds:,.0f}×")


def main() -> None:
    header("job", "whole command", "determinant loop", "ratio")
    a12, a16 = random_matrix(GOLDILOCKS, 12), random_matrix(GOLDILOCKS, 16)
    candidates = (random_matrix(BABYBEAR, 16, seed) for seed in count())
    small = next(a for a in candidates if certify.check("mds", a, field=BABYBEAR))
    tip5 = circulant([TIP5_COLUMN[-j] for j in range(16)])
    compare("flint replay, 12×12, Goldilocks, one core", GOLDILOCKS, a12, "verify a.json --jobs 1")
    compare("search, 16×16, Goldilocks, one core", GOLDILOCKS, a16, "CHECK --jobs 1")
    compare("search, 16×16, Goldilocks", GOLDILOCKS, a16, "CHECK")
    compare("search, 16×16, BabyBear", BABYBEAR, small, "CHECK")
    compare("search, Tip5's circulant", GOLDILOCKS, tip5, "CHECK")

    header("job", "whole command")
    write("a.txt", circulant([2, 3, 1, 1]))
    row("AES", command("check mds a.txt --field 2^8 --modulus 0x11b", repeat=9))
    row("UDMs, q = 256, L = 257, N = 64", command("prove udm --q 256 --L 257 --N 64"))
    for n in 14, 18:
        write("a.txt", random_matrix(GOLDILOCKS, n))
        row(
            f"search, {n}×{n}, Goldilocks",
            command("check mds a.txt --field goldilocks -o a.json", 1),
        )
        if n == 14:
            row("its flint replay", command("verify a.json", repeat=1))

    header("job", "search", "flint replay", "ratio")
    write("a.txt", random_matrix(certify.field("bn254").p, 14))
    search = command("check mds a.txt --field bn254 -o a.json")  # the median has a warm cache
    replay = command("verify a.json", repeat=1)
    row("14×14, BN254", search, replay, f"{replay.seconds / search.seconds:.0f}×")


if __name__ == "__main__":
    with scratch_folder():
        main()
