"""Matrices in brackets: JSON, source code, and what algebra systems print."""

import re
from dataclasses import dataclass, field
from math import isqrt

from ..verifier import limits
from ..verifier.errors import quote
from .plain import is_title, split
from .source import FLAT, Cell, Source, Table

GO_TYPE = r"(?:\[(?:\w*|\.\.\.)\]){1,3}[A-Za-z][\w.]*\s*(?=\{)"
# Only calls that leave a matrix as it is. `inv(` and `transpose(` are not among them.
CALL = (
    r"(?:\w+\.)?(?:array|asarray|[mM]atrix|(?:Imm|M)utableDenseMatrix|Mat|gf|GF\w*(?:\([^()]*\))?"
    r"|u?int[0-9]*)\(\s*(?:(?:GF\([^()]*\)|[A-Z]{1,2})\s*,\s*(?:[0-9]+\s*,\s*){0,2})?"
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
SPACE = re.compile(r"\s*+")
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
        elif not re.fullmatch(r"\s*+\)?\s*+[,;]?\s*+", between.text):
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
        raise source.error(group.offset, FLAT)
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


def join_rows(source: Source, run: list[tuple[int, list[Cell]]], several: bool) -> list[Table]:
    """Rows in brackets of their own, each with the number of blank lines before it.

    Sage prints none between the rows of a matrix. PARI prints one, and two between matrices.
    """
    gaps, text = (
        [gap for gap, _ in run[1:]],
        source.text[run[0][1][0].offset : run[-1][1][-1].offset],
    )
    is_pari = bool(gaps) and min(gaps) == 1 and "," not in re.sub(r"\([^()]*\)", "", text)
    has_label = bool(re.search(r"%[0-9]+ *=", source.text))
    if several and is_pari and max(gaps) == 1 and not has_label:
        raise source.error(
            run[1][1][0].offset,
            "this may be the next row or the next matrix: remove the blank lines within a matrix, "
            "or put two between matrices",
        )
    source.joins_blocks |= not several and any(gap > is_pari for gap in gaps)
    tables: list[Table] = []
    for gap, row in run:
        if not tables or (several and gap > is_pari):
            tables.append([])
        tables[-1].append(row)
    return tables


def read_item(source: Source, opening: re.Match[str], is_one_row: bool) -> tuple[list[Table], int]:
    """One pair of outer brackets with its declaration, and the place after it."""
    start, bracket = opening.start(), opening.start("bracket")
    if declaration := source.text[start:bracket]:
        source.skip(Cell(declaration.strip(), start), "a declaration")
    group, position = read_group(source, bracket)
    if group.groups:
        tables = tables_of(source, group)
    elif re.fullmatch(r" +|[-+]{3,}", group.text.text):
        return [], position  # a spacer of sympy's, or a rule of Sage's
    else:
        tables = [flat_rows(source, group, declaration, is_one_row)]
    sizes = declared_sizes(declaration)
    for table in tables:
        if not table:
            raise source.error(group.offset, "these brackets are empty: give the matrix")
        if len(sizes) > 1 and sizes[-2:] != [len(table), len(table[0])] and not is_one_row:
            raise source.error(start, "the declared size is not that of the entries: give all")
    return tables, position


def read_brackets(source: Source, several: bool, is_one_row: bool) -> list[Table]:
    """Every bracketed matrix."""
    text, position, items = source.text, 0, 0
    found: list[Table] = []
    run: list[tuple[int, list[Cell]]] = []
    while position < len(text):
        gap = (BETWEEN if items else SPACE).match(text, position)
        start = gap.end() if gap else position
        if start == len(text):
            break
        if not (opening := OPENING.match(text, start)):
            position = (text.find("\n", start) + 1) or len(text)
            line = Cell(text[start:position].strip(), start)
            if items or not is_title(line, None):
                raise source.error(
                    start, f"{quote(line.text)} is not part of the matrix: remove it"
                )
            source.skip(line, "a title")
            continue
        blanks = len(re.findall(r"\n[ \t]*(?=\n)", source.original[position:start]))
        tables, position = read_item(source, opening, is_one_row)
        items = limits.DIMENSION.check(items + 1)
        inside = text[opening.end() : position - 1]
        is_row = len(tables) == len(tables[0]) == 1 and not MARK.search(inside) if tables else True
        if run and (opening["declaration"] or not is_row):
            found += join_rows(source, run, several)
            run = []
        if is_row:
            run += [(blanks, table[0]) for table in tables]
        else:
            found += tables
    if items == len(run) == 1 and "," in inside and not is_one_row:
        raise source.error(run[0][1][0].offset, FLAT)
    return found + (join_rows(source, run, several) if run else [])
