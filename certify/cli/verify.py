"""`certify verify` and `certify bundle`."""

import io
import zipfile
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

from .. import api, verifier
from ..kinds import KINDS
from ..readers.flags import FORM
from ..search.files import check_writable, shell_path, write_atomically
from ..search.progress import advance, counted, phase
from ..verifier.errors import BadInput, InvalidCertificate, printable
from ..verifier.paths import certificate_files, overall_exit_code
from . import options
from .generate import matrix_inputs
from .options import CLAIM, FIELD, OUTPUT, READING, REPLAY, Flag
from .output import print_block, print_json, result_json, result_lines


def verify_one(
    path: Path, as_json: bool, expect: str | None, **given: Any
) -> tuple[int, dict[str, Any]]:
    try:
        with phase(f"Verifying {path.name}"):
            result = api.verify(path, progress=advance, **given)
    except InvalidCertificate as error:
        if not as_json:
            print_block("INVALID", [f"{path}: {error}"])
        return 1, {"verdict": None, "valid": False, "error": str(error), "file": str(path)}
    except BadInput as error:
        click.echo(f"error: {printable(path)}: {printable(error)}", err=True)
        return 2, {"verdict": None, "valid": False, "error": str(error), "file": str(path)}
    is_valid = result.verdict != "undecided"
    wrong = ""
    if is_valid and expect not in (None, result.verdict):
        wrong = f"This is not what --expect {expect} asks for."
    if not as_json:
        print_block(result.verdict.upper(), [*result_lines(result), f"File: {path}", wrong])
    report = result_json(result) | {"valid": is_valid, "file": str(path)}
    return (1, report | {"error": wrong}) if wrong else (0 if is_valid else 3, report)


@click.command(
    cls=options.Command,
    params=[
        options.file_argument(
            ["paths"], nargs=-1, required=True, type=Path, metavar="FILE_OR_DIR..."
        ),
        Flag(CLAIM, "--expect", type=click.Choice(["proved", "refuted"]), help="Fail otherwise."),
        Flag(
            CLAIM,
            "--matrix",
            metavar="FILE",
            multiple=True,
            shell_complete=options.files,
            help="Fail unless it is about this matrix. Twice for a CSS code: X, then Z.",
        ),
        *options.declared(FORM, READING),
        Flag(
            CLAIM,
            "--kind",
            shell_complete=options.one_of(KINDS),
            help="Fail unless it is of this kind, such as mds.",
        ),
        Flag(FIELD, "--field", help="Fail unless it is over a field of this size."),
        Flag(FIELD, "--modulus", help="Fail unless its field has this modulus."),
        Flag(FIELD, "--ring", help="Fail unless it is over this ring, such as Z."),
        Flag(
            REPLAY,
            "--engine",
            type=click.Choice(["flint", "compiled", "coq"]),
            default="flint",
            help="compiled is faster, and a larger thing to trust. coq checks it in Coq too.",
        ),
        *options.running(REPLAY),
    ],
)
def verify(paths: list[Path], matrix: tuple[str, ...], as_json: bool, **given: Any) -> int:
    """Replay certificates, or every .json file in a folder."""
    files = [file for path in paths for file in certificate_files(path)]
    if given["checkpoint"] and len(files) > 1:
        raise BadInput("a checkpoint belongs to one certificate: verify them one at a time")
    check_writable(given["checkpoint"])
    given["matrix"] = matrix_inputs(matrix) if matrix else None
    with phase(f"Verifying {len(files):,} certificates") if len(files) > 1 else nullcontext():
        outcomes = [verify_one(file, as_json, **given) for file in counted(files, len(files))]
    codes, reports = zip(*outcomes, strict=True)
    if as_json:
        verdicts = {report["verdict"] for report in reports}
        worst = next(v for v in (None, "undecided", "refuted", "proved") if v in verdicts)
        summary = {"verdict": worst, "valid": all(report["valid"] for report in reports)}
        print_json((reports[0] if len(files) == 1 else summary) | {"files": reports})
    elif len(files) > 1:
        click.echo(f"{codes.count(0)} of {len(files)} certificates pass.")
    return overall_exit_code(list(codes))


@click.command(
    cls=options.Command,
    params=[
        options.path_flag(
            OUTPUT, "-o", "--output", default="verify.pyz", help="Default: verify.pyz."
        )
    ],
)
def bundle(output: Path) -> None:
    """Write the verifier and its guard, as one file that needs only python-flint."""
    root = Path(verifier.__file__).parents[2]
    paths = [
        path for part in ("verifier", "guard") for path in root.glob(f"certify/{part}/**/*.py")
    ]
    sources = {path.relative_to(root).as_posix(): path.read_bytes() for path in paths}
    sources["certify/__init__.py"] = b""
    sources["__main__.py"] = (
        b"from certify.verifier.__main__ import main\n\nraise SystemExit(main())\n"
    )
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(sources):
            entry = zipfile.ZipInfo(name)  # with its fixed date, so that the bytes repeat
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, sources[name])
    write_atomically(output, buffer.getvalue())
    click.echo(
        f"Wrote {printable(output)}. Run it with: python {printable(shell_path(output))} FILE"
    )
