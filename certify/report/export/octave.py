"""The export to Octave, whose `gf` holds only GF(2^m) with m ≤ 16 and a primitive modulus.

Any other matrix is given as the integers that name its entries, and a comment says so.
"""

from ...algebra import is_primitive
from ...algebra.factoring import group_primes
from ...kinds.kind import Subject
from ...verifier.field import Field, Matrix, expansion, make_field
from ...verifier.record import SAFE_INTEGER
from ...verifier.wording import digits

GF_DEGREE = 16
LOAD = "if exist('OCTAVE_VERSION', 'builtin'), pkg load communications; end"


def to_octave(subject: Subject) -> str:
    field = subject.field
    is_wide = any(abs(x) >= SAFE_INTEGER for a in subject.matrices for row in a for x in row)
    lines, value = [f"% {subject.caption}"], "entries"
    if field:
        modulus = _number(field.modulus) if field.degree > 1 else "[]"
        lines += [f"p = {_number(field.p)};", f"degree = {field.degree};", f"modulus = {modulus};"]
    if not field or field.p > 2 or field.degree > GF_DEGREE:
        lines += _warning(subject, is_wide)
    elif field.degree == 1 or is_primitive(field, 0b10, group_primes(field)):
        arguments = "degree, modulus" if field.degree > 1 else "degree"
        lines += [LOAD]
        value = f"cellfun(@(a) gf(a, {arguments}), entries, 'UniformOutput', false)"
    else:
        lines += _isomorphism(field)
    blocks = ", ...\n".join(_block(a, is_wide) for a in subject.matrices)
    lines += [
        f"entries = {{ ...\n{blocks} ...\n}};",
        f"matrices = {value};",
        "M = matrices{1};",
        "",
    ]
    return "\n".join(lines)


def _quoted(x: int) -> str:
    return f"'{digits(x)}'"


def _number(x: int) -> str:
    return digits(x) if x < SAFE_INTEGER else _quoted(x)


def _block(a: Matrix, is_wide: bool) -> str:
    spell, (left, right) = (_quoted, "{}") if is_wide else (digits, "[]")
    rows = ";\n".join("    " + ", ".join(map(spell, row)) for row in a)
    return f"  {left}\n{rows}\n  {right}"


def _warning(subject: Subject, is_wide: bool) -> list[str]:
    lines = []
    if subject.field or subject.char:
        if subject.field and subject.field.degree == 1:
            held = "residues"
        else:
            held = "integers whose digits are the coefficients"
        lines += [f"% Octave has no type for these entries, so M holds the {held}."]
        lines += ["% Its own det, rank and products do not apply to them."]
    if is_wide:
        lines += ["% A double would round some entries, so each is a string."]
    return lines


def _isomorphism(field: Field) -> list[str]:
    """In `gf`'s own basis the entries have other names, so M itself is left as it is."""
    from ...readers.code.declared_fields import MATLAB_MODULI  # which is slow to import

    own = make_field(2, field.degree, MATLAB_MODULI[field.degree - 1])
    roots = own.polynomial(expansion(field.modulus, 2, field.degree + 1)).roots()
    root = min(own.lower(x) for x, _ in roots)
    return [
        "% gf refuses a modulus that is not primitive, so M holds integers whose bits are the",
        "% coefficients. to_gf(M) is its isomorphic image in gf's default basis: compute there.",
        LOAD,
        f"x = gf({root}, degree, {own.modulus});",
        "powers = ((x * ones(1, degree)) .^ (degree-1:-1:0)).';",
        "to_gf = @(a) reshape((dec2bin(a(:), degree) - '0') * powers, size(a));",
    ]
