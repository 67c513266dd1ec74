"""Arrays in programs: what is listed, under which name, and what is refused."""

import random
from fractions import Fraction

import pytest

from certify.readers.code import read_program
from certify.readers.found import Cell
from certify.verifier.errors import BadInput

M = [[1, 2], [3, 4]]
C, RUST, GO = "#include <stdint.h>\n", "use core::ops;\n", "package mds\n"
JS, PYTHON, SAGE = "export const n = 2;\n", "import numpy as np\n", "from sage.all import *\n"


def values(items):
    return items.value if isinstance(items, Cell) else [values(item) for item in items]


def problems(items):
    return items.problem if isinstance(items, Cell) else "".join(map(problems, items))


def only(text):
    (found,) = read_program(text)
    return found


def named(text, name="M"):
    (found,) = [found for found in read_program(text) if found.name == name]
    return found


KEPT = [
    "M = [[1, 2], [3, 4]]",
    "M = [1 2; 3 4];",
    "M = [ % two rows\n1 2 % first\n3 ...\n 4\n];",
    "M = [[1 2];[3 4]]",
    "M =\n[1 2]\n\n[3 4]\n",
    "M = ((1, 2), (3, 4))",
    "M = Matrix([(1, 2), (3, 4)])",
    "M := [[1, 2], [3, 4]] * One(GF(5));;",
    "M := Z(5)^0 * [[1, 2], [3, 4]];;",
    "M := Matrix(2, 2, {(2, 1) = 3, (1, 1) = 1, (1, 2) = 2, (2, 2) = 4}):",
    "M = [1, 2; 3, 4] * Mod(1, 5) \\\\ a comment",
    "M = array([[1,  2],\n       [3, 4]], dtype=uint8)",
    C + "static const uint8_t __aligned(16) M[2][2] = {{1, 2}, /* 5, */ {3U, 0x4}};",
    C + "const int M[2][2] __attribute__((aligned(16))) = {{1, 2}, {3, 4}};",
    C + "#define TWO (1 + 1)\nint M[2][2] = {{1, TWO}, {(uint8_t)3, 1 << TWO}};",
    C + "constexpr std::array<std::array<int, 2>, 2> M{{{1, 2}, {3, 4}}};",
    C + "struct s x = {.n = 2, .M = {{1, 2}, {3, 4}}};",
    C + "int M[2][2] = {{1, 2}, {3, 4}};\nint f(int i) { char c = '{'; return M[i][0] % 2; }",
    C + "int M[2][2] = {{1, 2}, {3, 4}};\nvoid f(int M[2]) { M[0] = 1; }",
    "class A {\n  private static final int[][] M = new int[][] {{1, 2}, {3, 4}};\n}",
    "pragma solidity ^0.8.0;\ncontract A { uint256[2][2] M = [[uint256(1), 2], [3, 4]]; }",
    RUST
    + "fn f<'a>(x: &'a [u8; 2]) {}\n#[rustfmt::skip]\nconst M: [[u8; 2]; 2] = [[1, 2], [3, 4]];",
    RUST + 'const S: &str = r#"[[9, "9"]]"#;\nstatic M: &[&[u8]] = &[&[1, 2], &[3, 4]];',
    RUST + "lazy_static! { static ref M: Vec<Vec<F>> = vec![vec![1, 2], vec![3, 4]]; }",
    RUST + "static M: Lazy<Vec<Vec<u8>>> = Lazy::new(|| vec![vec![1, 2], vec![3, 4]]);",
    RUST + "let M = [[1, 2], [3, 4]].map(|row| row.map(F::from_canonical_u64));",
    RUST + "let M = [F::new_array([1, 2]), F::new_array([3, 4])].to_vec();",
    RUST + "fn M() -> [[u8; 2]; 2] { [[1, 2], [3, 4]] }",
    RUST + "fn f() -> P { P { t: 2, M: [[1, 2], [3, 4]] } }",
    GO + "var M = [2][2]byte{{1, 2}, {3, 4}}\nfunc f(a [2]byte) byte { return a[1] }",
    GO + "func f() {\n\tM := [][]byte{\n\t\t[]byte{1, 2},\n\t\t{3, 4},\n\t}\n}",
    C + "#define M {{1, 2}, \\\n {3, 4}}",
    GO + "var (\n\tM = [2][2]int{{1, 2}, {3, 4}}\n\tn int = 2\n)",
    GO + "var p = Params{M: [][]int{{1, 2}, {3, 4}}}",
    JS + "const r = /[(]/;\nconst M = Object.freeze([[1n, '2'], [BigInt(\"0x3\"), 4]]);",
    JS + "const M: bigint[][] = [['1', '2'], ['3', '4']].map(r => r.map(BigInt));",
    JS + "module.exports = [{t: 2, M: [[1, 2], [3, 4]]}];",
    PYTHON + '"""It\'s [[9, 9]]."""\nM = np.array([[1, 5 // 2], [7 % 4, 2**2]], dtype=np.uint8)',
    PYTHON + "class A:\n    def __init__(self):\n        self.M = [[1, 2], [3, 4]]\n",
    PYTHON
    + "M = [[1, 2], [3, 4]]\ndef f():\n    M = g()\n    M[0] = 1\nprint(M)\nx = M[0][1]\nx += 1",
    SAGE + "F = GF(5)\nM = matrix(F, [[F(x) for x in row] for row in [[1, 2], [3, 2^2]]])",
]


@pytest.mark.parametrize("text", KEPT)
def test_the_one_array_is_read_under_its_name(text):
    found = only(text)
    assert (found.problem, found.argument_of, problems(found.items)) == ("", "", "")
    assert (found.name, values(found.items)) == ("M", M)


@pytest.mark.parametrize(
    ("start", "entry", "value"),
    [
        (RUST, "0x1_0u8", 16),
        (RUST, "0o17", 15),
        (RUST, "0b101", 5),
        (RUST, '-Fr::from_str("12").unwrap()', -12),
        (RUST, 'MontFp!("12")', 12),
        (RUST, 'from_hex("10")', 16),
        (RUST, 'U::from_str_radix("10", 16).expect("hex")', 16),
        (RUST, "F::NEG_ONE", -1),
        (RUST, "Fp::<P>::new(7 as u32)", 7),
        (RUST, "Fp::from_raw([1, 2, 0, 3])", 1 + 2 * 2**64 + 3 * 2**192),
        (RUST + "const K: u64 = 3;", "2 * K - 1", 5),
        (C, "010", 8),
        (C, "UINT64_C(1) << 40", 2**40),
        (C, "10 - 3 - 2", 5),
        (SAGE, "-2^2", -4),
        (SAGE, "1/3", Fraction(1, 3)),
        (SAGE, "F.fetch_int(9)", 9),
        (PYTHON, "int('ff', 16)", 255),
        ("", "010", None),
        ("", "z8^2 + 1", None),
        ("", "Z(2^8)^3", None),
        ("", "Mod(3, 7)", None),
    ],
)
def test_entries(start, entry, value):
    cell = named(f"{start}\nM = [[{entry}, 1], [1, 1]];").items[0][0]
    assert (cell.text, cell.value, cell.problem) == (entry, value, "")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (RUST + "let M = [[F::ONE.neg(), F::new(1)]];", "neg"),
        (RUST + "let M = [[inv(2), 1]];", "inv"),
        (RUST + "let M = [[F::new(3) + F::new(1)]];", "+"),
        (RUST + "let M = [[300 as u8, 1]];", "u8"),
        (RUST + "let M = [[2 ^ 3, 1]];", "^"),
        (RUST + "let M = [[7 / 2, 1]];", "/"),
        (RUST + "let M = [[Fr([1, 2, 3, 4])]];", "Montgomery"),
        (RUST + "let M = [[Fp::from_raw_unchecked([1, 2, 3, 4])]];", "Montgomery"),
        (RUST + "let M = [[Felt::from_raw([1, 2, 3, 4])]];", "Montgomery"),
        (RUST + "let M = [[MontyField31 { value: 3 }]];", "Montgomery"),
        (RUST + "const M: [[u32; 2]; 1] = [[1, 2]];\nlet x = F::new_unchecked(M);", "Montgomery"),
        (RUST + "let M = [[1, 2]].map(f);", "map"),
        (RUST + "let mut M = [[1, 2]];\nf(&mut M);", "line 3"),
        (RUST + "let M = [[1, 2]];\nlet M = f(M);", "line 3"),
        (GO + "var M = [][]fr.Element{{{1, 2, 3, 4}}}", "Montgomery"),
        (GO + "var M = [][]int{{1, 2}}\nfunc init() {\n\tM[0][0] = 3\n}", "line 4"),
        (C + "uint8_t M[1][2] = {{256, 1}};", "uint8_t"),
        (C + "uint8_t M[1][2] = {{-1, 1}};", "uint8_t"),
        (C + "uint64_t M[1][2] = {{1 << 40, 1}};", "overflows"),
        (C + "#define N 1 + 2\nint M[1][2] = {{N * 3, 1}};", "'N'"),
        (C + "int M[1][2] = {{'1', 1}};", "character"),
        (C + "int M[2][1] = {[1] = {1}, [0] = {2}};", "designated"),
        (C + "int M[][2] = {\n#if A\n{1, 2},\n#endif\n{3, 4}};", "#if"),
        (C + "int M[1][2] = {{1, 2}};\nvoid f(void) { if (x) M[0][1]++; }", "line 3"),
        (C + "int M[1][2] = {{1, 2}};\nvoid f(void) { invert(M); }", "invert"),
        (C + "int M[1][2] = {{1, 2}};\nvoid f(void) { int *p = &M[0][0]; *p = 3; }", "line 3"),
        (JS + "const M = [[9007199254740993, 1]];", "rounds"),
        (JS + "const M = [[...row, 1]];", "spread"),
        (JS + "const M = [[1, 2]];\nM.forEach(r => r.reverse());", "reverse"),
        (JS + "const c = {M: [[1, 2]]};\nc.M[0][0] = 5;", "line 3"),
        (PYTHON + "M = np.array([[2, 4]]) // 2", "//"),
        (PYTHON + "M = np.array([[2, 4]]) % 3", "%"),
        (PYTHON + "M = np.array([[300, 4]], dtype=np.uint8)", "uint8"),
        (PYTHON + "M = [[2^3, 1]]", "^"),
        (PYTHON + "k = 1\nk = 2\nM = [[k, 1]]", "'k'"),
        (PYTHON + "k = 1\ndef f(k):\n    M = [[k, 1]]", "'k'"),
        (PYTHON + "M = [[1, 2]]\nnp.fill_diagonal(M, 0)", "fill_diagonal"),
        (PYTHON + "M = [[1, 2]]\nfor r in M:\n    r[0] = 0", "line 4"),
        (PYTHON + "M = [[1, 2]]\nfor i, r in enumerate(M):\n    r[i] = 0", "line 4"),
        (PYTHON + "def f(a):\n    a[0][0] = 0\nM = [[1, 2]]\nx = f(M)", "line 3"),
        (PYTHON + "M = [[1, 2]]\ndef f():\n    global M\n    M = g()", "line 5"),
        ("M = [[1, 2]]\nM = M.T", "line 2"),
        ("M = [[1, 2]]\n3 4", "not part of the matrix"),
        ("M = [[1, 2]]\nL = [M]\nL[0][0][0] = 3", "line 3"),
        (PYTHON + "M = np.array([[1, 2]])\nx = np.add(M, 1, out=M)", "line 3"),
        (JS + "const M = [[1, 2]];\nconst [a] = M;\na[0] = 3;", "line 4"),
        (C + "typedef uint8_t gf;\nconst gf M[1][2] = {{300, 1}};", "uint8_t"),
        ("M = [[1, 2]]\nM[0][1] = 5", "line 2"),
        ("M = [[1, 2]]\nM *= 2", "line 2"),
        ("M = [[1, 2]]\nM.reverse()", "reverse"),
        ("M = [[1, 2]]\nM.rescale_row(0, 2)", "rescale_row"),
        ("M = [[1, 2]]\nN = M\nN[0][0] = 2", "line 3"),
        ("M = [[1, 2]]\nr = M[0]\nr[0] = 2", "line 3"),
        ("M = [[1], [2]]\nM[0], M[1] = M[1], M[0]", "line 2"),
        ("r = [1, 2]\nr[0] = 3\nM = [r, r]", "line 2"),
        ("M = [1 2; 3 4];\nM(1,2) = 3;", "line 2"),
        ("M = [1 2; 3 4]'", "not part of the matrix"),
        ("M = [[1, 2]].T", "not part of the matrix"),
        ("M = 2 * [[1, 2]]", "not part of the matrix"),
        ("M = [[1, 2]] + X", "not part of the matrix"),
        ("M = [[1, 2]] // 2", "not part of the matrix"),
        ("% joined\nM = [[1 2], [3 4]]", "side by side"),
        ("M = [[1, 2], [3, 4]", "never closed"),
        ("M = [[1, 2}, [3, 4]]", "does not match"),
        ("M = [[1, 2], 5, [3, 4]]", "between rows"),
        ("M = [[1, , 3]]", "empty"),
        ("M = array([[1, ..., 3],\n ...,\n [1, ..., 3]])", "left out"),
        ("M = " + "[" * 5000 + "1" + "]" * 5000, "nesting"),
        ("M = [[" + "(" * 5000 + "1" + ")" * 5000 + "]]", "too long"),
        (SAGE + "M = [[9^(9^9)]]", "**"),
    ],
)
def test_refusals(text, cause):
    found = named(text)
    assert cause in found.problem + problems(found.items)


@pytest.mark.parametrize(
    ("text", "call"),
    [
        (RUST + "const M: [i64; 2] = first_row_to_first_col(&[1, 2]);", "first_row_to_first_col"),
        ("M = inv([1 2; 3 4])", "inv"),
        ("M = np.transpose(np.array([[1, 2]]))", "np.transpose"),
        ("M = np.array([[1, 2]], ndmin=3)", "np.array"),
        ("M := Matrix(2, 2, [[1], [2, 3]], shape = symmetric);", "Matrix"),
    ],
)
def test_an_argument_is_not_the_variable(text, call):
    found = only(text)
    assert (found.name, found.argument_of) == ("", call)


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        (C + "#define N 4\nint M[N][2 * N] = {{1, 2}};", [4, 8]),
        (C + "int M[][K] = {{1, 2}};", [None, None]),
        (RUST + "const T: usize = 2;\nconst M: [[u8; T]; 1] = [[1, 2]];", [1, 2]),
        (GO + "var M = [3][2]byte{{1, 2}}", [3, 2]),
        ("M = matrix(GF(5), 1, 2, [1, 2])", [1, 2]),
        ("M = matrix(GF(5), 1, [1, 2])", [1, None]),
        ("M := Matrix(GF(5), 1, [1, 2]);", [None, 1]),
        ("M = np.array([1, 2]).reshape(2, 1)", [2, 1]),
    ],
)
def test_declared_sizes(text, sizes):
    assert only(text).declared == sizes


def test_an_alias_is_no_second_matrix():
    assert only(PYTHON + "A = [[1, 2]]\nB = np.array(A)\nC = B\nD = A\nD = D.T").aliases == [
        "B",
        "C",
    ]


def test_what_is_computed_from_the_array_is_pointed_out():
    assert "not M, which line 2" in only("A = [[1, 2], [3, 4]]\nM = inv(A)").notes[0]


def test_one_name_in_two_scopes_is_two_arrays():
    text = RUST + "impl A { const M: [u8; 2] = [1, 2]; }\nimpl B { const M: [u8; 2] = [3, 4]; }"
    assert [(values(f.items), f.problem) for f in read_program(text)] == [
        ([1, 2], ""),
        ([3, 4], ""),
    ]


def test_each_returned_array_has_its_case():
    text = """pragma circom 2.0.0;
    function MIX(t) { if (t == 1) { return [[5]]; } else if (t == 2) { return
        [[1, 2], [3, 4]]; } }"""
    assert [f.aliases for f in read_program(text)] == [["MIX(1)"], ["MIX(2)"]]


def test_rows_by_name_and_by_repeat():
    text = RUST + "const R: [u8; 2] = [1, 2];\nconst M: [[u8; 2]; 2] = [R, [7; 2]];"
    assert values(named(text).items) == [[1, 2], [7, 7]]


def test_matlab_signs():
    assert values(only("M = [1 -2, 3 - 1; 4 5 +6]").items) == [[1, -2, 2], [4, 5, 6]]


def test_bare_hexadecimal_leaves_every_bare_entry_open():
    assert values(only("M = [[0e, 10], [0x10, 02]]").items) == [[None, None], [16, None]]


def test_a_matrix_in_a_comment():
    found = only(C + "/*\n * 1 2\n * 3 4\n */\nint f(void);")
    assert found.argument_of == "a comment"
    assert [[cell.text for cell in row] for row in found.items] == [["1", "2"], ["3", "4"]]


def test_an_odd_part_does_not_hide_the_array():
    text = "x = " + "f(" * 5000 + ")" * 5001 + "\nM = [[1, 2], [3, 4]]\ny = (]"
    assert (values(named(text).items), named(text).problem) == (M, "")


def test_an_open_comment_names_its_place():
    with pytest.raises(BadInput, match=r"line 2, column 3.*never closed"):
        read_program(C + "  /* int M[1] = {1};")


def test_damaged_programs_give_arrays_or_a_refusal():
    rng, outcomes = random.Random(12), 0
    for _ in range(3000):
        text = rng.choice(KEPT)
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text))
            text = (
                text[:at]
                + rng.choice(["", *"[](){},;:=.*<>'\"#\n !"])
                + text[at + rng.randrange(4) :]
            )
        try:
            outcomes += all(0 <= found.offset < len(text) for found in read_program(text))
        except BadInput:
            outcomes += 1
    assert outcomes == 3000
