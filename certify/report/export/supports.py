"""The exports of binary matrices that are too large to be written with their zeros."""

import json
from collections.abc import Sequence
from typing import Any

from ...kinds.kind import Subject
from ...readers.sparse_matrix import Sparse
from ...verifier.errors import BadInput


def as_record(matrices: Sequence[Sparse]) -> dict[str, Any]:
    """One matrix, or the two of a CSS code."""
    names = ["X", "Z"] if matrices[1:] else ["supports"]
    arrays = {name: a.supports for name, a in zip(names, matrices, strict=True)}
    return {"columns": matrices[0].width} | arrays


def market(matrix: Sparse, caption: str) -> str:
    ones = [f"{i + 1} {j + 1}\n" for i, row in enumerate(matrix.supports) for j in row]
    head = f"%%MatrixMarket matrix coordinate pattern general\n% Field: GF(2)\n% {caption}\n"
    return f"{head}{len(matrix)} {matrix.width} {len(ones)}\n" + "".join(ones)


def write_supports(subject: Subject, to: str) -> str:
    first, *others = subject.sparse
    if to == "json":
        head = {"field": {"p": 2}, "caption": subject.caption}
        return json.dumps(head | as_record(subject.sparse)) + "\n"
    if to == "text" and not others:
        return market(first, subject.caption)
    cure = "give --to json for the positions of the ones"
    if not others:
        cure += ", or --to text for a Matrix Market file"
    raise BadInput(f"this claim is too large to be written with its zeros: {cure}")
