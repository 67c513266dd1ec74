"""`certify audit`."""

import shutil
from pathlib import Path

import click

from ..search.files import check_writable, write_atomically
from ..search.options import Options
from ..search.progress import phase
from ..verifier.errors import BadInput
from . import options
from .generate import check_destination
from .output import print_json


@click.command(params=[options.as_json()])
@click.argument("claims", required=False, type=Path)
@click.option("--only", multiple=True, metavar="ID", help="An id or a prefix. It may be repeated.")
@click.option("--jobs", type=int, metavar="N", help="How many cores. Default: all.")
@click.option("--junit", type=Path, metavar="FILE", help="Write a JUnit XML report.")
@click.option("--html", type=Path, metavar="FILE", help="Write one self-contained page.")
@click.option("--corpus", type=Path, metavar="DIR", help="Hold the ledger to this corpus.")
@click.option("--write-corpus", type=Path, metavar="DIR", help="Write the ledger's corpus.")
def audit(
    claims: Path | None,
    only: tuple[str, ...],
    junit: Path | None,
    html: Path | None,
    corpus: Path | None,
    write_corpus: Path | None,
    as_json: bool,
    jobs: int | None = None,
) -> int:
    """Audit the papers' statements, or the claims of your own TOML file."""
    from ..audit.claims import audit_claims
    from ..audit.corpus import compare_corpus
    from ..audit.corpus import write_corpus as write
    from ..audit.papers import audit_papers
    from ..report import reports
    from ..report.rows import Row, exit_code

    if claims and (corpus or write_corpus):
        raise BadInput("a corpus belongs to the papers' ledger: leave out the claims file")
    cores = Options(jobs=jobs).workers
    check_destination(junit, claims, html)
    check_destination(html, claims)
    if write_corpus:
        for folder in [write_corpus, *write_corpus.glob("[!.]*/"), *write_corpus.glob("[!.]*/*/")]:
            check_writable(folder, is_folder=True)
    words = list(only) if claims else [word for item in only for word in item.split(",")]
    width = min(max(shutil.get_terminal_size((100, 0)).columns, 60), 120)

    def echo(lines: list[str], colour: str | None) -> None:
        click.echo("\n".join([click.style(lines[0], fg=colour, bold=True), *lines[1:]]))

    def show(row: Row) -> Row:
        if not as_json:
            colour = "red" if row.ok is False else "yellow" if row.status == "refuted" else None
            echo(reports.text_row(row, width), colour)
        return row

    running = audit_claims(claims, words, jobs) if claims else audit_papers(words, cores)
    with phase(f"Auditing {claims.name if claims else 'the papers'}"):
        rows = list(running if corpus else map(show, running))
    if corpus:
        with phase("Comparing the corpus"):
            rows = list(map(show, rows + compare_corpus(corpus, rows, words)))
    if write_corpus:
        write(write_corpus, rows, words)
    title = f"Audit of {claims.name}" if claims else "Audit of the papers"
    if junit:
        write_atomically(junit, reports.as_junit(rows, title))
    if html:
        write_atomically(html, reports.as_html(rows, title))
    if as_json:
        print_json(reports.as_json(rows))
    else:
        refuted = [row for row in rows if row.ok and row.status == "refuted"]
        differing = [row for row in rows if row.ok is False]
        if refuted and rows[1:]:
            echo(reports.recap("Refuted, as recorded", refuted, width), "yellow")
        if differing and rows[1:]:
            echo(reports.recap("Not as recorded", differing, width), "red")
        if rows[1:]:
            click.echo()
        click.echo(reports.summary(rows))
    return exit_code(rows)
