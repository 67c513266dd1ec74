"""An audit as text, JSON, JUnit XML and one HTML page. Outside text stays text."""

import shlex
import textwrap
from collections import Counter
from collections.abc import Sequence
from importlib.resources import files
from typing import Any
from xml.etree import ElementTree

from ..verifier.errors import printable
from .rows import STATUSES, Row, exit_code

HEADING_WIDTH = 44


def summary(rows: list[Row]) -> str:
    counts = Counter(row.status for row in rows if row.ok is not None)
    parts = ", ".join(f"{count} {status}" for status, count in counts.most_common())
    differing, skipped = sum(row.ok is False for row in rows), sum(row.ok is None for row in rows)
    outcome = f"Every {_noun(rows)} that ran is as expected."
    if differing:
        outcome = f"Not as expected: {differing}."
    if skipped:
        outcome += f" Not run: {skipped}."
    return f"{len(rows) - skipped} in all: {parts or 'none'}. {outcome}"


def _noun(rows: list[Row]) -> str:
    return "statement" if any(row.group for row in rows) else "claim"


def details(row: Row, most: int | None = None) -> list[str]:
    """What a reader must know beyond the status. It lists at most `most` of the instances."""
    lines = [f"Differs: {problem}" for problem in row.problems]
    if row.ok is None:
        lines.append(f"Not run, because it is slow: certify audit --only {shlex.quote(row.id)}")
    if row.recorded == "instances" and (shown := row.covers[:most]):
        rest = len(row.covers) - len(shown)
        more = f"; and {rest} more in --json" if rest else ""
        lines.append(f"Covers: {'; '.join(shown)}{more}.")
    if row.formal:
        lines.append(f"Coq theorem: {row.formal}. This audit did not run Coq.")
    if row.finding:
        lines.append(row.finding)
    if row.counterexample:
        lines.append(f"Counterexample: {row.counterexample}")
    if row.matters:
        lines.append(f"How much it matters: {row.matters}")
    return list(map(printable, lines))


def _heading(row: Row) -> str:
    mark = {True: "ok", False: "DIFFERS", None: "not run"}[row.ok]
    return f"{mark:8}{row.status:10}{printable(row.id)}"


def one_line(row: Row, width: int) -> str:
    """The status and the id, and as much of the statement as fits."""
    heading = f"{_heading(row):{HEADING_WIDTH}} "
    words = "Slow: it runs under --only." if row.ok is None else printable(row.wording)
    room = max(width - len(heading), 1)
    return heading + textwrap.shorten(words, room, placeholder="…", break_on_hyphens=False)


def legend(rows: list[Row], width: int) -> list[str]:
    """What the statuses mean, and where the rest is."""
    seen = {row.status for row in rows}
    lines = [f"{status}: {meaning}." for status, meaning in STATUSES.items() if status in seen]
    lines.append("--only ID gives a statement in full, with its source, and --verbose gives all.")
    return _wrapped([" ".join(lines)], width, 0)


def text_row(row: Row, width: int) -> list[str]:
    lines = [_heading(row)]
    cited = [row.source] if row.group else []  # a claim's place is told when it differs
    lines += _wrapped([*cited, row.wording], width, 8)
    lines += [" " * 8 + printable(line) for line in row.table]
    return lines + _wrapped(details(row, most=8), width, 8) + _cure(row, 8)


def _cure(row: Row, margin: int = 0) -> list[str]:
    """Never wrapped, so that it can be pasted."""
    return [f"{' ' * margin}To make it again: {printable(row.cure)}"] if row.cure else []


def recap(title: str, rows: list[Row], width: int) -> list[str]:
    """The rows that must not scroll away, once more and in short."""
    lines = [f"\n{title}:"]
    for row in rows:
        lines.append(f"  - {printable(row.id)}")
        why = [*row.problems[:1], row.counterexample]
        if row.matters:
            why.append(f"How much it matters: {row.matters}")
        lines += _wrapped([row.source, *why], width, 4, most=4) + _cure(row, 4)
    return lines


def _wrapped(texts: list[str], width: int, margin: int, most: int | None = None) -> list[str]:
    indent = " " * margin
    wrapper = textwrap.TextWrapper(width, indent, indent, max_lines=most, placeholder=" …")
    wrapper.break_on_hyphens = False
    return [line for text in texts for line in wrapper.wrap(printable(text))]


def as_json(rows: list[Row]) -> dict[str, Any]:
    def one(row: Row) -> dict[str, Any]:
        keys = ["id", "status", "ok", "recorded", "source", "covers", "counterexample", "matters"]
        witness = next((r.witness for r in row.certificates.values() if r.witness), None)
        extra = {"statement": row.wording, "problems": row.problems, "witness": witness}
        extra |= {"formal": row.formal, "finding": row.finding or row.counterexample}
        extra |= {"cure": row.cure} if row.cure else {}
        return row.facts | {key: getattr(row, key) for key in keys} | extra

    return {"ok": exit_code(rows) == 0, "rows": list(map(one, rows))}


def as_junit(rows: list[Row], title: str) -> bytes:
    counts = {
        "tests": str(len(rows)),
        "failures": str(sum(row.ok is False for row in rows)),
        "errors": "0",
        "time": f"{sum(row.seconds for row in rows):.3f}",
    }
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(root, "testsuite", counts, name=printable(title))
    suite.set("skipped", str(sum(row.ok is None for row in rows)))
    for row in rows:
        case = ElementTree.SubElement(suite, "testcase", name=printable(row.id))
        case.set("classname", f"certify.{row.group or 'claims'}")
        case.set("time", f"{row.seconds:.3f}")
        lines = [f"{row.status}: {row.wording}", row.source, *row.table, *details(row), *_cure(row)]
        lines += [line for picture in row.pictures for line in picture.lines()]
        tag = {True: "system-out", False: "failure", None: "skipped"}[row.ok]
        child = ElementTree.SubElement(case, tag)
        child.text = "\n".join(map(printable, lines))
        if not row.ok:
            child.set("message", " ".join(details(row)))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))


def as_html(rows: list[Row], title: str, links: Sequence[dict[str, str]] = ()) -> bytes:
    """`links` has, for each statement, the addresses of its files by their labels."""
    import jinja2

    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters["text"] = printable
    page = environment.from_string(files(__package__).joinpath("report.html").read_text("utf-8"))
    numbered = list(enumerate(rows))
    first = [(i, row) for i, row in numbered if row.ok is False or row.status == "refuted"]
    counts = Counter(row.status for row in rows if row.ok is not None)
    return page.render(
        title=title,
        summary=summary(rows),
        counts=[(s, counts[s], STATUSES.get(s, "")) for s in STATUSES | dict(counts) if counts[s]],
        first=sorted(first, key=lambda item: item[1].ok is not False),
        rows=numbered,
        noun=_noun(rows),
        links=links or [{}] * len(rows),
        has_coq=any(row.formal for row in rows),
    ).encode()
