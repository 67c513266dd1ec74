"""The value of a constant expression, where every language that may be meant agrees on it."""

import operator
import re
from collections.abc import Callable
from fractions import Fraction
from math import gcd
from typing import NamedTuple

from ...verifier import limits
from ...verifier.errors import quote
from . import conversions as known
from .dialects import ALGEBRA, Dialect
from .number_types import DOUBLE, ROUNDED, declared_ranges, narrowed, range_of, ranges_in
from .program import Program
from .syntax import Unreadable, callee, carriers, split
from .tokens import NOTHING, Node, Span

MOST_BITS = 4 * limits.FIELD_SIZE.most
MOST_TOKENS = 400
LEVELS = [("|", "&", "<<", ">>"), ("+", "-"), ("*", "/", "//", "%"), ("**", "^")]
EXACT: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
}
NATURAL: dict[str, Callable[[int, int], int]] = {
    "|": operator.or_,
    "&": operator.and_,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": operator.pow,
}


class Value(NamedTuple):
    number: int | Fraction
    is_element: bool = False  # of a field, whose arithmetic is not that of the integers
    holds: range | None = None  # its machine type, past which arithmetic wraps around
    is_shifted: bool = False  # in a type that Rust infers, so it may have lost its top bits


def refusal(what: str) -> Unreadable:
    return Unreadable(f"{quote(what)} may change the value, and is not computed")


class Evaluator:
    """With `is_order`, `^` is a power in any language: nobody means GF(2 xor 8)."""

    def __init__(
        self,
        program: Program,
        is_order: bool = False,
        as_written: bool = False,
        base: int | None = None,
    ) -> None:
        self.program, self.as_written, self.base = program, as_written, base
        self.has_powers = is_order or (
            program.dialect in ALGEBRA and "matrix" not in program.functions
        )
        self.constants: dict[str, Value | None] = {}

    def integer(self, span: Span) -> int | None:
        try:
            value = self.value(span)
        except Unreadable:
            return None
        is_integer = not value.is_element or span[0].kind == "string"
        return value.number if is_integer and isinstance(value.number, int) else None

    def value(self, span: Span, depth: int = 0) -> Value:
        if not span or len(span) > MOST_TOKENS or depth > 2 * limits.NESTING.most:
            raise Unreadable("this is not a number, or is too long an expression: write its value")
        if len(span) == 1:
            return self.atom(span[0], depth + 1)
        signs = [i for i in range(1, len(span) - 1) if self.is_binary(span, i)]
        for level in LEVELS:
            here = [i for i in signs if span[i].text in level]
            if level is LEVELS[-1] and span[0].text in ("-", "+"):
                if here and self.program.dialect is Dialect.CIRCOM:
                    raise Unreadable("Circom takes the sign before the power: add parentheses")
                break
            if not here:
                continue
            sign = span[here[-1]].text
            if level in (LEVELS[0], LEVELS[-1]) and len(signs) > 1:
                raise Unreadable(f"languages rank {quote(sign)} differently: add parentheses")
            left = self.value(span[: here[-1]], depth + 1)
            return self.combine(sign, left, self.value(span[here[-1] + 1 :], depth + 1))
        return self.term(span, depth + 1)

    def wrapped_literal(self, span: Span, depth: int) -> Value:
        """The one number in an entry, whatever calls and casts stand around it."""
        inner = carriers(span)
        if not any(node.has_number for node in span) and callee(span[-1]) == span[:-1]:
            return Value(self.value(span[-1].items, depth).number, True)  # a named constant
        if len(inner) != 1 or inner[0].text == "[":
            raise Unreadable("this entry has no single literal")
        if inner[0].kind == "group":
            parts = [part for part in split(inner[0].items) if any(n.has_number for n in part)]
            inner = parts[0] if len(parts) == 1 else []
        sign = -1 if inner and inner[0].before.text == "-" else 1
        return Value(sign * self.value(inner, depth).number, True)

    def is_binary(self, span: Span, i: int) -> bool:
        is_sign = span[i].kind == "op" and any(span[i].text in level for level in LEVELS)
        is_cast = span[i - 1].text == "(" and self.cast_range(span[i - 1]) is not None
        if span[i].text == ">>" and span[i + 1].text == "(" and not span[i + 1].items:
            return False  # parse::<Vec<u8>>()
        return is_sign and span[i - 1].kind != "op" and not is_cast

    def cast_range(self, group: Node) -> range | None:
        if any(node.kind != "name" and node.text != "::" for node in group.items):
            return None
        ranges = ranges_in(self.program, self.program.source(group.items))
        return min(ranges.values(), key=lambda holds: holds.stop, default=None)

    def combine(self, sign: str, left: Value, right: Value) -> Value:
        a, b = left.number, right.number
        if not isinstance(a, int) or not isinstance(b, int):
            raise refusal(sign)
        sign = "**" if sign == "^" and self.has_powers else sign
        is_element = left.is_element or right.is_element
        has_fractions = self.program.dialect in ALGEBRA | {Dialect.PLAIN, Dialect.CIRCOM}
        # A factor that cancels may be zero in the field.
        if sign == "/" and (is_element or has_fractions) and abs(b) > 1 and gcd(a, b) == 1:
            return Value(Fraction(a, b), is_element)
        bits = {"**": a.bit_length() * b, "<<": b}.get(sign, 0) + a.bit_length() + b.bit_length()
        if is_element or bits > MOST_BITS or (sign in ("/", "//", "%") and not b):
            raise refusal(sign)
        is_shifted = left.is_shifted or right.is_shifted
        if is_shifted and sign in (">>", "/", "%"):
            raise refusal("<<")
        if sign in EXACT:
            number = EXACT[sign](a, b)
        elif sign in NATURAL and min(a, b) >= 0:
            number = NATURAL[sign](a, b)
        elif sign == "/" and not a % b and abs(a) < 2**53:
            number = a // b
        else:
            raise refusal(sign)
        types = [side.holds for side in (left, right) if side.holds is not None]
        holds = max(types, key=lambda r: r.stop, default=None)
        if holds == DOUBLE and sign in LEVELS[0] and max(a, b, number) >= 2**31:
            raise refusal(sign)  # JavaScript's bits are those of an int32
        if holds is not None and number not in holds:
            raise Unreadable(f"{quote(sign)} overflows its type here")
        if sign == "<<" and self.program.dialect is Dialect.RUST:
            if left.holds is not None and number not in left.holds:
                raise refusal(sign)
            is_shifted |= left.holds is None and a > 1 and number > 127
        return Value(number, False, holds, is_shifted)

    def atom(self, node: Node, depth: int) -> Value:
        if node.kind == "number" and (found := known.literal(node.text)):
            holds = self.literal_range(*found)
            if holds == DOUBLE and found[0] not in holds and not self.as_written:
                raise Unreadable(ROUNDED)
            return Value(found[0], False, holds)
        if node.kind == "string":
            if node.text[0] == "'" and self.program.dialect in (
                Dialect.C,
                Dialect.RUST,
                Dialect.GO,
            ):
                raise Unreadable("this is a character, not a number: write its code")
            return Value(known.numeral(node.text, self.base), True)
        if node.text == "(":
            return self.value(node.items, depth)
        if node.kind == "name":
            return self.constant(node, depth)
        if node.kind == "group":
            raise Unreadable("this list is part of an expression: write out the result")
        raise Unreadable("this is not a number: write an integer with no leading zero")

    def literal_range(self, number: int, suffix: str) -> range | None:
        if self.program.has_doubles:
            return None if suffix == "n" else DOUBLE
        if self.program.dialect is not Dialect.C or number >= 2**64:
            return range_of(self.program, suffix)
        bits = "64" if "l" in suffix or number >= 2**32 else "32"
        return range_of(self.program, ("u" if "u" in suffix or number >= 2**31 else "i") + bits)

    def constant(self, node: Node, depth: int) -> Value:
        name, program = node.text, self.program
        definition = program.meaning(node)
        if definition and name not in self.constants:
            self.constants[name] = None  # while it is worked out, and if that fails
            if self.as_written or program.conditions.over(definition[0]) is NOTHING:
                value = self.value(definition, depth)
                # A macro is pasted, not computed: with N as 1 + 2, N * 3 is 7.
                is_pasted = name in program.macros and len(definition) > 2 and program.is_curly
                if not is_pasted or (definition[-1].text == "(" and len(definition) == 2):
                    self.constants[name] = self.stored(value, definition[0].before)
        if not definition or (constant := self.constants[name]) is None:
            raise Unreadable(
                f"this is not a number: {quote(name)} is no constant that is assigned once, in "
                "this scope and in every build"
            )
        return constant

    def stored(self, value: Value, sign: Node) -> Value:
        target = self.program.target(sign) if sign.text == "=" else None
        if not target or not self.program.is_curly or value.is_element:
            return value
        words = " ".join(node.text for node in target.head if node is not target.name)
        return self.fitted(declared_ranges(self.program, f"{words} "), value)

    def cast(self, type_name: str, value: Value) -> Value:
        ranges = ranges_in(self.program, type_name)
        if (not ranges or value.is_shifted) and not self.as_written:
            raise refusal(type_name)
        return self.fitted(ranges, value)

    def fitted(self, ranges: dict[str, range], value: Value) -> Value:
        for name, holds in sorted(ranges.items(), key=lambda item: -item[1].stop):
            is_held = isinstance(value.number, int) and value.number in holds
            if not is_held and not self.as_written:
                raise Unreadable(narrowed(name))
            value = Value(value.number, value.is_element or not is_held, holds)
        return value

    def term(self, span: Span, depth: int) -> Value:
        first, last = span[0], span[-1]
        if first.text in ("-", "+"):
            value = self.value(span[1:], depth)
            if first.text == "-" and value.holds is not None and -value.number < value.holds.start:
                raise refusal("-")
            return value._replace(number=-value.number) if first.text == "-" else value
        if len(span) > 2 and span[-2].text == "as":
            value = self.value(span[:-2], depth)
            if first.text == "(" and value.holds is None and value.number >= 2**31:
                value = value._replace(is_shifted="<<" in self.program.source(span))  # in an i32
            return self.cast(last.text, value)
        if first.text == "(" and self.cast_range(first) is not None:
            return self.cast(self.program.source(first.items), self.value(span[1:], depth))
        if last.text == "?":
            return self.value(span[:-1], depth)
        spelling = self.program.spelling(span)
        if found := known.CONSTANT.fullmatch(spelling):
            return Value(known.CONSTANTS[(found[1] or found[2]).lower().strip("()")], True)
        method = span[-2].text if len(span) > 3 and (span[-3].text, last.text) == (".", "(") else ""
        if method == "expect" or (method in known.KEEPING_METHODS and not last.items):
            return self.value(span[:-3], depth)
        if last.text == "(":
            name = self.program.spelling(span[1:-1] if first.text == "new" else span[:-1])
            if (result := self.call(name, split(last.items), depth)) is not None:
                return result
        if self.as_written:
            return self.wrapped_literal(span, depth)
        if known.MONTGOMERY.search(spelling):
            raise Unreadable(f"this entry {known.IN_MONTGOMERY_FORM}")
        if last.text == "(":
            raise refusal(f".{method}()" if method else f"{self.program.spelling(span[:-1])}()")
        raise Unreadable("this is not a number, or an expression that is computed")

    def call(self, name: str, parts: list[Span], depth: int) -> Value | None:
        if not parts or not parts[0] or len(parts) > 2:
            return None
        is_string = len(parts[0]) == 1 and parts[0][0].kind == "string"
        is_integer = bool(known.TO_INTEGER.fullmatch(name))
        if len(parts) == 2:
            takes_base = is_integer or name.endswith("::from_str_radix")
            if takes_base and is_string and (base := self.value(parts[1], depth).number):
                return Value(known.numeral(parts[0][0].text, int(base)), not is_integer)
            return None
        if name in self.program.functions:
            return None
        if is_string and not self.as_written and self.depends_on_library(name, parts[0][0].text):
            raise Unreadable(f"the base or the order of bytes in {name} depends on its library")
        if known.FROM_HEX.fullmatch(name) and is_string:
            return Value(known.numeral(parts[0][0].text, 16), True)
        is_limbs = known.FROM_LIMBS.fullmatch(name) and [node.text for node in parts[0]] == ["["]
        if is_limbs and len(split(parts[0][0].items)) == 4:
            return self.joined(parts[0][0], depth)
        if known.FROM_BIG_INTEGER.fullmatch(name) and parts[0][-1].text == "(":
            *maker, group = parts[0]
            is_list = [node.text for node in group.items] == ["["]
            if is_list and known.BIG_INTEGER.fullmatch(self.program.spelling(maker)):
                return self.joined(group.items[0], depth)
        if is_integer:
            number = self.value(parts[0], depth).number
            return Value(number) if isinstance(number, int) else None
        type_name = name.removeprefix("static_cast<").rstrip(">")
        if range_of(self.program, type_name) is not None:
            return self.cast(type_name, self.value(parts[0], depth))
        if self.makes_element(name) and not (value := self.value(parts[0], depth)).is_shifted:
            return Value(value.number, True)
        return None

    def depends_on_library(self, name: str, string: str) -> bool:
        """Mina's from_hex has the lowest byte first, and Parity's U256::from_str has base 16."""
        names = self.program.names.keys()
        if known.FROM_HEX.fullmatch(name):
            return bool(names & {"o1_utils", "FieldHelpers", "mina_curves", "mina_poseidon"})
        is_decimal = names & {"ruint", "alloy", "alloy_primitives"}
        is_word = re.search(r"\b[UH][0-9]+::from(?:_str)?$", name)
        return bool(is_word and not is_decimal and re.fullmatch(r'"[0-9]{2,}"', string))

    def joined(self, words: Node, depth: int) -> Value:
        """The number with these 64-bit limbs, lowest first."""
        limbs = [self.cast("u64", self.value(limb, depth)) for limb in split(words.items)]
        if 64 * len(limbs) > MOST_BITS:
            raise Unreadable("this number has too many limbs: bring a smaller case")
        return Value(sum(int(limb.number) << 64 * i for i, limb in enumerate(limbs)), True)

    def makes_element(self, name: str) -> bool:
        program = self.program
        if known.TO_ELEMENT.fullmatch(name):
            return True
        if program.is_curly:
            return False
        if name not in program.names or not (definition := program.definition(name)):
            return bool(known.FIELD_NAME.fullmatch(name)) and name not in program.functions
        return bool(known.FIELD_CALL.fullmatch(program.spelling(definition[:-1])))
