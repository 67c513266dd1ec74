"""The folder that a referee gets. It needs Coq, MathComp and make, and no Python."""

import tempfile
import textwrap
from pathlib import Path

from ...verifier.errors import BadInput, printable
from . import library
from .axioms import CLOSED
from .script import Script

MARK = "# Written by certify export."
OURS = {"Makefile", "README.md", "library", "assumptions.out", ".lia.cache", ".nia.cache"}
OURS |= {
    pattern.format(name)
    for name in ("Claim", "Proof", "Check")
    for pattern in ("{}.v", "{}.vo", "{}.vos", "{}.vok", "{}.glob", ".{}.aux")
}
README = """\
# A claim, and its proof in Coq

Read `Claim.v`. It rests on MathComp's definitions and on those in `library/Statements/`.
Coq checks all the rest.

Run `make`. It prints the claim and what its proof assumes. It fails unless Coq accepts the proof,
with no assumption but those that the Makefile lists as `AXIOMS`: {axioms}.

It needs Coq 8.16 and MathComp 1.15. On Debian 12:

    apt-get install make {packages}
"""
MAKEFILE = """\
{mark}
# All that the proof may assume.
AXIOMS ={axioms}

# A long list needs a deep stack.
COQC = ulimit -s $$(ulimit -H -s); coqc -q -w -all -noglob -Q library Certify

check: Proof.vo
\t@rm -f assumptions.out
\t@$(COQC) Check.v
\t@cat assumptions.out
\t@for name in $$(grep -v -x -e '{closed}' -e 'Axioms:' assumptions.out \\
\t\t| grep -o '^[^ ][^ ]*'); do \\
\t\tcase " $(AXIOMS) " in *" $$name "*) ;; *) echo "Not allowed: $$name"; exit 1;; esac; \\
\tdone
\t@echo "Coq has checked the claim in Claim.v."

%.vo: %.v
\t@echo coqc $<
\t@$(COQC) $<

.PHONY: check
.DELETE_ON_ERROR:

{rules}"""


def packages(modules: library.Graph) -> str:
    """Debian's, for this part of the library."""
    names = "coq libcoq-mathcomp-algebra libcoq-mathcomp-field"
    return f"{names} libcoq-bignums" if library.needs_bignums(modules) else names


def makefile(script: Script) -> str:
    def compiled(modules: list[str]) -> list[str]:
        return [f"library/{library.file_of(module, '.vo')}" for module in modules]

    rules = {
        "Claim.vo": compiled(library.required(script.files["Claim.v"])),
        "Proof.vo": ["Claim.vo", *compiled(library.required(script.files["Proof.v"]))],
    }
    for module, required in script.modules.items():
        if required:
            rules[compiled([module])[0]] = compiled(required)
    return MAKEFILE.format(
        mark=MARK,
        closed=CLOSED,
        axioms="".join(f" \\\n  {line}" for line in textwrap.wrap(" ".join(script.axioms), 94)),
        rules="".join(f"{target}: {' '.join(needs)}\n" for target, needs in rules.items()),
    )


def contents(script: Script) -> dict[str, str]:
    axioms = "the axioms of Coq's machine integers" if script.axioms else "there is none"
    readme = README.format(axioms=axioms, packages=packages(script.modules))
    sources = {f"library/{library.file_of(name)}": library.source(name) for name in script.modules}
    return script.files | sources | {"Makefile": makefile(script), "README.md": readme}


def is_replaceable(folder: Path) -> bool:
    """It is empty, or an earlier export to which nothing has been added."""
    if not folder.is_dir():
        return False
    names = {path.name for path in folder.iterdir()}
    if "Makefile" in names and names <= OURS:
        return (folder / "Makefile").read_bytes().startswith(MARK.encode())
    return not names


def write_folder(script: Script, folder: Path) -> None:
    """Whole, or not at all."""
    try:
        target = folder.resolve()
        if Path.cwd().is_relative_to(target):
            raise BadInput(f"{printable(folder)} holds the working folder: name a new folder")
        if target.exists() and not is_replaceable(target):
            raise BadInput(f"{printable(folder)} holds something else: name a new folder")
        with tempfile.TemporaryDirectory(prefix=".", dir=target.parent) as temporary:
            new = Path(temporary, "new")
            for name, text in contents(script).items():
                (new / name).parent.mkdir(parents=True, exist_ok=True)
                (new / name).write_text(text, encoding="utf-8")
            if target.exists():
                target.rename(Path(temporary, "old"))
            new.rename(target)
    except OSError as error:
        cause = f"cannot write {printable(folder)} ({error.strerror})"
        raise BadInput(f"{cause}: choose another place") from None
