"""What `certify show` says of each array in a file."""

from typing import Any

from ..verifier.errors import BadInput, CertifyError
from .contents import list_arrays
from .elements import stated_by
from .files import opened
from .form import Form
from .found import Found, cells_of
from .objects import as_text
from .picking import COMMENT, shape_of, shape_text
from .stated_field import Asked, settle_field, stated_words
from .text import Text


def describe_arrays(
    given: Any, several: bool = False, as_written: bool = False
) -> list[dict[str, Any]]:
    with opened(given, as_written) as data:
        text = data if isinstance(data, Text) else Text(as_text(data))
        if not (arrays := text.arrays or list_arrays(text, Form(several, as_written=as_written))):
            raise BadInput("there is no matrix in the file: give rows of numbers")
        return [_describe(text, array, number) for number, array in enumerate(arrays, 1)]


def _describe(text: Text, array: Found, number: int) -> dict[str, Any]:
    cells = cells_of(array.items)
    problem = array.problem or next((cell.problem for cell in cells if cell.problem), "")
    note = f"argument of {array.argument_of}" if array.argument_of else None
    if problem:
        note = f"refused: {problem}"
    elif array.argument_of == COMMENT:
        note = "in a comment"
    shape, size = shape_of(array.items), shape_text(array.items)
    if places := array.places:
        shape, size = [places.height, places.width], f"{places.height}×{places.width}"
    return {
        "number": number,
        "name": array.name or None,
        "shape": shape,
        "size": size,
        "line": text.line(array.offset),
        "field": _field(text, array),
        "aliases": [alias for alias in array.aliases if alias not in ("default", array.name)],
        "note": note,
    }


def _field(text: Text, array: Found) -> str | None:
    statements = array.stated
    try:
        statements = statements + stated_by(cells_of(array.items))
        if field := settle_field(text, statements, Asked()):
            return str(field)
    except CertifyError:
        pass  # what is stated is incomplete or at odds, so each part is shown as it stands
    return "; ".join(dict.fromkeys(map(stated_words, statements))) or None
