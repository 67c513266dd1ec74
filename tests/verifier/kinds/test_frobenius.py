"""The method `frobenius`, and its lemma."""

from itertools import combinations
from math import prod

import naive
import pytest
from naive import GF, GOLDILOCKS
from support import rejects, replay, write_matrix

import certify
from benchmarks.structure import MERSENNE31, circle_circulant
from certify.search.files import portable

BN254 = GF(certify.field("bn254").p)


def form(f, xs, ys, t):
    return [[f.mul(f.sub(x, f.mul(t, y)), f.inv(f.sub(x, y))) for y in ys] for x in xs]


def scaled(f, a, rs, ss):
    return [
        [f.mul(f.mul(r, s), x) for s, x in zip(ss, a[i], strict=True)] for i, r in enumerate(rs)
    ]


def shuffled(a, rng):
    return naive.sub(a, *(rng.sample(range(n), n) for n in (len(a), len(a[0]))))


def roots_of_unity(f, n):
    for g in range(2, f.q):
        root = f.pow(g, (f.q - 1) // n)
        if len(set(roots := [f.pow(root, i) for i in range(n)])) == n:
            return roots


def document(f, xs, ys, t, exponent):
    """The certificate for these points, whether or not it is valid."""
    field = {"p": f.p} | ({"degree": f.degree, "modulus": f.modulus} if f.degree > 1 else {})
    proof = {"method": "frobenius", "modulus": [0], "t": [t], "exponent": exponent}
    for name, points in ("row", xs), ("column", ys):
        proof |= {f"{name}_points": [[x] for x in points], f"{name}_scales": [[1] for _ in points]}
    claim = {"kind": "mds", "field": field, "matrix": form(f, xs, ys, t)}
    return portable({"format": "certify/1", "claim": claim, "verdict": "proved", "proof": proof})


def is_accepted(certificate):
    try:
        return replay(certificate).verdict == "proved"
    except certify.InvalidCertificate:
        return False


@pytest.mark.parametrize("p", [7, 11, 13])
def test_a_minor_is_zero_exactly_when_the_products_meet(p, rng):
    f, seen = GF(p), set()
    for t in 0, *range(2, p):
        points = rng.sample(range(p), 7)  # zero may be among them
        xs, ys = points[:3], points[3:]
        a = form(f, xs, ys, t)
        for rows, columns in naive.minors(a):
            meet = (prod(xs[i] for i in rows) - t * prod(ys[j] for j in columns)) % p == 0
            assert meet == (f.det(naive.sub(a, rows, columns)) == 0)
            seen.add(meet)
    assert seen == {False, True}


@pytest.mark.parametrize(
    ("f", "n"), [(GF(37), 3), (GF(41), 4), (GF(2, 6, 0x43), 3), (GF(7, 2, 50), 4)], ids=repr
)
def test_the_lemma_against_brute_force(f, n):
    xs, accepted, false = roots_of_unity(f, n), 0, 0
    for shift in [x for x in range(2, f.q) if x not in xs][:3]:
        for t in range(f.q):
            certificate = document(f, xs, [f.mul(shift, x) for x in xs[1:]], t, n)
            is_mds = naive.is_mds(f, certificate["claim"]["matrix"])
            assert is_accepted(certificate) == is_mds  # the x's give every product of a size
            accepted, false = accepted + is_mds, false + (not is_mds)
    assert accepted and false


def test_every_circulant_on_a_small_circle():
    """The points have norm 1 in GF(p^2), and the entries u + v·cot lie in GF(p)."""
    f, big, verdicts = GF(31), GF(31, 2, 31**2 + 1), set()
    root = next(z for z in range(big.q) if big.pow(z, 4) == 30)
    points = [big.pow(root, k) for k in (1, 3, 5, 7)]
    cotangents = [f.mul(z // 31, f.inv(f.sub(1, z % 31))) for z in points]
    for u in range(1, 31):
        a = naive.circulant([f.add(u, cotangent) for cotangent in cotangents])
        result = certify.check("mds", a, field=31, method="structural")
        assert result.verdict != "proved" or naive.is_mds(f, a)
        if result:
            assert len(result.certificate["proof"]["modulus"]) == 2
        verdicts.add((result.verdict == "proved", naive.is_mds(f, a)))
    assert {(True, True), (False, False)} <= verdicts


@pytest.mark.parametrize(
    ("f", "n"),
    [(GOLDILOCKS, 16), (BN254, 16), (GF(2, 16, 0x1100B), 15), (GF(3, 10, 59068), 11)],
    ids=repr,
)
def test_recognised_in_any_order_and_with_any_scales(f, n, rng):
    xs = roots_of_unity(f, n)
    shift, t = 11, 1234
    a = form(f, xs[:9], [f.mul(shift, x) for x in xs], t)
    rs, ss = (f.random_matrix(rng, 1, size, low=1)[0] for size in (9, n))
    late = scaled(f, a, [1] * 8 + [5], [1] * n)  # its corner shows no scales
    for b in shuffled(a, rng), shuffled(scaled(f, a, rs, ss), rng), late:
        for matrix in b, naive.transpose(b):
            result = certify.check("mds", matrix, **f.args)
            assert (result.method, result.replayed) == ("frobenius", True)
            assert result.rests_on == ["frobenius-determinant"]


@pytest.mark.parametrize("n", [32, 64])
def test_large_circulants_over_mersenne31(n, rng):
    result = certify.check("mds", shuffled(circle_circulant(n), rng), field="mersenne31")
    assert (result.method, result.replayed) == ("frobenius", True)
    assert result.certificate["proof"]["exponent"] == n


def test_codes_and_superregular_matrices():
    a = circle_circulant(16)[:12]
    generator = [[int(i == j) for j in range(12)] + row for i, row in enumerate(a)]
    mixed = GF(MERSENNE31).times([[(i + 2) ** j for j in range(12)] for i in range(12)], generator)
    for matrix, role in (a, "parity"), (mixed, "generator"), (mixed, "parity-check"):
        result = certify.check("mds-code", matrix, field="mersenne31", role=role)
        assert result.rests_on == ["systematic-form", "frobenius-determinant"]
    square = {"claim.matrix": [[1, 0], [0, 1]]}
    rejects(certify.check("mds-code", mixed, field="m31"), square, "square generator has no Frob")
    assert certify.check("superregular", a, field="mersenne31").method == "frobenius"


def test_a_t_that_breaks_the_hypothesis_is_not_proved():
    f, xs = GOLDILOCKS, roots_of_unity(GOLDILOCKS, 32)
    ys = [f.mul(7, x) for x in xs]
    for size in 2, 20:
        t = f.inv(f.pow(7, size))
        certificate = document(f, xs, ys, t, 32)
        rejects(certificate, {}, f"zero minor of size {size}$")
        a = form(f, xs, ys, t)
        assert f.rank(naive.sub(a, range(size), range(size))) == size - 1
        result = certify.check("mds", a, field="goldilocks", max_cases=10**4)
        assert result.verdict == ("refuted" if size == 2 else "undecided")


def test_one_changed_entry_is_not_proved():
    a = circle_circulant(32)
    a[30][31] += 1
    assert certify.check("mds", a, field="m31", max_cases=1000).verdict == "undecided"


def test_the_commands(cli, tmp_path):
    write_matrix(tmp_path / "a.txt", circle_circulant(32)[:1])
    assert cli("check mds a.txt --circulant --field m31 -o a.json").code == 0
    assert "Replayed with flint" in cli("verify a.json").out
    assert "quadratic" in cli("explain a.json").out


def test_a_matrix_without_the_form_is_left_to_the_walk(rng):
    for f in GF(2), GF(3), GF(2, 2, 7), GF(5), GF(13):
        for height, width in combinations(range(3, 10), 2):
            a = f.random_matrix(rng, height, width, low=1)
            assert not certify.check("mds", a, method="structural", **f.args)


F, XS = GF(101), [1, 10, 100, 91]  # the fourth roots of 1
YS = [F.mul(2, x) for x in XS]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"proof.modulus": []}, "degree 1 or 2"),
        ({"proof.modulus": [1, 1, 1]}, "degree 1 or 2"),
        ({"proof.modulus": [100, 0]}, "is reducible"),
        ({"proof.modulus": [0, 0]}, "is reducible"),
        ({"proof.modulus": [2, 0]}, "must have length 2"),
        ({"proof.exponent": 0}, "at least 1"),
        ({"proof.exponent": 101**2}, "below"),
        ({"proof.exponent": 2}, "powers of the points differ"),
        ({"proof.exponent": 100}, "zero minor of size 1"),
        ({"proof.row_points.1": [1]}, "two points coincide"),
        ({"proof.column_points.1": [1]}, "two points coincide"),
        ({"proof.row_points": lambda x: x[:3]}, "must have length 4"),
        ({"proof.row_scales.2": [0], "claim.matrix.2": [0] * 4}, "a scale is zero"),
        ({"proof.column_scales.2": [0]}, "a scale is zero"),
        ({"proof.t": [1], "claim.matrix": [[1] * 4] * 4}, "t is 1"),
        ({"proof.t": [4]}, "row 0 does not"),
        ({"claim.matrix.3.3": lambda x: (x + 1) % 101}, "row 3 does not"),
        ({"verdict": "refuted"}, "method must be one of"),
    ],
)
def test_rejections(changes, message):
    honest = document(F, XS, YS, 6, 4)
    assert is_accepted(honest)
    rejects(honest, changes, message)


def test_the_columns_need_a_common_power_too():
    rejects(document(F, XS, [*YS[:3], 3], 5, 4), {}, "powers of the points differ")


@pytest.mark.parametrize("f", [GOLDILOCKS, BN254, GF(2, 16, 0x1100B)], ids=repr)
def test_an_exponent_of_many_words(f):
    xs = roots_of_unity(f, 3)
    ys, exponent = [f.mul(7, x) for x in xs], 3 + (f.q - 1) * (f.q - 2)
    assert is_accepted(document(f, xs, ys, 5, exponent))
    rejects(document(f, xs, ys, f.inv(f.mul(7, 7)), exponent), {}, "zero minor of size 2")
