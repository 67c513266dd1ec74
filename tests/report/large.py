"""Results of every kind that are large in some way, each quick to make."""

import random
from functools import partial

import naive

import certify
from certify.kinds import settle
from certify.plugins import by_method
from certify.search.files import portable
from theorems import udm

BN254 = certify.field("bn254").p
HUGE = 2**521 - 1
TRINOMIAL = {"field": "2^521", "modulus": 2**521 + 2**32 + 1}
check, prove = certify.check, certify.prove


def randoms(p, height, width):
    return naive.GF(p).random_matrix(random.Random(0), height, width, low=1)


def singular(p, size):
    """Only the whole matrix is likely to be."""
    a = randoms(p, size, size)
    naive.make_singular(naive.GF(p), a, range(size), range(size))
    return a


def cauchy(p, height, width):
    rng = random.Random(0)
    xs, ys = ([rng.randrange(p) for _ in range(count)] for count in (height, width))
    if p < 2**32:
        xs, ys = range(height), range(height, height + width)
    return [[pow(x - y, -1, p) for y in ys] for x in xs]


def replayed(claim, verdict, **proof):
    document = {"format": "certify/1", "claim": claim, "verdict": verdict, "proof": proof}
    return certify.verify(portable(document))


def scattered(kind, **more):
    """A witness on every third row and column, which cannot all be shown."""
    a, lines = randoms(BN254, 120, 120), list(range(1, 120, 3))
    for i in lines:
        a[i][lines[-1]] = -sum(a[i][j] * j for j in lines[:-1]) % BN254
    claim = {"kind": kind, "field": {"p": BN254}, "matrix": a}
    witness = {"rows": lines, "cols": lines, "vector": [*lines[:-1], 1], **more}
    return replayed(claim, "refuted", method="null-vector", **witness)


def frobenius():
    p, g = 2**255 - 19, 2
    root = pow(g, (p - 1) // 12, p)
    xs = [pow(root, i, p) for i in range(12)]
    a = [[(x - 3**100 * 5 * y) * pow(x - 5 * y, -1, p) % p for y in xs] for x in xs]
    return check("mds", a, field=p)


def hamming(m):
    return [[j >> i & 1 for j in range(1, 2**m)] for i in range(m)]


def banded(size):
    return [[int(j in (i, i + 1)) for j in range(size + 1)] for i in range(size)]


def local_code(p):
    a = randoms(p, 4, 12)
    a[0], a[1] = [1] * 6 + [0] * 6, [0] * 6 + [1] * 6
    return a


def many_udms(last):
    matrices = udm.pascal(257, 200, 3)
    return check("udm", [*matrices, matrices[last]] if last else matrices, field=257)


def dense_modulus():
    """An irreducible polynomial with about as many terms as its degree."""
    rng = random.Random(0)
    while True:
        modulus = 3**150 + rng.randrange(3**150)
        try:
            return {"field": certify.field("3^150", modulus)}
        except certify.CertifyError:
            continue


def element():
    field = {"p": 2, "degree": 120, "modulus": certify.field("2^120").modulus}
    rng = random.Random(0)
    while True:
        try:
            return settle(
                {"kind": "primitive-normal", "field": field, "alpha": rng.getrandbits(120)}
            )
        except certify.CertifyError:
            continue


LARGE = {
    "cauchy": lambda: check("mds", cauchy(BN254, 60, 70), field=BN254),
    "cauchy-521-bits": lambda: check("mds", cauchy(HUGE, 3, 3), field=HUGE),
    "cauchy-words": lambda: check("mds", cauchy(2**64 - 59, 40, 40), field=2**64 - 59),
    "entries": lambda: check("mds", randoms(BN254, 3000, 1), field=BN254),
    "enumeration": lambda: check("mds", randoms(BN254, 7, 7), field=BN254),
    "dense-modulus": lambda: check("mds", [[3**149, 5], [3**149, 5]], **dense_modulus()),
    "frobenius": frobenius,
    "lifting": lambda: check("mds", randoms(2**40, 8, 8), field=BN254),
    "singular": lambda: check("mds", singular(BN254, 7), field=BN254),
    "scattered": partial(scattered, "mds"),
    "scattered-matching": partial(scattered, "superregular", matching=list(range(40))),
    "one-zero": lambda: check("mds", [*randoms(97, 99, 200), [1] * 150 + [0] * 50], field=97),
    "triangular": lambda: check(
        "superregular",
        [r[: i + 1] + [0] * (8 - i) for i, r in enumerate(randoms(BN254, 9, 9))],
        field=BN254,
    ),
    "blocks": lambda: check("mds", randoms(BN254, 48, 48), field=BN254, block=16),
    "binary-blocks": lambda: check(
        "mds", naive.GF(2).random_matrix(random.Random(1), 64, 64), field=2, block=32
    ),
    "array": lambda: check("array-mds", randoms(BN254, 40, 100), field=BN254, block=20),
    "array-refuted": lambda: check("array-mds", singular(BN254, 60), field=BN254, block=2),
    "code": lambda: check("mds-code", cauchy(BN254, 50, 30), field=BN254),
    "code-parity": lambda: check("mds-code", singular(BN254, 6), field=BN254, role="parity"),
    "code-square": lambda: check("mds-code", randoms(BN254, 50, 50), field=BN254),
    "exceptions": lambda: check("mds", randoms(1000, 7, 7), ring="Z"),
    "long-exceptions": lambda: check("mds", [[HUGE, -BN254, 2**900]], ring="Z"),
    "polynomial-exceptions": lambda: check("mds", randoms(3**30, 3, 3), ring="GF(3)[x]"),
    "zero-minor": lambda: check(
        "mds", [[*row[:-1], row[0]] for row in randoms(2**900, 9, 9)], ring="Z"
    ),
    "distance": lambda: check("distance", hamming(8), field=2, role="parity-check"),
    "simplex": lambda: check("distance", hamming(8), field=2, role="generator"),
    "distance-cauchy": lambda: check(
        "distance", cauchy(BN254, 40, 40), field=BN254, role="parity", block=2
    ),
    "light-word": lambda: check(
        "distance", banded(300), field=2, role="generator", at_least=10**30
    ),
    "branch-number": lambda: check("branch-number", cauchy(BN254, 40, 40), field=BN254),
    "erasures": lambda: check(
        "erasures", cauchy(BN254, 60, 70), field=BN254, role="parity", up_to=61
    ),
    "erasures-counted": lambda: check("erasures", local_code(BN254), field=BN254, role="parity"),
    "many-counts": lambda: check("erasures", [[1] * 15 + [0]], field=2, role="generator"),
    "max-recoverable": lambda: check(
        "max-recoverable", local_code(BN254), field=BN254, role="parity"
    ),
    "lost-word": lambda: check("max-recoverable", singular(BN254, 6), field=BN254, role="parity"),
    "udm": lambda: prove("udm", q=1009, L=1000, N=500, K=900),
    "udm-words": lambda: prove("udm", q=BN254, L=40, N=30),
    "udm-many": partial(many_udms, 0),
    "udm-many-refuted": partial(many_udms, 150),
    "udm-listed": lambda: prove("udm", q=41, L=40, N=2, method="exhaustive"),
    "burst": lambda: prove("burst", k=1999, n=5003),
    "burst-refuted": lambda: prove("burst", k=199, n=503, prefixes=True),
    "burst-dense": lambda: check("burst", randoms(BN254, 12, 30), field=BN254, prefixes=True),
    "msr": lambda: check("msr", [randoms(2**521, 1, 3), randoms(2**520, 1, 3)], **TRINOMIAL),
    "msr-refuted": lambda: check("msr", [[randoms(2**521, 1, 30)[0]] * 10] * 3, **TRINOMIAL),
    "column-distance": lambda: check("column-distance", [[[1] * 40]] * 4, field=2, up_to=60),
    "column-channels": lambda: check("column-distance", [randoms(BN254, 2, 4)] * 2, field=BN254),
    "free-distance": lambda: check("free-distance", [randoms(2, 1, 50)] * 14, field=2),
    "preservation": lambda: prove("superregular", q=2**61 - 1, n=20, m=20),
    "element": element,
    "cyclic": lambda: prove("cyclic", p=61, roots=list(range(58)), char=BN254),
    "cyclic-refuted": lambda: prove("cyclic", p=127, roots=[2**i for i in range(7)], char=2),
    "cyclic-exceptions": lambda: prove("cyclic", p=23, roots=[0, 1, 3, 7, 12]),
    "zfr": lambda: prove("zfr", p=211, r=2, char=HUGE),
    "zfr-refuted": lambda: prove("zfr", p=127, r=7, char=2),
    "zfr-pairing": lambda: by_method({"kind": "zfr", "p": 101, "r": 4, "char": 2}, "pairing"),
    "zfr-exceptions": lambda: prove("zfr", p=37, r=4),
    "all-primes": lambda: prove("zfr", r=4, char=2, all_primes=True),
}
