"""Optimal codes for one burst of erasures, after Hollmann and Tolhuizen."""

from .codes import binomial, dual, encode, extensions, lengthen, recover, recursive, widen
from .provers import PROVERS

__all__ = [
    "PROVERS",
    "binomial",
    "dual",
    "encode",
    "extensions",
    "lengthen",
    "recover",
    "recursive",
    "widen",
]
