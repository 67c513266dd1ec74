"""From a file to a JSON value, within the limits, and with no duplicate key."""

import json
from itertools import chain
from pathlib import Path
from typing import Any

from . import limits
from .errors import BadInput, InvalidCertificate, ensure, quote
from .record import long_integer

DIGITS_AS_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)


class NotJson(BadInput):
    def __init__(self, cause: ValueError) -> None:
        super().__init__(f"not a certificate, which is a JSON file: {cause}")
        self.cause = cause


class DuplicateKey(InvalidCertificate):
    """A reader would show one of its values, and a verifier check the other."""


def read_bytes(path: Path) -> bytes:
    """Enough of the file for its reader to see that it is past the limit, if it is."""
    try:
        with path.open("rb") as file:
            return file.read(limits.FILE_SIZE.most + 1)
    except OSError as error:
        raise BadInput(f"cannot read the file ({error.strerror}): check its path") from None


def parse_json(data: bytes) -> Any:
    """UTF-8, -16 or -32, with or without a byte-order mark."""
    limits.FILE_SIZE.check(len(data))
    integer = _bare_integer if _has_long_number(data) else int
    try:
        document = json.loads(data, object_pairs_hook=_unique_keys, parse_int=integer)
    except RecursionError:
        limits.NESTING.check(limits.NESTING.most + 1)
    except ValueError as error:
        raise NotJson(error) from None
    level, depth = [document], 0
    while level := [value for value in level if type(value) is list or type(value) is dict]:
        depth = limits.NESTING.check(depth + 1)
        level = list(chain.from_iterable(v.values() if type(v) is dict else v for v in level))
    return document


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    document: dict[str, Any] = {}
    for key, value in pairs:
        if key in document:
            ensure(False, f"an object has the duplicate key {quote(key)}", DuplicateKey)
        document[key] = value
    return document


def _has_long_number(data: bytes) -> bool:
    """Twenty digits in a row, but for the zero bytes that UTF-16 and -32 put between them."""
    return b"0" * 20 in data.translate(DIGITS_AS_ZEROS, delete=b"\0")


def _bare_integer(text: str) -> int:
    return int(text) if len(text) < 20 else long_integer(text)
