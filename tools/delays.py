"""Samples of the kinds `delay` and `t-value`, for tools/forge.py and tools/edges.py."""

from collections.abc import Iterator
from typing import Any

import certify
from theorems.udm import pascal

Json = dict[str, Any]
PROMPT = [[1, 0, 0, 1, 0], [0, 1, 0, 0, 1], [0, 0, 1, 1, 1]]  # for bursts of 2, its delay is 3
LATE = [PROMPT[1], PROMPT[0], PROMPT[2]]  # the same code, in which symbol 0 comes back at 4
NET = [[[1, 0, 0], [0, 1, 0], [0, 0, 1]], [[0, 1, 0], [0, 0, 1], [1, 0, 0]]]  # t is 1


def neighbours() -> Iterator[tuple[certify.Result, Json]]:
    """Honest results, each with a change to its claim that makes its verdict wrong."""
    prompt = certify.check("delay", PROMPT, field=2, burst=2)
    for change in {"delay": 2}, {"delay": 4}, {"burst": 3}, {"scattered": 2}, {"window": 2}:
        yield prompt, change
    yield prompt, {"matrix": LATE}
    yield certify.check("delay", PROMPT, field=2, burst=3), {"burst": 2}
    yield certify.check("delay", PROMPT, field=2, burst=2, window=2), {"window": 5}
    for wrong in 0, 2:
        yield certify.check("t-value", NET, field=2), {"t": wrong}
    yield certify.check("t-value", NET, field=2), {"matrices": [NET[0], NET[0]]}
    yield certify.check("t-value", pascal(3, 3, 3), field=3), {"t": 1}


def edges(field: Json, scale: int) -> Iterator[tuple[str, Json]]:
    n = 12 * scale

    def document(claim: Json, verdict: str, **proof: Any) -> Json:
        claim = claim | {"field": field}
        return {"format": "certify/1", "claim": claim, "verdict": verdict, "proof": proof}

    units = [[int(i == j) for j in range(n)] for i in range(n)]
    twice = {"kind": "delay", "matrix": [row * 2 for row in units], "scattered": 0}
    twice |= {"burst": n, "window": 2 * n}
    hidden = {"erased": [0], "symbol": 0, "vector": units[0]}
    yield (
        "delay, long bursts",
        document(twice | {"delay": n}, "proved", method="patterns", **hidden),
    )
    lost = hidden | {"erased": list(range(n + 1))}
    longer = twice | {"burst": n + 1}
    yield "delay, a lost symbol", document(longer, "refuted", method="lost-symbol", **lost)
    row = {"kind": "delay", "matrix": [[1] * n], "burst": 2, "scattered": 2, "window": 5}
    first = {"method": "patterns", "erased": [0, 1], "symbol": 0, "vector": [1]}
    yield "delay, short windows", document(row | {"delay": 2}, "proved", **first)
    shifted = units[-2::-1] + units[-1:]
    net = {"kind": "t-value", "matrices": [units, shifted], "t": 1}
    weights = [0] * (n - 2) + [1, field["p"] - 1]
    rows = {"method": "prefixes", "prefixes": [n - 1, 1], "vector": weights}
    yield "t-value, two large matrices", document(net, "proved", **rows)
