"""Decides which family of forms a text belongs to, and lists the arrays that it holds."""

import re
from collections.abc import Callable

from ..verifier.errors import BadInput
from .alist import read_alist
from .captions import apply_caption
from .entries import filled
from .form import Form
from .found import Found, cells_of
from .json_document import is_json_object, read_json
from .market import read_market
from .picking import COMMENT, MOST_LISTED, RUNS, shape_of
from .printed import read_printed
from .printed.page import blank
from .text import Text

COMMENT_LINE = re.compile(r"^[ \t]*(?://|#|%|/?\*).*", re.MULTILINE)
LATEX = re.compile(r"\\begin\{(?:\w*matrix\*?|array|tabular)\}|\\p?matrix\{")
# A bracket that opens a value: after an assignment, a call, a key, a type or `return`.
VALUE = re.compile(
    r"(?:[=(,]|\breturn|\bdefault|\bvec!)[ \t&]*+(?:[\[{]|\(\s*+\()"
    r"|[\w\"']:[ \t&]*+[\[{]|\]\s*+=|\][\w.*]++\s*+\{|\bvec!|^#define\b"
    r"|= ?'\{|\b(?:List\.of|Arrays\.asList)\(",
    re.MULTILINE,
)
ASSIGNMENT = re.compile(r"[=(]\s*+\\?\s*+[\[{(]")
PROSE = re.compile(r'(?s:/\*.*?\*/|""".*?"""|\'\'\'.*?\'\'\')|(?://|#)[^\n]*+')
NUMBER = r"-?(?:[0-9]\w*+|[a-fA-F][0-9a-fA-F]\b)"
ROW = rf"(?:{NUMBER}(?:[ \t,;]++{NUMBER})++[,;]?|\[ *+{NUMBER}(?: ++{NUMBER})++ *+\])"
ROWS = re.compile(rf"(?:^[ \t]*+{ROW}[ \t]*+(?:\n|\Z))++", re.MULTILINE)
DATA = ("", ".txt", ".csv", ".md", ".tex")
MARKDOWN_RULE = re.compile(r"^[ \t]*\|?(?:[ :]*+-+[ :]*+\|)+", re.MULTILINE)


def list_arrays(text: Text, form: Form, binary: bool = False) -> list[Found]:
    """In the order of the file. `binary` says that the field is GF(2)."""
    if market := read_market(text, form.base):
        return [market]
    if alist := read_alist(text):
        matrix, is_table_too = alist
        return [filled(matrix), *_not_json(text, form, binary)] if is_table_too else [matrix]
    found = read_json(text) if is_json_object(text.text) else _with_runs(text, form, binary)
    apply_caption(text, found)
    return found


def _with_runs(text: Text, form: Form, binary: bool) -> list[Found]:
    """Runs come last, so that the arrays are numbered alike with --as-written and without it."""
    try:
        found = _not_json(text, form, binary)
    except BadInput as error:
        if not (runs := _runs(text)):
            raise
        if not form.as_written:
            raise BadInput(f"{error}. {RUNS}") from None
        return runs
    return found + _runs(text) if form.as_written else found


def _runs(text: Text) -> list[Found]:
    if "=" not in text.text:
        return []
    from .code.runs import read_runs

    return read_runs(PROSE.sub(blank, text.text))


def _not_json(text: Text, form: Form, binary: bool) -> list[Found]:
    def printed() -> list[Found]:
        return read_printed(
            text, several=form.several, flat=form.is_flat, binary=binary, base=form.base
        )

    if text.suffix not in DATA and (found := _source(text, form)):
        return found
    bare = COMMENT_LINE.sub("", text.text)
    if LATEX.search(bare):
        return printed()
    if _has_value(bare) and (found := _program(text, form)):
        if MARKDOWN_RULE.search(bare) and (rule := MARKDOWN_RULE.search(text.text)):
            return _with_tables(found, rule.start(), printed)
        if (rows := _loose_rows(text.text)) is None:
            return found
        if "```" in bare:
            return _with_tables(found, rows, printed)
        try:
            tables = printed()
        except BadInput:
            return _with_loose_rows(found, rows)
        rivals = [array for array in found if _is_rival(text, array, tables)]
        return sorted(rivals + tables, key=lambda array: array.offset)
    try:
        return printed()
    except BadInput:
        found = _program(text, form) if ASSIGNMENT.search(bare) else []
        if any(array.name for array in found):
            rows = _loose_rows(text.text)
            return found if rows is None else _with_loose_rows(found, rows)
        raise


def _source(text: Text, form: Form) -> list[Found]:
    """The arrays of a file with a language's extension. A printout may have been saved so too."""
    from .code.dialects import BY_SUFFIX

    if text.suffix not in BY_SUFFIX or not re.search(r"=|\w\s*[({]|#define|default", text.text):
        return []
    found = _program(text, form)
    if all(array.argument_of == COMMENT for array in found) or _loose_rows(text.text) is not None:
        return []
    return found


def _has_value(bare: str) -> bool:
    """A comma leads to a value only in a call: in a bare list, it leads to the next row."""
    for mark in VALUE.finditer(bare):
        if mark[0][0] not in ",(":
            return True
        before = bare[max(0, mark.start() - 200) : mark.start() + 1].rpartition("\n")[2]
        if re.match(r"\s*+(?!Mat\()[^\W\d][^\[]*\(", before):
            return True
    return False


def _loose_rows(source: str) -> int | None:
    """The offset of the first row of numbers that no bracket or comment holds."""
    if not ROWS.search(source) and not re.search(rf"^{ROW} *+(?://|#)", source, re.MULTILINE):
        return None
    code = PROSE.sub(blank, source)
    depth = position = 0
    for rows in ROWS.finditer(code):
        before, position = code[position : rows.start()], rows.end()
        depth += sum(map(before.count, "([{")) - sum(map(before.count, ")]}"))
        if depth == 0:
            return rows.start()
    return None


def _is_rival(text: Text, array: Found, tables: list[Found]) -> bool:
    """An array among a table's titles is another matrix, unless it is prose, or that table."""
    cells = cells_of(array.items)
    if len(shape_of(array.items)) < 2 or not cells:
        return False

    def spelt(found: Found) -> list[str]:
        return [cell.text for cell in cells_of(found.items)]

    for table in tables[:MOST_LISTED]:
        if shape_of(table.items) == shape_of(array.items) and spelt(table) == spelt(array):
            return False
        if array.offset <= table.offset <= cells[-1].offset:
            return False  # it has run on into the table
        is_title = text.line(table.offset) - text.line(cells[-1].offset) in (0, 1)
        if is_title and (array.problem or not array.name):
            return False
    return True


def _with_loose_rows(arrays: list[Found], offset: int) -> list[Found]:
    """Rows that belong to no array may be the matrix that is meant, so they are listed."""
    for array in arrays:
        offsets = [array.offset, *(cell.offset for cell in cells_of(array.items))]
        if min(offsets) <= offset <= max(offsets):
            return arrays
    problem = "these rows stand among code: put # before each line that is no row"
    return sorted([*arrays, Found("", offset, [], problem=problem)], key=lambda a: a.offset)


def _program(text: Text, form: Form) -> list[Found]:
    from .code import read_program  # a plain file starts without these
    from .remarks import attach_remarks, comments_of

    if arrays := read_program(text.text, text.suffix, form.as_written, form.base):
        attach_remarks(text, comments_of(text), arrays)
    return arrays


def _with_tables(
    arrays: list[Found], offset: int, printed: Callable[[], list[Found]]
) -> list[Found]:
    """A Markdown page may hold tables as well as code. Neither hides the other."""
    try:
        tables = printed()
    except BadInput as error:
        tables = [Found("", offset, [], problem=str(error))]
    return sorted(arrays + tables, key=lambda array: array.offset)
