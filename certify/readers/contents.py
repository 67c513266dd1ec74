"""Decides which family of forms a text belongs to, and lists the arrays that it holds."""

import re
from collections.abc import Callable

from ..verifier.errors import BadInput
from .captions import apply_caption
from .form import Form
from .found import Found
from .json_document import is_json_object, read_json
from .printed import read_printed
from .text import Text

COMMENT_LINE = re.compile(r"^[ \t]*(?://|#|%|/?\*).*", re.MULTILINE)
LATEX = re.compile(r"\\begin\{(?:\w*matrix\*?|array|tabular)\}|\\p?matrix\{")
# A bracket that opens a value: after an assignment, a call, a key, a type or `return`.
VALUE = re.compile(
    r"(?:[=(,]|\breturn|\bdefault|\bvec!)[ \t&]*+(?:[\[{]|\(\s*+\()"
    r"|[\w\"']:[ \t&]*+[\[{]|\]\s*+=|\][\w.*]++\s*+\{|\bvec!|^#define\b",
    re.MULTILINE,
)
ASSIGNMENT = re.compile(r"[=(]\s*+\\?\s*+[\[{(]")
MARKDOWN_RULE = re.compile(r"^[ \t]*\|?(?:[ :]*+-+[ :]*+\|)+", re.MULTILINE)


def list_arrays(text: Text, form: Form, binary: bool = False) -> list[Found]:
    """In the order of the file. `binary` says that the field is GF(2)."""
    found = read_json(text) if is_json_object(text.text) else _not_json(text, form, binary)
    apply_caption(text, found)
    return found


def _not_json(text: Text, form: Form, binary: bool) -> list[Found]:
    def printed() -> list[Found]:
        return read_printed(
            text, several=form.several, flat=form.is_flat, binary=binary, base=form.base
        )

    bare = COMMENT_LINE.sub("", text.text)
    if LATEX.search(bare):
        return printed()
    if _has_value(bare) and (found := _program(text)):
        return _with_tables(found, text, printed) if MARKDOWN_RULE.search(bare) else found
    try:
        return printed()
    except BadInput:
        found = _program(text) if ASSIGNMENT.search(bare) else []
        if any(array.name for array in found):
            return found
        raise


def _has_value(bare: str) -> bool:
    """A comma leads to a value only in a call: in a bare list, it leads to the next row."""
    for mark in VALUE.finditer(bare):
        if mark[0][0] not in ",(":
            return True
        before = bare[max(0, mark.start() - 200) : mark.start() + 1].rpartition("\n")[2]
        if re.match(r"\s*+(?!Mat\()[^\W\d][^\[]*\(", before):
            return True
    return False


def _program(text: Text) -> list[Found]:
    from .code import read_program  # a plain file starts without it

    return read_program(text.text)


def _with_tables(
    arrays: list[Found], text: Text, printed: Callable[[], list[Found]]
) -> list[Found]:
    """A Markdown page may hold tables as well as code. Neither hides the other."""
    try:
        tables = printed()
    except BadInput as error:
        rule = MARKDOWN_RULE.search(text.text)
        tables = [Found("", rule.start() if rule else 0, [], problem=str(error))]
    return sorted(arrays + tables, key=lambda array: array.offset)
