"""What an export says, and that certify reads it back."""

import json
from pathlib import Path

import pytest
from export_cases import FIELDS, of_each_kind, over
from support import AES, edit

import certify
from certify.kinds import KINDS
from certify.kinds.kind import Subject
from certify.report.export import WRITERS


def read_back(text, count):
    shown = certify.show(text, kind="udm" if count > 1 else "mds", root="x")
    return shown["field"], shown["matrices"]


@pytest.mark.parametrize("f", FIELDS, ids=repr)
def test_every_field_and_shape_reads_back(f):
    for result, _, matrices in over(f):
        for to in WRITERS:
            again = certify.check("udm" if matrices[1:] else "mds", certify.export(result, to))
            assert again.data == result.data, to
        assert certify.verify(result, matrix=certify.export(result)).verdict == result.verdict


@pytest.mark.parametrize("to", WRITERS)
def test_a_modulus_of_high_degree_reads_back(to):
    result = certify.check("mds", [[1, 2], [3, 2**1278]], field=2**1279, modulus="x^1279+x^216+1")
    assert certify.check("mds", certify.export(result, to)).data == result.data


def test_every_kind_is_tried():
    assert {name.split()[0] for name in of_each_kind()} == set(KINDS)


@pytest.mark.parametrize("name", of_each_kind())
def test_every_kind_reads_back(name):
    result = certify.verify(of_each_kind()[name])
    if name.startswith("zfr-all-primes") and not result.exceptions:
        with pytest.raises(certify.BadInput, match="no particular matrix"):
            certify.export(result)
        return
    document = json.loads(certify.export(result, "json"))
    matrices = [[list(map(int, row)) for row in a] for a in document["matrices"]]
    if own := result.claim.matrices():
        assert matrices == own
    for to in WRITERS:
        text = certify.export(result, to)
        if document["caption"].startswith("Exponents"):
            with pytest.raises(certify.BadInput, match="xponents"):
                certify.check("mds", text, field=65537)
        elif field := document["field"]:
            order = int(field["p"]) ** field.get("degree", 1)
            expected = str(certify.field(order, field.get("modulus")))
            assert read_back(text, len(matrices)) == (expected, matrices), to
        else:
            assert certify.show(text, ring="Z")["matrices"] == matrices, to


@pytest.mark.parametrize("to", WRITERS)
def test_small_entries_of_a_large_field_are_not_taken_for_limbs(to):
    rows = [[2**60 + 4 * i + j for j in range(4)] for i in range(4)]
    result = certify.check("mds", rows, field="bn254")
    text = certify.export(result, to)
    assert certify.check("mds", text).data == result.data
    with pytest.raises(certify.BadInput, match="limbs"):
        certify.check("mds", text.replace(" Each number is a whole entry.", ""))


@pytest.mark.parametrize("to", WRITERS)
def test_another_modulus_is_refused(to):
    text = certify.export(certify.check("mds", AES, field=256, modulus=0x11B), to)
    with pytest.raises(certify.BadInput, match=r"0x11b.*0x11d"):
        certify.check("mds", text, field=256, modulus=0x11D)


@pytest.mark.parametrize(
    ("to", "field", "old", "new"),
    [
        ("pari", (7,), "Mod(n, 7)", "Mod(n, 11)"),
        ("pari", (16, 19), "[1, 1, 0, 0, 1]", "[1, 0, 0, 1, 1]"),
        ("octave", (7,), "p = 7", "p = 11"),
        ("octave", (16, 19), "modulus = 19", "modulus = 25"),
        ("octave", (16, 31), "modulus = 31", "modulus = 25"),
    ],
)
def test_a_script_whose_field_was_edited_is_refused(to, field, old, new):
    text = certify.export(certify.check("mds", AES, field=certify.field(*field)), to)
    with pytest.raises(certify.BadInput, match="another line says"):
        certify.check("mds", text.replace(old, new))


def test_the_cells_of_octave_are_matrices():
    assert read_back("% Over GF(7).\nA = {[1 2 3], [4 5 6]};", 2)[1] == [[[1, 2, 3]], [[4, 5, 6]]]
    assert read_back("% Over GF(7).\nticks = {'1', '2'};\nA = [1 2; 3 4];", 1)[1] == [
        [[1, 2], [3, 4]]
    ]


def test_the_caption_gives_the_role_and_the_blocks():
    def caption(name):
        return certify.export(of_each_kind()[name]).splitlines()[0]

    assert caption("distance proved") == (
        "# Over GF(7). Its rows are the parity checks. The block size is 2."
    )
    assert caption("erasures proved") == "# Over GF(7). Its rows compute the parity shards."
    assert caption("branch-number proved") == "# Over GF(2^3) = GF(2)[x]/(0xb)."


def test_integers_past_the_length_that_python_prints():
    rows = [[10**5000, -1], [0, 0]]
    subject, names = Subject(None, [rows], "Over Z."), {}
    for to, write in WRITERS.items():
        assert certify.show(write(subject), ring="Z")["matrix"] == rows, to
    exec(WRITERS["numpy"](subject), names)
    assert names["M"].tolist() == rows


def test_a_result_a_dict_a_path_and_the_command_agree(cli):
    result = certify.check("mds", [[1, 2], [3, 4]], field=7)
    result.save("a.json")
    given = [result, result.certificate, "a.json", Path("a.json")]
    assert {certify.export(each) for each in given} == {"# Over GF(7).\n1 2\n3 4\n"}
    assert cli("export a.json --to pari").out == certify.export(result, "pari")
    assert cli("export a.json --to octave -o m.m").code == 0
    assert Path("m.m").read_text() == certify.export(result, to="octave")


def test_bad_input():
    result = certify.check("mds", [[1, 2], [3, 4]], field=7)
    with pytest.raises(certify.BadInput, match=r"unknown target.*octave"):
        certify.export(result, "octav")
    with pytest.raises(certify.InvalidCertificate):
        certify.export(edit(result, {"claim.matrix.0.0": 0}))
    with pytest.raises(certify.BadInput, match="undecided"):
        certify.export(certify.check("mds", AES, field=97, max_cases=1))


def test_a_long_proof_is_exported_with_a_note(cli, monkeypatch):
    certify.check("mds", AES, field=256, modulus=0x11B).save("a.json")
    quick = cli("export a.json")
    monkeypatch.setattr("certify.api.QUICK_WORK", 1)
    done = cli("export a.json")
    assert (done.out, quick.err, "was not replayed" in done.err) == (quick.out, "", True)
