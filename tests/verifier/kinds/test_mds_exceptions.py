"""Kind `mds-exceptions`, against sympy's determinants and against checks in single fields."""

import pickle
import random
from itertools import combinations

import pytest
import sympy
from support import ROOT

import certify
from certify.guard.jobs import CHUNK_WORK
from certify.kinds import KINDS
from certify.report.export import WRITERS
from certify.search.budgeted import chunks
from certify.verifier.kinds.mds_exceptions import Expansion, SmoothMinors, divide_a_power
from certify.verifier.kinds.rings import Ring

BINARY = "GF(2)[x]"
POSEIDON = [[5, 7, 1, 3], [4, 6, 1, 1], [1, 3, 5, 7], [1, 1, 4, 6]]
X = sympy.Symbol("x")


def circulant(*row):
    return [list(row[-i:] + row[:-i]) for i in range(len(row))]


def over(ring, matrix, **flags):
    return certify.check("mds", matrix, ring=ring, **flags)


def polynomial(name, p):
    return sympy.Poly(sympy.ntheory.digits(name, p)[1:], X, modulus=p)


def name_of(f, p):
    return sum(int(c) % p * p**i for i, c in enumerate(reversed(f.all_coeffs())))


def is_mds_modulo(matrix, modulus):
    f = polynomial(modulus, 2)
    names = {x: name_of(polynomial(x, 2) % f, 2) for row in matrix for x in row}
    reduced = [[names[x] for x in row] for row in matrix]
    field = {"field": 2 ** f.degree(), "modulus": modulus if f.degree() > 1 else None}
    return bool(certify.check("mds", reduced, **field))


def moduli(below):
    return [f for f in range(2, below) if polynomial(f, 2).is_irreducible]


def naive_exceptions(matrix, p):
    """None if a minor is zero."""
    a = sympy.Matrix([[polynomial(x, p).as_expr() if p else x for x in row] for row in matrix])
    found = set()
    for size in range(1, min(a.shape) + 1):
        for rows in combinations(range(a.rows), size):
            for columns in combinations(range(a.cols), size):
                minor = a.extract(rows, columns).det(method="berkowitz")
                minor = sympy.Poly(minor, X, modulus=p) if p else minor
                if minor.is_zero:
                    return None
                if p:
                    found |= {name_of(f.monic(), p) for f, _ in minor.factor_list()[1]}
                else:
                    found |= set(sympy.primefactors(minor))
    return sorted(found)


def test_the_known_primes_agree_with_each_field():
    assert over("Z", POSEIDON).exceptions == [2, 3, 5, 7, 11, 13, 19, 23]
    eight = circulant(7, 1, 3, 8, 8, 3, 4, 9)
    found = over("Z", eight).exceptions
    assert (len(found), found[-1]) == (187, 12823)
    assert over("Z", eight, method="exhaustive").exceptions == found
    near = {q for p in found[-8:] for q in (sympy.prevprime(p), p, sympy.nextprime(p))}
    for matrix, primes in (POSEIDON, sympy.primerange(60)), (eight, near):
        exceptions = over("Z", matrix).exceptions
        for p in primes:
            reduced = [[x % p for x in row] for row in matrix]
            assert bool(certify.check("mds", reduced, field=p)) == (p not in exceptions)


def test_the_known_moduli_agree_with_each_field():
    aes, whirlpool = circulant(2, 3, 1, 1), circulant(1, 1, 4, 1, 8, 5, 2, 9)
    assert over(BINARY, aes).exceptions == [0x2, 0x3, 0x7, 0xB, 0xD]
    assert [f for f in moduli(128) if not is_mds_modulo(aes, f)] == [0x2, 0x3, 0x7, 0xB, 0xD]
    found, octics = over(BINARY, whirlpool).exceptions, [f for f in moduli(512) if f >= 256]
    assert len(found) == 234
    assert [f for f in octics if f not in found] == [0x11D, 0x165]
    assert [f for f in octics if is_mds_modulo(whirlpool, f)] == [0x11D, 0x165]
    first = over(BINARY, circulant(1, 1, 3, 1, 5, 8, 9, 5))
    assert (first.verdict, first.method, first.exceptions) == ("refuted", "zero-minor", None)


@pytest.mark.parametrize("p", [0, 2, 3])
def test_the_lemma_against_brute_force(p):
    rng = random.Random(p)
    low, high = (1, 28) if p else (-30, 30)
    for height, width in (1, 1), (1, 4), (2, 2), (2, 4), (3, 2), (3, 3):
        matrix = [[rng.randrange(low, high) for _ in range(width)] for _ in range(height)]
        for a in matrix, circulant(*matrix[0][:3]):
            assert over(Ring(p), a).exceptions == naive_exceptions(a, p)


def test_polynomials_over_a_large_prime():
    p = 2**89 - 1  # which is 3 mod 4, so x^2 + 1 is irreducible
    result = over(Ring(p), "2*x, -2\n1, x\n")
    assert result.exceptions == [p, p * p + 1]
    rejected(forged(result, {"minors": [[[0], [0]]]}, exceptions=[str(p)]), "case that fails")
    assert over(Ring(p), "x, x^2\n1, x\n").verdict == "refuted"


def test_large_entries_and_high_powers():
    assert over("Z", [[-(2**89 - 1) * (2**61 - 1), 3**500]]).exceptions == [3, 2**61 - 1, 2**89 - 1]
    assert over(BINARY, "x^300, 1\n").exceptions == [2]
    assert over("Z", [[1, -1]]).exceptions == []
    z = Ring(0)
    assert not divide_a_power(z, [z.lift(2**70 * 3)], z.lift(2))
    assert not divide_a_power(z, [z.lift(0)], z.lift(2))


@pytest.mark.parametrize("rotates", [False, True])
def test_any_chunks_give_each_class_of_rows_once(rotates):
    walk = Expansion(Ring(0), circulant(3, 1, 4, 15, 9, 2), 6, rotates)
    whole = list(walk.row_sets(0, walk.span))
    assert len({rows for rows, _ in whole}) == len(whole) == (13 if rotates else 63)
    turned = {frozenset((i + t) % 6 for i in rows) for rows, _ in whole for t in range(6)}
    assert len(turned) == 63
    for step in 1, 5:
        assert [x for i in range(0, 63, step) for x in walk.row_sets(i, i + step)] == whole


def test_a_job_travels_to_a_worker():
    job = SmoothMinors(Ring(2), circulant(2, 3, 1, 1), [2, 3, 7, 11, 13], False)
    assert job.run(0, job.span) == pickle.loads(pickle.dumps(job)).run(0, job.span) == 15


def forged(result, proof=(), **claim):
    document = result.certificate
    return document | {"claim": document["claim"] | claim, "proof": document["proof"] | dict(proof)}


def test_a_missing_prime_is_found_by_several_processes():
    result = over(BINARY, circulant(1, 1, 4, 1, 8, 5, 2, 9), method="exhaustive", jobs=2)
    job = SmoothMinors(Ring(2), result.claim.matrix, result.exceptions, False)
    assert len(list(chunks(job, CHUNK_WORK))) > 1
    proof = {"minors": result.certificate["proof"]["minors"][:-1]}
    with pytest.raises(certify.InvalidCertificate, match="case that fails"):
        certify.verify(forged(result, proof, exceptions=result.exceptions[:-1]), jobs=2)


def rejected(document, message):
    with pytest.raises(certify.InvalidCertificate, match=message):
        certify.verify(document)


@pytest.mark.parametrize(
    ("ring", "matrix", "outsider"),
    [("Z", POSEIDON, 29), ("Z", circulant(1, 2, 5), 1009), (BINARY, circulant(2, 3, 1, 1), 0x13)],
)
def test_a_list_with_one_too_few_or_too_many_is_rejected(ring, matrix, outsider):
    result = over(ring, matrix)
    primes, minors = result.exceptions, result.certificate["proof"]["minors"]
    for i, minor in enumerate(minors):
        fewer = {"minors": minors[:i] + minors[i + 1 :]}
        rejected(forged(result, fewer, exceptions=primes[:i] + primes[i + 1 :]), "case that fails")
        more = {"minors": [*minors, minor]}
        rejected(forged(result, more, exceptions=[*primes, outsider]), "does not divide")


def test_each_check_fires():
    for ring, entry, wrong in ("Z", 6, 6), (BINARY, 5, 5), ("GF(3)[x]", 6, 6), (BINARY, 2, 1):
        proof = {"minors": [[[0], [0]]]}
        rejected(forged(over(ring, [[entry]]), proof, exceptions=[wrong]), "is not a prime of")
    good, bad = over("Z", [[1, 2], [3, 4]]), over("Z", [[1, 2], [2, 4]])
    rejected(forged(good, {"method": "circulant-divisors"}), "not circulant")
    rejected(forged(good, {"minors": [[[], []]] * 2}), "submatrix is empty")
    rejected(forged(good, matrix=[[]]), "matrix is empty")
    rejected(forged(good, ring={"char": 4}), "must be a prime")
    rejected(forged(good, ring={"char": 2}, matrix=[[-1]]), "at least 0")
    rejected(forged(over("Z", [[1, 1]]), matrix=[[1, 0]]), "case that fails")
    rejected(forged(bad, matrix=[[1, 2], [3, 4]]), "not zero")
    rejected(forged(bad, exceptions=[]), "there is none")


def test_past_the_budget():
    rng = random.Random(1)
    large = [[rng.randrange(1, 2**30) for _ in range(30)] for _ in range(30)]
    assert "It would take" in over("Z", large).statement
    assert "It would take" in over("Z", [[(2**521 - 1) * (2**127 - 1)]]).statement
    assert over("Z", [*large[:29], large[0]]).witness == {"rows": [0, 29], "cols": [0, 1]}
    dependent = [*large[:29], list(map(sum, zip(*large[:29], strict=True)))]
    assert over("Z", dependent).witness == {"rows": [*range(30)], "cols": [*range(30)]}


def test_the_budget_that_is_advised_covers_the_factoring():
    rng = random.Random(2)
    matrix = [[rng.randrange(1, 2**20) for _ in range(5)] for _ in range(5)]
    advised = over("Z", matrix, max_cases=1000).statement.split()[-1].rstrip(".")
    assert over("Z", matrix, max_cases=advised)


@pytest.mark.parametrize(
    ("ring", "text", "flags", "matrix"),
    [
        ("Z", "-1 2\n0x10 -7\n", {}, [[-1, 2], [16, -7]]),
        ("Z", "int a[2] = {1, -2}; int d[2] = {3, 4};", {"pick": "a", "circulant": True}, None),
        ("Z", "# over goldilocks\n1 2\n3 4\n", {}, [[1, 2], [3, 4]]),
        (BINARY, "x^9+1, 0x3\nx, 1\n", {}, [[513, 3], [2, 1]]),
        (BINARY, "0e 0b\n0d 09\n", {}, [[14, 11], [13, 9]]),
        (BINARY, "a+1, a\n1, a^2\n", {"root": "a"}, [[3, 2], [1, 4]]),
        (
            BINARY,
            {"m": [[3, 1], [1, 3]], "d": [1, 2]},
            {"pick": "m", "diagonal": "d"},
            [[2, 1], [1, 1]],
        ),
        ("GF(3)[x]", "-1, 2*x^2-x\n1, 3\n", {"decimal": True}, [[2, 24], [1, 3]]),
        (BINARY, "R.<x> = GF(2)[]\nM = matrix(R, [[1, x], [x + 1, 1]])\n", {}, [[1, 2], [3, 1]]),
    ],
)
def test_reading(ring, text, flags, matrix):
    assert certify.show(text, ring=ring, **flags)["matrix"] == (matrix or circulant(1, -2))


@pytest.mark.parametrize(
    ("ring", "text", "flags", "message"),
    [
        ("Z", "1 2\n3 4\n", {"field": 7}, "leave out --field"),
        (BINARY, "1 2\n3 4\n", {"modulus": 7}, "leave out --field"),
        ("Z", "1 2\n3 4\n", {"block": 2}, "leave out --block"),
        ("Q", "1 2\n3 4\n", {}, "unknown ring"),
        ("GF(4)[x]", "1 2\n3 4\n", {}, "prime field"),
        ("Z", "1/2, 2\n3, 4\n", {}, "fraction"),
        ("Z", "x, 2\n3, 4\n", {}, "not an integer"),
        (BINARY, "y+1, 2\n3, 4\n", {}, "--root y"),
        (BINARY, "x, 2\n1, 1\n", {}, "may be a constant"),
        (BINARY, "R.<x> = PolynomialRing(GF(2))\nM = matrix(R, [[1, 3]])\n", {}, "a constant"),
        (BINARY, "R.<x> = GF(2)[]\nM = matrix(R, [[1, 3]])\n", {}, "constant|modulo 2"),
        (BINARY, "-3, 2\n3, 4\n", {}, "negative"),
        ("Z", "# Over GF(7).\n1 2\n3 6\n", {}, "states a field"),
        ("Z", "M = GF([[1, 2], [3, 6]], order=2^8)", {}, "states a field"),
        ("Z", f"M = matrix(GF(2^64 - 2^32 + 1), [[1, {2**63}]])", {}, "states a field"),
        (BINARY, "M = GF([[1, 2], [3, 6]], order=3^2)", {}, "states a field"),
    ],
)
def test_bad_input(ring, text, flags, message):
    with pytest.raises(certify.BadInput, match=message):
        over(ring, text, **flags)


@pytest.mark.parametrize("ring", ["Z", BINARY])
def test_a_certificate_is_held_to_its_matrix_and_exported(ring):
    result = over(ring, [[1, 2], [2**70, 7]])
    subject = KINDS["mds-exceptions"].subject(result.claim, None)
    for form in WRITERS:
        assert certify.verify(result, matrix=WRITERS[form](subject), ring=ring)
    for other in {"matrix": [[1, 2], [2**70, 5]]}, {"ring": "GF(3)[x]"}, {"field": 7}:
        with pytest.raises(certify.InvalidCertificate):
            certify.verify(result, **other)


def test_the_command_line_and_claims_files(cli, tmp_path):
    aes, saved, claims = ROOT / "examples/aes.txt", tmp_path / "c.json", tmp_path / "c.toml"
    done = cli("check", "mds", aes, "--ring", BINARY, "--json", "-o", saved)
    assert done.json["exceptions"] == [2, 3, 7, 11, 13]
    assert done.json["assumed"][0].startswith("Overruled")
    assert cli("verify", saved, "--matrix", aes, "--ring", BINARY).code == 0
    assert "minor-divisors: " in cli("explain", saved).out
    assert f"# Over {BINARY}." in cli("show", aes, "--ring", BINARY).out
    claim = f"[[claim]]\ncheck = 'mds'\nfile = '{aes}'\nring = '{BINARY}'\nexceptions = "
    for listed, code in ("[2, 3, 7, 11, 13]", 0), ("[2, 3, 7, 11]", 1):
        claims.write_text(claim + listed)
        assert cli("audit", claims).code == code
