"""prove, check and verify: what the command line, the audit and programs all call."""

import json
import os
import warnings
from collections.abc import Callable
from dataclasses import fields
from pathlib import Path
from typing import Any, cast

from .algebra import standard_field
from .guard.damage import diagnosed
from .kinds import CHECKS, KINDS, find_check, make_claim, read_for, settle
from .kinds.expectations import hold
from .kinds.questions import question
from .plugins import find_prover
from .readers.fields import curve_note, parse_field, parse_order
from .readers.flags import FIELD, FORM, RING, take_field
from .readers.linear_maps import matrix_of
from .readers.matrices import Reading
from .readers.parameters import read_count, read_parameters
from .readers.sparse_matrix import as_sparse, is_past_limit
from .search.enumeration import QUICK_WORK
from .search.options import Options
from .search.progress import phase
from .search.result import Result, replay, undecided
from .search.runner import Runner
from .verifier.errors import BadInput, CertifyError, InvalidCertificate, Undecided
from .verifier.field import Field
from .verifier.parsing import parse_json, read_bytes
from .verifier.replay import read_certificate

__all__ = ["Result", "check", "explain", "export", "field", "matrix_of", "prove", "show", "verify"]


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


def prove(theorem: str, /, **parameters: Any) -> Result:
    """Prove or refute a theorem's construction for these parameters, as `certify prove` does."""
    prover, options = find_prover(theorem), _take_options(parameters)
    try:
        return prover.run(options, **read_parameters(prover.parameters, parameters))
    except Undecided as error:
        return undecided(error)


def check(
    kind: str, matrix: Any, *, on_note: Callable[[str], None] | None = None, **parameters: Any
) -> Result:
    """Prove or refute a claim about a matrix: an object, a Path, or the text of a file.

    `css-distance` takes a list of two: the X checks, and then the Z checks.
    `on_note` is told what was read and what was skipped.
    """
    on_reading = parameters.pop("on_reading", None)  # for a claims file, which may run no search
    spec, options = find_check(kind), _take_options(parameters)
    given = read_parameters([*FIELD, *FORM, *spec.parameters], parameters)
    with phase("Proving the field"):
        asked = take_field(given)
    try:
        with phase("Reading the matrix"):
            reading = read_for(kind, matrix, asked, given, dense=not spec.is_sparse)
        if on_reading:
            on_reading(reading)
        if on_note:
            for note in reading.notes:
                on_note(note)
        if asked.ring and spec.over_ring:
            claim = spec.over_ring(asked.ring, reading.matrices[0], **given)
        else:
            claim = make_claim(kind, cast(Field, reading.field), reading.held, **given)
        result = settle(claim, options, is_users=True)
    except Undecided as error:
        return undecided(error)
    result.notes += spec.notes(reading.held, **given)
    _tell_reading(result, reading)
    result.notes += filter(None, [curve_note(asked.order)])
    return result


def _tell_reading(result: Result, reading: Reading) -> None:
    result.assumed = list(reading.assumed)
    result.notes += reading.sentences


def show(matrix: Any, *, kind: str | None = None, **parameters: Any) -> dict[str, Any]:
    """The arrays of a file; or, given any flag of `check`, the matrices that it would read."""
    several = kind is not None and find_check(kind).several
    others = {p.name for spec in CHECKS.values() for p in spec.parameters} - {RING.name}
    flags = {name: parameters[name] for name in parameters.keys() - others}
    given = read_parameters([*FIELD, RING, *FORM], flags)
    is_bare = all(value is False for name, value in given.items() if name != "as_written")
    if is_bare and not (kind and CHECKS[kind].of_pair and isinstance(matrix, list | tuple)):
        from .readers.listing import describe_arrays

        return {"arrays": describe_arrays(matrix, several, bool(given.get("as_written")))}
    asked = take_field(given)
    reading = read_for(kind, matrix, asked, given, needs_field=False, dense=False)
    shown: dict[str, Any]
    if not several and any(map(is_past_limit, reading.held)):
        from .report.export.supports import as_record

        shown = as_record(list(map(as_sparse, reading.held)))
    else:
        matrices = reading.matrices
        shown = {"matrix": matrices[0], "matrices": matrices}
    return {
        "field": reading.field and str(reading.field),
        **({"ring": str(asked.ring)} if asked.ring else {}),
        **shown,
        "notes": [*reading.notes, *reading.assumed],
        "assumed": list(reading.assumed),
    }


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
    kind: str | None = None,
    **parameters: Any,
) -> Result:
    """Replay a certificate: a dict, a path or a Result. An invalid one raises an exception.

    So does one whose verdict is not `expect`, or that is not about this `matrix`, `kind`,
    `field`, `modulus` or `ring`.
    """
    options = _take_options(parameters)
    given = read_parameters([*FIELD, RING, *FORM], parameters)
    if engine not in ("flint", "compiled", "coq") or expect not in (None, "proved", "refuted"):
        raise BadInput("the engine is flint, compiled or coq, and a verdict is proved or refuted")
    data = certificate_bytes(certificate)
    try:
        with diagnosed(data):
            document = parse_json(data) if options.checkpoint is not None else None
            claim = document.get("claim") if isinstance(document, dict) else None
            reading = hold(data, kind, matrix, given)
            runner = Runner(options, claim, compiled=engine == "compiled")
            if engine == "coq":
                from .report.coq.engine import verify_in_coq

                result = verify_in_coq(data, runner, options)
            else:
                result = replay(data, runner)
    except Undecided as error:
        if expect is not None:  # a caller who relies on an exception would miss this
            warnings.warn(f"the certificate is undecided, not {expect}: {error}", stacklevel=2)
        result = undecided(error)
        result.question = _question_of(data, options)
        return result
    if expect not in (None, result.verdict):
        raise InvalidCertificate(
            f"the certificate is valid, and says {result.verdict}, not {expect}"
        )
    if reading:
        _tell_reading(result, reading)
    return result


def _question_of(data: bytes, options: Options) -> str:
    """Empty if the claim itself is past a limit or the budget."""
    try:
        claim = read_certificate(data, Runner(Options(max_cases=options.max_cases), None))[0]
    except CertifyError:
        return ""
    return question(parse_json(data)["claim"]["kind"], claim)


def explain(certificate: Any, **parameters: Any) -> str:
    """What was claimed, why it holds or where it fails, and what was trusted.

    A dict or a path is replayed first, by `verify` with these parameters. A Result is told as it
    stands, unless there are parameters.
    """
    from .report.explain import explanation

    if isinstance(certificate, Result) and (
        certificate.verdict == "undecided" or (certificate.claim and not parameters)
    ):
        return "\n".join(explanation(certificate))
    data = certificate_bytes(certificate)
    return "\n".join(explanation(verify(data, **parameters), data))


def export(
    certificate: Any,
    to: str = "text",
    *,
    folder: "str | os.PathLike[str] | None" = None,
    on_note: Callable[[str], None] | None = None,
) -> str:
    """The matrices of a certificate in another system's language, as `certify export` writes them.

    A dict or a path is replayed first, unless its proof is long: `on_note` is then told so.
    The target "coq" writes the claim and its proof into `folder`, and gives the text of Claim.v.
    """
    from .report.export import find_writer
    from .report.export.supports import write_supports

    if (to == "coq") != (folder is not None):
        raise BadInput("the target coq, and no other, writes a folder: give both or neither")
    if isinstance(certificate, Result) and certificate.data is None:
        raise BadInput("an undecided claim has no certificate to export: raise max_cases")
    data = certificate_bytes(certificate)
    if folder is not None:
        from .report.coq.engine import export_to_coq

        with diagnosed(data):
            return export_to_coq(data, Path(folder), on_note)
    write = find_writer(to)
    result = certificate if isinstance(certificate, Result) else verify(data, max_cases=QUICK_WORK)
    claim = result.claim or read_certificate(data)[0]
    kind = KINDS[(result.certificate or parse_json(data))["claim"]["kind"]]
    subject = kind.subject(claim, result.witness)
    text = write_supports(subject, to) if subject.sparse else write(subject)
    if on_note and result.verdict == "undecided":
        on_note("the proof is long, and was not replayed: certify verify does that")
    return text
