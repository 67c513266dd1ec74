"""A file may say which field it is over. Data that disagrees is refused; a comment earns a note."""

import re
from itertools import islice

from ..verifier.field import Field
from .fields import parse_order
from .polynomials import integer
from .source import Source

ORDER = re.compile(r"(?:order=|\bGF\()([0-9]{1,400}(?:(?:\^|\*\*)[0-9]{1,4})?)[,)]")
MATLAB_MODULUS = re.compile(r"\(([0-9]{1,9}) decimal\)")
EXPORTED = re.compile(r"^\W*Over (GF.*)\.$", re.MULTILINE)


def check_stated_field(source: Source, field: Field, is_code: bool) -> None:
    """galois prints order=2^8, Sage's input says GF(2^8), and MATLAB prints its modulus."""
    modulus = MATLAB_MODULUS.search(source.text)
    named = list(islice(ORDER.finditer(source.text), 9)) if is_code or modulus else []
    if named and (field.p, field.degree) not in {parse_order(found[1]) for found in named}:
        raise source.error(named[0].start(), f"this names another field than {field}: mend --field")
    if modulus and integer(modulus[1]) != field.modulus:
        raise source.error(modulus.start(), f"this is another modulus: give --modulus {modulus[1]}")
    exported = EXPORTED.match(source.original)
    if exported and exported[1] != str(field):
        source.note(f"the comment on line 1 names another field than {field}")
