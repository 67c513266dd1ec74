"""Kinds `mds` and `mds-code`."""

from itertools import combinations

import naive
import pytest
from naive import GF, GOLDILOCKS, LARGE, SMALL
from support import AES, DROP, rejects, replay

import certify

F = GF(101)
CAUCHY = [[F.inv(x - y) for y in (1, 2, 3)] for x in (4, 5, 6)]
CODE = [[1, 1, 1, 1, 1], [1, 2, 3, 4, 5]]


def check(kind, a, **options):
    return certify.check(kind, a, field=101, **options)


@pytest.mark.parametrize("f", [*SMALL, *LARGE], ids=repr)
def test_mds_agrees_with_the_definition(f, rng):
    for trial in range(12):
        a = f.random_matrix(rng, rng.randint(1, 4), rng.randint(1, 4), low=1)
        if trial % 2 and min(len(a), len(a[0])) > 1:
            naive.make_singular(f, a, [0, len(a) - 1], [0, len(a[0]) - 1])
        for method in "auto", "exhaustive":
            result = certify.check("mds", a, method=method, **f.args)
            assert bool(result) == naive.is_mds(f, a)
            assert result.cases == len(list(naive.minors(a)))
        if result:
            listed = [int(x) for x in result.certificate["proof"]["determinants"]]
            assert listed == [f.det(naive.sub(a, *minor)) for minor in naive.minors(a)]
        else:
            block = naive.sub(a, result.witness["rows"], result.witness["cols"])
            assert {f.dot(row, result.witness["vector"]) for row in block} == {0}


@pytest.mark.parametrize("f", [*SMALL, GOLDILOCKS, LARGE[-1]], ids=repr)
def test_mds_code_agrees_with_the_definition(f, rng):
    for _ in range(15):
        k = rng.randint(1, 3)
        g = f.random_matrix(rng, k, rng.randint(k, 6))
        tall, sets = naive.transpose(g), combinations(range(len(g[0])), k)
        if len(tall) == k or any(f.det(naive.sub(g, range(k), columns)) for columns in sets):
            assert bool(certify.check("mds-code", tall, **f.args)) == naive.is_mds_code(f, g)
        else:
            with pytest.raises(certify.BadInput, match="--span"):
                certify.check("mds-code", tall, **f.args)
        result = certify.check("mds-code", g, method="exhaustive", **f.args)
        assert bool(result) == naive.is_mds_code(f, g)
        if result:
            sets = combinations(range(len(g[0])), k)
            listed = [int(x) for x in result.certificate["proof"]["determinants"]]
            assert listed == [f.det(naive.sub(g, range(k), columns)) for columns in sets]


@pytest.mark.parametrize("f", [GF(13), GF(2, 4, 0x13), GF(5, 2, 27), GOLDILOCKS], ids=repr)
def test_scaled_cauchy_matrices_are_recognised_and_are_mds(f, rng):
    for _ in range(5):
        left, right = f.random_matrix(rng, 2, 5, low=1)
        a = [[*row, 1] for row in f.cauchy(rng, 4, 4)]  # with the point at infinity
        a = [[f.mul(f.mul(x, left[i]), right[j]) for j, x in enumerate(a[i])] for i in range(4)]
        assert certify.check("mds", a, **f.args).method == "cauchy"
        assert naive.is_mds(f, a)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"proof.cases": 18}, "count of cases"),
        ({"proof.determinants": []}, "must have length 19"),
        ({"proof.determinants": DROP}, "lacks the key"),
        ({"proof.determinants": lambda d: d[:-1]}, "must have length 19"),
        ({"proof.determinants": lambda d: d[::-1]}, "determinant is wrong"),
        ({"proof.determinants": lambda d: [d[0]] * 19}, "determinant is wrong"),
        ({"verdict": "refuted"}, "method must be one of"),
        ({"proof": {"method": "entries"}}, "not a single row"),
        ({"proof": {"method": "circulant", "cases": 19}}, "not circulant"),
        ({"claim.matrix": [[1, 0]], "proof": {"method": "entries"}}, "an entry is zero"),
        ({"claim.matrix": AES, "proof": {"method": "circulant", "cases": 69}}, "must be listed"),
        (
            {
                "claim.matrix": [[1, 1], [1, 1]],
                "proof.cases": 5,
                "proof.determinants": [1, 1, 1, 1, 0],
            },
            "a determinant is zero",
        ),
    ],
)
def test_enumeration_rejections(changes, message):
    rejects(check("mds", CAUCHY, method="exhaustive"), changes, message)


@pytest.mark.parametrize("method", ["enumeration", "circulant"])
def test_a_count_alone_proves_nothing(method, rng):
    row = GOLDILOCKS.random_matrix(rng, 1, 8)[0]
    good = certify.check("mds", naive.circulant(row), field="goldilocks")
    bad = {"claim.matrix": naive.circulant([1, 2, 3, 4, 5, 6, 8, 16]), "proof.method": method}
    rejects(good, bad, "a case that fails")


def twice(items):
    return [items[0], items[0], items[2]]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"claim.matrix.2.2": 7}, "row 2 is not Cauchy"),
        ({"proof.row_points": lambda u: u[:2]}, "must have length 3"),
        ({"proof.column_points.0": [0, 0]}, "row 0 is not Cauchy"),
        ({"claim.matrix": twice, "proof.row_points": twice}, "two row points"),
        ({"claim.matrix": lambda a: [*map(twice, a)], "proof.column_points": twice}, "two column"),
    ],
)
def test_cauchy_rejections(changes, message):
    rejects(check("mds", CAUCHY), changes, message)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"proof.vector": [0, 0]}, "is zero"),
        ({"proof.vector": [1, 1]}, "not a null vector"),
        ({"proof.vector": []}, "must have length 2"),
        ({"proof.rows": [], "proof.cols": [], "proof.vector": []}, "is empty"),
        ({"proof.rows": [0, 0]}, "increase strictly"),
        ({"proof.cols": [1, 1]}, "increase strictly"),
        ({"proof.rows": [0]}, "must have length 1"),
        ({"proof.cols": [0, 3]}, "below 3"),
        ({"verdict": "proved"}, "method must be one of"),
    ],
)
def test_refutation_rejections(changes, message):
    rejects(check("mds", [[1, 2, 5], [2, 4, 7]]), changes, message)


@pytest.mark.parametrize("method", ["auto", "exhaustive"])
def test_a_code_needs_its_first_columns_independent(method):
    for matrix in [[1, 2, 1, 1, 1], [1, 2, 3, 4, 5]], [[1, 2, 3, 4, 5]] * 2, [[0] * 5] * 2:
        rejects(check("mds-code", CODE, method=method), {"claim.matrix": matrix}, "are dependent")


def test_code_rejections():
    rejects(check("mds-code", CODE), {"claim.matrix": [[1, 0], [0, 1]]}, "no Cauchy form")
    bad = check("mds-code", [[1, 0, 1, 2], [0, 1, 1, 2]])
    assert replay(bad.certificate).verdict == "refuted"
    rejects(bad, {"proof.cols": [0, 1, 2], "proof.vector": [1, 1, 100]}, "must have length 2")
