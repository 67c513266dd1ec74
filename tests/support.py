"""Helpers for editing certificates and for running the command line."""

import copy
import json
import subprocess
import sys
from pathlib import Path

import pytest

import certify
from certify.search.budgeted import Budgeted
from certify.verifier.replay import verify

ROOT = Path(__file__).parent.parent
AES = [[2, 3, 1, 1], [1, 2, 3, 1], [1, 1, 2, 3], [3, 1, 1, 2]]
AES_FLAGS = ["--field", "2^8", "--modulus", "0x11b"]
DROP = object()


def edit(certificate, changes):
    """A copy with each dotted path set to a value, passed through a function, or dropped."""
    document = copy.deepcopy(getattr(certificate, "certificate", certificate))
    for path, value in changes.items():
        *parents, last = (int(key) if key.lstrip("-").isdigit() else key for key in path.split("."))
        holder = document
        for key in parents:
            holder = holder[key]
        if value is DROP:
            del holder[last]
        else:
            holder[last] = value(holder[last]) if callable(value) else value
    return document


def replay(document, budget=10**9):
    return verify(
        document if type(document) is bytes else json.dumps(document).encode(), Budgeted(budget)
    )


def rejects(certificate, changes, message, error=certify.InvalidCertificate):
    with pytest.raises(error, match=message):
        replay(edit(certificate, changes))


def command(*arguments):
    return [sys.executable, "-m", "certify", *map(str, arguments)]


def shell(*arguments, **options):
    """The command line in a process of its own."""
    return subprocess.run(command(*arguments), capture_output=True, text=True, **options)


def write_matrix(path, *matrices):
    blocks = ("".join(" ".join(map(str, row)) + "\n" for row in a) for a in matrices)
    path.write_text("\n".join(blocks))
    return path
