"""The export to Coq, and its engine, as far as they go with no Coq installed."""

import copy
import json

import pytest

import certify
from certify.report.coq import engine, library, script


@pytest.fixture
def proved(cli, monkeypatch):
    monkeypatch.setenv("PATH", "")
    result = certify.check("mds", [[1, 2], [3, 4]], field=7)
    result.save("a.json")
    return result


def test_the_folder_has_just_what_the_theorem_requires(proved, cli, tmp_path):
    assert cli("export a.json --to coq -o out").code == 0
    out = tmp_path / "out"
    assert proved.statement in (out / "Claim.v").read_text()
    stated = library.required((out / "Claim.v").read_text())
    assert {module.split(".")[0] for module in library.needed(stated)} == {"Statements"}
    required = {name for path in out.rglob("*.v") for name in library.required(path.read_text())}
    assert {f"{path.parent.name}.{path.stem}" for path in out.glob("library/*/*")} == required


def test_only_an_export_is_overwritten(proved, cli, tmp_path):
    (tmp_path / "out").mkdir()
    assert cli("export a.json --to coq -o out").code == 0
    (tmp_path / "out/Proof.vo").write_text("stale")
    assert cli("export a.json --to coq -o out").code == 0
    assert not (tmp_path / "out/Proof.vo").exists()
    (tmp_path / "out/Mine.v").write_text("mine")
    (tmp_path / "other").mkdir()
    (tmp_path / "other/Makefile").write_text("mine")
    before = sorted(tmp_path.rglob("*"))
    for place in "out", "other", "a.json", ".", "no/such/place":
        assert cli(f"export a.json --to coq -o {place}").code == 2
    assert sorted(tmp_path.rglob("*")) == before


def test_coq_and_a_folder_go_together(proved, cli):
    assert "name it with -o" in cli("export a.json --to coq").err
    for given in {"to": "coq"}, {"to": "gap", "folder": "out"}:
        with pytest.raises(certify.BadInput, match="folder"):
            certify.export(proved, **given)


def test_with_no_coq_it_says_how_to_install_it(proved, cli):
    done = cli("verify a.json --engine coq")
    assert done.code == 2
    assert "apt-get install coq libcoq-mathcomp" in done.err


def test_what_is_not_covered_is_named(cli):
    certify.check("mds", [[1, 2], [3, 4]], field=9, modulus="x^2+1").save("field.json")
    certify.check("branch-number", [[1, 1], [1, 2]], field=7).save("kind.json")
    certify.check("msr", [[[1, 2]]], field="2^4", modulus=19, ground=4).save("ground.json")
    names = {"field.json": "GF(3^2)", "kind.json": "branch-number", "ground.json": "field GF(4)"}
    for file, name in names.items():
        for command in f"verify {file} --engine coq", f"export {file} --to coq -o out":
            done = cli(command)
            assert done.code == 2
            assert name in done.err


@pytest.mark.parametrize(
    "change", [{"rows": "x"}, {"vector": [1]}, {"more": 1}, {"cols": ["0]. Axiom a : False."]}]
)
def test_a_malformed_proof_is_invalid(cli, tmp_path, change):
    certificate = copy.deepcopy(certify.check("mds", [[1, 2], [3, 6]], field=7).certificate)
    certificate["proof"] |= change
    (tmp_path / "bad.json").write_text(json.dumps(certificate))
    assert cli("verify bad.json --engine coq").code == 1
    assert cli("export bad.json --to coq -o out").code == 1
    assert not (tmp_path / "out").exists()


def test_no_text_of_a_proof_that_was_not_replayed_reaches_coq(proved):
    certificate = proved.certificate | {"proof": {"method": "enumeration", "rows": ["0]. Qed."]}}
    with pytest.raises(certify.InvalidCertificate, match="malformed"):
        script.write_script(proved.claim, certificate)


def test_the_budget_is_two_minutes_and_the_refusal_says_what_raises_it():
    engine.afford(119, None)
    with pytest.raises(certify.Undecided, match=r"about 10 minutes: allow it with --max-cases 6e9"):
        engine.afford(600, None)
    engine.afford(600, 6 * 10**9)
    with pytest.raises(certify.Undecided, match="years"):
        engine.afford(float("inf"), 10**100)
