"""What the keys of a JSON object say of the field of the arrays in it."""

import re
from functools import lru_cache

from ..verifier.errors import BadInput, CertifyError, quote
from .fields import is_binary_modulus, is_likely_prime, parse_modulus, parse_order, parse_size
from .found import Cell, Standing, Stated
from .json_tree import Items, Members, Node
from .polynomials import polynomial_name
from .stated_field import lone_polynomial

ORDER = re.compile(r"(?:base|scalar|finite|galois)?field(?:size|order|name)?|gf")
PRIME = re.compile(r"p|(?:field)?prime(?:number|field|modulus)?|characteristic")
MODULUS = re.compile(
    r"(?:field)?mod(?:ulus|ulo)?"
    r"|(?:field|gf|irr|irreducible|prim|primitive|reduction|reducing|modulus)?poly(?:nomial)?"
)
DEGREE = re.compile(r"(?:field|extension)?degree")
SURE_DEGREE = ("m", "w", "e", "bits")
MAYBE_DEGREE = (*SURE_DEGREE, "n", "k", "d")
NO_STATEMENT = ("null", "true", "false", "primitive", "irreducible")
order_of = lru_cache(maxsize=64)(parse_order)


@lru_cache(maxsize=1024)
def _plain(key: str) -> str:
    return re.sub("[-_ ]", "", key.lower())


@lru_cache(maxsize=1024)
def _is_about_field(key: str) -> bool:
    return any(pattern.fullmatch(_plain(key)) for pattern in (ORDER, PRIME, MODULUS, DEGREE))


def _lone_modulus(offset: int, words: str, text: str, may_be_prime: bool) -> Stated:
    """With no characteristic beside it, a modulus is a polynomial over GF(2), or the prime."""
    try:
        value = parse_size(text)
    except BadInput:
        return lone_polynomial(offset, words, text)
    if may_be_prime and is_likely_prime(value) and (value >> 200 or not is_binary_modulus(value)):
        return Stated(offset, words, value, 1)
    return Stated(offset, words, modulus=value)


def is_modulus(key: str, node: Node) -> bool:
    """A list of coefficients."""
    if not isinstance(node, Items) or not MODULUS.fullmatch(_plain(key)):
        return False
    return all(isinstance(x, Cell) and x.text.isdigit() for x in node)


def _listed_modulus(key: str, node: Items, p: int) -> Stated:
    """Some libraries list the highest coefficient first, and others the lowest."""
    digits = [_value(x) for x in node if isinstance(x, Cell)]
    if len(digits) < 3 or max(digits) >= p:
        problem = "a modulus in a form that is not clear"
        return Stated(node.offset, quote(key), problem=problem, standing=Standing.HINT)
    one, other = (polynomial_name(dict(enumerate(d)), p, len(d)) for d in (digits[::-1], digits))
    if digits[0] != 1:
        one, other = other, one
    return Stated(node.offset, quote(key), p, len(digits) - 1, one, mirrored=other)


def _order(text: str) -> tuple[int, int] | None:
    """The characteristic and the degree, if a field has this size."""
    try:
        return order_of(text)
    except CertifyError:
        return None


def _is_count(text: str, keys: dict[str, Node]) -> bool:
    """Whether `p` counts parity shards: it is a size of the matrix, and cannot be its prime."""
    if not re.fullmatch("[0-9]{1,3}", text):
        return False
    count, sizes, largest = int(text), set(), 0
    for rows in keys.values():
        if isinstance(rows, Items) and rows and isinstance(rows[0], Items):
            sizes |= {len(rows), len(rows[0]), abs(len(rows) - len(rows[0]))}
            cells = (x for row in rows if isinstance(row, Items) for x in row)
            values = (_value(x) for x in cells if isinstance(x, Cell))
            largest = max(largest, max(values, default=0))
    for key, node in keys.items():
        if ORDER.fullmatch(key) and isinstance(node, Cell):
            return count in sizes and order_of(node.text)[0] != count
        is_hex = isinstance(node, Cell) and node.text.startswith("0x")
        if DEGREE.fullmatch(key) or key in SURE_DEGREE or MODULUS.fullmatch(key):
            return count in sizes and count > 2 and is_hex
    return count in sizes and largest >= count


def _value(cell: Cell) -> int:
    is_hex = re.fullmatch("0x[0-9a-fA-F]+", cell.text)
    return int(cell.text, 16) if is_hex else int(cell.value or 0)


def _statements(key: str, node: Node, keys: dict[str, Node], p: int | None) -> list[Stated]:
    """Of one key. `p` is the characteristic, if another key has given it."""
    plain = _plain(key)
    if ORDER.fullmatch(plain) and isinstance(node, Members):
        return _field_object(node)
    if isinstance(node, Items) and is_modulus(key, node):
        return [_listed_modulus(key, node, p or 2)]
    if not isinstance(node, Cell):
        raise BadInput("give it as one number or one string")
    text, offset = re.sub(r"^([0-9]{1,15})\.0$", r"\1", node.text), node.offset
    words = f"{quote(key)}: {quote(text)}"
    if plain == "gf" and text.isdigit() and int(text[:9]) <= 128:
        problem = f"GF({text}) or GF(2^{text})"
        return [Stated(offset, words, problem=problem, standing=Standing.HINT)]
    if ORDER.fullmatch(plain):
        return [Stated(offset, words, *order_of(text))]
    has_size = any(ORDER.fullmatch(other) or DEGREE.fullmatch(other) for other in keys)
    if PRIME.fullmatch(plain):
        prime, degree = _order(text) or (0, 0)
        if plain == "p" and (_is_count(text, keys) or degree != 1):
            return []  # such as a count of parity shards
        if degree != 1:
            raise BadInput(f"{quote(text)} is not a prime")
        is_open = plain == "characteristic" or has_size or any(map(MODULUS.fullmatch, keys))
        is_open |= prime < 256 and any(other in MAYBE_DEGREE for other in keys)
        return [Stated(offset, words, prime, None if is_open else 1)]
    if p is None:
        return [_lone_modulus(offset, words, text, "poly" not in plain)]
    if _order(text) == (p, 1):
        return [Stated(offset, words, p, 1)]
    modulus, degree = parse_modulus(text, p), 1
    if has_size and not re.search(r"[\^+*]", text):  # a number may lack its leading term
        return [Stated(offset, words, p, None, modulus)]
    while p ** (degree + 1) <= modulus and degree <= 4096:
        degree += 1
    return [Stated(offset, words, p, degree, modulus)]


def _field_object(members: Members) -> list[Stated]:
    """The value of the key `field`. Every key of it must be understood."""
    for key in members:
        if not _is_about_field(key) and key != "name":
            raise BadInput(f"it has the unknown key {quote(key)}")
    if not (stated := stated_field(members, None)):
        raise BadInput("it gives no prime")
    return stated


def stated_field(members: Members, p: int | None) -> list[Stated]:
    """`p` is the characteristic that an enclosing object gives."""
    silent = {k for k, x in members.items() if isinstance(x, Cell) and x.text in NO_STATEMENT}
    given = {key: node for key, node in members.items() if key not in silent}
    if not any(map(_is_about_field, given)):
        if isinstance(q := given.get("q"), Cell) and (order := _order(q.text)):
            return [Stated(q.offset, f"'q': {quote(q.text)}", *order)]
        return []
    keys = {_plain(key): node for key, node in given.items()}
    stated: list[Stated] = []
    for pattern in ORDER, PRIME, MODULUS:
        for key, node in given.items():
            is_data = _plain(key) == "p" and not isinstance(node, Cell)
            if is_data or not pattern.fullmatch(_plain(key)):
                continue
            try:
                stated += _statements(key, node, keys, p)
            except CertifyError as error:
                problem = f"the field of the key {quote(key)}, which cannot be read ({error})"
                stated.append(Stated(node.offset, quote(key), problem=problem))
            p = next((s.p for s in stated if s.p), p)
    if stated and stated[0].degree is None:
        for key, node in keys.items():
            if DEGREE.fullmatch(key) and isinstance(node, Cell) and isinstance(node.value, int):
                stated.append(Stated(node.offset, f"{quote(key)}: {node.text}", p, node.value))
    return stated
