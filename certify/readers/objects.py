"""Matrices as Python objects: nested lists, and those of numpy, scipy, sympy, flint and galois."""

import json
from functools import lru_cache
from typing import Any

import flint

from ..verifier import limits
from ..verifier.errors import BadInput, quote
from ..verifier.field import Field, Matrix, is_prime, make_field
from .elements import element_of, fraction_of
from .entries import check_shape
from .fields import parse_field
from .form import FLAT
from .npy import whole
from .polynomials import polynomial_name
from .sparse_matrix import Sparse, with_ones
from .stated_field import Asked, OtherField

SHORT_FLOATS = {"float32": 24, ">f4": 24, "float16": 11, ">f2": 11, "bfloat16": 8}


def is_scipy(value: Any) -> bool:
    return hasattr(value, "tocoo") and len(value.shape) == 2


def read_scipy(value: Any, field: Field) -> tuple[Sparse, list[Any]]:
    """Over GF(2): the matrix, and the values that it stores. As in scipy, repeats add up."""
    if 0 in value.shape:
        raise BadInput("this matrix is empty: give one with rows and columns")
    limits.DIMENSION.check(max(value.shape))
    listed = value.tocoo(copy=True)
    listed.sum_duplicates()
    limits.ENTRIES.check(len(listed.data))
    values = _unwrapped(listed.data)
    entries = zip(listed.row.tolist(), listed.col.tolist(), values, strict=True)
    ones = ((i, j) for i, j, entry in entries if _element_at(field, entry, i, j))
    return with_ones(int(value.shape[0]), int(value.shape[1]), ones), values


def _unwrapped(value: Any) -> Any:
    """A short float would lose its type in `tolist`, and so the bound below which it is exact."""
    if is_scipy(value):
        check_shape(*value.shape)
        value = value.toarray()
    if not hasattr(value, "tolist"):
        return value
    bits = SHORT_FLOATS.get(str(getattr(value, "dtype", "")).removeprefix("torch."))
    if bits and 0 not in value.shape:
        whole(float(abs(value).max()), bits)
    return value.tolist()


def as_list(value: Any) -> list[Any] | None:
    value = _unwrapped(value)
    return list(value) if isinstance(value, list | tuple | range) else None


def own_field(value: Any, depth: int = 0) -> Field | None:
    """The field that a flint or galois object brings with it."""
    kind: Any = type(value)
    if hasattr(kind, "irreducible_poly"):
        return parse_field(kind.order, int(kind.irreducible_poly) if kind.degree > 1 else None)
    if isinstance(value, flint.nmod_mat | flint.fmpz_mod_mat | flint.nmod):
        return _prime_field(int(value.modulus()))
    if isinstance(value, flint.fmpz_mod):
        return _prime_field(int(value * 0 - 1) + 1)
    if isinstance(value, list | tuple) and depth < 3:
        fields = {own_field(item, depth + 1) for item in value if type(item) is not int} - {None}
        if len({str(field) for field in fields}) > 1:
            raise BadInput("the entries lie in different fields: bring them into one")
        return fields.pop() if fields else None
    return None


def field_of_object(value: Any, asked: Asked) -> Field | None:
    """The one that is asked for, or the object's own. If there are both, they must agree."""
    brought, shape = own_field(value), asked.shape()
    if brought is None:
        return None if shape is None else parse_field(asked.order, asked.modulus)
    p, degree = shape or (brought.p, brought.degree)
    modulus = asked.polynomial(p) or (brought.modulus if degree > 1 else None)
    if str(field := parse_field(p**degree, modulus)) != str(brought):
        raise OtherField(f"the matrix is over {brought}", str(field), "leave the field out")
    return brought


def as_text(value: Any, has_bytes: bool = False) -> bytes:
    """JSON, in which the flags for files find the object's arrays."""

    def plain(item: Any) -> Any:
        if isinstance(item, dict) and not is_scipy(item):
            return {key: plain(inner) for key, inner in item.items()}
        if isinstance(item, int) and item.bit_length() > 2000:
            return hex(item)  # Python refuses to print long integers in decimal
        if has_bytes and isinstance(item, bytes | bytearray):
            return f"0x{item.hex()}"
        items = as_list(item)
        return item if items is None else list(map(plain, items))

    try:
        named = value if isinstance(value, dict) and not is_scipy(value) else {"matrix": value}
        return json.dumps(plain(named), default=str).encode()
    except (TypeError, ValueError, RecursionError):
        raise BadInput("this is not a matrix: give a list of rows") from None


@lru_cache(maxsize=4)
def _prime_field(modulus: int) -> Field:
    if not is_prime(modulus):
        raise BadInput("this flint matrix is over a ring that is no field: use a prime modulus")
    return make_field(modulus)


def element(field: Field, value: Any) -> int:
    if isinstance(value, flint.nmod | flint.fmpz_mod):
        return int(value)
    if isinstance(value, flint.fq_default):
        if field.degree == 1 or not _is_in(field, value):
            raise BadInput(f"this flint element is not one of {field}: check field and modulus")
        terms = dict(enumerate(map(int, value.to_list())))
        return polynomial_name(terms, field.p, field.degree)
    value = _unwrapped(value)
    is_exact = isinstance(value, float) and value.is_integer() and abs(value) < 2**53
    if is_exact or hasattr(value, "__index__"):
        return element_of(field, int(value))
    if hasattr(value, "denominator"):
        top, bottom = int(value.numerator), int(value.denominator)
        return element_of(field, top) if bottom == 1 else fraction_of(field, top, bottom)
    raise BadInput(f"{quote(str(value))} is not an exact integer")


def _is_in(field: Field, value: Any) -> bool:
    try:
        return bool((value + field.one) - value == field.one)
    except (TypeError, ValueError):
        return False


def read_object(value: Any, field: Field, may_be_flat: bool) -> list[Matrix]:
    """A row, a matrix, or a list of matrices."""
    depth, first = 0, value
    while depth <= 3 and (items := as_list(first)):
        depth, first = depth + 1, items[0]
    if not 1 <= depth <= 3 or as_list(first) is not None:
        raise BadInput("this is not a matrix: give a list of rows, none of them empty")
    if depth == 1 and not may_be_flat:
        raise BadInput(FLAT)
    for _ in range(3 - depth):
        value = [value]
    return [_matrix(item, field) for item in as_list(value) or []]


def has_minus_one(value: Any) -> bool:
    items = as_list(value) or []
    return any(x == -1 if type(x) is int else has_minus_one(x) for x in items)


def has_delay(value: Any, depth: int = 0) -> bool:
    """Whether an entry is a string or a symbolic expression with a D."""
    if isinstance(value, str) or (hasattr(value, "free_symbols") and not hasattr(value, "tolist")):
        return "D" in str(value)
    items = as_list(value) if depth < 3 else None
    return any(type(x) is not int and has_delay(x, depth + 1) for x in items or [])


def _matrix(value: Any, field: Field) -> Matrix:
    matrix: Matrix = []
    for i, item in enumerate(as_list(value) or [None]):
        row = as_list(item)
        if not row or (matrix and len(row) != len(matrix[0])):
            raise BadInput(
                f"row {i} is not a list as long as the others: give a rectangular matrix, or "
                "--supports N if the rows list positions"
            )
        limits.ENTRIES.check((i + 1) * len(row))
        matrix.append([_element_at(field, entry, i, j) for j, entry in enumerate(row)])
    return matrix


def _element_at(field: Field, entry: Any, i: int, j: int) -> int:
    try:
        return element(field, entry)
    except BadInput as error:
        raise BadInput(f"row {i}, column {j}: {error}") from None
