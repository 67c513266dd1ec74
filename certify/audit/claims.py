"""Runs a user's claims file. Every claim is built and checked before any is run."""

import json
import re
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NoReturn

from .. import api
from ..guard.damage import diagnosed
from ..plugins import advance, find_prover, phase
from ..readers.remembered import Listings, remembering
from ..report.pictures import pictures_of
from ..report.rows import Row, select
from ..search.result import Result, undecided
from ..verifier.errors import BadInput, InvalidCertificate, Undecided, printable
from ..verifier.parsing import parse_json, read_bytes
from ..verifier.replay import read_certificate
from .claims_file import FACTS, Claim, located, read_claims
from .stale import command, difference

NOT_FLAGS = ("expect", "certificate", "engine", "file", "matrix")


class _Built(BaseException):
    """Stops a prover as soon as it has built its claim. No handler of errors may catch it."""

    def __init__(self, record: dict[str, Any]) -> None:
        self.record = record


def audit_claims(path: Path, only: Sequence[str] = (), jobs: int | None = None) -> Iterator[Row]:
    claims = read_claims(path)
    wanted = select([claim.id for claim in claims], only, "claim")
    listings: Listings = {}
    with phase("Checking the claims"), remembering(listings):
        for done, claim in enumerate(claims, 1):
            with located(claim.place, claim.swept):
                _rehearse(claim)
            advance(done / len(claims))
    for claim in claims:
        if claim.id in wanted:
            claim.parameters |= {"jobs": jobs} if jobs else {}
            with located(claim.place, claim.swept), phase(claim.id), remembering(listings):
                started = time.monotonic()
                row = _audit(claim)
                row.seconds = time.monotonic() - started
            yield row


def _rehearse(claim: Claim) -> None:
    """Raises the bad input that a run would meet before its search."""
    given = claim.parameters
    if "certificate" in given:
        if given.get("smallest"):
            raise BadInput(
                "no certificate shows that a field is the smallest: drop one of the keys"
            )
        try:
            with diagnosed(data := read_bytes(given["certificate"])):
                read_certificate(data)
        except BadInput as error:
            raise BadInput(f"{printable(given['certificate'])}: {error}") from None
        except (InvalidCertificate, Undecided):
            pass  # its row will say so
    elif given.get("engine", "coq") != "coq" and "engine" not in claim.defaulted:
        raise BadInput("'engine' says what replays a stored proof: give 'certificate' too")
    _build(claim)


def _pins(claim: Claim) -> list[str]:
    """A theorem's own parameter, such as a t, pins no value of that name."""
    own = find_prover(claim.kind).parameters if claim.verb == "prove" else []
    return [key for key in FACTS if all(parameter.name != key for parameter in own)]


def _settle(claim: Claim, **more: Any) -> Result:
    given = claim.parameters
    others = {*NOT_FLAGS, *_pins(claim)}
    flags = {key: value for key, value in given.items() if key not in others} | more
    if claim.verb == "check":
        matrix = given.get("file") or _inline(given["matrix"])
        return api.check(claim.kind, matrix, on_reading=claim.keep_reading, **flags)
    return api.prove(claim.kind, **flags)


def _inline(matrix: list[Any]) -> list[Any] | str:
    """Entries in quotes, as TOML needs them past 64 bits, are read as in a file."""
    text = json.dumps(matrix, default=str)
    return text if '"' in text else matrix


def _build(claim: Claim, **more: Any) -> dict[str, Any] | Result:
    """The claim as a certificate would give it; or the result, if there is one before that."""

    def stop(record: dict[str, Any]) -> NoReturn:
        raise _Built(record)

    try:
        result = _settle(claim, on_claim=stop, **more)
    except _Built as built:
        return built.record
    return result.certificate["claim"] if result.certificate else result


def _replay(claim: Claim) -> Result:
    """The verdict of the stored certificate, which must be about this very claim."""
    given = claim.parameters
    data = read_bytes(given["certificate"])
    try:
        with diagnosed(data):
            verdict = read_certificate(data)[1]
    except Undecided as error:
        return undecided(error)
    stored, chosen = parse_json(data)["claim"], {}
    if claim.verb == "prove" and verdict == "proved":
        chosen = find_prover(claim.kind).choices(given, stored)
    try:
        built = _build(claim, **chosen)
    except BadInput as error:  # the claim alone was built without one
        raise InvalidCertificate(f"it is about another claim: {error}") from None
    if isinstance(built, Result):
        return built
    if words := difference(built, stored):
        raise InvalidCertificate(f"it is about another claim: {words}")
    result = _verify(claim, data)
    result.notes += claim.read
    return result


def _verify(claim: Claim, data: bytes) -> Result:
    given = claim.parameters
    how = {key: given[key] for key in ("engine", "max_cases", "jobs") if key in given}
    return api.verify(data, **how)


def _search(claim: Claim) -> Result:
    """With no stored certificate, Coq checks the one that is found."""
    result = _settle(claim)
    if claim.parameters.get("engine") != "coq" or result.data is None:
        return result
    checked = _verify(claim, result.data)
    if checked.verdict == "undecided":
        return checked
    result.trusts, result.replayed = checked.trusts, checked.replayed
    return result


def _audit(claim: Claim) -> Row:
    given = claim.parameters
    expected, stored = given.get("expect", "proved"), given.get("certificate")
    try:
        result = _replay(claim) if stored else _search(claim)
    except InvalidCertificate as error:
        if not stored:
            raise
        wording = f"The certificate {stored} does not settle this claim."
        row = Row(claim.id, wording, expected, "failed", True, source=claim.place)
        row.differ(str(error))
        row.cure = command(claim)
        return row
    table = [note for note in result.notes if "  " in note]
    notes = [note for note in result.notes if note not in table] + list(claim.notes)
    if not given.keys() & {*FACTS, "at_least"} - {"dimension", "catastrophic"}:
        loose = [key for key in FACTS if result.facts.get(key) is not None and key not in given]
        loose = [key for key in loose if key != "dimension"]  # it comes with a distance
        notes += [f"Any value passes until the claim gives '{key}'." for key in loose]
    if stored and result.data:
        notes += [f"Replayed from {stored}."] if result.replayed else [f"Stored in {stored}."]
    if result.trusts:
        notes.append(f"It trusts {' and '.join(result.trusts)}.")
    wording = " ".join([result.statement, *notes])
    wording = re.sub(r"--max-cases ([\de.]*\d)", r'max_cases = "\1"', wording)
    row = Row(claim.id, wording, expected, result.verdict, True, source=claim.place)
    row.certificates, row.table, row.facts = {claim.id: result}, table, result.facts
    row.pictures = pictures_of(result) if result.witness is not None else []
    if result.verdict == "refuted":
        row.counterexample = result.finding
    else:
        row.finding = result.finding
    if result.verdict != expected:
        row.differ(f"expected {expected}, and it is {result.verdict}")
    for key in _pins(claim):
        if key not in given or (key in claim.defaulted and key not in result.facts):
            continue
        wanted = sorted(given[key]) if key == "exceptions" else given[key]
        if result.verdict == "undecided":
            continue
        found = result.facts.get(key)
        if key == "distance" and "at_least" in given:  # the fact is only the bound that was asked
            exact = _settle(claim, at_least=None)
            found = exact.distance if exact else "none within the budget"
        if found != wanted:
            row.differ(f"expected {key} {wanted}, and found {found}")
    return row
