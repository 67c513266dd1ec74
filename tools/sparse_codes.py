"""Small sparse codes, with proofs written from their structure, for forgeries and tests."""

from collections.abc import Iterator
from typing import Any

import certify

Json = dict[str, Any]


def certificate(claim: Json, verdict: str, method: str, **proof: Any) -> Json:
    proof = {"method": method, **proof}
    return {"format": "certify/1", "claim": claim, "verdict": verdict, "proof": proof}


def toric(side: int) -> Json:
    """The toric code [[2·side², 2, side]], with its two translations and its swap."""
    cells = [(i, j) for i in range(side) for j in range(side)]

    def edge(kind: int, i: int, j: int) -> int:
        return (kind * side + i % side) * side + j % side

    def check(step: int, kind: int, i: int, j: int) -> list[int]:
        across = edge(kind, i, j), edge(kind, i + step, j)
        return sorted([*across, edge(1 - kind, i, j), edge(1 - kind, i, j + step)])

    claim = {"kind": "css-distance", "length": 2 * side * side, "distance": side}
    claim |= {"x": [check(1, 0, *at) for at in cells], "z": [check(-1, 1, *at) for at in cells]}
    moves = [[edge(k, i + a, j + b) for k in (0, 1) for i, j in cells] for a, b in ((0, 1), (1, 0))]
    swap = [edge(1 - k, -i, -j) for k in (0, 1) for i, j in cells]
    line = [edge(0, 0, j) for j in range(side)]
    return certificate(
        claim, "proved", "clusters", symmetries=moves, swap=swap, side="x", support=line
    )


def hamming(method: str) -> Json:
    """The cyclic [7, 4, 3] code, by the supports of its checks."""
    claim = {"kind": "distance", "field": {"p": 2}, "role": "parity-check", "block": 1}
    claim |= {"columns": 7, "supports": [[i, i + 2, i + 3, i + 4] for i in range(3)], "distance": 3}
    keys: dict[str, Json] = {
        "clusters": {"symmetries": [[1, 2, 3, 4, 5, 6, 0]]},
        "collisions": {"kept": 1, "start": "first"},
    }
    return certificate(claim, "proved", method, support=[0, 1, 3], **keys[method])


def neighbours() -> Iterator[tuple[certify.Result, Json]]:
    """Honest results, each with a change to its claim that makes its verdict wrong."""
    torus = toric(3)
    claim, proof = torus["claim"], torus["proof"]
    bound = {key: value for key, value in claim.items() if key != "distance"}
    operator = {"side": "x", "support": proof["support"]}
    at_least = certificate(
        bound | {"at_least": 3}, "proved", "clusters", symmetries=proof["symmetries"]
    )
    for change in {"distance": 2}, {"distance": 4}, {"z": claim["z"][2:]}:
        yield certify.verify(torus), change
    for change in {"at_least": 4}, {"z": claim["z"][2:]}:  # a light word lies on a barred column
        yield certify.verify(at_least), change
    refuted = certificate(bound | {"at_least": 4}, "refuted", "light-word", **operator)
    yield certify.verify(refuted), {"at_least": 3}
    yield certify.verify(refuted), {"x": [*claim["x"], proof["support"]], "at_least": 3}
    repeated = [[0, 2, 3, 4], [1, 3, 4, 5, 6], [2, 4, 5, 6]]  # its last two columns are equal
    for method in "clusters", "collisions":
        for change in {"distance": 4}, {"supports": repeated}:
            yield certify.verify(hamming(method)), change
    layer: Json = {"kind": "branch-number", "field": {"p": 2}, "type": "differential", "block": 1}
    layer |= {"matrix": [[int(i != j) for j in range(4)] for i in range(4)], "at_least": 4}
    for proved in (
        certificate(layer, "proved", "clusters", symmetries=[[1, 2, 3, 0, 5, 6, 7, 4]]),
        certificate(layer, "proved", "collisions", kept=1, start="any"),
    ):
        for change in {"at_least": 5}, {"matrix": [[1] * 4] * 4}:
            yield certify.verify(proved), change
