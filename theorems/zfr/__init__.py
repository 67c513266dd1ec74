"""The array codes Z(p, r) and cyclic codes of prime length, after Louidor and Roth."""

from .bounds import cyclic_bound, zfr_bound
from .code import decode, encode, parity_check_matrix
from .provers import PROVERS

__all__ = ["PROVERS", "cyclic_bound", "decode", "encode", "parity_check_matrix", "zfr_bound"]
