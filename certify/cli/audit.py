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
from .options import AUDIT, OUTPUT, SEARCH, Flag, path_flag
from .output import print_json


def statement_ids(ctx: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    from ..audit.papers import statements

    if ctx.params.get("claims") or ctx.args:
        return []
    return [statement.id for _, statement in statements() if statement.id.startswith(typed)]


@click.command(
    cls=options.Command,
    params=[
        options.file_argument(["claims"], required=False, type=Path),
        Flag(
            AUDIT,
            "--only",
            multiple=True,
            metavar="ID",
            shell_complete=statement_ids,
            help="An id or a prefix, shown in full. It may be repeated.",
        ),
        path_flag(AUDIT, "--corpus", metavar="DIR", help="Hold the ledger to this corpus."),
        options.jobs(SEARCH),
        Flag(OUTPUT, "-v", "--verbose", is_flag=True, help="Show every statement in full."),
        options.as_json(),
        path_flag(OUTPUT, "--junit", help="Write a JUnit XML report."),
        path_flag(OUTPUT, "--html", help="Write one page, with links to the corpus, if any."),
        path_flag(OUTPUT, "--write-corpus", metavar="DIR", help="Write the ledger's corpus."),
    ],
)
def audit(
    claims: Path | None,
    only: tuple[str, ...],
    junit: Path | None,
    html: Path | None,
    corpus: Path | None,
    write_corpus: Path | None,
    as_json: bool,
    jobs: int | None = None,
    verbose: bool = False,
) -> int:
    """Audit the papers' statements, or the claims of your own TOML file."""
    from ..audit.claims import audit_claims
    from ..audit.corpus import compare_corpus, links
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
    # A claim's sentence says which matrix was read and what was assumed, so it is never left out.
    is_brief = not (claims or only or verbose)

    def echo(lines: list[str], colour: str | None) -> None:
        click.echo("\n".join([click.style(lines[0], fg=colour, bold=True), *lines[1:]]))

    def show(row: Row) -> Row:
        if not as_json:
            colour = "red" if row.ok is False else "yellow" if row.status == "refuted" else None
            if is_brief and row.ok is not False:
                click.secho(reports.one_line(row, width), fg=colour)
            else:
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
        root = write_corpus or corpus
        linked = [links(root, row, html) for row in rows] if root else []
        write_atomically(html, reports.as_html(rows, title, linked))
    if as_json:
        print_json(reports.as_json(rows))
    else:
        refuted = [row for row in rows if row.ok and row.status == "refuted"]
        differing = [row for row in rows if row.ok is False]
        if refuted and rows[1:]:
            heading = "Refuted, as recorded" if claims else "Errata"
            echo(reports.recap(heading, refuted, width), "yellow")
        if differing and rows[1:]:
            echo(reports.recap("Not as recorded", differing, width), "red")
        if rows[1:]:
            click.echo()
        if is_brief:
            click.echo("\n".join(reports.legend(rows, width)))
        click.echo(reports.summary(rows))
    return exit_code(rows)
