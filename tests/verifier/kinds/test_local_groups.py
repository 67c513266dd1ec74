"""The method `local-groups`, against the definition of a maximally recoverable code."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, permutations

import pytest
from naive import SMALL, sub
from support import rejects, replay

import certify
from certify.guard import costs
from certify.kinds import local_groups
from certify.verifier.kinds import codes
from certify.verifier.structure.local_groups import excess_job, split_rows
from tools.layer_samples import by_groups, grouped


def is_maximal(f, a):
    """The columns of every pattern that a matching covers are independent."""
    every = range(len(a))
    for size in range(1, len(a) + 1):
        for erased in combinations(range(len(a[0])), size):
            matchings = (zip(rows, erased, strict=True) for rows in permutations(every, size))
            is_lost = f.rank(sub(a, every, erased)) < size
            if is_lost and any(all(a[i][j] for i, j in cells) for cells in matchings):
                return False
    return True


def random_layout(f, rng):
    """Groups of any shape on scattered columns, perhaps with stray columns and a zero row."""
    length = rng.randint(3, 6)
    free, rows = rng.sample(range(length), length), []
    for _ in range(2):
        width = rng.randint(1, min(4, length - 1))
        group, free = free[:width], free[width:]
        for row in f.random_matrix(rng, min(len(group), rng.choice([1, 1, 2])), length, 1):
            rows.append([x if j in group else 0 for j, x in enumerate(row)])
    rows += f.random_matrix(rng, rng.choice([0, 1, 1, 2]), length, 1)
    rows += [[0] * length] * rng.choice([0, 0, 0, 1])
    return rng.sample(rows, len(rows))


@pytest.mark.parametrize("f", [*SMALL[:3], SMALL[5]], ids=str)
def test_the_rule_and_the_prover_agree_with_the_definition(f, rng, monkeypatch):
    dear = costs.Cost(serial=10**15)
    monkeypatch.setattr(local_groups, "allowed_cost", lambda claim: dear)
    field, seen = certify.field(f.p**f.degree, f.modulus if f.degree > 1 else None), Counter()
    for _ in range(70):
        a = random_layout(f, rng)
        result = certify.check("max-recoverable", a, field=field, role="parity-check")
        assert bool(result) == is_maximal(f, a)
        assert certify.explain(result)
        seen[result.method] += 1
        if not result:
            with pytest.raises(certify.InvalidCertificate):
                replay(by_groups(result.certificate["claim"]["field"], a))
        groups, shared = split_rows(a)
        if result.method == "local-groups" and (job := excess_job(field, groups, shared)).total:
            sizes = job.span, job.total, len(shared), len(job.vectors), len(job.stages)
            price = costs.independent_choices(field, *sizes)
            assert costs.excess_walk(field, groups, len(shared)) == price
        elif result.method == "local-groups":
            assert replace(costs.excess_walk(field, groups, len(shared)), memory=0) == costs.Cost()
    assert min(seen["local-groups"], seen["lost-word"]) >= 5


def test_a_long_code_needs_no_rank(monkeypatch):
    monkeypatch.setattr(codes, "echelon", None)
    a = grouped(100, 10, [[1 + j % 10 for j in range(1000)]])
    result = certify.check("max-recoverable", a, field=11, role="parity-check")
    assert (result.verdict, result.method, result.replayed) == ("proved", "local-groups", True)
    a[-1][-1] = 1
    result = certify.check("max-recoverable", a, field=11, role="parity-check")
    assert result.witness["erased"] == [990, 999]


def test_what_the_rule_refuses():
    good = by_groups({"p": 7}, grouped(2, 3, [[1, 2, 3, 1, 2, 3]]))
    assert replay(good).cases == 20
    rejects(good, {"claim.role": "parity"}, "read from parity checks")
    rejects(good, {"claim.matrix.0.3": 1}, "groups overlap")
    rejects(good, {"claim.matrix": [[1, 0], [2, 0]]}, "more rows than columns")
    rejects(good, {"claim.matrix.1": [1, 2, 2, 0, 0, 0]}, "not MDS")
    rejects(good, {"claim.matrix.2.5": 2}, "a case that fails")
    wide = [[1] * 200 + [0]] * 20 + [[1] * 201] * 20
    rejects(good, {"claim.matrix": wide}, "it would take", certify.Undecided)
