"""What an entry means in each language, and what --as-written takes."""

import pytest

import certify

M = [[2, 3], [5, 7]]
BIG = 2**53 + 1
PRIME = {"field": "goldilocks"}
AES = {"field": "2^8", "modulus": "0x11b"}
NUMPY = "import numpy as np\nM = "


@pytest.fixture
def show(tmp_path):
    def show(suffix, text, **flags):
        path = tmp_path / f"matrix.{suffix}"
        path.write_text(text + "\n")
        return certify.show(path, **(flags if "field" in flags else PRIME | flags))

    return show


def entries(shown):
    return [[int(x) for x in row] for row in shown["matrix"]]


ARRAY = "std::array<std::array<int, 2>, 2>"
READ = [
    ("h", "#ifndef M_H\n#define M_H\nint M[2][2] = {{2, 3}, {5, 7}};\n#endif"),
    ("h", "#ifdef __cplusplus\nextern int x;\n#endif\nint M[2][2] = {{2, 3}, {5, 7}};"),
    ("c", "int M[][2] = {{2, 3}, // not \\\n{1, 1},\n{5, 7}};"),
    ("c", "enum { K = 5 };\ntypedef unsigned char u8;\nu8 M[2][2] = {{2, (u8)3}, {K, 7}};"),
    ("c", "typedef short row[2];\nconst row M[2] = {{2, 3}, {5, 7}};"),
    ("c", "const gf M[2][2] = {{2, 3}, {5, 7}};"),
    ("cpp", f"const {ARRAY} M = {{{{ {{{{2, 3}}}}, {{{{5, 7}}}} }}}};"),
    ("cpp", f"using Mat = {ARRAY};\nconstexpr Mat M{{{{{{2, 3}}, {{5, 7}}}}}};"),
    ("cpp", f"auto M = {ARRAY}{{{{{{2, 3}}, {{5, 7}}}}}};"),
    ("cpp", "constexpr std::array M = {std::array{2, 3}, std::array{5, 7}};"),
    ("cpp", "auto M = std::array{std::array<int, 2>{2, 3}, std::to_array({5, 7})};"),
    ("cpp", "typedef std::vector<int> Row;\nstd::vector<Row> M{Row{2, 3}, Row({5, 7})};"),
    ("cpp", "const std::vector<std::vector<int>> M({{2, 3}, {5, 7}});"),
    ("rs", "/* /* */ const N: [u8; 2] = [1, 1]; */\nconst M: [[u8; 2]; 2] = [[2, 3], [5, 7]];"),
    ("rs", "#[cfg(test)]\nmod t {}\nconst M: [[u8; 2]; 2] = [[1 << 1, 3], [5, 7]];"),
    ("nr", "global M: [[Field; 2]; 2] = [[2, 3], [5, 7]];"),
    ("nr", "fn m() -> [[Field; 2]; 2] { [[2, 3], [5, 7]] }"),
    ("go", "type Row [2]uint8\nvar M = [2]Row{Row{2, 3}, {5, 7}}"),
    ("m", "M := Matrix(Integers(), [[2, 3], [5, 2^3 - 1]]);"),
    ("zig", "const M = [2][2]u8{ .{2, 3}, .{5, 7} };"),
    ("sage", "M = [[2, 3], [5, 2^3 - 1]]"),
    ("py", NUMPY + "np.array([[2, 3], [5, 7]], dtype='u1').astype(np.ushort)"),
    ("py", NUMPY + "np.array([[2, 3], [5, 7]], np.float32)"),
]


@pytest.mark.parametrize(("suffix", "text"), READ)
def test_read_with_the_flag_and_without(show, suffix, text):
    shown = show(suffix, text)
    assert (entries(shown), shown.get("assumed") or []) == (M, [])
    assert entries(show(suffix, text, as_written=True)) == M


# @ is the first entry of the matrix.
WRITTEN = [
    ("c", "typedef _Bool a;\ntypedef a b;\nb M[2][2] = {{@, 3}, {5, 7}};", 2),
    ("c", "#define uint16_t unsigned char\nuint16_t M[2][2] = {{@, 3}, {5, 7}};", 300),
    ("c", "#define u16 char\nint M[2][2] = {{(u16)@, 3}, {5, 7}};", 300),
    ("c", "struct s { unsigned a : 3, b : 3; };\nstruct s M[] = {{@, 3}, {5, 7}};", 9),
    ("c", "#define T {{@, 3}, {5, 7}}\nuint8_t M[2][2] = T;", 300),
    ("c", "struct p { uint8_t M[2][2]; };\nstruct p x = {.M = {{@, 3}, {5, 7}}};", 300),
    ("m", "M = [@ 0x03; 5 7];", 300),
    ("R", "M <- rbind(c(@, 3), c(5, 7))", 2),
    ("c", "const gf M[2][2] = {{@, 3}, {5, 7}};", 300),
    ("c", "const short unsigned int M[2][2] = {{@, 3}, {5, 7}};", 70000),
    ("c", "const char M[2][2] = {{@, 3}, {5, 7}};", 200),
    ("c", "const bool K = @;\nint M[2][2] = {{K, 3}, {5, 7}};", 2),
    ("c", "#ifndef K\n#define K @\n#endif\nint M[2][2] = {{K, 3}, {5, 7}};", 2),
    ("c", "#ifdef SMALL\nint M[2][2] = {{@, 3}, {5, 7}};\n#endif", 2),
    ("c", "#define H\n#ifndef H\n#define H\nint M[2][2] = {{@, 3}, {5, 7}};\n#endif", 2),
    ("rs", "#[cfg(any())]\npub mod old { fn f() { let M = [[@, 3], [5, 7]]; } }", 2),
    ("rs", 'let M = [[U256::from_str("@").unwrap(), U256::from(3)], [5.into(), 7.into()]];', 10),
    ("rs", "let M = [[F::new_unchecked(@), F::new(3)], [wrap::<4>(5), W { value: 7 }]];", 2),
    ("rs", "let M = invert([[@, 3], [5, 7]]).transpose();", 2),
    ("js", "const M = [[BigInt(@), 3n], [5n, 7n]];", BIG),
    ("js", "M = [[@, 3], [5, 7]];", BIG),
    ("m", "M = [@ 3; 5 7];", BIG),
    ("py", NUMPY + "np.array([[@, 3], [5, 7]])", 2**63 + 1),
    ("py", NUMPY + "np.array([[@, 3], [5, 7]]).astype('float32')", 2**24 + 1),
    ("py", NUMPY + "np.array([[@, 3], [5, 7]], dtype=np.byte)", 200),
    ("py", "M = [[@, 3], [5, 7]]\nM[0][0] = 1", 2),
    ("java", "class A { static var M = List.of(List.of(@, 3), List.of(5, 7)); }", 2),
    ("java", "class A { byte[][] M = {{(byte) @, 3}, {5, 7}}; }", 200),
    ("kt", "val M = arrayOf(byteArrayOf(@.toByte(), 3), byteArrayOf(5, 7))", 200),
    ("swift", "let M: [[GF]] = [[GF(@), GF(3)], [GF(raw: 5), GF(7)]]", 2),
    ("jl", "#= M = [1 1; 1 1]\n=#\nM = UInt8[@ 3; 5 7]", 2),
    ("sv", "localparam logic [7:0] M [2][2] = '{'{8'd@, 4'b0011}, '{'h05, 3'o7}};", 20),
]


@pytest.mark.parametrize(("suffix", "text", "first"), WRITTEN)
def test_a_refusal_names_the_flag_that_cures_it(show, suffix, text, first):
    text = text.replace("@", str(first))
    with pytest.raises(certify.BadInput, match=r"line \d.*(--as-written|--pick 1)"):
        show(suffix, text)
    assert entries(show(suffix, text, as_written=True)) == [[first, 3], [5, 7]]


UNCLEAR = [
    ("py", "M = [[2^3, 3], [5, 7]]"),
    ("py", "M = [[f(2, 3), 3], [5, 7]]"),
    ("py", "M = [[k * f(2), 3], [5, 7]]"),
    ("py", "M = [[t[2], 3], [5, 7]]"),
    ("py", "M = [[~2, 3], [5, 7]]"),
    ("py", "def f():\n    k = 2\nM = [[k, 3], [5, 7]]"),
    ("c", "#define K 2\n#undef K\nenum { J, K };\nint M[2][2] = {{K, 3}, {5, 7}};"),
    ("js", "M = [[0x80000000 | 1, 3], [5, 7]];"),
    ("circom", "function M() { return [[-2**2, 3], [5, 7]]; }"),
    ("rs", "const M: [[u8; 2]; 2] = [[(100 << 2) / 4, 3], [5, 7]];"),
    ("rs", "mod a { const K: u8 = 2; }\nconst M: [[u8; 2]; 2] = [[K, 3], [5, 7]];"),
    ("sv", "localparam M = '{'{2'd9, 4'd3}, '{4'd5, 4'd7}};"),
]


@pytest.mark.parametrize("as_written", [False, True])
@pytest.mark.parametrize(("suffix", "text"), UNCLEAR)
def test_an_entry_with_no_single_literal_is_never_guessed(show, suffix, text, as_written):
    with pytest.raises(certify.BadInput, match="pipe"):
        show(suffix, text, as_written=as_written)


@pytest.mark.parametrize(
    ("suffix", "text"),
    [
        ("c", "const char M[2][2] = {{0xe3, 3}, {5, 7}};"),
        ("c", "const int8_t M[2][2] = {{-29, 3}, {5, 7}};"),
        ("c", "const int8_t M[2][2] = {{(int8_t)0xe3, 3}, {5, 7}};"),
        ("java", "class A { byte[][] M = {{(byte) 0xe3, 3}, {5, 7}}; }"),
        ("js", "const M = [new Int8Array([0xe3, 3]), new Int8Array([5, 7])];"),
    ],
)
def test_the_bits_of_a_signed_byte_are_the_element(show, suffix, text):
    assert entries(show(suffix, text, **AES)) == [[0xE3, 3], [5, 7]]


def test_as_written_keeps_signs_constants_bases_and_limbs(show):
    text = 'const K: u8 = 5;\nlet M = [[-w(2), F::ONE], [w(K), w("10")]];'
    assert entries(show("rs", text, as_written=True, hex=True, field=17)) == [[15, 1], [5, 16]]
    row = "[Fr(Big([1, 2, 0, 0])), Fr::from_raw([3, 0, 1, 0])]"
    shown = show("rs", f"let M = [{row}, {row}];", as_written=True, limbs=True, field="bn254")
    assert entries(shown) == [[1 + 2**65, 3 + 2**128]] * 2


def test_a_short_std_array_is_not_taken_for_a_smaller_matrix(show):
    with pytest.raises(certify.BadInput, match="padded"):
        show("cpp", "std::array<std::array<int, 3>, 2> M{{{2, 3}, {5, 7}}};")


@pytest.mark.parametrize(
    ("suffix", "text", "flag"),
    [
        ("c", "struct e { int at, value; };\nstruct e M[] = {{2, 3}, {5, 7}};", "--as-written"),
        ("rs", "let M = [[2, 3], [5, 7]];\nlet a = Matrix2::from_columns(&M);", "--transpose"),
    ],
)
def test_a_doubt_names_its_flag(show, suffix, text, flag):
    assert flag in " ".join(show(suffix, text)["assumed"])


def test_names_that_double_are_not_expanded(show):
    lines = [f"a{i + 1} = [a{i}, a{i}]" for i in range(60)]
    assert entries(show("py", "\n".join(["a0 = [1, 2]", *lines, f"M = {M}"]), pick="M")) == M
    lines = [f"#define t{i + 1} t{i} t{i}" for i in range(60)]
    assert entries(show("c", "\n".join([*lines, "t60 M[2][2] = {{2, 3}, {5, 7}};"]))) == M
