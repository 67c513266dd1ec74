"""Exit codes, JSON and messages of prove, check, verify and bundle."""

import subprocess
import sys
from math import comb
from pathlib import Path

import flint
import naive
import pytest
from support import AES, AES_FLAGS, shell, write_matrix


@pytest.fixture
def files(cli, tmp_path):
    write_matrix(tmp_path / "aes.txt", AES)
    (tmp_path / "c").mkdir()
    assert cli("check mds aes.txt -o c/good.json", *AES_FLAGS).code == 0
    assert cli("check mds aes.txt --field 4 --modulus 7 -o c/bad.json").code == 1


def test_prove_and_verify(cli):
    proved = cli("prove udm --q 3 --L 4 --N 3 --method exhaustive -o u.json --json")
    assert (proved.code, proved.json["cases"], proved.json["replayed"]) == (0, 20, True)
    first = Path("u.json").read_bytes()
    assert "20 cases" in cli("prove udm --q 3 --L 4 --N 3 --method exhaustive -o u.json").out
    assert Path("u.json").read_bytes() == first
    assert cli("verify u.json --json").json["statement"] == proved.json["statement"]


def test_a_count_of_thousands_of_digits_is_exact():
    done = shell("prove", "udm", "--q", 65537, "--L", 9000, "--N", 9000, "--json")
    assert f'"cases": {flint.fmpz(comb(17999, 8999))},' in done.stdout


@pytest.mark.parametrize(
    ("arguments", "code", "text"),
    [
        ("verify c", 0, "2 of 2"),
        ("verify c/bad.json", 0, "REFUTED"),
        ("verify c/bad.json --expect proved", 1, "not what --expect"),
        ("verify c/good.json --expect refuted", 1, "not what --expect"),
        ("verify c --expect proved", 1, "1 of 2"),
        ("verify c/good.json --max-cases 3", 3, "--max-cases"),
        ("verify aes.txt", 2, "not a certificate"),
        ("verify c missing.json", 2, "cannot read"),
        ("check mds aes.txt --field 6", 2, "no field has 6 elements"),
        ("check mds aes.txt --field 2^8", 2, "0x11b (AES)"),
        ("check mds aes.txt --field 2^8 --modulus 0x11a", 2, "reducible"),
        ("check mds aes.txt --field 2^8 --modulus 0x1b", 2, "degree 8"),
        ("check mds aes.txt --field 3", 2, "aes.txt: line 1, column 3"),
        ("check mds aes.txt", 2, "give --field"),
        ("check mds aes.txt --field 7 -o aes.txt", 2, "also an input"),
        ("check mds aes.txt --field 7 -o no/x.json", 2, "folder that exists"),
        ("check mds aes.txt --field 7 --jobs 0", 2, "--jobs"),
        ("check mds aes.txt --field 7 --max-cases many", 2, "whole number"),
        ("check mds aes.txt --field 65537 --method structural", 3, "no structural proof"),
        ("prove udm --q 3 --L 5 --N 3", 2, "L ≤ q+1 = 4"),
        ("prove udm --q 4 --L 6 --N 1 --K 3", 2, "may exist"),
        ("prove udm --q 3 --L 2 --N 3 --K 7", 2, "N ≤ K ≤ L·N"),
        ("prove udm --q 256 --L 257 --N 64 --method exhaustive -o c/x.json", 3, "out of reach"),
        ("prove udm --q 256 --L 257 --N 64", 0, "taylor"),
        ("prove udm --q bn254 --L 9 --N 4", 0, "taylor"),
        ("prove cyclic --p 11 --roots -1,0,1 --char 2^127-1", 0, "s = 0, 1, 10"),
        ("prove udm --q 3 --L 4 --N 3 -o -", 2, "name a file"),
        ("check mds aes.txt --field 2^8 --modulus 11b", 2, "0x11b"),
        ("prove nothing", 2, "no such command"),
    ],
)
def test_exit_codes(cli, files, arguments, code, text):
    done = cli(arguments)
    assert done.code == code
    assert text.lower() in (done.out + done.err).lower()
    assert cli(arguments, "--json").code == code
    assert sorted(path.name for path in Path("c").iterdir()) == ["bad.json", "good.json"]


def test_an_empty_folder_is_an_error(cli):
    done = cli("verify .")
    assert (done.code, "no .json file" in done.err) == (2, True)


def test_a_generator_given_to_mds_is_pointed_to_mds_code(cli, tmp_path):
    write_matrix(tmp_path / "g.txt", [[1, 0, 1, 1], [0, 1, 1, 2]])
    assert "mds-code" in cli("check mds g.txt --field 3").out
    assert cli("check mds-code g.txt --field 3").code == 0


def test_what_was_not_replayed_says_so(cli, tmp_path, rng):
    write_matrix(tmp_path / "a.txt", naive.GOLDILOCKS.random_matrix(rng, 14, 14))
    done = cli("check mds a.txt --field goldilocks -o a.json")
    assert "Not replayed" in done.out
    assert "certify verify a.json" in done.out
    compiled = cli("verify a.json --engine compiled --json").json
    assert (compiled["replayed"], compiled["trusts"]) == (False, ["the compiled engine"])


@pytest.mark.parametrize(
    "program", [["verify.pyz"], ["-O", "verify.pyz"], ["-m", "certify.verifier"]]
)
def test_the_standalone_verifier(cli, files, program):
    cli("bundle -o verify.pyz")
    Path("forged.json").write_text(
        Path("c/good.json").read_text().replace("[2,3,1,1]", "[1,1,1,1]")
    )
    runs = {"c": 0, "c --expect proved": 1, "forged.json": 1, "aes.txt": 2, "c --max-cases 1": 3}
    for arguments, code in runs.items():
        done = subprocess.run([sys.executable, *program, *arguments.split()], capture_output=True)
        assert (done.returncode, done.stderr) == (code, b"")


def test_the_bundle_needs_only_flint(cli, files, tmp_path):
    cli("bundle -o verify.pyz")
    (tmp_path / "site").mkdir()
    (tmp_path / "site/flint").symlink_to(Path(flint.__file__).parent)
    environment = {"PYTHONPATH": str(tmp_path / "site")}
    out = subprocess.check_output([sys.executable, "-S", "verify.pyz", "c"], env=environment)
    assert (out.count(b"PROVED"), out.count(b"REFUTED")) == (1, 1)
