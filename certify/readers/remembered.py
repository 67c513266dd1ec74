"""Lists the arrays of a text once, where many claims read it."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from copy import copy
from dataclasses import replace

from .contents import list_arrays
from .form import Form
from .found import Found
from .text import Text

MOST_KEPT = 2**22  # characters of text, beside the latest
Listings = dict[tuple[str, str], tuple[list[Found], Text]]
_listings: ContextVar[Listings | None] = ContextVar("listings", default=None)


@contextmanager
def remembering(listings: Listings) -> Iterator[None]:
    token = _listings.set(listings)
    try:
        yield
    finally:
        _listings.reset(token)


def arrays_of(text: Text, form: Form, binary: bool) -> list[Found]:
    """As `list_arrays`. The key holds the text itself, so a changed file is read anew."""
    listings = _listings.get()
    if listings is None:
        return list_arrays(text, form, binary)
    key = (
        text.text,
        repr((text.suffix, text.as_written, text.notes, replace(form, pick=None), binary)),
    )
    if key not in listings:
        while sum(len(source) for source, _ in listings) > MOST_KEPT or len(listings) > 1000:
            del listings[next(iter(listings))]
        first = copy(text)
        first.notes, first.assumed = [*text.notes], [*text.assumed]
        first.skipped = dict(text.skipped)
        listings[key] = list_arrays(first, form, binary), first
    arrays, first = listings[key]
    text.text, text.notes, text.assumed = first.text, [*first.notes], [*first.assumed]
    text.skipped = dict(first.skipped)
    return [replace(array) for array in arrays]  # a reading may give an array new items
