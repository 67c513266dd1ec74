"""A user's claims file: read whole and checked before any claim is run."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from math import prod
from pathlib import Path
from typing import Any

from .. import api
from ..inputs import FIELD, FORM
from ..kinds import find_check
from ..parameters import Parameter, read_parameters, suggestion
from ..plugins import find_prover, phase
from ..readers.text import decode
from ..report.pictures import pictures_of
from ..report.rows import Row, select
from ..search.options import METHODS
from ..search.result import Result
from ..verifier.errors import BadInput, printable, quote
from ..verifier.files.parsing import read_bytes
from ..verifier.limits import FILE_SIZE, Limit

SWEEP = Limit("sweep", 100_000, "claims", BadInput)
COMMON = [
    Parameter("expect", "The verdict.", "text", choices=["proved", "refuted"]),
    Parameter("exceptions", "The exact list of exceptions.", "integers"),
    Parameter("degree", "The degree that is found."),
    Parameter("distance", "The distance or branch number that is found."),
    Parameter("recoverable", "How many patterns of each size can be recovered.", "integers"),
    Parameter("method", "How to prove it.", "text", choices=METHODS),
    Parameter("max_cases", "The budget.", "count"),
    Parameter("jobs", "The number of cores."),
]
FACTS = ("exceptions", "degree", "distance", "recoverable")
FILE = Parameter("file", "the file of the matrix", "text", required=True)


@dataclass
class Claim:
    id: str
    place: str
    verb: str
    kind: str
    parameters: dict[str, Any]
    notes: tuple[str, ...] = ()


def read_claims(path: Path) -> list[Claim]:
    try:
        FILE_SIZE.check(len(data := read_bytes(path)))
        text = re.sub(r"\r+\n?", "\n", decode(data))
        document = tomllib.loads(text)
    except (ValueError, RecursionError, BadInput) as error:
        raise BadInput(f"{printable(path)}: not a claims file, which is TOML: {error}") from None
    entries = document.pop("claim", [])
    if document:
        key = quote(next(iter(document)))
        raise BadInput(f"{printable(path)}: unknown key {key}: start each claim with [[claim]]")
    if not isinstance(entries, list) or not entries or any(type(e) is not dict for e in entries):
        raise BadInput(f"{printable(path)} holds no claims: start each with [[claim]]")
    lines = [i for i, line in enumerate(text.split("\n"), 1) if re.match(r"\s*\[\[\s*claim", line)]
    is_guessed = not data.isascii() and decode(data) == data.decode("latin-1")
    guessed = {letter for letter in text if not letter.isascii()} if is_guessed else set()
    claims: dict[str, Claim] = {}
    for index, entry in enumerate(entries):
        line = f", line {lines[index]}" if len(lines) == len(entries) else ""
        name = entry.pop("name", f"claim {index + 1}")
        place = f"{printable(path)}{line}, claim {index + 1} ({quote(str(name))})"
        try:
            for claim in _expand(str(name), place, entry, path.parent):
                claim.id += f" #{len(claims) + 1}" if claim.id in claims else ""
                if any(letter in claim.id for letter in guessed):
                    claim.notes = ("Its name was read as Latin-1: save the file as UTF-8.",)
                claims[claim.id] = claim
                SWEEP.check(len(claims))
        except BadInput as error:
            raise BadInput(f"{place}: {error}") from None
    return list(claims.values())


def _expand(name: str, place: str, entry: dict[str, Any], folder: Path) -> Iterator[Claim]:
    verbs = [verb for verb in ("check", "prove") if verb in entry]
    if len(verbs) != 1:
        raise BadInput(f"give exactly one of 'check' and 'prove', beside {', '.join(entry)}")
    kind = entry.pop(verb := verbs[0])
    if verb == "check":
        declared = [FILE, *FIELD, *FORM, *find_check(kind).parameters, *COMMON]
    else:
        declared = [*find_prover(str(kind)).parameters, *COMMON]
    types = {parameter.name: parameter.type for parameter in declared}
    entry = {
        key.replace("-", "_") if "-" in key and key.replace("-", "_") not in entry else key: value
        for key, value in entry.items()
    }
    sweeps = {}
    for key, value in entry.items():
        if key not in types:
            raise BadInput(f"unknown key {quote(key)}: {suggestion(key, ['name', *types])}")
        if isinstance(value, list) and (
            types[key] != "integers" or any(type(x) is not int for x in value)
        ):
            sweeps[key] = value
            if not value:
                raise BadInput(f"'{key}' is an empty list, which sweeps nothing: give a value")
    SWEEP.check(prod(map(len, sweeps.values())))
    for values in product(*sweeps.values()):
        chosen = dict(zip(sweeps, values, strict=True))
        given = read_parameters(declared, entry | chosen)
        if verb == "check":
            given["file"] = folder / str(given["file"]).replace("\\", "/")
            if "\0" in str(given["file"]) or not given["file"].is_file():
                raise BadInput(f"there is no file {printable(given['file'])}: mend 'file'")
        swept = ", ".join(f"{key}={value}" for key, value in chosen.items())
        yield Claim(f"{name} [{swept}]" if swept else name, place, verb, kind, given)


def audit_claims(path: Path, only: Sequence[str] = ()) -> Iterator[Row]:
    claims = read_claims(path)
    wanted = select([claim.id for claim in claims], only)
    for claim in claims:
        if claim.id in wanted:
            try:
                with phase(claim.id):
                    row = _audit(claim)
                yield row
            except BadInput as error:
                raise BadInput(f"{claim.place}: {error}") from None


def _audit(claim: Claim) -> Row:
    given = dict(claim.parameters)
    expected = given.pop("expect", "proved")
    facts = {key: given.pop(key) for key in FACTS if key in given}
    result: Result
    if claim.verb == "check":
        result = api.check(claim.kind, given.pop("file"), **given)
    else:
        result = api.prove(claim.kind, **given)
    row = Row(claim.id, result.statement, expected, result.verdict, True, source=claim.place)
    row.wording = " ".join([result.statement, *result.notes, *claim.notes])
    row.counterexample, row.certificates = result.finding, {claim.id: result}
    row.pictures = pictures_of(result) if result.verdict == "refuted" else []
    if result.verdict != expected:
        row.differ(f"expected {expected}, and it is {result.verdict}")
    for key, value in facts.items():
        wanted = sorted(value) if key == "exceptions" else value
        if result.verdict != "undecided" and result.facts.get(key) != wanted:
            row.differ(f"expected {key} {wanted}, and found {result.facts.get(key)}")
    return row
