"""numpy's .npy files, read from their bytes, so that nothing is ever unpickled."""

import re
import struct
from math import prod
from typing import Any

from ..verifier import limits
from ..verifier.errors import BadInput

MAGIC = b"\x93NUMPY"
CODES = {"b1": "B", "u1": "B", "u2": "H", "u4": "I", "u8": "Q", "i1": "b", "i2": "h", "i4": "i"}
CODES |= {"i8": "q", "f8": "d"}
HEADER = re.compile(
    rb"\{'descr': '([<>|])(\w+)', 'fortran_order': (True|False), 'shape': \(([0-9, ]{0,60})\), ?\}"
)


def read_npy(data: bytes) -> list[Any]:
    """Nested lists of numbers."""
    size = 2 if data[6:7] == b"\1" else 4
    body = 8 + size + int.from_bytes(data[8 : 8 + size], "little")
    header = HEADER.match(data, 8 + size)
    if not header or header[2].decode() not in CODES:
        raise BadInput("this .npy file holds no array of integers: save it with an integer dtype")
    shape = [int(length) for length in re.findall(rb"[0-9]+", header[4])]
    if not 1 <= len(shape) <= 3 or 0 in shape:
        raise BadInput("this .npy file holds no matrix: save an array of two dimensions")
    count = limits.ENTRIES.check(prod(shape))
    layout = f"{'>' if header[1] == b'>' else '<'}{count}{CODES[header[2].decode()]}"
    if len(data) - body != struct.calcsize(layout):
        raise BadInput("this .npy file is cut short or damaged: save it again")
    flat = struct.unpack_from(layout, data, body)
    is_fortran = header[3] == b"True"
    strides = [prod(shape[:i] if is_fortran else shape[i + 1 :]) for i in range(len(shape))]

    def nest(axis: int, at: int) -> Any:
        if axis == len(shape):
            return flat[at]
        return [nest(axis + 1, at + i * strides[axis]) for i in range(shape[axis])]

    return list(nest(0, 0))
