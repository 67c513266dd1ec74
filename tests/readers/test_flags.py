"""Picking an array, the flags that shape it, and fields that a file states."""

from pathlib import Path

import pytest
from support import AES

import certify

TWO = "width = 2\nMIX = [[1, 2], [3, 4]]\nKEYS = [[[5, 6]], [[7, 8]]]\nROW = [1, 2]\nADD = [4, 0]\n"
BN254 = certify.field("bn254").p


def shown(text, **flags):
    return certify.show(text, **flags)["matrix"]


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ({"pick": "MIX"}, [[1, 2], [3, 4]]),
        ({"pick": 1}, [[1, 2], [3, 4]]),
        ({"pick": "KEYS[1]"}, [[7, 8]]),
        ({"pick": "2[0]"}, [[5, 6]]),
        ({"pick": "MIX[1]", "circulant": True}, [[3, 4], [4, 3]]),
        ({"pick": "ROW", "circulant": True, "diagonal": "ADD"}, [[5, 2], [2, 1]]),
        ({"pick": "ADD,MIX"}, [[4, 0], [1, 2], [3, 4]]),
        ({"pick": "ROW", "bits": 3}, [[1, 0, 0], [0, 1, 0]]),
    ],
)
def test_picking(flags, expected):
    assert shown(TWO, field=11, **flags) == shown(TWO, **flags) == expected


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ({}, r"--pick 1 or MIX \(2×2, line 2\), 2 or KEYS"),
        ({"pick": "MIZ"}, "no array is called 'MIZ'.*MIX"),
        ({"pick": "9"}, "no array is called"),
        ({"pick": "KEYS"}, r"KEYS\[0\]"),
        ({"pick": "KEYS[2]"}, "has 2 parts"),
        ({"pick": "ROW[0]"}, "one entry"),
        ({"pick": "ROW"}, "--circulant"),
        ({"pick": "ROW", "bits": 1}, "line 4.*needs 2 bits"),
        ({"pick": "MIX", "diagonal": "MIX"}, "not one whole list"),
        ({"pick": "KEYS[0]", "diagonal": "ADD"}, "1×2 and the diagonal has 2"),
        ({"pick": "MIX", "root": "a+b"}, "--root"),
    ],
)
def test_a_pick_that_fails_names_the_cure(flags, message):
    with pytest.raises(certify.BadInput, match=message):
        shown(TWO, field=11, **flags)


def test_the_diagonal_is_added_in_the_field():
    text = "A = [[3, 1], [1, 1]]\nD = [1, 2]"
    assert shown(text, field=4, modulus=7, pick="A", diagonal="D") == [[2, 1], [1, 3]]


def test_an_argument_is_not_taken_for_the_value():
    text = "const COL: [i64; 2] = first_row_to_first_col(&[1, 2]);"
    with pytest.raises(certify.BadInput, match=r"argument of first_row_to_first_col.*--pick 1"):
        shown(text, field=7, circulant=True)
    with pytest.raises(certify.BadInput, match="no array is called"):
        shown(text, field=7, circulant=True, pick="COL")
    assert shown(text, field=7, circulant=True, pick=1) == [[1, 2], [2, 1]]


def test_a_first_row_in_a_square_layout_is_no_square():
    with pytest.raises(certify.BadInput, match="--circulant"):
        shown("const CIRC: [u64; 4] = [\n 1, 2,\n 3, 4,\n];", field=7)


@pytest.mark.parametrize("size", [64, 32])
def test_limbs(rng, size):
    a = [[rng.randrange(BN254) for _ in range(3)] for _ in range(3)]
    groups = [[x >> s & 2**size - 1 for s in range(0, 256, size)] for row in a for x in row]
    with pytest.raises(certify.BadInput, match=f"{size}-bit limbs.*--limbs"):
        shown(f"M = {groups}", field="bn254")
    assert shown(f"M = {groups}", field="bn254", columns=256 // size) == groups
    assert shown(f"M = {groups}", field="bn254", limbs=True) == a
    assert shown([groups[:3], groups[3:6]], field="bn254", limbs=True) == a[:2]
    with pytest.raises(certify.BadInput, match="not a group"):
        shown(f"M = {[*groups, [1]]}", field="bn254", limbs=True)


def test_rows_that_c_pads():
    text = "int m[2][3] = {{1, 2}, {3, 4}};"
    assert shown(text, field=7, columns=2) == [[1, 2], [3, 4]]
    assert shown(text, field=7, columns=3) == [[1, 2, 0], [3, 4, 0]]
    for flags in {}, {"columns": 4}:
        with pytest.raises(certify.BadInput, match=r"--columns 2.*--columns 3"):
            shown(text, field=7, **flags)


@pytest.mark.parametrize(
    "text",
    [
        "# Over GF(2^8) = GF(2)[x]/(0x11b).\n128 1\n27 2",
        "F = galois.GF(2**8, irreducible_poly=0x11B)\nM = F([[128, 1], [27, 2]])",
        "GF(2^8) array. Primitive Polynomial = D^8+D^4+D^3+D+1 (decimal 283)\n128 1\n27 2",
        '{"field": "2^8", "modulus": "0x11b", "matrix": [[128, 1], [27, 2]]}',
    ],
)
def test_a_stated_field_is_used_and_never_overruled(text):
    expected = certify.check("mds", [[128, 1], [27, 2]], field=256, modulus=0x11B)
    assert expected.verdict == "refuted"
    for flags in {}, {"field": 256}, {"modulus": 0x11B}, {"field": 256, "modulus": 283}:
        assert certify.check("mds", text, **flags).data == expected.data
    with pytest.raises(certify.BadInput, match=r"0x11b.*0x11d"):
        certify.check("mds", text, field=256, modulus=0x11D)
    with pytest.raises(certify.BadInput, match=r"GF\(2\^8\).*GF\(257\)"):
        certify.check("mds", text, field=257)


def test_exponents_are_not_elements(cli):
    certify.prove("superregular", q=2, n=2, m=1).save("a.json")
    for language in "text", "json", "numpy", "sage", "gap", "magma", "pari", "octave", "latex":
        cli(f"export a.json --to {language} -o m.txt")
        done = cli("check mds m.txt --field 65537")
        assert (done.code, "xponents" in done.err) == (2, True), language


def test_show(cli):
    Path("m.py").write_text(TWO)
    listed = cli("show m.py --json").json["arrays"]
    assert [(a["name"], a["shape"], a["line"]) for a in listed[:2]] == [
        ("MIX", [2, 2], 2),
        ("KEYS", [2, 1, 2], 3),
    ]
    assert "KEYS" in cli("show m.py").out
    printed = cli("show m.py --pick MIX --field 5 --block 1").out
    assert printed == "# Over GF(5).\n1 2\n3 4\n"
    assert certify.show(printed)["arrays"][0]["field"] == "GF(5)"


@pytest.mark.parametrize(
    ("flags", "code"),
    [
        ("--kind mds --field 2^8 --modulus 0x11b", 0),
        ("--field 256", 0),
        ("--modulus x^8+x^4+x^3+x+1", 0),
        ("--kind mds-code", 1),
        ("--field 257", 1),
        ("--field 2^8 --modulus 0x11d", 1),
        ("--matrix m.py --pick A", 0),
        ("--matrix m.py --pick B", 1),
        ("--matrix other.txt", 1),
        ("--kind msd", 2),
        ("--pick A", 2),
    ],
)
def test_verify_holds_a_certificate_to_the_flags(cli, flags, code):
    certify.check("mds", AES, field=256, modulus=0x11B).save("a.json")
    Path("m.py").write_text(f"A = {AES}\nB = {AES[::-1]}")
    Path("other.txt").write_text(f"# Over GF(257).\n{AES}")
    assert cli(f"verify a.json {flags}").code == code


def test_a_claims_file_takes_the_flags(cli):
    Path("m.py").write_text(TWO)
    claim = 'check = "mds"\nfile = "m.py"\nfield = 11\npick = "ROW"\ncirculant = true\n'
    Path("c.toml").write_text(f'[[claim]]\n{claim}diagonal = "ADD"\n')
    assert cli("audit c.toml").code == 0
