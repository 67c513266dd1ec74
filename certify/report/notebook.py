"""A result as HTML, for a notebook: its verdict, and its matrices with the witness marked."""

from dataclasses import replace
from html import escape

from ..kinds.explaining import Gallery, Table, many
from ..kinds.picture import Picture, marked_first
from ..search.result import Result
from .drawing import gaps, part_caption
from .explain import account_of, trust, within
from .wrapping import abridged

MOST_LINES, MOST_CELLS, MOST_NOTES, LONGEST_TEXT = 24, 1200, 30, 600
COLOURS = {"proved": "#1a7f37", "refuted": "#cf222e"}
LEFT = 'style="text-align:left"'
TABLE = 'style="text-align:right;border-spacing:.4em .1em;margin:.3em 0"'
CAPTION = 'style="text-align:left;caption-side:top;white-space:nowrap"'
MARK = 'class="witness" style="background:#ffdf8a;color:#1c2128;font-weight:bold"'


def text(words: str) -> str:
    return escape(abridged(words, LONGEST_TEXT))


def spaced(shown: list[int], count: int) -> list[int | None]:
    """With None for each gap."""
    found: list[int | None] = []
    for is_gap, index in zip(gaps(shown, count), [*shown, None], strict=True):
        found += ([None] if is_gap else []) + ([] if index is None else [index])
    return found


def picture_html(picture: Picture) -> str:
    picture = replace(picture, rows=set(picture.rows), columns=set(picture.columns))
    height, width = len(picture.matrix), len(picture.matrix[0])
    rows = sorted(marked_first(height, picture.rows)[:MOST_LINES])
    columns = sorted(marked_first(width, picture.columns)[:MOST_LINES])
    across = spaced(columns, width)

    def cell(i: int, j: int | None) -> str:
        value, is_marked = ("…", False) if j is None else picture.cell(i, j)
        return f"<td {MARK}>{value}</td>" if is_marked else f"<td>{value}</td>"

    lines = ["<th></th>" + "".join(f"<th>{'…' if j is None else j}</th>" for j in across)]
    for i in spaced(rows, height):
        lines.append(
            "<th>⋮</th>" if i is None else f"<th>{i}</th>{''.join(cell(i, j) for j in across)}"
        )
    return table_html(lines, " ".join([picture.title, *part_caption(picture, rows, columns)]))


def table_html(rows: list[str], caption: str = "") -> str:
    title = f"<caption {CAPTION}>{text(caption)}</caption>" if caption else ""
    return f"<table {TABLE}>{title}{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"


def gallery_html(gallery: Gallery) -> str:
    tables, cells = [], 0
    for picture in gallery.pictures:
        cells += min(len(picture.matrix), MOST_LINES) * min(len(picture.matrix[0]), MOST_LINES)
        if cells <= MOST_CELLS:
            tables.append(picture_html(picture))
    if tables and (left_out := gallery.count - len(tables)):
        tables.append(f"<p>… and {many(left_out, 'more matrix', 'more matrices')}</p>")
    return "".join(tables)


def as_html(result: Result) -> str:
    colour = COLOURS.get(result.verdict, "#9a6700")
    verdict = f'<span style="color:{colour}">{text(result.verdict.upper())}</span>'
    facts = [(verdict, text(result.statement)), ("witness", text(result.finding))]
    notes = "\n".join(map(text, within(result.notes, MOST_NOTES)))
    facts.append(("notes", notes and f'<pre style="white-space:pre-wrap;margin:0">{notes}</pre>'))
    facts += [("trusted", text(trust(result))), ("lemmas", text(", ".join(result.rests_on)))]
    summary = table_html([f"<th {LEFT}>{key}</th><td {LEFT}>{x}</td>" for key, x in facts if x])
    figures = [
        picture_html(part) if isinstance(part, Picture) else gallery_html(part)
        for part in account_of(result)
        if not isinstance(part, str | Table)
    ]
    style = "display:flex;flex-wrap:wrap;gap:1em;align-items:flex-start;overflow-x:auto"
    return f'<div>{summary}<div style="{style}">{"".join(figures)}</div></div>'
