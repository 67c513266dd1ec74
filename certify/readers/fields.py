"""What `--field` and `--modulus` accept."""

import operator
import re
from typing import Any

import flint

from ..verifier import limits
from ..verifier.errors import BadInput, InvalidCertificate, quote
from ..verifier.field import Field, expansion, make_field
from ..verifier.primes import prime_power
from ..verifier.wording import digits
from .polynomials import integer, parse_polynomial, plain_powers, polynomial_name

BN254 = 0x30644E72E131A029B85045B68181585D2833E84879B9709143E1F593F0000001
BN254_BASE = 0x30644E72E131A029B85045B68181585D97816A916871CA8D3C208C16D87CFD47
BLS12_SEEDS = {"bls12377": 0x8508C00000000001, "bls12381": -0xD201000000010000}
NAMED = {
    "goldilocks": 2**64 - 2**32 + 1,
    "babybear": 2**31 - 2**27 + 1,
    "koalabear": 2**31 - 2**24 + 1,
    "mersenne31": 2**31 - 1,
    "m31": 2**31 - 1,
    "stark252": 2**251 + 17 * 2**192 + 1,
    "pallas": 2**254 + 45560315531419706090280762371685220353,
    "vesta": 2**254 + 45560315531506369815346746415080538113,
    "grumpkin": BN254_BASE,
}
for _curve in "bn254", "bn128", "bn256":
    NAMED |= {_curve: BN254, f"{_curve}base": BN254_BASE}
for _curve, _x in BLS12_SEEDS.items():
    NAMED[_curve] = _x**4 - _x**2 + 1
    NAMED[f"{_curve}base"] = (_x - 1) ** 2 * NAMED[_curve] // 3 + _x
# Of each pair, the base field of one curve is the scalar field of the other.
CYCLE = {"pallas": "vesta", "vesta": "pallas", "grumpkin": "bn254"}
USUAL_MODULI = {
    4: "0x7",
    8: "0xb or 0xd",
    16: "0x13 or 0x19",
    256: "0x11b (AES), 0x11d (Reed-Solomon, RAID-6, Whirlpool), 0x169 (Twofish) or 0x1c3",
    65536: "0x1100b (PAR2, Jerasure) or 0x1002d",
}
NUMBER = r"(-?)([0-9]+)|0x([0-9a-f]+)|0b([01]+)|0o([0-7]+)"
POWER = r"(?:([0-9]+)\*)?([0-9]+)(?:\^([0-9]+))?"


def whole_number(value: Any, name: str) -> int:
    """An integer, or its decimal, 0x, 0o or 0b text. A boolean or a float is neither."""
    if isinstance(value, str):
        if found := re.fullmatch(NUMBER, value.strip().lower()):
            base = {2: 10, 3: 16, 4: 2, 5: 8}[found.lastindex or 2]
            return integer(found[found.lastindex or 2], base) * (-1 if found[1] else 1)
    elif not isinstance(value, bool) and hasattr(value, "__index__"):
        return operator.index(value)
    raise BadInput(f"{name} must be an integer, not {quote(str(value))}")


def _refuse_octal(text: str, name: str) -> None:
    """C and the tables of polynomials mean octal by a leading zero. One digit is safe."""
    if found := re.fullmatch("0+([1-7][0-7]+)", text.strip()):
        octal, decimal = quote(f"0o{found[1]}"), quote(found[1])
        raise BadInput(
            f"{quote(found[0])} in {name} may be octal: write {octal} if it is, "
            f"or {decimal} if it is decimal"
        )


def _plain_order(order: str) -> str:
    text = plain_powers(order).lower().replace(" ", "")
    return re.sub(r"^(?:gf|f)\((.*)\)$|^(?:gf|f_?)([0-9]+)$", r"\1\2", text)


def curve_note(order: Any) -> str:
    """Which of its two fields a curve's name stands for. Empty for any other field."""
    given = _plain_order(order) if isinstance(order, str) else ""
    name = re.sub("[-_]", "", given)
    if name not in CYCLE and f"{name}base" not in NAMED:
        return ""
    own, other = ("base", "scalar") if name in ("pallas", "vesta") else ("scalar", "base")
    cure = CYCLE.get(name, f"{given}-base")
    return f"{given} is the {own} field of the curve; for its {other} field, give --field {cure}."


def is_binary_modulus(value: int) -> bool:
    """Whether its bits are an irreducible polynomial over GF(2), of a degree from 2 up."""
    if value < 0 or not 2 < value.bit_length() <= limits.FIELD_DEGREE.most + 1:
        return False
    _, factors = flint.nmod_poly(expansion(value, 2, value.bit_length()), 2).factor()
    return len(factors) == 1 and factors[0][1] == 1


def is_likely_prime(value: int) -> bool:
    """The verifier proves it, if it is taken for the field."""
    return value.bit_length() <= limits.PRIME_SIZE.most and flint.fmpz(value).is_probable_prime()


def parse_order(order: Any) -> tuple[int, int]:
    """The characteristic and the degree."""
    try:
        return prime_power(parse_size(order))
    except InvalidCertificate as error:
        raise BadInput(str(error)) from None


def parse_size(order: Any) -> int:
    if not isinstance(order, str):
        return whole_number(order, "the field")
    text = _plain_order(order)
    if (name := re.sub("[-_]", "", text)) in NAMED:
        return NAMED[name]
    if text.startswith(("0x", "0o", "0b")):
        return whole_number(text, "the field")
    if not re.fullmatch(f"{POWER}(?:[+-]{POWER}){{0,32}}", text):
        raise BadInput(
            f"cannot read the field {quote(order)}: give 65537, 2^8, 2^31-1, or one of goldilocks, "
            "babybear, koalabear, m31, stark252, pallas, vesta, grumpkin, bn254, bls12-377, "
            "bls12-381, and the last three with -base"
        )
    for part in re.findall("[0-9]+", text):
        _refuse_octal(part, "the field")
    total = 0
    for sign, factor, base, power in re.findall(f"([+-]?){POWER}", text):
        value, exponent = integer(base), integer(power or "1")
        limits.FIELD_SIZE.check((value.bit_length() - 1) * exponent)
        total += integer(factor or "1") * value**exponent * (-1 if sign == "-" else 1)
    return total


def parse_modulus(modulus: Any, p: int, name: str = "the modulus") -> int:
    is_spelt = isinstance(modulus, str) and not re.fullmatch("[0-9a-fA-F]+", modulus[:99])
    if is_spelt and (polynomial := parse_polynomial(modulus)):
        limits.FIELD_DEGREE.check(max(polynomial[1]))
        return polynomial_name(polynomial[1], p, limits.FIELD_DEGREE.most + 1)
    if isinstance(modulus, str):
        _refuse_octal(modulus, name)
    try:
        return whole_number(modulus, name)
    except BadInput:
        example = "0x11b, 283 or x^8+x^4+x^3+x+1"
        raise BadInput(f"cannot read {name} {quote(str(modulus))}: give {example}") from None


def parse_field(order: Any, modulus: Any = None) -> Field:
    """An extension field needs its modulus, because the meaning of a matrix depends on it."""
    if isinstance(order, Field) and modulus is None:
        return order
    p, degree = parse_order(order)
    if degree == 1:
        if modulus is not None:
            raise BadInput(f"GF({digits(p)}) is a prime field and has no modulus: drop --modulus")
        return make_field(p)
    usual = USUAL_MODULI.get(p**degree)
    hint = f" The usual ones are {usual}." if usual else ""
    if modulus is None:
        raise BadInput(
            f"the answer over GF({digits(p)}^{degree}) depends on the modulus: give --modulus, "
            f"an irreducible polynomial of degree {degree} with its leading term.{hint}"
        )
    try:
        return make_field(p, degree, parse_modulus(modulus, p))
    except InvalidCertificate as error:
        raise BadInput(f"{error}.{hint}") from None
