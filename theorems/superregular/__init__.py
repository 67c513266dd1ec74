"""Super-regular matrices and MSR codes, after Mahmood, Badr and Khisti."""

from .codes import column_sum_rank, construction, gabidulin, hankel_matrix
from .provers import PROVERS
from .streaming import Decoder, encode

__all__ = [
    "PROVERS",
    "Decoder",
    "column_sum_rank",
    "construction",
    "encode",
    "gabidulin",
    "hankel_matrix",
]
