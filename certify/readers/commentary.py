"""What the comments of a program say of the field of its arrays, and of their meaning."""

import re
from bisect import bisect_right

from ..verifier.errors import CertifyError, quote
from .captions import OWN_CAPTION
from .found import Cell, Found, Stated
from .printed.meanings import other_meaning
from .printed.remarks import MAY_STATE, last_cell, statements_of
from .text import Text

# Comments, docstrings, titles, and settings such as `poly: 283`. A string is passed over.
COMMENT = re.compile(
    r'(?s:/\*.*?\*/|""".*?""")'
    r"|//[^\n]*+|\#(?!\[|!| *+(?:define|include|if|el|endif|pragma|undef|error))[^\n]*+"
    r"|^[ \t]*+%[^\n]*+|^(?:field|modulus|prime|\w{0,20}poly\w*+): [^\n=\[;]*+$"
    r"|^[A-Z][a-z]++(?: [\w-]++){1,12}+[.:]?$"
    r'|(?P<string>"[^"\n]*+")',
    re.MULTILINE,
)
# What may stand between a comment and its array: attributes, then the start of a declaration.
LEAD = re.compile(r"\s*+(?:\#\[.*\]\s*+)*+(?:[^\n]*[=(]\s*+|[^\n]*+)")
COMMENT_MARKS = re.compile(r"^[ \t]*+(?:/\*+|//[/!]?|[#%*]+|\"\"\")|\*/$", re.MULTILINE)
LONGEST = 4000  # of a comment that is read
MOST_GENERAL = 200


def _blocks(source: str) -> list[Cell]:
    """Comments that have consecutive lines to themselves are one block."""
    spans: list[tuple[int, int]] = []
    for comment in COMMENT.finditer(source):
        if comment["string"]:
            continue
        start, stop = comment.span()
        is_next = spans and re.fullmatch(r"\n[ \t]*", source[spans[-1][1] : start][:200])
        if is_next and _starts_line(source, spans[-1][0]):
            start = spans.pop()[0]
        spans.append((start, stop))
    return [Cell(source[start:stop], start) for start, stop in spans]


def _starts_line(source: str, offset: int) -> bool:
    return not source[max(0, offset - 80) : offset].rpartition("\n")[2].strip()


def _beside(source: str, blocks: list[Cell], array: Found) -> list[Cell]:
    """The comment just above the array, and those that end its first line and its last."""
    offset = array.offset
    index = bisect_right(blocks, offset, key=lambda block: block.offset)
    beside = []
    if index and _starts_line(source, (above := blocks[index - 1]).offset):
        end = above.offset + len(above.text)
        if end <= offset < end + 400 and LEAD.fullmatch(source, end, offset):
            beside.append(above)
    for place in offset, last_cell(array).offset:
        index = bisect_right(blocks, place, key=lambda block: block.offset)
        after = [block for block in blocks[index : index + 1] if block not in beside]
        beside += [block for block in after if source.find("\n", place, block.offset) < 0]
    return beside


def _words(block: Cell) -> Cell:
    return Cell(" ".join(COMMENT_MARKS.sub("", block.text[:LONGEST]).split()), block.offset)


def stated_in(text: Text, blocks: list[Cell], is_beside: bool = False) -> list[Stated]:
    """Prose that names several fields, or a ring that is none, is about something else."""
    own = [_words(block) for block in blocks if not OWN_CAPTION.match(block.text.split("\n")[0])]
    try:
        stated = statements_of(text, own, [])
    except CertifyError as error:
        if is_beside and "octal" in str(error):
            raise
        return []
    sizes = {(each.p, each.degree) for each in stated if each.p and each.degree}
    moduli = {each.modulus for each in stated if each.modulus}
    return stated if len(sizes) < 2 and len(moduli) < 2 else []


def apply_comments(text: Text, arrays: list[Found]) -> None:
    """A comment beside an array always counts. Others at the margin fill in what is left open."""
    source = text.text
    blocks = _blocks(source)
    beside = [_beside(source, blocks, array) for array in arrays]
    taken = {block for each in beside for block in each if block.offset}
    at_margin = [b for b in blocks if b not in taken and source[b.offset - 1 : b.offset] in "\n"]
    general = stated_in(text, [b for b in at_margin if MAY_STATE.search(b.text)][:MOST_GENERAL])
    for array, comments in zip(arrays, beside, strict=True):
        try:
            array.stated = array.stated + stated_in(text, comments, is_beside=True)
        except CertifyError as error:
            array.problem = array.problem or str(error)
        sizes = {(each.p, each.degree) for each in array.stated}
        if not any(each.modulus or each.is_conway for each in array.stated):
            array.stated = array.stated + [
                s for s in general if not sizes or (s.p, s.degree) in sizes
            ]
        for words in map(_words, comments):
            if not array.problem and (what := other_meaning(words.text)):
                array.problem = (
                    f"{quote(words.text)} on line {text.line(words.offset)} says that the numbers "
                    f"are {what}: give the elements, or remove those words"
                )
