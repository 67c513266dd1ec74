"""The exports that are data, and no program."""

import json

from ...algebra import field_record
from ...kinds.kind import Subject
from ...search.files import portable
from ...verifier.field import Matrix
from ...verifier.wording import digits


def to_text(subject: Subject) -> str:
    blocks = ("".join(" ".join(map(digits, row)) + "\n" for row in a) for a in subject.matrices)
    return f"# {subject.caption}\n" + "\n".join(blocks)


def to_json(subject: Subject) -> str:
    field = subject.field and field_record(subject.field)
    document = {"field": field, "caption": subject.caption, "matrices": subject.matrices}
    if subject.char:
        document["ring"] = f"GF({subject.char})[x]"
    return json.dumps(portable(document)) + "\n"


def to_latex(subject: Subject) -> str:
    def one(a: Matrix) -> str:
        rows = " \\\\\n".join("  " + " & ".join(map(digits, row)) for row in a)
        begin = f"\\left(\\begin{{array}}{{{'r' * len(a[0])}}}"  # pmatrix stops at ten columns
        return f"\\[\n{begin}\n{rows}\n\\end{{array}}\\right)\n\\]\n"

    return f"% {subject.caption}\n" + "\n".join(map(one, subject.matrices))
