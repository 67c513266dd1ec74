"""The corpus: for each statement of the ledger, a folder with its record and its certificates."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from ..report.rows import Row, matches
from ..search.files import write_atomically
from ..verifier.errors import BadInput, printable
from .ledger import UNLOADED

RECORD = "record.txt"


def _file_name(label: str) -> str:
    words = re.findall("[a-z0-9]+", label.lower().replace("=", ""))
    return "-".join(words)[:80] + ".json"


def links(root: Path, row: Row, page: Path) -> dict[str, str]:
    """By label, the address from the page of each of the statement's files that the corpus has."""
    folder = root.resolve() / row.group / row.id
    names = {label: _file_name(label) for label in row.certificates} | {"its record": RECORD}
    return {
        label: quote(os.fsencode(os.path.relpath(folder / name, page.resolve().parent)))
        for label, name in names.items()
        if (folder / name).is_file()
    }


def files_of(row: Row) -> dict[str, bytes]:
    lines = [row.id, f"source: {row.source}", f"status: {row.recorded}", f"says: {row.wording}"]
    lines += [f"counterexample: {row.counterexample}"] if row.counterexample else []
    files = {}
    for label in row.covers:
        lines.append(f"- {label}")
        if (result := row.certificates.get(label)) is not None and result.data is not None:
            name = _file_name(label)
            if name in files:
                raise ValueError(f"{row.id}: two labels make the file name {name}")
            files[name] = result.data
            lines.append(f"  {name}: {result.verdict}. {result.statement}")
    return files | {RECORD: "".join(line + "\n" for line in lines).encode()}


def _stored(folder: Path) -> dict[str, Path]:
    paths = [*folder.glob("*.json"), *folder.glob(RECORD)]
    return {path.name: path for path in paths}


def _orphans(root: Path, rows: list[Row], only: Sequence[str]) -> list[Path]:
    """Folders of statements that the ledger no longer has."""
    ids, current = [row.id for row in rows], {(row.group, row.id) for row in rows}
    folders = sorted(record.parent for record in root.glob(f"*/*/{RECORD}"))
    folders = [f for f in folders if f"{f.parent.name}.{UNLOADED}" not in ids]
    return [
        f for f in folders if (f.parent.name, f.name) not in current and matches(f.name, only, ids)
    ]


def write_corpus(root: Path, rows: list[Row], only: Sequence[str]) -> None:
    """A statement that was not run, or that differs from its record, keeps the files it has."""
    for folder in _orphans(root, rows, only):
        for path in _stored(folder).values():
            path.unlink()
        if not any(folder.iterdir()):
            folder.rmdir()
    for row in rows:
        if row.ok:
            folder, files = root / row.group / row.id, files_of(row)
            folder.mkdir(parents=True, exist_ok=True)
            for name, data in files.items():
                write_atomically(folder / name, data)
            for name, path in _stored(folder).items():
                if name not in files:
                    path.unlink()


def compare_corpus(root: Path, rows: list[Row], only: Sequence[str]) -> list[Row]:
    """Mark each statement whose files are not the corpus's. Gives those that have disappeared."""
    if not root.is_dir():
        raise BadInput(f"there is no corpus at {printable(root)}: make one with --write-corpus")
    for row in rows:
        if row.ok:
            stored, files = _stored(root / row.group / row.id), files_of(row)
            for name in sorted(stored.keys() | files.keys()):
                if name not in stored:
                    row.differ(f"{name} is missing from the corpus")
                elif name not in files:
                    row.differ(f"{name} is in the corpus, and the statement no longer makes it")
                elif stored[name].read_bytes() != files[name]:
                    row.differ(f"{name} differs from the corpus")
    problem = "it is in the corpus, and no longer in the ledger"
    return [
        Row(folder.name, "", "missing", "failed", False, folder.parent.name, problems=[problem])
        for folder in _orphans(root, rows, only)
    ]
