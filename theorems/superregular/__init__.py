"""Super-regular matrices and MSR codes, after Mahmood, Badr and Khisti."""

from .codes import column_sum_rank, construction, gabidulin, hankel_matrix
from .provers import PROVERS

__all__ = ["PROVERS", "column_sum_rank", "construction", "gabidulin", "hankel_matrix"]
