"""Writing files: whole or not at all, and the same bytes for the same content."""

import json
import os
import shlex
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..verifier.errors import BadInput, printable
from ..verifier.record import SAFE_INTEGER
from ..verifier.wording import digits

# Each is told of a temporary file before it exists, to remove it if this process is killed.
watchers: list[Callable[[Path], None]] = []
_on_one_line = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def shell_path(path: Path | str) -> str:
    """The path as one word of a shell command, which cannot be taken for a flag."""
    name = str(path)
    return shlex.quote(f"./{name}" if name.startswith("-") else name)


def _is_special(path: Path) -> bool:
    return path.exists() and not path.is_file() and not path.is_dir()


def _temporary(folder: Path) -> Path:
    temporary = folder / f".{os.urandom(6).hex()}.tmp"
    for watcher in watchers:
        watcher(temporary)
    return temporary


def _unwritable(path: Path, error: OSError) -> BadInput:
    return BadInput(f"cannot write {printable(path)} ({error.strerror}): choose another place")


def check_writable(path: Path | None, is_folder: bool = False) -> None:
    """Fail now if a write would later. A folder may have yet to be made."""
    if path is None:
        return
    try:
        if is_folder:
            folder = next(x for x in (path, *path.absolute().parents) if os.path.lexists(x))
        elif _is_special(path):
            return  # opening a pipe would wait for its reader
        else:
            folder = path.resolve().parent
        temporary = _temporary(folder)
        temporary.open("xb").close()
        temporary.unlink()
    except OSError as error:
        raise _unwritable(path, error) from None


def write_atomically(path: Path, data: bytes) -> None:
    try:
        if _is_special(path):
            path.write_bytes(data)  # a pipe or a device must not be replaced
            return
        target = path.resolve()
        temporary = _temporary(target.parent)
        try:
            with temporary.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _unwritable(path, error) from None


def portable(value: Any) -> Any:
    """The JSON value in which each integer from 2^53 on is a string."""
    if isinstance(value, dict):
        return {key: portable(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [x if type(x) is int and abs(x) < SAFE_INTEGER else portable(x) for x in value]
    return digits(value) if type(value) is int and abs(value) >= SAFE_INTEGER else value


def _rows(items: list[Any]) -> list[str]:
    """Each on one line, from one call of the encoder. Empty if an item holds the separator."""
    spaced = [None] * (2 * len(items) - 1)
    spaced[::2] = items
    lines = _on_one_line(spaced)[1:-1].split(",null,")
    return lines if len(lines) == len(items) and None not in items else []


def _layout(value: Any, indent: str) -> str:
    """One key, or one row of a matrix, to a line. Anything deep stays on its line."""
    inner = indent + " "
    if isinstance(value, dict) and len(indent) < 2:
        lines = [f"{inner}{json.dumps(key)}: {_layout(item, inner)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if len(indent) < 3 and isinstance(value, list) and value and isinstance(value[0], list | dict):
        lines = _rows(value) if len(inner) == 3 else []
        lines = lines or [_layout(item, inner) for item in value]
        return f"[\n{inner}" + f",\n{inner}".join(lines) + f"\n{indent}]"
    return _on_one_line(value)


def dump(document: dict[str, Any]) -> bytes:
    return dump_portable(portable(document))


def dump_portable(document: dict[str, Any]) -> bytes:
    """For a document that has been through `portable`."""
    return (_layout(document, "") + "\n").encode()
