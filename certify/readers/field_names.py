"""The names by which the terminal calls well-known fields. `--field` accepts each of them."""

import re

from .fields import NAMED

NAMES = (
    "goldilocks",
    "babybear",
    "koalabear",
    "mersenne31",
    "stark252",
    "pallas",
    "vesta",
    "bn254",
    "bn254-base",
    "bls12-377",
    "bls12-377-base",
    "bls12-381",
    "bls12-381-base",
)
PRIMES = {name: NAMED[name.replace("-", "")] for name in NAMES}
BY_DIGITS = {str(p): name for name, p in PRIMES.items()}
PRIME_OF_FIELD = re.compile(r"(?<=GF\()[0-9]+(?=(?:\^[0-9]+)?\))")


def with_field_names(text: str) -> str:
    """GF(p) and GF(p^m) get the name of p, if it has one. No other number changes."""
    return PRIME_OF_FIELD.sub(lambda found: BY_DIGITS.get(found[0], found[0]), text)
