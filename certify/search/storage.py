"""A binary `distance` claim with no blocks may hold its matrix dense, or by its supports."""

from collections.abc import Iterator
from typing import Any

from ..readers.sparse_matrix import AnyMatrix, Sparse, as_dense, as_sparse, is_past_limit
from ..verifier.record import Value

LARGE = 2**16  # entries
THIN = 16  # entries for each one: the supports then take under a quarter of the bytes
Record = dict[str, Any]


def has_two_storages(claim: Record) -> bool:
    return (claim.get("kind"), claim.get("field"), claim.get("block")) == ("distance", {"p": 2}, 1)


def stored(matrix: AnyMatrix) -> Record:
    """The keys that hold it. They depend on the matrix alone, and not on the file that gave it."""
    entries = len(matrix) * len(matrix[0])
    if entries > LARGE:
        sparse = as_sparse(matrix)
        if is_past_limit(sparse) or THIN * sum(map(len, sparse.supports)) <= entries:
            return {"columns": sparse.width, "supports": sparse.supports}
    return {"matrix": as_dense(matrix)}


def by_supports(claim: Record) -> Record:
    """The same claim, by its supports if it can be."""
    if not has_two_storages(claim) or "matrix" not in claim:
        return claim
    sparse = as_sparse(Value(claim["matrix"], "claim.matrix").matrix(2))
    rest = {key: value for key, value in claim.items() if key != "matrix"}
    return rest | {"columns": sparse.width, "supports": sparse.supports}


def storages(claim: object) -> Iterator[object]:
    """The claim, and then the same claim in its other storage, if it has one."""
    yield claim
    if not isinstance(claim, dict) or not has_two_storages(claim):
        return
    if "matrix" in claim:
        yield by_supports(claim)
        return
    from ..verifier.binary import read_supports  # only another storage needs it

    width = Value(claim.get("columns"), "claim.columns").integer(low=1)
    sparse = Sparse(width, read_supports(Value(claim.get("supports"), "claim.supports"), width))
    if not is_past_limit(sparse):
        rest = {key: value for key, value in claim.items() if key not in ("columns", "supports")}
        yield rest | {"matrix": as_dense(sparse)}
