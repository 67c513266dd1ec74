"""The flags that say how a matrix is to be read, for `check`, `show` and `verify`."""

from typing import Any

from ..verifier.errors import BadInput
from .form import Form
from .parameters import Parameter
from .rings import parse_ring
from .stated_field import Asked

FIELD = [
    Parameter("field", "65537, 2^8, 2^31-1, or a name such as goldilocks.", "text"),
    Parameter("modulus", "For an extension field: 0x11b, 283 or x^8+x^4+x^3+x+1.", "text"),
]
RING = Parameter("ring", "Z or 'GF(2)[x]', for all fields at once, with the exceptions.", "text")
FORM = [
    Parameter("pick", "The array of this name or number. M[2] indexes into it.", "text"),
    Parameter("circulant", "The array is only the first row of a circulant.", "flag"),
    Parameter("diagonal", "Add this array of the file to the diagonal.", "text"),
    Parameter("columns", "Cut the entries, in order, into rows of this length."),
    Parameter("hex", "Digits with no prefix are hexadecimal.", "flag"),
    Parameter("decimal", "Digits with no prefix are decimal.", "flag"),
    Parameter("root", "This letter is the root of the modulus.", "text"),
    Parameter("limbs", "The innermost groups are the words of one number, lowest first.", "flag"),
    Parameter("bits", "Each number is a row of N bits, lowest first."),
    Parameter("bytes", "Each number or hex string is a row of bytes, highest first.", "flag"),
    Parameter("supports", "Each row lists the positions of its ones, from 0, among N columns."),
    Parameter("lift", "Each entry is the shift of an N×N identity, and -1 is a zero block."),
    Parameter("octal", "Each entry is a generator in octal, for the constraint length N."),
    Parameter("transpose", "The array holds the columns.", "flag"),
    Parameter("span", "Keep only the rows that are independent of those above them.", "flag"),
    Parameter("as_written", "Take the literals as they stand, and no field from the file.", "flag"),
]
EXCLUSIVE = [
    ("hex", "decimal"),
    ("hex", "octal"),
    ("decimal", "octal"),
    ("bits", "bytes", "supports", "lift", "octal"),
    ("limbs", "bytes", "supports", "lift", "octal"),
    ("circulant", "lift"),
    ("diagonal", "supports", "lift", "octal"),
    ("root", "bits", "bytes", "supports", "lift", "octal"),
]


def take_field(given: dict[str, Any]) -> Asked:
    order, modulus, ring = (given.pop(name, None) for name in ("field", "modulus", "ring"))
    if ring is None:
        return Asked(order, modulus)
    if order is not None or modulus is not None:
        raise BadInput("--ring covers every field: leave out --field and --modulus, or --ring")
    return Asked(ring=parse_ring(ring))


def take_form(given: dict[str, Any], several: bool) -> Form:
    for name in ("bits", "supports", "lift", "octal"):
        if given.get(name, 1) < 1:
            raise BadInput(f"--{name} is a length: give 1 or more")
    for names in EXCLUSIVE:
        if len(used := [name for name in names if given.get(name)]) > 1:
            raise BadInput(f"give --{used[0]} or --{used[1]}, not both")
    is_hex, is_decimal = given.pop("hex", False), given.pop("decimal", False)
    flags = {p.name: given.pop(p.name) for p in FORM if p.name in given}
    flags |= {name: str(flags[name]) for name in ("pick", "diagonal", "root") if name in flags}
    if not flags.get("root", "x").isidentifier():
        raise BadInput("--root takes the name of the root, such as a")
    return Form(several, base=16 if is_hex else 10 if is_decimal else None, **flags)
