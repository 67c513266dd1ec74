"""Becomes coqc, with the deep stack that a long list needs."""

import os
import resource
from contextlib import suppress


def main(*arguments: str) -> None:
    most = resource.getrlimit(resource.RLIMIT_STACK)[1]
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_STACK, (most, most))
    os.execvp("coqc", ["coqc", *arguments])
