"""Users' claims files, and the reports."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import AES, AES_FLAGS, ROOT, write_matrix

MIX = '[[claim]]\nname = "mix"\ncheck = "mds"\nfile = "mix.txt"\nfield = "2^8"\nmodulus = "0x11b"\n'
UDM = '[[claim]]\nprove = "udm"\nq = [3, 4, 5]\nL = 4\nN = [2, 3]\n'
BROKEN = [[2, 3, 1, 1], [1, 2, 1, 1], *AES[2:]]


@pytest.fixture
def audit(cli, tmp_path):
    def run(text, flags="--json", matrix=AES, encoding="utf-8"):
        (tmp_path / "sub").mkdir(exist_ok=True)
        write_matrix(tmp_path / "sub/mix.txt", matrix)
        (tmp_path / "sub/claims.toml").write_text(text, encoding)
        return cli("audit sub/claims.toml", flags)

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_claims_that_hold(audit, encoding):
    done = audit(f"# café\n{MIX}{UDM}".replace("\n", "\r\n"), encoding=encoding)
    assert (done.code, [row["ok"] for row in done.json["rows"]]) == (0, [True] * 7)
    assert done.json["rows"][-1]["id"] == "claim 2 [q=5, N=3]"


def test_the_example(cli):
    assert cli("audit", ROOT / "examples/claims.toml").code == 0


def test_one_wrong_entry_is_one_failure_with_its_witness(audit):
    assert audit(MIX + UDM, "--junit r.xml --html r.html", BROKEN).code == 1
    (failure,) = ElementTree.parse("r.xml").iter("failure")
    assert "rows 0, 1 and columns 2, 3" in failure.get("message")
    assert "null vector (1, 1)" in failure.text
    assert Path("r.html").read_text().count('class="witness"') == 4
    assert audit(MIX + 'expect = "refuted"', matrix=BROKEN).code == 0
    assert audit(MIX + 'expect = "refuted"').code == 1


def test_the_last_line_says_whether_all_is_as_expected(audit):
    assert "Every claim that ran is as expected." in audit(MIX, "--verbose").out
    assert "Not as expected: 1." in audit(MIX, "--verbose", BROKEN).out


def test_a_certificate_is_sent_to_verify(cli):
    assert cli("check mds", write_matrix(Path("m.txt"), AES), *AES_FLAGS, "-o m.json").code == 0
    done = cli("audit m.json")
    assert (done.code, "use certify verify" in done.err) == (2, True)


def test_a_claims_file_is_sent_to_audit(cli):
    Path("claims.toml").write_text(f"# Our layer.\n{MIX}")
    done = cli("verify claims.toml")
    assert (done.code, "use certify audit" in done.err) == (2, True)


def test_undecided_is_not_success(audit):
    assert audit(MIX + "max_cases = 1").code == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no claims"),
        ("claim = []", "holds no claims"),
        (MIX.replace("[[claim]]", "[claim]"), "holds no claims"),
        (MIX + UDM.replace("claim", "claims"), "unknown key 'claims'"),
        (UDM + MIX + 'expcet = "refuted"', r"line 6, claim 2 \('mix'\).*did you mean 'expect'"),
        (MIX + 'expect = "false"', "must be one of"),
        (MIX.replace("mix.txt", "gone.txt"), "line 1.*no file.*gone.txt"),
        (MIX.replace("mix.txt", "sub/mix.txt"), "sub/sub/mix.txt.*folder of the claims file"),
        (MIX + 'certificate = "gone.json"', "gone.json: write it with -o and commit it"),
        (MIX + 'cert = "mix.json"', "did you mean 'certificate'"),
        (MIX + 'circulant = "true"', "true or false, with no quotes"),
        (MIX.replace('"2^8"', "2^8"), "line 5.*text needs quotes"),
        (MIX.replace("check", "chekc"), "exactly one of"),
        (MIX + 'prove = "udm"', "exactly one of"),
        (MIX.replace('"2^8"', "6"), "claim 1.*no field has 6"),
        (UDM.replace("[2, 3]", "[]"), "sweeps nothing"),
        (UDM.replace("L = 4", "L = 4.5"), "must be an integer"),
        (UDM + "L = 3\n", "line 6"),
        (UDM.replace("L = 4", "L = 9"), "claim 1.*no such UDMs"),
    ],
)
def test_a_bad_claims_file(audit, text, message):
    done = audit(text, "--junit r.xml")
    assert done.code == 2
    assert re.search(message, done.err)
    assert not Path("r.xml").exists()


def test_names_stay_text(audit):
    name = r"<script>alert(1)</script> ]]> & [red]\u001b[2J\nok      proved"
    done = audit(MIX.replace('"mix"', f'"{name}"'), "--junit r.xml --html r.html", BROKEN)
    assert "\x1b" not in done.out
    assert "\nok" not in done.out
    assert next(ElementTree.parse("r.xml").iter("testcase")).get("name").startswith("<script>")
    page = Path("r.html").read_text()
    assert "&lt;script&gt;" in page
    assert not re.search("<script|https?:|src=|\x1b", page)


def test_a_stale_certificate_fails(cli, tmp_path):
    write_matrix(tmp_path / "mix.txt", AES)
    cli("check mds mix.txt -o mix.json", *AES_FLAGS)
    assert cli("verify mix.json --matrix", ROOT / "examples/aes.txt").code == 0
    for other in BROKEN, AES[:3], [row[:3] for row in AES]:
        write_matrix(tmp_path / "mix.txt", other)
        done = cli("verify mix.json --matrix mix.txt")
        assert (done.code, "another matrix" in done.out) == (1, True)
    write_matrix(tmp_path / "row.txt", AES[:1])
    assert cli("verify mix.json --matrix row.txt --circulant").code == 0
    assert cli("verify mix.json --matrix gone.txt").code == 2


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8", "utf-16"])
def test_a_name_in_a_legacy_code_page_is_not_garbled_silently(audit, encoding):
    done = audit(MIX.replace('"mix"', '"смесь"'), encoding=encoding)
    assert ("as UTF-8" in done.json["rows"][0]["statement"]) == (encoding == "cp1251")
