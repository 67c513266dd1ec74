"""Ways of writing a matrix that libraries use, and writes that a declaration does not excuse."""

import pytest

import certify

M = [[1, 2], [3, 4]]
C = "const uint8_t M[2][2] = {{1, 2}, {3, 4}};\n"
RUST = f"const M: [[u8; 2]; 2] = {M};\n"


def shown(text, **flags):
    return certify.show(text, **flags)["matrix"]


@pytest.mark.parametrize(
    "text",
    [
        f"pub static M: &[[u8; 2]] = &{M};\n",
        f"const M = (() => {M}.map((row) => row.map(BigInt)))();\n",
        "#define CRC_POLY 0x107\n#define LFSR_POLY 0x11d\n" + C,
        f"p = 5\nM = {M}\n",
        RUST + "fn f() { let mut x = M.to_vec(); x.reverse(); }\n",
        RUST + "fn f(M: &mut [u8]) { M[0] = 7; }\n",
    ],
)
def test_read(text):
    assert shown(text, field=11) == M


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (C + "M[0][0] = 7;\n", "changed in place"),
        (RUST + "M[0][0] += 7;\n", "changed in place"),
        (f"fn f() {{\n    let m = {M};\n    m.reverse();\n}}\n", "changed by reverse"),
        (f"const M = ((x) => {M})(1).reverse();\n", "may change"),
        (f"M_LOG = {M}\n", "logarithms"),
        (f"const P = 257n;\nconst M = {M};\n", r"GF\(257\)"),
        ("constexpr int kPolynomial = 0x11b;\n" + C, "0x11b"),
        ("#define GF_MOD 0x11b\n" + C, "0x11b"),
    ],
)
def test_refused(text, message):
    with pytest.raises(certify.BadInput, match=message):
        shown(text, field=11)


def test_each_array_has_the_polynomial_that_is_named_after_it():
    text = "#define MDS_POLY 0x169\n#define RS_POLY 0x14d\n"
    text += C.replace("M[", "MDS[") + C.replace("M[", "RS[")
    for name, modulus in ("MDS", 0x169), ("RS", 0x14D):
        assert certify.show(text, pick=name)["field"] == str(certify.field(256, modulus))


def test_big_integers_are_values_only_in_a_conversion():
    text = "fn f() {{\n let mds = vec![vec![{0}(BigInteger256::new([5, 1, 0, 0]))]];\n}}\n"
    assert shown(text.format("F::from"), field="bn254") == [[2**64 + 5]]
    with pytest.raises(certify.BadInput):
        shown(text.format("Fp::new"), field="bn254")


def test_bracketed_rows_in_a_comment():
    assert shown("/* [1 2]\n   [3 4] */\nint t[3] = {7, 8, 9};\n", pick="comment") == M
