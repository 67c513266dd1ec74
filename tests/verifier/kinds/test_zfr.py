"""Kinds `array-mds`, `zfr`, `cyclic`, and their exceptions."""

from itertools import combinations
from math import comb

import flint
import naive
import pytest
import sympy
from naive import GF, SMALL
from support import rejects

import certify
from certify.verifier.cyclotomy.norms import CyclicCode, delta
from certify.verifier.primes import prime_factors


def H(p, r):
    """From the definition."""
    cosets = sorted({tuple(y for y in range(p) if (x**r - y**r) % p == 0) for x in range(p)})
    columns = [(i, C) for i in range(p) for C in cosets if -i % p not in C]
    return [[int((row - i) % p in C) for i, C in columns] for row in range(1, p)]


def blocks(a, B, chosen):
    return naive.sub(a, range(len(a)), [i * B + j for i in chosen for j in range(B)])


def evenodd(p):
    def diagonal(d, i, j):
        return int((i + j) % p in (d, p - 1))

    cells = [(i, j) for j in range(p) for i in range(p - 1)]
    unit = [[int(d == i) for i in range(p - 1)] for d in range(p - 1)]
    rows = [[int(i == d) for i, _ in cells] + unit[d] + [0] * (p - 1) for d in range(p - 1)]
    return rows + [
        [diagonal(d, i, j) for i, j in cells] + [0] * (p - 1) + unit[d] for d in range(p - 1)
    ]


@pytest.mark.parametrize("p", [3, 5, 7, 9, 13, 15])
def test_evenodd_is_mds_at_the_primes(p):
    assert bool(certify.check("array-mds", evenodd(p), field=2, block=p - 1)) == sympy.isprime(p)


@pytest.mark.parametrize("f", SMALL, ids=repr)
def test_array_mds_agrees_with_the_definition(f, rng):
    for _ in range(15):
        B, r = rng.randint(1, 2), rng.randint(1, 2)
        n = rng.randint(r, 4)
        a = f.random_matrix(rng, r * B, n * B)
        expected = [f.det(blocks(a, B, chosen)) for chosen in combinations(range(n), r)]
        result = certify.check("array-mds", a, block=B, **f.args)
        assert bool(result) == all(expected)
        assert result.certificate["proof"].get("determinants", expected) == expected


def test_array_rejections():
    bad = certify.check("array-mds", evenodd(9), field=2, block=8)
    rejects(bad, {"claim.block": 11}, "must divide both sides")
    rejects(bad, {"claim.block": 0}, "at least 1")
    rejects(bad, {"claim.matrix": naive.transpose}, "no cases")
    rejects(bad, {"proof.blocks": [0, 1, 2]}, "must have length 2")
    rejects(bad, {"proof.blocks": [0, 1]}, "not a null vector")


KNOWN = {
    (5, 2): [],
    (31, 2): [],
    (13, 1): [],
    (13, 12): [],
    (2, 1): [],
    (7, 3): [2],
    (13, 3): [3],
    (19, 3): [7, 11],
    (37, 3): [47, 149, 211, 223, 433],
    (13, 4): [2, 5],
    (29, 4): [17, 41, 59, 157, 191, 331, 389, 463],
    (37, 4): [31, 43, 73, 149, 179, 191, 443, 487, 593, 739, 887, 919, 1153, 2473],
    (11, 5): [2, 3, 5],
    (13, 6): [2, 3],
}


@pytest.mark.parametrize(("p", "r"), KNOWN)
def test_known_exceptions(p, r):
    assert certify.prove("zfr", p=p, r=r).exceptions == KNOWN[p, r]


def test_z_61_5():
    result = certify.prove("zfr", p=61, r=5)
    found, orbits = result.exceptions, result.certificate["proof"]["orbits"]
    assert (len(orbits), len(found), found[0], found[-1]) == (1634, 1280, 3, 118566855349)


@pytest.mark.parametrize(
    ("p", "r"), [(2, 1), (5, 4), (7, 2), (7, 3), (11, 5), (13, 3), (13, 4), (19, 3)]
)
def test_norms_against_the_determinant_of_every_set(p, r):
    a, result = H(p, r), certify.prove("zfr", p=p, r=r)
    code, sets = result.claim.code, list(combinations(range(p), r))
    determinants = [abs(int(flint.fmpz_mat(blocks(a, (p - 1) // r, s)).det())) for s in sets]
    assert result.claim.matrices() == [a]
    assert [code.reduced_norm(code.flip(s)) for s in sets] == [d**r for d in determinants]
    for q in 2, 3, 5, 7, 11, 13, 19, 2**64 + 13:
        holds = all(d % q for d in determinants)
        assert holds == (q not in result.exceptions)
        for method in "auto", "exhaustive":
            assert bool(certify.prove("zfr", p=p, r=r, char=q, method=method)) == holds


CYCLIC = {
    (7, (1, 2, 4)): [2],
    (7, (0, 1, 2)): [],
    (11, (0, 1, 3)): [23],
    (11, (2, 4, 5, 6, 7, 8, 9, 10)): [23],
    (13, (0, 1, 3, 9)): [2, 3],
    (19, (0, 1, 5)): [11, 191, 2699],
}


@pytest.mark.parametrize(("p", "roots"), CYCLIC)
def test_known_cyclic_codes(p, roots):
    assert certify.prove("cyclic", p=p, roots=roots).exceptions == CYCLIC[p, roots]
    for q in {2, 3, 5, *CYCLIC[p, roots]}:
        assert bool(certify.prove("cyclic", p=p, roots=roots, char=q)) == (
            q not in CYCLIC[p, roots]
        )


def test_every_cyclic_code_of_length_11():
    sets = [(0, 1, *rest) for size in range(9) for rest in combinations(range(2, 11), size)]
    found = {
        q for s in sets[::3] + sets[:130] for q in certify.prove("cyclic", p=11, roots=s).exceptions
    }
    assert sorted(found) == [2, 3, 5, 23, 67, 89, 199, 419]


@pytest.mark.parametrize("f", [GF(2, 3, 11), GF(29), GF(13, 2, 171)], ids=repr)
def test_cyclic_codes_against_the_definition(f):
    alphas = [a for a in range(2, f.q) if f.pow(a, 7) == 1]
    for roots in [0], [1, 2, 4], [0, 1, 3], [0, 1, 2, 4], [0, 1, 2, 3], [1, 2, 3, 4, 6]:
        matrices = ([[f.pow(a, s * i) for i in range(7)] for s in roots] for a in alphas)
        holds = all(naive.is_mds_code(f, matrix) for matrix in matrices)
        assert bool(certify.prove("cyclic", p=7, roots=roots, char=f.p)) == holds


def test_delta_and_duality_against_sympy(rng):
    x = sympy.Symbol("x")
    for p, r in (5, 2), (7, 3), (7, 4), (7, 5):
        roots, positions = (sorted(rng.sample(range(p), r)) for _ in range(2))
        det = sympy.Matrix([[x ** (s * i % p) for i in positions] for s in roots]).det("berkowitz")
        assert (
            sympy.rem(
                det - sum(c * x**k for k, c in enumerate(delta(p, roots, positions))), x**p - 1
            )
            == 0
        )
        code, norm = CyclicCode(p, roots), abs(sympy.resultant(det, sympy.cyclotomic_poly(p, x)))
        assert code.reduced_norm(code.flip(positions)) * p ** comb(r, 2) == norm


def test_orbits_and_their_numbering():
    for p, k in (7, 1), (7, 3), (11, 4), (13, 6):
        code = CyclicCode(p, range(k))
        maps = [(a, c) for a in range(1, p) for c in range(p)]
        orbits = {
            frozenset(tuple(sorted((a * i + c) % p for i in s)) for a, c in maps)
            for s in combinations(range(p), k)
        }
        assert dict(code.orbits(0, code.candidates)) == {min(o): len(o) for o in orbits}
    code = CyclicCode(11, range(5))
    least, numbered = dict(code.orbits(0, 84)), [(0, 1, *s) for s in combinations(range(2, 11), 3)]
    for start, stop in combinations(range(0, 85, 2), 2):
        expected = [s for s in numbered[start:stop] if s in least]
        assert [s for s, _ in code.orbits(start, stop)] == expected


def index_of(orbits, primes):
    return next(i for i, orbit in enumerate(orbits) if orbit["primes"] == primes)


def test_norm_rejections():
    good = certify.prove("zfr", p=13, r=4)
    orbits = good.certificate["proof"]["orbits"]
    five, two, one = (f"proof.orbits.{index_of(orbits, x)}" for x in ([5], [2], []))
    for changes, message in [
        ({"proof.orbits": []}, "do not cover"),
        ({"proof.orbits": lambda o: o[1:]}, "do not cover"),
        ({"proof.orbits": lambda o: [o[0], *o[:-1]]}, "repeat"),
        ({"proof.orbits": lambda o: o[::-1]}, "out of order"),
        ({"proof.orbits.0.set": [1, 2, 3, 4]}, "not the least"),
        ({"claim.exceptions": [2]}, "not the primes"),
        ({"claim.exceptions": [2, 5, 7]}, "not the primes"),
        ({"claim.exceptions": [2, 5, 25]}, "not a prime"),
        (
            {"claim.exceptions": [1, 2, 5], f"{one}.primes": [1], f"{one}.exponents": [1]},
            "not a prime",
        ),
        (
            {"claim.exceptions": [2, 5, 7], f"{one}.primes": [7], f"{one}.exponents": [0]},
            "at least 1",
        ),
        ({f"{five}.primes": [2]}, "not the primes|are wrong"),
        ({f"{two}.exponents": [10**15]}, "are wrong"),
        ({f"{one}.primes": [5], f"{one}.exponents": [1]}, "are wrong"),
        ({"claim.r": 5}, "must divide"),
        ({"claim.p": 9}, "9 is not"),
        ({"verdict": "refuted"}, "method must be"),
    ]:
        rejects(good, changes, message)


def test_a_composite_factor_is_rejected():
    good = certify.prove("zfr", p=7, r=3)
    rejects(good, {"claim.exceptions": [8], "proof.orbits.1.primes": [8]}, "not a prime")


def test_orbit_rejections():
    rejects(certify.prove("zfr", p=13, r=4, char=3), {"claim.char": 5}, "a case that fails")
    rejects(certify.prove("zfr", p=13, r=4, char=3), {"claim.char": 4}, "4 is not")
    good = certify.prove("cyclic", p=7, roots=[1, 2, 4], char=3)
    rejects(good, {"claim.char": 2}, "a case that fails")
    rejects(good, {"claim.char": 7}, "no α has order p")
    rejects(good, {"claim.roots": []}, "at least one root")
    rejects(good, {"claim.roots": list(range(7))}, "fewer than p")
    bad = certify.prove("cyclic", p=11, roots=[0, 1, 3], char=23)
    rejects(bad, {"claim.char": 2}, "another characteristic")
    rejects(bad, {"proof.alpha": 1}, "at least 2")
    rejects(bad, {"proof.alpha": 22}, "does not have order p")


def test_a_wrong_factorisation_from_flint_is_caught(monkeypatch):
    real = flint.fmpz

    class Careless(int):
        def factor(self):
            return [(self, 1)]

        def is_prime(self):
            return real(int(self)).is_prime()

    monkeypatch.setattr(flint, "fmpz", Careless)
    with pytest.raises(certify.InvalidCertificate, match="not factored"):
        prime_factors(91)
