"""The degree D: by the walk over the minors of T, and in closed form."""

from certify.verifier.kinds.preservation import count_nontrivial
from certify.verifier.wording import number

from .measure import command, header, row, scratch_folder

JOBS = [(2, 3, 2, "exhaustive"), (2, 4, 2, "exhaustive"), (2, 8, 2, "auto"), (3, 20, 5, "auto")]
JOBS += [(2, 64, 15, "auto")]


def main() -> None:
    header("q, n, m", "method", "non-trivial minors", "whole command, with its replay")
    for q, n, m, method in JOBS:
        timing = command(f"prove superregular --q {q} --n {n} --m {m} --method {method}")
        row(f"{q}, {n}, {m}", method, number(count_nontrivial(n, m)), timing)


if __name__ == "__main__":
    with scratch_folder():
        main()
