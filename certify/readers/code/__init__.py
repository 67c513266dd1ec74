"""The arrays of numbers in a program. Nothing in it is run.

Text becomes tokens in a tree of brackets (`tokens`), in the light of its language (`dialects`).
`listing` walks the tree. For each array it asks what the entries are (`arrays`, `values`), what
their type holds (`number_types`), whether a build may drop it (`conditions`), what
stands around it (`wrappers`, `places`), what later changes it (`changes`), and what the file says
of its field (`field_bindings`). Only what is known to keep a value is skipped: the rest is a
problem.
"""

from ..found import Found
from .listing import Listing

__all__ = ["read_program"]


def read_program(
    text: str, suffix: str = "", as_written: bool = False, base: int | None = None
) -> list[Found]:
    """Every array of numbers, in the order of the file. `base` is that of quoted digits."""
    return Listing(text, suffix, as_written, base).arrays()
