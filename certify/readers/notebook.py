"""The code cells of a Jupyter notebook, as one program."""

import json
import re
from typing import Any

from ..verifier.errors import BadInput

SUFFIXES = {"python": ".py", "sage": ".sage", "julia": ".jl", "octave": ".m", "gap": ".g"}
SOURCE = re.compile(r'"source"\s*+:\s*+\[?\s*+')
# These magics run the code that follows them, which may change an array.
RUNS_CODE = re.compile(r"^([ \t]*+)(?:%%(?:time|timeit|capture|prun)\b.*|%(?:time|timeit|prun) +)")
MAGIC = re.compile(r"\s*+(?:[%!?][A-Za-z./]|[\w.]++\?\??$)")


def is_notebook(data: bytes, suffix: str) -> bool:
    is_json = data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
    return is_json and (suffix == ".ipynb" or (b'"nbformat"' in data and b'"cells"' in data))


def read_notebook(raw: str) -> tuple[str, str]:
    """The program, with each cell on the line that it has in the file; and its extension."""
    try:
        notebook = json.loads(raw)
        cells = [(c["cell_type"], "".join(c["source"])) for c in notebook["cells"]]
        suffix = _suffix(notebook.get("metadata", {}))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise BadInput("this notebook is damaged or too old: save it again in Jupyter") from None
    starts = [found.end() for found in SOURCE.finditer(raw)]
    if len(starts) != len(cells):
        starts = [0] * len(cells)
    lines: list[str] = []
    above = position = 0
    for (kind, source), start in zip(cells, starts, strict=True):
        above, position = above + raw.count("\n", position, start), start
        if kind == "code":
            lines += [""] * (above - len(lines)) + _without_magics(source)
    return "\n".join(lines) + "\n", suffix


def _suffix(metadata: Any) -> str:
    kernel, language = metadata.get("kernelspec", {}), metadata.get("language_info", {})
    names = [kernel.get("name", ""), kernel.get("language", ""), language.get("name", "")]
    known = [SUFFIXES[key] for name in names for key in SUFFIXES if name.lower().startswith(key)]
    if not known and any(names[1:]):
        raise BadInput("this kernel is not known: convert with jupyter nbconvert --to script FILE")
    return ".sage" if ".sage" in known else [*known, ".py"][0]


def _without_magics(source: str) -> list[str]:
    lines = [RUNS_CODE.sub(r"\1", line) for line in source.split("\n")]
    if re.match("%%[a-z]", lines[0]):  # the cell is in another language
        return []
    depth = 0
    for i, line in enumerate(lines):
        if depth <= 0 and MAGIC.match(line):
            lines[i] = ""
        else:
            code = line.partition("#")[0]
            depth += sum(map(code.count, "([{")) - sum(map(code.count, ")]}"))
    return lines
