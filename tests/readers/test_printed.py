import json
import random

import numpy as np
import pytest
import sympy

import certify
from certify.readers.elements import read_elements
from certify.readers.printed import read_printed
from certify.readers.text import Text

M = [[5, 2], [3, 4]]
F101 = certify.field(101)
F256 = certify.field(256, 0x11D)


def arrays(source, **form):
    text = Text(source.encode())
    return text, read_printed(text, **{"several": False, "flat": False, "binary": False} | form)


def read(source, field=F101, **form):
    """Every matrix of the text."""
    text, found = arrays(source, binary=field.order == 2, **form)
    for each in found:
        if each.problem or each.question:
            raise certify.BadInput(each.problem or each.question)
    return [read_elements(text, field, f.items, base=form.get("base"), root="") for f in found]


def stated(source):
    (found,) = arrays(source)[1]
    assert not found.problem
    facts = {}
    for each in found.stated:
        for key in "p", "degree", "modulus", "root":
            if value := getattr(each, key):
                assert facts.setdefault(key, value) == value
    return tuple(facts.values())


@pytest.mark.parametrize(
    "source",
    [
        "5 2\n3 4",
        "Our matrix\n\n5,2\n3,4\n",
        "sep=;\nTitle;;\n;;\n;5;2\n;3;4\n;;",
        "p0,p1\n5,2\n3,4",
        "row,left,right\n0,5,2\n1,3,4",
        ",c0,c1\nr0,5,2\nr1,3,4",
        ",0,1\n0,5,2\n1,3,4",
        "5 | 2\n--+---\n3 | 4",
        " *  5 2\n *  3 4\n */",
        "/*\n * The matrix:\n * 5 2\n * 3 4\n */",
        "// 5 2\n// 3 4",
        "# [5 2]\n# [3 4]",
        "| | c0 | c1 |\n|---|---|---|\n| **r0** | 5 | 2 |\n| **r1** | 3 | **4** |",
        "# Title\n\nWords: 7 of them.\n\nc0 | c1\n--:|--:\n`5` | 2\n3 | 4\n\nMore words.",
        "| # | u | v |\n|-|-|-|\n| 0 | 5 | 2 |\n| 1 | 3 | 4 |",
        "| | |\n|-|-|\n| 5 | 2 |\n| 3 | 4 |",
        "| 5 | 2 |\n|---|---|\n| 3 | 4 |",
        "| key | value |\n|-|-|\n| name | ours |\n\n```sh\nmake check\n```\n\n```\n5 2\n3 4\n```",
        "[(5, 2), (3, 4)]",
        "((5, 2), (3, 4))",
        "(5, 2)\n(3, 4)",
        "[array([5, 2]), array([3, 4], dtype=uint8)]",
        "sage: M\n[5|2]\n[-+-]\n[3|4]",
        "[\n[5 2]\n[3 4]\n]",
        "⎛5│2⎞\n⎜─┼─⎟\n⎝3│4⎠",
        "⎛5\n⎝3\n\n 2⎞\n 4⎠",
        sympy.pretty(sympy.Matrix(M), use_unicode=True),
        sympy.pretty(sympy.Matrix(M), use_unicode=False),
        sympy.latex(sympy.Matrix(M)),
        "gap> Display(m);\n[ [ 5, 2 ]\n , [ 3,\\\n 4 ] ]",
        "ZmodnZ matrix:\n[ [ 5, 2 ],\n  [ 3, 4 ] ]\nmodulo 101",
        "%1 = [5, 2; 3, 4]",
        "? M\n%2 = \n[5 2]\n\n[3 4]\n\n",
        "[Mod(5, 101) Mod(2, 101)]\n\n[Mod(3, 101) Mod(4, 101)]",
        "\\pmatrix{\n 5 mod 101&2 mod 101\\cr\n 3&4\\cr\n }",
        "\\begin{tabular}{c|cc} & c_0 & c_1 \\\\ $r_0$ & 5 & 2 \\\\ $r_1$ & 3 & 4\\end{tabular}",
        "M =\n\n Column 1:\n\n 5\n 3\n\n Column 2:\n\n 2\n 4\n",
        "# name: M\n# type: matrix\n# rows: 2\n# columns: 2\n 5 2\n 3 4\n",
        "# name: M\n# type: uint8 matrix\n# ndims: 2\n 2 2\n  5\n  3\n  2\n  4\n",
        "# The rows were made with log tables, and shifted by i mod 4.\n5 2\n3 4",
        "# not in Montgomery form\n5 2\n3 4",
    ],
)
def test_forms(source):
    assert read(source) == [M]


@pytest.mark.parametrize(
    ("source", "field", "form", "expected"),
    [
        ("gen gen + 1\n1 gen", F256, {}, [[[2, 3], [1, 2]]]),
        ("uint8(5) uint8(2)\n3 4", F101, {}, [M]),
        ("| shard | c0 | c1 |\n|-|-|-|\n| d0 | 5 | 2 |\n| d1 | 3 | 4 |", F256, {}, [M]),
        ("Mat([5, 2])", F101, {}, [[[5, 2]]]),
        ("Mat(Mod(5, 101))", F101, {}, [[[5]]]),
        ("[5; 2]", F101, {}, [[[5], [2]]]),
        ("[(5), (2)]", F101, {}, [[[5], [2]]]),
        ("d0,d1\n5,2\n3,4", F256, {"base": 10}, [M]),
        ("d0,d1\n5,2", F256, {"base": 16}, [[[208, 209], [5, 2]]]),
        ("z = Z(4)\n z^1 1\n . z^2", F256, {}, [[[214, 1], [0, 215]]]),
        ("z = Z( 2, 8); z2 = z^2, etc.\nz5 1\n. z+z4", F256, {}, [[[32, 1], [0, 18]]]),
        (" 1\\\n0 2\n 3 .", F101, {}, [[[10, 2], [3, 0]]]),
        ("10 01\n\n11 00", certify.field(2), {}, [[[1, 0, 0, 1], [1, 1, 0, 0]]]),
        ("00 01\n01 01", certify.field(2), {}, [[[0, 1], [1, 1]]]),
        ("5 2\n3 4\n\n5 2\n3 4", F101, {}, [M, M]),
        ("5 2\n3 4\n\n5 2\n3 4", F101, {"flat": True}, [M + M]),
        ("First one\n5 2\n\nSecond one\n3 4", F101, {}, [M[:1], M[1:]]),
        ("[\n[5 2]  [1 2]\n[3 4], [3 5]\n]", F101, {}, [M, [[1, 2], [3, 5]]]),
        ("[\n[5 2]       \n[3 4], [3 5]\n]", F101, {}, [M, [[3, 5]]]),
        ("[\n[5 2]\n[3 4],\n\n[5 2]\n[3 4]\n]", F101, {}, [M, M]),
        ("⎛5 2⎞\n⎝3 4⎠\n⎛5 2⎞\n⎝3 4⎠", F101, {}, [M, M]),
        ("Column 1\n5\nColumn 2\n2\n" * 2, F101, {"several": True}, [M[:1], M[:1]]),
        ("| u | v |\n|-|-|\n| 5 | 2 |\n\nand\n\n    3 4\n", F101, {}, [M[:1], M[1:]]),
    ],
)
def test_readings(source, field, form, expected):
    assert read(source, field, **form) == expected


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("Columns 1 and 2:\n1 2\nColumns 4 and 5:\n3 4", "line 3.*column 3 should come next"),
        ("Columns 1 and 2:\n1 2\n3 4\nColumn 3:\n3", "line 4.*do not fill"),
        ("Columns 1 through 3:\n1 2 3", "are missing"),
        ("A =\n\n 1.0e+03 *\n\n 1.0000 2.0000", "line 3.*scaled"),
        (" 1.0000e+10 1.0000e+00", "rounded"),
        ("# name: M\n# type: matrix\n# rows: 2\n# columns: 2\n 5 2\n", "2×2, and 2 entries"),
        ("# name: M\n# type: diagonal matrix\n# rows: 2\n# columns: 2\n5\n2\n", "full"),
        ("Logarithms of the entries\n5 2\n3 4", "line 1.*logarithms"),
        ("M_log =\n5 2\n3 4", "logarithms"),
        ("| 0 | 1 | 2 |\n|-|-|-|\n| 5 | 2 | 3 |", "may number the columns"),
        ("| shard | c0 | c1 |\n|-|-|-|\n| 0 | 5 | 2 |\n| 1 | 3 | 4 |", "may number the rows"),
        ("```\n[[5, 2], [3, 4]].T\n```", "line 2.*not part of the matrix"),
        ("[5 2] [1 2]\n[3 4] [3 5]", "side by side"),
        ("[ [5 2]  [1 2] ]\n[ [3 4], [3 5] ]", "side by side"),
        ("⎛5 2\n⎝3 4", "never closed"),
        ("⎛5 2\n⎝3 4\n\n1⎞\n2⎠", "do not fit"),
        ("⎡ 2   3⎤\n⎣x   x ⎦", "several lines"),
        ("\\frac{1}{2}\n\\begin{pmatrix}5 & 2\\end{pmatrix}", "may change it"),
        ("\\begin{pmatrix}5 & \\cdots\\end{pmatrix}", "left out"),
        ("[5, 2]~", "not part of the matrix"),
        ("[ [ 1 .. 4 ], [ 2 .. 5 ] ]", "not a number"),
        (str(np.ones((40, 40), dtype=int)), "left out"),
        ("5 2\n3 4\n\ntransposed", "line 4"),
        (";Our matrix\n5;2\n3;4", "may number the rows"),
        ("| l | 2 |\n|-|-|\n| 3 | 4 |", "line 1.*not a number"),
    ],
)
def test_refusals(source, message):
    with pytest.raises(certify.BadInput, match=message):
        read(source)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("# GF(2^8), polynomial 0x11d", (2, 8, 0x11D)),
        ("# GF(256)\n# reduction polynomial: 0x1b", (2, 8, 0x1B)),
        ("// over GF(2**8) with p(x) = x^8 + x^4 + x^3 + x + 1", (2, 8, 0x11B)),
        ("# GF(2^8)/0x11d", (2, 8, 0x11D)),
        ("# GF(2^8), 0x11d", (2, 8, 0x11D)),
        ("% irreducible polynomial x^4+x+1", (2, 4, 19)),
        ("# modulus 0x11b", (2, 8, 0x11B)),
        ("# in GF(3)[x]/(x^2 + 2x + 2)", (3, 2)),
        ("# in the AES field", (2, 8, 0x11B)),
        ("# mod 257", (257, 1)),
        ("mod 257", (257, 1)),
        ("# entries modulo 2^31 - 1", (2**31 - 1, 1)),
        ("# p = 0xffffffff00000001", (2**64 - 2**32 + 1, 1)),
        ("A matrix over Goldilocks", (2**64 - 2**32 + 1, 1)),
        ("GF(7)", (7, 1)),
        ("Over $\\mathbb{F}_{2^8}$:", (2, 8)),
        ("MatrixSpace of 2 by 2 matrices over Finite Field in a of size 3^2", (3, 2, "a")),
        ("M =\nGF(2^4) array. Primitive Polynomial = D^4+D+1 (decimal 19)", (2, 4, 19)),
        ("# a code over GF(2), generator polynomial x^3+x+1", (2, 1)),
        ("# Table 7, p. 257", ()),
    ],
)
def test_what_is_stated(words, expected):
    assert stated(f"{words}\n5 2\n3 4") == expected


def test_each_matrix_keeps_its_name_line_and_field():
    table = "| u | v |\n|-|-|\n| 5 | 2 |\n\n"
    text, found = arrays(
        f"## Small\nOver GF(7).\n\n{table}## Also\n{table}## Large\nIn GF(11).\n\n{table}"
    )
    said = [(f.name, text.line(f.offset), [s.p for s in f.stated]) for f in found]
    assert said == [("Small", 6, [7, 11]), ("Also", 11, [7, 11]), ("Large", 18, [7, 11])]
    _, found = arrays("A =\n[[1]]\nmodulo 7\nB =\n[[1]]\nmodulo 11")
    assert [(f.name, [s.p for s in f.stated]) for f in found] == [("A", [7]), ("B", [11])]


def test_a_list_keeps_its_depth():
    assert [cell.text for cell in arrays("[1, 2, 3]")[1][0].items] == ["1", "2", "3"]
    assert arrays(str(np.arange(8).reshape(2, 2, 2)))[1][0].items[1][0][1].text == "5"
    assert arrays("# nothing\nBut a title")[1] == []


def test_random_matrices_read_back_from_the_places_that_their_cells_name():
    generator = random.Random(12)
    for _ in range(60):
        height, width = generator.randint(2, 5), generator.randint(1, 30)
        a = [[generator.randrange(101) for _ in range(width)] for _ in range(height)]
        printed = [json.dumps(a), str(np.array(a)), sympy.latex(sympy.Matrix(a))]
        printed += ["\n".join(mark.join(map(str, row)) for row in a) for mark in (" ", ", ", ";")]
        for source in printed:
            assert read(source) == [a]
        for source in printed[3:]:
            cells = [cell for row in arrays(source)[1][0].items for cell in row]
            assert all(source.startswith(cell.text, cell.offset) for cell in cells)
