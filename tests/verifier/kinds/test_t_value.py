"""The kind t-value, against its definition."""

import random

import pytest
from naive import GF, SMALL, prefix_tuples, stack, transpose
from support import rejects, write_matrix

import certify
from certify import plugins
from certify.kinds import t_value as prover
from certify.search.runner import Runner
from certify.verifier.walks.choices import prefix_stages
from certify.verifier.walks.goals import Independent
from theorems.udm import pascal
from tools.delays import NET


def naive_t(f, matrices):
    s, m = len(matrices), len(matrices[0])
    for t in range(m + 1):
        if all(f.rank(stack(matrices, d)) == m - t for d in prefix_tuples(s, m, m - t)):
            return t


@pytest.mark.parametrize("f", SMALL[:3], ids=str)
@pytest.mark.parametrize("guesses", [True, False])
def test_against_the_definition(f, guesses, monkeypatch):
    if not guesses:  # so the replay must find the dependent rows
        monkeypatch.setattr(prover, "probe", lambda claim, strength: None)
    rng, found = random.Random(f.q), set()
    for _ in range(40):
        s, m = rng.randint(1, 4), rng.randint(1, 5)
        matrices = [f.random_matrix(rng, m, m) for _ in range(s)]
        result = certify.check("t-value", matrices, **f.args)
        assert result.t == naive_t(f, matrices)
        if result.t:
            rows = stack(matrices, result.witness["prefixes"])
            assert len(rows) == m - result.t + 1
            assert not any(f.dot(column, result.witness["vector"]) for column in transpose(rows))
            assert f"at least {result.t}" in " ".join(certify.explain(result).split())
        found.add(result.t)
    assert found >= {0, 1, 2}


def test_udms_have_the_t_value_zero():
    result = certify.check("t-value", pascal(5, 6, 4), field=5)
    assert (result.t, result.witness) == (0, None)
    assert "126 ways to take 4 rows" in certify.explain(result)


def test_the_last_walk_is_the_replay(monkeypatch):
    jobs, results = [], Runner.results
    monkeypatch.setattr(Runner, "results", lambda self, job: jobs.append(job) or results(self, job))
    assert certify.check("t-value", NET, field=2).t == 1
    assert [job.total for job in jobs] == [2]


def test_past_the_budget_there_are_bounds():
    rng = random.Random(1)
    matrices = [GF(2).random_matrix(rng, 24, 24) for _ in range(4)]
    t = certify.check("t-value", matrices, field=2).t
    result = certify.check("t-value", matrices, field=2, max_cases=2000)
    assert result.verdict == "undecided"
    assert f"at least {t} and at most " in result.statement


def test_more_vectors_than_their_length_are_not_independent():
    job = Independent(certify.field(2), [[1]] * 6, prefix_stages(3, 2), 2)
    assert [job.run(part, part + 1) for part in range(job.span)] == [None] * 6


def test_each_check_fires():
    proved = certify.check("t-value", NET, field=2)
    rejects(proved, {"claim.matrices": [a[:2] for a in NET]}, "square")
    rejects(proved, {"claim.t": 2}, "must add up to 2")
    rejects(proved, {"claim.t": 4}, "below 4")
    rejects(proved, {"claim.t": 0, "proof": {"method": "prefixes"}}, "a case that fails")
    rejects(proved, {"proof.vector": [0, 0, 0]}, "is zero")
    rejects(proved, {"proof.prefixes": [3, 0]}, "not a null vector")


def test_the_command_and_a_claims_file(cli, tmp_path):
    write_matrix(tmp_path / "net.txt", *NET)
    assert cli("check t-value net.txt --field 2 -o net.json --json").json["t"] == 1
    assert cli("verify net.json --matrix net.txt").code == 0
    claim = '[[claim]]\ncheck = "t-value"\nfile = "net.txt"\nfield = 2\ncertificate = "net.json"\n'
    for t, code in (1, 0), (0, 1):
        (tmp_path / "claims.toml").write_text(f"{claim}t = {t}\n")
        assert cli("audit claims.toml").code == code


def test_a_theorem_keeps_its_own_parameter_t(cli, tmp_path, monkeypatch):
    def run(options, t):
        return certify.prove("burst", k=t, n=5)

    mine = plugins.Prover("mine", run, [plugins.Parameter("t", "The dimension.")])
    known = plugins.provers() | {"mine": mine}
    monkeypatch.setattr(plugins, "provers", lambda: known)
    (tmp_path / "claims.toml").write_text('[[claim]]\nprove = "mine"\nt = 3\n')
    done = cli("audit claims.toml")
    assert (done.code, "3×5" in done.out) == (0, True)
