"""`check mds --ring`: the whole command, and the flint replay of each certificate."""

import json
from pathlib import Path

from .measure import RPO_ROW, circulant, command, header, random_matrix, row, scratch_folder, write

BINARY = "GF(2)[x]"
JOBS = [
    ("Poseidon2's 4×4", "Z", [[5, 7, 1, 3], [4, 6, 1, 1], [1, 3, 5, 7], [1, 1, 4, 6]]),
    ("circ(7, 1, 3, 8, 8, 3, 4, 9)", "Z", circulant([7, 1, 3, 8, 8, 3, 4, 9])),
    ("RPO's 12×12 circulant", "Z", circulant(RPO_ROW)),
    ("random 8×8, below 1,000", "Z", random_matrix(1000, 8)),
    ("AES", BINARY, circulant([2, 3, 1, 1])),
    ("Whirlpool", BINARY, circulant([1, 1, 4, 1, 8, 5, 2, 9])),
    ("Whirlpool as first published", BINARY, circulant([1, 1, 3, 1, 5, 8, 9, 5])),
    ("random 6×6, of 16 bits", BINARY, random_matrix(2**16, 6)),
]


def main() -> None:
    header("matrix", "ring", "exceptions", "certificate", "whole command", "flint replay")
    for name, ring, matrix in JOBS:
        write("matrix.txt", matrix)
        check = f"check mds matrix.txt --ring {ring}"
        command(f"{check} -o ring.json", repeat=1, expect=(0, 1))
        saved = Path("ring.json")
        listed = json.loads(saved.read_text())["claim"].get("exceptions")
        found = "a minor is zero" if listed is None else f"{len(listed):,}"
        whole = command(check, expect=(int(listed is None),))
        replay = command("verify ring.json", expect=(0, 1))
        row(name, ring, found, f"{saved.stat().st_size:,} bytes", whole, replay)
        saved.unlink()


if __name__ == "__main__":
    with scratch_folder():
        main()
