"""The array codes Z(p, r) and cyclic codes of prime length, after Louidor and Roth."""

from .bounds import cyclic_bound, zfr_bound
from .code import decode, encode, generator_matrix, parity_check_matrix, recover
from .provers import PROVERS

__all__ = [
    "PROVERS",
    "cyclic_bound",
    "decode",
    "encode",
    "generator_matrix",
    "parity_check_matrix",
    "recover",
    "zfr_bound",
]
