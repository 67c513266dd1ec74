"""H(p, r), the minors, the norms and the bounds of Statements/Zfr.v are those of certify."""

import random
from itertools import count
from math import comb

import coq

from certify.verifier.cyclotomy.blocks import parity_check
from certify.verifier.cyclotomy.norms import CyclicCode, delta
from certify.verifier.field import is_prime
from theorems.zfr.bounds import zfr_bound

MODULES = "Examples.Zfr"
CODES = [(p, r) for p in range(2, 20) if is_prime(p) for r in range(1, p) if (p - 1) % r == 0]


def residues(p, values):
    return f"(residues_of {p} {coq.sequence(values)})"


def minors(primes, sizes):
    """p, the roots and the positions, in no order."""
    rng = random.Random(1)
    shapes = [(p, r) for p in primes for r in sizes if r <= p] * 2
    return [(p, rng.sample(range(p), r), rng.sample(range(p), r)) for p, r in shapes]


def test_the_blocks_are_the_verifiers():
    rng = random.Random(1)
    cases = [(p, r, rng.sample(range(p), r)) for p, r in [*CODES, (29, 4), (31, 5)]]
    cases += [(p, r, list(range(p))) for p, r in CODES if p <= 13]
    terms = [f"H_table {r} {residues(p, blocks)}" for p, r, blocks in cases]
    for case, table in zip(cases, coq.evaluate(MODULES, *terms), strict=True):
        assert table == parity_check(*case), case


def test_the_minors_are_the_verifiers():
    cases = minors([2, 3, 7, 13], range(1, 6))
    terms = [f"minor_table {len(S)} {residues(p, S)} {residues(p, T)}" for p, S, T in cases]
    for (p, S, T), table in zip(cases, coq.evaluate(MODULES, *terms), strict=True):
        coefficients = [0] * p
        for is_negative, exponent in table:
            coefficients[exponent] += -1 if is_negative else 1
        assert coefficients == delta(p, S, T), (p, S, T)


def test_the_norms_are_the_verifiers_modulo_primes():
    """Past p/2 roots the verifier takes complements, and Coq's table does not."""
    terms, expected = [], []
    for p, S, T in [*minors([3, 5, 7, 11], [2, 3, 4]), (11, [0, 1, 3], [0, 2, 6])]:
        code = CyclicCode(p, S)
        norm = code.reduced_norm(code.flip(T)) * p ** comb(len(S), 2)
        split_primes = filter(is_prime, count(p + 1, p))
        for q in next(split_primes), next(split_primes):
            a = next(a for a in range(2, q) if pow(a, p, q) == 1)
            sets = f"{residues(p, S)} {residues(p, T)}"
            terms.append(f"val (squared_norm_at {len(S)} {sets} ({a}%:R : 'F_{q})%R)")
            expected.append(norm**2 % q)
    assert 0 in expected
    assert coq.evaluate(MODULES, *terms) == expected


def test_the_papers_cases_begin_just_above_the_ledgers_bound():
    cases = [(p, r, q) for p, r in CODES for q in (zfr_bound(p, r), zfr_bound(p, r) + 1) if q > 1]
    terms = [f"in_paper_cases {p} {r} (decimal {coq.sequence(str(q))})" for p, r, q in cases]
    assert coq.evaluate(MODULES, *terms) == [q > zfr_bound(p, r) for p, r, q in cases]
