"""The help groups the flags that apply, and a shell completes them."""

import os
import re
import subprocess
import sys

import pytest
from support import ROOT

from certify.cli.completion import complete
from certify.cli.main import cli as group
from certify.kinds import CHECKS
from certify.plugins import provers

# What every `check` took in the last release, beside the flags of its own claim.
RELEASED = "field modulus pick circulant diagonal columns hex decimal root limbs bits as-written"
COMMANDS = [
    *(f"check {kind}" for kind in CHECKS),
    *(f"prove {theorem}" for theorem in provers()),
    *["show", "verify", "explain", "export", "audit", "bundle"],
]


def sections(cli, command):
    parts = re.split(r"^(\w.*):\n", cli(f"{command} --help").out, flags=re.M)[1:]
    flags = (re.findall(r"^  (?:-\w, )?--([\w-]+)", part, re.M) for part in parts[1::2])
    return dict(zip(parts[::2], flags, strict=True))


def shown(cli, command):
    return {flag for flags in sections(cli, command).values() for flag in flags}


def test_the_flags_are_grouped(cli):
    found = sections(cli, "check mds")
    assert list(found) == ["The claim", "The field", "Reading the file", "The search", "The output"]
    assert (found["The claim"], found["The field"]) == (["block"], ["field", "modulus", "ring"])
    assert found["The output"] == ["output", "json", "help"]


@pytest.mark.parametrize("command", COMMANDS)
def test_no_flag_is_left_without_a_group(cli, command):
    found = sections(cli, command)
    assert "Options" not in found and "help" in found["The output"]


@pytest.mark.parametrize("kind", CHECKS)
def test_octal_is_shown_exactly_where_it_is_taken(cli, tmp_path, kind):
    (tmp_path / "g.txt").write_text("7 5")
    refused = "does not take" in cli(f"show g.txt --kind {kind} --octal 3").err
    assert ("octal" in shown(cli, f"check {kind}")) != refused


@pytest.mark.parametrize("kind", CHECKS)
def test_a_hidden_flag_is_still_accepted(cli, kind):
    taken = {name for p in group.commands["check"].commands[kind].params for name in p.opts}
    assert {f"--{name}" for name in [*RELEASED.split(), "octal", "span"]} <= taken
    assert {p.flag[2:] for p in CHECKS[kind].parameters} <= shown(cli, f"check {kind}")


def test_a_css_code_has_no_field_to_choose(cli, tmp_path):
    (tmp_path / "h.txt").write_text("1 1 1 1")
    assert not {"field", "modulus", "root"} & shown(cli, "check css-distance")
    assert cli("check css-distance h.txt h.txt --field 2 --json").json["distance"] == 2


@pytest.fixture(params=["bash", "zsh", "fish"])
def tab(request, monkeypatch, capsys):
    """The type and the value of each answer, asked for as this shell's script asks."""
    shell = request.param

    def ask(line):
        words = f"certify {line}".split(" ")
        monkeypatch.setenv("COMP_WORDS", " ".join(words))
        monkeypatch.setenv("COMP_CWORD", words[-1] if shell == "fish" else str(len(words) - 1))
        assert complete(group, f"{shell}_complete") == 0
        lines = capsys.readouterr().out.splitlines()
        if shell == "zsh":
            return list(zip(lines[::3], lines[1::3], strict=False))
        return [tuple(line.split("\t")[0].split(",", 1)) for line in lines if line]

    return ask


def test_words_complete(tab):
    for line, expected in {
        "ex": "explain export",
        "check md": "mds mds-code",
        "prove z": "zfr",
        "check mds m.txt --mod": "--modulus",
        "check mds m.txt --oct": "",
        "check free-distance m.txt --oct": "--octal",
        "check css-distance --side ": "x z",
        "prove udm --method e": "exhaustive",
        "verify --engine co": "compiled coq",
        "verify --kind zfr-a": "zfr-all-primes",
        "show --kind css": "css-distance",
        "audit --only udm.pas": "udm.pascal",
        "audit claims.toml --only udm.pas": "",
    }.items():
        assert tab(line) == [("plain", word) for word in expected.split()], line


def test_files_complete(tab):
    for line in [
        *["check mds", "check mds --field 7", "check css-distance x", "prove udm -o", "show"],
        *["verify", "verify a", "verify --matrix", "explain", "export", "bundle -o", "audit"],
        *["audit --html", "audit --corpus", "explain a --checkpoint"],
    ]:
        assert tab(f"{line} ab") == [("file", "ab")], line


@pytest.mark.parametrize("instruction", ["bash", "tcsh_source", "bash_complete"])
def test_a_wrong_instruction_gets_its_cure(instruction, capsys):
    assert complete(group, instruction) == 2
    assert "bash_source" in capsys.readouterr().err


def test_bash_runs_the_script(tmp_path):
    program = tmp_path / "certify"
    program.write_text(f'#!/bin/sh\nexec "{sys.executable}" -m certify "$@"\n')
    program.chmod(0o755)
    script = """eval "$(_CERTIFY_COMPLETE=bash_source certify)"
        COMP_WORDS=(certify check css) COMP_CWORD=2
        _certify_completion certify && echo "${COMPREPLY[@]}" """
    env = os.environ | {"PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}"}
    out = subprocess.check_output(["bash", "-c", script], env=env, cwd=ROOT, text=True)
    assert out == "css-distance\n"
