"""Convolutional codes for the forgeries, the charges and the benchmark."""

import random
from collections.abc import Iterator
from typing import Any

import certify
from certify.verifier.field import Matrix

Json = dict[str, Any]
THREE_BLOCKS = [[[2, 12, 14]], [[2, 2, 2]], [[1, 7, 6]]]  # over GF(16), with the modulus 0x13


def binary_blocks(constraint_length: int, *generators: int) -> list[Matrix]:
    """The highest bit of a generator is D^0."""
    return [[[g >> t & 1 for g in generators]] for t in reversed(range(constraint_length))]


def by_each_method(result: certify.Result) -> list[certify.Result]:
    """Both proofs of a profile take the same inputs."""
    document = result.certificate or {}
    proofs = (document["proof"] | {"method": method} for method in ("trellis", "channels"))
    return [certify.verify(document | {"proof": proof}) for proof in proofs]


def neighbours() -> Iterator[tuple[certify.Result, Json]]:
    """Some changes keep the weight of the input, so that only the walk can tell."""
    blocks = binary_blocks(3, 0o7, 0o5)
    for result in by_each_method(certify.check("column-distance", blocks, field=2)):
        yield result, {"profile": [2, 3, 4]}
        yield result, {"profile": [2, 3, 2]}
    square = certify.check("column-distance", [[[1, 1, 0], [0, 1, 1]]], field=2)
    for result in by_each_method(square):
        yield result, {"blocks": [[[0, 0, 1], [0, 1, 1]]]}
        yield result, {"blocks": [[[1, 1, 0], [1, 0, 0]]]}
    ranked = certify.check("column-distance", THREE_BLOCKS, field=16, modulus=19, metric="rank")
    for result in by_each_method(ranked):
        yield result, {"metric": "hamming"}
    result = certify.check("free-distance", blocks, field=2)
    yield result, {"distance": 4}
    yield result, {"distance": 6}
    yield result, {"blocks": [[[1, 1]], [[1, 1]], [[1, 0]]]}


def edges(field: Json, scale: int) -> Iterator[tuple[str, Json, Json]]:
    """A name, a claim and its proof."""
    n, order = 10 * scale, field["p"] ** field.get("degree", 1)
    code = {"kind": "column-distance", "field": field, "ground": field["p"], "metric": "hamming"}
    words = [[1] + [0] * j for j in range(2 * n)]
    long = code | {"blocks": [[[1, 1]]], "profile": [2] * (2 * n)}
    yield "column-distance, a long profile", long, {"method": "channels", "words": words}
    wide = code | {"blocks": [[[1] * n]], "profile": [n]}
    yield "column-distance, a wide block", wide, {"method": "channels", "words": [[1]]}
    ranked = wide | {"metric": "rank", "profile": [1]}
    yield "column-distance, a wide rank", ranked, {"method": "channels", "words": [[1]]}
    rng = random.Random(0)
    blocks = [[[rng.randrange(1, order) for _ in range(n)]] for _ in range(4)]
    free = {"kind": "free-distance", "field": field, "blocks": blocks, "distance": 1}
    yield "free-distance, a long word", free, {"method": "trellis", "word": [1] * (4 * n)}
    if order == 2:
        memory = min(8 + scale, 40)
        deep = binary_blocks(memory + 1, *(rng.getrandbits(memory) * 2 + 1 for _ in range(3)))
        deep[0] = [[1, 1, 1]]
        for kind in "free-distance", "column-distance":
            document = certify.check(kind, deep, field=2, max_cases=10**7).certificate
            if document:
                yield f"{kind}, a deep trellis", document["claim"], document["proof"]
