"""Gives each matrix what the titles, labels and comments around it say of its numbers."""

import re
from bisect import bisect_left
from dataclasses import replace

from ...verifier.errors import BadInput, quote
from ..captions import OWN_CAPTION
from ..found import Array, Cell, Found, Stated
from ..text import Text
from .meanings import says_logarithms, says_montgomery_form
from .page import Reading, Remark
from .statements import named_fields, named_moduli

MAY_STATE = re.compile(
    r"gf|f ?[(_}]|𝔽|field|prim|[pq] ?=|over|mod|poly|irred|decimal|0x|\^|z ?[/_}]|[²³⁴-⁹]",
    re.IGNORECASE,
)


def _problem(reading: Reading, remark: Remark, has_powers: bool) -> str:
    if says_montgomery_form(remark.cell.text):
        what = "in Montgomery form"
    elif not has_powers and says_logarithms(remark.cell.text, remark.kind in ("title", "label")):
        what = "exponents or logarithms"
    else:
        return ""
    return (
        f"{quote(remark.cell.text.strip())} on line {reading.text.line(remark.cell.offset)} says "
        f"that the numbers are {what}: give the elements themselves, or remove those words"
    )


def last_cell(found: Found) -> Cell:
    item: Array | Cell = found.items
    while isinstance(item, list):
        if not item:
            return Cell("", found.offset)
        item = item[-1]
    return item


def _by_matrix(reading: Reading, found: list[Found]) -> list[list[Remark]]:
    """A remark is about the matrix that it stands in or above; failing that, about the last."""
    text = reading.text.text
    ends = [last_cell(each).offset for each in found]
    groups: list[list[Remark]] = [[] for _ in found]
    for remark in sorted(reading.remarks, key=lambda remark: remark.cell.offset):
        offset = remark.cell.offset
        if remark.kind == "comment" and offset < 80 and OWN_CAPTION.match(remark.cell.text):
            continue  # the caption of an export, which is read whatever the export's form
        index = bisect_left(ends, offset)
        ends_row = remark.kind == "comment" and text.find("\n", ends[index - 1], offset) < 0
        if index and (index == len(found) or remark.kind == "trailer" or ends_row):
            index -= 1
        groups[index].append(remark)
    return groups


def statements_of(text: Text, remarks: list[Cell], above: list[Stated]) -> list[Stated]:
    """The statements of these remarks, and those from above that they do not replace."""
    cells = [cell for cell in remarks if MAY_STATE.search(cell.text)]
    fields = {cell: named_fields(cell) for cell in cells}
    own = [stated for each in fields.values() for stated in each]
    nearby = [*own, *above, Stated(0, "")]
    for cell in fields:
        try:
            own += named_moduli(cell, (fields[cell] or nearby)[0])
        except BadInput as error:
            raise text.error(cell.offset, str(error)) from None
    own = list({replace(stated, offset=0, words=""): stated for stated in reversed(own)}.values())
    sizes = {(stated.p, stated.degree) for stated in own if stated.p}
    has_modulus = any(stated.modulus for stated in own)
    kept = [
        stated
        for stated in above
        if not (stated.modulus and has_modulus)
        and (not sizes or not stated.p or (stated.p, stated.degree) in sizes)
        and not any(replace(stated, offset=s.offset, words=s.words) == s for s in own)
    ]
    return own[::-1] + kept


def attach_remarks(reading: Reading, found: list[Found]) -> None:
    """What is said above one matrix holds for the next, until something else is said."""
    if not found or not reading.remarks:
        return
    stated: list[Stated] = []
    standing: list[Remark] = []
    for each, remarks in zip(found, _by_matrix(reading, found), strict=True):
        try:
            stated = statements_of(reading.text, [remark.cell for remark in remarks], stated)
        except BadInput as error:
            each.problem = each.problem or str(error)
        each.stated += stated
        if any(remark.kind == "title" for remark in remarks):
            standing = [remark for remark in standing if remark.kind == "comment"]
        has_powers = "^" in reading.text.text[each.offset : last_cell(each).offset + 20]
        for remark in standing + remarks:
            each.problem = each.problem or _problem(reading, remark, has_powers)
        lasting = [r for r in remarks if r.kind != "label" and _problem(reading, r, False)]
        standing = (standing + lasting)[:1]
