"""AES's inverse matrix, as people and programs write it."""

import io
import json

import naive
import numpy as np

A = naive.circulant([14, 11, 13, 9])


def lines(separator=" ", cell=str, before="", after="", end="\n"):
    return "".join(before + separator.join(map(cell, row)) + after + end for row in A)


def two(x):
    return f"{x:02x}"


def prefixed(x):
    return f"0x{x:02X}"


def polynomial(x, name="x", power="^", plus=" + "):
    terms = {3: f"{name}{power}3", 2: f"{name}{power}2", 1: name, 0: "1"}
    return plus.join(text for i, text in terms.items() if x >> i & 1)


def saved(save, array, **options):
    buffer = io.BytesIO()
    save(buffer, array, **options)
    return buffer.getvalue()


def latex(begin, end, cell=str):
    return f"{begin}\n{lines(' & ', cell, after=r' ' + chr(92) * 2)}{end}\n"


BRACES = lines(", ", prefixed, "    {", "},")
FORMS = {
    "spaces": lines(),
    "aligned": lines("   ", lambda x: f"{x:2}", "  ", "  "),
    "tabs": lines("\t"),
    "commas": lines(","),
    "commas and spaces": lines(", ", after=","),
    "semicolons": lines(";"),
    "row ends": lines(after=";"),
    "quoted": lines(",", lambda x: f'"{x}"'),
    "windows": lines(",", end="\r\n"),
    "old mac": lines(end="\r"),
    "no last newline": lines().strip(),
    "byte-order mark": lines(",").encode("utf-8-sig"),
    "utf-16": lines("\t", end="\r\n").encode("utf-16"),
    "utf-16 with no mark": lines().encode("utf-16-be"),
    "code page": ("# matrice inversée – AES\n" + lines()).encode("cp1252"),
    "title": "AES inverse MixColumns matrix\n\n" + lines(),
    "title with numbers": "Table 2: the 4x4 matrix of FIPS 197\n" + lines(),
    "spreadsheet": "sep=;\nInverse matrix;;;;\n;;;;\n" + lines(";", before=";") + ";;;;\n",
    "header": "col0,col1,col2,col3\n" + lines(","),
    "comments": "// one\n/* two\n 1 2 3 4 */\n% three\n" + lines(after=" # a row"),
    "blank rows": "\n\n" + lines(end="\n\n"),
    "markdown": "```\n" + lines(" | ", before="| ", after=" |") + "```\n",
    "json": json.dumps(A),
    "json, indented": json.dumps([[prefixed(x) for x in row] for row in A], indent=2),
    "json object": json.dumps({"name": "aes", "matrix": A}),
    "npy": saved(np.save, np.array(A, dtype=np.uint8)),
    "npy, other layout": saved(np.save, np.asfortranarray(np.array(A, dtype=">i4"))),
    "numpy print": str(np.array(A)),
    "numpy repr": repr(np.array(A, dtype=np.uint8)),
    "numpy floats": str(np.array(A, dtype=float)),
    "numpy scalars": repr([list(row) for row in np.array(A)]),
    "numpy savetxt": saved(np.savetxt, np.array(A)),
    "python": f"import numpy as np\nM = np.array({A}, dtype=np.uint8)\n",
    "sage": lines(" ", lambda x: f"{x:2}", "[", "]"),
    "sage a": lines(" ", lambda x: polynomial(x, "a"), "[", "]"),
    "sage input": f"matrix(ZZ, {A})",
    "sympy": f"Matrix({A})",
    "sympy rows": "Matrix([\n" + lines(", ", lambda x: polynomial(x, power="**"), "[", "],") + "])",
    "sympy pretty": "⎡14  11  13  9 ⎤\n⎢              ⎥\n⎢9   14  11  13⎥\n⎢              ⎥\n"
    "⎢13  9   14  11⎥\n⎢              ⎥\n⎣11  13  9   14⎦\n",
    "galois": f"GF({A}, order=2^8)",
    "galois poly": "GF([" + lines(", ", lambda x: polynomial(x, "α"), "[", "],") + "], order=2^8)",
    "gap": "[ [ 14, 11, 13, 9 ], [ 9, 14, 11, 13 ], [ 13, 9, \n      14, 11 ], \n  [ 11, 13, "
    "9, 14 ] ]\n",
    "pari": "%1 = [" + lines(", ", end="; ").rstrip("; ") + "]",
    "pari display": "%2 = \n" + lines(" ", before="[", after="]", end="\n\n"),
    "pari residues": "["
    + lines(", ", lambda x: f"Mod({polynomial(x)}, x^8 + x^4 + x^3 + x + 1)", end="; ")[:-2]
    + "]",
    "matlab": "A =\n\n  4×4 uint8 matrix\n\n" + lines("   ", before="   "),
    "matlab input": "M = [" + lines(end="; ")[:-2] + "];",
    "matlab lines": "M = [ % inverse\n" + lines() + "];",
    "latex": latex(r"\[ M = \begin{pmatrix}", r"\end{pmatrix}. \]"),
    "latex hex": latex(
        r"$\left[\begin{array}{cc|cc}", r"\end{array}\right]$", lambda x: rf"\mathtt{{{two(x)}}}"
    ),
    "latex powers": latex(
        r"\begin{bmatrix}", r"\end{bmatrix}", lambda x: polynomial(x).replace("^3", "^{3}")
    ),
    "c": f"#include <stdint.h>\n/* inverse */\nstatic const uint8_t inv[4][4] = {{\n{BRACES}}};\n",
    "c suffixes": "unsigned long m[N][N] =\n{\n"
    + lines(", ", lambda x: f"{x}UL", "{", "}, // row")
    + "};",
    "c flat": "static const uint8_t inv[16] = {\n" + lines(", ", prefixed, after=",") + "};",
    "c flat with sizes": f"int m[4][4] = {{{', '.join(str(x) for row in A for x in row)}}};",
    "rust": "#[rustfmt::skip]\npub const INV: [[u8; 4]; 4] = [\n"
    + lines(", ", lambda x: f"{x:#04x}_u8", "[", "],")
    + "];",
    "rust vec": "let m = vec![\n" + lines(", ", lambda x: f"{x}u8", "vec![", "],") + "];",
    "go": f"var inv = [4][4]byte{{\n{BRACES}}}\n",
    "go slices": "m := [][]byte{\n" + lines(", ", str, "[]byte{", "},") + "}",
    "0x": lines(" ", prefixed),
    "0b": lines(" ", bin),
    "bare hex": lines(" ", two),
    "bare hex, upper": lines(",", lambda x: f"{x:X}"),
    "polynomials": lines(", ", polynomial),
    "polynomials among spaces": lines("  ", polynomial),
    "polynomials, tight": lines(" ", lambda x: polynomial(x, plus="+").replace("^3", "³")),
}
