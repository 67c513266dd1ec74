"""Cipher layers, triangular matrices and local groups, for forgeries and for holding charges."""

import random
from collections.abc import Iterator
from math import comb
from typing import Any

import certify
from certify.verifier.field import Matrix
from tools.sparse_codes import Json, certificate


def binomials(size: int, p: int) -> Matrix:
    """The lower-triangular Toeplitz matrix of the coefficients of (1 + x)^(size - 1)."""
    return [[comb(size - 1, i - j) % p if j <= i else 0 for j in range(size)] for i in range(size)]


def grouped(count: int, width: int, shared: Matrix) -> Matrix:
    """A row of ones for each group, and then the global rows."""
    return [[int(j // width == g) for j in range(count * width)] for g in range(count)] + shared


def by_groups(field: Json, matrix: Matrix) -> Json:
    claim = {"kind": "max-recoverable", "field": field, "matrix": matrix, "role": "parity-check"}
    return certificate(claim, "proved", "local-groups")


def neighbours() -> Iterator[tuple[certify.Result, Json]]:
    """Honest results, each with a change to its claim that makes its verdict wrong."""
    check = certify.check
    a, b, swap = [[1, 2], [3, 4]], [[5, 1], [5, 3]], [[0, 1], [1, 0]]
    yield check("inverse", [a, b], field=7), {"matrices": [a]}
    yield check("inverse", [swap], field=7), {"matrices": [swap, a]}
    yield check("inverse", [a, a], field=7), {"matrices": [a, b]}
    cycle = [[0, 1], [1, 1]]  # of order 3
    yield check("irreducible-powers", cycle, field=2, up_to=2), {"up_to": 3}
    yield check("irreducible-powers", cycle, field=2), {"up_to": 2}
    full, holed = binomials(3, 5), binomials(3, 2)
    yield check("superregular", full, field=5, triangular=True), {"matrix": holed}
    yield check("superregular", holed, field=5, triangular=True), {"matrix": full}
    yield check("superregular", holed, field=5), {"minors": "triangular"}
    local = certify.verify(by_groups({"p": 7}, grouped(2, 3, [[1, 2, 3, 1, 2, 3]])))
    yield local, {"matrix": grouped(2, 3, [[1, 2, 3, 1, 2, 2]])}
    yield local, {"matrix": [[1, 1, 1, 0, 0, 0], [2, 2, 2, 0, 0, 0], [1, 2, 3, 1, 2, 3]]}


def edges(fields: dict[str, Json], s: int, rng: random.Random) -> Iterator[tuple[str, Json]]:
    n = 6 * s

    def dense(height: int, width: int) -> Matrix:
        return [[rng.randrange(1, 2**16) for _ in range(width)] for _ in range(height)]

    for label, field in fields.items():
        pair: dict[str, Any] = {"kind": "inverse", "field": field, "matrices": [dense(n, n)]}
        yield f"inverse, a product, over {label}", certificate(pair, "proved", "product")
        layer = {"kind": "irreducible-powers", "field": field, "matrix": dense(n, n)}
        yield f"irreducible-powers, all, over {label}", certificate(layer, "proved", "powers")
        far = layer | {"matrix": dense(2 * s, 2 * s), "up_to": 2**32 - 1}
        witness = certificate(far, "refuted", "factor", power=2**32 - 1, factor=[1, 1])
        yield f"irreducible-powers, a far power, over {label}", witness
        one = [[*row, 0] for row in dense(2, n + 2)] + dense(2, n + 3)
        yield f"max-recoverable, one wide group, over {label}", by_groups(field, one)
        many = by_groups(field, grouped(n, 3, dense(2, 3 * n)))
        yield f"max-recoverable, many groups, over {label}", many
