"""The three ways to hold a burst matrix agree with the definition, and with each other."""

import json
from itertools import combinations_with_replacement

import pytest
from naive import GF, GOLDILOCKS
from support import edit, rejects, replay

import certify
from certify.search.files import dump
from certify.verifier.kinds.burst.columns import Bits, Ones, Polynomials, pack
from certify.verifier.parsing import parse_json
from theorems import burst


@pytest.mark.parametrize("p", [None, 2, 3, GOLDILOCKS.p, 2**127 - 1])
@pytest.mark.parametrize("k", [1, 29, 30, 31, 64, 65])
def test_a_combination_is_checked_in_every_row(p, k, rng):
    ring = p and certify.field(p)
    big = p - 1 if p else 2**53 - 1
    minus = 1 if p else -big
    for _ in range(5):
        a, b = ([rng.randrange(2) for _ in range(k)] for _ in "ab")
        columns = [a, b, b, *([x ^ (i == j) for i, x in enumerate(a)] for j in range(k))]
        held = [Ones([[i for i in range(k) if column[i]] for column in columns], ring)]
        held += [Polynomials(columns, ring)] if p else []
        held += [Bits(columns)] if p == 2 else []
        for weights in [1, big, minus], [1, 0, 0], [0, 0, 0], [big, big, big], [1, 1, 0]:
            total = [weights[0] * x + sum(weights[1:]) * y for x, y in zip(a, b, strict=True)]
            total = [x % p if p else x for x in total]
            for target, column in enumerate(columns):
                assert {h.gives([0, 1, 2], weights, target) for h in held} == {total == column}


def test_packing():
    assert [pack([0]), pack([1, 0, 0]), pack([0, 1, 1])] == [0, 1, 6]
    assert pack([1] * 5000) == 2**5000 - 1


@pytest.mark.parametrize("q", [2, 3, 7])
def test_a_construction_has_the_proof_of_its_matrix(q):
    for k, n in [*combinations_with_replacement(range(1, 12), 2), (40, 41), (40, 79), (67, 170)]:
        for prefixes in False, True:
            named = certify.prove("burst", k=k, n=n, q=q, prefixes=prefixes)
            given = certify.check("burst", burst.recursive(k, n), field=q, prefixes=prefixes)
            assert named.certificate["proof"] == given.certificate["proof"]


def test_a_dense_binary_matrix(rng):
    f, k = GF(2), 33
    while f.rank(a := f.random_matrix(rng, k, k)) < k:
        pass
    g = f.times(a, burst.binomial(2, k, 70))
    good = certify.check("burst", g, field=2, prefixes=True)
    named = certify.prove("burst", k=k, n=70, q=2, construction="binomial", prefixes=True)
    assert good.certificate["proof"] == named.certificate["proof"]
    for i in 0, k - 1:
        rejects(good, {f"claim.matrix.{i}.69": lambda x: 1 - x}, "does not give the next")
    rejects(good, {"claim.matrix.0.69": 2}, "below 2")
    rejects(good, {"proof.chain.0.1.0": 3}, "below 2")


@pytest.mark.parametrize("q", [None, 2, 3])
def test_a_zero_weight_adds_nothing(q):
    results = [certify.prove("burst", k=2, n=4, q=q)]
    results += [certify.check("burst", burst.recursive(2, 4), field=q)] if q else []
    for good in results:
        assert replay(edit(good, {"proof.chain.0": [[0, 1], [1, 0]]})).verdict == "proved"
        rejects(good, {"proof.chain.0": [[0, 1], [1, 1]]}, "does not give the next")
        rejects(good, {"proof.chain.0": [[0, 0], [1, 0]]}, "must increase")
        rejects(good, {"proof.chain.0": [[0, 1], [1]]}, r"chain\[0\]\[1\] must have length 2")
        rejects(good, {"proof.chain.0": [0, [1]]}, r"chain\[0\]\[0\] must be a list")


@pytest.mark.parametrize(
    ("weight", "words"),
    [
        (2**53 - 1, "does not give"),
        (1 - 2**53, "does not give"),
        (2**53, "must be a string"),
        (-(2**53), "must be a string"),
        (str(2**64), "below"),
        (str(-(2**64)), "at least"),
        (False, r"chain\[0\]\[1\]\[1\] must be an integer"),
        (0.0, "must be an integer"),
    ],
)
def test_integer_weights_at_their_edges(weight, words):
    rejects(certify.prove("burst", k=2, n=4), {"proof.chain.0": [[0, 1], [1, weight]]}, words)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-be", "utf-32"])
def test_long_numbers_are_seen_in_every_encoding(encoding):
    for length in 19, 20, 5000:
        assert parse_json(f"[-{'9' * length}]".encode(encoding)) == [1 - 10**length]
    with pytest.raises(certify.BadInput, match="integer length"):
        parse_json(f"[{'1234567890' * 100_000}]".encode(encoding))


@pytest.mark.parametrize("q", [None, 2, 2**127 - 1])
@pytest.mark.parametrize("prefixes", [False, True])
def test_the_certificate_of_a_result_is_its_data(q, prefixes):
    result = certify.prove("burst", k=5, n=13, q=q, prefixes=prefixes)
    assert result.certificate == json.loads(result.data)


@pytest.mark.parametrize(
    "rows", [[[1], [2]], [[1, None, 2], [3]], [[1], None, [2]], [[",null,"], {}], [[1]]]
)
def test_a_written_proof_has_one_step_to_a_line(rows):
    lines = dump({"proof": {"chain": rows}}).decode().splitlines()[3:-3]
    assert [json.loads(line.rstrip(",")) for line in lines] == rows
