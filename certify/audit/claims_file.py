"""Reads a user's claims file, and expands its sweeps and globs into one claim for each row."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import product
from math import prod
from os.path import isfile
from pathlib import Path
from typing import Any

from ..kinds import CHECKS, find_check
from ..plugins import find_prover, provers
from ..readers.flags import FIELD, FORM
from ..readers.matrices import Reading
from ..readers.parameters import Parameter, read_parameters, suggestion
from ..readers.text import decode
from ..search.options import METHODS
from ..verifier.errors import BadInput, printable, quote
from ..verifier.limits import FILE_SIZE, Limit
from ..verifier.parsing import read_bytes
from .defaults import Defaults
from .globs import matching

SWEEP = Limit("sweep", 100_000, "claims", BadInput)
VERBS = ("check", "prove")
FACTS = (
    "exceptions",
    "degree",
    "delay",
    "t",
    "distance",
    "dimension",
    "recoverable",
    "profile",
    "catastrophic",
)
COMMON = [
    Parameter("expect", "The verdict.", "text", choices=["proved", "refuted"]),
    Parameter("exceptions", "The exact list of exceptions.", "integers"),
    Parameter("degree", "The degree that is found."),
    Parameter("distance", "The distance or branch number that is found."),
    Parameter("dimension", "The dimension of the code whose distance is found."),
    Parameter("delay", "The delay of a streaming code."),
    Parameter("t", "The t-value of a net."),
    Parameter("recoverable", "How many patterns of each size can be recovered.", "integers"),
    Parameter("profile", "The column distances that are found.", "integers"),
    Parameter("catastrophic", "Whether the encoder is catastrophic.", "flag"),
    Parameter("certificate", "A stored certificate, in place of a search.", "text"),
    Parameter("engine", "What replays it.", "text", choices=["flint", "compiled", "coq"]),
    Parameter("method", "How to prove it.", "text", choices=METHODS),
    Parameter("max_cases", "The budget.", "count"),
    Parameter("jobs", "The number of cores."),
]
MATRIX = [
    Parameter("file", "The file of the matrix, or a glob.", "text"),
    Parameter("matrix", "The matrix itself.", "text"),
    *FIELD,
    *FORM,
]


@dataclass
class Claim:
    id: str
    place: str
    verb: str
    kind: str
    parameters: dict[str, Any]
    swept: str = ""  # the values that tell this row from the others of its claim
    defaulted: frozenset[str] = frozenset()  # the keys that came from [defaults]
    notes: tuple[str, ...] = ()
    read: list[str] = field(default_factory=list)  # what the verdict must say of its matrix

    def keep_reading(self, reading: Reading) -> None:
        self.read = reading.sentences


@contextmanager
def located(place: str, swept: str = "") -> Iterator[None]:
    """Bad input is told with its place in the file."""
    try:
        yield
    except BadInput as error:
        raise BadInput(f"{place}{swept and ' with '}{printable(swept)}: {error}") from None


def read_claims(path: Path) -> list[Claim]:
    try:
        FILE_SIZE.check(len(data := read_bytes(path)))
        text = re.sub(r"\r+\n?", "\n", decode(data))
        document = tomllib.loads(text)
    except (ValueError, RecursionError, BadInput) as error:
        cause = f"not a claims file, which is TOML: {error}"
        if path.suffix == ".json":
            cause += ". For a certificate, use certify verify"
        elif isinstance(error, tomllib.TOMLDecodeError):
            cause += '. Each key comes once, and text needs quotes, as in field = "2^8"'
        raise BadInput(f"{printable(path)}: {cause}") from None
    entries, table = document.pop("claim", []), document.pop("defaults", {})
    if document:
        key = quote(next(iter(document)))
        cure = "start each claim with [[claim]], and put shared keys under [defaults]"
        raise BadInput(f"{printable(path)}: unknown key {key}: {cure}")
    if not isinstance(entries, list) or not entries or any(type(e) is not dict for e in entries):
        raise BadInput(f"{printable(path)} holds no claims: start each with [[claim]]")
    with located(f"{printable(path)}, [defaults]"):
        defaults = _read_defaults(table)
    lines = [i for i, line in enumerate(text.split("\n"), 1) if re.match(r"\s*\[\[\s*claim", line)]
    is_guessed = not data.isascii() and decode(data) == data.decode("latin-1")
    guessed = {letter for letter in text if not letter.isascii()} if is_guessed else set()
    claims: dict[str, Claim] = {}
    for index, entry in enumerate(entries):
        line = f", line {lines[index]}" if len(lines) == len(entries) else ""
        name = str(entry.pop("name", f"claim {index + 1}"))
        place = f"{printable(path)}{line}, claim {index + 1} ({quote(name)})"
        for claim in _expand(name, place, _underscored(entry), defaults, path.parent):
            claim.id += f" #{len(claims) + 1}" if claim.id in claims else ""
            if any(letter in claim.id for letter in guessed):
                claim.notes = ("Its name was read as Latin-1: save the file as UTF-8.",)
            claims[claim.id] = claim
            with located(place):
                SWEEP.check(len(claims))
    return list(claims.values())


def _underscored(entry: dict[str, Any]) -> dict[str, Any]:
    return {
        key if key.replace("-", "_") in entry else key.replace("-", "_"): value
        for key, value in entry.items()
    }


def _read_defaults(table: Any) -> Defaults:
    if not isinstance(table, dict):
        raise BadInput("it must be one table: start it with [defaults], in single brackets")
    declared = [*MATRIX, *COMMON, *(p for check in CHECKS.values() for p in check.parameters)]
    if table:  # the theorem modules are slow to load
        declared += [p for prover in provers().values() for p in prover.parameters]
    return Defaults(_underscored(table), dict.fromkeys([*VERBS, *(p.name for p in declared)]))


def _take_kind(entry: dict[str, Any]) -> tuple[str, str, list[Parameter]]:
    verbs = [verb for verb in VERBS if verb in entry]
    if len(verbs) != 1:
        raise BadInput(f"give exactly one of 'check' and 'prove', beside {', '.join(entry)}")
    kind = entry.pop(verb := verbs[0])
    if verb == "check":
        declared = [*MATRIX, *find_check(kind).parameters, *COMMON]
    else:
        own = find_prover(str(kind)).parameters
        shadowed = {parameter.name for parameter in own}.intersection(FACTS)
        declared = [*own, *(parameter for parameter in COMMON if parameter.name not in shadowed)]
    known = ["name", *(parameter.name for parameter in declared)]
    for key in entry:
        if key not in known:
            meant = [x.name for x in declared if x.spelling == key]
            cure = f"it is '{meant[0]}' here" if meant else suggestion(key, known)
            raise BadInput(f"unknown key {quote(key)}: {cure}")
    return verb, kind, declared


def _expand(
    name: str, place: str, entry: dict[str, Any], defaults: Defaults, folder: Path
) -> Iterator[Claim]:
    with located(place):
        entry |= defaults.offer(entry, VERBS)
        verb, kind, declared = _take_kind(entry)
        offered = defaults.offer(entry, [parameter.name for parameter in declared])
        is_pair = verb == "check" and find_check(kind).of_pair is not None
        if is_pair:  # it has no field to choose
            offered.pop("field", None)
        entry |= offered
        if verb == "check":
            _find_matrices(entry, folder, is_pair)
        rows = [
            chosen | more
            for chosen in _sweep(entry, declared)
            for more in _sweep(defaults.moduli(entry | chosen), declared)
        ]
        if "certificate" in entry and rows[1:]:
            raise BadInput(
                f"one certificate cannot prove {len(rows)} claims: give each its own [[claim]]"
            )
    for chosen in rows:
        swept = ", ".join(f"{key}={value}" for key, value in chosen.items())
        with located(place, swept):
            given = read_parameters(declared, defaults.moduli(entry | chosen) | entry | chosen)
            for key in given.keys() & {"file", "certificate"}:
                given[key] = _existing(folder, given[key], key)
        id = f"{name} [{swept}]" if swept else name
        yield Claim(id, place, verb, kind, given, swept, frozenset(offered))


def _sweep(entry: dict[str, Any], declared: list[Parameter]) -> Iterator[dict[str, Any]]:
    """Each combination of the values of the keys that hold a list."""
    types = {parameter.name: parameter.type for parameter in declared}
    sweeps = {}
    for key, value in entry.items():
        if not isinstance(value, list) or key == "matrix":
            continue
        if types[key] != "integers" or any(type(x) is not int for x in value):
            sweeps[key] = value
            if not value:
                raise BadInput(f"'{key}' is an empty list, which sweeps nothing: give a value")
    SWEEP.check(prod(map(len, sweeps.values())))
    for values in product(*sweeps.values()):
        yield dict(zip(sweeps, values, strict=True))


def _find_matrices(entry: dict[str, Any], folder: Path, is_pair: bool) -> None:
    """A glob becomes a sweep over its matches. The two files of a CSS code become a tuple."""
    if "file" in entry and "matrix" in entry:
        raise BadInput("give 'file' or 'matrix', not both")
    if "matrix" in entry:
        if not isinstance(entry["matrix"], list):
            raise BadInput(
                "'matrix' takes a list, such as [[1, 2], [3, 4]]: for a path, use 'file'"
            )
        return
    if "file" not in entry:
        raise BadInput("give 'file', the file of the matrix, or the 'matrix' itself")
    names = entry["file"] if isinstance(entry["file"], list) else [entry["file"]]
    if is_pair and "pick" not in entry and names[1:] and not isinstance(names[0], list):
        entry["file"] = _pair(names)
        return
    if is_pair and any(isinstance(name, list) for name in names):
        entry["file"] = list(map(_pair, names))
        return
    matches = [match for name in names for match in _matches(folder, name)]
    if matches != names:
        entry["file"] = matches


def _pair(names: Any) -> tuple[Any, ...]:
    if not isinstance(names, list) or len(names) != 2:
        raise BadInput("'file' takes the X checks and then the Z checks, or a list of such pairs")
    return tuple(names)


def _path(folder: Path, name: object) -> Path:
    return folder / str(name).replace("\\", "/")


def _matches(folder: Path, name: Any) -> list[Any]:
    pattern = str(name).replace("\\", "/")
    if "\0" in pattern or not re.search(r"[*?\[]", pattern) or isfile(_path(folder, name)):
        return [name]
    found = matching(folder, pattern)
    if matches := sorted(path.as_posix() for path in found if isfile(folder / path)):
        return matches
    raise BadInput(f"no file matches {printable(_path(folder, name))}: mend 'file'")


def _existing(folder: Path, name: object, key: str) -> Any:
    if isinstance(name, tuple):
        return [_existing(folder, each, key) for each in name]
    if not isfile(path := _path(folder, name)):
        cure = f"mend '{key}', which starts from the folder of the claims file"
        if key == "certificate":
            cure = f"write it with -o and commit it, or {cure}"
        raise BadInput(f"there is no file {printable(path)}: {cure}")
    return path
