"""Ways of writing a matrix that libraries use."""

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
        (f"const M = ((x) => {M})(1).reverse();\n", "may change"),
        (f"M_LOG = {M}\n", "logarithms"),
    ],
)
def test_refused(text, message):
    with pytest.raises(certify.BadInput, match=message):
        shown(text, field=11)


def test_big_integers_are_values_only_in_a_conversion():
    text = "fn f() {{\n let mds = vec![vec![{0}(BigInteger256::new([5, 1, 0, 0]))]];\n}}\n"
    assert shown(text.format("F::from"), field="bn254") == [[2**64 + 5]]
    with pytest.raises(certify.BadInput):
        shown(text.format("Fp::new"), field="bn254")


def test_bracketed_rows_in_a_comment():
    assert shown("/* [1 2]\n   [3 4] */\nint t[3] = {7, 8, 9};\n", pick="comment") == M


@pytest.mark.parametrize("width", ["Field: 64-bit prime field", "Field size: 256 bits,"])
def test_a_width_is_not_the_size_of_the_field(width):
    text = f"/// {width} with modulus 2^64 - 2^32 + 1.\n{RUST}"
    assert certify.show(text, pick="M")["field"] == f"GF({2**64 - 2**32 + 1})"


def test_the_argument_of_a_call_has_a_name_of_its_own():
    text = RUST + "const COL: [i64; 2] = first_row_to_first_col(&[5, 6]);\n"
    assert shown(text, pick="COL.argument", circulant=True) == [[5, 6], [6, 5]]
    with pytest.raises(certify.BadInput, match=r"--pick 2 or COL\.argument"):
        shown(text, pick="COL", circulant=True)


def test_a_diagonal_that_was_left_out_is_named():
    text = RUST + "const M_DIAG: [u8; 2] = [8, 0];\n"
    assert "--diagonal M_DIAG" in " ".join(certify.check("mds", text, field=11, pick="M").notes)
    added = certify.check("mds", text, field=11, pick="M", diagonal="M_DIAG")
    assert "--diagonal" not in " ".join(added.notes)


@pytest.mark.parametrize("title", ["Powers of alpha", "Powers of the primitive element:"])
def test_a_title_that_says_only_powers_is_refused(title):
    with pytest.raises(certify.BadInput, match="exponents or logarithms"):
        shown(f"{title}\n1 2\n3 4\n", field=11)
    assert shown("# A Vandermonde matrix on the powers of 2\n1 2\n3 4\n", field=11) == M
