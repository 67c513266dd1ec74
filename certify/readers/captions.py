"""The first line of certify's own exports, which says what the numbers below it are."""

import re

from ..verifier.errors import BadInput
from .field_names import PRIMES
from .fields import parse_modulus
from .found import Found, Stated
from .polynomials import integer
from .text import Text

PRIME = "|".join(["[0-9]+", *PRIMES])
FIELD = re.compile(
    r"^(?:#|//|%|\\\\) (?:Over|The element, in|The parity checks over) "
    rf"(?P<words>GF\((?P<p>{PRIME})"
    rf"(?:\)|\^(?P<degree>[0-9]{{1,4}})\) = GF\((?:{PRIME})\)\[x\]/\((?P<modulus>[^()\n]+)\)))[.,]"
)
EXPONENTS = re.compile(r"(?:#|//|%|\\\\) Exponents e:")
ROLES = {
    "generator": "It generates the code.",
    "parity-check": "Its rows are the parity checks.",
    "parity": "Its rows compute the parity shards.",
}
BLOCKS = "The block size is {}."
WHOLE = "Each number is a whole entry."  # though the rows look like the limbs of large numbers
PAIR = "The X checks come first, and then the Z checks."
REMARKS = "|".join(map(re.escape, [*ROLES.values(), WHOLE, PAIR])) + "|" + BLOCKS.format("[0-9]+")
# A caption that holds nothing else, and so is not read as prose.
OWN_CAPTION = re.compile(
    r"(?:#|//|%|\\\\) (?:Exponents e:|(?:Over|The element, in|The parity checks over) "
    rf"GF\((?:{PRIME})(?:\^[0-9]+)?\)"
    rf"(?: = GF\S+\[x\]/\(.*\))?(?:, with α = [0-9]+)?\.(?: (?:{REMARKS}))* *$)",
    re.MULTILINE,
)
HEAD = 200_000  # a modulus of the greatest degree fits


def apply_caption(text: Text, arrays: list[Found]) -> None:
    exponents, caption = EXPONENTS.match(text.text), FIELD.match(text.text)
    for array in arrays:
        if exponents:
            array.question = "these are exponents, and no α is chosen"
        elif caption and OWN_CAPTION.match(text.text):
            array.stated = [*array.stated, _stated(text, caption)]


def says_whole_entries(text: Text) -> bool:
    return f". {WHOLE}" in text.text[:HEAD]


def _stated(text: Text, caption: re.Match[str]) -> Stated:
    offset, p = caption.start("words"), PRIMES.get(caption["p"]) or integer(caption["p"])
    if not caption["degree"]:
        return Stated(offset, caption["words"], p, 1)
    try:
        modulus = parse_modulus(caption["modulus"], p)
    except BadInput as error:
        raise text.error(offset, str(error)) from None
    return Stated(offset, caption["words"], p, int(caption["degree"]), modulus)
