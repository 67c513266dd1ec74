"""Each export, run in the system that it is for. Its arithmetic must agree with `naive`."""

import os
import re
import shutil
import subprocess
from functools import cache
from itertools import chain

import naive
import pytest
from export_cases import FIELDS, of_each_kind, over
from support import AES

import certify
from certify.kinds import KINDS

COMMANDS = {
    "gap": ["gap", "-q", "-b", "--quitonbreak"],
    "pari": ["gp", "-q", "-f", "-D", "recover=0"],
    "octave": ["octave", "-q", "-f", "--no-window-system"],
    "sage": ["sage"],
}
SUFFIXES = {"gap": "g", "pari": "gp", "octave": "m", "sage": "sage"}
PRINT = {
    "gap": 'Print({}, "\\n");',
    "pari": "print({});",
    "sage": "print({})",
    "octave": "disp({});",
}
ENTRY = {
    "gap": "matrices[{k}][{i}][{j}]",
    "pari": "matrices[{k}][{i}, {j}]",
    "sage": "matrices[{k} - 1][{i} - 1, {j} - 1]",
}
RANK = {
    "gap": "RankMat(matrices[{}])",
    "pari": "matrank(matrices[{}])",
    "sage": "matrices[{} - 1].rank()",
}
IS_ZERO = {"gap": "IsZero({})", "pari": "({}) == 0", "sage": "({}) == 0"}
TRUE = {"gap": "true", "pari": "1", "sage": "True"}
ROOT = {"gap": "x", "pari": "x", "sage": "F.gen()"}


def needs(system):
    program = COMMANDS[system][0]
    reason = f"{program} is not installed"
    return pytest.param(system, marks=pytest.mark.skipif(not shutil.which(program), reason=reason))


ALGEBRA = [needs("gap"), needs("pari"), needs("sage")]


def run(system, lines, folder):
    path = folder / f"script.{SUFFIXES[system]}"
    path.write_text("\n".join([*lines, ""]))
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(
        [*COMMANDS[system], path], input="", capture_output=True, text=True, env=environment
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.split()


class Questions:
    """One script of many exports, since some of these systems take seconds to start."""

    def __init__(self, system):
        self.system, self.lines, self.answers = system, [], []

    def load(self, result):
        self.lines.append(certify.export(result, self.system))

    def ask(self, expression, *answers):
        self.lines.append(PRINT[self.system].format(expression))
        self.answers += map(str, answers)

    def is_zero(self, expression):
        self.ask(IS_ZERO[self.system].format(expression), TRUE[self.system])

    def entry(self, k, i, j):
        return ENTRY[self.system].format(k=k + 1, i=i + 1, j=j + 1)

    def polynomial(self, coefficients, root=None):
        terms = (f"{c} * {root or ROOT[self.system]}^{e}" for e, c in enumerate(coefficients))
        return f"({' + '.join(terms)})"

    def element(self, f, name):
        return str(name) if f.degree == 1 else self.polynomial(f.digits(name))

    def check(self, folder):
        assert run(self.system, self.lines, folder) == self.answers


def ask_about(questions, f, matrices):
    """Each entry is what its name says, and products and ranks are those of the field."""
    for k, a in enumerate(matrices):
        questions.ask(RANK[questions.system].format(k + 1), f.rank(a))
        places = [(i, j) for i in range(len(a)) for j in range(len(a[0]))]
        for i, j in places[:8] + places[8:][-8:]:
            entry = questions.entry(k, i, j)
            questions.is_zero(f"{entry} - {questions.element(f, a[i][j])}")
            product = questions.element(f, f.mul(a[i][j], a[-1][-1]))
            questions.is_zero(f"{entry} * {questions.entry(k, *places[-1])} - {product}")
        questions.is_zero(f"{f.p} * {questions.entry(k, *places[-1])}")


@pytest.mark.parametrize("system", ALGEBRA)
def test_every_field_and_shape(system, tmp_path):
    questions = Questions(system)
    for f in FIELDS:
        for result, _, matrices in over(f)[:: 3 if f.degree > 16 else 1]:
            questions.load(result)
            ask_about(questions, f, matrices)
    questions.check(tmp_path)


@cache
def kinds():
    """Each with its field, which is None for integers and exponents, and its matrices."""
    found = []
    for name, given in of_each_kind().items():
        result = certify.verify(given)
        if name.startswith("zfr-all-primes") and not result.exceptions:
            continue
        subject = KINDS[name.split()[0]].subject(result.claim, result.witness)
        f = subject.field and naive.GF(subject.field.p, subject.field.degree, subject.field.modulus)
        found.append((result, f, subject.matrices))
    return found


@pytest.mark.parametrize("system", ALGEBRA)
def test_every_kind(system, tmp_path):
    questions = Questions(system)
    for result, f, matrices in kinds():
        questions.load(result)
        if f:
            ask_about(questions, f, matrices)
        elif p := result.certificate["claim"].get("ring", {}).get("char"):
            for i, row in enumerate(matrices[0]):
                digits = [row[-1] // p**e % p for e in range(row[-1].bit_length() + 1)]
                expected = questions.polynomial(digits, {"pari": "'x"}.get(system))
                questions.is_zero(f"{questions.entry(0, i, len(row) - 1)} - {expected}")
        else:
            for i, row in enumerate(matrices[0]):
                questions.ask(questions.entry(0, i, len(row) - 1), row[-1])
    questions.check(tmp_path)


@pytest.mark.parametrize("system", ALGEBRA)
def test_determinants_of_witnesses_and_over_rings(system, tmp_path, rng):
    questions = Questions(system)
    det = {"gap": "DeterminantMatDivFree(M)", "pari": "matdet(M)", "sage": "M.det()"}[system]
    for f in FIELDS[4:]:
        a = f.times(f.random_matrix(rng, 3, 2), f.random_matrix(rng, 2, 3))
        questions.load(result := certify.check("mds", a, **f.args))
        assert result.verdict == "refuted"
        questions.is_zero(det)
    questions.load(certify.check("mds", [[0, -3], [2**70, 5]], ring="Z"))
    questions.ask(det, 3 * 2**70)
    x = {"pari": "'x"}.get(system)
    for p, rows, expected, last in [
        (2, [[0, 3], [7, 2**70]], [1, 0, 0, 1], [0] * 70 + [1]),  # (x + 1)(x² + x + 1)
        (5, [[0, 7], [25, 4]], [0, 0, 3, 4], [4]),  # -(x + 2)·x²
    ]:
        questions.load(certify.check("mds", rows, ring=f"GF({p})[x]"))
        questions.is_zero(f"{det} - {questions.polynomial(expected, x)}")
        questions.is_zero(f"{questions.entry(0, 1, 1)} - {questions.polynomial(last, x)}")
    questions.check(tmp_path)


@pytest.fixture
def octave(tmp_path):
    if not shutil.which("octave"):
        pytest.skip("Octave is not installed")
    if run("octave", ["disp(numel(pkg('list', 'communications')))"], tmp_path) == ["0"]:
        pytest.skip("Octave's communications package is not installed")
    return Questions("octave")


def test_octave_holds_every_entry_exactly(octave, tmp_path):
    wide = [[-(2**53) - 1, 0], [2**53 + 1, 1]]
    cases = [case for f in FIELDS for case in over(f)] + kinds()
    cases += [(certify.check("mds", wide, ring="Z"), None, [wide])]
    cases += [(certify.check("mds", AES, ring="GF(2)[x]"), None, [AES])]
    for result, f, matrices in cases:
        octave.load(result)
        octave.ask("numel(matrices)", len(matrices))
        for k, a in enumerate(matrices, 1):
            octave.lines.append(f"A = matrices{{{k}}}; if isa(A, 'galois'), A = A.x; end; A = A';")
            octave.ask("size(A')", len(a), len(a[0]))
            is_wide = max(abs(x) for b in matrices for row in b for x in row) >= 2**53
            octave.ask("strjoin(A(:)')" if is_wide else "sprintf('%.0f ', A)", *chain(*a))
        if f:
            octave.ask("num2str(p, 20)", f.p)
            octave.ask("num2str(modulus, 20)", *[f.modulus] * (f.degree > 1))
    octave.check(tmp_path)


def test_octave_computes_in_the_field(octave, tmp_path, rng):
    primitive = [naive.GF(2), naive.GF(2, 2, 7), naive.GF(2, 8, 0x11D), naive.GF(2, 8, 0x187)]
    others = [naive.GF(2, 4, 31), naive.AES_FIELD, naive.GF(2, 16, 0x1002B)]
    for f in primitive + others:
        a = f.times(f.random_matrix(rng, 3, 2), f.random_matrix(rng, 2, 3))
        square = "[" + "; ".join(" ".join(map(str, row)) for row in f.times(a, a)) + "]"
        octave.load(certify.check("mds", a, **f.args))
        if f in primitive:
            octave.lines.append("A = M; S = A * A;")
            octave.ask(f"isequal(S.x, {square})", 1)
        else:
            octave.lines.append(f"A = to_gf(M); S = A * A; T = to_gf({square}); U = to_gf(0:15);")
            octave.ask("isequal(S.x, T.x) && numel(unique(U.x)) == 16", 1)
        octave.ask("det(A).x", 0)
    octave.check(tmp_path)


@pytest.mark.parametrize("f", FIELDS, ids=repr)
def test_numpy_holds_every_entry_exactly(f):
    for result, _, matrices in over(f):
        names = {}
        exec(certify.export(result, "numpy"), names)
        assert [a.tolist() for a in names["matrices"]] == matrices
        assert [names[key] for key in ("p", "degree", "modulus")] == [f.p, f.degree, f.modulus]


@pytest.mark.parametrize("f", [naive.AES_FIELD, naive.GOLDILOCKS], ids=repr)
def test_the_line_for_galois(f):
    result, _, (a,) = over(f)[3]
    text, names = certify.export(result, "numpy"), {"galois": pytest.importorskip("galois")}
    exec(text, names)
    M = eval(text.partition("# For arithmetic: ")[2].partition("\n")[0], names)
    assert (M * M).tolist() == [[f.mul(x, x) for x in row] for row in a]


@pytest.mark.skipif(not shutil.which("latex") or not shutil.which("dvitype"), reason="no LaTeX")
def test_latex_sets_every_digit(tmp_path):
    wide = [list(range(-6, 6))]
    cases = [*kinds(), (certify.check("mds", wide, ring="Z"), None, [wide])]
    body = "".join(certify.export(result, "latex") for result, _, _ in cases)
    head = r"\documentclass{article}\pagestyle{empty}\begin{document}"
    (tmp_path / "a.tex").write_text(f"{head}\n{body}\\end{{document}}\n")
    subprocess.run(["latex", "-halt-on-error", "a.tex"], cwd=tmp_path, input=b"", check=True)
    listing = subprocess.check_output(["dvitype", "a.dvi"], cwd=tmp_path, text=True)
    shown, font = [], ""
    for line in listing.splitlines():
        font = line if "current font is" in line else font
        if (found := re.search(r": setchar(4[89]|5[0-7]) ", line)) and "cmr10" in font:
            shown.append(chr(int(found[1])))
    entries = [x for _, _, matrices in cases for a in matrices for row in a for x in row]
    assert "".join(shown) == "".join(str(abs(x)) for x in entries)
