"""Kinds `superregular`, `preservation` and `primitive-normal`."""

from itertools import permutations, product

import naive
import pytest
from naive import GF, GOLDILOCKS, LARGE, SMALL
from support import edit, rejects, replay

import certify
from certify.algebra import field_record, multiply
from certify.kinds import settle
from certify.search.workers import local_run
from certify.verifier.kinds.msr.subspaces import subfield
from certify.verifier.kinds.preservation import exponents
from certify.verifier.walks.expansion import HeaviestTerms, NontrivialMinors
from theorems.superregular import hankel_matrix
from theorems.superregular.computations import block_diagonal, invertible_matrices


def terms(a):
    """The entries of each term of the Leibniz sum that has no zero factor."""
    found = ([a[i][j] for i, j in enumerate(order)] for order in permutations(range(len(a))))
    return [entries for entries in found if all(entries)]


def nontrivial(a):
    return [block for minor in naive.minors(a) if terms(block := naive.sub(a, *minor))]


@pytest.mark.parametrize("f", [*SMALL, *LARGE], ids=repr)
def test_any_pattern_of_zeros(f, rng):
    for _ in range(14):
        r, c, density = rng.choice([1, 3, 4, 8]), rng.randint(1, 4), rng.choice([0.3, 0.6, 0.9, 1])
        a = [
            [rng.choice([x, x, 1]) * (rng.random() < density) for x in row]
            for row in f.random_matrix(rng, r, c, 1)
        ]
        blocks = nontrivial(a)
        holds = all(map(f.det, blocks))
        assert bool(certify.check("superregular", a, **f.args)) == holds
        assert bool(certify.check("superregular", naive.transpose(a), **f.args)) == holds
        job = NontrivialMinors(a, 1, certify.field(f.q, f.modulus))
        for compiled in False, True:
            assert local_run(job, compiled)(0, job.span) == (len(blocks) if holds else None)


def test_a_minor_behind_a_zero_pivot_is_found(rng):
    for size in 8, 13:
        a = GOLDILOCKS.random_matrix(rng, size, size)
        for i in range(size):
            a[i][: size - 1 - i] = [0] * (size - 1 - i)
        assert certify.check("superregular", a, field="goldilocks")
        lines = [0, size - 3, size - 2, size - 1]
        naive.make_singular(GOLDILOCKS, a, lines[1:], [2, 3, 4])
        assert certify.check("superregular", a, field="goldilocks").witness["rows"] == lines[1:]


def test_superregular_rejections():
    bad = certify.check("superregular", [[1, 1, 0], [1, 1, 0]], field=5)
    rejects(bad, {"proof.cols": [1, 2], "proof.vector": [0, 1]}, "meets a zero")
    rejects(
        bad, {"proof.cols": [1, 2], "proof.vector": [0, 1], "proof.matching": [0, 0]}, "permutation"
    )
    dets = {"method": "enumeration", "cases": 9, "determinants": [1, 1, 0, 1, 1, 0, 0, 0, 0]}
    rejects(bad, {"verdict": "proved", "proof": dets}, "a case that fails")


@pytest.mark.parametrize(
    ("q", "n", "m", "minors", "D"),
    [
        (2, 2, 1, 52, 20),
        (3, 2, 1, 52, 90),
        (4, 2, 1, 52, 272),
        (2, 2, 2, 553, 85),
        (2, 3, 1, 661, 168),
        (2, 4, 1, 8884, 1360),
        (2, 3, 2, 26779, 1365),
    ],
)
def test_known_degrees(q, n, m, minors, D):
    result = certify.prove("superregular", q=q, n=n, m=m)
    assert (result.cases, result.degree) == (minors, D)
    assert HeaviestTerms(exponents(q, n, m), 1, D).run(0, 1 << max(n * (m + 1) - 6, 0)) == minors
    rejects(result, {"claim.degree": D - 1}, "a case that fails")


def test_heaviest_terms_against_every_permutation(rng):
    outcomes = set()
    for _ in range(80):
        a = [[rng.choice([0, 1, 2, 5, 11, 24, 50]) for _ in range(3)] for _ in range(3)]
        weights = [sorted(map(sum, terms(block))) for block in nontrivial(a)]
        holds = all(w.count(w[-1]) == 1 and w[-1] <= 90 for w in weights)
        assert HeaviestTerms(a, 1, 90).run(0, 1) == (len(weights) if holds else None)
        outcomes.add(holds)
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("q", "n", "m"), [(2, 2, 1), (2, 3, 0), (3, 2, 0), (4, 2, 0), (4, 1, 2), (9, 1, 1)]
)
def test_the_degree_method_against_every_a_in_a_real_field(q, n, m):
    field = certify.field(q ** (certify.prove("superregular", q=q, n=n, m=m).degree + 1))
    T = hankel_matrix(field, q, field.p, n, m)
    every = list(invertible_matrices(field, subfield(field, q), n))
    for A in product(every, repeat=m + 1):
        assert certify.check("superregular", multiply(field, T, block_diagonal(A)), field=field)


def test_preservation_rejections():
    good = certify.prove("superregular", q=2, n=2, m=1)
    rejects(good, {"claim.q": 6}, "no field has 6")
    rejects(good, {"claim.q": 1}, "no field has 1")
    rejects(good, {"claim.n": 0}, "at least 1")
    rejects(good, {"claim.n": 10**9}, "Hankel size", certify.Undecided)
    rejects(good, {"claim.n": 30}, "out of reach", certify.Undecided)


@pytest.mark.parametrize("f", [GF(2, 4, 0x13), GF(3, 3, 34), GF(2, 6, 0x43)], ids=repr)
def test_primitive_normal_elements(f):
    def is_one(a):
        conjugates = [f.digits(f.pow(a, f.p**i)) for i in range(f.degree)]
        return len({f.pow(a, e) for e in range(f.q)}) == f.q - 1, GF(f.p).rank(
            conjugates
        ) == f.degree

    kinds = {a: is_one(a) for a in range(1, f.q)}
    claim = {"kind": "primitive-normal", "field": field_record(certify.field(f.q, f.modulus))}
    good = settle(claim | {"alpha": next(a for a in kinds if all(kinds[a]))})
    for alpha, (primitive, normal) in kinds.items():
        if primitive and normal:
            assert replay(edit(good, {"claim.alpha": alpha})).verdict == "proved"
        else:
            rejects(good, {"claim.alpha": alpha}, "not normal" if primitive else "not primitive")


def test_primitive_normal_rejections():
    field = {"p": 2, "degree": 4, "modulus": 0x13}
    good = settle({"kind": "primitive-normal", "field": field, "alpha": 9})
    rejects(good, {"proof.primes": [3]}, "is missing")
    rejects(good, {"proof.primes": [15]}, "not a prime")
    rejects(good, {"proof.primes": [3, 5, 7]}, "does not divide")
    rejects(good, {"claim.field": {"p": 11}}, "extension field")


@pytest.mark.parametrize("q", [2, 3, 4])
def test_the_closed_form_is_the_least_degree_that_the_walk_accepts(q):
    for n, m in [(n, m) for n in range(1, 8) for m in range(7) if n * (m + 1) <= 7]:
        closed = certify.prove("superregular", q=q, n=n, m=m, method="structural")
        assert closed.rests_on == ["leading-term", "closed-degree"]
        walk = HeaviestTerms(exponents(q, n, m), closed.cases, closed.degree)
        assert walk.run(0, walk.span) == closed.cases
        lower = HeaviestTerms(exponents(q, n, m), closed.cases, closed.degree - 1)
        assert lower.run(0, lower.span) is None
        rejects(closed, {"claim.degree": closed.degree - 1}, "below that of the diagonal")
