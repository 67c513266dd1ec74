import io
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from readers.forms import FORMS, A, lines, saved
from support import AES_FLAGS, shell

import certify
from certify.readers.fields import parse_field
from certify.readers.matrices import Form, read_matrices

AES_FIELD = certify.field(256, 0x11B)


def read(text, field=AES_FIELD, **form):
    matrices, _ = read_matrices(text, certify.field(field), Form(**form))
    return matrices if form.get("several") else matrices[0]


@pytest.mark.parametrize("name", FORMS)
def test_one_matrix_gives_one_certificate(name):
    expected = certify.check("mds", A, field=AES_FIELD).data
    assert certify.check("mds", FORMS[name], field=AES_FIELD).data == expected


def test_standard_input_and_what_is_said_of_it():
    done = shell(
        "check", "mds", "-", *AES_FLAGS, "--json", input="Our matrix\n# note\n" + FORMS["bare hex"]
    )
    assert done.returncode == 0
    for note in "title on line 1", "1 comment", "as hexadecimal", "size 4×4 over GF(2^8)":
        assert note in done.stderr


@pytest.mark.parametrize(
    ("text", "field", "form", "expected"),
    [
        ("-1 −2\n1/3 -1/2", 7, {}, [[6, 5], [5, 3]]),
        (r"\begin{pmatrix}\frac{1}{3} & -1\end{pmatrix}", 7, {}, [[5, 6]]),
        ("[Mod(3, 7), Mod(1, 7); Mod(0, 7), Mod(6, 7)]", 7, {}, [[3, 1], [0, 6]]),
        ("[ [ Z(7)^0, Z(7) ], [ 0*Z(7), Z(7)^2 ] ]", 7, {}, [[1, 3], [0, 2]]),
        ("[ [ ZmodpZObj( 5, 65537 ), ZmodpZ\\\nObj( 6, 65537 ) ] ]", 65537, {}, [[5, 6]]),
        ("[ [ Z(2)^0, Z(2^8)^25, Z(2^2) ] ]", certify.field(256, 0x11D), {}, [[1, 3, 214]]),
        (" 1 . 2\n . 3 .", 5, {}, [[1, 0, 2], [0, 3, 0]]),
        ("[z8^2 + 1  z8]", certify.field(256, 0x11D), {}, [[5, 2]]),
        ("02 03 01 01", AES_FIELD, {}, [[2, 3, 1, 1]]),
        ("01 10 20", AES_FIELD, {"base": 16}, [[1, 16, 32]]),
        ("01 10 20", AES_FIELD, {"base": 10}, [[1, 10, 20]]),
        ("1 10 0x10", AES_FIELD, {}, [[1, 10, 16]]),
        ("01 EF 5B 5B\n5B EF EF 01", AES_FIELD, {}, [[1, 239, 91, 91], [91, 239, 239, 1]]),
        (
            "\n[1 0]\n\n[0 1]\n\n\n[0 1]\n\n[1 0]\n",
            5,
            {"several": True},
            [[[1, 0], [0, 1]], [[0, 1], [1, 0]]],
        ),
        (
            "%1 = \n[1 0]\n\n[0 1]\n\n%2 = \n[0 1]\n\n[1 0]",
            5,
            {"several": True},
            [[[1, 0], [0, 1]], [[0, 1], [1, 0]]],
        ),
        ("[1, 0]\n\n[0, 1]", 5, {"several": True}, [[[1, 0]], [[0, 1]]]),
        ("A(:,:,1) =\n1 2\nA(:,:,2) =\n3 4", 5, {"several": True}, [[[1, 2]], [[3, 4]]]),
        ("\x1b[0;35m\n[1 2]\n\n[3 4]\n\x1b[0m", 5, {}, [[1, 2], [3, 4]]),
        ("%{\n1 2\n%}\n>> A\n1 2\n3 4", 5, {}, [[1, 2], [3, 4]]),
        ("A = [1 ...\n 2; 3 4]", 5, {}, [[1, 2], [3, 4]]),
        ("[[1 2];[3 4]]", 5, {}, [[1, 2], [3, 4]]),
        ("[1|2]\n[-+-]\n[   ]\n[3|4]", 5, {}, [[1, 2], [3, 4]]),
        ("matrix(GF(5), 2, 2, [1, 2, 3, 4])", 5, {"columns": 2}, [[1, 2], [3, 4]]),
        ("{{Felt::new(1), UINT64_C(2), (byte)0x03}}", 5, {}, [[1, 2, 3]]),
        ("1 2\n3 4\n\n1 0\n0 1", 5, {"columns": 2}, [[1, 2], [3, 4], [1, 0], [0, 1]]),
        ("9E+00 1.4E+01", 121, {}, [[9, 14]]),
        ("2*x + 1, x - 1", 9, {}, [[7, 5]]),
        ("1,\n2,\n3,", 5, {}, [[1], [2], [3]]),
        (
            "const ROW: [u64; 3] = [1,\n 2, 3];",
            5,
            {"circulant": True},
            [[1, 2, 3], [3, 1, 2], [2, 3, 1]],
        ),
        ("int m[] = {1, 2, 3,\n 4};", 5, {"columns": 2}, [[1, 2], [3, 4]]),
        (
            "1 2\n# note\n3 4\n\n0 1\n1 0",
            5,
            {"several": True},
            [[[1, 2], [3, 4]], [[0, 1], [1, 0]]],
        ),
        ("A0 =\n1 2\nA1 =\n3 4", 5, {"several": True}, [[[1, 2]], [[3, 4]]]),
        ("[[[1, 2]], [[3, 4]]]", 5, {"several": True}, [[[1, 2]], [[3, 4]]]),
        ("A = [[1, 2]]\nB = [[3, 4]]", 5, {"several": True}, [[[1, 2]], [[3, 4]]]),
        (
            "[1 2]\n[3 4]\n\n[0 1]\n[1 0]",
            5,
            {"several": True},
            [[[1, 2], [3, 4]], [[0, 1], [1, 0]]],
        ),
    ],
)
def test_readings(text, field, form, expected):
    assert read(text, field, **form) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("01 10 20", "line 1, column 4.*--decimal or --hex"),
        ("int m[1][2] = {{010, 1}};", "--decimal or --hex"),
        ("c0,c1,c2,c3\n" + lines(","), "--hex"),
        ("A,B\n1,2\n3,4", "--hex"),
        ("1 2\n3 4a", "line 2, column 3.*--hex"),
        ("1 1e2\n1e1 1", "--hex"),
        ("1,,3\n4,5,6", "line 1, column 3.*empty"),
        ("1\t\t3\n4\t\t6", "empty"),
        (",2,3\n4,5,6", "empty"),
        ("1,2,\n4,5,6", "same length"),
        ("[[1, , 3]]", "empty"),
        ("[[1, null]]", "not a number"),
        ("1 2 3\n4 5", "line 2.*2 entries and the first has 3"),
        ("l 2 3 4\n" + lines(), "line 1, column 1"),
        ("one 2 3 4\n" + lines(), "line 1, column 1"),
        ("one 2 3\n" + lines(), "line 1, column 1"),
        ("?? ?? ?? ??\n" + lines(), "line 1"),
        ("NaN NaN NaN NaN\n" + lines(), "line 1"),
        ("#N/A,2,3,4\n" + lines(","), "line 1"),
        ("1,2,#REF!\n3,4,#REF!", "line 1, column 5"),
        (lines() + "the end", "line 5"),
        ("1 2\nsome words\n3 4", "line 2"),
        ("1,5;2,5\n3,5;4,5", "line 1"),
        ("1,234 5,678", "line 1"),
        ("1.000 2", "thousands"),
        ("1.5 2", "fractional"),
        ("1.23E+11 2", "rounded"),
        ("1E+02 1", "rounded"),
        ("[1, 2, 2, 4]", "--columns"),
        ([1, 2, 2, 4], "--columns"),
        ("1 2\n3 4\n\n# inverse\n5 1\n5 3", "line 5.*second square"),
        ("[1 2]\n[3 4]\n\n[5 1]\n[5 3]", "second square"),
        ("1. 1 2\n2. 3 4", "numbered"),
        (
            "A = GF(2^8) array. Primitive polynomial = D^8+1 (285 decimal)\n\nArray elements "
            "=\n2 1",
            "--modulus 285",
        ),
        ('{"modulus": "0x11d", "matrix": [[2, 1]]}', "0x11d"),
        ('{"field": 257, "matrix": [[2, 1]]}', r"GF\(257\)"),
        ("1 α\nα α^2", "'α'.*which element"),
        ("2 3; 1 2", "one kind of separator"),
        ("50% 1", "not a number"),
        ("1 256", "line 1, column 3.*outside"),
        ("1 -1", "only in a prime field"),
        ("1/3 1", "only in a prime field"),
        ("x^8 1", "degree must be below 8"),
        ("[z8^2 + 1  z8]", "--modulus 285"),
        ("g^3 g^5", "not a number"),
        ("[[Z(2^8)^3]]", "--modulus 285"),
        ("[[Mod(1, 3), 1]]", "mend --field"),
        ("[[1, 2], [3, 4]", "never closed"),
        ("[[1, 2}, [3, 4]]", "does not match"),
        ("[[1, 2], 5, [3, 4]]", "between rows"),
        ("[[1, 2], [3, 4]].T", "not part of the matrix"),
        ("[1 2; 3 4]'", "not part of the matrix"),
        ("inv([1 2; 3 4])", "line 1"),
        ("M = 2 * [[1, 2], [3, 4]]", "line 1"),
        ("[[1; 2], [3; 2]]", "not a number"),
        ("int m[2][3] = {{1, 2}, {3, 4}};", "declared size"),
        ("int m[4] = {1, 2, 3, 4};", "--columns"),
        ("[[1]]\n[[2]]", "2 matrices"),
        ("A =\n1 2\n\nB =\n3 4", "2 matrices"),
        ("GF([[1, 2]], order=3^5)", "--field"),
        (str(np.ones((40, 40), dtype=int)), "left out|between rows"),
        (r"\begin{pmatrix}1 & 2\\3 & 4\end{pmatrix}^{-1}", "may change it"),
        (r"3\begin{pmatrix}1 & 2\\3 & 4\end{pmatrix}", "may change it"),
        (r"\begin{pmatrix}1 & \\3 & 4\end{pmatrix}", "empty"),
        ("1 2 /* 3\n4 5", "never closed"),
        ("", "no matrix"),
        ("# nothing\nBut a title", "no matrix"),
        ("[]", "empty"),
        (b"PK\3\4abc", "not a text file"),
        (saved(np.save, np.array(A))[:-1], "cut short"),
        (saved(np.save, np.array(A) / 2), "not an exact integer"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(certify.BadInput, match=message):
        read(text)


def test_nothing_is_evaluated_or_unpickled(tmp_path):
    class Touch:
        def __reduce__(self):
            return io.open, (str(tmp_path / "ran"), "w")

    code = f"open({str(tmp_path / 'ran')!r}, 'w')"
    for data in saved(np.save, np.array([Touch()])), pickle.dumps(Touch()), code, f"[[{code}]]":
        with pytest.raises(certify.BadInput):
            read(data)
    with pytest.raises(certify.BadInput):
        parse_field(code)
    assert not list(tmp_path.iterdir())


@given(
    st.lists(st.lists(st.integers(0, 255), min_size=3, max_size=3), min_size=1, max_size=4),
    st.sampled_from(" ,;\t"),
)
def test_any_matrix_reads_back(a, separator):
    assert read("\n".join(separator.join(map(str, row)) for row in a)) == a
    assert read(str(np.array(a))) == read(str(a)) == a


@pytest.mark.parametrize(
    ("spellings", "p", "degree"),
    [
        (["2^8", "256", "GF(2^8)", "gf(256)", "2**8", "0x100", 256, "2⁸"], 2, 8),
        (["2^31-1", "mersenne31", "GF(2^31 - 1)"], 2**31 - 1, 1),
        (["goldilocks", "Goldilocks", "2^64-2^32+1"], 2**64 - 2**32 + 1, 1),
        (["babybear", "15*2^27+1"], 2013265921, 1),
        (["koalabear"], 2130706433, 1),
        (
            ["bn254"],
            36 * 4965661367192848881**4
            + 36 * 4965661367192848881**3
            + 18 * 4965661367192848881**2
            + 6 * 4965661367192848881
            + 1,
            1,
        ),
        (["bls12-381"], 0xD201000000010000**4 - 0xD201000000010000**2 + 1, 1),
    ],
)
def test_fields(spellings, p, degree):
    assert {(f.p, f.degree) for f in map(certify.field, spellings)} == {(p, degree)}


def test_moduli():
    spellings = [
        "0x11b",
        "283",
        283,
        "x^8+x^4+x^3+x+1",
        "1 + X + X**3 + X**4 + X**8",
        "0b100011011",
    ]
    assert {parse_field("2^8", modulus).modulus for modulus in spellings} == {283}
    assert parse_field(9, "x^2 - x - 1").modulus == 17
    with pytest.raises(certify.BadInput, match="no modulus"):
        parse_field(257, 283)


def test_one_printed_pari_matrix_is_not_taken_for_several():
    with pytest.raises(certify.BadInput, match="next row or the next matrix"):
        read("[1 2 4]\n\n[3 5 6]", several=True)


def test_a_comment_that_names_another_field_is_refused():
    with pytest.raises(certify.BadInput, match=r"line 1.*GF\(7\).*GF\(2\^8\)"):
        read("# Over GF(7).\n1 2")


def test_an_integer_too_long_for_python_to_print():
    assert certify.show([[1, -(10**5000)]], ring="Z")["matrix"] == [[1, -(10**5000)]]


def test_one_column_under_a_name_for_its_index_is_refused():
    with pytest.raises(certify.BadInput):
        certify.show("/\n two\n 1 2 3 4\n", field=257)
