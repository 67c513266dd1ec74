"""Fields and matrices, for provers and theorem modules. An element is named by an integer."""

from ..verifier.field import Field, Matrix, Scalar, expansion, is_prime, make_field
from ..verifier.linear import determinant, dot, echelon, rank, submatrix, transpose
from ..verifier.primes import prime_factors
from .factoring import group_primes
from .fields import (
    embedding,
    field_of_root,
    field_record,
    is_primitive,
    primitive_element,
    standard_field,
)
from .matrices import identity, inverse, multiply, null_space, null_vector

__all__ = [
    "Field",
    "Matrix",
    "Scalar",
    "determinant",
    "dot",
    "echelon",
    "embedding",
    "expansion",
    "field_of_root",
    "field_record",
    "group_primes",
    "identity",
    "inverse",
    "is_prime",
    "is_primitive",
    "make_field",
    "multiply",
    "null_space",
    "null_vector",
    "prime_factors",
    "primitive_element",
    "rank",
    "standard_field",
    "submatrix",
    "transpose",
]
