"""The kernel for primes of several limbs, against flint and against Python's integers."""

from array import array
from functools import cache
from itertools import product

import naive
import pytest
from naive import GF
from sympy import nextprime, prevprime

import certify
from certify.guard.jobs import job_cost, job_work
from certify.kinds.zero_minors import failing_minor
from certify.search import enumeration
from certify.search.budgeted import chunks
from certify.search.compiled import encoding
from certify.search.compiled.layout import FRONTIER, SUBTREE
from certify.search.compiled.runners import Kernel, integers, runner_for
from certify.search.runner import COMPILED
from certify.verifier.walks.minors import Minors

PRIMES = {
    "above 2^64": nextprime(2**64),
    "below 2^128": prevprime(2**128),
    "above 2^128": nextprime(2**128),
    "below 2^192": prevprime(2**192),
    "stark252": 2**251 + 17 * 2**192 + 1,
    "bn254": certify.field("bn254").p,
    "pallas": 2**254 + 45560315531419706090280762371685220353,
    "bls12-381": 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001,
    "below 2^256": prevprime(2**256),
    "below 2^384": prevprime(2**384),
    "below 2^1024": 2**1024 - 105,
}
BN254 = GF(PRIMES["bn254"])
field_of = cache(certify.field)  # proving the largest prime takes seconds
every_prime = pytest.mark.parametrize("p", PRIMES.values(), ids=PRIMES)


def compiled(job):
    return runner_for(job)(job)


def edges(p):
    """Where a carry or a borrow runs through whole limbs."""
    limbs = [2**shift for shift in range(64, p.bit_length(), 64)]
    near = {x + step for x in (0, p // 2, *limbs) for step in (-2, -1, 0, 1)}
    return sorted({sign * x % p for x in near for sign in (1, -1)} - {0})


@every_prime
def test_each_product_is_fully_reduced(p, rng):
    """The first step of the walk leaves a·b - c·d, scaled, just after a 2×3 matrix."""
    kernel, pool = Kernel("wide_minors", field_of(p)), edges(p)
    code, scale = kernel.code, pow(kernel.code.unit, -1, p)
    queues, limbs = code.scratch(2 * FRONTIER * SUBTREE), len(code.table)
    extremes = list(product([1, p - 1], repeat=4))
    pool += [rng.randrange(1, p) for _ in range(len(pool) // 2)]
    mixed = [rng.choices(pool, k=4) for _ in range(400)]
    for a, b, c, d in extremes + mixed:
        words = queues + code.pack([b, d, 0, c, a, 1]) + code.scratch(12)
        assert kernel(words, array("q", [2, 3, 0, 0]), integers(6 * FRONTIER + 3))
        at = len(queues) + 6 * limbs
        assert words[at : at + limbs] == code.pack([(a * b - c * d) * scale % p])


@every_prime
def test_every_planted_minor_is_found_where_flint_finds_it(p, rng):
    f, field = GF(p), field_of(p)
    clean = f.random_matrix(rng, 3, 4)
    for minor in naive.minors(clean):
        a = [row[:] for row in clean]
        naive.make_singular(f, a, *minor)
        job = Minors(field, a)
        run = compiled(job)
        assert run(0, job.span) is job.run(0, job.span) is None
        first = next(n for n in range(1, job.span + 1) if run(0, n) is None) - 1
        assert tuple(map(tuple, failing_minor(job, first))) == minor


@every_prime
def test_entries_at_the_edges_of_limbs(p, rng):
    field, pool, verdicts = field_of(p), edges(p), set()
    for _ in range(60):
        r, c, few = rng.randint(1, 5), rng.randint(1, 5), rng.sample(pool, 6)
        job = Minors(field, [rng.choices(few, k=c) for _ in range(r)])
        verdicts.add(expected := job.run(0, job.span))
        assert compiled(job)(0, job.span) == expected
    assert None in verdicts and len(verdicts) > 1


@pytest.mark.parametrize("name", ["below 2^128", "below 2^192", "bn254", "below 2^256"])
@pytest.mark.parametrize("shape", [(9, 9), (3, 40), (20, 4)])
def test_a_planted_minor_is_found_in_any_chunk(name, shape, rng):
    f, field = GF(PRIMES[name]), certify.field(PRIMES[name])
    clean = Minors(field, f.random_matrix(rng, *shape))
    assert compiled(clean)(0, clean.span) == clean.run(0, clean.span) == clean.span
    for _ in range(8):
        size, a = rng.randint(1, min(*shape, 6)), [row[:] for row in clean.matrix]
        naive.make_singular(f, a, *(sorted(rng.sample(range(n), size)) for n in shape))
        job = Minors(field, a)
        run, parts = compiled(job), chunks(job, job_work(job) // rng.choice([1, 5, 40]) + 1)
        start, stop = next(part for part in parts if run(*part) is None)
        assert job.run(start, stop) is None


def test_rotations(rng):
    field, verdicts = certify.field(BN254.p), set()
    for _ in range(30):
        n = rng.randint(3, 7)
        a = naive.circulant([rng.randint(-20, 20) % BN254.p for _ in range(n)])
        job = Minors(field, a, rotations=n)
        verdicts.add(holds := Minors(field, a).run(0, job.span) is not None)
        assert (compiled(job)(0, job.span) is not None) == holds
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("order", "has_kernel"),
    [
        (PRIMES["above 2^64"], True),
        (PRIMES["below 2^1024"], True),
        (PRIMES["above 2^64"] ** 2, False),
        (2**128, False),
    ],
    ids=["least", "most", "extension", "binary"],
)
def test_the_estimate_knows_which_fields_have_the_kernel(order, has_kernel):
    job = Minors(field_of(order), [[1] * 8] * 8)
    assert (
        (runner_for(job) is not None)
        == (job_cost(job).compiled < job_cost(job).chunked)
        == has_kernel
    )


def test_the_search_takes_the_kernel_and_flint_replays_it(rng, monkeypatch):
    a = BN254.random_matrix(rng, 9, 9)
    on_flint = certify.check("mds", a, field="bn254")
    monkeypatch.setattr(enumeration, "QUICK_WORK", 0)
    result = certify.check("mds", a, field="bn254")
    assert (result.verdict, result.data) == ("proved", on_flint.data)
    assert COMPILED in result.trusts and COMPILED not in on_flint.trusts
    with monkeypatch.context() as patch:
        patch.setattr(encoding, "MOST_LIMBS", 3)
        beyond = certify.check("mds", a, field="bn254")
        assert (beyond.data, COMPILED in beyond.trusts) == (on_flint.data, False)
    rows, columns = [0, 2, 3, 5, 8], [1, 2, 4, 6, 7]
    naive.make_singular(BN254, a, rows, columns)
    witness = certify.check("mds", a, field="bn254").witness
    assert (witness["rows"], witness["cols"]) == (rows, columns)
