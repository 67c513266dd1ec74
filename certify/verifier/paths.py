"""Which files a path on the command line stands for."""

from pathlib import Path

from .errors import BadInput, ensure, printable


def certificate_files(path: Path) -> list[Path]:
    """The file itself, or every .json file below a folder."""
    if not path.is_dir():
        return [path]
    found = sorted(p for p in path.rglob("*") if p.suffix.lower() == ".json" and not p.is_dir())
    ensure(bool(found), f"the folder {printable(path)} holds no .json file", BadInput)
    return found


def overall_exit_code(codes: list[int]) -> int:
    """A fault outranks an invalid certificate, then bad input, then an undecided one."""
    return next((code for code in (4, 1, 2, 3) if code in codes), 0)
