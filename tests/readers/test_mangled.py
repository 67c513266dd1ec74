"""Random matrices in every form, with the text around them mangled: the same matrix, or none."""

import json
import random

import numpy as np
import pytest

import certify

P = 2**31 - 1


def rows(a, before="", separator=", ", after="", cell=str, end="\n"):
    return end.join(before + separator.join(map(cell, row)) + after for row in a)


def nested(a, opening="[", closing="]", cell=str):
    return rows(a, f"    {opening}", ", ", f"{closing},", cell)


def wrapped(a):
    return "M =\n\n" + "\n\n".join(
        f" Column{'s' * (len(a[0]) > j + 1)} {j + 1}{f' and {j + 2}' * (len(a[0]) > j + 1)}:\n\n"
        + rows([row[j : j + 2] for row in a], "   ", "   ")
        for j in range(0, len(a[0]), 2)
    )


TABLES = {
    "spaces": lambda a: rows(a, separator=" "),
    "csv": lambda a: rows(a, separator=","),
    "hex": lambda a: rows(a, separator="\t", cell=hex),
    "markdown": lambda a: rows([["name"] * len(a[0]), ["---"] * len(a[0]), *a], "| ", " | ", " |"),
    "stars": lambda a: "/*\n" + rows(a, " * ", " ") + "\n */",
    "numpy print": lambda a: str(np.array(a)),
    "sage print": lambda a: rows(a, "[", " ", "]"),
    "gap": lambda a: str(a).replace("[", "[ ").replace("]", " ]"),
    "pari": lambda a: "[" + rows(a, cell=lambda x: f"Mod({x}, {P})", end="; ") + "]",
    "octave": wrapped,
    "latex": lambda a: "\\begin{pmatrix}\n" + rows(a, "", " & ", " \\\\") + "\n\\end{pmatrix}",
    "json": lambda a: json.dumps({"name": "m", "matrix": a}, indent=1),
}
# Each with its comment, and a statement that has nothing to do with the matrix.
PROGRAMS = {
    "c": (
        lambda a: f"uint32_t M[{len(a)}][{len(a[0])}] = {{\n{nested(a, '{', '}', hex)}\n}};",
        "/* {} */",
        "int twice(int x) { return 2 * x; }",
    ),
    "rust": (
        lambda a: f"let mut M = vec![\n{nested(a, 'vec![', ']', lambda x: f'F::from({x}u64)')}\n];",
        "// {}",
        "fn first<'a>(x: &'a [u8]) -> u8 { x[0] }",
    ),
    "go": (
        lambda a: f"var M = [][]uint32{{\n{nested(a, '{', '}')}\n}}",
        "// {}",
        'import "fmt"',
    ),
    "javascript": (
        lambda a: f"export const M = [\n{nested(a, cell=lambda x: f'{x}n')}\n];",
        "// {}",
        "const name = 'it [1, 2] is';",
    ),
    "circom": (
        lambda a: f"function M() {{\n  return [\n{nested(a)[:-1]}\n  ];\n}}",
        "// {}",
        "pragma circom 2.0.0;",
    ),
    "python": (lambda a: f"M = np.array([\n{nested(a)}\n])", "# {}", "import numpy as np"),
    "sage": (lambda a: f"M = matrix(GF({P}), {a})", "# {}", "rounds = 8"),
    "matlab": (lambda a: "M = [" + rows(a, separator=" ", end="; ") + "];", "% {}", "rounds = 8;"),
}
REMARKS = ["it's the layer", 'a " quote', "see [3] and (4", "} ]", "version 2"]
CHANGES = ["M = M.T", "M[0][0] = 7;", "M *= 2;", "M.reverse();", "N = M\nN[0][1] += 1"]
JUNK = [*"[](){};,=*#'\"\\/%-", "\n", "the end", "M", "inv", ".T", "2 *", "^-1", "/*", "*/", "//"]


def random_matrix(rng):
    height, width = rng.randint(2, 4), rng.randint(3, 5)
    return [[rng.randrange(P) for _ in range(width)] for _ in range(height)]


def reading(text):
    try:
        return certify.show(text.encode(), field=P)["matrices"]
    except certify.BadInput:
        return None


def printer(name):
    return TABLES[name] if name in TABLES else PROGRAMS[name][0]


@pytest.mark.parametrize("name", [*TABLES, *PROGRAMS])
def test_junk_on_the_lines_around_gives_the_same_matrix_or_a_refusal(name):
    rng = random.Random(name)
    for _ in range(60):
        a = random_matrix(rng)
        assert reading(printer(name)(a)) == [a]
        before, after = (" ".join(rng.choices(JUNK, k=rng.randrange(3))) for _ in range(2))
        text = f"{before}\n{printer(name)(a)}\n{after}".replace("\n", rng.choice(["\n", "\r\n"]))
        assert reading(text) in (None, [a]), text


@pytest.mark.parametrize("name", PROGRAMS)
def test_comments_and_other_statements_change_nothing(name):
    rng, (write, comment, statement) = random.Random(name), PROGRAMS[name]
    for _ in range(20):
        a = random_matrix(rng)
        around = [statement, *(comment.format(remark) for remark in rng.sample(REMARKS, 2))]
        rng.shuffle(around)
        around.insert(rng.randrange(4), write(a))
        assert reading("\n".join(around)) == [a], around


@pytest.mark.parametrize("name", [name for name in PROGRAMS if name != "circom"])
@pytest.mark.parametrize("change", CHANGES)
def test_a_later_change_is_never_skipped(name, change, rng):
    assert reading(f"{printer(name)(random_matrix(rng))}\n{change}\n") is None
