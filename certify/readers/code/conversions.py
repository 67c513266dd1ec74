"""The literals, types and calls that are known to keep a number's value."""

import re

from ...verifier import limits
from ...verifier.errors import quote
from ..polynomials import integer
from .syntax import Unreadable

LITERAL = re.compile(
    r"(?:0x(?P<hex>[0-9a-f]+?)|0b(?P<binary>[01]+)|0o(?P<octal>[0-7]+)|(?P<decimal>0*[0-7]|[1-9][0-9]*))"
    r"(?P<suffix>[ui](?:8|16|32|64|128|size)|u?l{1,2}|l{0,2}u|n|)"
)
BASES = {"hex": 16, "binary": 2, "octal": 8, "decimal": 10}
VERILOG_LITERAL = re.compile(r"([1-9][0-9]{0,3})?'s?(h[0-9a-f]+|d[0-9]+|o[0-7]+|b[01]+)")

TYPE = r"(?:[\w:<>,]+::)"
TO_INTEGER = re.compile(
    r"int|Integer|ZZ|BigInt|mpz|big\.NewInt|Scalar\.e"
    r"|(?:ethers\.)?BigNumber\.from|BigInteger(?:\.valueOf)?"
)
TO_ELEMENT = re.compile(
    rf"{TYPE}(?:new|from|from_(?:canonical_|wrapped_|noncanonical_)?(?:[ui][0-9]+|usize|int)"
    r"|from_(?:dec_)?str(?:_vartime)?|from_str_radix|const_from_u[0-9]+)"
    r"|(?:\w+::)*(?:MontFp|felt|uint|bfe)!|Goldilocks(?:Field)?|M31|\w+\.NewElement"
    r"|(?:F|Fr)\.e|.+\.(?:fetch_int|from_integer)"
)
FROM_HEX = re.compile(rf"{TYPE}?(?:from_hex(?:_unchecked|_be)?|from_be_hex|felt_hex!)")
FROM_LIMBS = re.compile(rf"(?!.*Felt|.*FieldElement){TYPE}from_raw")
# arkworks and ff: only these calls take a big integer as the value itself.
FROM_BIG_INTEGER = re.compile(rf"{TYPE}from(?:_bigint|_repr)?")
BIG_INTEGER = re.compile(rf"{TYPE}?(?:BigInt(?:eger[0-9]*)?|F[pqr]Repr)(?:::<[0-9]+>)?(?:::new)?")
FIELD_NAME = re.compile(r"F|K|F[pqr]|GF[0-9]*")
FIELD_CALL = re.compile(r"(?:\w+\.)?(?:GF|FiniteField|GaloisField|Field|Zmod|IntegerModRing)")
CONSTANT = re.compile(
    rf"(?:{TYPE}|[A-Z]\w*\.(?=[A-Z]))(ZERO|ONE|TWO|NEG_ONE|zero\(\)|one\(\))|[FK]\.(zero\(\)|one\(\))"
)
CONSTANTS = {"zero": 0, "one": 1, "two": 2, "neg_one": -1}
KEEPING_METHODS = frozenset({"unwrap", "expect", "into", "clone", "try_into", "parse"})
MONTGOMERY = re.compile(
    r"new_unchecked|from_raw_unchecked|mont(?:y|gomery|\b|_)|\bElement\{|^(?:\w+::)*(?:F[pqr]\w*|Scalar)\(\[",
    re.IGNORECASE,
)
IN_MONTGOMERY_FORM = "is in Montgomery form, which is not its value"


def literal(word: str) -> tuple[int, str] | None:
    """An integer's value and its suffix. None for `010`, which is 8, 10 or 16."""
    word = word.lower().replace("_", "")
    if sized := VERILOG_LITERAL.fullmatch(word):
        number = integer(sized[2][1:], {"h": 16, "d": 10, "o": 8, "b": 2}[sized[2][0]])
        return None if number >> (int(sized[1] or 32) - ("'s" in word)) else (number, "")
    found = LITERAL.fullmatch(word.replace("'", ""))
    if not found:
        return None
    kind = next(kind for kind in BASES if found[kind])
    if len(found[kind]) > limits.INTEGER_LENGTH.most:
        raise Unreadable("this number is past the integer length limit: bring a smaller case")
    return integer(found[kind], BASES[kind]), found["suffix"]


def numeral(string: str, base: int | None = None) -> int:
    """The number in a quoted string."""
    digits = string[1:-1].strip().lower()
    sign, digits = (-1, digits[1:]) if digits.startswith("-") else (1, digits)
    if base in (2, 8, 16):
        prefix = {2: "0b", 8: "0o", 16: "0x"}[base]
        digits = prefix + digits.removeprefix(prefix)
    elif base == 10:
        digits = re.sub("^0+(?=[0-9])", "", digits)
    found = literal(digits) if base in (None, 2, 8, 10, 16) else None
    if not found or found[1]:
        raise Unreadable(f"{quote(string)} is no decimal number, and has no 0x")
    return sign * found[0]
