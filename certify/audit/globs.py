"""The paths that a glob matches. `**` enters each folder once, whatever links lead to it."""

import glob
from collections import deque
from os.path import isdir, realpath
from pathlib import Path


def matching(root: Path, pattern: str) -> set[Path]:
    """Relative to the root, unless the pattern is absolute."""
    parts = Path(pattern).parts
    found = [Path()]
    for part in [*parts, "*"] if parts[-1] == "**" else parts:
        if part == "**":
            found = _folders_below(root, found)
        else:
            found = [
                path / name for path in found for name in glob.glob(part, root_dir=root / path)
            ]
    return set(found)


def _folders_below(root: Path, starts: list[Path]) -> list[Path]:
    """Links wait until last, so that a folder has its own name where it has one."""
    todo, seen = deque(starts), dict[Path, Path]()
    while todo:
        path = todo.popleft()
        real = Path(realpath(root / path))
        if real in seen or not isdir(real):
            continue
        seen[real] = path
        for name in sorted(glob.glob("*", root_dir=real)):
            if not (real / name).is_symlink():
                todo.appendleft(path / name)
            elif not real.is_relative_to(realpath(real / name)):  # a link upwards is a loop
                todo.append(path / name)
    return list(seen.values())
