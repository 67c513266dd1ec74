"""The system of both papers: a message goes down L channels, and a prefix of each word arrives."""

from collections.abc import Sequence
from typing import Any

import certify
from certify.algebra import Field, Matrix, dot, echelon

from .hermite import hasse_points, interpolate

INCONSISTENT = "the symbols are inconsistent: no message gives them all. Check the words' order"


def encode(field: Any, matrices: Any, message: Any) -> Matrix:
    """The L words A_l·message."""
    field, (matrices, N, K) = certify.field(field), _shape(matrices)
    message = _elements(field, message, "the message")
    if len(message) != K:
        raise certify.BadInput(f"the message has {len(message)} symbols: give K = {K}")
    return [_apply(field, _first_rows(field, A, N, K), message) for A in matrices]


def decode(field: Any, matrices: Any, prefixes: Any) -> list[int]:
    """The one message whose L words begin with these prefixes, of which some may be empty.

    Only the rows whose symbols arrived are read. If they are those of the Pascal construction, in
    any order of the channels, each symbol costs O(K). Any other rows go through elimination.
    """
    field, (matrices, N, K) = certify.field(field), _shape(matrices)
    words = [_elements(field, word, "a prefix") for word in _sequence(prefixes, "the prefixes")]
    if len(words) != len(matrices) or any(len(word) > N for word in words):
        raise certify.BadInput(
            f"give L = {len(matrices)} prefixes of at most N = {N} symbols, with [] for a lost word"
        )
    symbols = [symbol for word in words for symbol in word]
    if len(symbols) < K:
        raise certify.BadInput(f"too few symbols: {len(symbols)} arrived, and K = {K} are needed")

    arrived = [(A, word) for A, word in zip(matrices, words, strict=True) if word]
    blocks = [_first_rows(field, A, len(word), K) for A, word in arrived]
    rows = [row for block in blocks for row in block]
    points = hasse_points(field, blocks, K)
    if points is None:
        return eliminate(field, rows, symbols)
    message = interpolate(field, dict(zip(points, filter(None, words), strict=True)), K)
    if _apply(field, rows, message) != symbols:
        raise certify.BadInput(INCONSISTENT)
    return message


def eliminate(field: Field, rows: Matrix, symbols: list[int]) -> list[int]:
    """The only solution of rows · message = symbols."""
    form = echelon(field, [[*row, symbol] for row, symbol in zip(rows, symbols, strict=True)])
    if form and not any(form[-1][:-1]):
        raise certify.BadInput(INCONSISTENT)
    if len(form) < len(rows[0]):
        raise certify.BadInput(
            f"too few symbols: their rows have rank {len(form)}, below K = {len(rows[0])}. "
            "These matrices need longer prefixes"
        )
    return [row[-1] for row in form]


def _apply(field: Field, rows: Matrix, message: list[int]) -> list[int]:
    vector = list(map(field.lift, message))
    return [field.lower(dot(field, map(field.lift, row), vector)) for row in rows]


def _sequence(value: Any, name: str) -> Any:
    """A list or an array, not copied: `decode` must not pay for rows that it does not read."""
    if getattr(value, "ndim", 0) or (isinstance(value, Sequence) and not isinstance(value, str)):
        return value
    if hasattr(value, "tolist"):
        return _sequence(value.tolist(), name)
    raise certify.BadInput(f"give {name} as a list or an array, not as {type(value).__name__}")


def _shape(matrices: Any) -> tuple[list[Any], int, int]:
    found = [_sequence(A, "each matrix") for A in _sequence(matrices, "the matrices")]
    N = len(found[0]) if found else 0
    K = len(_sequence(found[0][0], "each row of each matrix")) if N else 0
    if K == 0 or any(len(A) != N for A in found):
        raise certify.BadInput("give one or more matrices, all of one size N×K and not empty")
    return found, N, K


def _first_rows(field: Field, A: Any, count: int, K: int) -> Matrix:
    rows = [_elements(field, A[n], "a row of a matrix") for n in range(count)]
    if any(len(row) != K for row in rows):
        raise certify.BadInput(f"the rows differ in length: give each K = {K} entries")
    return rows


def _elements(field: Field, values: Any, name: str) -> list[int]:
    values = _sequence(values, name)
    if hasattr(values_type := type(values), "irreducible_poly"):  # an array of the galois package
        is_same_modulus = field.degree == 1 or int(values_type.irreducible_poly) == field.modulus
        if values_type.order != field.order or not is_same_modulus:
            raise certify.BadInput(f"{name} is not over {field}: give its own field and modulus")
    found = values.tolist() if hasattr(values, "tolist") else list(values)
    if set(map(type, found)) - {int}:
        if any(isinstance(x, bool) or not hasattr(type(x), "__index__") for x in found):
            raise certify.BadInput(f"{name} must hold integers only: leave out erased symbols")
        if any(getattr(x, "ndim", 0) for x in found):
            raise certify.BadInput(f"{name} holds arrays: give one integer for each entry")
        found = list(map(int, found))
    if found and not 0 <= min(found) <= max(found) < field.order:
        raise certify.BadInput(f"{name} has an entry outside {field}: give 0 to q-1")
    return found
