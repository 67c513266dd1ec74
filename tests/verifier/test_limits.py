"""Each place where a claim meets a limit, and the standalone verifier's own check."""

import sys

import pytest
from support import replay

import certify
from certify.verifier.__main__ import main
from certify.verifier.kinds.codes import LinearCode
from certify.verifier.kinds.rings import Ring

TWO, LARGE = {"p": 2}, {"p": str(2**521 - 1)}
MANY = 2**17 + 1
WALK, NULL = {"method": "enumeration"}, {"method": "null-vector"}
SHAPE = {"name": "binomial", "k": 256, "n": 2**14}
BINOMIAL = {"kind": "burst", "field": LARGE, "construction": SHAPE}


def udm(L=2, N=2, K=2, slack=0):
    shape = {"L": L, "N": N, "K": K, "alpha": 1}
    return {"kind": "udm", "field": TWO, "slack": slack, "construction": shape}


def udms(matrices):
    return {"kind": "udm", "field": TWO, "slack": 0, "matrices": matrices}


def msr(n, m, k=1, field=TWO):
    shape = {"n": n, "m": m, "rows": list(range(k)), "alpha": 1}
    return {
        "kind": "msr",
        "field": field,
        "ground": field["p"],
        "metric": "rank",
        "construction": shape,
    }


def burst(k, n):
    shape = {"name": "recursive", "k": k, "n": n}
    return {"kind": "burst-every-field", "scope": "whole", "construction": shape}


def hankel(q, n):
    return {"kind": "preservation", "q": q, "n": n, "m": 0, "degree": 1}


def over_ring(matrix, char=0):
    return {"kind": "mds-exceptions", "ring": {"char": char}, "matrix": matrix, "exceptions": []}


def erasures(**keys):
    code = {"field": TWO, "matrix": [[1]], "role": "parity", "block": 1}
    return {"kind": "erasures", **code, "recoverable": [1, 2]} | keys


def parse(claim, proof=None, verdict="proved"):
    document = {"format": "certify/1", "claim": claim, "verdict": verdict, "proof": proof or {}}
    return replay(document, budget=10**30)


@pytest.mark.parametrize(
    ("claim", "limit"),
    [
        ({"kind": "mds", "field": TWO, "matrix": [[1] * MANY]}, "dimension"),
        (udms([[[1]]] * MANY), "dimension"),
        (udms([[[1] * 4096]] + [[]] * 2000), "matrix size"),
        (udm(L=MANY), "dimension"),
        (udm(L=1000, N=1000, K=1000, slack=MANY), "dimension"),
        ({"kind": "zfr", "p": 131101, "r": 2, "char": 2}, "dimension"),
        ({"kind": "zfr", "p": 7, "r": 2, "char": str(2**1279 - 1)}, "prime size"),
        (msr(300, 0), "code length"),
        (msr(30, 0, field=LARGE), "channel count"),
        (hankel(str(2**9000), 1), "field size"),
        (hankel(str(65537**400), 64), "integer length"),
        (burst(1, MANY), "dimension"),
        (burst(1, 1) | BINOMIAL, "construction size"),
        (erasures(up_to=MANY), "dimension"),
        (over_ring([[1]] * MANY), "dimension"),
        (over_ring([[1] * MANY]), "dimension"),
        (over_ring([[1] * 4096] + [[]] * 2000), "matrix size"),
        (over_ring([[str(2**9000)]]), "field size"),
    ],
    ids=lambda value: value if type(value) is str else value["kind"],
)
def test_a_claim_past_a_limit(claim, limit):
    with pytest.raises(certify.CertifyError, match=f"past the {limit} limit"):
        parse(claim)


def test_a_case_too_large_to_build():
    blocks = NULL | {"blocks": [0, 1], "vector": []}
    with pytest.raises(certify.Undecided, match="construction size"):
        parse({"kind": "zfr", "p": 5801, "r": 2, "char": 2}, blocks, "refuted")
    claim = {"kind": "cyclic", "p": 2053, "roots": list(range(2050)), "char": 94439}
    word = {"field": {"p": 94439}, "alpha": pow(2, 46, 94439), "cols": claim["roots"], "vector": []}
    with pytest.raises(certify.Undecided, match="matrix size"):
        parse(claim, NULL | word, "refuted")
    with pytest.raises(certify.Undecided, match="subspace limit"):
        parse(msr(23, 0), WALK | {"cases": 2**23 - 1})


@pytest.mark.parametrize(
    ("role", "matrix", "part"),
    [
        ("parity", [[1]] * 6000, "rows"),
        ("parity", [[1] * 6000], "generator"),
        ("parity-check", [[1] * 6000], "generator"),
    ],
    ids=["checks", "generator", "null space"],
)
def test_a_code_too_large_to_build(role, matrix, part):
    with pytest.raises(certify.Undecided, match="construction size"):
        getattr(LinearCode(certify.field(2), matrix, role), part)


@pytest.mark.parametrize(("char", "degree", "limit"), [(2, 4097, "degree"), (65537, 600, "size")])
def test_a_modulus_too_large_to_test(char, degree, limit):
    with pytest.raises(certify.Undecided, match=f"field {limit}"):
        Ring(char).is_prime(char**degree)


def test_a_walk_too_large_to_set_up():
    claim = certify.prove("udm", q=256, L=200, N=1, K=1).claim
    claim.N, claim.total = 150, 200 * 150
    with pytest.raises(certify.Undecided, match="matrix size"):
        claim.job()
    field = certify.field(2**512)
    claim = certify.prove("msr", q=2, n=2, k=1, m=0, field=field, alpha=2).claim
    claim.q, claim.m = 2**512, 400
    with pytest.raises(certify.Undecided, match="matrix size"):
        claim.matrices()


def test_the_standalone_verifier_holds_a_verdict_to_what_is_expected(tmp_path, monkeypatch, capsys):
    certify.check("mds", [[0]], field=2).save(tmp_path / "a.json")
    monkeypatch.setattr(sys, "argv", ["verify", str(tmp_path), "--expect", "proved"])
    assert main() == 1
    assert "is refuted, not proved" in capsys.readouterr().out
