"""Results of every kind, and over every sort of field, with what their exports must hold."""

import json
import random
from functools import cache
from typing import NamedTuple

import naive
from support import ROOT

import certify


class Case(NamedTuple):
    result: certify.Result
    field: naive.GF
    matrices: list


FIELDS = [
    naive.GF(2),
    naive.GF(7),
    naive.GF(2, 2, 7),
    naive.GF(3, 2, 10),  # not Conway's modulus, nor a primitive one
    naive.AES_FIELD,  # nor is this
    naive.GF(2, 8, 0x11D),
    naive.GF(2, 8, 0x187),  # primitive, and no system's default
    naive.GF(2, 16, 0x1002B),
    naive.GF(2, 17, 0x20009),
    naive.GF(257, 2, 257**2 + 3),
    naive.GF(2, 128, 2**128 + 0x87),
    naive.GF(2**53 - 111),
    naive.GOLDILOCKS,
    naive.GF(2**127 - 1),
    naive.GF(2**127 - 1, 2, (2**127 - 1) ** 2 + 1),
]
SHAPES = [(1, 1, 1), (1, 1, 4), (1, 3, 1), (1, 3, 4), (2, 1, 2), (2, 1, 1), (3, 2, 2)]


@cache
def over(f):
    """Single rows and columns are here because most systems spell them apart."""
    rng, cases = random.Random(f.q), []
    for count, height, width in SHAPES:
        matrices = [f.random_matrix(rng, height, width) for _ in range(count)]
        matrices[0][0][0], matrices[-1][-1][-1] = 0, f.q - 1
        kind, given = ("udm", matrices) if count > 1 else ("mds", matrices[0])
        cases.append(Case(certify.check(kind, given, **f.args), f, matrices))
    return cases


@cache
def of_each_kind():
    """The least stored certificate of each kind and verdict, and the kinds that none has."""
    found = {}
    for path in sorted((ROOT / "certificates").rglob("*.json"), key=lambda p: -p.stat().st_size):
        document = json.loads(path.read_bytes())
        found[f"{document['claim']['kind']} {document['verdict']}"] = path
    a, binary = [[1, 2, 3, 4], [5, 6, 0, 1]], [[1, 0, 1, 1], [0, 1, 1, 0]]
    made = [
        certify.check("mds", binary, field=2, block=2),
        certify.check("mds", a, ring="Z"),
        certify.check("mds-code", a, field=9, modulus=10, role="parity"),
        certify.check("distance", a, field=7, role="parity-check", block=2),
        certify.check("branch-number", a, field=8, modulus=11, linear=True),
        certify.check("erasures", a, field=7, role="parity"),
        certify.check("max-recoverable", a, field=7, role="generator"),
        certify.check("array-mds", binary, field=2, block=2),
        certify.prove("zfr", p=7, r=2, char=2),
        certify.prove("cyclic", p=7, roots=[1, 2, 4], char=2),
        certify.prove("cyclic", p=7, roots=[1, 2], char=3),
        certify.prove("cyclic", p=7, roots=[1, 2, 4]),
        certify.prove("superregular", q=2, n=2, m=1),
        certify.check("mds", a, field=7),
    ]
    return found | {f"{r.certificate['claim']['kind']} {r.verdict}": r for r in made}
