"""Values of JSON. Reading a value checks it, and a key that nobody read is an error."""

import re
from collections.abc import Collection
from operator import lt
from typing import Any

from flint import fmpz

from . import limits
from .errors import ensure, quote
from .wording import number

SAFE_INTEGER = 2**53  # from here on, some JSON readers round: such integers are strings
DECIMAL = re.compile(r"-?[1-9][0-9]*")


def long_integer(text: str) -> int:
    limits.INTEGER_LENGTH.check(len(text))
    return int(fmpz(text))


class Value:
    """One JSON value, and its place in the file."""

    __slots__ = ("place", "raw")

    def __init__(self, raw: Any, place: str) -> None:
        self.raw = raw
        self.place = place

    def integer(self, low: int = 0, below: int | None = None) -> int:
        value = self.raw
        if type(value) is str and DECIMAL.fullmatch(value):
            value = long_integer(value)
        ensure(type(value) is int, f"{self.place} must be an integer")
        ensure(
            (type(self.raw) is str) == (abs(value) >= SAFE_INTEGER),
            f"{self.place} must be a string exactly when it is 2^53 or more",
        )
        if value < low or (below is not None and value >= below):
            bound = "" if below is None else f" and below {number(below)}"
            ensure(False, f"{self.place} must be at least {number(low)}{bound}")
        return int(value)

    def choice(self, options: Collection[str]) -> str:
        known = type(self.raw) is str and self.raw in options
        ensure(known, f"{self.place} must be one of: {', '.join(options) or '(there is none)'}")
        return str(self.raw)

    def length(self, count: int | None = None) -> int:
        """The length of a list. Where the claim fixes it, give it as `count`."""
        if type(self.raw) is not list:  # a message is built only for a failure
            ensure(False, f"{self.place} must be a list")
        if count is not None and count != len(self.raw):
            ensure(False, f"{self.place} must have length {count}")
        return len(self.raw)

    def items(self, count: int | None = None) -> list["Value"]:
        return [Value(self.raw[i], f"{self.place}[{i}]") for i in range(self.length(count))]

    def pair(self) -> tuple["Value", "Value"]:
        self.length(2)
        return Value(self.raw[0], self.place + "[0]"), Value(self.raw[1], self.place + "[1]")

    def integers(self, below: int | None, count: int | None = None) -> list[int]:
        """A list of integers from 0 to `below` - 1: indices, or elements of a field."""
        self.length(count)
        plain = SAFE_INTEGER if below is None else min(below, SAFE_INTEGER)
        return [
            x if type(x) is int and 0 <= x < plain else self._item(i).integer(0, below)
            for i, x in enumerate(self.raw)
        ]

    def signed_integers(self, count: int) -> list[int]:
        """A list of integers from -2^53 to 2^53 - 1."""
        self.length(count)
        most = SAFE_INTEGER
        return [
            x if type(x) is int and abs(x) < most else self._item(i).integer(-most, most)
            for i, x in enumerate(self.raw)
        ]

    def subset(self, below: int | None, count: int | None = None) -> list[int]:
        values = self.integers(below, count)
        if not all(map(lt, values, values[1:])):
            ensure(False, f"{self.place} must increase strictly")
        return values

    def matrix(self, below: int, shape: tuple[int, int] | None = None) -> list[list[int]]:
        if shape is None:
            height = limits.DIMENSION.check(self.length())
            width = limits.DIMENSION.check(self._item(0).length() if height else 0)
            ensure(width > 0, f"{self.place} is empty")
            limits.ENTRIES.check(height * width)
            shape = height, width
        return [row.integers(below, shape[1]) for row in self.items(shape[0])]

    def matrices(self, below: int) -> list[list[list[int]]]:
        """One or more matrices of the same shape."""
        count = limits.DIMENSION.check(self.length())
        ensure(count > 0, f"{self.place} holds no matrix")
        first = self._item(0).matrix(below)
        limits.ENTRIES.check(count * len(first) * len(first[0]))
        return [item.matrix(below, (len(first), len(first[0]))) for item in self.items()]

    def _item(self, index: int) -> "Value":
        return Value(self.raw[index], f"{self.place}[{index}]")


class Record:
    """A JSON object. Use it in a `with` block, whose end rejects every key that was not read."""

    def __init__(self, value: Value) -> None:
        ensure(type(value.raw) is dict, f"{value.place} must be an object")
        self.unread: dict[str, Any] = dict(value.raw)
        self.place = value.place

    def __contains__(self, key: str) -> bool:
        return key in self.unread

    def __getitem__(self, key: str) -> Value:
        ensure(key in self.unread, f"{self.place} lacks the key '{key}'")
        return Value(self.unread.pop(key), f"{self.place}.{key}")

    def __enter__(self) -> "Record":
        return self

    def __exit__(self, error: type[BaseException] | None, *_: object) -> None:
        if error is None:
            key = quote(next(iter(self.unread), ""))
            ensure(not self.unread, f"{self.place} has the unknown key {key}")
