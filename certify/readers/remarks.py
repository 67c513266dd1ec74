"""What the titles and comments of a file say of its arrays: hints of a field, and doubts."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace

from ..verifier.errors import quote
from .captions import OWN_CAPTION
from .fields import is_binary_modulus
from .found import Array, Cell, Found, Remark, Standing, Stated
from .prose import named_fields
from .text import Text

MAY_STATE = re.compile(
    r"gf|f ?[(_}]|𝔽|field|prim|[pq] ?=|over|mod|poly|irred|0x|\^|z ?[/_}]|[²³⁴-⁹]", re.IGNORECASE
)
SYSTEM_HEADER = re.compile(r"\s*(?:\w+ = )?(?:GF\([0-9^]+\) array\.|(?:Full )?MatrixSpace of )")
LOGARITHMS = r"(?:discrete |zech )?(?:d?logs?|logarithms?|exponents?)"
OTHER_MEANINGS = {
    "in Montgomery form": r"(?<!not )\bin mont(?:gomery|y)?\b"
    r"|(?<!in )\bmontgomery (?:form|rep|dom)|^\W*(?:\w+ )?mont(?:gomery|y)?\W*$",
    "exponents or logarithms": rf"^\W*(?:the |\w )?{LOGARITHMS}(?:\W*$| (?:of|base|table\W*$))"
    rf"|\b(?:are|as|is|holds?|lists?|gives?) (?:the |their |its |an? )?{LOGARITHMS}\b(?! table)"
    r"|\b(?:log\w*|exponent\w*|power) (?:form|notation|representation|domain)"
    r"|\bas powers of|^\W*(?:the )?powers of (?:\w+|(?:a|the) (?:\w+ )?\w+)\W*$",
}
BY_COLUMNS = re.compile(
    r"col(?:umn)?[- ]?(?:major|wise)|by columns?\b|column by column|transposed?\b|fortran order"
    r"|(?:is|holds|as) (?:an?|one|the) columns?\b"
)
# The comments of a program, its docstrings, and any title or setting such as `poly: 283`.
COMMENT = re.compile(
    r'(?s:/\*.*?\*/|""".*?""")|(?:(?://|\#(?![\[!]| *+(?:define|include|if|el|endif|pragma)))'
    r"[^\n]*+(?:\n[ \t]*+(?=//|\# ))?)++|^[ \t]*+%[^\n]*+"
    r"|^(?:field|modulus|prime|\w{0,20}poly\w*+): [^\n=\[;]*+$"
    r"|^[A-Z][a-z]++(?: [\w-]++){1,12}+[.:]?$"
    r'|(?P<string>"[^"\n]*+")',
    re.MULTILINE,
)
OLD_CODE = re.compile(r"[\^|&]=|= ?\w+\.\w+\(|\breturn \w+[;(]|\bdef \w+\(|\#define\b")
CONSTANT = re.compile(
    r"(?:\#define \w+[ \t]|\w ?=|\^=?)[ \t(]*+"
    r"(0[xX][0-9a-fA-F]{1,33}|0b[01]{1,129}|[1-9][0-9]{2,5})"
)
COMMENT_MARKS = re.compile(r"^[ \t]*+(?:/\*+|//[/!]?|[#%*]+|\"\"\")|\*/$", re.MULTILINE)
LONGEST, MOST = 4000, 200  # the characters of a remark that are read, and the remarks
NEAR = 3  # lines from a program's comment to the array that it is about


def other_meaning(words: str) -> str:
    """What a sentence says that the numbers are, if not the entries."""
    words = words[:LONGEST].lower().replace("_", " ")
    return next((what for what, form in OTHER_MEANINGS.items() if re.search(form, words)), "")


def hints_in(remarks: list[Cell]) -> list[Stated]:
    stating = [cell for cell in remarks if MAY_STATE.search(cell.text)][:MOST]
    code = {cell.offset for cell in stating if OLD_CODE.search(cell.text)}
    hints = [replace(stated, standing=Standing.HINT, root="") for stated in named_fields(stating)]
    return [replace(s, standing=Standing.RIVAL) if s.offset in code else s for s in hints]


def _rivals(source: str, degree: int) -> Iterator[Stated]:
    """A constant of any name, or one that is added in GF(2^m), may be the modulus that is meant."""
    seen = set()
    for found in CONSTANT.finditer(source):
        modulus = int(found[1], 0) | (2**degree if found[1][0] == "0" else 0)
        if modulus >> degree == 1 and modulus not in seen and is_binary_modulus(modulus):
            seen.add(modulus)
            yield Stated(found.start(1), found[1], 2, degree, modulus, standing=Standing.RIVAL)


def _end(found: Found) -> int:
    item: Array | Cell = found.items
    while isinstance(item, list) and item:
        item = item[-1]
    return item.offset if isinstance(item, Cell) else found.offset


def _heed(text: Text, found: Found, remark: Remark) -> None:
    """A title names its table, and so can put a question. Any other remark only casts a doubt."""
    words = remark.cell.text
    what, by_columns = other_meaning(words), BY_COLUMNS.search(words.lower())
    if not what and not by_columns:
        return
    said = f"{quote(words.strip())} on line {text.line(remark.cell.offset)}"
    if what and "^" not in text.text[found.offset : _end(found) + 20]:
        if remark.kind in ("title", "label"):
            found.question = f"{said} says that the numbers are {what}"
        else:
            found.doubts.append(f"Took the numbers for entries, though {said} may mean {what}.")
    if by_columns:
        found.doubts.append(f"If {said} means that the array holds the columns, give --transpose.")


def attach_remarks(text: Text, remarks: list[Remark], arrays: list[Found]) -> None:
    """A remark is about the array that it stands in or above. Its hints hold for the whole file."""
    ends, hinting = [_end(found) for found in arrays], []
    for remark in remarks if arrays else []:
        cell = remark.cell
        if OWN_CAPTION.match(text.text, cell.offset):
            continue
        index = bisect_left(ends, cell.offset)
        is_after = index and text.text.find("\n", ends[index - 1], cell.offset) < 0
        if index and (is_after or index == len(arrays) or remark.kind == "trailer"):
            index -= 1
        cell = Cell(" ".join(COMMENT_MARKS.sub("", cell.text[:LONGEST]).split()), cell.offset)
        if remark.kind == "trailer" or SYSTEM_HEADER.match(cell.text):
            arrays[index].stated += named_fields([cell])
            continue
        hinting.append(cell)
        found = arrays[index]
        if not found.in_program:
            for each in [found] if remark.kind == "label" or index else arrays[:MOST]:
                _heed(text, each, Remark(cell, remark.kind))
            continue
        start, stop = sorted([cell.offset + len(remark.cell.text), found.offset])
        is_near = text.text.count("\n", start, stop) <= NEAR or start <= cell.offset <= ends[index]
        if is_near or is_after or not cell.offset:
            _heed(text, found, Remark(cell, remark.kind))
    hints = hints_in(hinting)
    if arrays and arrays[0].in_program:
        said = [stated for stated in arrays[0].stated + hints if stated.p == 2]
        for degree in {stated.degree or 1 for stated in said} - {1}:
            hints += _rivals(text.text, degree)
    for found in arrays:
        found.stated = found.stated + hints


def comments_of(text: Text) -> list[Remark]:
    found = (comment for comment in COMMENT.finditer(text.text) if not comment["string"])
    cells = (Cell(comment[0], comment.start()) for comment in found)
    return [Remark(cell, "title" if cell.text[0].isupper() else "comment") for cell in cells]
