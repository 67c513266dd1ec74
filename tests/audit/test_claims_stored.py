"""A stored certificate settles its own claim, and no other."""

import io
import json
import shlex
import shutil
from pathlib import Path

import pytest

import certify

A = [[1, 1, 1], [1, 2, 3], [1, 4, 2]]
B = [[1, 1, 1], [1, 2, 3], [1, 4, 5]]
OVER = {"field": 11, "matrix": A}
MSR = {"prove": "msr", "q": 2, "n": 3, "k": 1, "m": 1}
CLAIMS = [
    {"check": "mds", **OVER},
    {"check": "mds", "field": 13, "matrix": A},
    {"check": "mds", "field": 11, "matrix": B},
    {"check": "mds", "field": 8, "modulus": 11, "matrix": A},
    {"check": "mds", "field": 8, "modulus": 13, "matrix": A},
    {"check": "mds", "block": 3, **OVER},
    {"check": "mds", "ring": "Z", "matrix": A},
    {"check": "mds", "ring": "GF(2)[x]", "matrix": A},
    {"check": "mds-code", **OVER},
    {"check": "mds-code", "role": "parity", **OVER},
    {"check": "superregular", **OVER},
    {"check": "burst", **OVER},
    {"check": "burst", "prefixes": True, **OVER},
    {"check": "distance", "role": "parity", **OVER},
    {"check": "distance", "role": "generator", **OVER},
    {"check": "distance", "role": "parity", "at_least": 2, **OVER},
    {"check": "distance", "role": "parity", "at_least": 3, **OVER},
    {"check": "branch-number", **OVER},
    {"check": "branch-number", "linear": True, **OVER},
    {"check": "erasures", "role": "parity", **OVER},
    {"check": "erasures", "role": "parity", "up_to": 2, **OVER},
    {"check": "max-recoverable", "role": "parity", **OVER},
    {"check": "udm", "field": 11, "matrix": [A, B]},
    {"check": "udm", "field": 11, "matrix": [A, B], "slack": 1},
    {"prove": "udm", "q": 3, "L": 3, "N": 2},
    {"prove": "udm", "q": 3, "L": 4, "N": 2},
    {"prove": "zfr", "p": 13, "r": 4},
    {"prove": "zfr", "p": 13, "r": 3},
    {"prove": "zfr", "p": 13, "r": 4, "char": 2},
    {"prove": "zfr", "r": 3, "char": 2, "all_primes": True},
    {"prove": "cyclic", "p": 7, "roots": [0, 1, 3]},
    {"prove": "superregular", "q": 2, "n": 2, "m": 1},
    {"prove": "burst", "k": 3, "n": 7},
    {"prove": "burst", "k": 3, "n": 7, "q": 2},
    MSR,
    MSR | {"k": 2},
    MSR | {"m": 0, "field": "2^9"},
    MSR | {"m": 0, "field": "2^10"},
    MSR | {"field": "2^5", "alpha": 1},
]
X, Z = [[1, 1, 1, 1]], [[1, 1, 0, 0], [0, 0, 1, 1]]
CSS = {"check": "css-distance", "matrix": [X, Z]}
STREAM = {"field": 16, "modulus": 19, "matrix": [[[1, 2]], [[2, 1]]]}


def varied(claim, *changes):
    return [claim, *(claim | change for change in changes)]


FAMILIES = [
    varied(CSS, {"side": "x"}, {"side": "z"}, {"at_least": 2}, {"matrix": [Z, X]}),
    varied(
        {"check": "column-distance", **STREAM},
        {"up_to": 0},
        {"up_to": 2},
        {"metric": "rank"},
        {"metric": "rank", "ground": 4},
    ),
    varied({"check": "delay", "burst": 1, **OVER}, {"burst": 2}, {"window": 2}, {"scattered": 2}),
    varied({"check": "t-value", "field": 11, "matrix": [A, B]}, {"matrix": [B, A]}),
    varied({"check": "inverse", "field": 11, "matrix": [A, A]}, {"matrix": [A]}),
    varied({"check": "irreducible-powers", **OVER}, {"up_to": 1}),
    varied({"check": "superregular", "field": 2, "matrix": [[1, 0], [0, 1]]}, {"triangular": True}),
]


def settle(claim):
    flags = dict(claim)
    if "check" in flags:
        return certify.check(flags.pop("check"), flags.pop("matrix"), **flags)
    return certify.prove(flags.pop("prove"), **flags)


def audit(cli, claims):
    tables = ([f"{key} = {json.dumps(x)}" for key, x in claim.items()] for claim in claims)
    Path("claims.toml").write_text("".join("\n".join(["[[claim]]", *t, ""]) for t in tables))
    return cli("audit claims.toml --json")


@pytest.mark.parametrize("claims", [CLAIMS, *FAMILIES], ids=lambda claims: claims[0]["check"])
def test_each_certificate_settles_its_own_claim_alone(cli, claims):
    results = list(map(settle, claims))
    for index, result in enumerate(results):
        result.save(f"{index}.json")
    pairs = [(i, j) for i in range(len(claims)) for j in range(len(claims))]
    held = [
        claims[i] | {"certificate": f"{j}.json", "expect": results[j].verdict} for i, j in pairs
    ]
    rows = audit(cli, held).json["rows"]
    for (i, j), row in zip(pairs, rows, strict=True):
        assert row["status"] == (results[j].verdict if i == j else "failed"), (i, j)


def test_it_is_replayed_and_held_to_its_values(cli):
    claim = {"check": "branch-number", **OVER}
    result = settle(claim)
    result.save("c.json")
    claim |= {"certificate": "c.json"}
    assert audit(cli, [claim | {"distance": result.distance}]).code == 0
    assert audit(cli, [claim | {"distance": result.distance + 1}]).code == 1
    assert audit(cli, [claim | {"expect": "refuted"}]).code == 1
    result.certificate["claim"]["distance"] += 1
    Path("c.json").write_text(json.dumps(result.certificate))
    done = audit(cli, [claim])
    assert (done.code, done.json["rows"][0]["status"]) == (1, "failed")


@pytest.mark.parametrize("claim", [CSS, CLAIMS[13], CLAIMS[17]], ids=lambda claim: claim["check"])
def test_a_bound_does_not_pass_for_the_distance(cli, claim):
    d = settle(claim).distance
    low = claim | {"at_least": d - 1, "distance": d - 1}
    high = claim | {"at_least": d + 1, "distance": d + 1, "expect": "refuted"}
    *wrong, right = audit(cli, [low, high, claim | {"at_least": d, "distance": d}]).json["rows"]
    assert all(row["problems"][0].endswith(f"and found {d}") for row in wrong)
    assert right["problems"] == []


@pytest.mark.parametrize(("error", "code"), [(0, 0), (1, 1)])
def test_a_pinned_distance_takes_no_bound_from_the_defaults(cli, error, code):
    d = settle(CSS).distance - error
    audit(cli, [CSS | {"distance": d}])
    Path("claims.toml").write_text(f"[defaults]\nat_least = 1\n{Path('claims.toml').read_text()}")
    assert cli("audit claims.toml").code == code


def test_one_pin_of_an_encoder_leaves_the_distance_open(cli):
    (row,) = audit(cli, [{"check": "free-distance", "catastrophic": False, **STREAM}]).json["rows"]
    assert row["statement"].endswith("Any value passes until the claim gives 'distance'.")


def test_the_budget_binds_the_replay(cli):
    settle(CLAIMS[0]).save("c.json")
    assert audit(cli, [CLAIMS[0] | {"certificate": "c.json", "max_cases": 1}]).code == 3


@pytest.mark.parametrize(
    ("stored", "asked", "code"),
    [
        ({"field": "2^7", "alpha": 2}, {}, 0),
        ({"field": "2^7", "alpha": 2}, {"field": "2^7"}, 0),
        ({"field": "2^7", "alpha": 2}, {"field": "2^7", "alpha": 3}, 1),
        ({"field": "2^7", "alpha": 2}, {"normal": True}, 1),
        ({"field": "2^7", "alpha": 2}, {"smallest": True}, 2),
        ({"field": "2^7", "alpha": 1}, {"expect": "refuted"}, 1),
    ],
)
def test_a_certificate_may_choose_only_what_the_claim_leaves_open(cli, stored, asked, code):
    claim = MSR | {"n": 2}
    settle(claim | stored).save("c.json")
    assert audit(cli, [claim | asked | {"certificate": "c.json"}]).code == code


def test_the_command_for_a_stale_certificate_makes_the_right_one(cli, monkeypatch):
    settle({"check": "mds", "field": 5, "matrix": [[1]]}).save("old.json")
    for claim in CLAIMS:
        held = [claim | {"certificate": "new one.json", "expect": settle(claim).verdict}]
        shutil.copy("old.json", "new one.json")
        words = shlex.split(audit(cli, held).json["rows"][0]["cure"])
        if words[0] == "echo":
            monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(words[1].encode())))
        cli(*map(Path, words[words.index("certify") + 1 :]))
        assert audit(cli, held).code == 0, claim


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"matrix": B}, "its matrix[2][2] is '2', and not '5'"),
        ({"matrix": A[:2]}, "its matrix has the length 3, and not 2"),
        ({"modulus": 13}, "modulus 0xb, and not GF(2^3) with the modulus 0xd"),
    ],
)
def test_the_first_difference_is_told(cli, change, words):
    settle(CLAIMS[3]).save("c.json")
    (row,) = audit(cli, [CLAIMS[3] | change | {"certificate": "c.json"}]).json["rows"]
    assert words in row["problems"][0]


def test_a_row_says_which_array_it_took_and_what_it_leaves_open(cli):
    Path("m.py").write_text(f"B = {B}\nA = {A}\n")
    claim = {"check": "branch-number", "file": "m.py", "pick": 2, "field": 11}
    loose, pinned = audit(cli, [claim, claim | {"at_least": 2}]).json["rows"]
    assert "Read from A on line 2" in loose["statement"]
    assert ["Any value passes" in row["statement"] for row in (loose, pinned)] == [True, False]
