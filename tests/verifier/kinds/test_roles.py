import random
from itertools import combinations, product

import naive
import pytest
from support import rejects, write_matrix

import certify
from certify.audit.pictures import pictures_of
from certify.kinds import CHECKS

FIELDS = [(5, None, naive.GF(5)), (4, 7, naive.GF(2, 2, 7)), (9, 10, naive.GF(3, 2, 10))]
GF256 = {"field": 256, "modulus": 0x11D}
F = naive.GF(2, 8, 0x11D)


def codewords(f, order, a, role):
    words = product(range(order), repeat=len(a[0]))
    if role == "parity":
        return [(*data, *(f.dot(row, data) for row in a)) for data in words]
    return [word for word in words if not any(f.dot(row, word) for row in a)]


@pytest.mark.parametrize("role", ["parity", "parity-check"])
def test_the_verdict_is_that_of_the_codewords(role):
    rng, verdicts = random.Random(3), set()
    for _ in range(60):
        order, modulus, f = rng.choice(FIELDS)
        width = rng.randint(2, 3 if order == 9 else 4)
        m = rng.randint(1, 4 if role == "parity" else width - 1)
        a = f.random_matrix(rng, m, width, low=rng.randrange(2))
        words = codewords(f, order, a, role)
        distance = min(sum(map(bool, word)) for word in words if any(word))
        for method in "auto", "exhaustive":
            given = {"field": order, "modulus": modulus, "role": role, "method": method}
            result = certify.check("mds-code", a, **given)
            assert bool(result) == (distance > m)
            assert result.certificate["claim"]["matrix"] == a
            verdicts.add(result.verdict)
            if not result:
                lost = dict(zip(result.witness["cols"], result.witness["vector"], strict=True))
                assert tuple(lost.get(j, 0) for j in range(len(words[0]))) in words
    assert verdicts == {"proved", "refuted"}


def test_the_listed_determinants_are_those_of_the_checks():
    result = certify.check(
        "mds-code", [[1, 1], [1, 2]], field=7, role="parity", method="exhaustive"
    )
    checks, f = [[1, 1, 6, 0], [1, 2, 0, 6]], naive.GF(7)
    expected = [f.det(naive.sub(checks, [0, 1], pair)) for pair in combinations(range(4), 2)]
    assert result.certificate["proof"]["determinants"] == expected


def test_vandermonde_parity_rows_lose_data(cli, tmp_path):
    rows = [[F.pow(2, i * j) for j in range(10)] for i in range(5)]
    assert certify.check("mds-code", rows, **GF256)
    result = certify.check("mds-code", rows, role="parity", **GF256)
    assert "10 data and 5 parity" in result.statement and "Losing shards" in result.finding
    generator = [[int(i == j) for j in range(10)] for i in range(10)] + rows
    assert F.rank([x for i, x in enumerate(generator) if i not in result.witness["cols"]]) < 10
    assert pictures_of(result)[0].columns == result.witness["cols"]
    path = write_matrix(tmp_path / "rows.txt", rows)
    assert cli(f"check mds-code {path} --field 2^8 --modulus 0x11d --decimal --as parity").code == 1


@pytest.mark.parametrize("role", ["parity", "parity-check"])
def test_cauchy_form_and_the_compiled_walk(role):
    a = [[F.inv(i ^ j) for j in range(6, 26)] for i in range(6)]
    assert certify.check("mds-code", a, role=role, **GF256).method == "cauchy"
    walked = certify.check("mds-code", a, role=role, method="exhaustive", **GF256)
    assert walked.method == "enumeration" and certify.verify(walked, engine="compiled")


def test_a_generator_has_one_claim():
    a = [[1, 1, 1], [1, 2, 3]]
    plain = certify.check("mds-code", a, field=5)
    assert certify.check("mds-code", a, field=5, role="generator").data == plain.data
    assert "role" not in plain.certificate["claim"]
    rejects(plain, {"claim.role": "generator"}, "must be one of")


@pytest.mark.parametrize("a", [[[1, 2], [3, 4]], [[1], [2]]])
def test_parity_checks_must_leave_data(a):
    with pytest.raises(certify.BadInput, match="fewer rows than columns"):
        certify.check("mds-code", a, field=5, role="parity-check")


def test_a_doubtful_reading_is_named():
    notes, rows, whole = CHECKS["mds-code"].notes, [[1, 1, 1], [1, 2, 3]], [[1, 0, 1], [0, 1, 1]]
    assert "--as parity" in notes([rows])[0]
    assert notes([rows], role="generator") == notes([whole]) == []
    assert "--as generator" in certify.check("mds-code", whole, field=5, role="parity").notes[0]
    twice = certify.check("mds-code", [rows[0]] * 2, field=5, role="parity-check")
    assert "rank 1" in twice.notes[0]
    with pytest.raises(certify.BadInput, match="--as is 'role'"):
        certify.check("mds-code", rows, field=5, **{"as": "parity"})
