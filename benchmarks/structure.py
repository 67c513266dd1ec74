"""Frobenius's determinant on the largest circulants, and lifting against a 64-bit field."""

from pathlib import Path

from .measure import (
    RPO_ROW,
    TIP5_COLUMN,
    Matrix,
    circulant,
    command,
    header,
    row,
    scratch_folder,
    write,
)

MERSENNE31 = 2**31 - 1
Gaussian = tuple[int, int]  # a + b·i, in the quadratic extension of Mersenne31


def times(u: Gaussian, v: Gaussian) -> Gaussian:
    return (u[0] * v[0] - u[1] * v[1]) % MERSENNE31, (u[0] * v[1] + u[1] * v[0]) % MERSENNE31


def circle_circulant(n: int) -> Matrix:
    """Entries 1 + 2·cot(θ/2), where θ runs over the odd multiples of π/n, for a power of two n.

    Like Plonky3's circulants over Mersenne31, it has Frobenius's form with x^n = 1 and y^n = −1.
    """
    root = 2, 1268011823  # of order 2^31
    for _ in range(31 - n.bit_length()):
        root = times(root, root)
    point, step, first = root, times(root, root), []
    for _ in range(n):
        first.append((1 + 2 * point[1] * pow(1 - point[0], -1, MERSENNE31)) % MERSENNE31)
        point = times(point, step)
    return circulant(first)


def main() -> None:
    header("Frobenius's form over Mersenne31", "whole command", "flint replay", "certificate")
    for n in 32, 64, 256:
        write("a.txt", circle_circulant(n))
        timing = command("check mds a.txt --field mersenne31 -o a.json")
        size = f"{Path('a.json').stat().st_size / 1000:,.0f} kB"
        row(f"{n}×{n}", timing, command("verify a.json"), size)

    header("circulant", "over Goldilocks", "over BN254", "ratio")
    for name, first in ("RPO", RPO_ROW), ("Tip5", [TIP5_COLUMN[-j] for j in range(16)]):
        write("a.txt", circulant(first))
        command("check mds a.txt --field goldilocks", repeat=1)  # warms the cache of kernels
        word, large = (command(f"check mds a.txt --field {f}", 5) for f in ("goldilocks", "bn254"))
        row(name, word, large, f"{large.seconds / word.seconds:.2f}")


if __name__ == "__main__":
    with scratch_folder():
        main()
