"""Defaults, globs and inline matrices; and that the whole file is checked first."""

import re
from pathlib import Path

import pytest
from support import AES, write_matrix

from certify.search.attempt import Attempt

DEFAULTS = '[defaults]\nfield = "2^8"\nmodulus = "0x11b"\n'
SMALL = '[[claim]]\ncheck = "mds"\nmatrix = [[1, 1], [1, 2]]\n'
UDM = '[[claim]]\nprove = "udm"\nq = 4\nL = 3\nN = 2\n'


@pytest.fixture
def audit(cli):
    def run(text):
        Path("claims.toml").write_text(text)
        return cli("audit claims.toml --json")

    return run


@pytest.mark.parametrize(
    ("claim", "said"),
    [
        (SMALL, "0x11b"),
        (SMALL + "field = 256", "0x11b"),
        (SMALL + "modulus = 0x11d", "0x11d"),
        (SMALL + "field = 7", "over GF(7)"),
        (SMALL + 'ring = "Z"', "over Z"),
        (UDM, "GF(2^2)"),
        ('[[claim]]\nprove = "msr"\nq = 2\nn = 2\nk = 1\nm = 1\nsmallest = true', "GF(2^3)"),
    ],
)
def test_a_default_goes_only_where_it_belongs(audit, claim, said):
    done = audit(DEFAULTS + 'role = "parity"\n' + claim)
    assert (done.code, said in done.json["rows"][0]["statement"]) == (0, True)


def test_the_modulus_follows_its_field_through_a_sweep(audit):
    rows = audit(DEFAULTS + SMALL + 'field = [7, "2^8"]').json["rows"]
    assert [(row["ok"], "0x11b" in row["statement"]) for row in rows] == [
        (True, False),
        (True, True),
    ]


def test_a_default_value_binds_the_claims_that_find_one(audit):
    layer = "[[claim]]\nmatrix = [[1, 1], [1, 2]]\n[[claim]]\nmatrix = [[1, 1], [1, 1]]\n"
    done = audit(f'{DEFAULTS}check = "branch-number"\ndistance = 3\n{layer}{SMALL}{UDM}')
    assert [row["ok"] for row in done.json["rows"]] == [True, False, True, True]


def test_a_glob_gives_a_row_for_each_file(audit):
    Path("m/deep/c.txt").mkdir(parents=True)
    write_matrix(Path("m/b.txt"), [[1, 1], [1, 1]])
    write_matrix(Path("m/deep/a.txt"), AES)
    rows = audit(f'{DEFAULTS}[[claim]]\nname = "x"\ncheck = "mds"\nfile = "m/**/*.txt"').json[
        "rows"
    ]
    assert [(row["id"], row["status"]) for row in rows] == [
        ("x [file=m/b.txt]", "refuted"),
        ("x [file=m/deep/a.txt]", "proved"),
    ]


def test_a_file_of_that_very_name_is_no_glob(audit):
    write_matrix(Path("m[1].txt"), [[1, 1], [1, 1]])
    write_matrix(Path("m1.txt"), AES)
    (row,) = audit(f'{DEFAULTS}[[claim]]\ncheck = "mds"\nfile = "m[1].txt"').json["rows"]
    assert (row["id"], row["status"]) == ("claim 1", "refuted")


@pytest.mark.parametrize(
    "keys",
    [
        'check = "mds"\nmatrix = [2, 3, 1, 1]\ncirculant = true',
        'check = "mds"\nmatrix = [[0x02, "0x03"], [1, 5]]',
        'check = "udm"\nmatrix = [[[1, 0], [0, 1]], [[0, 1], [1, 0]]]',
    ],
)
def test_an_inline_matrix_is_one_row(audit, keys):
    assert [row["ok"] for row in audit(f"{DEFAULTS}[[claim]]\n{keys}").json["rows"]] == [True]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (UDM + '[[claim]]\nname = "z"\nprove = "zfr"\np = [7, 11]\nr = 3', r"\('z'\) with p=11: "),
        (UDM + UDM.replace("L = 3", "L = [5, 6]"), "claim 2 .* with L=6: "),
        (UDM + SMALL + "field = [5, 6]", "claim 2 .* with field=6: "),
        (UDM + SMALL + "field = 2", "claim 2 .*GF.2."),
        (UDM + SMALL.replace("2]]", "2.5]]") + "field = 5", "claim 2 .*2.5"),
        (UDM + SMALL + 'field = 5\nfile = "claims.toml"', "not both"),
        (UDM + SMALL + 'field = 5\nengine = "flint"', "give 'certificate' too"),
        (UDM + SMALL + 'field = 5\ncertificate = "gone.json"', "no file gone.json"),
        (UDM + SMALL + 'field = 5\ncertificate = "claims.toml"', "claim 2 .*: claims.toml: "),
        (UDM + SMALL + 'field = [5, 7]\ncertificate = "claims.toml"', "cannot prove 2 claims"),
        (UDM + '[[claim]]\ncheck = "mds"\nfile = "m/*.txt"', r"no file matches m/\*.txt"),
        (UDM + '[[claim]]\ncheck = "mds"\nmatrix = "a.txt"', "use 'file'"),
        (UDM + '[[claim]]\ncheck = "distance"\nas = "parity"', "it is 'role' here"),
        (DEFAULTS + UDM + SMALL + 'field = "2^4"', "claim 2 .*modulus"),
        ("[defaults]\nfeild = 5\n" + UDM, r"\[defaults\]: .*did you mean 'field'"),
        ("[defaults]\nmodulus = 7\n" + UDM, "one 'field' beside it"),
        ('[defaults]\nname = "x"\n' + UDM, "belongs to one claim"),
        ("[[defaults]]\nfield = 5\n" + UDM, "single brackets"),
    ],
)
def test_bad_input_is_found_before_anything_runs(audit, monkeypatch, text, message):
    monkeypatch.delattr(Attempt, "conclude")
    done = audit(text)
    assert done.code == 2
    assert re.search(message, done.json["error"])
