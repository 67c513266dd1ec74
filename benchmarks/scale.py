"""Cost against size on one core, beside one modular product. Draws docs/cost.svg."""

from math import comb
from pathlib import Path
from typing import Any

from numba import njit, uint64

import certify
from certify.search.compiled.arithmetic import high_product
from certify.search.options import Options
from certify.search.runner import Runner
from certify.verifier.walks.minors import Minors

from .measure import BABYBEAR, GOLDILOCKS, determinant_loop, header, random_matrix, row, seconds

PLOT = Path(__file__).parent.parent / "docs/cost.svg"
LINES = {  # the field, whether it is compiled, and the sizes that are timed
    "flint walk, Goldilocks": (GOLDILOCKS, False, range(8, 14)),
    "compiled, Goldilocks": (GOLDILOCKS, True, range(10, 18)),
    "compiled, 61-bit prime": (2**61 - 1, True, range(10, 17)),
    "compiled, BabyBear": (BABYBEAR, True, range(10, 18)),
    "compiled, GF(2^8)": (256, True, range(10, 18)),
}


def products(x: Any, p: Any, inverse: Any, count: int) -> Any:
    """A chain of scalar Montgomery products."""
    for _ in range(count):
        high, low = high_product(x, x), high_product(x * x * inverse, p)
        x = high - low + (p if high < low else uint64(0))
    return x


def walk_seconds(order: int, compiled: bool, n: int) -> float:
    """On a Cauchy matrix, so that the walk runs to its end in any field."""
    field = certify.field(order)
    a = [
        [field.lower((field.lift(i) - field.lift(n + j)) ** -1) for j in range(n)] for i in range(n)
    ]
    return seconds(lambda: Runner(Options(jobs=1), None, compiled).run(Minors(field, a)))


def draw(curves: dict[str, dict[int, float]]) -> None:
    from matplotlib import rcParams
    from matplotlib.figure import Figure

    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "certify"})
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.subplots()
    for name, curve in curves.items():
        last, rest = max(curve), range(max(curve), 25)
        (line,) = axes.semilogy(list(curve), list(curve.values()), ".-", label=name)
        scaled = [curve[last] * comb(2 * n, n) / comb(2 * last, last) for n in rest]
        axes.semilogy(rest, scaled, ":", color=line.get_color())
    axes.set(
        xlabel="n, for all minors of an n×n matrix (dotted: extrapolated)",
        ylabel="seconds on one core",
    )
    axes.set_xticks(range(8, 25, 2))
    axes.grid(alpha=0.3)
    axes.legend(fontsize=9)
    figure.savefig(PLOT, metadata={"Date": None, "Creator": None, "Type": None, "Format": None})


def main() -> None:
    loop = {
        n: determinant_loop(GOLDILOCKS, random_matrix(GOLDILOCKS, n), 5000) for n in range(8, 18)
    }
    curves = {"one determinant per minor, Goldilocks (sampled)": loop}
    for name, (order, compiled, sizes) in LINES.items():
        curves[name] = {n: walk_seconds(order, compiled, n) for n in sizes}
    header("walk", "ns a minor", "core-hours for 20×20", "for 24×24")
    for name, curve in curves.items():
        each = curve[max(curve)] / comb(2 * max(curve), max(curve))
        row(name, f"{each * 1e9:,.2f}", *(f"{each * comb(2 * n, n) / 3600:,.2f}" for n in (20, 24)))
    chain, inverse = (
        njit("uint64(uint64, uint64, uint64, int64)")(products),
        pow(GOLDILOCKS, -1, 2**64),
    )
    product = seconds(lambda: chain(3, GOLDILOCKS, inverse, 10**8)) * 10
    print(f"\nOne scalar Montgomery product of 64 bits, in a dependent chain: {product:.2f} ns.")
    draw(curves)


if __name__ == "__main__":
    main()
