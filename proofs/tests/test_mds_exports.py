"""Certificates of `mds` and `mds-code` in Coq, and the primes of their fields."""

import copy
from math import prod

import coq
import exported
import flint
import pytest

import certify
from certify.readers.fields import NAMED
from certify.report.coq import fields, primes, running
from certify.report.coq.theorem import sequence, table

AES = [[2, 3, 1, 1], [1, 2, 3, 1], [1, 1, 2, 3], [3, 1, 1, 2]]
BYTES = {"field": "2^8", "modulus": 0x11B}
WIDE = [[pow(x, i, 101) for x in range(2, 8)] for i in (0, 1, 3)]
TALL = [list(column) for column in zip(*WIDE, strict=True)]
TWICE = [[1, 2, 3, 6, 1], [4, 1, 5, 10, 0]]
LARGE = NAMED["goldilocks"]
CAUCHY = [[pow(i + j + 1, -1, LARGE) for j in range(10)] for i in range(9)]


def mds(matrix, **field):
    return certify.check("mds", matrix, **field).certificate


def code(matrix, **role):
    return certify.check("mds-code", matrix, field=101, **role).certificate


CASES = {
    "walk": (lambda: mds(AES, **BYTES), "enumeration"),
    "cauchy": (lambda: mds(CAUCHY, field=LARGE), "cauchy"),
    "singular": (lambda: mds(AES, field="2^2", modulus=7), "null-vector"),
    "square": (lambda: code(TALL[:3]), "entries"),
    "tall": (lambda: code(TALL), "enumeration"),
    "parity": (lambda: code([[1, 1, 1], [1, 2, 3]], role="parity"), "cauchy"),
    "bad checks": (lambda: code(TWICE, role="parity-check"), "null-vector"),
    "bad tall": (lambda: code([*TALL, TALL[1]]), "null-vector"),
    "bad parity": (lambda: code([[1, 1, 1], [1, 2, 0]], role="parity"), "null-vector"),
}


@pytest.mark.parametrize("name", CASES)
def test_a_certificate_is_accepted(name):
    make, method = CASES[name]
    certificate = make()
    assert certificate["proof"]["method"] == method
    assert exported.accepts(certificate)


def test_the_numbers_are_the_certificates():
    assert exported.evaluate(code(TALL), "rows", "characteristic field") == [TALL, 101]


def test_a_false_claim_is_refused():
    certificate = copy.deepcopy(mds(AES, **BYTES))
    certificate["claim"]["matrix"][3][2:] = [2, 3]
    assert not exported.accepts(certificate)


def test_bignums_serve_a_long_proof_and_assume_only_machine_integers(monkeypatch):
    certificate = mds(AES, field=LARGE)
    assert exported.script(certificate).axioms == []
    monkeypatch.setattr(fields, "SECONDS_WITHOUT_AXIOMS", 0)
    assert "Uint63.mul_spec" in running.check(exported.script(certificate), coq.ROOT)


def test_each_checker_tells_a_true_claim_from_a_false_one():
    good, bad = [[1, 7], [7, 9]], [[1, 7], [7, 10]]  # 1/(i + j + 1) mod 13, and a singular one

    def on(check, rows):
        return f"{check} (entries (residues 13) {table(rows)})"

    def cauchy(us):
        return f"check_mds 2 2 (by_cauchy {table(us)} {table([[1, 1], [1, 2]])})"

    def singular(rows, columns, vector):
        return f"check_singular 2 2 {sequence(rows)} {sequence(columns)} {sequence(vector)}%num"

    def systematic(transform, parity):
        return f"check_code 2 2 {table(transform)} {table(parity)} by_walk"

    def beside(rows):
        return [[2, 0, *rows[0]], [0, 1, *rows[1]]]

    def shape(rows):
        return f"has_shape (prime_field 13) 2 2 {table(rows)}"

    def prime(*steps):
        listed = sequence(f"({p}, {base}, {sequence(factors)})" for p, base, factors in steps)
        return f"chain [:: 2%num] {listed}%num {steps[-1][0]}%num"

    both, halve = [0, 1], [[7, 0], [0, 1]]
    true = [
        on("check_mds 2 2 by_walk", good),
        on(cauchy([[1, 0], [1, 12]]), good),
        on(singular(both, both, [6, 1]), bad),
        on(systematic(halve, good), beside([[2, 1], good[1]])),
        on("check_dependent 2 2 [:: 0; 1] [:: 6; 1]%num", bad),
        shape(good),
        prime((17, 4, [2, 2])),
    ]
    false = [
        on("check_mds 2 2 by_walk", bad),
        on(cauchy([[1, 0], [1, 12]]), bad),
        on(cauchy([[1, 0], [1, 0]]), [good[0], good[0]]),
        on(singular(both, both, [6, 1]), good),
        on(singular(both, both, [0, 0]), good),
        on(singular(both, both, [0, 0, 1]), good),
        on(singular([0, 0], both, [6, 1]), good),
        on(singular([0], [2], [1]), good),
        on(systematic(halve, good), beside([[2, 1], bad[1]])),
        on(systematic(halve, bad), beside([[2, 1], bad[1]])),
        on("check_dependent 2 2 [:: 0; 1] [:: 6; 1]%num", good),
        on("check_dependent 2 2 [:: 0; 0] [:: 12; 1]%num", good),
        shape([[1, 7], [7]]),
        shape([[1, 7], [7, 13]]),
        prime((25, 7, [2, 2])),  # the order is too small
        prime((15, 2, [2, 2])),  # it is 4 modulo 5 only
        prime((9, 2, [2, 2])),  # it does not divide 4
        prime((17, 4, [4])),  # 4 is not known to be prime
    ]
    checkers = ["Residues", "Tables", "Mds", "MdsCode", "Pocklington"]
    modules = [f"Checkers.{name}" for name in checkers]
    found = exported.evaluate(code(WIDE), *true, *false, modules=modules)
    assert found == [True] * len(true) + [False] * len(false)


def test_small_primes_have_chains_that_coq_accepts():
    def check(p):
        steps = sequence(f"({s.p}, {s.base}, {sequence(s.factors)})" for s in primes.chain(p))
        return f"chain [:: 2%num] {steps}%num {p}%num"

    terms = [check(p) for p in range(200) if flint.fmpz(p).is_prime()]
    found = exported.evaluate(code(WIDE), *terms, modules=["Checkers.Pocklington"])
    assert found == [True] * 46


@pytest.mark.parametrize("p", sorted(set(NAMED.values())))
def test_each_named_field_has_a_chain(p):
    known = {2}
    for step in primes.chain(p):
        order = prod(step.factors)
        assert known.issuperset(step.factors)
        assert pow(step.base, order, step.p) == 1 < step.p < (order + 1) ** 2
        known.add(step.p)
    assert p in known


def test_a_prime_without_enough_factors_is_undecided(monkeypatch):
    monkeypatch.setattr(primes, "EFFORTS", (16,))
    a, b = 2**89 - 1, 2**107 - 1
    p = next(p for p in range(2 * a * b + 1, 999 * a * b, 2 * a * b) if flint.fmpz(p).is_prime())
    with pytest.raises(certify.Undecided, match="too few factors"):
        primes.chain(p)
