"""Matrices with one row to a line: spaces, tabs, commas or semicolons."""

import re
from dataclasses import dataclass, field

from ...verifier.errors import quote
from ..found import Cell, Found
from .gap import GENERATOR, spell_out
from .headings import (
    doubt_odd_column,
    is_header,
    is_title,
    label_name,
    without_remarks,
    without_row_names,
)
from .octave import COLUMNS, SCALE, join_columns
from .page import Page, Reading
from .rows import Rows, join_blocks, split_line

RULE = re.compile(r"[\s,;|]*+|[\s|:+]*+(?:[-=]{3}|-++[+|]-)[-=\s|:+]*+")


@dataclass
class Section:
    """The lines from one label or title to the next, in blocks that blank lines separate."""

    name: str = ""
    generator: re.Match[str] | None = None  # GAP's line `z = Z(q)`
    header: Cell | None = None  # the last title, which may name the columns
    rule: Cell | None = None  # one that stands between two rows
    blocks: list[list[Cell]] = field(default_factory=list)
    columns: list[Cell] = field(default_factory=list)  # Octave's line above each block


def _is_title(page: Page, line: str, width: int | None) -> bool:
    """Not if its words are the file's name for the root, as in the row `alpha 1`."""
    names = set(re.findall(r"[^\W\d_]{3,}", line))
    return is_title(line, width) and not (names and names <= page.letters)


def _sections(page: Page) -> list[Section]:
    reading = page.reading
    lines = list(page.lines())
    width = len(split_line(lines[-1][0])) if lines else None
    sections = [Section()]
    is_after_blank = False
    for index, (line, blanks) in enumerate(lines):
        section = sections[-1]
        words = line.text.strip()
        is_after_blank |= blanks > 0
        if SCALE.fullmatch(words):
            message = "the entries were printed scaled and rounded: print them with mat2str"
            raise reading.text.error(line.offset, message)
        if RULE.fullmatch(words):
            if words:
                reading.text.skip(line, "a rule")
                is_between = section.blocks and not is_after_blank and index + 1 < len(lines)
                section.rule = line if is_between else section.rule
            continue
        if columns := COLUMNS.fullmatch(words):
            if section.blocks and (columns[1] == "1" or not section.columns):
                sections.append(section := Section())
            section.columns.append(line)
            section.blocks.append([])
            continue
        name, generator = label_name(words), GENERATOR.fullmatch(words)
        may_be_title = not section.blocks or (is_after_blank and index + 1 < len(lines))
        if name is not None or generator or (may_be_title and _is_title(page, words, width)):
            if section.blocks:
                sections.append(section := Section())
            section.name = name or section.name
            section.generator = generator or section.generator
            section.header = line if name is None and not generator else None
            reading.skip(line, "label" if name else "title")
            continue
        if re.search(r"\| ++\|", words):
            raise reading.text.error(line.offset, f"{quote(words)} has an empty cell: write 0")
        if not section.blocks or (is_after_blank and not section.columns):
            section.blocks.append([])
        section.blocks[-1].append(line)
        is_after_blank = False
    if len(sections) > 1 and not sections[-1].blocks and (last := sections[-1].header):
        message = f"{quote(last.text)} is not part of the matrix: remove it"
        raise reading.text.error(last.offset, message)
    return [section for section in sections if section.blocks]


def _without_margins(reading: Reading, section: Section, blocks: list[Rows]) -> list[Rows]:
    """Without a spreadsheet's empty columns, its header, and its names of rows."""
    rows = [row for block in blocks for row in block]
    margin = min(next((i for i, cell in enumerate(row) if cell.text), 0) for row in rows)
    if margin:
        reading.text.note("skipped empty columns on the left")
        rows = [row[margin:] for row in rows]
    header = split_line(section.header)[margin:] if section.header else []
    sizes = [len(block) for block in blocks]
    if is_header(reading, rows[0], rows[1:]):
        header = rows.pop(0)
        sizes[0] -= 1
        reading.text.skip(section.blocks[0][0], "a header")
    elif section.header and not re.search("[,;\t]", section.header.text):
        header = header if header and header[0].text.lower() in ("row", "index") else []
    header, rows = without_remarks(reading, header, rows)
    rows = without_row_names(reading, header, rows)
    doubt_odd_column(reading, header[-len(rows[0]) :] if len(header) >= len(rows[0]) else [])
    remaining = iter(rows)
    return [[next(remaining) for _ in range(size)] for size in sizes if size]


def _read_section(reading: Reading, section: Section) -> list[Found]:
    lines = [line for block in section.blocks for line in block]
    blocks = [[split_line(line) for line in block] for block in section.blocks]
    if section.columns:
        blocks = [join_columns(reading, section.columns, blocks)]
    if any(line.text.rstrip(" ")[-1] in ",;\t" for line in lines):
        reading.text.note("skipped separators at the ends of rows")
    blocks = _without_margins(reading, section, blocks)
    has_dots = any("." in line.text for line in lines)
    if section.generator or (has_dots and not any(re.search("[,;\t]", c.text) for c in lines)):
        blocks = [spell_out(reading, section.generator, block) for block in blocks]
    return join_blocks(reading, section.name, blocks)


def read_plain(page: Page) -> list[Found]:
    """A label such as `A =` begins a matrix. So does a blank line, if there are to be several."""
    sections = _sections(page)
    found = [each for section in sections for each in _read_section(page.reading, section)]
    if page.reading.several and len(found) == 1 and (rule := sections[0].rule):
        message = "this rule may end a matrix: make it a blank line if it does, or remove it"
        raise page.reading.text.error(rule.offset, message)
    return found
