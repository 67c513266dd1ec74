"""The exchange method against one flint rank for each window, and against the start-up."""

from pathlib import Path

import flint

from certify.verifier.kinds.burst import window
from certify.verifier.kinds.burst.constructions import recursive_columns

from .measure import command, header, row, scratch_folder, seconds

K, N = 1999, 5003


def main() -> None:
    columns, starts = list(recursive_columns(K, N)), range(0, N, N // 8)
    sample = seconds(lambda: [flint.nmod_mat(window(columns, s, N), 2).rank() for s in starts], 1)
    loop = sample / len(starts) * N
    start_up = command("--version").seconds
    header("command", "whole command", "÷ start-up", "certificate", "rank loop", "ratio")
    for flags in " --q 2", "", " --q 2 --construction binomial":
        arguments = f"prove burst --k {K} --n {N}{flags}"
        timing = command(f"{arguments} -o b.json")
        size = f"{Path('b.json').stat().st_size / 1000:,.0f} kB"
        against = (
            [f"{loop:,.0f} s", f"{loop / timing.seconds:,.0f}×"] if flags == " --q 2" else ["", ""]
        )
        row(arguments, timing, f"{timing.seconds / start_up:.1f}", size, *against)


if __name__ == "__main__":
    with scratch_folder():
        main()
