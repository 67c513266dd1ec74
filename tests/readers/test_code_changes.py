"""Later statements: the uses of an array that are harmless, and the rest. See also
test_differential.py, which runs such statements in C and Python."""

import pytest

import certify

M = [[1, 2], [3, 4]]
BRACES = "{{1, 2}, {3, 4}}"
PROGRAMS = {
    "c": f"uint8_t M[2][2] = {BRACES};\nvoid f(void) {{ $; }}\n",
    "const.c": f"const uint8_t M[2][2] = {BRACES};\nvoid f(void) {{ $; }}\n",
    "cpp": f"#include <utility>\nint M[2][2] = {BRACES};\nvoid f() {{ $; }}\n",
    "const.rs": f"const M: [[u8; 2]; 2] = {M};\nfn f() {{ $; }}\n",
    "rs": f"fn f() {{\n    let mut M = {M};\n    $;\n}}\n",
    "go": f"package p\nvar M = [][]byte{BRACES}\nfunc f() {{\n    $\n}}\n",
    "js": f"const M = {M};\n$;\n",
    "py": f"import numpy as np\nM = np.array({M})\n$\n",
    "sage": f"M = matrix(GF(11), {M})\n$\n",
    "m": "M = [1 2; 3 4];\n$\n",
    "g": f"M := {M};;\n$;\n",
}
HARMLESS = {
    "c": ["x = **M", "x = y * M[0][0]", "out[**M] = 7", "if (**M) ++x", "x = mul(M[i][j], y)"],
    "const.c": ["mix(M)", "const uint8_t *p = M[0]; mix(p)", "XOR(x, M[0][0])"],
    "cpp": ["for (auto &row : M) for (int x : row) std::cout << x"],
    "const.rs": ["mix(&M)", "let mut x = M; x[0][0] = 7", "M[0].apply(&mut state)"],
    "rs": ["mix(&M)", "let n = M.len()", "for row in M.iter() { mix(row); }"],
    "go": ["for i, row := range M { x[i] = mul(row[0], 2) }", "copy(x, M[0])", "fmt.Println(M)"],
    "js": [
        *("module.exports = { M }", "export default M", "export { M }", "console.log(M.length)"),
        *("const x = M.map((row) => row.map((y) => mul(y, 2)))", "for (const r of M) f(r[0])"),
    ],
    "py": ["x = M @ v", "n, k = M.shape", "x = np.linalg.inv(M)", "x = f(M[0, 1])", "print(M.T)"],
    "sage": ["print(M.det(), M.minors(2))", "N = M.inverse()", "N = M * M"],
    "m": ["x = f(M);", "x = M(1, 2);", "N = M'; N(1, 1) = 7;"],
    "g": ["Display(M)", "x := DeterminantMat(M)"],
}
OTHERS = {
    "c": [
        *("**M = 7", "(**M)++", "--**M", "(*M)[1] = 7", "*(*M + 1) ^= 7", "*(uint8_t *)M = 7"),
        *("*(*(M + 1) + 1) = 7", "((uint8_t *)M)[3] = 7", "*((uint8_t *)M + 1) = 7"),
        *("s->p = M[0]; mix(s)", "x = mix(M)", "x = mix(&M[0][0])", "SWAP(M[0][0], x)"),
    ],
    "const.c": ["M[0][0] = 7", "*(uint8_t *)M = 7"],
    "cpp": [
        *("int &x = M[0][0]; x = 7", "std::swap(M[0][0], M[1][1])", "std::cin >> M[0][0]"),
        *("for (auto &row : M) for (int &x : row) x++", "auto &[a, b] = M[0]; a = 7"),
    ],
    "const.rs": ["M[0][0] += 7", "M.reverse()"],
    "rs": ["mix(&mut M)", "M[0].swap(0, 1)", "let x = M.iter_mut()", "M[0][0].double_in_place()"],
    "go": [
        "x := mix(M)",
        "for _, row := range M { row[0] = 7 }",
        "copy(M[0], x)",
        "M[0][0] &^= 1",
        "s := T{m: M}; s.m[0][0] = 7",
        "r := M[0]; r[0]++",
    ],
    "js": [
        *("M.forEach((row) => row.reverse())", "M.forEach(mix)", "const [a, b] = M; a[0] = 7"),
        *("const x = mix(M)", "for (const r of M) r[0] = 7", "[M[0], x] = [x, y]", "M.length = 1"),
        *("M[0][0] ||= 7", "M?.[0].reverse()", "`${M.pop()}`"),
        "const a = M.map(function (r) { return r }); a[0][0] = 7",
        *("const x = { M }; x.M[0][0] = 7", "const x = [...M]; x[0][0] = 7", "eval(text)"),
    ],
    "py": ["x = f(M)", "x = M.unknown()", "x = f(rows=M[0])", "from other import M"],
    "sage": ["M.echelonize()", "M[0, 0] = 7", "x = M.swap_rows(0, 1)"],
    "m": ["M(1, 2) = 7;", "M(1, :) = [];", "[M, x] = f();"],
    "g": ["TriangulizeMat(M)", "M[1][1] := 7", "x := Remove(M)"],
}


def shown(folder, language, statement):
    path = folder / f"table.{language}"
    path.write_text(PROGRAMS[language].replace("$", statement))
    return certify.show(path, field=11, pick="M")["matrix"]


def cases(table):
    return [(language, statement) for language in table for statement in table[language]]


@pytest.mark.parametrize(("language", "statement"), cases(HARMLESS))
def test_a_harmless_use_is_read(tmp_path, language, statement):
    assert shown(tmp_path, language, statement) == M


@pytest.mark.parametrize(("language", "statement"), cases(OTHERS))
def test_any_other_use_is_refused_with_its_line(tmp_path, language, statement):
    line = PROGRAMS[language].partition("$")[0].count("\n") + 1
    with pytest.raises(certify.BadInput, match=rf"(change|assigned).* on line {line}\b"):
        shown(tmp_path, language, statement)
