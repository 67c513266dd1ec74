"""Small certificates that lean on one size each, for holding charges against real costs.

Some are invalid, but well formed, so the verifier builds their matrices before it can tell. A scale
of 1 keeps them quick, and a large scale takes them to the limits.
"""

import random
from collections.abc import Iterator
from itertools import count
from math import comb
from typing import Any

from certify.verifier.field import make_field
from certify.verifier.kinds.msr import count_channels
from certify.verifier.kinds.udm import count_tuples, hasse_rows
from tools import convolutional_codes, delays, layer_samples

Json = dict[str, Any]
Edges = Iterator[tuple[str, Json]]
FIELDS: dict[str, Json] = {
    "a word": {"p": 2**61 - 1},
    "255 bits": {"p": 2**255 - 19},
    "GF(2^16)": {"p": 2, "degree": 16, "modulus": 0x1100B},
    "GF(2^127)": {"p": 2, "degree": 127, "modulus": 2**127 + 3},
}


def proved(claim: Json, method: str, **proof: Any) -> Json:
    body = {"method": method, **proof}
    return {"format": "certify/1", "claim": claim, "verdict": "proved", "proof": body}


def refuted(claim: Json, **witness: Any) -> Json:
    return proved(claim, "null-vector", **witness) | {"verdict": "refuted"}


def enumerated(claim: Json, cases: int) -> Json:
    """A list of determinants is wrong at its first, so only the work before that one is done."""
    if cases > 10_000 or claim.get("slack"):
        return proved(claim, "enumeration", cases=cases)
    return proved(claim, "enumeration", cases=cases, determinants=[1] * cases)


def ones(height: int, width: int) -> list[list[int]]:
    return [[1] * width for _ in range(height)]


def matrix_edges(field: Json, s: int, rng: random.Random) -> Edges:
    """The kinds whose claim holds a matrix."""
    n, order = 12 * s, field["p"] ** field.get("degree", 1)

    def claim(kind: str, matrix: list[list[int]], **more: Any) -> Json:
        return {"kind": kind, "field": field, "matrix": matrix, **more}

    def dense(height: int, width: int) -> list[list[int]]:
        return [[rng.randrange(1, min(order, 2**16)) for _ in range(width)] for _ in range(height)]

    every, twin = list(range(n)), [1, field["p"] - 1] + [0] * (n - 2)
    equal = [[row[0], *row] for row in dense(n, n - 1)]  # its first two columns
    square = {"rows": every, "cols": every, "vector": twin}
    yield "mds, a witness", refuted(claim("mds", equal), **square)
    yield "superregular, a witness", refuted(claim("superregular", equal), matching=every, **square)
    whole = claim("block-mds", equal, block=n)
    yield "block-mds, a witness", refuted(whole, rows=[0], cols=[0], vector=twin)
    yield "block-mds, one block", enumerated(claim("block-mds", dense(n, n), block=n), 1)
    yield "array-mds, one case", enumerated(claim("array-mds", dense(n, n), block=1), 1)
    yield (
        "array-mds, a witness",
        refuted(claim("array-mds", equal, block=n), blocks=[0], vector=twin),
    )
    yield "mds, a long row", proved(claim("mds", dense(1, n * n)), "entries")
    yield "mds-code, a long row", proved(claim("mds-code", dense(1, n * n)), "entries")
    yield "mds-code, a dense form", proved(claim("mds-code", dense(n, n + 1)), "entries")
    tall = claim("mds-code", ones(4 * n, 1), role="parity")
    columns, vector = list(range(1, 4 * n + 1)), [0] * (4 * n - 1) + [1]
    yield "mds-code, a tall parity", refuted(tall, cols=columns, vector=vector)
    yield "mds-code, a tall list", enumerated(tall | {"matrix": ones(n, 1)}, n + 1)
    code = claim("distance", dense(n, 2 * n), role="generator", block=1, at_least=2)
    yield "distance, columns", proved(code, "columns")
    yield "distance, a word", refuted(code) | {"proof": {"method": "light-word", "word": twin * 2}}
    sets = [{"columns": every, "weight": 1, "walk": walk} for walk in ("words", "supports")]
    yield "distance, information sets", proved(code, "information-sets", sets=sets)
    layer = claim("branch-number", dense(n, n), type="linear", block=1, at_least=1)
    many = [sets[0] | {"weight": 0}] * n
    yield "branch-number, many sets", proved(layer, "information-sets", sets=many)
    code = claim("erasures", dense(n, n + 1), role="generator", block=1, recoverable=[1, n + 1])
    yield "erasures, a dense generator", proved(code, "subsets")
    code = claim("erasures", dense(n, 1), role="parity", block=1, up_to=1, recoverable=[1, n + 1])
    yield "erasures, a tall parity", proved(code, "subsets")
    for role in "generator", "parity-check":
        code = claim("max-recoverable", dense(n, n + 1), role=role)
        yield f"max-recoverable, a dense {role}", proved(code, "subsets")
    gf, xs = make_field(**field), range(n)
    cauchy = gf.lower_rows([[(gf.lift(j + n) - gf.lift(i)) ** -1 for j in xs] for i in xs])
    points = {"row_points": [[1, i] for i in xs], "column_points": [[1, j + n] for j in xs]}
    yield "mds, Cauchy", proved(claim("mds", cauchy), "cauchy", **points)
    yield from structure_edges(field, n, rng)
    yield from delays.edges(field, s)
    given = {"kind": "udm", "field": field, "slack": 0}
    given["matrices"] = [hasse_rows(gf, beta, n, n) for beta in (0, 1)]
    yield "udm, Hasse rows", proved(given, "taylor", points=[0, 1])
    chain = [[[0], [1]]] * (n - 1)
    yield (
        "burst, a dense window",
        proved(claim("burst", dense(n, n), scope="whole"), "exchange", chain=chain),
    )
    yield "burst, its windows", enumerated(claim("burst", dense(n, n), scope="whole"), n)
    if gf.is_word:  # too many cases to list
        wide = gf.lower_rows(
            [[(gf.lift(j + 2) - gf.lift(i)) ** -1 for j in range(141)] for i in (0, 1)]
        )
        yield "mds, two rows", enumerated(claim("mds", wide), comb(143, 2) - 1)
        wide = [[0, *wide[0][1:]], wide[1]]
        yield "superregular, two rows", enumerated(claim("superregular", wide), comb(143, 2) - 1)


def structure_edges(field: Json, n: int, rng: random.Random) -> Edges:
    """Frobenius's form with the longest exponent, and lifting with the most minors to compute."""
    gf, claim = make_field(**field), {"kind": "mds", "field": field}
    lowers = ([rng.randrange(gf.order), 1] for _ in count())
    lower = next(c for c in lowers if gf.polynomial([*c, 1]).factor()[1][0][0].degree() == 2)
    xs, ys = range(1, n + 1), range(n + 1, 2 * n + 1)
    a = [[gf.lift(x) / (gf.lift(x) - gf.lift(y)) for y in ys] for x in xs]
    proof: Json = {"modulus": lower, "t": [0, 0], "exponent": gf.order**2 - 1}
    for name, points in ("row", xs), ("column", ys):
        proof |= {f"{name}_points": [[x, 0] for x in points], f"{name}_scales": [[1, 0]] * n}
    yield "mds, Frobenius", proved(claim | {"matrix": gf.lower_rows(a)}, "frobenius", **proof)
    if gf.degree == 1:
        side = range(min(4 + n // 12, 12))
        large = [[rng.randrange(gf.p) for _ in side] for _ in side]
        for name, matrix in ("large entries", large), ("a long row", ones(1, n * n)):
            lifted = proved(claim | {"matrix": matrix}, "lifting", prime=2**61 - 1)
            yield f"mds, lifting {name}", lifted


def construction_edges(field: Json, s: int) -> Edges:
    """The kinds whose claim names a matrix, over any field."""
    n = 12 * s

    def udm(L: int, N: int, K: int, slack: int) -> Json:
        shape = {"L": L, "N": N, "K": K, "alpha": 3}
        return {"kind": "udm", "field": field, "slack": slack, "construction": shape}

    for name, (L, N, K, slack) in {
        "a forced tail": (n + 1, 1, n, 1),
        "nearly forced": (n // 2 + 2, 1, n // 2, 1),
        "a huge slack": (8 * n, 1, 1, 8 * n - 1),
        "two long matrices": (2, n, n, n - 1),
        "a list": (2, n, n, 0),
    }.items():
        yield f"udm, {name}", enumerated(udm(L, N, K, slack), count_tuples(L, N, K + slack))
    yield "udm, many points", proved(udm(n * n, 1, 1, 0), "taylor")
    prefixes = [n] + [0] * 7
    yield "udm, a witness", refuted(udm(8, n, n, 0), prefixes=prefixes, vector=[0] * (n - 1) + [1])

    def msr(length: int, k: int, m: int, metric: str) -> Json:
        shape = {"n": length, "m": m, "rows": list(range(k)), "alpha": 3}
        claim = {"kind": "msr", "field": field, "ground": field["p"], "metric": metric}
        return claim | {"construction": shape}

    m = min(4 * s, 63)
    channel = [[[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]]] * (m + 1)
    word = [1] * (3 * m + 3)
    yield "msr, a long witness", refuted(msr(4, 3, m, "rank"), channel=channel, vector=word)
    yield "msr, a wide block", enumerated(msr(n, n - 1, 0, "hamming"), n)
    yield "msr, many points", proved(msr(n, n - 1, 0, "rank"), "gabidulin", points=[1] * n)
    if field["p"] == 2:
        length = min(5 + s, 20)
        yield (
            "msr, many lines",
            enumerated(msr(length, 1, 0, "rank"), count_channels(2, length, 1, 0)),
        )
    for name in "recursive", "binomial":
        shape = {"name": name, "k": n, "n": 20 * n}
        burst = {"kind": "burst", "field": field, "scope": "whole", "construction": shape}
        witness = {"length": 20 * n, "window": 0, "vector": [0] * (n - 1) + [1]}
        yield f"burst, a {name} witness", refuted(burst, **witness)
        chain = [[[0], [1]]] * (20 * n - 1)
        yield f"burst, a {name} chain", proved(burst, "exchange", chain=chain)


def other_edges(s: int) -> Edges:
    """The kinds that choose their own fields."""
    p = 131 if s == 1 else 521 if s < 10 else 5791
    zfr = {"kind": "zfr", "p": p, "r": 2, "char": 2}
    yield "zfr, a witness", refuted(zfr, blocks=[0, 1], vector=[0] * (p - 2) + [1])
    yield "zfr, orbits", proved(zfr | {"r": 1}, "orbits")
    yield "zfr, the dual orbits", proved(zfr | {"r": p - 1, "char": 2**255 - 19}, "orbits")
    long = {"p": 1171 if s == 1 else 20029, "r": 3}
    yield "zfr, pairing in long lanes", proved(zfr | long, "pairing")
    many = {"p": 29, "r": 7} if s == 1 else {"p": 37, "r": 9}
    yield "zfr, pairing of many forms", proved(zfr | many, "pairing")
    yield "zfr, orbits by blocks", proved(zfr | {"p": 19, "r": 9, "char": 2**61 - 1}, "orbits")
    yield "zfr, a list", enumerated(zfr | {"p": 23, "r": 22}, 23)
    orbit = {"set": [0, 1], "primes": [], "exponents": []}
    code = {"p": p, "exceptions": []}
    yield "zfr, norms", proved({"kind": "zfr-exceptions", "r": 2, **code}, "norms", orbits=[orbit])
    cyclic = {"kind": "cyclic-exceptions", "roots": [0, 1], **code}
    yield "cyclic, norms", proved(cyclic, "norms", orbits=[orbit])
    roots = list(range(min(20 * s, 126)))
    cyclic = {"kind": "cyclic", "p": 127, "roots": roots, "char": 2}
    witness = {"field": {"p": 2, "degree": 7, "modulus": 131}, "alpha": 2, "cols": roots}
    yield "cyclic, a witness", refuted(cyclic, vector=[1] * len(roots), **witness)
    yield (
        "cyclic, orbits",
        proved(cyclic | {"p": 23, "roots": roots[:4], "char": 2**61 - 1}, "orbits"),
    )
    shape = {"name": "recursive", "k": 12 * s, "n": 240 * s}
    burst = {"kind": "burst-every-field", "scope": "whole", "construction": shape}
    yield "every field, a chain", proved(burst, "exchange", chain=[[[0], [1]]] * (240 * s - 1))
    witness = {"char": 2**255 - 19, "length": 240 * s, "window": 0, "vector": [1] * (12 * s)}
    yield "every field, a witness", refuted(burst, **witness)
    hankel = {"kind": "preservation", "q": 2 ** min(300 * s, 4096), "n": 1, "m": min(5 + s, 12)}
    yield "preservation, a large q", proved(hankel | {"degree": 2**100_000}, "degrees")
    largest = hankel | {"q": 2, "m": min(60 * s, 1023), "degree": 2**2100}
    yield "preservation, closed", proved(largest, "closed-form")
    element = {"kind": "primitive-normal", "field": FIELDS["GF(2^127)"], "alpha": 3}
    yield "primitive-normal", proved(element, "order", primes=[2**127 - 1])
    pairing: Json = {"kind": "zfr-all-primes", "r": 5 if s == 1 else 6, "exceptions": []}
    tree = {"symmetry": "full", "primes": [], "direct": [], "tree": {"form": 0, "branches": []}}
    yield "all primes, a large r", proved(pairing, "pairing-tree", **tree)


def ring_edges(s: int, rng: random.Random) -> Edges:
    """The kind whose matrix is over Z or GF(2)[x]."""
    n = 12 * s
    every = list(range(n))
    for label, char, prime in ("Z", 0, 2**521 - 1), ("polynomials", 2, 2**521 + 2**32 + 1):
        claim: Json = {"kind": "mds-exceptions", "ring": {"char": char}}
        dense = [[rng.randrange(1, 2**16) for _ in every] for _ in every]
        zero = proved(claim | {"matrix": dense}, "zero-minor", rows=every, cols=every)
        yield f"{label}, a zero minor", zero | {"verdict": "refuted"}
        single = claim | {"matrix": [[prime]], "exceptions": [prime]}
        yield f"{label}, a large prime", proved(single, "divisors", minors=[[[0], [0]]])
        row = claim | {"matrix": ones(1, 10 * n), "exceptions": []}
        yield f"{label}, a long row", proved(row, "divisors", minors=[])
        square = claim | {"matrix": [line[: 6 + s] for line in dense[: 6 + s]], "exceptions": []}
        yield f"{label}, every minor", proved(square, "divisors", minors=[])


def sparse_edges(s: int) -> Edges:
    n = 100 * s
    ring = [sorted([j, (j + 1) % n]) for j in range(n)]
    css = {"kind": "css-distance", "length": n, "x": [[]], "z": ring, "side": "x", "at_least": 30}
    yield "css-distance, a long ring", proved(css, "clusters", symmetries=[[*range(1, n), 0]] * s)
    code = {"kind": "distance", "field": {"p": 2}, "role": "parity-check", "block": 1}
    code |= {"columns": n, "supports": ring}
    yield "distance, clusters on a ring", proved(code | {"at_least": 30}, "clusters", symmetries=[])
    for kept in 0, 2:
        proof = proved(code | {"at_least": 3 + kept}, "collisions", kept=kept, start="any")
        yield f"distance, collisions with {kept} kept", proof


def edges(scale: int = 1, seed: int = 0) -> Edges:
    rng = random.Random(seed)
    for label, field in FIELDS.items():
        for name, document in *matrix_edges(field, scale, rng), *construction_edges(field, scale):
            yield f"{name}, over {label}", document
    yield from other_edges(scale)
    yield from ring_edges(scale, rng)
    yield from sparse_edges(scale)
    yield from layer_samples.edges(FIELDS, scale, rng)
    for label, field in (FIELDS | {"two elements": {"p": 2}}).items():
        for name, claim, proof in convolutional_codes.edges(field, scale):
            yield f"{name}, over {label}", proved(claim, **proof)
