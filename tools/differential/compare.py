"""What certify reads in each program, against what the program computed."""

import tempfile
from pathlib import Path

import certify

from .sample import Sample

PRIME = 2**89 - 1  # above every machine integer, so that a wrapped value differs


def outcome(sample: Sample, folder: Path) -> tuple[str, object]:
    path = folder / f"program{sample.suffix}"
    path.write_text(sample.text)
    field, modulus = (256, 0x11D) if sample.is_bytes else (PRIME, None)
    try:
        read = certify.show(path, pick="M", field=field, modulus=modulus)["matrix"]
    except certify.BadInput as error:
        return "refused" if sample.tricks else "wrongly refused", error
    expected = sample.matrix
    if expected and (sample.holds_bytes or not sample.is_bytes):
        expected = [[x % field for x in row] for row in expected]
    return "read" if read == expected else "misread", read


def compare(samples: list[Sample]) -> tuple[dict[str, int], list[str]]:
    """The count of each outcome, and an account of each fault."""
    counts = dict.fromkeys(["read", "refused", "wrongly refused", "misread"], 0)
    faults = []
    with tempfile.TemporaryDirectory() as folder:
        for sample in samples:
            word, answer = outcome(sample, Path(folder))
            counts[word] += 1
            if word in ("wrongly refused", "misread"):
                heading = f"{word} {sample.suffix} {sample.tricks}: {answer}"
                faults.append(f"{heading}\nIts M is {sample.matrix}:\n{sample.text}")
    return counts, faults
