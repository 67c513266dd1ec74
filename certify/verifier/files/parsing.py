"""From a file to a JSON value, within the limits, and with no duplicate key."""

import json
from pathlib import Path
from typing import Any

from .. import limits
from ..errors import BadInput, ensure
from ..record import long_integer
from .damage import duplicate_key, json_damage


class _DuplicateKey(Exception):
    pass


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
    try:
        document = json.loads(data, object_pairs_hook=_unique_keys, parse_int=_bare_integer)
    except _DuplicateKey:
        ensure(False, duplicate_key(data))
    except RecursionError:
        limits.NESTING.check(limits.NESTING.most + 1)
    except ValueError as error:
        raise BadInput(f"not a certificate, which is a JSON file: {json_damage(error)}") from None
    level, depth = [document], 0
    while level := [value for value in level if isinstance(value, list | dict)]:
        depth = limits.NESTING.check(depth + 1)
        level = [x for value in level for x in (value.values() if type(value) is dict else value)]
    return document


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    document: dict[str, Any] = {}
    for key, value in pairs:
        if key in document:
            raise _DuplicateKey
        document[key] = value
    return document


def _bare_integer(text: str) -> int:
    return int(text) if len(text) < 20 else long_integer(text)
