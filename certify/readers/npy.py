"""numpy's .npy and .npz files, read from their bytes, so that nothing is ever unpickled."""

import io
import re
import struct
from math import prod
from typing import Any

from ..verifier import limits
from ..verifier.errors import BadInput, CertifyError
from .found import Cell, Found
from .text import Text

MAGIC = b"\x93NUMPY"
CODES = {"b1": "B", "u1": "B", "u2": "H", "u4": "I", "u8": "Q", "i1": "b", "i2": "h", "i4": "i"}
CODES |= {"i8": "q", "f8": "d", "f4": "f", "f2": "e"}
EXACT_BITS = {"f8": 53, "f4": 24, "f2": 11}  # a float holds every whole number below 2 to these
SPARSE = (
    "this is a sparse matrix of scipy: convert it with python3 -c 'import scipy.io as io, "
    """scipy.sparse as s; io.mmwrite("out.mtx", s.load_npz("FILE").astype(int))'"""
)
HEADER = re.compile(
    rb"\{'descr': '([<>|])(\w+)', 'fortran_order': (True|False), 'shape': \(([0-9, ]{0,60})\), ?\}"
)


def whole(value: float, bits: int) -> int:
    if not value.is_integer() or abs(value) >= 2**bits:
        raise BadInput(f"{value} is not an exact integer below 2^{bits}: use an integer dtype")
    return int(value)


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
    if bits := EXACT_BITS.get(header[2].decode()):
        flat = tuple(whole(x, bits) for x in flat)
    is_fortran = header[3] == b"True"
    strides = [prod(shape[:i] if is_fortran else shape[i + 1 :]) for i in range(len(shape))]

    def nest(axis: int, at: int) -> Any:
        if axis == len(shape):
            return flat[at]
        return [nest(axis + 1, at + i * strides[axis]) for i in range(shape[axis])]

    return list(nest(0, 0))


def is_npz(data: bytes) -> bool:
    """A zip archive whose first member is a .npy file."""
    name = data[30 : 30 + int.from_bytes(data[26:28], "little")]
    return data.startswith(b"PK\3\4") and name.endswith(b".npy")


def read_npz(data: bytes) -> Text:
    """A line for each member. One that cannot be read is listed, and refused if it is picked."""
    members = _members(data)
    if {"format", "shape", "data"} <= members.keys():
        raise BadInput(SPARSE)
    text = Text(b"\n" * len(members))
    count = 0

    def cells(item: Any, offset: int) -> Any:
        nonlocal count
        if not isinstance(item, list):
            return Cell(hex(item), offset, item)
        count = limits.ENTRIES.check(count + len(item))
        return [cells(inner, offset) for inner in item]

    for offset, (name, member) in enumerate(members.items()):
        try:
            text.arrays.append(Found(name, offset, cells(read_npy(member), offset)))
        except CertifyError as error:
            text.arrays.append(Found(name, offset, [], problem=str(error)))
    return text


def _members(data: bytes) -> dict[str, bytes]:
    import zipfile  # a command that reads no archive starts without these
    import zlib

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries, members = archive.infolist(), {}
            limits.FILE_SIZE.check(sum(entry.file_size for entry in entries))
            for entry in entries:
                name = entry.filename.removesuffix(".npy")
                # Only these two methods stop at the size that the archive declares.
                is_bounded = entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
                if name in members or not is_bounded:
                    raise zipfile.BadZipFile
                with archive.open(entry) as member:
                    members[name] = member.read(entry.file_size)
            return members
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise BadInput("this .npz file is cut short or damaged: save it again") from None
