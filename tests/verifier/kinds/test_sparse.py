"""Clusters and collisions against the definitions, and their forgeries."""

from dataclasses import replace
from itertools import combinations, pairwise

import pytest
from support import DROP, edit, rejects, replay

import certify
from certify.verifier import limits
from certify.verifier.binary import Checks, Span, dense, ones, pack
from certify.verifier.walks.clusters import Clusters
from certify.verifier.walks.collisions import Collisions, shifts_down
from tools.sparse_codes import certificate, hamming, toric

TORUS = toric(3)


def words(checks, n):
    rows = list(map(pack, checks))
    return [w for w in range(2**n) if not any((w & row).bit_count() % 2 for row in rows)]


def sums(rows):
    found = {0}
    for row in map(pack, rows):
        found |= {x ^ row for x in found}
    return found


def least(checks, trivial, n):
    return min(map(int.bit_count, set(words(checks, n)) - sums(trivial)), default=n + 1)


def random_rows(rng, height, n):
    return [sorted(rng.sample(range(n), rng.randint(0, 5))) for _ in range(height)]


def holds_in_chunks(job, rng):
    cuts = sorted({0, job.span, *(rng.randrange(job.span) for _ in range(5))})
    return all(job.run(start, stop) == stop - start for start, stop in pairwise(cuts))


def accepts(document):
    try:
        return replay(document).verdict == document["verdict"]
    except certify.InvalidCertificate:
        return False


def test_a_span_is_its_sums(rng):
    for _ in range(30):
        rows = random_rows(rng, 5, 8)
        span = Span(map(pack, rows))
        assert {w for w in range(256) if w in span} == sums(rows)
        assert 2**span.rank == len(sums(rows))


def test_clusters_find_a_bad_word_exactly_when_there_is_one(rng):
    for _ in range(150):
        n = rng.randint(5, 11)
        checks = random_rows(rng, rng.randint(2, n), n)
        trivial = [sorted(ones(rng.choice(words(checks, n)))) for _ in range(rng.randrange(3))]
        distance = least(checks, trivial, n)
        for most in range(1, n + 1):
            job = Clusters(checks, trivial, [[j] for j in rng.sample(range(n), n)], most)
            assert holds_in_chunks(job, rng) == (most < distance)


def test_the_chunks_of_clusters_share_out_every_leaf(rng):
    claim = toric(6)["claim"]
    job = Clusters(claim["z"], claim["x"], [list(range(36)), list(range(36, 72))], 6)

    def leaves(start, stop):
        stack, found = list(job.nodes(start, stop)), []
        for node in stack:
            stack += (children := job.children(node))
            found += [] if children else [node]
        return found

    cuts = sorted({0, job.span, *(rng.randrange(job.span) for _ in range(200))})
    shared = [leaf for start, stop in pairwise(cuts) for leaf in leaves(start, stop)]
    assert sorted(shared) == sorted(leaves(0, job.span)) and len(shared) > 50


def test_collisions_find_a_word_exactly_when_there_is_one(rng):
    for _ in range(100):
        n = rng.randint(3, 10)
        checks = [[j for j in range(n) if rng.random() < 0.5] for _ in range(rng.randint(2, n))]
        found = words(checks, n)[1:]
        for most, is_anchored in [(m, a) for m in range(1, n + 1) for a in (False, True)]:
            light = [w for w in found if w.bit_count() <= most and (w & 1 or not is_anchored)]
            job = Collisions(checks, n, most, rng.randint(0, most // 2), is_anchored)
            assert holds_in_chunks(job, rng) == (not light)


def test_the_shift_and_the_parity_are_those_of_the_words(rng):
    seen = set()
    for _ in range(300):
        n = rng.randint(2, 6)
        checks = [[j for j in range(n) if rng.random() < 0.6] for _ in range(rng.randint(1, 3))]
        found = words(checks, n)
        shifts = all(w >> 1 in found for w in found if w % 2 == 0)
        is_even = all(w.bit_count() % 2 == 0 for w in found)
        assert shifts_down(Checks(checks, n)) == shifts
        assert Checks(checks, n).heaviest_below(2) == (0 if is_even else 1)
        seen.add((shifts, is_even))
    assert len(seen) == 4


@pytest.mark.parametrize("role", ["parity-check", "parity", "generator"])
def test_symmetry_keeps_the_distance_of_a_quasi_cyclic_code(role, rng):
    for _ in range(25):
        size, blocks = rng.choice([(3, 3), (4, 2), (5, 2)])
        n = size * blocks
        turn = [j - j % size + (j + 1) % size for j in range(n + size * (role == "parity"))]
        rows = [sorted(rng.sample(range(n), 3))]
        while len(rows) < size:
            rows.append(sorted(turn[j] for j in rows[-1]))
        matrix = [[int(j in row) for j in range(n)] for row in rows]
        distance = certify.check("distance", matrix, field=2, role=role).distance
        claim = {"kind": "distance", "field": {"p": 2}, "role": role, "block": 1}
        for stored in {"matrix": matrix}, {"columns": n, "supports": rows}:
            for bound in distance, distance + 1:
                stated = claim | stored | {"at_least": bound}
                by_clusters = certificate(stated, "proved", "clusters", symmetries=[turn])
                by_sums = certificate(stated, "proved", "collisions", kept=0, start="any")
                assert accepts(by_clusters) == accepts(by_sums) == (bound == distance)


def test_each_side_of_a_css_code_is_its_definition(rng):
    for _ in range(40):
        n = rng.randint(6, 10)
        z = random_rows(rng, rng.randint(2, 4), n)
        x = [sorted(ones(rng.choice(words(z, n)))) for _ in range(rng.randint(1, 3))]
        sides = {"x": least(z, x, n), "z": least(x, z, n)}
        if sides["x"] > n:
            continue
        claim = {"kind": "css-distance", "length": n, "x": x, "z": z}
        for side, distance in [*sides.items(), (None, min(sides.values()))]:
            for bound in distance, distance + 1:
                stated = claim | {"at_least": bound} | ({"side": side} if side else {})
                proof = certificate(stated, "proved", "clusters", symmetries=[])
                assert accepts(proof) == (bound == distance)


def test_the_toric_code_says_what_it_rests_on():
    found = replay(toric(4))
    assert (
        "length 32" in found.statement and "dimension 2 and distance exactly 4" in found.statement
    )
    assert found.rests_on == ["clusters", "column-symmetry", "even-weights", "side-swap"]


def transposition(i, j):
    return [j if k == i else i if k == j else k for k in range(18)]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"proof.symmetries.0": transposition(0, 1)}, "no symmetry"),
        ({"proof.symmetries.0": TORUS["proof"]["swap"]}, "no symmetry"),
        ({"proof.symmetries.0": [0] * 18}, "not a permutation"),
        ({"proof.swap": list(range(18))}, "keeps no code"),
        ({"proof.support": TORUS["claim"]["x"][0], "claim.distance": 4}, "sum of checks"),
        ({"proof.support": [], "claim.distance": 0}, "sum of checks"),
        ({"proof.support": [0, 1, 3]}, "fails a check"),
        ({"proof.side": "z"}, "fails a check"),
        ({"claim.side": "z"}, "must be one of: z"),
        ({"claim.distance": 2}, "weight is not the distance"),
        ({"claim.x.0": [0]}, r"X check 0 and Z check \d+ .* do not commute"),
        ({"claim.x": lambda x: [*x, [0, 1, 2], [9, 12, 15]]}, "no logical qubit"),
        ({"claim.x": []}, "has no row"),
        ({"claim.x.0": [3, 3]}, "increase strictly"),
    ],
)
def test_a_forged_css_certificate(changes, message):
    rejects(TORUS, changes, message)


def test_a_light_operator_refutes_and_no_other_does():
    claim = edit(TORUS, {"claim.distance": DROP, "claim.at_least": 4})["claim"]
    refuted = certificate(claim, "refuted", "light-word", side="x", support=[0, 1, 2])
    assert "distance below 4" in replay(refuted).statement
    rejects(refuted, {"claim.at_least": 3}, "not lighter")
    rejects(certificate(claim, "proved", "clusters", symmetries=[]), {}, "a case that fails")


def test_a_word_on_a_barred_column_is_not_hidden():
    claim = {"kind": "distance", "field": {"p": 2}, "role": "parity-check", "block": 1}
    for pairs in combinations(combinations(range(4), 2), 2):
        stated = claim | {"columns": 4, "supports": list(map(list, pairs)), "at_least": 3}
        proof = certificate(stated, "proved", "clusters", symmetries=[[3, 2, 1, 0]])
        assert not accepts(proof) or least(pairs, [], 4) >= 3


def test_a_forged_classical_certificate():
    rejects(hamming("clusters"), {"proof.symmetries.0": [1, 0, 2, 3, 4, 5, 6]}, "no symmetry")
    rejects(hamming("clusters"), {"proof.support": [0, 1, 2]}, "not in the code")
    rejects(hamming("collisions"), {"proof.kept": 2}, "below 2")
    bound = {"claim.distance": DROP, "claim.at_least": 3, "proof.support": DROP}
    unshifted = bound | {"claim.supports": [[0, 2, 3, 4], [1, 3, 4, 5, 6], [2, 4, 5, 6]]}
    rejects(hamming("collisions"), unshifted, "shifted down")
    rejects(hamming("collisions"), unshifted | {"proof.start": "any"}, "a case that fails")
    ternary = bound | {"claim.field.p": 3, "claim.supports": DROP, "claim.columns": DROP}
    rejects(hamming("clusters"), ternary | {"claim.matrix": [[1, 1, 1]]}, r"over GF\(2\)")


def test_the_limits_of_supports():
    for document, changes in [
        (TORUS, {"claim.length": 2**17 + 1}),
        (TORUS, {"claim.x": [[]] * (2**17 + 1)}),
        (hamming("clusters"), {"claim.columns": 2**17 + 1}),
        (
            hamming("clusters"),
            {"claim.columns": 2**17, "claim.supports": [list(range(2**17))] * 33},
        ),
    ]:
        rejects(document, changes, "limit", certify.Undecided)
    with pytest.raises(certify.Undecided, match="matrix size"):
        dense([[0]] * 33, 2**17)


def test_the_checks_of_a_sparse_generator_have_a_limit(monkeypatch):
    claim = {"kind": "distance", "field": {"p": 2}, "role": "generator", "block": 1}
    claim |= {"columns": 10, "supports": [list(range(10))], "at_least": 2}
    repetition = certificate(claim, "proved", "clusters", symmetries=[])
    assert accepts(repetition)
    monkeypatch.setattr(limits, "ENTRIES", replace(limits.ENTRIES, most=12))  # they have 18 ones
    rejects(repetition, {}, "matrix size", certify.Undecided)
