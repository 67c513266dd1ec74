"""A claim's matrices in other systems' languages, over the same field with the same modulus.

Each script defines `matrices`, a list, and `M`, the first of them.
"""

import json
from collections.abc import Callable

from ..algebra import field_record
from ..kinds.kind import Subject
from ..parameters import suggestion
from ..search.files import portable
from ..verifier.errors import BadInput, quote
from ..verifier.field import Field, Matrix, expansion


def _nested(matrices: list[Matrix], before: str = "", after: str = "") -> str:
    def one(a: Matrix) -> str:
        return f"  {before}[\n" + ",\n".join(f"    {row}" for row in a) + f"\n  ]{after}"

    return "[\n" + ",\n".join(map(one, matrices)) + "\n]"


def _coefficients(field: Field) -> list[int]:
    return expansion(field.modulus, field.p, field.degree + 1)


def to_text(subject: Subject) -> str:
    blocks = ("".join(" ".join(map(str, row)) + "\n" for row in a) for a in subject.matrices)
    return f"# {subject.caption}\n" + "\n".join(blocks)


def to_json(subject: Subject) -> str:
    field = subject.field and field_record(subject.field)
    document = {"field": field, "caption": subject.caption, "matrices": subject.matrices}
    if subject.char:
        document["ring"] = f"GF({subject.char})[x]"
    return json.dumps(portable(document)) + "\n"


def to_numpy(subject: Subject) -> str:
    field = subject.field
    entries = (abs(x) for a in subject.matrices for row in a for x in row)
    dtype = "np.int64" if (field.order if field else max(entries)) <= 2**31 else "object"
    lines = [f"# {subject.caption}", "import numpy as np", ""]
    if field:
        modulus = field.modulus if field.degree > 1 else None
        lines += ["# For arithmetic: galois.GF(p, degree, irreducible_poly=modulus)(M)"]
        lines += [f"p, degree, modulus = {field.p}, {field.degree}, {modulus}"]
    lines += [f"matrices = {_nested(subject.matrices, 'np.array(', f', dtype={dtype})')}"]
    return "\n".join([*lines, "M = matrices[0]", ""])


def to_sage(subject: Subject) -> str:
    field = subject.field
    setup = [f"F = {f'GF({field.p})' if field else 'ZZ'}", "element = F"]
    if field and field.degree > 1:
        modulus = f"PolynomialRing(GF({field.p}), 't')({_coefficients(field)})"
        setup = [f"F = GF({field.p}**{field.degree}, 'x', modulus={modulus})"]
        digits = f"enumerate(ZZ(n).digits({field.p}))"
        setup += [f"element = lambda n: sum((c * F.gen()**i for i, c in {digits}), F(0))"]
    if p := subject.char:
        setup = [f"F = PolynomialRing(GF({p}), 'x')", f"element = lambda n: F(ZZ(n).digits({p}))"]
    lines = [f"# {subject.caption}", *setup, f"entries = {_nested(subject.matrices)}"]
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
        if (
            field.order <= 2**16
        ):  # GAP's own representation, in which any root of the modulus serves
            setup += [f"F := GF({p}^{m});;", "x := First(F, z -> IsZero(Value(modulus, z)));;"]
        else:
            setup += [f"F := AlgebraicExtension(GF({p}), modulus);;"]
            setup += ["x := RootOfDefiningPolynomial(F);;"]
        setup += [f"element := n -> Sum([0..{m - 1}], i -> (QuoInt(n, {p}^i) mod {p}) * x^i);;"]
    if p := subject.char:
        digits = f"i -> (QuoInt(n, {p}^i) mod {p}) * x^i"
        setup = [f'x := Indeterminate(GF({p}), "x");;']
        setup += [f"element := n -> Sum([0..LogInt(n + 1, {p})], {digits});;"]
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
    lines = [f"// {subject.caption}", *setup, f"entries := {_nested(subject.matrices)};"]
    lines += ["matrices := [Matrix(F, [[element(n) : n in row] : row in a]) : a in entries];"]
    return "\n".join([*lines, "M := matrices[1];", ""])


def to_latex(subject: Subject) -> str:
    def one(a: Matrix) -> str:
        rows = " \\\\\n".join("  " + " & ".join(map(str, row)) for row in a)
        begin = f"\\left(\\begin{{array}}{{{'r' * len(a[0])}}}"  # pmatrix stops at ten columns
        return f"\\[\n{begin}\n{rows}\n\\end{{array}}\\right)\n\\]\n"

    return f"% {subject.caption}\n" + "\n".join(map(one, subject.matrices))


WRITERS: dict[str, Callable[[Subject], str]] = {
    "text": to_text,
    "json": to_json,
    "numpy": to_numpy,
    "sage": to_sage,
    "gap": to_gap,
    "magma": to_magma,
    "latex": to_latex,
}


def find_writer(to: object) -> Callable[[Subject], str]:
    if not isinstance(to, str) or to not in WRITERS:
        raise BadInput(f"unknown target {quote(str(to))}: {suggestion(str(to), WRITERS)}")
    return WRITERS[to]
