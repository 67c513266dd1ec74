"""Matrices in brackets: JSON, source code, and what algebra systems print."""

import re
from dataclasses import dataclass, field
from itertools import groupby
from math import isqrt

from ..verifier import limits
from ..verifier.errors import quote
from .plain import is_title, split
from .source import Cell, Source, Table

GO_TYPE = r"(?:\[(?:\w*|\.\.\.)\]){1,3}[A-Za-z][\w.]*\s*(?=\{)"
# Only calls that leave a matrix as it is. `inv(` and `transpose(` are not among them.
CALL = (
    r"(?:\w+\.)?(?:array|asarray|[mM]atrix|(?:Imm|M)utableDenseMatrix|Mat|gf|GF\w*(?:\([^()]*\))?"
    r"|u?int[0-9]*)\(\s*(?:(?:GF\([^()]*\)|[A-Z]{1,2})\s*,\s*)?"
)
OPENING = re.compile(
    rf"""(?P<declaration>(?:[^\W\d][^=\n]{{0,200}}|%[0-9]+\ *)=\s*)?
         (?:&|vec!|{GO_TYPE}|{CALL}){{0,4}}(?P<bracket>[\[{{])""",
    re.VERBOSE,
)
STARTS_LINE = re.compile(rf"^[ \t]*+{OPENING.pattern}", re.VERBOSE | re.MULTILINE)
BETWEEN = re.compile(
    r"(?:[\s;,)]|(?:dtype|order)\s*=\s*[\w.^*']+|shape=\([0-9, ]*\))*+",
)
INNER_TYPE = re.compile(rf"&(?=\[)|vec!|{GO_TYPE}|(?:np\.)?(?:array|Matrix|GF)\((?=\[)")
MARK = re.compile(rf"{INNER_TYPE.pattern}|[\[\]{{}}]")
NOTHING = Cell("", 0)


@dataclass
class Group:
    """What stands between a pair of brackets: other groups, or text."""

    offset: int
    groups: list["Group"] = field(default_factory=list)
    text: Cell = NOTHING


def has_brackets(source: Source) -> bool:
    return bool(re.search(r"[\[{]", source.text) and STARTS_LINE.search(source.text))


def read_group(source: Source, start: int) -> tuple[Group, int]:
    """The group that opens here, and the place after it."""
    text, stack, position = source.text, list[Group](), start
    for mark in MARK.finditer(text, start):
        between = Cell(text[position : mark.start()], position)
        position = mark.end()
        if mark[0] in "]}" and not stack[-1].groups:
            stack[-1].text = between
        elif not re.fullmatch(r"\s*+\)?\s*+,?\s*+", between.text):
            what = quote(between.text.strip())
            raise source.error(between.offset, f"{what} stands between rows: remove it")
        if mark[0] in "[{":
            stack.append(Group(mark.start()))
            limits.NESTING.check(len(stack))
        elif mark[0] in "]}":
            group = stack.pop()
            if text[group.offset] + mark[0] not in ("[]", "{}"):
                raise source.error(mark.start(), "this bracket does not match its partner")
            if not stack:
                return group, position
            stack[-1].groups.append(group)
            limits.DIMENSION.check(len(stack[-1].groups))
    raise source.error(start, "this bracket is never closed: is the file cut short?")


def split_row(text: Cell) -> list[Cell]:
    """A row may run over lines, and end in a comma."""
    flat = text.text.replace("\n", " ")
    has_commas = "," in re.sub(r"\([^()]*\)", "", flat)
    flat = flat.rstrip().removesuffix(",")
    return split(flat, text.offset, "," if has_commas else "") or [Cell("", text.offset)]


def flat_rows(source: Source, group: Group, declaration: str, is_one_row: bool) -> Table:
    """One pair of brackets: MATLAB's or PARI's rows, or a flat array in source code."""
    text = group.text
    if ";" in text.text or "," not in text.text:
        end = ";" if is_one_row else ";\n"
        parts = re.finditer(f"[^{end}]+", text.text)
        return [split_row(Cell(p[0], text.offset + p.start())) for p in parts if p[0].strip()]
    cells = split_row(text)
    lines = [line for line in text.text.split("\n") if line.strip()]
    if is_one_row or (len(lines) == 1 and not declaration):
        return [cells]
    if len(lines) > 1 and not any(line.rstrip().endswith(",") for line in lines):
        parts = re.finditer(r"[^\n]+", text.text)
        return [split_row(Cell(p[0], text.offset + p.start())) for p in parts if p[0].strip()]
    sizes, side = declared_sizes(declaration), isqrt(len(cells))
    widths = {len(split_row(Cell(line, 0))) for line in lines}
    if len(sizes) < 2 and (widths != {side} or len(lines) != side):
        message = "a flat array does not say where its rows end: give --columns N, or --circulant"
        raise source.error(group.offset, message)
    width = max(1, sizes[-1]) if len(sizes) > 1 else side
    return [cells[i : i + width] for i in range(0, len(cells), width)]


def declared_sizes(declaration: str) -> list[int]:
    """M[4][8] in C and Go, and [[u8; 8]; 4] in Rust, outermost first."""
    rust = re.findall(r"; *([0-9]{1,9}) *\]", declaration)[::-1]
    return [int(size) for size in rust or re.findall(r"\[([0-9]{1,9})\]", declaration)]


def tables_of(source: Source, group: Group) -> list[Table]:
    if not any(inner.groups for inner in group.groups):
        return [[split_row(inner.text) for inner in group.groups]]
    for inner in group.groups:
        if not inner.groups or any(row.groups for row in inner.groups):
            raise source.error(inner.offset, "these brackets hold no matrix: give a list of rows")
    return [tables_of(source, inner)[0] for inner in group.groups]


def read_brackets(source: Source, several: bool, is_one_row: bool) -> list[Table]:
    """Every bracketed matrix. Single rows on consecutive lines, as Sage prints them, make one."""
    text, position, block = source.text, 0, 0
    found: list[tuple[int, Table]] = []
    while position < len(text):
        gap = BETWEEN.match(text, position) if found else re.compile(r"\s*+").match(text, position)
        start = gap.end() if gap else position
        block += several and bool(re.search(r"\n[ \t]*\n", source.original[position:start]))
        if start == len(text):
            break
        opening = OPENING.match(text, start)
        if not opening:
            position = (text.find("\n", start) + 1) or len(text)
            line = Cell(text[start:position].strip(), start)
            if found or not is_title(line, None):
                raise source.error(
                    start, f"{quote(line.text)} is not part of the matrix: remove it"
                )
            source.skip(line, "a title")
            continue
        declaration = text[start : opening.start("bracket")]
        if declaration:
            source.skip(Cell(declaration.strip(), start), "a declaration")
        group, position = read_group(source, opening.start("bracket"))
        if group.groups:
            tables = tables_of(source, group)
        else:
            tables = [flat_rows(source, group, declaration, is_one_row)]
        sizes = declared_sizes(declaration)
        for table in tables:
            if not table:
                raise source.error(group.offset, "these brackets are empty: give the matrix")
            if len(sizes) > 1 and sizes[-2:] != [len(table), len(table[0])]:
                raise source.error(start, "the declared size is not that of the entries: give all")
            block += bool(group.groups or len(table) > 1 or declaration)
            found.append((block, table))
            block += bool(group.groups or len(table) > 1)
        limits.DIMENSION.check(len(found))
    blocks = groupby(found, key=lambda item: item[0])
    return [[row for _, table in items for row in table] for _, items in blocks]
