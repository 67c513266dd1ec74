"""Printouts and tables: files that hold matrices and no program."""

from ..found import Found
from ..text import Text
from .brackets import has_brackets, read_brackets
from .drawings import has_drawing, read_drawings
from .latex import has_latex, read_latex
from .markdown import is_markdown, read_markdown
from .octave import is_saved, read_saved
from .page import Page, Reading
from .plain import read_plain


def read_printed(
    text: Text, *, several: bool, flat: bool, binary: bool, base: int | None = None
) -> list[Found]:
    """The arrays of the file, each with what the words around it say. There may be none."""
    reading = Reading(text, several, flat, binary, base)
    found = _read_stretch(reading, 0, len(text.text))
    if reading.remarks:
        from ..remarks import attach_remarks  # a bare table starts without it

        attach_remarks(text, reading.remarks, found)
    return found


def _read_stretch(reading: Reading, start: int, stop: int) -> list[Found]:
    if is_markdown(reading.text.text[start:stop]):
        return read_markdown(reading, start, stop, _read_stretch)
    page = Page(reading, start, stop)
    if is_saved(page):
        return read_saved(page)
    found = _read_page(page)
    if not found and page.uncover_comments():
        found = _read_page(page)
        if found:
            reading.text.note("read the matrix inside the comment")
    elif page.comments:
        reading.text.note(f"skipped {page.comments} comment{'s' if page.comments > 1 else ''}")
    return found


def _read_page(page: Page) -> list[Found]:
    if has_latex(page):
        return read_latex(page)
    if has_drawing(page):
        return read_drawings(page)
    return read_brackets(page) if has_brackets(page) else read_plain(page)
