"""A claim's matrices in other systems' languages, over the same field with the same modulus.

Each script defines `matrices`, a list, and `M`, the first of them. The readers take each back.
"""

from collections.abc import Callable

from ...kinds.kind import Subject
from ...readers.parameters import suggestion
from ...verifier.errors import BadInput, quote
from .octave import to_octave
from .scripts import to_gap, to_magma, to_numpy, to_pari, to_sage
from .tables import to_json, to_latex, to_text

__all__ = ["WRITERS", "find_writer", "to_gap"]

WRITERS: dict[str, Callable[[Subject], str]] = {
    "text": to_text,
    "json": to_json,
    "numpy": to_numpy,
    "sage": to_sage,
    "gap": to_gap,
    "magma": to_magma,
    "pari": to_pari,
    "octave": to_octave,
    "latex": to_latex,
}


def find_writer(to: object) -> Callable[[Subject], str]:
    if not isinstance(to, str) or to not in WRITERS:
        raise BadInput(f"unknown target {quote(str(to))}: {suggestion(str(to), WRITERS)}")
    return WRITERS[to]
