"""The literals, types and calls that are known to keep a number's value."""

import re
from functools import lru_cache

from ...verifier import limits
from ...verifier.errors import quote
from ..polynomials import integer
from .syntax import Unreadable
from .tokens import Span

LITERAL = re.compile(
    r"(?:0x(?P<hex>[0-9a-f]+?)|0b(?P<binary>[01]+)|0o(?P<octal>[0-7]+)|(?P<decimal>0*[0-7]|[1-9][0-9]*))"
    r"(?P<suffix>[ui](?:8|16|32|64|128|size)|u?l{1,2}|l{0,2}u|n|)"
)
BASES = {"hex": 16, "binary": 2, "octal": 8, "decimal": 10}
SIZED = re.compile(r"(?:(?:np|numpy|jnp|torch|std)(?:\.|::))?(u|i|uint|int)([0-9]{1,3})(?:_[tc])?")
# Where the width depends on the machine or the language, the narrowest that is in use.
WORDS = {"byte": "u8", "char": "i8", "unsignedchar": "u8", "signedchar": "i8", "short": "i16"}
WORDS |= {"unsignedshort": "u16", "unsigned": "u32", "unsignedint": "u32", "usize": "u64"}
WORDS |= {"long": "i64", "longlong": "i64", "unsignedlong": "u64", "unsignedlonglong": "u64"}
WORDS |= {"size_t": "u64", "isize": "i64", "uint": "u256", "int": "i32", "double": "i54"}
WORDS |= {"float": "i25"}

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
CONSTANT = re.compile(rf"{TYPE}(ZERO|ONE|TWO|NEG_ONE|zero\(\)|one\(\))|[FK]\.(zero\(\)|one\(\))")
CONSTANTS = {"zero": 0, "one": 1, "two": 2, "neg_one": -1}
KEEPING_METHODS = frozenset({"unwrap", "expect", "into", "clone", "try_into", "parse"})
MONTGOMERY = re.compile(
    r"new_unchecked|from_raw_unchecked|mont(?:y|gomery|\b|_)|\bElement\{|^(?:\w+::)*(?:F[pqr]\w*|Scalar)\(\[",
    re.IGNORECASE,
)
IN_MONTGOMERY_FORM = "is in Montgomery form, which is not its value: print the canonical values"


def literal(word: str) -> tuple[int, str] | None:
    """An integer's value and its suffix. None for `010`, which is 8, 10 or 16."""
    found = LITERAL.fullmatch(word.lower().replace("_", "").replace("'", ""))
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
    found = literal(digits) if base in (None, 2, 8, 10, 16) else None
    if not found or found[1]:
        raise Unreadable(f"{quote(string)} is not a number: write it in decimal, or with 0x")
    return sign * found[0]


@lru_cache(1024)
def range_of(type_name: str) -> range | None:
    """The values of a machine integer type."""
    name = type_name.lower().strip("'\"")
    found = SIZED.fullmatch(WORDS.get(name, name))
    if not found or int(found[2]) < 8:
        return None
    size = 2 ** int(found[2])
    return range(size) if found[1].startswith("u") else range(-size // 2, size // 2)


def narrowed(type_name: str) -> str:
    return f"the type {type_name} does not hold this value: write the value that it is stored as"


def integer_type(head: Span) -> str:
    """The machine integer type in a declaration, if it names one."""
    words: list[str] = []
    for node in head:
        while node.text == "[" and len(node.items) > 2:  # Rust's [[u8; 4]; 4]
            node = node.items[0]
        if node.kind == "name" and (node.text == "signed" or range_of(node.text) is not None):
            words.append(node.text)
    name = "".join(words)
    name = name.removesuffix("int") if "long" in name or "short" in name else name
    return name if range_of(name) is not None else ""
