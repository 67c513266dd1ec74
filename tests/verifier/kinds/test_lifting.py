"""The method `lifting`, and its lemma."""

from itertools import product

import flint
import naive
import pytest
from naive import GF, GOLDILOCKS
from support import rejects, replay

import certify
from benchmarks.measure import RPO_ROW, TIP5_COLUMN
from certify.kinds import lifting
from certify.search.files import portable
from certify.verifier.structure.lifting import Lift

P = certify.field("bn254").p
HADAMARD = [[1, 1, 1, 1], [1, -1, 1, -1], [1, 1, -1, -1], [1, -1, -1, 1]]


def document(a, p, prime, kind="mds"):
    claim = {"kind": kind, "field": {"p": p}, "matrix": [[x % p for x in row] for row in a]}
    proof = {"method": "lifting", "prime": prime}
    return portable({"format": "certify/1", "claim": claim, "verdict": "proved", "proof": proof})


def is_accepted(certificate):
    try:
        return replay(certificate).verdict == "proved"
    except certify.InvalidCertificate:
        return False


def is_mds(a, p):
    return naive.is_mds(GF(p), [[x % p for x in row] for row in a])


def small(rng, height, width, bits=20):
    return [[rng.randrange(-(2**bits), 2**bits) % P for _ in range(width)] for _ in range(height)]


def test_the_lemma_against_brute_force(rng):
    seen, entries = set(), [-3, -2, -1, 1, 2, 3]
    squares = [[[a, b], [c, d]] for a, b, c, d in product([1, 2, 3], entries, entries, [-3, 2])]
    others = [[rng.choices(entries, k=n) for _ in range(3)] for n in (2, 3, 4) for _ in range(50)]
    circulants = [naive.circulant(rng.choices(range(-9, 10), k=n)) for n in (3, 4) * 20]
    for a in squares + others + circulants:
        for p, prime in (13, 101), (19, 7), (rng.choice([23, 29, 31, 37, 41, 43]), 10007):
            holds = is_mds(a, p), is_mds(a, prime)
            assert is_accepted(document(a, p, prime)) == all(holds)
            seen.add(holds)
    assert len(seen) == 4


def test_the_bound_is_hadamards():
    """These determinants, 2·B² and 16·B⁴, meet it."""
    for b, p, first in (3, 17, 2), (3, 19, 3), (3, 1291, 4), (3, 1297, 5):
        a = [[b * x % p for x in row] for row in HADAMARD]
        assert Lift(certify.field(p), a).large_sizes == range(first, 5)


def test_tip5_over_bn254():
    tip5 = naive.transpose(naive.circulant(TIP5_COLUMN))
    result = certify.check("mds", tip5, field="bn254")
    assert result.rests_on == ["lifting", "pivot-split", "circulant-rotation"]
    assert (result.method, result.replayed) == ("lifting", False)
    assert result.replay_cost.chunked > 0
    assert Lift(certify.field("bn254"), tip5).large_sizes == range(15, 17)


def test_each_kind_takes_negative_entries(rng, cli):
    a = small(rng, 9, 8)
    result = certify.check("mds", a, field="bn254")
    assert (result.rests_on, result.replayed) == (["lifting", "pivot-split"], True)
    result.save("a.json")
    assert "Hadamard" in cli("explain a.json").out
    assert certify.check("superregular", a, field="bn254").method == "lifting"
    assert certify.check("mds", a, field="bn254", method="exhaustive").method == "enumeration"
    generator = [[int(i == j) for j in range(9)] + row for i, row in enumerate(a)]
    for matrix, role in (a, "parity"), (generator, "generator"):
        result = certify.check("mds-code", matrix, field="bn254", role=role)
        assert result.rests_on == ["systematic-form", "lifting", "pivot-split"]


def test_large_entries_are_not_lifted(rng):
    assert certify.check("mds", small(rng, 8, 8, 200), field="bn254").method == "enumeration"


def test_a_prime_that_fails_by_chance_is_passed_over(rng, monkeypatch):
    a = small(rng, 9, 9, 20)
    monkeypatch.setattr(lifting, "PRIMES", [101, 65537, GOLDILOCKS.p])
    result = certify.check("mds", a, field="bn254")
    assert int(result.certificate["proof"]["prime"]) == GOLDILOCKS.p
    monkeypatch.setattr(lifting, "PRIMES", [101])
    assert certify.check("mds", a, field="bn254").method == "enumeration"


def test_a_minor_that_equals_the_first_prime(rng):
    a, p = small(rng, 8, 8), 2**521 - 1
    a = [[x - P if 2 * x > P else x for x in row] for row in a]
    a[3][4:6], a[4][4:6] = [2**32, 1], [-1, 2**32 - 1]
    result = certify.check("mds", [[x % p for x in row] for row in a], field=p)
    assert int(result.certificate["proof"]["prime"]) == lifting.PRIMES[1]


@pytest.mark.parametrize("kind", ["mds", "superregular"])
@pytest.mark.parametrize("shape", [(8, 10), (10, 8)])
def test_a_zero_minor_is_found(kind, shape, rng):
    a, rows, columns = small(rng, *shape), [1, 2, 4, 7], [0, 3, 5, 6]
    for j in columns:
        a[7][j] = (a[1][j] + a[2][j] - a[4][j]) % P
    witness = certify.check(kind, a, field="bn254").witness
    assert (witness["rows"], witness["cols"]) == (rows, columns)


def test_a_circulant_with_a_zero_minor():
    row = [*RPO_ROW[:7], P - sum(RPO_ROW[:7])]
    assert certify.check("mds", naive.circulant(row), field="bn254").verdict == "refuted"


def test_a_minor_past_the_bound_that_is_a_multiple_of_p(rng):
    """The matrix is MDS over the integers, and its determinant is the prime."""
    while True:
        a = [[rng.randrange(-250, 250) for _ in range(9)] for _ in range(9)]
        p = abs(int(flint.fmpz_mat(a).det()))
        if p > 2**64 and flint.fmpz(p).is_prime() and is_accepted(document(a, P, GOLDILOCKS.p)):
            break
    rejects(document(a, p, GOLDILOCKS.p), {}, "past the bound is zero")
    witness = certify.check("mds", [[x % p for x in row] for row in a], field=p).witness
    assert witness["rows"] == list(range(9))


def test_past_the_budget(rng):
    a = small(rng, 12, 12, 16)
    result = certify.check("mds", a, field="bn254", max_cases=10**4)
    assert result.verdict == "undecided"
    assert "--max-cases 3e6" in result.statement and "no counterexample" in result.statement
    a[11][11] = 0
    assert certify.check("mds", a, field="bn254", max_cases=10**4).verdict == "refuted"
    with pytest.raises(certify.Undecided):
        replay(document(small(rng, 12, 12), P, GOLDILOCKS.p), budget=10**4)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"proof.prime": 91}, "91 is not"),
        ({"proof.prime": 1}, "1 is not"),
        ({"proof.prime": str(2**64 + 13)}, "below"),
        ({"proof.prime": 2}, "a case that fails"),
        ({"claim.matrix": [[1, 2], [2, 4]]}, "a case that fails"),
        ({"claim.matrix": [[0, 0], [0, 0]]}, "a case that fails"),
        ({"claim.matrix": [[10, 1], [100, 10]]}, "past the bound is zero"),
        ({"claim.field": {"p": 2, "degree": 3, "modulus": 11}}, "over a prime field"),
        ({"claim.kind": "mds-code"}, "nothing to lift"),
        ({"verdict": "refuted"}, "method must be one of"),
    ],
)
def test_rejections(changes, message):
    honest = document([[1, 2], [3, 4]], 101, 7)
    assert is_accepted(honest)
    rejects(honest, changes, message)
