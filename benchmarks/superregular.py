"""The degree method: for each memory m, the largest n that takes a minute and 1 GB or less."""

from itertools import count

from certify.verifier.kinds.preservation import count_nontrivial

from .measure import command, header, row, scratch_folder


def main() -> None:
    header("q, n, m", "non-trivial minors", "whole command, with its replay")
    row("2, 3, 2", f"{count_nontrivial(3, 2):,}", command("prove superregular --q 2 --n 3 --m 2"))
    for m in 0, 1, 2, 3, 4, 6:
        best = None
        for n in count(max(1, 10 // (m + 1))):
            minors = count_nontrivial(n, m)
            if best and best[2].seconds * minors / best[1] > 90:
                break
            timing = command(f"prove superregular --q 2 --n {n} --m {m} --max-cases 1e12", repeat=1)
            if timing.seconds > 60 or timing.megabytes > 1000:
                break
            best = n, minors, timing
        if best:
            row(f"2, {best[0]}, {m}", f"{best[1]:,}", best[2])


if __name__ == "__main__":
    with scratch_folder():
        main()
