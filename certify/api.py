"""prove, check and verify: what the command line, the audit and programs all call."""

import json
import os
from collections.abc import Callable
from dataclasses import fields
from pathlib import Path
from typing import Any

from .checks import CHECKS, FIELD, FORM, find_check, make_claim
from .parameters import read_count, read_parameters
from .plugins import find_prover
from .readers.fields import parse_field, parse_order
from .readers.matrices import Form, read_matrices
from .readers.objects import own_field
from .search.fields import standard_field
from .search.kinds import settle
from .search.options import Options
from .search.result import Result, replay, undecided
from .search.runner import Runner
from .verifier.errors import BadInput, InvalidCertificate, Undecided
from .verifier.field import Field
from .verifier.record import parse_json, read_bytes
from .verifier.replay import read_certificate

__all__ = ["Result", "check", "field", "prove", "verify"]


def field(order: Any, modulus: Any = None) -> Field:
    """A field for the functions of `theorems`. The default modulus is the least irreducible one."""
    if modulus is None and not isinstance(order, Field):
        return standard_field(*parse_order(order))
    return parse_field(order, modulus)


def _take_options(given: dict[str, Any]) -> Options:
    if given.get("max_cases") is not None:
        given["max_cases"] = read_count(given["max_cases"])
    names = [option.name for option in fields(Options) if option.name in given]
    return Options(**{name: value for name in names if (value := given.pop(name)) is not None})


def _take_form(given: dict[str, Any], several: bool) -> Form:
    is_hex, is_decimal = given.pop("hex", False), given.pop("decimal", False)
    if is_hex and is_decimal:
        raise BadInput("give --hex or --decimal, not both")
    base = 16 if is_hex else 10 if is_decimal else None
    return Form(several, given.pop("circulant", False), base, given.pop("columns", None))


def prove(theorem: str, /, **parameters: Any) -> Result:
    """Prove or refute a theorem's construction for these parameters, as `certify prove` does."""
    prover, options = find_prover(theorem), _take_options(parameters)
    try:
        return prover.run(options, **read_parameters(prover.parameters, parameters))
    except Undecided as error:
        return undecided(error)


def _field_of(matrix: Any, order: Any, modulus: Any) -> Field:
    brought = own_field(matrix)
    if order is None and brought is None:
        raise BadInput("give --field, such as 65537, 2^8 or goldilocks")
    if brought is None:
        return parse_field(order, modulus)
    order = brought.order if order is None else order
    if modulus is None and not isinstance(order, Field) and parse_order(order)[1] > 1:
        modulus = brought.modulus
    if str(asked := parse_field(order, modulus)) != str(brought):
        raise BadInput(f"the matrix is over {brought}, not {asked}: leave the field out")
    return brought


def check(
    kind: str, matrix: Any, *, on_note: Callable[[str], None] | None = None, **parameters: Any
) -> Result:
    """Prove or refute a claim about a matrix: an object, a Path, or the text of a file.

    `on_note` is told what was read and what was skipped.
    """
    spec, options = find_check(kind), _take_options(parameters)
    given = read_parameters([*FIELD, *FORM, *spec.parameters], parameters)
    try:
        over = _field_of(matrix, given.pop("field", None), given.pop("modulus", None))
        matrices, notes = read_matrices(matrix, over, _take_form(given, spec.several))
        if on_note:
            for note in notes:
                on_note(note)
        return settle(make_claim(kind, over, matrices, **given), options)
    except Undecided as error:
        return undecided(error)


def certificate_bytes(certificate: Any) -> bytes:
    if isinstance(certificate, Result):
        certificate = certificate.data
    if isinstance(certificate, str) and certificate.lstrip().startswith("{"):
        certificate = certificate.encode(errors="replace")
    if isinstance(certificate, str | os.PathLike):
        return read_bytes(Path(certificate))
    if isinstance(certificate, bytes):
        return certificate
    try:
        return json.dumps(certificate).encode()
    except (TypeError, ValueError, RecursionError):
        raise BadInput("not a certificate: give a path, or the value that JSON gives") from None


def verify(
    certificate: Any,
    *,
    engine: str = "flint",
    expect: str | None = None,
    matrix: Any = None,
    **parameters: Any,
) -> Result:
    """Replay a certificate: a dict, a path or a Result. An invalid one raises an exception.

    So does one whose verdict is not `expect`, or that is about another matrix than `matrix`.
    """
    options = _take_options(parameters)
    given = read_parameters(FORM, parameters)
    if engine not in ("flint", "compiled") or expect not in (None, "proved", "refuted"):
        raise BadInput("the engine is flint or compiled, and a verdict is proved or refuted")
    data = certificate_bytes(certificate)
    document = parse_json(data) if options.checkpoint is not None else None
    claim = document.get("claim") if isinstance(document, dict) else None
    try:
        if matrix is not None:
            _hold_to_matrix(data, matrix, given)
        result = replay(data, Runner(options, claim, compiled=engine == "compiled"))
    except Undecided as error:
        return undecided(error)
    if expect not in (None, result.verdict):
        raise InvalidCertificate(
            f"the certificate is valid, and says {result.verdict}, not {expect}"
        )
    return result


def _hold_to_matrix(data: bytes, matrix: Any, given: dict[str, Any]) -> None:
    """Before the replay, so that a stale certificate fails at once."""
    claim = read_certificate(data)[0]
    if (over := getattr(claim, "field", None)) is None:
        raise InvalidCertificate("the certificate is not about one matrix over one field")
    spec = CHECKS.get(parse_json(data)["claim"]["kind"])
    form = _take_form(given, several=bool(spec and spec.several))
    if (brought := own_field(matrix)) is not None and str(brought) != str(over):
        raise InvalidCertificate(f"the certificate is over {over}, and the matrix over {brought}")
    ours, theirs = claim.matrices(), read_matrices(matrix, over, form)[0]
    if ours != theirs:
        places = (
            f"first in row {i}" + (f" of matrix {index}" if ours[1:] else "")
            for index, (a, b) in enumerate(zip(ours, theirs, strict=False))
            for i, (x, y) in enumerate(zip(a, b, strict=False))
            if x != y
        )
        raise InvalidCertificate(
            f"the certificate is about another matrix: they differ {next(places, 'in size')}. "
            "Run certify check again"
        )
