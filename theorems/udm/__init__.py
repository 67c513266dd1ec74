"""Universally decodable matrices, after the two papers of Vontobel and Ganesan."""

from .codec import decode, encode
from .construction import PROVERS, pascal
from .examples import elliptic, hyperoval
from .transformations import (
    normal_form,
    right_factor,
    shorten,
    tensor_power,
    triangular_factors,
)

__all__ = [
    "PROVERS",
    "decode",
    "elliptic",
    "encode",
    "hyperoval",
    "normal_form",
    "pascal",
    "right_factor",
    "shorten",
    "tensor_power",
    "triangular_factors",
]
