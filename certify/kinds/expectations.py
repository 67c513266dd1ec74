"""Holds a certificate to what the user expects it to be about, before it is replayed."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..readers.flags import take_field
from ..readers.matrices import Reading
from ..readers.parameters import suggestion
from ..readers.sparse_matrix import AnyMatrix, Sparse, as_sparse
from ..readers.stated_field import Asked, OtherField, field_words
from ..verifier.claim import Claim
from ..verifier.errors import BadInput, InvalidCertificate, quote
from ..verifier.field import Field
from ..verifier.kinds import KINDS
from ..verifier.kinds.rings import Ring
from ..verifier.parsing import parse_json
from ..verifier.replay import read_certificate
from . import CHECKS, read_for
from .kind import held_matrices

NEEDS_MATRIX = ["pick", "diagonal", "root", "bits", "bytes", "supports", "lift"]
NEEDS_MATRIX += ["octal", "as_written", "transpose", "span"]


def hold(data: bytes, kind: str | None, matrix: Any, given: dict[str, Any]) -> Reading | None:
    """The reading of the matrix, if one is given."""
    asked = take_field(given)
    if matrix is None and (unused := [name for name in NEEDS_MATRIX if given.get(name)]):
        raise BadInput(
            f"--{unused[0].replace('_', '-')} says how to read a matrix: give --matrix too"
        )
    if kind is None and matrix is None and asked == Asked():
        return None
    claim, own_kind = read_certificate(data)[0], parse_json(data)["claim"]["kind"]
    if kind is not None and (not isinstance(kind, str) or kind not in KINDS):
        raise BadInput(f"unknown kind {quote(str(kind))}: {suggestion(str(kind), KINDS)}")
    if kind not in (None, own_kind):
        raise InvalidCertificate(f"the certificate is of the kind {own_kind}, not {kind}")
    if asked.ring:
        if asked.ring != _ring_of(claim):
            raise InvalidCertificate(f"the certificate is not about a matrix over {asked.ring}")
    elif asked != Asked():
        _hold_to_field(_field_of(claim), asked)
    return None if matrix is None else _hold_to_matrix(claim, own_kind, matrix, given)


def _ring_of(claim: Claim) -> Ring | None:
    ring = getattr(claim, "ring", None)
    return ring if isinstance(ring, Ring) else None


def _field_of(claim: Claim) -> Field:
    if not isinstance(field := getattr(claim, "field", None), Field):
        raise InvalidCertificate("the certificate is not about one matrix over one field")
    return field


def _hold_to_field(field: Field, asked: Asked) -> None:
    p, degree = asked.shape() or (field.p, field.degree)
    modulus = asked.polynomial(p)
    if (p, degree) != (field.p, field.degree) or modulus not in (None, field.modulus or None):
        wanted = field_words(p, degree, modulus)
        raise InvalidCertificate(f"the certificate is over {field}, not {wanted}")


def _hold_to_matrix(claim: Claim, kind: str, matrix: Any, given: dict[str, Any]) -> Reading:
    ring = _ring_of(claim)
    asked = Asked(ring=ring) if ring else Asked(_field_of(claim))
    is_pair = kind in CHECKS and CHECKS[kind].of_pair
    if not is_pair and isinstance(matrix, list) and any(isinstance(x, Path) for x in matrix):
        raise InvalidCertificate(f"the certificate is of the kind {kind}, which takes one --matrix")
    try:
        reading = read_for(kind, matrix, asked, given, dense=False)
    except OtherField as error:
        cause = f"{error.bound}, and the certificate says {asked.order}"
        raise InvalidCertificate(f"the certificate is over another field: {cause}") from None
    if where := _difference(held_matrices(claim), reading.held):
        if is_pair and not _difference(held_matrices(claim), reading.held[::-1]):
            raise InvalidCertificate(
                "the certificate has the X and the Z checks the other way round: give the X "
                "checks first, or run certify check again"
            )
        raise InvalidCertificate(
            f"the certificate is about another matrix: they differ {where}. Run certify check again"
        )
    return reading


def _difference(ours: Sequence[AnyMatrix], theirs: Sequence[AnyMatrix]) -> str:
    """Where the matrices first differ, however each is held. Empty if they are the same."""
    for index, (a, b) in enumerate(zip(ours, theirs, strict=False)):
        if len(a[0]) != len(b[0]):
            return "in size"
        if isinstance(a, Sparse) or isinstance(b, Sparse):
            a, b = as_sparse(a).supports, as_sparse(b).supports
        for i, (x, y) in enumerate(zip(a, b, strict=False)):
            if x != y:
                return f"first in row {i}" + (f" of matrix {index}" if ours[1:] else "")
    return "" if list(map(len, ours)) == list(map(len, theirs)) else "in size"
