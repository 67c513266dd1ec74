"""Starts the command. Collecting garbage among the imports would only slow them."""

import gc
import sys


def main() -> None:
    gc.disable()
    from .main import cli, main

    if len(sys.argv) > 1:
        cli.commands.get(sys.argv[1])  # imports the subcommand
    gc.freeze()
    gc.enable()
    main()
