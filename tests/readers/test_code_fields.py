"""What a program says of its field: bindings, then flags, then hints."""

import pytest

import certify

GALOIS = "import galois\nGF = galois.GF({})\nM = GF([[1, 2], [3, 4]])"
AES, CONWAY = (256, 0x11B), (256, 0x11D)
C = "const uint8_t M[2][2] = {{1, 2}, {3, 4}};\n"
RUST = "const M: [[{0}; 2]; 1] = [[{0}::from(1), {0}::from(2)]];\n"


def shown(text, **flags):
    return certify.show(text, decimal=True, **flags)


@pytest.mark.parametrize(
    "modulus",
    [
        "0x11b",
        "'x^8 + x^4 + x^3 + x + 1'",
        "[1, 0, 0, 0, 1, 1, 0, 1, 1]",
        "galois.Poly([1, 0, 0, 0, 1, 1, 0, 1, 1], field=galois.GF(2))",
        "galois.Poly.Degrees([8, 4, 3, 1, 0])",
        "galois.Poly.Int(283)",
        'galois.Poly.Str("x^8 + x^4 + x^3 + x + 1")',
    ],
)
def test_galois(modulus):
    for text in (
        GALOIS.format(f"2**8, irreducible_poly={modulus}"),
        f"f = {modulus}\n" + GALOIS.format("2, 8, irreducible_poly=f"),
    ):
        assert shown(text)["field"] == str(certify.field(*AES))


@pytest.mark.parametrize(
    ("text", "field"),
    [
        (GALOIS.format("256"), CONWAY),
        ("import galois\nM = galois.GF(7)([[1, 2]])", (7,)),
        ("F.<a> = GF(2^8)\nM = matrix(F, [[a, 1]])", CONWAY),
        ("F = GF(2^8)\nb = F.gen()\nM = matrix(F, [[b, 1]])", CONWAY),
        ("R.<x> = GF(2)[]\nF.<a> = GF(2^8, modulus=x^8+x^4+x^3+x+1)\nM = [[F.fetch_int(9)]]", AES),
        ("F = GF(5)\nK = GF(7)\nM = matrix(K, [[1, 2]])", (7,)),
        ("F<w> := ext<GF(2) | x^8+x^4+x^3+x+1>;\nM := Matrix(F, [[w, 1]]);", AES),
        ("a = ffgen(Mod(1,2)*(x^8+x^4+x^3+x+1), 'a);\nM = [a, 1; 1, a]", AES),
        ("M = gf([1 2; 3 4], 8, 283);", AES),
        ("A = [1 2; 3 4];\nM = gf(A, 8);", CONWAY),
        ("type F = BabyBear;\n" + RUST.format("F"), ("babybear",)),
        ("use ark_bn254::{Fq, Fr};\n" + RUST.format("Fr"), ("bn254",)),
        ("use ark_bn254::{Fq, Fr};\n" + RUST.format("Fq"), ("grumpkin",)),
        ("use ark_bls12_381::*;\n" + RUST.format("Fq"), ("bls12-381-base",)),
        ("use ark_bls12_377::fr::Fr as F;\n" + RUST.format("F"), ("bls12-377",)),
        ("use halo2curves::{bn256::{Fr, G1}, ff};\n" + RUST.format("Fr"), ("bn254",)),
        ("use pasta_curves::pallas;\n" + RUST.format("pallas::Scalar"), ("vesta",)),
        (
            "// Over GF(13), as the other one is.\ntype F = Mersenne31;\n" + RUST.format("F"),
            ("m31",),
        ),
    ],
)
def test_a_binding_refuses_other_flags(text, field):
    assert (shown(text)["field"], shown(text)["assumed"]) == (str(certify.field(*field)), [])
    with pytest.raises(certify.BadInput, match=r"you ask for GF\(11\).*--as-written"):
        shown(text, field=11)


@pytest.mark.parametrize(
    ("start", "field"),
    [
        ("#define GF_POLY 0x11b\n", AES),
        ("#define GF_POLY 0x11b\nint f(int a) { return a ^ 0x1b; }\n", AES),
        ("constexpr int kPolynomial = 0x11b;\n", AES),
        ("#define GF_MOD 0x11b\n", AES),
        ("void f(void) { init_tables(prim=0x11d); }\n", CONWAY),
        ("/* GF(2^8), and 0x11d reduces it. */\n", CONWAY),
        ("import galois\nF = galois.GF(2**8)\n", CONWAY),
        ("PRIME = 2**31 - 1\n", ("m31",)),
        ("const P = 257n;\n", (257,)),
        ("const F = new ZqField(257n);\n", (257,)),
        ("use ark_bn254::Fr;\n", ("bn254",)),
    ],
)
def test_a_hint_is_named_when_it_is_used_and_when_it_is_overruled(start, field):
    text = start + (C if start[0] in "#/v" or "int k" in start else "M = [[1, 2], [3, 4]];\n")
    used, overruled = certify.check("mds", text), certify.check("mds", text, field=11)
    assert str(certify.field(*field)) in used.statement
    assert [sentence.split()[0] for sentence in used.assumed] == ["Assumed"]
    assert "GF(11)" in overruled.statement and overruled.assumed[0].startswith("Overruled")
    assert " on line " in used.assumed[0] and used.assumed[0] in used.notes
    assert certify.check("mds", text, field=certify.field(*field)).assumed == []


@pytest.mark.parametrize(
    ("start", "message"),
    [
        ("#define POLY 0x1b\n", "give --field"),
        ("/* GF(2^8), polynomial 0x1b */\n", "give --modulus"),
        ("#define M_POLY 0x169\n#define RS_POLY 0x14d\n", "0x169.*0x14d"),
        ("#define POLY 0x14d\n#define FEEDBACK 0x169\n", "0x14d.*0x169"),
        ("#define POLY 0x14d\nint f(int a) { return a << 1 ^ 0x69; }\n", "0x14d.*0x169"),
        ("#define POLY 0x14d\n/* GF(2^16) */\n", "leaves its field open"),
        ("// a ^= 0x11b;\n// F = galois.GF(2**8)\n", "give --field"),
        ("/* GF(2^8) mod 0x11b */\nint f(int a) { return a ^ 0b11101; }\n", "0x11b.*0x11d"),
        ("#define MODULUS 283\n", r"0x11b.*GF\(283\)"),
    ],
)
def test_a_hint_that_is_incomplete_or_has_a_rival_never_decides(start, message):
    with pytest.raises(certify.BadInput, match=message):
        shown(start + C)["field"] or certify.check("mds", start + C)
    assert "0x169" in certify.check("mds", start + C, field=256, modulus=0x169).statement


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (GALOIS.format("2**8, irreducible_poly=f()"), "cannot be read"),
        (GALOIS.format("q"), "cannot be read"),
        ("F = GF(5)\nF = GF(7)\nM = matrix(F, [[1, 2]])", "cannot be read"),
        ("M = matrix(Zmod(8), [[1, 2]])", "no field"),
        ("F.<a> = GF(2^8)\nM = matrix(F, [[2, 1]])", "modulo 2"),
        ("M = matrix(GF(2^8), [[2, 1]])", "modulo 2"),
        ("M := [[2, 1]] * One(GF(2^8));", "modulo 2"),
        ("use binius_field::BinaryField8b as B;\n" + RUST.format("B"), "does not know"),
        ("use ark_bw6_761::Fq;\n" + RUST.format("Fq"), "does not know"),
        ("use ark_bn254::Fq2;\n" + RUST.format("Fq2"), "does not know"),
    ],
)
def test_a_binding_that_is_not_understood_needs_as_written(text, cause):
    with pytest.raises(certify.BadInput, match=f"{cause}.*--as-written"):
        shown(text, field=11)
    assert "--as-written" in shown(text, field=11, as_written=True)["assumed"][0]
    with pytest.raises(certify.BadInput, match="give --field"):
        certify.check("mds", text, as_written=True)


@pytest.mark.parametrize("language", ["numpy", "sage", "gap", "magma", "pari", "octave"])
@pytest.mark.parametrize("order", [(7,), (256, 0x11B), (9, 17), (2**21, 2**21 + 5)])
def test_exports_read_back(language, order):
    result = certify.check("mds", [[1, 2], [3, 4]], field=certify.field(*order))
    again = certify.check("mds", certify.export(result, language))
    assert (again.data, again.assumed) == (result.data, [])


def test_the_verdict_names_the_array_and_what_was_assumed(cli, tmp_path):
    (tmp_path / "m.c").write_text("#define POLY 0x11b\n" + C)
    done = cli("check mds m.c -o m.json")
    assert "M on line 2" in done.out and "POLY = 0x11b on line 1" in done.out
    assert cli("check mds m.c --field 2^8 --modulus 0x11b --json").json["assumed"] == []
    assert cli("check mds m.c --field 7 -o m.json --json").json["assumed"] != []
    assert "Overruled POLY" in cli("verify m.json --matrix m.c").out
    claim = '[[claim]]\ncheck = "mds"\nfile = "m.c"\nfield = 7\ncertificate = "m.json"\n'
    (tmp_path / "c.toml").write_text(claim)
    assert "Overruled POLY" in " ".join(cli("audit c.toml").out.split())


def test_a_call_with_no_field_in_it_is_no_crash():
    text = "f := UnivariatePolynomial(GF(2), [1, 1, 1] * One());;\nM := [[1, 2], [3, 1]];;\n"
    assert certify.show(text, field=4, modulus=7, pick="M")["matrix"] == [[1, 2], [3, 1]]


def test_the_listing_follows_as_written():
    text = "int m[2][2] = {{1, 2}, {3, 4}};\nvoid f(void) { m[0][0] = 5; }\n"
    assert "refused" in certify.show(text)["arrays"][0]["note"]
    assert certify.show(text, as_written=True)["arrays"][0]["note"] is None
