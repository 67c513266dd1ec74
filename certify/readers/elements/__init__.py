"""From cells to elements of a field."""

from .conway import conway
from .numerals import numbers
from .reader import element_of, fraction_of, read_elements
from .stated import stated_by

__all__ = ["conway", "element_of", "fraction_of", "numbers", "read_elements", "stated_by"]
