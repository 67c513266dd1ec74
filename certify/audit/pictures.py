"""For a ledger: `Picture` marks cells of a matrix in a counterexample."""

from ..kinds.picture import Picture
from ..report.pictures import pictures_of

__all__ = ["Picture", "pictures_of"]
