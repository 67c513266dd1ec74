"""How a stored certificate differs from its claim, and the command that makes it again."""

import json
import shlex
from typing import Any

from ..kinds import find_check
from ..plugins import find_prover
from ..readers.flags import FIELD, FORM
from ..readers.stated_field import field_words
from ..search.files import shell_path
from ..search.storage import by_supports
from ..verifier.errors import quote
from .claims_file import COMMON, FACTS, Claim

RUNNING = ("method", "max_cases", "jobs")


def difference(ours: dict[str, Any], theirs: dict[str, Any]) -> str:
    """The first key on which two claims differ, apart from what a search finds."""
    if "supports" in ours or "supports" in theirs:
        ours, theirs = by_supports(ours), by_supports(theirs)
    for key in dict.fromkeys([*ours, *theirs]):
        wanted, stored = ours.get(key), theirs.get(key)
        if key not in FACTS and wanted != stored:
            return _first(key, stored, wanted)
        # The length of a profile is asked for, and not found.
        if key == "profile" and wanted and stored and len(wanted) != len(stored):
            return f"its profile goes up to time {len(stored) - 1}, and not {len(wanted) - 1}"
    return ""


def _first(place: str, stored: Any, wanted: Any) -> str:
    if isinstance(stored, list) and isinstance(wanted, list):
        if len(stored) != len(wanted):
            return f"its {place} has the length {len(stored)}, and not {len(wanted)}"
        i = next(i for i in range(len(stored)) if stored[i] != wanted[i])
        return _first(f"{place}[{i}]", stored[i], wanted[i])
    if isinstance(stored, dict) and isinstance(wanted, dict):
        if place != "field":
            return f"in its {place}, {difference(wanted, stored)}"
        return f"its field is {_field(stored)}, and not {_field(wanted)}"
    old, new = ("none" if x is None else quote(str(x)) for x in (stored, wanted))
    return f"its {place} is {old}, and not {new}"


def _field(record: dict[str, Any]) -> str:
    modulus = record.get("modulus")
    return field_words(int(record["p"]), record.get("degree", 1), modulus and int(modulus))


def command(claim: Claim) -> str:
    """For a shell in the folder where the audit was run."""
    given, words, before = claim.parameters, ["certify", claim.verb, shlex.quote(claim.kind)], ""
    if claim.verb == "check":
        declared = [*FIELD, *FORM, *find_check(claim.kind).parameters]
        files = given.get("file", [])
        words += list(map(shell_path, files if isinstance(files, list) else [files])) or ["-"]
        if "matrix" in given:
            if find_check(claim.kind).of_pair:
                words += ["--pick", shlex.quote("1[0],1[1]")]
            before = f"echo {shlex.quote(json.dumps(given['matrix'], default=str))} | "
    else:
        declared = list(find_prover(claim.kind).parameters)
    for parameter in [*declared, *(p for p in COMMON if p.name in RUNNING)]:
        value = given.get(parameter.name, False)
        if value is not False:
            text = ",".join(map(str, value)) if isinstance(value, list) else str(value)
            words += [parameter.flag] if value is True else [parameter.flag, shlex.quote(text)]
    return before + " ".join([*words, "-o", shell_path(given["certificate"])])
