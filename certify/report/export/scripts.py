"""The exports to the systems that hold any field: each converts a list of integers, `entries`."""

from collections.abc import Callable

from ...kinds.kind import Subject
from ...verifier.field import Field, Matrix, expansion
from ...verifier.wording import digits

PYTHON_DECIMAL_BITS = 14_000  # Python compiles no decimal literal of more than 4,300 digits


def _python_literal(x: int) -> str:
    return str(x) if x.bit_length() <= PYTHON_DECIMAL_BITS else hex(x)


def _nested(
    matrices: list[Matrix], spell: Callable[[int], str] = digits, before: str = "", after: str = ""
) -> str:
    def one(a: Matrix) -> str:
        rows = ",\n".join(f"    [{', '.join(map(spell, row))}]" for row in a)
        return f"  {before}[\n{rows}\n  ]{after}"

    return "[\n" + ",\n".join(map(one, matrices)) + "\n]"


def _coefficients(field: Field) -> list[int]:
    return expansion(field.modulus, field.p, field.degree + 1)


def to_numpy(subject: Subject) -> str:
    field = subject.field
    entries = (abs(x) for a in subject.matrices for row in a for x in row)
    dtype = "np.int64" if (field.order if field else max(entries)) <= 2**31 else "object"
    lines = [f"# {subject.caption}", "import numpy as np", ""]
    if field:
        modulus = field.modulus if field.degree > 1 else None
        lines += ["# For arithmetic: galois.GF(p, degree, irreducible_poly=modulus)(M)"]
        lines += [f"p, degree, modulus = {field.p}, {field.degree}, {modulus}"]
    arrays = _nested(subject.matrices, _python_literal, "np.array(", f", dtype={dtype})")
    lines += [f"matrices = {arrays}"]
    return "\n".join([*lines, "M = matrices[0]", ""])


def to_sage(subject: Subject) -> str:
    field = subject.field
    setup = [f"F = {f'GF({field.p})' if field else 'ZZ'}", "element = F"]
    if field and field.degree > 1:
        modulus = f"PolynomialRing(GF({field.p}), 't')({_coefficients(field)})"
        setup = [f"F = GF({field.p}**{field.degree}, 'x', modulus={modulus})"]
        terms = f"enumerate(ZZ(n).digits({field.p}))"
        setup += [f"element = lambda n: sum((c * F.gen()**i for i, c in {terms}), F(0))"]
    if p := subject.char:
        setup = [f"F = PolynomialRing(GF({p}), 'x')", f"element = lambda n: F(ZZ(n).digits({p}))"]
    lines = [
        f"# {subject.caption}",
        *setup,
        f"entries = {_nested(subject.matrices, _python_literal)}",
    ]
    lines += ["matrices = [matrix(F, [[element(n) for n in row] for row in a]) for a in entries]"]
    return "\n".join([*lines, "M = matrices[0]", ""])


def to_gap(subject: Subject) -> str:
    field = subject.field
    setup = [f"F := {f'GF({field.p})' if field else 'Integers'};;", "element := n -> n * One(F);;"]
    if field and field.degree > 1:
        p, m = field.p, field.degree
        setup = [
            f"modulus := UnivariatePolynomial(GF({p}), {_coefficients(field)} * One(GF({p})));;"
        ]
        if field.order <= 2**16:  # GAP's own representation, where any root of the modulus serves
            setup += [f"F := GF({p}^{m});;", "x := First(F, z -> IsZero(Value(modulus, z)));;"]
        else:
            setup += [f"F := AlgebraicExtension(GF({p}), modulus);;"]
            setup += ["x := RootOfDefiningPolynomial(F);;"]
        setup += [f"element := n -> Sum([0..{m - 1}], i -> (QuoInt(n, {p}^i) mod {p}) * x^i);;"]
    if p := subject.char:
        term = f"i -> (QuoInt(n, {p}^i) mod {p}) * x^i"
        setup = [f'x := Indeterminate(GF({p}), "x");;']
        setup += [f"element := n -> Sum([0..LogInt(n + 1, {p})], {term});;"]
    lines = [f"# {subject.caption}", *setup, f"entries := {_nested(subject.matrices)};;"]
    lines += ["matrices := List(entries, a -> List(a, row -> List(row, element)));;"]
    return "\n".join([*lines, "M := matrices[1];;", ""])


def to_magma(subject: Subject) -> str:
    field = subject.field
    setup = [f"F := {f'GF({field.p})' if field else 'Integers()'};", "element := func<n | F ! n>;"]
    if field and field.degree > 1:
        p, m = field.p, field.degree
        setup = [f"F<x> := ext<GF({p}) | PolynomialRing(GF({p})) ! {_coefficients(field)}>;"]
        setup += [f"element := func<n | &+[((n div {p}^i) mod {p}) * x^i : i in [0..{m - 1}]]>;"]
    if p := subject.char:
        setup = [f"F<x> := PolynomialRing(GF({p}));", f"element := func<n | F ! Intseq(n, {p})>;"]
    warning = "// certify's export to Magma has never been run in Magma: check what it builds."
    lines = [f"// {subject.caption}", warning, *setup, f"entries := {_nested(subject.matrices)};"]
    lines += ["matrices := [Matrix(F, [[element(n) : n in row] : row in a]) : a in entries];"]
    return "\n".join([*lines, "M := matrices[1];", ""])


def to_pari(subject: Subject) -> str:
    field = subject.field
    setup = [f"element(n) = {f'Mod(n, {field.p})' if field else 'n'};"]
    if field and field.degree > 1:
        p = field.p
        setup = [f"x = ffgen(Mod(1, {p}) * Polrev({_coefficients(field)}), 'x);"]
        setup += [f"element(n) = x^0 * subst(Pol(digits(n, {p})), 'x, x);"]
    if p := subject.char:
        setup = [f"element(n) = Mod(1, {p}) * Pol(digits(n, {p}));"]
    entries = f"entries = {_nested(subject.matrices)};".replace("\n", " \\\n")
    lines = [f"\\\\ {subject.caption}", *setup, entries]
    one = "matrix(length(a), length(a[1]), i, j, element(a[i][j]))"
    lines += [f"matrices = apply(a -> {one}, entries);"]
    return "\n".join([*lines, "M = matrices[1];", ""])
