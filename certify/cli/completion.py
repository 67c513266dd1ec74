"""Answers a shell that asks for its completion script, or for the ways to end a word."""

import os

import click
from click.shell_completion import shell_complete

VARIABLE = "_CERTIFY_COMPLETE"
SHELLS = ("bash", "zsh", "fish")


def complete(cli: click.Command, instruction: str) -> int:
    shell, _, action = instruction.partition("_")
    is_question = action == "complete" and {"COMP_WORDS", "COMP_CWORD"} <= os.environ.keys()
    if shell in SHELLS and (action == "source" or is_question):
        return shell_complete(cli, {}, "certify", VARIABLE, instruction)
    cure = "set it to bash_source, zsh_source or fish_source, or unset it"
    click.echo(f"error: {VARIABLE} asks for shell completion: {cure}", err=True)
    return 2
