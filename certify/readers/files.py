"""Opens a file by its format, and names a format that is not read, with its converter."""

import gc
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..verifier.errors import BadInput, CertifyError, Undecided, printable
from ..verifier.parsing import read_bytes
from .notebook import is_notebook, read_notebook
from .npy import MAGIC, is_npz, read_npy, read_npz
from .text import Text, decode

TO_JSON = "python3 -c 'import sys,json,{0}; print(json.dumps({0}.{1},default=str))' < FILE"
YAML = "YAML", TO_JSON.format("yaml", "safe_load(sys.stdin)")
TOML = "TOML", TO_JSON.format("tomllib", "load(sys.stdin.buffer)")
SPREADSHEET = "a spreadsheet", "soffice --headless --convert-to csv FILE"
PICKLE = "a pickle", "python3 -m pickle FILE, if you trust it"
BINARY = {
    rb"MATLAB [0-9]\.[0-9] MAT|Octave-1-": (
        "a binary MAT-file",
        "octave --eval 'load FILE; save -text out.txt'",
    ),
    rb"\x89HDF": ("HDF5", "h5dump -d NAME -y -w 0 -o out.txt FILE"),
    rb"\xd0\xcf\x11\xe0|PK\x03\x04(?s:.*?)(?:xl/workbook|\.spreadsheet)": SPREADSHEET,
    rb"PK\x03\x04": ("a zip archive", "unzip FILE"),
    rb"\x80[\x02-\x05]": PICKLE,
    rb"x[\x01\x9c\xda]": ("a Sage object", """sage -c 'print(load("FILE"))'"""),
    rb"\x1f\x8b": ("gzip", "gzip -dc FILE"),
    rb"%PDF-": ("PDF", "pdftotext -layout FILE"),
}
# An array in one of these may be written as in a program, so the readers are tried first.
TEXTUAL = {".yaml": YAML, ".yml": YAML, ".toml": TOML, ".pkl": PICKLE, ".pickle": PICKLE}
YAML_ROWS = re.compile(rb"^ *+- (?:\[|- )[^\n]*+\n *+- ", re.MULTILINE)


class UndecidedFile(Undecided):
    """Its message starts with a path, which must stay as it was typed."""


@contextmanager
def opened(given: Any, as_written: bool = False) -> Iterator[Any]:
    """A Text for a path, bytes or a string; else the object, or the array of a .npy file."""
    if isinstance(given, str) and "\n" not in given and os.path.isfile(given):
        given = Path(given)
    data, suffix, prefix = given, "", ""
    was_collecting = gc.isenabled()
    gc.disable()  # cells form no cycles, and collecting among millions of them triples the time
    try:
        if isinstance(given, os.PathLike):
            suffix, prefix = Path(given).suffix.lower(), f"{printable(os.fspath(given))}: "
            data = read_bytes(Path(given))
        elif isinstance(given, str):
            data = given.encode(errors="replace")
        yield _load(data, suffix, as_written) if isinstance(data, bytes) else data
    except CertifyError as error:
        known, cure = TEXTUAL.get(suffix), ""
        if isinstance(data, bytes) and YAML_ROWS.search(data, 0, 10**5):
            known = known or YAML
        if known and isinstance(data, bytes) and isinstance(error, BadInput):
            cure = f". This is {known[0]}, which has no reader: convert it with {known[1]}"
        if prefix and isinstance(error, Undecided):
            raise UndecidedFile(f"{prefix}{error}") from None
        error.args = (f"{prefix}{error}{cure}",)
        raise
    finally:
        if was_collecting:
            gc.enable()


def _load(data: bytes, suffix: str, as_written: bool) -> Any:
    if data.startswith(MAGIC):
        return read_npy(data)
    if is_npz(data):
        return read_npz(data)
    for magic, (name, command) in BINARY.items():
        if re.match(magic, data):
            raise BadInput(f"this is {name}, not a text file: convert it with {command}")
    if not is_notebook(data, suffix):
        return Text(data, suffix, as_written)
    program, suffix = read_notebook(decode(data))
    text = Text(program.encode(errors="replace"), suffix, as_written)
    text.note("read the code cells in order: a cell's lines count on from its line in the file")
    return text
