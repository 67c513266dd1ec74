"""The degree method: for each memory m, the largest n that takes a minute and 1 GB or less."""

from itertools import count

from certify.verifier.kinds.preservation import count_nontrivial

from .measure import command, header, row, scratch_folder

WORTH_TRYING = 8 * 10**7  # minors


def main() -> None:
    header("q, n, m", "non-trivial minors", "whole command, with its replay")
    row("2, 3, 2", f"{count_nontrivial(3, 2):,}", command("prove superregular --q 2 --n 3 --m 2"))
    for m in 0, 1, 2, 3, 4, 6:
        too_large = next(n for n in count(1) if count_nontrivial(n, m) > WORTH_TRYING)
        for n in reversed(range(1, too_large)):
            timing = command(f"prove superregular --q 2 --n {n} --m {m} --max-cases 1e12", repeat=1)
            if timing.seconds <= 60 and timing.megabytes <= 1000:
                row(f"2, {n}, {m}", f"{count_nontrivial(n, m):,}", timing)
                break


if __name__ == "__main__":
    with scratch_folder():
        main()
